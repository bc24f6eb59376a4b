#include "output/formats.hpp"
#include "output/png.hpp"
#include "output/vector/svg_paths.hpp"
#include "shape/overdraw.hpp"

namespace sapwood {
namespace {

std::string base64(std::string_view bytes) {
    constexpr std::string_view digits = "ABCDEFGHIJKLMNOPQRSTUVWXYZabcdefghijklmnopqrstuvwxyz0123456789+/";
    std::string text;
    for (std::size_t i = 0; i < bytes.size(); i += 3) {
        std::uint32_t group = 0;
        for (std::size_t k = i; k < i + 3; ++k)
            group = group << 8 | (k < bytes.size() ? static_cast<unsigned char>(bytes[k]) : 0);
        for (std::size_t k = 0; k < 4; ++k) text += i + k <= bytes.size() ? digits[group >> (18 - 6 * k) & 63] : '=';
    }
    return text;
}

std::string element_of(const Wash& wash) {
    return fmt::format(R"(<image x="{}" y="{}" width="{}" height="{}" preserveAspectRatio="none" )"
                       "xlink:href=\"data:image/png;base64,{}\"/>\n",
                       wash.area.corner.x, wash.area.corner.y, wash.area.size.x, wash.area.size.y,
                       base64(encode_png({wash.size, wash.pixels, wash.opaque})));
}

std::string element_of(const Band& band, int number) {
    std::string top, bottom;
    for (std::size_t column = 0, last = band.edges.size() - 1; column <= last; ++column) {
        top += svg::point({column * band.column_width, band.edges[column].x}) + " ";
        bottom += svg::point({(last - column) * band.column_width, band.edges[last - column].y}) + " ";
    }
    return fmt::format(
        R"svg(<linearGradient id="band-{0}" gradientUnits="userSpaceOnUse" x1="0" x2="0" y1="{1}" y2="{2}">)svg"
        R"svg(<stop offset="0" stop-color="{3}"/><stop offset="1" stop-color="{4}"/></linearGradient>)svg"
        "\n<path fill=\"url(#band-{0})\" d=\"M{5}{6}Z\"/>\n",
        number, band.rows.x, band.rows.y, svg::hex_of(band.upper), svg::hex_of(band.lower), top, bottom);
}

std::string backdrop_of(const Picture& picture) {
    std::string text = "<g id=\"backdrop\">\n";
    if (picture.background.a > 0)
        text += fmt::format("<rect width=\"100%\" height=\"100%\" fill=\"{}\"/>\n", svg::hex_of(picture.background));
    for (int number = 0; const Layer& layer : picture.backdrop) {
        if (const auto* wash = std::get_if<Wash>(&layer)) text += element_of(*wash);
        if (const auto* band = std::get_if<Band>(&layer)) text += element_of(*band, ++number);
        if (const auto* marks = std::get_if<std::vector<Mark>>(&layer))
            text += svg::painted(*marks, picture, Finish::plain);
    }
    return text + "</g>\n";
}

constexpr std::array part_names{"wood", "foliage", "scenery"};

std::vector<Mark> only(Part part, std::span<const Mark> marks) {
    std::vector<Mark> found;
    std::ranges::copy_if(marks, std::back_inserter(found), [&](const Mark& mark) { return mark.part == part; });
    return found;
}

// Leaves lie both behind and in front of wood, so a leafy picture is cut into slices by depth, each with its own
// groups. A group's class names its part; the first group of each part has that name as its id, too.
void write_painting(const Picture& picture, const Still& still, PendingFile& file) {
    const std::vector<Mark> marks =
        picture.detail == Detail::full ? picture.marks : without_hidden(picture.marks, picture.view.size);
    const bool layered = still.stand.plants.size() > 1 ||
                         std::ranges::any_of(marks, [](const Mark& mark) { return mark.part != Part::wood; });
    const std::size_t slices = layered ? 40 : 1;
    std::array<int, part_names.size()> groups{};
    file.write(backdrop_of(picture));
    for (std::size_t slice = 0; slice < slices; ++slice) {
        stop_if(still.host.cancelled);
        const std::size_t first = marks.size() * slice / slices, end = marks.size() * (slice + 1) / slices;
        for (std::size_t part = 0; part < part_names.size(); ++part) {
            const std::vector<Mark> group = only(static_cast<Part>(part), std::span(marks).subspan(first, end - first));
            if (group.empty()) continue;
            const std::string suffix = ++groups[part] == 1 ? "" : fmt::format("-{}", groups[part]);
            file.write(fmt::format("<g id=\"{0}{1}\" class=\"{0}\">\n{2}</g>\n", part_names[part], suffix,
                                   svg::painted(group, picture, picture.finish)));
        }
    }
}

void write_plot(const Picture& picture, PendingFile& file) {
    for (const auto& [part, pen] : {std::pair{Part::wood, "#000000"}, {Part::foliage, "#2e7d32"}}) {
        const std::vector<Mark> marks = only(part, picture.marks);
        if (marks.empty()) continue;
        file.write(fmt::format("<g id=\"{0}\" class=\"{0}\" stroke=\"{1}\" stroke-width=\"0.5\">\n{2}</g>\n",
                               part_names.at(static_cast<int>(part)), pen, svg::centre_lines(marks)));
    }
}

}  // namespace

void write_svg(const Still& still, PendingFile& file) {
    const Picture picture = still.picture();
    file.write(
        fmt::format("<?xml version=\"1.0\" encoding=\"UTF-8\"?>\n"
                    R"(<svg xmlns="http://www.w3.org/2000/svg" xmlns:xlink="http://www.w3.org/1999/xlink" )"
                    R"(width="{0}" height="{1}" viewBox="0 0 {0} {1}" fill="none" stroke-linecap="round" )"
                    "stroke-linejoin=\"round\">\n",
                    picture.size().x, picture.size().y));
    if (still.job.plotter)
        write_plot(picture, file);
    else
        write_painting(picture, still, file);
    file.write("</svg>\n");
}

}  // namespace sapwood
