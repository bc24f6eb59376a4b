// Writes an engraving as a plotter-ready SVG: unfilled polylines in drawing order, with a layer for each pen.
#include "output/formats.hpp"
#include "output/vector/plot/engraving.hpp"
#include "output/vector/svg_paths.hpp"

namespace sapwood {
namespace {

using plot::Polyline;

// With no sheet, the page is the picture. Its unit is then the pixel, which plotters take as 1/96 inch.
struct Page : Sheet {
    std::string_view unit = "mm";
    double millimetres = 1;  // millimetres per unit

    float inset() const { return margin + pen / 2; }  // from the page's edge to a line's centre
    vec2 drawing_size() const { return (page - 2 * inset()) / pen; }
};

Page page_of(const Job& job) {
    const vec2 pixels = job.scene.settings.picture_size;
    const float pen = std::min(std::max({pixels.x / 1280, pixels.y / 1280, 0.5f}), std::min(pixels.x, pixels.y) / 4);
    if (!job.sheet) return {{pixels, 0, pen}, "", 25.4 / 96};
    const Page page{*job.sheet};
    const vec2 size = page.drawing_size();
    if (std::min(size.x, size.y) < 20)
        refuse("a margin of {:g} mm leaves no room for a {:g} mm pen on a page of {:g} by {:g} mm", page.margin,
               page.pen, page.page.x, page.page.y);
    if (size.x * size.y > limit::plot_area)
        refuse("a {:g} mm pen is too fine for a page of {:g} by {:g} mm; the finest is {:.2f} mm", page.pen,
               page.page.x, page.page.y, 0.005 + page.pen * std::sqrt(size.x * size.y / limit::plot_area));
    return page;
}

// On a sheet of paper the tree is framed tightly, since there is no scenery to leave room for.
View view_of(const Still& still, const SceneState& state, std::span<const plot::Subject> subjects, const Page& page) {
    Camera camera = still.job.scene.settings.camera;
    const vec2 size = page.drawing_size();
    if (!still.job.sheet) return make_view(camera, still.shot.framing, state, size, {.size = size});
    camera.aside = 0;
    Framing framing = plot::frame_subjects(subjects, state, camera, still.shot.framing.size);
    // A picture puts spare height above the tree, as sky. On paper it is split, with a little more below.
    const float spare = std::max(framing.extent().x * size.y / size.x - framing.extent().y, 0.f);
    if (camera.zoom == 1) {
        framing.low.y -= 0.53f * spare;
        framing.high.y += 0.47f * spare;
    }
    return make_view(camera, framing, state, size, {-0.065f * size, 1.13f * size});
}

// A layer's preview colour: that of the leaves, petals or fruit, darkened to look like ink.
Colour ink_of(plot::Pen pen, const SceneState& state) {
    if (pen == plot::Pen::wood) return hex(0x000000);
    const Foliage& foliage = state.kinds[0].foliage;
    const bool turned = !foliage.evergreen && has_leaves(foliage) && time_of_year(state) > 0.6f;
    const bool flowering = in_blossom(animate(state), 0);
    const vec3 colour = pen == plot::Pen::foliage ? rgb(turned ? foliage.autumn : foliage.colour)
                        : flowering               ? rgb(foliage.petals) * vec3(1, 0.5f, 0.65f)
                                                  : rgb(foliage.ripe);
    const float darkness = pen == plot::Pen::foliage && !turned ? 0.2f : 0.34f;
    return pack(colour * std::min(1.f, darkness / (glm::dot(colour, vec3(0.3f, 0.59f, 0.11f)) + 1e-3f)));
}

}  // namespace

void write_plot(const Still& still, PendingFile& file) {
    const Page page = page_of(still.job);
    const SceneState state = state_at(still.job.scene, still.stand, still.shot);
    const std::vector<plot::Subject> subjects = plot::subjects_of(still.stand, state, still.host.cancelled);
    still.progress(0.1);
    auto layers = plot::engrave(subjects, state, view_of(still, state, subjects, page), still.host.cancelled);
    file.write(fmt::format(
        "<?xml version=\"1.0\" encoding=\"UTF-8\"?>\n"
        R"(<svg xmlns="http://www.w3.org/2000/svg" xmlns:inkscape="http://www.inkscape.org/namespaces/inkscape" )"
        R"(width="{0:g}{2}" height="{1:g}{2}" viewBox="0 0 {0:g} {1:g}" fill="none" stroke-linecap="round" )"
        "stroke-linejoin=\"round\">\n",
        page.page.x, page.page.y, page.unit));
    const vec2 home(-page.inset() / page.pen);
    double drawn = 0, travel = 0;
    std::size_t strokes = 0;
    int number = 0;
    for (int pen = 0; pen < plot::pens; ++pen) {
        still.progress(0.6 + 0.4 * pen / plot::pens);
        const std::vector<Polyline> paths = plot::route(std::move(layers[pen]), home, still.host.cancelled);
        if (paths.empty()) continue;
        constexpr std::array names{"wood", "foliage", "flowers"};
        file.write(fmt::format(R"(<g id="{0}" class="{0}" inkscape:groupmode="layer" inkscape:label="{1} {0}" )"
                               "stroke=\"{2}\" stroke-width=\"{3:g}\">\n",
                               names[pen], ++number, svg::hex_of(ink_of(static_cast<plot::Pen>(pen), state)),
                               page.pen));
        for (const Polyline& path : paths) {
            std::string data;
            for (const vec2 point : path)
                data += (data.empty() ? "M" : " L") + svg::point(point * page.pen + page.inset());
            file.write("<path d=\"" + data + "\"/>\n");
            drawn += plot::length_of(path);
        }
        file.write("</g>\n");
        travel += plot::travel_of(paths, home);
        strokes += paths.size();
    }
    file.write("</svg>\n");
    const double metres = page.pen * page.millimetres / 1000;
    still.host.notice(fmt::format("{} draw{} {:.2f} m in {} strokes, with {:.2f} m of travel between them",
                                  number == 1 ? "1 pen" : fmt::format("{} pens", number), number == 1 ? "s" : "",
                                  drawn * metres, strokes, travel * metres));
}

}  // namespace sapwood
