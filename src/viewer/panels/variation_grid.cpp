// A grid of nine variations of the tree, shown in place of the picture.
#include <fmt/ranges.h>

#include "scene/files/scene_file.hpp"
#include "scene/parameters/values.hpp"
#include "viewer/actions.hpp"
#include "viewer/labels.hpp"
#include "viewer/panels/panels.hpp"
#include "viewer/ui/probe.hpp"
#include "viewer/ui/widgets.hpp"

namespace sapwood {
namespace {

using theme::scaled;

constexpr int count = 9;

void breed(VariationGrid& variation_grid, const std::shared_ptr<const Scene>& parent) {
    const std::tuple wanted(parent, variation_grid.by_seed ? 0.f : static_cast<float>(variation_grid.stray),
                            variation_grid.round);
    if (std::exchange(variation_grid.made_for, wanted) == wanted) return;
    const std::size_t family = std::hash<std::string>()(write_scene(*parent, Comments::without));
    variation_grid.parent_key = std::to_string(family);
    variation_grid.variations.clear();
    variation_grid.keys.clear();
    for (int number = 0; number < count; ++number) {
        Variation& variation = variation_grid.variations.emplace_back(
            variation_of(*parent, std::get<float>(wanted), variation_grid.round * count + number));
        variation.scene = adopted(*parent, variation);
        variation_grid.keys.push_back(fmt::format("{} {}", family, fmt::join(variation.flags, " ")));
    }
}

// Such as "Wander 24, Sag 1.5".
std::string caption_of(const Variation& variation) {
    std::vector<std::string> changes;
    changes.reserve(variation.changed.size());
    for (const Address address : variation.changed)
        changes.push_back(label_of(*address.parameter) + " " +
                          describe_value(*address.parameter, get(variation.scene.settings, address)));
    return fmt::format("{}", fmt::join(changes, ", "));
}

// The size of a picture, if the rest of the panel is divided into these columns and rows.
vec2 tile_in(vec2 grid) {
    const vec2 gaps = to_glm(ImGui::GetStyle().ItemSpacing) * (grid - 1.f) + vec2(0, grid.y * scaled(22));
    return glm::max(glm::floor((to_glm(ImGui::GetContentRegionAvail()) - gaps) / grid), 8.f);
}

void draw_controls(App& app) {
    VariationGrid& variation_grid = app.variation_grid;
    const bool narrow = ImGui::GetContentRegionAvail().x < scaled(530);
    const auto draw_done = [&] {
        ImGui::SameLine();
        ImGui::SetCursorPosX(ImGui::GetWindowContentRegionMax().x - scaled(56));
        if (ui::button("close variations", "Done", "Back to the tree (G)", scaled(56), true))
            actions::toggle_variations(app);
    };
    if (ui::button("by seed", "By seed", "The same values, with different seeds", 0, variation_grid.by_seed))
        variation_grid.by_seed = true;
    ImGui::SameLine(0, scaled(3));
    if (ui::button("by values", "By values", "The same seed, with three values changed", 0, !variation_grid.by_seed))
        variation_grid.by_seed = false;
    narrow ? draw_done() : ImGui::SameLine();
    ImGui::SetNextItemWidth(narrow ? -scaled(86) - theme::icon_room() : scaled(160));
    if (ui::slider("stray", variation_grid.stray, {0.05, 1}, "stray")) variation_grid.by_seed = false;
    variation_grid.stray = std::clamp(variation_grid.stray, 0.01, 1.);
    ui::tooltip("How different they are from your tree");
    ImGui::SameLine();
    if (ui::button("nine more", fmt::format("{}  More", icon::shuffle), "Nine others", scaled(76)))
        ++variation_grid.round;
    ImGui::SameLine();
    if (ui::icon_button("undo", icon::undo, "Undo (Ctrl+Z)", app.document.can_undo())) actions::undo(app);
    if (!narrow) draw_done();
    ui::text(fmt::format("{} one to adopt it and breed nine more.", theme::touch() ? "Tap" : "Click"), theme::dim);
}

}  // namespace

void draw_variations(App& app) {
    ui::begin_panel("variations", layout_of(app).view);
    VariationGrid& variation_grid = app.variation_grid;
    breed(variation_grid, app.document.shared());
    const vec2 framebuffer_scale = to_glm(ImGui::GetIO().DisplayFramebufferScale);
    if (ImGui::GetContentRegionAvail().x > scaled(680) && ImGui::GetContentRegionAvail().y > scaled(420)) {
        const vec2 size = to_glm(scaled(112, 64));
        const auto parent = app.thumbnails.get(variation_grid.parent_key, size * framebuffer_scale,
                                               [scene = app.document.shared()] { return *scene; });
        if (ui::tile("parent", size, {parent.texture, "Your tree", true})) variation_grid.shown = false;
        ImGui::SameLine(0, scaled(14));
    }
    ImGui::BeginGroup();
    draw_controls(app);
    ImGui::EndGroup();
    const auto shorter_side = [](vec2 size) { return std::min(size.x, size.y); };
    const int columns = shorter_side(tile_in({5, 2})) > 1.3f * shorter_side(tile_in({3, 3})) ? 5 : 3;
    const vec2 tile = tile_in({columns, columns == 5 ? 2 : 3});
    for (int number = 0; number < count; ++number) {
        const Variation& variation = variation_grid.variations[number];
        const std::string name = fmt::format("variation {}", number + 1),
                          flags = fmt::format("{}", fmt::join(variation.flags, " "));
        const auto picture = app.thumbnails.get(variation_grid.keys[number], tile * framebuffer_scale,
                                                [scene = variation.scene] { return scene; });
        if (number % columns != 0) ImGui::SameLine();
        if (ui::tile(name, tile, {picture.texture, caption_of(variation)})) actions::adopt(app, variation);
        ui::tooltip(picture.failure.empty() ? caption_of(variation) : picture.failure,
                    theme::touch() ? "" : "On the command line: " + flags);
        probe::note("flags of " + name, flags);
    }
    ImGui::End();
}

}  // namespace sapwood
