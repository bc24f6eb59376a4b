#include "io/png.hpp"
#include "output/formats.hpp"
#include "output/vector/svg_paths.hpp"
#include "render/renderer.hpp"
#include "scene/files/base64.hpp"

namespace sapwood {
namespace {

// Standard padded base64, as a data URL needs; to_base64 gives base64url.
std::string base64(std::string_view bytes) {
    std::string text = to_base64(bytes);
    std::ranges::replace(text, '-', '+');
    std::ranges::replace(text, '_', '/');
    return text.append(-text.size() % 4, '=');
}

// Scales a frame down to at most 2048 pixels a side, which is enough for a backdrop and for sampling flat colours.
Frame reduced(Frame frame) {
    const vec2 size = frame.view.size;
    const float scale = std::min(1.f, 2048 / std::max(size.x, size.y));
    frame.view = rescaled(frame.view, scale, glm::ceil(size * scale));
    return frame;
}

// Renders with OpenGL what flat shapes cannot show. It bakes the lighting into the shapes' colours, and returns the
// scenery as an embedded image.
std::string render_light(const Frame& frame, std::vector<FlatShape>& shapes, const Host& host,
                         const Progress& progress) {
    const bool lit = frame.state.look.traits().lit;
    if (!frame.state.look.traits().grounded || (!lit && frame.transparent())) return {};
    std::unique_ptr<Context> context;
    try {
        context = host.make_context();
    } catch (const std::runtime_error& error) {
        host.notice(fmt::format("the SVG has no scenery and no shading: {}", error.what()));
        return {};
    }
    Renderer renderer;
    const Frame small = reduced(frame);
    double captured = 0;
    const auto capture = [&](Layers layers) {
        ++captured;
        return renderer.capture(small, {.layers = layers}, stage_of(progress, (captured - 1) / 3, captured / 3));
    };
    if (lit)
        take_light_from(shapes, frame.view.size, capture({.scenery = false, .sprays = false}),
                        capture({.scenery = false, .wood = false}));
    if (frame.transparent()) return {};
    return fmt::format(R"(<g id="scenery" class="scenery"><image width="{}" height="{}" preserveAspectRatio="none" )"
                       "xlink:href=\"data:image/png;base64,{}\"/></g>\n",
                       frame.size().x, frame.size().y, base64(encode_png(capture({.wood = false, .sprays = false}))));
}

enum Part { wood, foliage };
constexpr std::array part_names{"wood", "foliage"};

std::vector<FlatShape> only(Part part, std::span<const FlatShape> shapes) {
    std::vector<FlatShape> found;
    std::ranges::copy_if(shapes, std::back_inserter(found),
                         [&](const FlatShape& shape) { return is_wood(profile_of(shape)) == (part == wood); });
    return found;
}

// Leaves lie both behind and in front of wood, so a leafy picture is cut into slices by depth, each with its own
// groups. A group's class names its part; the first group of each part has that name as its id, too.
void write_painting(const Frame& frame, const Still& still, PendingFile& file) {
    std::vector<FlatShape> shapes = flat_shapes_of(frame, still.host.cancelled);
    still.progress(0.2);
    if (frame.state.look.detail == Detail::adaptive) drop_hidden(shapes, frame.view.size, still.host.cancelled);
    file.write("<g id=\"backdrop\">\n");
    if (!frame.transparent())
        file.write(fmt::format("<rect width=\"100%\" height=\"100%\" fill=\"{}\"/>\n",
                               svg::hex_of(paper_of(frame.state.look))));
    file.write(render_light(frame, shapes, still.host, stage_of(still.progress, 0.3, 0.7)) + "</g>\n");

    const bool layered = still.stand.plants.size() > 1 || !std::ranges::all_of(shapes, [](const FlatShape& shape) {
                             return is_wood(profile_of(shape));
                         });
    const std::size_t slices = layered ? 40 : 1;
    std::array<int, part_names.size()> groups{};
    for (std::size_t slice = 0; slice < slices; ++slice) {
        still.progress(0.7 + 0.3 * static_cast<double>(slice) / static_cast<double>(slices));
        const std::size_t first = shapes.size() * slice / slices, end = shapes.size() * (slice + 1) / slices;
        for (const Part part : {wood, foliage}) {
            const std::vector<FlatShape> group = only(part, std::span(shapes).subspan(first, end - first));
            if (group.empty()) continue;
            const std::string suffix = ++groups[part] == 1 ? "" : fmt::format("-{}", groups[part]);
            file.write(fmt::format("<g id=\"{0}{1}\" class=\"{0}\">\n{2}</g>\n", part_names[part], suffix,
                                   svg::painted(group, frame)));
        }
    }
}

}  // namespace

void write_svg(const Still& still, PendingFile& file) {
    const Frame frame = still.frame();
    file.write(
        fmt::format("<?xml version=\"1.0\" encoding=\"UTF-8\"?>\n"
                    R"(<svg xmlns="http://www.w3.org/2000/svg" xmlns:xlink="http://www.w3.org/1999/xlink" )"
                    R"(width="{0}" height="{1}" viewBox="0 0 {0} {1}" fill="none" stroke-linecap="round" )"
                    "stroke-linejoin=\"round\">\n",
                    frame.size().x, frame.size().y));
    write_painting(frame, still, file);
    file.write("</svg>\n");
}

}  // namespace sapwood
