#include "view/explain/sections.hpp"

#include <utility>

#include <fmt/ranges.h>

#include "base/numbers.hpp"

namespace sapwood {
namespace {

constexpr Colour sapwood_colour = hex(0xf0d9a8), heartwood = hex(0xd2a468), late_wood = hex(0x6b4420),
                 bark = hex(0x54402e);

// The thickest first.
std::vector<int> children_of(const Tree& tree, int i) {
    std::vector<int> children;
    for (int child = i + 1; child < tree.count(); ++child)
        if (tree.parent[child] == i && tree.alive(child)) children.push_back(child);
    std::ranges::stable_sort(children, std::greater(), [&](int child) { return tree.thickness[child]; });
    return children;
}

}  // namespace

int heaviest_limb(const Tree& tree) {
    std::vector<int> heaviest_child(tree.count());
    for (int i = 1; i < tree.count(); ++i)
        if (int& most = heaviest_child[tree.parent[i]]; most == 0 || tree.size[i] > tree.size[most]) most = i;
    int best = 0;
    for (int i = 1; i < tree.count(); ++i)
        if (heaviest_child[tree.parent[i]] != i && tree.size[i] > (best == 0 ? 0 : tree.size[best])) best = i;
    return best;
}

int fork_near(const Tree& tree, int i) {
    constexpr float least_share = 0.35f;                     // of the thicker child's thickness
    std::vector<std::array<int, 2>> thickest(tree.count());  // by segment: two children, or 0
    for (int child = 1; child < tree.count(); ++child) {
        if (!tree.alive(child)) continue;
        auto& [first, second] = thickest[tree.parent[child]];
        if (second == 0 || tree.thickness[child] > tree.thickness[second]) second = child;
        if (first == 0 || tree.thickness[second] > tree.thickness[first]) std::swap(first, second);
    }
    const auto forks = [&](int at) {
        return thickest[at][1] > 0 && tree.thickness[thickest[at][1]] > least_share * tree.thickness[thickest[at][0]];
    };
    for (int below = i; below > 0; below = tree.parent[below])
        if (const int at = tree.parent[below]; forks(at) || thickest[at][0] != below) return at;
    for (int above = i; thickest[above][0] > 0; above = thickest[above][0])
        if (forks(above)) return above;
    return -1;
}

std::string describe_sections(const Tree& tree, int fork, float metres_per_unit) {
    const float scale = metres_per_unit > 0 ? 100 * metres_per_unit : 1;
    const auto section = [&](int i) { return pi / 4 * scale * scale * tree.thickness[i] * tree.thickness[i]; };
    const auto number = [](float area) {
        return area < 100 ? fmt::format("{:.{}g}", area, area < 10 ? 2 : 3) : with_thousands(std::llround(area));
    };
    std::vector<std::string> parts;
    float sum = 0;
    for (const int child : children_of(tree, fork)) {
        sum += section(child);
        parts.push_back(number(section(child)));
    }
    return fmt::format("{} = {}{} above the fork; {} below", fmt::join(parts, " + "), number(sum),
                       metres_per_unit > 0 ? " cm²" : "", number(section(fork)));
}

// The branches' sections stand in a row, above that of the wood that bears them.
vec2 add_fork_sections(Overlay& overlay, const Tree& tree, int fork, Area room) {
    constexpr float gap = 0.12f;  // of the bearer's thickness
    const std::vector<int> children = children_of(tree, fork);
    const float below = tree.thickness[fork], above = tree.thickness[children[0]];
    float row = -gap * below;
    for (const int child : children) row += tree.thickness[child] + gap * below;
    const float scale = std::min(room.size.x / std::max(row, below), room.size.y / (above + (1 + gap) * below));
    const vec2 bearer(room.centre().x, room.corner.y + room.size.y - scale * below / 2);
    const auto section = [&](vec2 centre, float thickness, Colour colour) {
        overlay.dot(centre, scale * thickness / 2, bark);
        overlay.dot(centre, 0.92f * scale * thickness / 2, colour);
    };
    vec2 pen(bearer.x - scale * row / 2, bearer.y - scale * ((0.5f + gap) * below + above / 2));
    for (const int child : children) {
        const vec2 centre = pen + vec2(scale * tree.thickness[child] / 2, 0);
        overlay.line(bearer, centre, 0.04f * scale * below, dim_text);
        section(centre, tree.thickness[child], sapwood_colour);
        pen.x += scale * (tree.thickness[child] + gap * below);
    }
    section(bearer, below, heartwood);
    return bearer + vec2(scale * below / 2, 0);
}

vec2 add_rings(Overlay& overlay, std::span<const float> radii, Area room) {
    constexpr int sapwood_years = 20;
    constexpr float wood_share = 0.94f, late_share = 0.3f;  // of the section, and of a ring
    const float outer = std::min(room.size.x, room.size.y) / 2, scale = wood_share * outer / (radii.back() + 1e-20f);
    const vec2 centre = room.centre();
    overlay.dot(centre, outer, bark);
    overlay.dot(centre, wood_share * outer, sapwood_colour);
    if (std::ssize(radii) > sapwood_years)
        overlay.dot(centre, scale * radii[radii.size() - 1 - sapwood_years], heartwood);
    for (float inner = 0; const float radius : radii) {
        // Late wood is a line of much the same width in any year, so lean years show as a dark band.
        const float width = scale * (radius - std::exchange(inner, radius));
        overlay.ring(centre, scale * radius, std::clamp(late_share * outer / 60, 0.f, 0.7f * width + 0.1f), late_wood);
    }
    return centre + vec2(outer, 0);
}

}  // namespace sapwood
