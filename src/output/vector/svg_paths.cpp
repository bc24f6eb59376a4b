#include "output/vector/svg_paths.hpp"

#include <map>
#include <unordered_map>

#include <fmt/format.h>

#include "plant/foliage/leaf_shape.hpp"

namespace sapwood::svg {
namespace {

// Joins lines end to start, and returns the SVG path data of each chain.
std::vector<std::string> chains_of(std::span<const FlatShape> lines) {
    const auto place = [](vec2 at) { return std::bit_cast<std::uint64_t>(at); };
    std::unordered_multimap<std::uint64_t, int> starts;
    for (int i = 0; i < std::ssize(lines); ++i)
        if (lines[i].a != lines[i].b) starts.emplace(place(lines[i].a), i);
    std::vector<int> next(lines.size(), -1);
    std::vector<bool> follows(lines.size());
    for (int i = 0; i < std::ssize(lines); ++i) {
        const auto found = starts.find(place(lines[i].b));
        if (found == starts.end() || lines[i].a == lines[i].b) continue;
        follows[next[i] = found->second] = true;
        starts.erase(found);
    }
    std::vector<std::string> chains;
    std::vector<bool> drawn(lines.size());
    for (const bool closed_rings : {false, true}) {  // a fractal's lines can form a closed loop
        for (int first = 0; first < std::ssize(lines); ++first) {
            if (drawn[first] || (follows[first] && !closed_rings)) continue;
            std::string& chain = chains.emplace_back("M" + point(lines[first].a));
            for (int i = first; i >= 0 && !drawn[i]; i = next[i]) {
                chain += " " + point(lines[i].b);
                drawn[i] = true;
            }
        }
    }
    return chains;
}

std::vector<vec2> corners_of(const FlatShape& leaf, const Frame& frame) {
    const bool fine = leaf.radii.x > 2.5f;
    if (frame.state.look.traits().solid && profile_of(leaf) != Profile::blossom && fine)
        return LeafShape(frame.state.kinds[leaf.kind].foliage).outline(fine);
    return stroke_outline(profile_of(leaf), fine);
}

// Every outline has the same winding, so that overlaps within a path are filled under the non-zero rule.
std::string outline_of(const FlatShape& line, const Frame& frame) {
    const vec2 axis = line.b - line.a;
    const vec2 along = axis == vec2(0) ? vec2(1, 0) : glm::normalize(axis), across(-along.y, along.x);
    if (is_round(profile_of(line))) {
        const auto end = [&](vec2 centre, vec2 side, float radius, vec2 mitre) {
            const std::string turn = mitre == vec2(0) ? fmt::format("A{0:.2f} {0:.2f} 0 0 0 ", radius) : " ";
            if (mitre != vec2(0)) {  // shapes that only touch would show a hairline between them
                if (line.colour.a == 255) centre += vec2(side.y, -side.x) * 0.7f;
                side = glm::dot(mitre, side) < 0 ? -mitre : mitre;
            }
            return point(centre + side * radius) + turn + point(centre - side * radius);
        };
        return "M" + end(line.b, across, line.radii.y, line.mitre_b) + "L" +
               end(line.a, -across, line.radii.x, line.mitre_a) + "Z";
    }
    std::string data;
    for (const vec2 corner : corners_of(line, frame)) {
        const vec2 offset = profile_of(line) == Profile::blossom ? along * (corner.y * line.radii.x) : axis * corner.y;
        data += (data.empty() ? "M" : " ") + point(line.a + offset + across * (corner.x * line.radii.x));
    }
    return data + "Z";
}

// Foliage and lit wood are quantised to 52 levels per channel, so that more shapes share a style.
Colour flat_colour(const FlatShape& line, const Look& look) {
    const bool wood = is_wood(profile_of(line));
    vec3 colour = rgb(line.colour);
    if (wood && look.traits().outlined) colour = glm::mix(colour, rgb(look.ink), 0.6f);  // for its hatching
    if (!wood || look.traits().lit) colour = glm::round(colour * 51.f) / 51.f;
    return pack(colour, static_cast<float>(line.colour.a) / 255 * (profile_of(line) == Profile::needles ? 0.65f : 1));
}

struct Bucket {
    std::string style;
    std::vector<FlatShape> lines;
    std::vector<std::string> shapes;
};

}  // namespace

std::string hex_of(Colour colour) { return fmt::format("#{:02x}{:02x}{:02x}", colour.r, colour.g, colour.b); }
std::string point(vec2 at) { return fmt::format("{:.2f} {:.2f}", at.x, at.y); }

std::string painted(std::span<const FlatShape> lines, const Frame& frame) {
    const Look& look = frame.state.look;
    std::vector<Bucket> buckets;  // in order of first use
    std::map<std::pair<std::uint32_t, int>, std::size_t> by_style;
    for (const FlatShape& line : lines) {
        const float width = line.radii.x + line.radii.y;
        if (width < 1e-3f) continue;
        const bool even =
            std::abs(line.radii.x - line.radii.y) < 0.25f && (width < 4 || line.mitre_a == vec2(0)) && width < 12;
        const bool is_line = profile_of(line) == Profile::needles || (is_round(profile_of(line)) && even);
        const int gauge =
            is_line ? static_cast<int>(std::lround(12 * std::log2(width))) : std::numeric_limits<int>::max();
        const Colour colour = flat_colour(line, look);
        const auto [found, is_new] =
            by_style.try_emplace({std::bit_cast<std::uint32_t>(colour), gauge}, buckets.size());
        if (is_new) {
            std::string style =
                is_line ? fmt::format(R"(stroke="{}" stroke-width="{:.3f}")", hex_of(colour), std::exp2(gauge / 12.))
                        : fmt::format(R"(fill="{}")", hex_of(colour));
            if (!is_line && look.traits().outlined)
                style += fmt::format(R"( stroke="{}" stroke-width="{:.2f}")", hex_of(look.ink), frame.pen_width());
            if (colour.a < 255)
                style += fmt::format(R"( {}-opacity="{:.3f}")", is_line ? "stroke" : "fill", colour.a / 255.);
            buckets.push_back({style});
        }
        if (is_line)
            buckets[found->second].lines.push_back(line);
        else
            buckets[found->second].shapes.push_back(outline_of(line, frame));
    }

    constexpr std::size_t longest_path = 100'000;  // bytes; XML parsers refuse huge attributes
    std::string text;
    for (Bucket& bucket : buckets) {
        if (!bucket.lines.empty()) bucket.shapes = chains_of(bucket.lines);
        for (auto piece = bucket.shapes.begin(); piece != bucket.shapes.end();) {
            std::string data;
            while (piece != bucket.shapes.end() && data.size() < longest_path) data += *piece++;
            text += fmt::format("<path {} d=\"{}\"/>\n", bucket.style, data);
        }
    }
    return text;
}

}  // namespace sapwood::svg
