#include "scene/limits.hpp"
#include "scene/parameters/values.hpp"
#include "viewer/actions.hpp"
#include "viewer/panels/panels.hpp"
#include "viewer/ui/widgets.hpp"

namespace sapwood {
namespace {

void draw_folder(App& app) {
    ui::label("Folder", "Where exports go. Each gets a new number, so none is overwritten.");
    const std::string folder = app.exports.folder.filename().string();
    if (ui::button("export folder", fmt::format("{}  {}", icon::folder, folder), app.exports.folder.string(), -1))
        app.browser.ask({.purpose = FileBrowser::Purpose::folder,
                         .title = "Where exports go",
                         .folder = app.exports.folder,
                         .answered = [&app](const fs::path& path) { app.exports.folder = fs::canonical(path); }});
}

// False if the user removed it.
bool draw_sweep(Sweep& sweep, Range range) {
    const Parameter& parameter = *sweep.address.parameter;
    ImGui::PushID(&parameter);
    ImGui::AlignTextToFramePadding();
    ui::text(parameter.key, theme::amber);
    ImGui::SameLine();
    const bool removed = ui::icon_button("remove sweep", icon::close, "Stop sweeping this");
    for (const auto& [name, end] : {std::pair{"From", &sweep.from}, {"To", &sweep.to}}) {
        ui::label(name, "The value in the first or the last frame.");
        if (ui::slider(name, *end, range, parameter.unit)) *end = *number_in(nearest_value(parameter, *end));
    }
    ImGui::PopID();
    return !removed;
}

void draw_sweeps(App& app) {
    std::vector<Sweep>& sweeps = app.exports.take.sweeps;
    for (auto sweep = sweeps.begin(); sweep != sweeps.end();)
        sweep = draw_sweep(*sweep, useful_range(app.document.as_opened(), sweep->address)) ? sweep + 1
                                                                                           : sweeps.erase(sweep);
    std::vector<std::string> keys;
    for (const Parameter& parameter : parameters())
        if (can_sweep(parameter) && relevant(app.document.scene().settings, {&parameter}) && parameter.key != "seed" &&
            std::ranges::count(sweeps, Address{&parameter}, &Sweep::address) == 0)
            keys.emplace_back(parameter.key);
    ui::label("Add a sweep", "Animates a value across a recording of the finished tree.");
    if (const auto picked = ui::menu("add sweep", "", keys)) {
        const Address address = find_address(keys[*picked]);
        const Range range = useful_range(app.document.as_opened(), address);
        sweeps.push_back({address, range.low, range.high});
    }
}

void draw_shapes(App& app) {
    static constexpr std::array names{"Square", "16:9", "9:16"};
    ivec2 size = app.document.scene().settings.picture_size;
    const int shorter = std::min({size.x, size.y, limit::picture_side * 9 / 16}), longer = (shorter * 16 + 4) / 9;
    const std::array sizes{ivec2(shorter), ivec2(longer, shorter), ivec2(shorter, longer)};
    if (const auto pressed = ui::segments(names, static_cast<int>(std::ranges::find(sizes, size) - sizes.begin())))
        app.document.change([&](Scene& scene) { scene.settings.picture_size = sizes.at(*pressed); });
}

template <std::size_t Count>
void draw_formats(const std::array<const char*, Count>& names, const std::array<std::string_view, Count>& extensions,
                  std::string& chosen) {
    if (const auto pressed =
            ui::segments(names, static_cast<int>(std::ranges::find(extensions, chosen) - extensions.begin())))
        chosen = extensions.at(*pressed);
}

void draw_still(App& app) {
    ExportChoices& choices = app.exports;
    draw_formats<4>({"PNG", "SVG", "glTF", "CSV"}, {".png", ".svg", ".glb", ".csv"}, choices.still_extension);
    if (choices.still_extension == ".svg") {
        ui::label("For a plotter", "Centre lines, joined into long paths.");
        ImGui::Checkbox("##plotter", &choices.plotter);
    }
    if (choices.still_extension == ".glb") {
        static const std::vector<std::string> levels{"Low, for games", "Medium", "High"};
        ui::label("Detail", "How many triangles the model has.");
        if (const auto picked = ui::menu("mesh detail", levels[static_cast<int>(choices.mesh_detail)], levels))
            choices.mesh_detail = static_cast<MeshDetail>(*picked);
    }
    if (ui::button("screenshot", fmt::format("{}  Save this moment", icon::camera), "Without the panel (P)", -1, true))
        actions::screenshot(app);
}

void draw_motion(TakeOptions& take) {
    const std::vector<std::string> motions{take.sweeps.empty() ? "Growth" : "The sweeps", "There and back", "Wind loop",
                                           "Turntable loop"};
    ui::label("Motion", "The loops show the finished tree, and end where they began.");
    const int current = take.loop == Loop::none ? take.bounce : 1 + static_cast<int>(take.loop);
    if (const auto picked = ui::menu("motion", motions[current], motions)) {
        take.bounce = *picked == 1;
        take.loop = static_cast<Loop>(std::max(0, *picked - 1));
    }
    if (take.loop == Loop::none) {
        ui::label("Hold", "How much of the length rests on the finished tree.");
        ui::slider("hold", take.hold, {0, 5}, "s");
    }
    take.hold = take.loop == Loop::none ? std::clamp(take.hold, 0.0, *take.seconds * 0.9) : 0;
}

void draw_recording(App& app) {
    TakeOptions& take = app.exports.take;
    draw_formats<3>({"GIF", "MP4", "PNG frames"}, {".gif", ".mp4", ""}, app.exports.take_extension);
    if (ui::button("record", fmt::format("{}  Record", icon::record), "Records in the background (Ctrl+R)", -1, true))
        actions::start_recording(app);
    ui::label("Rate", "Frames a second.");
    if (ui::slider("rate", *take.fps, {2, 60}, "fps", true))
        take.fps = std::clamp<double>(std::round(*take.fps), 1, limit::fps);
    ui::label("Length", "The whole life, with its edits, is fitted into this time.");
    if (ui::slider("seconds", *take.seconds, {1, 30}, "s")) take.seconds = std::clamp(*take.seconds, 0.1, 3600.0);
    draw_motion(take);
    if (app.exports.take_extension != ".gif") return;
    double megabytes = take.most_bytes.value_or(0) / 1e6;
    ui::label("Size cap", "The rate and size are lowered until the GIF fits. At 0 there is no cap.");
    if (ui::slider("size cap", megabytes, {0, 25}, take.most_bytes ? "MB" : "(none)"))
        take.most_bytes = megabytes > 0 ? std::optional(megabytes * 1e6) : std::nullopt;
}

}  // namespace

bool outlining(const App& app) { return app.panel_visible && app.page == Section::Page::output; }

Area export_area(const App& app) {
    const Area open = open_area(app);
    const vec2 picture = app.document.scene().settings.picture_size, fit = open.size * 0.94f / picture;
    const vec2 size = glm::max(picture * std::min(fit.x, fit.y), 1.f);
    return {open.centre() - size / 2.f, size};
}

void draw_export_outline(const App& app) {
    const Area area = export_area(app);
    const vec2 low = area.corner, high = low + area.size, window = to_glm(ImGui::GetIO().DisplaySize);
    ImDrawList& canvas = *ImGui::GetBackgroundDrawList();
    for (const vec4 margin : {vec4(0, 0, window.x, low.y), vec4(0, high.y, window), vec4(0, low.y, low.x, high.y),
                              vec4(high.x, low.y, window.x, high.y)})
        canvas.AddRectFilled({margin.x, margin.y}, {margin.z, margin.w}, IM_COL32(12, 16, 14, 150));
    canvas.AddRect(to_imgui(low), to_imgui(high), theme::text);
}

void draw_export_page(App& app) {
    draw_parameter_page(app, Section::Page::output);
    draw_shapes(app);
    draw_folder(app);
    ImGui::BeginDisabled(app.exporter.running());
    if (ui::heading("Recording")) draw_recording(app);
    if (ui::heading("Sweeps")) draw_sweeps(app);
    if (ui::heading("Still")) draw_still(app);
    ImGui::EndDisabled();
}

}  // namespace sapwood
