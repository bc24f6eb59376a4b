#include <numeric>

#include "plant/foliage/leaves.hpp"
#include "plant/foliage/spray_atlas.hpp"
#include "render/passes/passes.hpp"

namespace sapwood {
namespace {

class PlantPass {
public:
    PlantPass(const PassContext& context, const DrawState& draw_state, std::span<const Selection> selections)
        : context_(context),
          batches_(context.frame.geometry->batches),
          draw_state_(draw_state),
          selections_(selections),
          shadow_(draw_state.shadow),
          order_(batches_.size()) {
        const vec3 toward_eye = shadow_ ? direction(context.frame.state.sun) : context.frame.view.back;
        std::iota(order_.begin(), order_.end(), 0);
        std::ranges::stable_sort(order_, std::greater(), [&](int i) {
            return glm::dot(batches_[i].bounds.low + batches_[i].bounds.high, toward_eye);
        });
    }

    // Front to back, so that the depth test rejects hidden fragments.
    void add_sprays() const {
        const glsl::Animation& animation = context_.animation;
        for (const int i : order_) {
            const int kind = batches_[i].kind;
            const float year = animation.kinds[kind].leaf_year;
            const auto add = [&](bool flowers, Place place, float share) {
                if (!shadow_ && !context_.layers.sprays && (place != on_the_ground || !context_.layers.scenery)) return;
                const bool changing = place != in_the_air && (flowers || place == on_the_ground || !in_full_leaf(year));
                const bool front_only = batches_[i].dense && place != on_the_ground && leaf_cover(i) > 0.5f;
                const Shader shader =
                    shader_of("spray.vert", "spray.frag")
                        .with("FLOWERS", flowers)
                        .with("FALLEN", place == in_the_air)
                        .with("LITTER", place == on_the_ground)
                        .with("CHANGING", changing)
                        .with("FRONT_ONLY", !shadow_ && front_only)
                        .with("COARSE", !shadow_ && context_.quality.coarse_leaves)
                        .with("USER_IMAGE", !shadow_ && !flowers && appearance(i).foliage.image.bitmap() != nullptr)
                        .with("SNOW", snowy() && place == on_the_tree && !changing);
                InstanceRange range = selections_[i].sprays;
                range.count = static_cast<int>(static_cast<float>(range.count) * share);
                context_.list.add(draw_state_, shader, &context_.uploaded[i].sprays, range,
                                  static_cast<float>(kind * atlas_layers));
            };
            if (in_leaf(animation, kind)) add(false, on_the_tree, 1);
            if (in_blossom(animation, kind)) add(true, on_the_tree, 1);
            if (shadow_) continue;
            if (dropping_leaves(animation, kind)) add(false, in_the_air, 1);
            if (in_blossom(animation, kind)) add(true, in_the_air, 0.5f);
            if (context_.scenery.litter_share == 0 || !outdoors(context_.frame.state.look) || draw_state_.mirrored)
                continue;
            if (glsl::Animation::time_past_fall(year + 0.03f, 0, false) > 0) add(false, on_the_ground, 1);
            if (animation.kinds[kind].blossom_share > 0 && year > 0.1f && year < 0.36f) add(true, on_the_ground, 1);
        }
    }

    void add_fruit() const {
        const Shader shader = shader_of("fruit.vert", "fruit.frag").with("LEAVES", true);
        for (const int i : order_)
            context_.list.add(draw_state_, shader, &context_.uploaded[i].strokes, selections_[i].fruit);
    }

    void add_tubes() const {
        DrawState draw_state = draw_state_;
        draw_state.blend = draw_state.cull = !shadow_;
        for (const bool fine : {true, false}) {
            Shader shader = shader_of("tube.vert", shadow_ ? "depth_only.frag" : "tube.frag").with("SNOW", snowy());
            const bool detailed = !shadow_ && (fine || !context_.quality.coarse_leaves);
            shader.primitive = fine && !shadow_ ? Primitive::fine_tube : Primitive::coarse_tube;
            for (const int i : order_) {
                const bool has_image = !shadow_ && appearance(i).wood.image.bitmap();
                context_.list.add(
                    draw_state,
                    shader.with("USER_IMAGE", has_image).with("MOSS", detailed && appearance(i).wood.moss > 0),
                    &context_.uploaded[i].strokes, fine ? selections_[i].fine_tubes : selections_[i].coarse_tubes,
                    static_cast<float>(2 * batches_[i].kind));
            }
        }
    }

