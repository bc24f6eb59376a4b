#include "shape/noise.hpp"
#include "shape/specimen.hpp"

namespace sapwood {
namespace {

class Carver {
public:
    Carver(const Specimen& specimen, std::vector<Stroke>& strokes, Joints joints)
        : specimen_(specimen),
          tree_(specimen.tree),
          wood_(specimen.attire.wood),
          loads_(specimen.skeleton.loads),
          strokes_(strokes),
          joints_(joints),
          forks_(specimen.plant.rule == Rule::forks),
          rooted_(specimen.staging.look.style != Style::flat),
          soil_(rooted_ ? wood_.pot * tree_.length[0] * 0.17f : 0),
          stroke_of_(specimen.skeleton.joints.size(), -1) {}

    void carve() {
        const std::vector<Joint>& joints = specimen_.skeleton.joints;
        for (std::size_t j = 0; j < joints.size(); ++j) {
            if (!specimen_.is_drawn(joints[j])) continue;
            if (joints[j].merged > 0) add_stand_in(joints[j]);
            if (joints[j].wood > 0) stroke_of_[j] = add_segment(joints[j]);
        }
        // Last, because each segment starts from its parent's true width.
        for (std::size_t j = 0; j < joints.size(); ++j) {
            if (stroke_of_[j] < 0 || joints[j].wood == 1) continue;
            strokes_[stroke_of_[j]].a.radius *= joints[j].wood;
            strokes_[stroke_of_[j]].b.radius *= joints[j].wood;
        }
        if (!rooted_) return;
        if (wood_.flare > 0 && loads_[0].radius > 0) add_roots();
        if (soil_ > 0) add_pot();
    }

private:
    const Joint& foot() const { return specimen_.skeleton.joints[0]; }

    vec3 colour_of(int i) const {
        const int levels = forks_ ? specimen_.plant.life : 5, level = std::min<int>(tree_.order[i], levels);
        const int last_plain = levels - wood_.buds;
        if (level > last_plain && wood_.colour_by == Wood::By::level)
            return glm::mix(rgb(wood_.bud), rgb(wood_.bud_tip),
                            1.f * (level - last_plain - 1) / std::max(1, wood_.buds - 1));
        return glm::mix(rgb(wood_.colour), rgb(wood_.tips),
                        toward_second_colour(i, 1.f * level / std::max(1, last_plain)));
    }

    float toward_second_colour(int i, float by_level) const {
        switch (wood_.colour_by) {
            case Wood::By::thickness: return ease(0.42f, 0.1f, loads_[i].radius / (loads_[0].radius + 1e-20f));
            case Wood::By::level: return by_level;
            case Wood::By::band: return tree_.order[i] >= wood_.band ? 1 : 0;
            case Wood::By::heading: {
                const float heading = std::atan2(tree_.heading[i].x, tree_.heading[i].y) / degree;
                return saturate((heading - wood_.from_heading) / (wood_.to_heading - wood_.from_heading + 1e-3f));
            }
            case Wood::By::nothing: break;
        }
        return 0;
    }

    float flared(float radius, float height) const {
        const float foot = loads_[0].radius, rise = std::max(0.f, height - soil_) / (2.2f * foot + 1e-20f);
        return rooted_ && rise < 3 ? radius * (1 + 0.6f * wood_.flare * std::pow(1 - rise / 3, 4.f)) : radius;
    }

    // `i` is the joint's own segment, or one that it stands in for.
    Stroke::End end_of(const Joint& joint, int i) const {
        Stroke::End end{joint.end, loads_[i].radius};
        vec3 colour = colour_of(i);
        if (rooted_) {
            if (tree_.order[i] == 0 && !forks_) end.radius = flared(end.radius, end.at.y);
            const Exposure exposure = specimen_.exposure(tree_.end[i]);
            colour =
                specimen_.palette.bark(colour * (1 + wood_.bark * 0.24f * (byte_of(tree_.key[i], 0) - 0.5f)), exposure);
            end.sun = exposure.sun * (1 - specimen_.haze) + 0.4f * specimen_.haze;
            if (specimen_.palette.style == Style::ink && end.radius < 0.3f * loads_[0].radius)
                colour = specimen_.palette.ink;
        }
        const float fade =
            wood_.opacity_ratio == 1 ? 1 : std::pow(wood_.opacity_ratio, static_cast<float>(tree_.order[i]));
        end.colour = specimen_.finish(joint, colour, wood_.opacity * fade);
        return end;
    }

