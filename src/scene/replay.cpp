#include "scene/replay.hpp"

namespace sapwood {
namespace {

constexpr int closest_checkpoints = 16;  // steps

Conditions conditions_of(const Settings& settings) {
    return {.kinds = {settings.species.habit},
            .sun = settings.sun,
            .steps = settings.steps,
            .budget = settings.segment_limit};
}

std::vector<Edit> growth_edits(const Scene& scene) {
    std::vector<Edit> edits = scene.edits;
    std::erase_if(edits, [](const Edit& edit) { return !edit.address.parameter->shapes_wood(); });
    return edits;
}

// The last step at which two scenes have the same wood; -1 if there is none.
int agree_until(const Scene& a, const Scene& b) {
    for (const Parameter& parameter : parameters())
        if (parameter.shapes_wood() && get(a.settings, {&parameter}) != get(b.settings, {&parameter})) return -1;
    const std::vector<Edit> edits_a = growth_edits(a), edits_b = growth_edits(b);
    const auto [in_a, in_b] = std::ranges::mismatch(edits_a, edits_b);
    int step = std::numeric_limits<int>::max();
    if (in_a != edits_a.end()) step = std::min(step, in_a->step);
    if (in_b != edits_b.end()) step = std::min(step, in_b->step);
    return step;
}

std::size_t bytes_held(const Stand& stand) {
    std::size_t bytes = 0;
    for (const Plant& plant : stand.plants) bytes += bytes_held(plant);
    return bytes;
}

}  // namespace

const Stand& Replay::seek(const Scene& scene, int step, const CancelCheck& cancelled) {
    step = std::clamp(step, 0, last_step(scene));
    rewind(agree_until(scene_, scene), step);
    scene_ = scene;
    if (!stand_) stand_ = plant_stand(scene.settings.seed, conditions_of(scene.settings));

    Settings settings = scene.settings;
    auto edit = scene.edits.begin();
    while (stand_->step < step && !stand_->full) {
        stop_if(cancelled);
        for (; edit != scene.edits.end() && edit->step <= stand_->step; ++edit)
            set(settings, edit->address, edit->value);
        grow(*stand_, conditions_of(settings));
        keep_checkpoint();
    }
    return *stand_;
}

// Leaves the latest stand that is still valid and no older than `step`, if there is one.
void Replay::rewind(int valid_until, int step) {
    std::erase_if(checkpoints_, [&](const Stand& kept) { return kept.step > valid_until; });
    if (checkpoints_.empty()) checkpoint_gap_ = closest_checkpoints;
    if (stand_ && stand_->step > std::min(valid_until, step)) stand_.reset();
    const auto later = std::ranges::upper_bound(checkpoints_, step, {}, &Stand::step);
    if (later != checkpoints_.begin() && (!stand_ || stand_->step < later[-1].step)) stand_ = later[-1];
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
