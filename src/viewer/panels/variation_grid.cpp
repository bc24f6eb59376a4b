// A grid of nine variations of the tree, shown in place of the picture.
#include <fmt/ranges.h>

#include "scene/files/scene_file.hpp"
#include "viewer/actions.hpp"
#include "viewer/panels/panels.hpp"
#include "viewer/ui/probe.hpp"
#include "viewer/ui/widgets.hpp"

namespace sapwood {
namespace {

using theme::scaled;

constexpr int side = 3, count = side * side;

void breed(VariationGrid& variation_grid, const std::shared_ptr<const Scene>& parent) {
    const std::tuple wanted(parent, variation_grid.by_seed ? 0.f : static_cast<float>(variation_grid.stray),
                            variation_grid.round);
    if (std::exchange(variation_grid.made_for, wanted) == wanted) return;
    const std::size_t family = std::hash<std::string>()(write_scene(*parent, Comments::without));
    variation_grid.parent_key = std::to_string(family);
    variation_grid.variations.clear();
    variation_grid.keys.clear();
    for (int number = 0; number < count; ++number) {
        variation_grid.variations.push_back(
            variation_of(*parent, std::get<float>(wanted), variation_grid.round * count + number));
        variation_grid.keys.push_back(
            fmt::format("{} {}", family, fmt::join(variation_grid.variations.back().flags, " ")));
    }
}

// "--set shoots.wander=24" as "wander 24".
std::string caption_of(const Variation& variation) {
    std::string caption;
    for (const std::string& flag : variation.flags) {
        std::string words = flag.substr(flag.starts_with("--seed") ? 2 : flag.rfind('.', flag.find('=')) + 1);
        std::ranges::replace_if(
            words, [](char letter) { return letter == '=' || letter == '_'; }, ' ');
        caption += (caption.empty() ? "" : ", ") + words;
    }
    return caption;
}

void draw_controls(App& app) {
    VariationGrid& variation_grid = app.variation_grid;
    const bool narrow = ImGui::GetContentRegionAvail().x < scaled(470);
    if (ui::button("by seed", "By seed", "The same values, with different seeds", 0, variation_grid.by_seed))
        variation_grid.by_seed = true;
    ImGui::SameLine(0, scaled(3));
    if (ui::button("by values", "By values", "The same seed, with three values changed", 0, !variation_grid.by_seed))
        variation_grid.by_seed = false;
    const auto draw_dial = [&](float width) {
        ImGui::SetNextItemWidth(width);
        if (ui::slider("stray", variation_grid.stray, {0.05, 1}, "stray")) variation_grid.by_seed = false;
        variation_grid.stray = std::clamp(variation_grid.stray, 0.01, 1.);
        ui::tooltip("How different they are from your tree");
    };
    ImGui::SameLine();
    if (!narrow) draw_dial(scaled(160)), ImGui::SameLine();
    if (ui::button("nine more", fmt::format("{}  More", icon::shuffle), "Nine others")) ++variation_grid.round;
    ImGui::SameLine();
    ImGui::SetCursorPosX(ImGui::GetWindowContentRegionMax().x - scaled(56));
    if (ui::button("close variations", "Done", "Back to the tree (G)", scaled(56), true)) variation_grid.shown = false;
    if (narrow) draw_dial(-FLT_MIN);
    ui::text(narrow ? "Click one to adopt it." : "Click one to adopt it and breed nine more. Undo goes back.",
             theme::dim);
}

}  // namespace

void draw_variations(App& app) {
    ui::begin_panel("variations", layout_of(app).view);
    VariationGrid& variation_grid = app.variation_grid;
    breed(variation_grid, app.document.shared());
    const vec2 framebuffer_scale = to_glm(ImGui::GetIO().DisplayFramebufferScale);
    if (ImGui::GetContentRegionAvail().x > scaled(640)) {
        const vec2 size = to_glm(scaled(112, 64));
        const auto parent = app.thumbnails.get(variation_grid.parent_key, size * framebuffer_scale,
                                               [scene = app.document.shared()] { return *scene; });
        if (ui::tile("parent", size, {parent.texture, "Your tree", true})) variation_grid.shown = false;
        ImGui::SameLine(0, scaled(14));
    }
    ImGui::BeginGroup();
    draw_controls(app);
    ImGui::EndGroup();
    const vec2 gaps = to_glm(ImGui::GetStyle().ItemSpacing) * (side - 1.f) + vec2(0, side * scaled(22));
    const vec2 tile = glm::max(glm::floor((to_glm(ImGui::GetContentRegionAvail()) - gaps) / float{side}), 8.f);
    for (int number = 0; number < count; ++number) {
        const Variation& variation = variation_grid.variations[number];
        const std::string name = fmt::format("variation {}", number + 1),
                          flags = fmt::format("{}", fmt::join(variation.flags, " "));
        const auto picture = app.thumbnails.get(variation_grid.keys[number], tile * framebuffer_scale,
                                                [scene = variation.scene] { return scene; });
        if (number % side != 0) ImGui::SameLine();
        if (ui::tile(name, tile, {picture.texture, caption_of(variation)})) actions::adopt(app, variation);
        ui::tooltip(picture.failure.empty() ? "Make this your tree" : picture.failure, "On the command line: " + flags);
        probe::note("flags of " + name, flags);
    }
    ImGui::End();
}

}  // namespace sapwood
