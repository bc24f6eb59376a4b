// Turns a skeleton into strokes of wood. The natural style and meshes need tubes that share their rings; the other
// styles need lines that meet at mitres.
#include <map>
#include <utility>

#include "base/noise.hpp"
#include "plant/wood/limb_ends.hpp"

namespace sapwood {
namespace {

float sine_of_taper(float narrowing, float length) { return narrowing / (std::hypot(narrowing, length) + 1e-30f); }

class LimbBuilder {
public:
    explicit LimbBuilder(PlantBuilder& builder)
        : builder_(builder),
          tree_(builder.tree),
          joints_(builder.skeleton.joints),
          subtrees_(builder.skeleton.subtrees),
          strokes_(builder.geometry.strokes),
          pixels_per_unit_(builder.resolution.pixels_per_unit),
          tubes_(builder.style.solid || builder.resolution.for_mesh),
          forks_(builder.plant.segments_are_limbs()),
          rooted_(builder.style.grounded) {
        nodes_.reserve(joints_.size());
        strokes_.reserve(joints_.size());
        for (const Stub& stub : tree_.stubs)
            if (stub.is_sawn) last_cuts_[stub.segment] = &stub;
    }

    void build() {
        if (tubes_) sum_onward_headings();
        if (tubes_ && builder_.plant.lives()) swell_under_forks();
        for (const Joint& joint : joints_) {
            Node& node = nodes_.emplace_back();
            if (joint.merged != vec2(0)) add_stand_in(joint);
            if (joint.wood != vec2(0)) add_segment(joint, node);
        }
        if (!tubes_) mitre_joints();
    }

private:
    struct Node {
        LimbEnd end;
        vec2 girth{0};    // its radius without the trunk's flare
        int stroke = -1;  // that ends here
        float error = 0;  // that stroke's accumulated error from join(), in pixels
    };

    void sum_onward_headings() {
        onward_.assign(joints_.size(), vec3(0));
        for (const Joint& joint : std::span(joints_).subspan(1)) {
            const Subtree& subtree = subtrees_[joint.segment];
            const float share = subtree.radius[1] / (subtrees_[tree_.parent[joint.segment]].radius[1] + 1e-20f);
            onward_[joint.parent] += tree_.heading[joint.segment] * (share * share * (1 - subtree.fallen[1]));
        }
    }

    // Limbs leave a fork side by side, so the wood there is wider than the sum of their sections would make it. The
    // swelling falls by e in about a diameter and a half below.
    void swell_under_forks() {
        constexpr float per_flare = 0.35f, most = 0.45f, fade = 2.8f;  // in radii
        constexpr float slenderest = 0.15f;                            // a radius, in segment lengths
        const float per_section = per_flare * builder_.appearance.wood.flare;
        swellings_.assign(joints_.size(), vec2(0));
        for (auto j = std::ssize(joints_) - 1; j > 0; --j) {
            const int i = joints_[j].segment;
            const Subtree &own = subtrees_[i], &bearer = subtrees_[tree_.parent[i]];
            if (own.radius[1] < slenderest * tree_.length[i]) continue;
            vec2& below = swellings_[joints_[j].parent];
            const vec2 share = own.radius / (bearer.radius + 1e-20f);
            const vec2 stout =
                glm::clamp(own.radius / (slenderest * tree_.length[i]) - 1.f, 0.f, 1.f);  // so as not to pop
            below += bearer.main_child == i ? swellings_[j] / (1.f + own.length / (fade * own.radius + 1e-20f))
                                            : per_section * stout * share * share * (1.f - own.fallen);
            below = glm::min(below, most);
        }
    }