    // Returns the index of its stroke.
    int add_segment(const Joint& joint) {
        const int i = joint.segment, index = static_cast<int>(strokes_.size());
        const Load& load = loads_[i];
        const Stroke::End end = end_of(joint, i);
        Stroke& stroke = strokes_.emplace_back();
        stroke.a = stroke.b = end;
        stroke.bark = wood_.bark;
        stroke.key = key_of(i);
        if (i > 0 && stroke_of_[joint.parent] >= 0) {
            join_to_parent(stroke, i, stroke_of_[joint.parent]);
        } else if (i == 0 && (rooted_ || forks_)) {
            stroke.a.radius = forks_ ? load.radius * 1.3f : flared(load.radius, 0);
            stroke.square_start = true;
        }
        if (forks_ && !rooted_) stroke.a.colour = end.colour;  // a level has one colour
        stroke.a.at = joint.start;
        stroke.b.grain = stroke.a.grain + std::min(load.length / (load.radius + 1e-9f), 8.f) / 4;
        stroke.depth = depth_of(i);
        if (wood_.scars > 0 && specimen_.palette.style == Style::natural) add_scars(joint, stroke);
        return index;
    }

    Key key_of(int i) const { return i > 0 && tree_.alive(i) ? tree_.key[i] : 0; }

    // Round wood is as near as its surface, so it hides the twigs that start inside it.
    float depth_of(int i) const {
        return specimen_.view.depth((tree_.start(i) + tree_.end[i]) / 2.f) - (rooted_ ? loads_[i].radius : 0);
    }

    void join_to_parent(Stroke& stroke, int i, int parent_stroke) const {
        const Load& load = loads_[i];
        const Stroke::End& fork = strokes_[parent_stroke].b;
        // A cap would dip underground.
        stroke.square_start = rooted_ && tree_.order[i] == 0 && fork.at.y < 1.5f * fork.radius;
        // Where a limb narrows too fast for a taper, the parent's round cap makes the shoulder.
        const bool tapers = joints_ == Joints::all_joined || stroke.square_start || stroke.b.colour.a < 255 ||
                            fork.radius < stroke.b.radius + 0.6f * tree_.length[i];
        if (loads_[tree_.parent[i]].main_child == i && tapers) {
            stroke.a = fork;
            stroke.previous = parent_stroke;
        } else if (load.fallen == 0) {
            stroke.a = fork;
            stroke.a.radius =
                std::min({fork.radius, load.radius * (forks_ ? 1.7f : 1.4f), load.radius + 0.25f * tree_.length[i]});
            stroke.square_start = stroke.b.colour.a < 255;
        }
    }

    // One stroke with the coverage of a subtree of a few pixels.
    void add_stand_in(const Joint& joint) {
        const int i = joint.segment;
        const Load& load = loads_[i];
        const float scale = specimen_.acuity.pixels_a_unit(tree_.end[i]);
        const float span = (load.length + load.reach) * scale, area = load.all_area() * scale * scale;
        // Twigs overlap, so their coverage falls short of their summed area.
        const float footprint = std::max(2.6f, 1.4f + 0.8f * span);  // square pixels
        const float covered = joint.merged * footprint * (1 - std::exp(-area / footprint));
        const float length = load.length + 0.85f * load.reach;
        int typical = i;  // about half the wood lies beyond it
        while (loads_[typical].main_child >= 0 && loads_[typical].depth > load.depth / 2)
            typical = loads_[typical].main_child;
        Stroke& stroke = strokes_.emplace_back();
        stroke.a = end_of(joint, typical);
        stroke.a.radius = std::min(covered / (2 * (length * scale + 0.3f + 0.5f * covered)), 0.7f) / scale;
        stroke.b = stroke.a;
        stroke.a.at = joint.start;
        stroke.b.at = joint.start + joint.heading * length;
        stroke.depth = depth_of(i);
        stroke.key = key_of(i);
    }

