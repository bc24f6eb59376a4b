#include "platform/system.hpp"
#include "scene/limits.hpp"
#include "viewer/actions.hpp"
#include "viewer/film_actions.hpp"
#include "viewer/labels.hpp"
#include "viewer/panels/panels.hpp"
#include "viewer/ui/probe.hpp"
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

void draw_length(const char* name, const char* label, const char* help, float& length, Range range) {
    double millimetres = length;
    ui::label(label, help);
    if (ui::slider(name, millimetres, range, "mm"))
        length = static_cast<float>(std::clamp(millimetres, range.low, range.high));
}

void draw_sheet(Sheet& sheet) {
    std::vector<std::string> names;
    std::vector<vec2> pages;
    for (const Paper& paper : papers) {
        names.insert(names.end(), {std::string(paper.name), fmt::format("{}, landscape", paper.name)});
        pages.insert(pages.end(), {paper.size, {paper.size.y, paper.size.x}});
    }
    ui::label("Page", "The tree is fitted to it.");
    if (const auto picked =
            ui::menu("plot page", names.at(std::ranges::find(pages, sheet.page) - pages.begin()), names))
        sheet.page = pages[*picked];
    draw_length("plot margin", "Margin", "The blank border on every side.", sheet.margin, {0, 50});
    draw_length("plot pen", "Pen", "The width of its line. A finer pen draws more detail.", sheet.pen, {0.1, 1});
}

void draw_detail(const char* name, ExportChoices& choices, bool is_still_glb) {
    static const std::vector<std::string> levels{"Low, for games", "Medium", "High", "All levels"};
    ui::label("Detail", "How many twigs and triangles the model has.");
    const std::string& shown = levels[static_cast<int>(choices.model_for(is_still_glb).detail)];
    if (const auto picked = ui::menu(name, shown, std::span(levels).first(is_still_glb ? 4 : 3)))
        choices.model.detail = static_cast<MeshDetail>(*picked);
}

void draw_still(App& app) {
    ExportChoices& choices = app.exports;
    draw_formats<4>({"PNG", "JPEG", "Still WebP", "SVG"}, {".png", ".jpg", ".webp", ".svg"}, choices.still_extension);
    if (system::in_browser)  // which downloads one file at a time, and an OBJ is several
        draw_formats<4>({"glTF", "STL", "CSV", "JSON"}, {".glb", ".stl", ".csv", ".json"}, choices.still_extension);
    else
        draw_formats<5>({"glTF", "OBJ", "STL", "CSV", "JSON"}, {".glb", ".obj", ".stl", ".csv", ".json"},
                        choices.still_extension);
    if (choices.still_extension == ".svg") {
        ui::label("For a plotter", "An engraving, with a layer for each pen.");
        ui::check_box("plotter", choices.plotter);
        if (choices.plotter) draw_sheet(choices.sheet);
    }
    if (choices.saves_a_model()) draw_detail("mesh detail", choices, choices.still_extension == ".glb");
    if (choices.still_extension == ".stl") {
        draw_length("print size", "Print size", "Its longest side.", choices.print.size, {40, 240});
        draw_length("thinnest", "Thinnest wood", "Twigs are thickened to this.", *choices.print.thinnest, {0.6, 4});
    }
    if (ui::button("screenshot", fmt::format("{}  Save this moment", icon::camera), "Without the panel (P)", -1, true))
        actions::screenshot(app);
}

void draw_expected_size(const App& app) {
    const auto& outcome = app.estimate.outcome();
    const std::string words = !outcome          ? "…"
                              : outcome->failed ? in_users_words(outcome->message)
                                                : "about " + describe_size(outcome->bytes);
    probe::note("expected size", words);
    ui::label("Expected size", "From a few samples of the film.");
    ui::paragraph(words, outcome && outcome->failed ? theme::red : theme::text);
}

void draw_recording(App& app) {
    ExportChoices& choices = app.exports;
    draw_formats<4>({"GIF", "WebP", "APNG", "3D"}, {".gif", ".webp", ".apng", ".glb"}, choices.film_extension);
    if (system::in_browser && can_record_video())  // a browser has neither ffmpeg nor folders
        draw_formats<2>({"MP4", "PNG frames, in a zip"}, {".mp4", ".zip"}, choices.film_extension);
    else if (system::in_browser)
        draw_formats<1>({"PNG frames, in a zip"}, {".zip"}, choices.film_extension);
    else
        draw_formats<4>({"MP4", "WebM", "ProRes", "PNG frames"}, {".mp4", ".webm", ".mov", ""}, choices.film_extension);
    const float half = std::floor((ImGui::GetContentRegionAvail().x - theme::scaled(3)) / 2);
    if (ui::button("play film", app.film_frame ? "Leave the film" : fmt::format("{}  Play the film", icon::play),
                   "Exactly as it will be recorded (V)", half))
        actions::show_film(app, !app.film_frame);
    ImGui::SameLine(0, theme::scaled(3));
    probe::note("can record", app.exporter.running() ? "no" : "yes");
    if (ui::button("record", fmt::format("{}  Record", icon::record),
                   system::in_browser ? "Records in the background" : "Records in the background (Ctrl+R)", half, true))
        actions::start_recording(app);
    draw_expected_size(app);
    if (choices.records_a_model()) {
        draw_detail("film detail", choices, false);
    } else if (!choices.records_frames()) {
        double megabytes = choices.most_bytes.value_or(0) / 1e6;
        ui::label("Size cap", "The file is made to fit in this. At 0 there is no cap.");
        if (ui::slider("size cap", megabytes, {0, 25}, choices.most_bytes ? "MB" : "(none)"))
            choices.most_bytes = megabytes > 0 ? std::optional(megabytes * 1e6) : std::nullopt;
    }
    if (can_play_once(choices.film_extension)) {
        ui::label("Play once", "It stops on its last frame instead of repeating.");
        ui::check_box("once", choices.once);
    }
}

}  // namespace

bool outlining(const App& app) {
    return app.film_frame || (app.panel_visible && app.page == Page::output && app.search.empty());
}

Area export_area(const App& app) {
    const Area open = layout_of(app).view;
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
    if (!system::in_browser) draw_folder(app);
    ImGui::BeginDisabled(app.exporter.running());
    if (ui::heading("Recording")) draw_recording(app);
    ImGui::EndDisabled();
    if (ui::heading("Film")) draw_film_settings(app);
    if (ui::heading("Sweeps")) draw_sweeps(app);
    ImGui::BeginDisabled(app.exporter.running());
    if (ui::heading("Still")) draw_still(app);
    ImGui::EndDisabled();
}

}  // namespace sapwood