    void add_segment(const Joint& joint, Node& node) {
        const int i = joint.segment;
        const Subtree& subtree = subtrees_[i];
        const Node* parent = i == 0 || is_break(tree_, i, subtree) ? nullptr : &nodes_[joint.parent];
        node.end = limb_end(builder_, joint, i);
        node.girth = subtree.radius * (swellings_.empty() ? vec2(1) : 1.f + swellings_[&joint - joints_.data()]);
        const bool continues = parent && successor_of(builder_, tree_.parent[i]) == i && tapers(*parent, node, i);
        LimbEnd start = continues ? parent->end : start_of_limb(joint, parent, node.end);
        if (tubes_ && parent)  // limits the taper to 0.15 of the length
            node.girth = glm::max(node.girth, (continues ? parent->girth : start.radius()) - 0.15f * subtree.length);
        const bool flares = tree_.order[i] == 0 && !forks_;
        node.end.set_radius(node.girth * (flares ? flare_at(builder_, {joint.end[0].y, joint.end[1].y}) : vec2(1)));
        node.end.anchor.grain = start.anchor.grain + grain_gained(subtree);
        if (forks_ && !rooted_) start.colour = node.end.colour;  // each level of forks has one colour
        if (tubes_) set_rings(joint, start, node.end, continues);

        int previous = continues ? parent->stroke : -1;
        if (i == 0 && forks_ && tubes_ && rooted_) previous = add_flared_foot(joint, start, node.end);
        LimbEnd end = node.end;
        if (joint.wood != vec2(1)) {
            start.set_radius(start.radius() * joint.wood);
            end.set_radius(end.radius() * joint.wood);
        }
        const bool joined = continues && join(*parent, start, end, node.error, tree_.key[i]);
        node.stroke = joined ? previous : add_limb(builder_, joint, start, end, previous);
        if (tubes_ && successor_of(builder_, i) < 0 && !builder_.resolution.for_mesh) add_cap(joint, end);
    }

    bool near_the_ground(const LimbEnd& fork, int i) const {
        return rooted_ && tree_.order[i] == 0 && std::abs(fork.place().y) < 1.5f * fork.radius()[1];
    }

    bool translucent(const LimbEnd& end, int i) const { return end.colour.a < 255 || subtrees_[i].fallen[1] > 0; }

    // Whether a segment starts at its parent's radius and tapers. A line that would narrow too steeply starts thinner
    // instead, and its parent's round cap covers the step.
    bool tapers(const Node& parent, const Node& node, int i) const {
        return tubes_ || near_the_ground(parent.end, i) || translucent(node.end, i) ||
               parent.end.radius()[1] < node.girth[1] + 0.6f * tree_.length[i];
    }

    LimbEnd start_of_limb(const Joint& joint, const Node* parent, const LimbEnd& end) const {
        const int i = joint.segment;
        const vec2 radius = end.radius();
        LimbEnd start = parent ? parent->end : end;
        bool square = false;
        if (parent) {
            const vec2 collar =
                tubes_ ? radius * 1.6f : glm::min(radius * (forks_ ? 1.7f : 1.4f), radius + 0.25f * tree_.length[i]);
            start.set_radius(glm::min(tubes_ ? parent->girth * 0.98f : start.radius(), collar));
            square = translucent(end, i);  // a round cap would overlap the parent as a dark spot
        } else {
            start.anchor = builder_.skeleton.anchor(joint, 0);
            square = i == 0 && (rooted_ || forks_);  // a cap would dip underground
            const bool stout = forks_ && !(tubes_ && rooted_);
            start.set_radius(radius * (!square ? vec2(1) : stout ? vec2(1.3f) : flare_at(builder_, vec2(0))));
        }
        if (!tubes_) start.ring = square ? Ring::across(tree_.heading[i] / 2.f) : Ring();
        return start;
    }

    std::uint16_t grain_gained(const Subtree& subtree) const {
        const float repeats = tubes_ ? subtree.length[1] / bark_repeat(builder_.plant)
                                     : std::min(subtree.length[1] / (subtree.radius[1] + 1e-9f), 8.f) / 4;
        return static_cast<std::uint16_t>(256 * std::min(repeats, 100.f));
    }