    // `limb` is a copy, because adding strokes may move the original.
    void add_scars(const Joint& joint, Stroke limb) {
        const int i = joint.segment;
        const float radius = std::min(limb.a.radius, limb.b.radius);
        if (radius < 0.2f * loads_[0].radius) return;
        const vec3 across = unit_or(glm::cross(joint.heading, specimen_.view.back), up) * radius;
        for (int k = 0; k < 3; ++k) {
            const Key dice = derive(tree_.key[i], k - 3);
            if (byte_of(dice, 0) >= wood_.scars) continue;
            const vec3 middle = glm::mix(limb.a.at, limb.b.at, byte_of(dice, 1));
            const float from = byte_of(dice, 2) * 1.5f - 1, to = std::min(1.f, from + 0.5f + byte_of(dice, 3));
            const float width = radius * (0.06f + 0.22f * byte_of(dice, 4) * byte_of(dice, 4));
            const Colour colour = specimen_.finish(joint, {0.13f, 0.12f, 0.11f}, 0.85f * wood_.opacity);
            strokes_.push_back({.a = {middle + across * from, width, colour},
                                .b = {middle + across * to, width, colour},
                                .profile = Profile::narrow,
                                .depth = limb.depth - loads_[i].length});
        }
    }

    void add_roots() {
        constexpr int roots = 7;
        const Stroke::End trunk = end_of(foot(), 0);
        const float radius = loads_[0].radius;
        for (int k = 0; k < roots; ++k) {
            const Key dice = derive(tree_.key[0], k - roots);
            const vec3 out = around(up, (static_cast<float>(k) + 0.6f * byte_of(dice, 0)) / roots) * radius;
            Stroke root{.a = trunk, .b = trunk, .bark = wood_.bark};
            root.a.at = tree_.foot + up * (soil_ + radius * 0.5f) + out * 0.75f;
            root.a.radius = radius * 0.5f;
            root.b.at = tree_.foot + up * soil_ + out * (1 + wood_.flare * (1.1f + 1.2f * byte_of(dice, 1)));
            root.b.radius = radius * 0.07f;
            root.b.grain = 0.6f;
            root.depth = specimen_.view.depth(tree_.foot + out * 0.5f);
            strokes_.push_back(root);
        }
    }

    // A bowl, its rim and the moss on top, each as one broad upright stroke.
    void add_pot() {
        const float radius = wood_.pot * tree_.length[0] / 2;
        const auto add_tier = [&](vec2 heights, vec2 radii, std::uint32_t glaze) {
            const Colour colour = specimen_.finish(foot(), specimen_.palette.bark(rgb(hex(glaze)), {}), 1);
            strokes_.push_back({.a = {tree_.foot + up * (heights.x * soil_), radii.x * radius, colour, 0.7f},
                                .b = {tree_.foot + up * (heights.y * soil_), radii.y * radius, colour, 0.7f},
                                .square_start = true,
                                .square_end = true,
                                .depth = specimen_.view.depth(tree_.foot) - radius});
        };
        add_tier({0.95f, 1.1f}, {0.93f, 0.7f}, 0x55702f);
        add_tier({0, 0.14f}, {0.66f, 0.66f}, 0x1f3340);
        add_tier({0.13f, 0.84f}, {0.8f, 0.95f}, 0x35586b);
        add_tier({0.83f, 1}, {1, 1}, 0x426a80);
    }

    const Specimen& specimen_;
    const Tree& tree_;
    const Wood& wood_;
    const std::vector<Load>& loads_;
    std::vector<Stroke>& strokes_;
    Joints joints_;
    bool forks_;
    bool rooted_;                 // stands on a ground, as opposed to floating on a page
    float soil_;                  // its height in a pot
    std::vector<int> stroke_of_;  // by joint
};

}  // namespace

void add_wood(const Specimen& specimen, std::vector<Stroke>& strokes, Joints joints) {
    Carver(specimen, strokes, joints).carve();
}

}  // namespace sapwood
