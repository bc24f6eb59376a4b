// Growth as morph targets, one for each sampled age, of which two are blended at a time. The mesh holds every part that
// exists at any of those ages. In each target, a part that is absent at that age collapses to a point on its parent
// wood.
#include <unordered_map>
#include <unordered_set>

#include "model/motion.hpp"
#include "model/posed_plants.hpp"

namespace sapwood {
namespace {

void each_pivot(const PosedPlant& plant, auto visit) {
    for (const Limb& limb : plant.limbs) std::ranges::for_each(limb.nodes, visit);
    std::ranges::for_each(plant.cards, visit);
    std::ranges::for_each(plant.spikes, visit);
    std::ranges::for_each(plant.fruit, visit);
}

// Adds to `plant` the parts that only `earlier` has, such as limbs that were shed in between.
void add_what_was_lost(PosedPlant& plant, const PosedPlant& earlier) {
    std::unordered_set<Key> present;
    each_pivot(plant, [&](const Pivot& pivot) { present.insert(pivot.id); });
    const auto is_lost = [&](const Pivot& pivot) { return !present.contains(pivot.id); };
    for (const Limb& limb : earlier.limbs) {
        const auto first_lost = std::find_if(limb.nodes.begin() + 1, limb.nodes.end(), is_lost);
        if (first_lost != limb.nodes.end())
            plant.limbs.push_back(
                {.nodes = {first_lost - 1, limb.nodes.end()}, .start = limb.start, .weight = limb.weight});
    }
    std::ranges::copy_if(earlier.cards, std::back_inserter(plant.cards), is_lost);
    std::ranges::copy_if(earlier.spikes, std::back_inserter(plant.spikes), is_lost);
    std::ranges::copy_if(earlier.fruit, std::back_inserter(plant.fruit), is_lost);
}

// The parent of every segment seen at any age.
class Ancestry {
public:
    void learn(const Stand& stand) {
        for (std::size_t salt = 0; salt < stand.plants.size(); ++salt) {
            const Tree& tree = stand.plants[salt].tree;
            for (int i = 0; i < tree.count(); ++i)
                origins_.try_emplace(segment_id(tree, i, salt),
                                     Origin{i > 0 ? segment_id(tree, tree.parent[i], salt) : 0, tree.foot});
        }
    }

    // The end point of the segment or of its nearest ancestor in `ends`, or else the tree's foot. The result is cached
    // in `ends`.
    vec3 nearest_end(Key segment, std::unordered_map<Key, vec3>& ends) const {
        std::vector<Key> missing;
        for (; segment != 0 && !ends.contains(segment); segment = origins_.at(segment).parent)
            missing.push_back(segment);
        const vec3 end = segment != 0 ? ends[segment] : origins_.at(missing.back()).foot;
        for (const Key key : missing) ends[key] = end;
        return end;
    }

private:
    struct Origin {
        Key parent;  // 0 for the ground
        vec3 foot;
    };

    std::unordered_map<Key, Origin> origins_;
};

Motion::Offsets offsets_at(const Model& model, std::span<const PosedPlant> plants, const Ancestry& ancestry) {
    std::unordered_map<Key, vec4> balls;
    std::unordered_map<Key, vec3> ends;
    for (const PosedPlant& plant : plants) {
        each_pivot(plant, [&](const Pivot& pivot) { balls[pivot.id] = {pivot.place, pivot.size}; });
        for (const Limb& limb : plant.limbs) {
            // A segment that continues a limb at this age may start a limb at another, so record a start node for it
            // too.
            for (std::size_t i = 1; i < limb.nodes.size(); ++i) {
                const LimbNode& before = limb.nodes[i - 1];
                if (before.segment != limb.nodes[i].segment)
                    balls.try_emplace(derive(limb.nodes[i].segment, 0), before.place, before.size);
                ends.try_emplace(limb.nodes[i].segment, limb.nodes[i].place);
            }
        }
    }
    Motion::Offsets offsets;
    model.each_vertex([&](const Vertex& vertex) {
        const Pivot& pivot = *vertex.pivot;
        const auto found = balls.find(pivot.id);
        const vec4 ball = found != balls.end() ? found->second : vec4(ancestry.nearest_end(pivot.segment, ends), 0);
        const float scale = pivot.size > 0 ? ball.w / pivot.size : 0;
        offsets.push_back(vec3(ball) - pivot.place + (vertex.place - pivot.place) * (scale - 1));
    });
    return offsets;
}

}  // namespace

MovingModel model_growth(const Clip& clip, const ModelOptions& options, Replay& replay, const CancelCheck& cancelled,
                         const std::function<void(int done, int total)>& progress) {
    constexpr int most_stages = 20;
    const Scene& scene = clip.scene;
    const int life = step_at(scene.shot->age), last = std::clamp(life, 1, most_stages);
    const auto age_of = [&](int stage) { return stage * life / last; };
    const SceneState state = at_rest(state_at(scene, replay.seek(scene, life, cancelled), *scene.shot));

    Ancestry ancestry;
    int done = 0;
    const auto plants_at = [&](int stage) {
        progress(++done, 2 * (last + 1));
        const Stand& stand = replay.seek(scene, age_of(stage), cancelled);
        ancestry.learn(stand);
        return pose_plants(stand, state, cancelled);
    };
    std::vector<PosedPlant> lifelong = plants_at(last);
    for (int stage = last - 1; stage >= 0; --stage) {
        const std::vector<PosedPlant> earlier = plants_at(stage);
        for (std::size_t i = 0; i < std::min(earlier.size(), lifelong.size()); ++i)
            add_what_was_lost(lifelong[i], earlier[i]);
    }

    MovingModel moving(std::make_unique<Model>(std::move(lifelong), state, options), "growth", last + 1);
    Motion& motion = moving.motion;
    for (int stage = 0; stage <= last; ++stage)
        motion.targets.push_back(
            {fmt::format("age {}", age_of(stage)), offsets_at(*moving.model, plants_at(stage), ancestry)});
    // What has been shed keeps a trace of its size there, as importers drop triangles that have no area.
    for (vec3& offset : motion.targets.back().offsets) offset *= 0.98f;
    motion.base_offsets = motion.targets.back().offsets;
    for (Motion::Target& target : motion.targets)
        std::ranges::transform(target.offsets, motion.base_offsets, target.offsets.begin(), std::minus());
    for (int frame = 0; frame <= clip.frames(); ++frame) {
        const double age = clip.ages[std::min(frame, clip.frames() - 1)];
        int stage = 0;
        while (stage + 1 < last && age_of(stage + 1) <= age) ++stage;
        const float share = saturate((age - age_of(stage)) / std::max(1, age_of(stage + 1) - age_of(stage)));
        motion.times.push_back(static_cast<float>(frame * clip.seconds / clip.frames()));
        for (int k = 0; k <= last; ++k) motion.weights.push_back(k == stage ? 1 - share : k == stage + 1 ? share : 0);
    }
    return moving;
}

}  // namespace sapwood