    // A branch leaves its parent at a shallower angle the thicker it is, so that the two surfaces blend.
    void set_rings(const Joint& joint, LimbEnd& start, LimbEnd& end, bool continues) const {
        if (pixels_per_unit_ > 0 && start.radius()[1] * pixels_per_unit_ < 0.5f) return;  // it will never be a tube
        const vec3 axis = end.place() - start.place(), heading = unit_or(axis, tree_.heading[joint.segment]);
        const float taper = sine_of_taper(start.radius()[1] - end.radius()[1], glm::length(axis));
        const vec3 side = start.ring.direction() == vec3(0) ? left_of(heading) : side_of(start.ring);
        if (joint.parent < 0) {
            start.ring = ring_facing(builder_.plant.is_root() ? -up : up, side, 1.2f * taper);
        } else if (!continues) {
            const float share = start.radius()[1] / (nodes_[joint.parent].end.radius()[1] + 1e-20f);
            start.ring = ring_facing(unit_or(heading + start.ring.direction() * (share * share), heading), side, taper);
        }
        end.ring = ring_facing(unit_or(heading + onward_[&joint - joints_.data()], heading), side, 0.8f * taper);
    }

    // Under the forks rule the trunk is a single segment, too long to show the curve of the flare. This splits three
    // short strokes off its base, moves `start` up to their end, and returns the index of the last.
    int add_flared_foot(const Joint& joint, LimbEnd& start, const LimbEnd& end) {
        const Subtree& trunk = subtrees_[0];
        int previous = -1;
        start.ring.taper = static_cast<std::int8_t>(std::min(100.f, 50 * builder_.appearance.wood.flare));
        for (const float part : {0.12f, 0.35f, 1.f}) {
            const float along = part * std::min(0.8f, 5 * trunk.radius[1] / (trunk.length[1] + 1e-20f));
            LimbEnd next = start;
            next.anchor = builder_.skeleton.anchor(joint, along);
            next.set_radius(trunk.radius * flare_at(builder_, trunk.length * along));
            next.anchor.grain = static_cast<std::uint16_t>(static_cast<float>(end.anchor.grain) * along);
            next.ring.taper = static_cast<std::int8_t>(static_cast<float>(start.ring.taper) * 0.7f * (1 - part));
            previous = add_limb(builder_, joint, start, next, previous);
            start = next;
        }
        return previous;
    }

    // Only a tube that is thick enough for the hole to show is closed.
    void add_cap(const Joint& joint, const LimbEnd& rim) {
        if (rim.radius()[1] < 0.08f * tree_.length[joint.segment] || rim.ring.direction() == vec3(0)) return;
        const auto sawn = last_cuts_.find(joint.segment);
        close_limb(builder_, joint, rim, sawn == last_cuts_.end() ? nullptr : sawn->second);
    }

    // Polyline simplification: extends the parent's stroke to the end of this segment, if the error in position and
    // width stays under 0.2 to 0.4 pixels. Returns whether it did.
    bool join(const Node& parent, const LimbEnd& start, const LimbEnd& end, float& error, Key key) {
        if (pixels_per_unit_ == 0) return false;
        Stroke& run = strokes_[parent.stroke];
        const vec3 chord = end.place() - vec3(run.a.ball[1]);
        const float squared = glm::dot(chord, chord), length = std::sqrt(squared) * pixels_per_unit_;
        const float share = glm::dot(start.place() - vec3(run.a.ball[1]), chord) / (squared + 1e-30f);
        const bool plain = !rooted_ && builder_.skeleton.sways.empty() && run.colour_a == end.colour;
        const bool slight =
            length < (tubes_ ? 24 : 8) && run.a.ball[1].w * pixels_per_unit_ < 1.2f && run.colour_a.a == end.colour.a;
        if ((!plain && !slight) || share < 0 || share > 1) return false;
        float moved = 0;
        for (int k = 0; k < 2; ++k) {
            const vec4 gap = glm::mix(run.a.ball[k], end.anchor.ball[k], share) - run.b.ball[k];
            const float off_width = std::abs(gap.w) / std::min(1.f, run.b.ball[1].w * pixels_per_unit_ + 1e-6f);
            // Only the error across the line counts, because sliding along it moves no edge.
            const vec3 off_line = vec3(gap) - chord * (glm::dot(vec3(gap), chord) / (squared + 1e-30f));
            moved = std::max(moved, (glm::length(off_line) + off_width) * pixels_per_unit_);
        }
        // The threshold is randomised, or all the identical limbs of a regular tree would pop at the same zoom.
        if (0.7f * parent.error + moved > 0.2f + 0.2f * byte_of(key, 1)) return false;
        error = 0.7f * parent.error + moved;
        std::tie(run.b, run.colour_b, run.light_b, run.ring_b) = std::tie(end.anchor, end.colour, end.light, end.ring);
        return true;
    }

