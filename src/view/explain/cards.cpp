#include "view/explain/cards.hpp"

#include "base/numbers.hpp"
#include "view/overlay/lettering.hpp"

namespace sapwood {
namespace {

constexpr Colour card_colour{10, 14, 22, 205}, bright = hex(0xeef2f6), dim = hex(0xa9b4c2);
constexpr float card_margin = 14, padding = 12, letters = 16;  // in overlay units

void add_scale(Overlay& overlay, const Legend::Scale& scale, vec2 corner, float width, float unit) {
    constexpr int bands = 48;
    overlay.labels.push_back({scale.words, corner, letters * unit, bright});
    const float top = std::round(corner.y + 21 * unit);
    for (int band = 0; band < bands; ++band) {
        const float share = static_cast<float>(band) / bands;
        overlay.box({corner.x + width * share, top},
                    {corner.x + width * (share + 1.f / bands), top + std::round(7 * unit)}, 0,
                    colour_on(scale.ramp, share));
    }
    overlay.labels.push_back({scale.least, {corner.x, top + 10 * unit}, 14 * unit, dim});
    Overlay::Label& most =
        overlay.labels.emplace_back(Overlay::Label{scale.most, {0, top + 10 * unit}, 14 * unit, dim});
    most.corner.x = corner.x + width - width_of(most);
}

void add_entry(Overlay& overlay, const Legend::Entry& entry, vec2 corner, float unit) {
    const vec2 centre = corner + vec2(8, 8.5f) * unit, half(8 * unit, 0);
    if (entry.sign == Legend::Sign::dot) overlay.dot(centre, 3.5f * unit, entry.colour);
    if (entry.sign == Legend::Sign::ring) overlay.ring(centre, 6 * unit, 2 * unit, entry.colour);
    if (entry.sign == Legend::Sign::arrow) overlay.arrow(centre - half, centre + half, 2 * unit, entry.colour);
    overlay.labels.push_back({entry.words, corner + vec2(24 * unit, 0), letters * unit, bright});
}

}  // namespace

Colour colour_on(const Ramp& ramp, float share) {
    const float place = 2 * saturate(share);
    return pack(place < 1 ? glm::mix(rgb(ramp[0]), rgb(ramp[1]), place)
                          : glm::mix(rgb(ramp[1]), rgb(ramp[2]), place - 1));
}

float overlay_unit(const View& view) {
    const vec2 size = view.subject.size;
    return std::max(std::min(size.x / 1000, size.y / 640), std::min({0.72f, size.x / 500, size.y / 380}));
}

void add_legend(Overlay& overlay, const Legend& legend, const View& view) {
    const float unit = overlay_unit(view), width = (legend_right - card_margin - 2 * padding) * unit;
    const vec2 corner = view.subject.corner + card_margin * unit;
    const auto below_the_card = std::ssize(overlay.shapes);
    vec2 pen = corner + padding * unit;
    overlay.labels.push_back({legend.title, pen, 20 * unit, bright, true});
    pen.y += 26 * unit;
    for (const Overlay::Label& line : wrapped({legend.rule, pen, letters * unit, dim}, width)) {
        overlay.labels.push_back(line);
        pen.y = line.corner.y + 25 * unit;
    }
    if (legend.scale) {
        add_scale(overlay, *legend.scale, pen, width, unit);
        pen.y += 52 * unit;
    }
    for (const Legend::Entry& entry : legend.entries) {
        add_entry(overlay, entry, pen, unit);
        pen.y += 21 * unit;
    }
    overlay.box(corner, {pen.x + width + padding * unit, pen.y + 6 * unit}, 8 * unit, card_colour);
    std::rotate(overlay.shapes.begin() + below_the_card, overlay.shapes.end() - 1, overlay.shapes.end());
}

void add_plot(Overlay& overlay, const ExplainInput& input) {
    const float unit = overlay_unit(input.view);
    const Area& area = input.view.subject;
    const vec2 size = vec2(246, 112) * unit,
               corner(area.corner.x + card_margin * unit, area.corner.y + area.size.y - card_margin * unit - size.y);
    const vec2 origin = corner + vec2(padding, 88) * unit, extent = vec2(222, -54) * unit;
    std::vector<Census> history = input.stand.history;
    history.back() = census_of(input.stand);  // a cut may have been made since
    const int life = std::max(1, input.stand.step + input.state.steps_left);
    const vec2 most(life, std::max(1, std::ranges::max(history, {}, &Census::segments).segments));
    overlay.box(corner, corner + size, 8 * unit, card_colour);
    overlay.line(origin, origin + vec2(extent.x, 0), unit, hex(0x566070));
    vec2 pen = corner + vec2(padding, 9) * unit;
    const auto add_curve = [&](int Census::*count, Colour colour, const char* name) {
        const auto point = [&](std::size_t step) { return origin + extent * vec2(step, history[step].*count) / most; };
        for (std::size_t step = 1; step < history.size(); ++step)
            overlay.line(point(step - 1), point(step), 2 * unit, colour);
        overlay.labels.push_back({with_thousands(history.back().*count) + name, pen, 15 * unit, colour});
        pen.x += width_of(overlay.labels.back()) + 10 * unit;
    };
    add_curve(&Census::segments, hex(0x7cc4f4), " segments");
    add_curve(&Census::tips, hex(0xf0c890), " tips");
    overlay.labels.push_back(
        {fmt::format("step {} of {}", input.stand.step, life), origin + vec2(0, 4 * unit), 14 * unit, dim});
}

}  // namespace sapwood
