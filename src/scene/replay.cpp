#include "scene/replay.hpp"

namespace sapwood {
namespace {

constexpr int closest_checkpoints = 16;  // steps

std::vector<Edit> growth_edits(const Scene& scene) {
    std::vector<Edit> edits = scene.edits;
    std::erase_if(edits, [](const Edit& edit) { return !edit.address.parameter->shapes_wood(); });
    return edits;
}

// The step of the earliest entry that is not in both lists.
template <class Stamped>
int first_difference(const std::vector<Stamped>& a, const std::vector<Stamped>& b) {
    const auto [in_a, in_b] = std::ranges::mismatch(a, b);
    constexpr int never = std::numeric_limits<int>::max();
    return std::min(in_a == a.end() ? never : in_a->step, in_b == b.end() ? never : in_b->step);
}

// As last_step_in_common, for work that was done on `grown`. Every step of a traced scene must have been traced.
int usable_until(const Scene& grown, const Scene& wanted) {
    return wanted.settings.explain.shown && !grown.settings.explain.shown ? -1 : last_step_in_common(grown, wanted);
}

void tend(Stand& stand, const Scene& scene) {
    for (const Tie& made : scene.ties)
        if (made.step == stand.step) tie(stand, made.limb, made.direction);
    for (const Cut& made : scene.cuts) {
        if (!is_due(made, scene.settings, stand.step)) continue;
        if (made.confines.any())
            clip(stand, made.confines, made.tree);
        else
            cut(stand, made.branch);
    }
}

std::size_t bytes_held(const Stand& stand) {
    std::size_t bytes = stand.daylight ? stand.daylight->bytes_held() : 0;
    for (const Plant& plant : stand.plants) bytes += bytes_held(plant);
    return bytes;
}

}  // namespace

int last_step_in_common(const Scene& a, const Scene& b) {
    if (a.settings.kinds.size() != b.settings.kinds.size()) return -1;
    const auto matters = [endless = all_live(b.settings)](const Parameter& parameter) {
        return parameter.shapes_wood() && !(endless && parameter.key == "steps");
    };
    for (int kind = -1; kind < std::ssize(a.settings.kinds); ++kind)
        for (const Parameter& parameter : parameters())
            if (matters(parameter) && get(a.settings, {&parameter, kind}) != get(b.settings, {&parameter, kind}))
                return -1;
    const int edited = first_difference(growth_edits(a), growth_edits(b));
    const int tended = std::min(first_difference(a.cuts, b.cuts), first_difference(a.ties, b.ties));
    return tended < std::numeric_limits<int>::max() ? std::min(edited, tended - 1) : edited;
}

void Replay::borrow(const Replay& other, const Scene& scene, int step) {
    rewind(usable_until(scene_, scene), step);
    scene_ = scene;
    const int latest = std::min(usable_until(other.scene_, scene), step);
    const Stand* best = nullptr;
    for (const Stand& kept : other.checkpoints_)
        if (kept.step <= latest) best = &kept;
    if (other.stand_ && other.stand_->step <= latest && (!best || best->step < other.stand_->step))
        best = &*other.stand_;
    if (!best || (stand_ && stand_->step >= best->step)) return;
    ++revision_;
    stand_ = *best;
}

const Stand& Replay::seek(const Scene& scene, int step, const CancelCheck& cancelled) {
    step = std::clamp(step, 0, last_step(scene));
    rewind(usable_until(scene_, scene), step);
    scene_ = scene;
    if (!stand_) {
        ++revision_;
        tend(stand_.emplace(plant_stand(scene.settings.seed, conditions_of(scene.settings))), scene);
    }

    Settings settings = scene.settings;
    auto edit = scene.edits.begin();
    const auto steps_done = [&] { return stand_->step - stand_->unfinished.has_value(); };
    while (steps_done() < step && !stand_->full) {
        stop_if(cancelled);
        for (; edit != scene.edits.end() && edit->step <= steps_done(); ++edit)
            set(settings, edit->address, edit->value);
        ++revision_;
        grow(*stand_, conditions_of(settings), cancelled);
        tend(*stand_, scene);
        keep_checkpoint();
    }
    return *stand_;
}

const Stand& Replay::cut_now(Scene& scene, Key branch) {
    const Cut made{stand_->step, branch, any_lives(scene.settings)};
    add_cut(scene, made);
    // The other rules depend on `steps`, which a cut may raise.
    if (scene.settings.steps != scene_.settings.steps && !all_live(scene.settings)) return seek(scene, made.step);
    add_cut(scene_, made);
    std::erase_if(checkpoints_, [&](const Stand& kept) { return kept.step >= made.step; });
    ++revision_;
    cut(*stand_, branch);
    return *stand_;
}

// Restores the latest stand or checkpoint that is still valid and not past `step`, if there is one.
void Replay::rewind(int valid_until, int step) {
    std::erase_if(checkpoints_, [&](const Stand& kept) { return kept.step > valid_until; });
    if (checkpoints_.empty()) checkpoint_gap_ = closest_checkpoints;
    if (stand_ && stand_->step > std::min(valid_until, step)) stand_.reset();
    const auto later = std::ranges::upper_bound(checkpoints_, step, {}, &Stand::step);
    if (later == checkpoints_.begin() || (stand_ && stand_->step >= later[-1].step)) return;
    ++revision_;
    stand_ = later[-1];
}

void Replay::keep_checkpoint() {
    if (stand_->step % checkpoint_gap_ != 0 || bytes_held(*stand_) > checkpoint_bytes_ / 2) return;
    if (!checkpoints_.empty() && checkpoints_.back().step >= stand_->step) return;
    checkpoints_.push_back(*stand_);
    std::size_t bytes = 0;
    for (const Stand& kept : checkpoints_) bytes += bytes_held(kept);
    if (bytes <= checkpoint_bytes_) return;
    checkpoint_gap_ *= 2;
    std::erase_if(checkpoints_, [&](const Stand& kept) { return kept.step % checkpoint_gap_ != 0; });
}

}  // namespace sapwood
