#include "view/explain/cards.hpp"

#include "base/numbers.hpp"
#include "view/overlay/lettering.hpp"

namespace sapwood {
namespace {

constexpr Colour bright = bright_text, dim = dim_text, formula_colour = hex(0xffdf8a);
constexpr float card_margin = 8, padding = 9, letters = 16, column_width = 246;  // in overlay units

// There the legend runs across the top, and not down the side.
bool is_narrow(Area area) { return area.size.x < 1.25f * area.size.y; }

// Its name stands between its two ends.
void add_scale(Overlay& overlay, const Legend::Scale& scale, vec2 corner, float width, float unit) {
    constexpr int bands = 48;
    const float top = std::round(corner.y + unit);
    for (int band = 0; band < bands; ++band) {
        const float share = static_cast<float>(band) / bands;
        overlay.box({corner.x + width * share, top},
                    {corner.x + width * (share + 1.f / bands), top + std::round(6 * unit)}, 0,
                    colour_on(scale.ramp, share));
    }
    for (float place = 0; const std::string& words : {scale.least, scale.words, scale.most}) {
        Overlay::Label& label = overlay.labels.emplace_back(Overlay::Label{words, {0, top + 8 * unit}, 15 * unit, dim});
        label.corner.x = corner.x + (width - width_of(label)) * place;
        place += 0.5f;
    }
}

void add_entry(Overlay& overlay, const Legend::Entry& entry, vec2 corner, float unit) {
    const vec2 centre = corner + vec2(8, 8.5f) * unit, half(8 * unit, 0);
    if (entry.sign == Legend::Sign::dot) overlay.dot(centre, 3.5f * unit, entry.colour);
    if (entry.sign == Legend::Sign::ring) overlay.ring(centre, 6 * unit, 2 * unit, entry.colour);
    if (entry.sign == Legend::Sign::arrow) overlay.arrow(centre - half, centre + half, 2 * unit, entry.colour);
    overlay.labels.push_back({entry.words, corner + vec2(22 * unit, 0), letters * unit, bright});
}

}  // namespace

Colour colour_on(const Ramp& ramp, float share) {
    const float place = 2 * saturate(share);
    return pack(place < 1 ? glm::mix(rgb(ramp[0]), rgb(ramp[1]), place)
                          : glm::mix(rgb(ramp[1]), rgb(ramp[2]), place - 1));
}

float overlay_unit(Area area) {
    return (is_narrow(area) ? std::min(area.size.x / 28, area.size.y / 22)
                            : std::min(area.size.x / 40, area.size.y / 22.5f)) /
           letters;
}

Area clear_of_legend(Area area) {
    const vec2 taken = overlay_unit(area) * (is_narrow(area) ? vec2(0, 130) : vec2(card_margin + column_width, 0));
    return {area.corner + taken, area.size - taken};
}

Area add_legend(Overlay& overlay, const Legend& legend, Area area) {
    const float unit = overlay_unit(area), row = 19 * unit;
    const bool narrow = is_narrow(area);
    const float width = (narrow ? area.size.x - 2 * card_margin * unit : column_width * unit) - 2 * padding * unit;
    const vec2 corner = area.corner + card_margin * unit;
    const auto below_the_card = std::ssize(overlay.shapes);
    const float left = corner.x + padding * unit;
    vec2 pen(left, corner.y + 0.7f * padding * unit);
    const auto write = [&](const std::string& words, Colour colour, bool bold) {
        for (const Overlay::Label& line : wrapped({words, pen, letters * unit, colour, bold}, width)) {
            overlay.labels.push_back(line);
            pen.y = line.corner.y + row + 2 * unit;
        }
    };
    if (!narrow) write(legend.title, bright, true);
    write(legend.rule, narrow ? bright : dim, false);
    write(legend.formula, formula_colour, false);
    if (legend.scale) {
        add_scale(overlay, *legend.scale, pen, width, unit);
        pen.y += 29 * unit;
    }
    for (const Legend::Entry& entry : legend.entries) {
        const float needed = width_of({entry.words, {}, letters * unit}) + 22 * unit;
        if (pen.x > left && (!narrow || pen.x + needed > left + width)) pen = {left, pen.y + row};
        add_entry(overlay, entry, pen, unit);
        pen.x += needed + 10 * unit;
    }
    const vec2 end(left + width + padding * unit, pen.y + (legend.entries.empty() ? 0 : row) + 4 * unit);
    overlay.box(corner, end, 8 * unit, card_colour);
    std::rotate(overlay.shapes.begin() + below_the_card, overlay.shapes.end() - 1, overlay.shapes.end());

    const float bottom = area.corner.y + area.size.y - card_margin * unit,
                across = narrow ? 0.42f * width : end.x - corner.x;
    const float top = std::max(end.y + card_margin * unit, bottom - across);
    return {{corner.x, top}, {across, std::max(bottom - top, 0.f)}};
}

void add_plot(Overlay& overlay, const ExplainInput& input, Area room) {
    const float unit = overlay_unit(input.area);
    const vec2 size(column_width * unit, std::min(room.size.y, 112 * unit));
    if (size.y < 70 * unit) return;
    const vec2 corner(room.corner.x, room.corner.y + room.size.y - size.y);
    const vec2 origin = corner + vec2(padding * unit, size.y - 22 * unit);
    const vec2 extent(size.x - 2 * padding * unit, 50 * unit - size.y);
    std::vector<Census> history = input.stand.history;
    history.back() = census_of(input.stand);  // a cut may have been made since
    const int life = std::max(1, input.stand.step + input.state.steps_left);
    const vec2 most(life, std::max(1, std::ranges::max(history, {}, &Census::segments).segments));
    overlay.box(corner, corner + size, 8 * unit, card_colour);
    overlay.line(origin, origin + vec2(extent.x, 0), unit, hex(0x566070));
    vec2 pen = corner + vec2(padding, 6) * unit;
    const auto add_curve = [&](int Census::*count, Colour colour, const char* name) {
        const auto point = [&](std::size_t step) { return origin + extent * vec2(step, history[step].*count) / most; };
        for (std::size_t step = 1; step < history.size(); ++step)
            overlay.line(point(step - 1), point(step), 2 * unit, colour);
        overlay.labels.push_back({with_thousands(history.back().*count) + name, pen, 15 * unit, colour});
        pen.x += width_of(overlay.labels.back()) + 10 * unit;
    };
    add_curve(&Census::segments, hex(0x7cc4f4), " segments");
    add_curve(&Census::tips, hex(0xf0c890), " tips");
    const std::string now = input.state.endless
                                ? fmt::format("year {}", input.stand.step / input.conditions.steps_per_year)
                                : fmt::format("step {} of {}", input.stand.step, life);
    overlay.labels.push_back({now, origin + vec2(0, 3 * unit), 15 * unit, dim});
}

}  // namespace sapwood
