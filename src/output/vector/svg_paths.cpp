#include "output/vector/svg_paths.hpp"

#include <map>
#include <unordered_map>

#include <fmt/format.h>

#include "base/geometry.hpp"

namespace sapwood::svg {
namespace {

// Joins marks end to start, and gives the path data of each chain.
std::vector<std::string> chains_of(std::span<const Mark> marks) {
    const auto place = [](vec2 at) { return std::bit_cast<std::uint64_t>(at); };
    std::unordered_multimap<std::uint64_t, int> starts;
    for (int i = 0; i < std::ssize(marks); ++i)
        if (marks[i].a != marks[i].b) starts.emplace(place(marks[i].a), i);
    std::vector<int> next(marks.size(), -1);
    std::vector<bool> follows(marks.size());
    for (int i = 0; i < std::ssize(marks); ++i) {
        const auto found = starts.find(place(marks[i].b));
        if (found == starts.end() || marks[i].a == marks[i].b) continue;
        follows[next[i] = found->second] = true;
        starts.erase(found);
    }
    std::vector<std::string> chains;
    std::vector<bool> drawn(marks.size());
    for (const bool closed_rings : {false, true}) {  // a fractal can bite its own tail
        for (int first = 0; first < std::ssize(marks); ++first) {
            if (drawn[first] || (follows[first] && !closed_rings)) continue;
            std::string& chain = chains.emplace_back("M" + point(marks[first].a));
            for (int i = first; i >= 0 && !drawn[i]; i = next[i]) {
                chain += " " + point(marks[i].b);
                drawn[i] = true;
            }
        }
    }
    return chains;
}

// Every outline runs the same way round, so that overlapping ones in a path add up.
std::string outline_of(const Mark& mark) {
    const vec2 axis = mark.b - mark.a;
    const vec2 along = axis == vec2(0) ? vec2(1, 0) : glm::normalize(axis), across(-along.y, along.x);
    if (mark.profile == Profile::round) {
        const auto end = [&](vec2 centre, vec2 side, float radius, Mark::Mitre mitre) {
            const std::string turn = mitre.round() ? fmt::format("A{0:.2f} {0:.2f} 0 0 0 ", radius) : " ";
            if (!mitre.round()) {  // shapes that only touch would show a hairline between them
                const vec2 line = vec2(mitre.x, mitre.y) / Mark::Mitre::unit;
                if (mark.colour_a.a == 255) centre += vec2(side.y, -side.x) * 0.7f;
                side = glm::dot(line, side) < 0 ? -line : line;
            }
            return point(centre + side * radius) + turn + point(centre - side * radius);
        };
        return "M" + end(mark.b, across, mark.radius_b, mark.mitre_b) + "L" +
               end(mark.a, -across, mark.radius_a, mark.mitre_a) + "Z";
    }
    std::string data;
    for (const vec2 corner : silhouette(mark.profile, mark.radius_a > 2)) {
        const vec2 offset = mark.profile == Profile::blossom ? along * (corner.x * mark.radius_a) : axis * corner.x;
        data += (data.empty() ? "M" : " ") + point(mark.a + offset + across * (corner.y * mark.radius_a));
    }
    return data + "Z";
}

// The shader's colour, averaged over the mark and rounded so that many marks share a style.
Colour flat_colour(const Mark& mark, const Picture& picture, Finish finish) {
    vec3 colour = (rgb(mark.colour_a) + rgb(mark.colour_b)) / 2.f;
    if (mark.part == Part::wood && mark.profile == Profile::round && finish != Finish::plain) {
        const float sun =
            static_cast<float>(mark.sun_a + mark.sun_b) / 510 * (0.25f + 0.6f * saturate(picture.toward_sun.z));
        colour = finish == Finish::lit ? colour * (0.72f + 0.85f * sun * picture.sunlight)
                                       : glm::mix(colour, picture.ink, 0.6f);
    }
    if (mark.part != Part::wood || finish == Finish::lit) colour = glm::round(colour * 51.f) / 51.f;
    return pack(colour, static_cast<float>(mark.colour_b.a) / 255 * (mark.profile == Profile::needles ? 0.65f : 1));
}

struct Bucket {
    std::string style;
    std::vector<Mark> lines;
    std::vector<std::string> shapes;
};

}  // namespace

std::string hex_of(Colour colour) { return fmt::format("#{:02x}{:02x}{:02x}", colour.r, colour.g, colour.b); }
std::string point(vec2 at) { return fmt::format("{:.2f} {:.2f}", at.x, at.y); }

std::string painted(std::span<const Mark> marks, const Picture& picture, Finish finish) {
    std::vector<Bucket> buckets;  // in the order of their first marks
    std::map<std::pair<std::uint32_t, int>, std::size_t> by_style;
    for (const Mark& mark : marks) {
        const float width = mark.radius_a + mark.radius_b;
        if (width < 1e-3f) continue;
        const bool even =
            std::abs(mark.radius_a - mark.radius_b) < 0.25f && (width < 4 || mark.mitre_a.round()) && width < 12;
        const bool is_line = mark.profile == Profile::needles || (mark.profile == Profile::round && even);
        const int gauge =
            is_line ? static_cast<int>(std::lround(12 * std::log2(width))) : std::numeric_limits<int>::max();
        const Colour colour = flat_colour(mark, picture, finish);
        const auto [found, is_new] =
            by_style.try_emplace({std::bit_cast<std::uint32_t>(colour), gauge}, buckets.size());
        if (is_new) {
            std::string style =
                is_line ? fmt::format(R"(stroke="{}" stroke-width="{:.3f}")", hex_of(colour), std::exp2(gauge / 12.))
                        : fmt::format(R"(fill="{}")", hex_of(colour));
            if (!is_line && finish == Finish::inked)
                style += fmt::format(R"( stroke="{}" stroke-width="{:.2f}")", hex_of(pack(picture.ink)),
                                     picture.pen_width());
            if (colour.a < 255)
                style += fmt::format(R"( {}-opacity="{:.3f}")", is_line ? "stroke" : "fill", colour.a / 255.);
            buckets.push_back({style});
        }
        if (is_line)
            buckets[found->second].lines.push_back(mark);
        else
            buckets[found->second].shapes.push_back(outline_of(mark));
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

std::string centre_lines(std::span<const Mark> marks) {
    std::vector<Mark> wood, others;
    for (const Mark& mark : marks) (mark.part == Part::wood ? wood : others).push_back(mark);
    std::string text;
    for (const std::string& chain : chains_of(wood)) text += fmt::format("<path d=\"{}\"/>\n", chain);
    for (const Mark& mark : others) {
        const bool is_line = mark.profile == Profile::round || mark.profile == Profile::needles;
        text +=
            fmt::format("<path d=\"{}\"/>\n", is_line ? "M" + point(mark.a) + " " + point(mark.b) : outline_of(mark));
    }
    return text;
}

}  // namespace sapwood::svg
