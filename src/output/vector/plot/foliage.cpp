// Foliage under the pen. In the light, a leaf is outlined only where it stands well clear of what is behind it, so a
// bough shows as one pale mass (Deussen and Strothotte, 2000). In the shade, leaves are whole, and hatched over.
#include <numeric>

#include "base/bitmap.hpp"
#include "output/vector/plot/engraving.hpp"
#include "plant/foliage/leaf_shape.hpp"
#include "plant/foliage/spray_leaves.hpp"

namespace sapwood::plot {
namespace {

using Dot = Plate::Dot;

constexpr float shortest_leaf = 10;  // pens
constexpr float shade = 0.42f;       // the tone under which leaves are hatched

bool is_disc(Profile profile) { return profile == Profile::blossom || profile == Profile::fruit; }

bool is_hatched(const Blade& blade, float under_tone) {
    return blade.tone < under_tone && !is_disc(blade.profile) && blade.profile != Profile::spike;
}

// Keeps some of its foreshortening, but no leaf is seen edge on.
Blade facing_the_eye(Blade blade, const View& view) {
    const vec3 along = unit_or(blade.axis - view.back * glm::dot(blade.axis, view.back), view.above);
    const float length = glm::length(blade.axis), width = glm::length(blade.side);
    const bool disc = is_disc(blade.profile);
    const float turned = std::abs(glm::dot(unit_or(glm::cross(blade.side, blade.axis), view.back), view.back));
    if (blade.profile != Profile::spike)
        blade.axis = along * (disc ? length : glm::mix(glm::dot(blade.axis, along), length, 0.6f));
    blade.side = glm::cross(along, view.back) * width * (disc ? 1 : glm::mix(turned, 1.f, 0.6f));
    return blade;
}

// The edges of each profile, as LeafShape::outline has them.
class Outlines {
public:
    explicit Outlines(const Staging& staging) {
        for (const Appearance& kind : staging.kinds) leaves_.push_back(LeafShape(kind.foliage).outline(true));
        for (int i = 0; i < 16; ++i) fruit_.emplace_back(std::cos(pi * i / 8), std::sin(pi * i / 8));
    }