    // Replaces a subtree that spans a few pixels by one stroke of the same coverage.
    void add_stand_in(const Joint& joint) {
        const Subtree& subtree = subtrees_[joint.segment];
        int typical = joint.segment;  // about half the wood lies beyond it
        while (subtrees_[typical].main_child >= 0 && subtrees_[typical].depth[1] > subtree.depth[1] / 2)
            typical = subtrees_[typical].main_child;
        LimbEnd end = limb_end(builder_, joint, typical), start = end;
        start.anchor = builder_.skeleton.anchor(joint, 0);
        for (int k = 0; k < 2; ++k) {
            // Twigs overlap at random, so coverage = footprint * (1 - exp(-area / footprint)).
            const float footprint =
                std::max(2.6f, 1.4f + 0.8f * subtree.span()[k] * pixels_per_unit_);  // square pixels
            const float area = subtree.all_area()[k] * pixels_per_unit_ * pixels_per_unit_;
            const float covered = joint.merged[k] * footprint * (1 - std::exp(-area / footprint));
            const float length = subtree.length[k] + 0.85f * subtree.reach[k];
            vec4& ball = start.anchor.ball[k];
            ball.w =
                std::min(covered / (2 * (length * pixels_per_unit_ + 0.3f + 0.5f * covered)), 0.7f) / pixels_per_unit_;
            end.anchor.ball[k] = ball + vec4(tree_.heading[joint.segment] * length, 0);
        }
        add_limb(builder_, joint, start, end);
    }

    // Gives the strokes of a limb mitre joins, because overlapping round caps would show as dark spots in translucent
    // wood.
    void mitre_joints() {
        const auto heading = [](const Stroke& stroke) { return unit_or(stroke.b.ball[1] - stroke.a.ball[1], vec3(0)); };
        for (std::size_t i = 0; i < strokes_.size(); ++i) {
            const int previous = builder_.geometry.previous[i];
            if (previous < 0) continue;
            const vec3 bisector = unit_or(heading(strokes_[previous]) + heading(strokes_[i]), vec3(0));
            const vec4 joint = strokes_[i].a.ball[1];
            const bool cap_would_dip = rooted_ && std::abs(joint.y) < 1.5f * joint.w;
            strokes_[previous].ring_b = strokes_[i].ring_a = Ring::across(cap_would_dip ? bisector / 2.f : bisector);
        }
    }

    PlantBuilder& builder_;
    const Tree& tree_;
    const std::vector<Joint>& joints_;
    const std::vector<Subtree>& subtrees_;
    std::vector<Stroke>& strokes_;
    float pixels_per_unit_;
    bool tubes_, forks_;
    bool rooted_;                           // stands on a ground, as opposed to floating on a page
    std::vector<Node> nodes_;               // parallel to joints_
    std::vector<vec2> swellings_;           // by joint, at each keyframe, as shares of its radius
    std::vector<vec3> onward_;              // by joint: the sum of its children's headings, weighted by cross-section
    std::map<int, const Stub*> last_cuts_;  // by segment
};

}  // namespace

void add_limbs(PlantBuilder& builder) { LimbBuilder(builder).build(); }

}  // namespace sapwood