    // Thin wood as lines. They are alpha-blended, so they are drawn last, back to front, and write no depth,
    // unless the depth of field would then blur them away.
    void add_lines() const {
        DrawState draw_state = draw_state_;
        draw_state.blend = !shadow_;
        if (!shadow_ && context_.scenery.blur_radius == 0) draw_state.depth = Depth::test;
        const Shader shader = shader_of("twig.vert", shadow_ ? "depth_only.frag" : "twig.frag").with("SNOW", snowy());
        for (auto i = order_.rbegin(); i != order_.rend(); ++i)
            for (InstanceRange range : selections_[*i].lines) {
                const float leaves = leaf_cover(*i) * leaf_area(appearance(*i).foliage);
                const float hidden = smoothstep(1, 0.75f, range.thinning.kept) * smoothstep(0.12f, 0.34f, leaves);
                range.count = static_cast<int>(static_cast<float>(range.count) *
                                               glm::mix(1.f, context_.quality.leafy_twigs, hidden));
                context_.list.add(draw_state, shader, &context_.uploaded[*i].strokes, range);
            }
    }

    // Bare twigs are blended without sorting within a plant, since they are all of one colour.
    void add_bare_sprays() const {
        DrawState draw_state = draw_state_;
        draw_state.blend = true;
        draw_state.depth = Depth::test;
        for (auto i = order_.rbegin(); i != order_.rend(); ++i)
            if (const int kind = batches_[*i].kind; context_.animation.kinds[kind].bare_twig_opacity > 0)
                context_.list.add(draw_state, shader_of("bare_spray.vert", "bare_spray.frag"),
                                  &context_.uploaded[*i].sprays, selections_[*i].sprays,
                                  static_cast<float>(kind * atlas_layers + bare_layer));
    }

private:
    enum Place { on_the_tree, in_the_air, on_the_ground };

    const Appearance& appearance(int i) const { return context_.frame.state.kinds[batches_[i].kind]; }

    float leaf_cover(int i) const {
        return batches_[i].sprays.empty()
                   ? 0
                   : glsl::Animation::leaf_cover(context_.animation.kinds[batches_[i].kind].leaf_year);
    }

    static bool in_full_leaf(float year) {
        return glsl::Animation::unfolding(year, 1, false, true) >= 1 && glsl::Animation::remaining(year, 0, false) >= 1;
    }

    Shader shader_of(std::string_view vertex, std::string_view fragment) const {
        return Shader{vertex, fragment}.with("SHADOW_PASS", shadow_).with("WIND", context_.animation.WIND);
    }

    bool snowy() const { return !shadow_ && context_.scenery.snow_cover > 0; }

    const PassContext& context_;
    const std::vector<Batch>& batches_;
    DrawState draw_state_;
    std::span<const Selection> selections_;
    bool shadow_;
    std::vector<int> order_;
};

// The level of detail for a batch in this view. Ripples blur a reflection, so it uses the shadow map's coarse
// thresholds.
Selection selection_for(const Batch& batch, const PassContext& context, const DrawState& draw_state) {
    const Frame& frame = context.frame;
    const bool in_full = frame.state.look.detail == Detail::full;
    if (draw_state.shadow)
        return select_detail(batch, 1 / context.shadow.texel, in_full ? Thresholds() : context.quality.casting);
    if (draw_state.mirrored) {
        const float shrunk = static_cast<float>(draw_state.target->size().x) / frame.view.size.x;
        return select_detail(batch, shrunk * frame.view.scale, context.quality.casting);
    }
    const bool drifts = dropping_leaves(context.animation, batch.kind) || in_blossom(context.animation, batch.kind);
    const float scale = screen_scale(batch, frame.view, 0.15f * frame.state.wind.strength + (drifts ? 0.6f : 0));
    return scale > 0 ? select_detail(batch, scale, in_full ? Thresholds() : context.quality.seen) : Selection();
}

}  // namespace

void add_plant_pass(const PassContext& context, DrawState draw_state) {
    std::vector<Selection> selections;
    for (const Batch& batch : context.frame.geometry->batches)
        selections.push_back(selection_for(batch, context, draw_state));
    const bool shadow = draw_state.shadow;
    draw_state.depth = Depth::test_and_write;
    const PlantPass plants(context, draw_state, selections);
    plants.add_sprays();
    if (!shadow && !context.layers.wood) return;
    if (!shadow) plants.add_fruit();
    plants.add_tubes();
    if (!shadow) plants.add_bare_sprays();
    plants.add_lines();
}

}  // namespace sapwood