    // In the world, closed.
    std::vector<vec3> of(const Blade& blade) const {
        const std::vector<vec2>& edge = blade.profile == Profile::blossom   ? petals_
                                        : blade.profile == Profile::fruit   ? fruit_
                                        : blade.profile == Profile::spike   ? spike_
                                        : blade.profile == Profile::needles ? sprig_
                                                                            : leaves_[blade.kind];
        std::vector<vec3> corners;
        corners.reserve(edge.size() + 1);
        for (const vec2 corner : edge) corners.push_back(blade.stalk + blade.side * corner.x + blade.axis * corner.y);
        corners.push_back(corners.front());
        return corners;
    }

private:
    std::vector<std::vector<vec2>> leaves_;
    std::vector<vec2> fruit_, petals_ = stroke_outline(Profile::blossom, true), spike_{{1, 0}, {0, 1}, {-1, 0}};
    std::vector<vec2> sprig_{{0, 0},          {1, 0.35f},     {0.3f, 0.3f},  {1, 0.65f},      {0.25f, 0.55f},
                             {0.7f, 0.9f},    {0.15f, 0.78f}, {0, 1.05f},    {-0.15f, 0.78f}, {-0.7f, 0.9f},
                             {-0.25f, 0.55f}, {-1, 0.65f},    {-0.3f, 0.3f}, {-1, 0.35f}};
};

vec3 middle_of(const Blade& blade) { return blade.stalk + blade.axis * (is_disc(blade.profile) ? 0 : 0.45f); }

// Blends the light of each leaf with that of its neighbours on the plate, or every gap in a bough would be a speck.
void gather_into_masses(std::vector<Blade>& blades, const Plate& plate, std::span<const int> areas) {
    constexpr float cell = 0.6f * shortest_leaf;
    const ivec2 size = ivec2(plate.view().size / cell) + 5;
    std::vector<vec2> sums(static_cast<std::size_t>(size.x) * size.y);
    const auto each_near = [&](const Blade& blade, auto visit) {
        const vec2 middle = glm::clamp(vec2(plate.project(middle_of(blade))), vec2(0), plate.view().size) / cell;
        each_place(ivec2(5), [&](ivec2 offset) {
            const ivec2 at = ivec2(middle) + offset;
            visit(sums[at.y * size.x + at.x], ease(2.5f, 0, glm::distance(vec2(at) - 1.5f, middle)));
        });
    };
    for (std::size_t i = 0; i < blades.size(); ++i)
        if (areas[i] > 0)
            each_near(blades[i],
                      [&](vec2& sum, float weight) { sum += vec2(blades[i].tone, 1) * (weight * areas[i]); });
    for (std::size_t i = 0; i < blades.size(); ++i) {
        if (areas[i] == 0) continue;
        vec2 around_it(0);
        each_near(blades[i], [&](vec2 sum, float weight) { around_it += sum * weight; });
        blades[i].tone = glm::mix(blades[i].tone, around_it.x / around_it.y, 0.6f);
    }
}

// Tones are ranks, so that a tree has its lights and its darks whatever the sun and however dense its crown.
void set_tones(std::vector<Blade>& blades, const Plate& plate, std::span<const int> areas) {
    std::vector<int> in_sight;
    for (int i = 0; i < std::ssize(blades); ++i) {
        if (areas[i] == 0) continue;
        Blade& blade = blades[in_sight.emplace_back(i)];
        const float sun = plate.sunlit(middle_of(blade), 1.3f * glm::length(blade.axis));
        blade.tone = 1.3f * sun + glm::dot(blade.outward, plate.toward_light()) + 0.6f * blade.sky;
    }
    gather_into_masses(blades, plate, areas);
    std::ranges::stable_sort(in_sight, {}, [&](int i) { return blades[i].tone; });
    const double all = std::accumulate(areas.begin(), areas.end(), 0.);
    for (double darker = 0; const int i : in_sight) blades[i].tone = static_cast<float>((darker += areas[i]) / all);
}

void draw_blade(Plate& plate, const Blade& blade, std::span<const Blade> blades, const Outlines& outlines) {
    const float scale = plate.pens_a_unit(blade.stalk), width = glm::length(blade.side) * scale;
    const Plate::Test unhidden = plate.unhidden(0.3f);
    const std::array midrib{Dot{plate.project(blade.stalk)}, Dot{plate.project(blade.stalk + blade.axis * 0.9f)}};
    if (width < 0.9f) return plate.draw_if_clear(blade.pen, midrib, plate.unhidden(2), 0.8f + blade.tone);

    std::vector<Dot> line;
    for (const vec3 corner : outlines.of(blade)) line.push_back({plate.project(corner)});
    const vec2 middle = plate.project(middle_of(blade));
    const vec2 lightward = vec2(plate.project(middle_of(blade) + plate.toward_light() / scale)) - middle;
    const vec2 aside = vec2(plate.project(middle_of(blade) + blade.side)) - middle;
    const bool whole = blade.profile == Profile::fruit || width > shortest_leaf;
    const float paleness = whole ? 0 : ease(is_disc(blade.profile) ? -0.1f : 0.45f, 1, blade.tone);
    const bool picked = uniform(&blade - blades.data(), 0) > 0.62f * paleness;
    const bool hatched = !whole && is_hatched(blade, shade);
    const auto shows = [&](vec3 at) {
        if (!unhidden(at)) return false;
        const DepthMap::Cell behind = plate.seen().at(vec2(at) + glm::normalize(vec2(at) - middle + 1e-6f) * 1.2f);
        if (behind.owner < 0 || whole) return true;
        if (blade.profile == Profile::spike)  // one whole side of it
            return blade.tone < 0.3f || glm::dot(vec2(at) - middle, aside) * glm::dot(aside, lightward) < 0;
        const bool shaded_edge = glm::dot(vec2(at) - middle, lightward) < 0;
        const float contrast = blade.tone - blades[behind.owner].tone;
        if (hatched) return shaded_edge && contrast > 0.06f;
        return shaded_edge ? contrast > 0.04f || picked : contrast > 0.3f * paleness + 0.03f;
    };
    plate.draw(blade.pen, line, shows, 3);
    if (width > 0.5f * shortest_leaf && !is_disc(blade.profile)) plate.draw(Pen::foliage, midrib, unhidden);
}

// Parallel lines over all the leaves that are darker than a tone. Every other one sets in later.
void hatch(Plate& plate, std::span<const Blade> blades, vec2 way, vec2 tones) {
    constexpr float spacing = 2.1f;
    const vec2 size = plate.view().size, aside(-way.y, way.x);
    const float reach = glm::length(size) / 2;
    for (int row = 0; row * spacing < 2 * reach; ++row) {
        const vec2 through = size / 2.f + aside * (row * spacing - reach);
        const std::array line{Dot{{through - way * reach, 1}}, Dot{{through + way * reach, 1}}};
        plate.draw(
            Pen::foliage, line,
            [&](vec3 at) {
                const int owner = plate.seen().at(at).owner;
                return owner >= 0 && is_hatched(blades[owner], tones[row % 2]);
            },
            2.5f);
    }
}

}  // namespace

std::vector<Blade> blades_of(const Subject& subject, const Plate& plate, const Staging& staging,
                             const glsl::Animation& animation) {
    const Body& body = subject.body;
    std::vector<Blade> blades;
    const auto add = [&](const Blade& blade) { blades.push_back(facing_the_eye(blade, plate.view())); };
    for (const Spike& spike : body.spikes)
        add({spike.place, spike.direction * spike.size, left_of(spike.direction) * spike.radius, Profile::spike,
             body.kind, spike.direction, spike.sky,
             spike.colour.g > 1.15f * spike.colour.r ? Pen::foliage : Pen::wood});
    for (const Pivot& fruit : body.fruit) {
        const float radius = std::max(fruit.size, 2 / plate.pens_a_unit(fruit.place));
        if (radius < 4 * fruit.size)
            add({fruit.place, up * radius, left_of(up) * radius, Profile::fruit, body.kind, up, fruit.sky,
                 Pen::flowers});
    }
    if (subject.sprays.empty()) return blades;

    const Foliage& foliage = staging.kinds[body.kind].foliage;
    float spans = 0;
    for (const Spray& spray : subject.sprays) spans += spray.stalk.ball[1].w * plate.pens_a_unit(spray.stalk.ball[1]);
    const float leaf = foliage.shape == Foliage::Shape::needles ? 0.3f : spray_leaf_length(foliage);
    const float size = spans / static_cast<float>(subject.sprays.size()) * leaf / shortest_leaf;
    const SprayLeaves spray_leaves(foliage, size * size * (in_blossom(animation, body.kind) ? 0.35f : 1));
    std::vector<SprayLeaf> leaves;
    for (const Spray& spray : subject.sprays) {
        leaves.clear();
        spray_leaves.add(spray, animation, leaves);
        for (const SprayLeaf& one : leaves) {
            const bool flower = one.profile == Profile::blossom;
            const float fuller = size >= 1 ? 1 : flower ? 0.85f : 1.2f;  // leaves close their smallest gaps
            const float widened = std::clamp(2.4f / (glm::length(one.side) * plate.pens_a_unit(one.stalk)), 1.f, 2.5f);
            add({one.stalk, one.axis * fuller, one.side * (fuller * (flower ? 1 : widened)), one.profile, body.kind,
                 spray.outward, spray.light / 255.f, flower ? Pen::flowers : Pen::foliage});
        }
    }
    return blades;
}

void stand_foliage(Plate& plate, std::span<const Blade> blades, const Staging& staging) {
    const Outlines outlines(staging);
    for (int i = 0; i < std::ssize(blades); ++i) {
        const std::vector<vec3> corners = outlines.of(blades[i]);
        for (std::size_t k = 1; k < corners.size(); ++k)
            plate.stand(middle_of(blades[i]), corners[k - 1], corners[k], i);
    }
}

void draw_foliage(Plate& plate, std::vector<Blade> blades, const Staging& staging) {
    if (blades.empty()) return;
    std::vector<int> areas(blades.size());
    for (const DepthMap::Cell& cell : plate.seen().cells())
        if (cell.owner >= 0) ++areas[cell.owner];
    set_tones(blades, plate, areas);
    const Outlines outlines(staging);
    for (int i = 0; i < std::ssize(blades); ++i)
        if (areas[i] > 0) draw_blade(plate, blades[i], blades, outlines);
    hatch(plate, blades, glm::normalize(vec2(1, -0.8f)), {shade, shade});
    hatch(plate, blades, glm::normalize(vec2(1, 0.3f)), {0.26f, 0.17f});
    hatch(plate, blades, glm::normalize(vec2(0.25f, 1)), {0.09f, 0.03f});
}

}  // namespace sapwood::plot
