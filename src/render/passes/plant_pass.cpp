#include <numeric>

#include "plant/foliage/leaves.hpp"
#include "plant/foliage/spray_atlas.hpp"
#include "render/passes/passes.hpp"

namespace sapwood {
namespace {

class PlantPass {
public:
    PlantPass(const PassContext& context, const Pass& pass, std::span<const Selection> selections, bool shadow)
        : context_(context),
          batches_(context.frame.geometry->batches),
          pass_(pass),
          selections_(selections),
          shadow_(shadow),
          order_(batches_.size()) {
        const vec3 toward_eye = shadow ? direction(context.frame.staging.sun) : context.frame.view.back;
        std::iota(order_.begin(), order_.end(), 0);
        std::ranges::stable_sort(order_, std::greater(), [&](int i) {
            return glm::dot(batches_[i].bounds.low + batches_[i].bounds.high, toward_eye);
        });
    }

    // Nearest first, so that the depth test spares the hidden ones their shading.
    void add_sprays() const {
        const glsl::Animation& animation = context_.animation;
        for (const int i : order_) {
            const int kind = batches_[i].kind;
            const float year = animation.kind_autumn[kind].w;
            const auto add = [&](bool flowers, Place place, float share) {
                Shader shader = shader_of("spray.vert", "spray.frag");
                shader.haze = !shadow_ && context_.frame.staging.spread > 0;
                shader.front_only =
                    !shadow_ && place != on_the_ground && !context_.quality.all_sprays && leaf_cover(i) > 0.5f;
                shader.flowers = flowers;
                shader.pictured = !shadow_ && !flowers && appearance(i).foliage.image.bitmap();
                shader.fallen = place == in_the_air;
                shader.litter = place == on_the_ground;
                shader.changing = !shader.fallen && (flowers || shader.litter || !in_full_leaf(year));
                shader.snow &= place == on_the_tree && !shader.changing;
                InstanceRange range = selections_[i].sprays;
                range.count = static_cast<int>(static_cast<float>(range.count) * share);
                context_.list.add(pass_, shader, &context_.uploaded[i].sprays, range,
                                  static_cast<float>(kind * atlas_layers));
            };
            if (in_leaf(animation, kind)) add(false, on_the_tree, 1);
            if (in_blossom(animation, kind)) add(true, on_the_tree, 1);
            if (shadow_) continue;
            if (dropping_leaves(animation, kind)) add(false, in_the_air, 1);
            if (in_blossom(animation, kind)) add(true, in_the_air, 0.5f);
            if (context_.scenery.cover.y == 0 || !outdoors(context_.frame.staging.look) || pass_.mirrored) continue;
            if (glsl::Animation::time_past_fall(year + 0.03f, 0, false) > 0) add(false, on_the_ground, 1);
            if (animation.kind_petals[kind].w > 0 && year > 0.1f && year < 0.36f) add(true, on_the_ground, 1);
        }
    }

    void add_fruit() const {
        Shader shader = shader_of("fruit.vert", "fruit.frag");
        shader.leaves = true;
        for (const int i : order_)
            context_.list.add(pass_, shader, &context_.uploaded[i].strokes, selections_[i].fruit);
    }

    void add_tubes() const {
        Pass pass = pass_;
        pass.blend = pass.cull = !shadow_;
        for (const bool fine : {true, false}) {
            Shader shader = shader_of("tube.vert", shadow_ ? "depth_only.frag" : "tube.frag");
            shader.primitive = fine && !shadow_ ? Primitive::fine_tube : Primitive::coarse_tube;
            for (const int i : order_) {
                shader.pictured = !shadow_ && appearance(i).wood.image.bitmap();
                context_.list.add(pass, shader, &context_.uploaded[i].strokes,
                                  fine ? selections_[i].fine_tubes : selections_[i].coarse_tubes,
                                  static_cast<float>(2 * batches_[i].kind));
            }
        }
    }

    // Their edges are blended, so they come last and farthest first, and hide nothing.
    void add_lines() const {
        Pass pass = pass_;
        pass.blend = !shadow_;
        if (!shadow_) pass.depth = Depth::test;
        const Shader shader = shader_of("twig.vert", shadow_ ? "depth_only.frag" : "twig.frag");
        for (auto i = order_.rbegin(); i != order_.rend(); ++i)
            for (InstanceRange range : selections_[*i].lines) {
                const float leaves = leaf_cover(*i) * leaf_area(appearance(*i).foliage);
                const float hidden = ease(1, 0.75f, range.thinning.kept) * ease(0.12f, 0.34f, leaves);
                range.count = static_cast<int>(static_cast<float>(range.count) *
                                               glm::mix(1.f, context_.quality.leafy_twigs, hidden));
                context_.list.add(pass, shader, &context_.uploaded[*i].strokes, range);
            }
    }

    // They are all of one colour, so their order hardly matters.
    void add_bare_sprays() const {
        Pass pass = pass_;
        pass.blend = true;
        pass.depth = Depth::test;
        for (auto i = order_.rbegin(); i != order_.rend(); ++i)
            if (const int kind = batches_[*i].kind; context_.animation.kind_twigs[kind].w > 0)
                context_.list.add(pass, shader_of("bare_spray.vert", "bare_spray.frag"), &context_.uploaded[*i].sprays,
                                  selections_[*i].sprays, static_cast<float>(kind * atlas_layers + bare_layer));
    }

private:
    enum Place { on_the_tree, in_the_air, on_the_ground };

    const Appearance& appearance(int i) const { return context_.frame.staging.kinds[batches_[i].kind]; }

    float leaf_cover(int i) const {
        return batches_[i].sprays.empty()
                   ? 0
                   : glsl::Animation::leaf_cover(context_.animation.kind_autumn[batches_[i].kind].w);
    }

    static bool in_full_leaf(float year) {
        return glsl::Animation::unfolding(year, 1, false, true) >= 1 && glsl::Animation::remaining(year, 0, false) >= 1;
    }

    Shader shader_of(std::string_view vertex, std::string_view fragment) const {
        return {.vertex = vertex,
                .fragment = fragment,
                .shadow = shadow_,
                .wind = context_.animation.WIND,
                .snow = !shadow_ && context_.scenery.cover.x > 0};
    }

    const PassContext& context_;
    const std::vector<Batch>& batches_;
    Pass pass_;
    std::span<const Selection> selections_;
    bool shadow_;
    std::vector<int> order_;
};

}  // namespace

std::vector<Selection> select_seen(const PassContext& context) {
    const Frame& frame = context.frame;
    std::vector<Selection> selections;
    for (const Batch& batch : frame.geometry->batches) {
        const bool drifts = dropping_leaves(context.animation, batch.kind) || in_blossom(context.animation, batch.kind);
        const float scale = pixels_a_unit(batch, frame.view, 0.15f * frame.staging.wind.strength + (drifts ? 0.6f : 0));
        const Thresholds thresholds = frame.staging.look.detail == Detail::full ? Thresholds() : context.quality.seen;
        selections.push_back(scale > 0 ? select_detail(batch, scale, thresholds) : Selection());
    }
    return selections;
}

void add_plant_pass(const PassContext& context, Pass pass, std::span<const Selection> selections, bool shadow) {
    pass.depth = Depth::test_and_write;
    const PlantPass plants(context, pass, selections, shadow);
    if (shadow || context.layers.sprays) plants.add_sprays();
    if (!shadow && !context.layers.wood) return;
    if (!shadow) plants.add_fruit();
    plants.add_tubes();
    if (!shadow) plants.add_bare_sprays();
    plants.add_lines();
}

}  // namespace sapwood
