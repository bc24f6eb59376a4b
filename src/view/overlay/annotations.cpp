#include "view/overlay/annotations.hpp"

#include <fmt/format.h>

#include "view/overlay/lettering.hpp"

namespace sapwood {
namespace {

constexpr Colour plate{14, 18, 16, 190}, lettering = hex(0xffffff);

float letter_height(Area area) { return std::max(13.f, std::max(area.size.x, area.size.y) / 30); }

// `pivot` is the point of the plate that is put at `place`, from (0, 0) at its top left to (1, 1).
void add_plate(Overlay& overlay, Overlay::Label label, vec2 place, vec2 pivot) {
    const vec2 margin = vec2(0.45f, 0.2f) * label.height, size = vec2(width_of(label), label.height) + 2.f * margin;
    const vec2 corner = place - size * pivot;
    overlay.box(corner, corner + size, 0.3f * label.height, plate);
    label.corner = corner + margin;
    overlay.labels.push_back(std::move(label));
}

// The least of 1, 2 and 5 times a power of ten that is no less.
double round_step(double least) {
    const double power = std::pow(10., std::floor(std::log10(least)));
    return power * (least <= power ? 1 : least <= 2 * power ? 2 : least <= 5 * power ? 5 : 10);
}

}  // namespace

void add_ruler(Overlay& overlay, const View& view, const SceneState& state, bool in_metres) {
    const Area& area = view.subject;
    const float text_size = std::max(12.f, area.size.y / 36), column = area.corner.x + area.size.x - 0.8f * text_size;
    const double per_unit = in_metres ? state.land.unit : 1;
    const double step = round_step(3 * text_size * per_unit / view.scale);
    const auto row_of = [&](double height) { return view.pixel(up * static_cast<float>(height / per_unit)).y; };
    const auto stroke = [&](vec2 a, vec2 b) {
        overlay.line(a, b, 0.28f * text_size, plate);
        overlay.line(a, b, 0.1f * text_size, lettering);
    };
    const float top = area.corner.y, bottom = area.corner.y + area.size.y;
    if (row_of(0) <= top) return;
    stroke({column, std::min(row_of(0), bottom)}, {column, top});
    // Marks crowd toward the top of a tilted view, and stop where they would touch.
    const double first = std::max(std::ceil((row_of(0) - bottom) / view.scale * per_unit / step), 0.);
    for (int mark = 0; mark < 40; ++mark) {
        const double height = (first + mark) * step;
        const float row = row_of(height);
        if (row < top + 0.7f * text_size || row_of(height - step) - row < 1.5f * text_size) break;
        stroke({column - 0.6f * text_size, row}, {column, row});
        add_plate(overlay, {fmt::format("{:g}{}", height, in_metres ? " m" : ""), {}, text_size, lettering},
                  {column - 0.9f * text_size, std::min(row, bottom - 0.7f * text_size)}, {1, 0.5f});
    }
}

void add_title(Overlay& overlay, Area area, std::string_view words) {
    Overlay::Label label{std::string(words), {}, letter_height(area), lettering, true};
    label.height *= std::min(area.size.x / (width_of(label) + 2 * label.height), 1.f);
    const bool at_the_top = overlay.wash.a == 0;  // or Explain's legend is there
    const float row = at_the_top ? 0.4f * label.height : area.size.y - 1.8f * label.height;
    add_plate(overlay, label, {area.centre().x, area.corner.y + row}, {0.5f, 0});
}

void add_caption(Overlay& overlay, Area area, std::string_view words) {
    const float height = std::max(11.f, std::min(area.size.x, area.size.y) / 22);
    add_plate(overlay, {std::string(words), {}, height, lettering, true},
              area.corner + vec2(0.6f * height, area.size.y - 0.6f * height), {0, 1});
}

void add_divider(Overlay& overlay, Area first, bool stacked) {
    const vec2 from = stacked ? vec2(0, first.size.y) : vec2(first.size.x, 0);
    overlay.box(from, first.size + (stacked ? vec2(0, 2) : vec2(2, 0)), 0, hex(0x181d1b));
}

}  // namespace sapwood
