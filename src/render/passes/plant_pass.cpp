#include <numeric>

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
            const auto add = [&](bool flowers, bool fallen, float share) {
                const float year = animation.kind_autumn[kind].w;
                Shader shader = shader_of("spray.vert", "spray.frag");
                shader.haze = !shadow_ && context_.frame.staging.spread > 0;
                shader.front_only = !shadow_ && !context_.quality.all_sprays && leafy(i);
                shader.flowers = flowers;
                shader.fallen = fallen;
                shader.changing = !fallen && (flowers || !in_full_leaf(year));
                InstanceRange range = selections_[i].sprays;
                range.count = static_cast<int>(static_cast<float>(range.count) * share);
                context_.list.add(pass_, shader, &context_.uploaded[i].sprays, range,
                                  static_cast<float>(kind * atlas_layers));
            };
            if (in_leaf(animation, kind)) add(false, false, 1);
            if (in_blossom(animation, kind)) add(true, false, 1);
            if (shadow_) continue;
            if (dropping_leaves(animation, kind)) add(false, true, 1);
            if (in_blossom(animation, kind)) add(true, true, 0.5f);
        }
    }

    void add_tubes() const {
        Pass pass = pass_;
        pass.blend = pass.cull = !shadow_;
        for (const bool fine : {true, false}) {
            Shader shader = shader_of("tube.vert", shadow_ ? "depth_only.frag" : "tube.frag");
            shader.primitive = fine && !shadow_ ? Primitive::fine_tube : Primitive::coarse_tube;
            for (const int i : order_)
                context_.list.add(pass, shader, &context_.uploaded[i].strokes,
                                  fine ? selections_[i].fine_tubes : selections_[i].coarse_tubes);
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
                if (range.thinning.kept < 1 && leafy(*i))
                    range.count = static_cast<int>(static_cast<float>(range.count) * context_.quality.leafy_twigs);
                context_.list.add(pass, shader, &context_.uploaded[*i].strokes, range);
            }
    }

private:
    bool leafy(int i) const {
        return !batches_[i].sprays.empty() &&
               glsl::Animation::leaf_cover(context_.animation.kind_autumn[batches_[i].kind].w) > 0.5f;
    }

    static bool in_full_leaf(float year) {
        return glsl::Animation::unfolding(year, 1, false, true) >= 1 && glsl::Animation::remaining(year, 0, false) >= 1;
    }

    Shader shader_of(std::string_view vertex, std::string_view fragment) const {
        return {.vertex = vertex, .fragment = fragment, .shadow = shadow_, .wind = context_.animation.WIND};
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
    plants.add_tubes();
    plants.add_lines();
}

}  // namespace sapwood
