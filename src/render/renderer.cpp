#include "render/renderer.hpp"

#include "render/overlay_painter.hpp"
#include "render/software_strokes.hpp"

namespace sapwood {
namespace {

template <class Uniforms>
void send(const gl::Buffer& buffer, const Uniforms& uniforms) {
    glBindBuffer(GL_UNIFORM_BUFFER, buffer.get());
    glBufferData(GL_UNIFORM_BUFFER, sizeof(Uniforms), &uniforms, GL_STREAM_DRAW);
}

}  // namespace

vec4 background_of(const Frame& frame, const RenderOptions& options) {
    if (frame.transparent() || !options.layers.scenery) return options.behind_transparent;
    return {rgb(paper_of(frame.staging.look)), 1};
}

Renderer::Renderer() {
    for (gl::Buffer& buffer : buffers_) buffer = gl::Buffer(gl::generate(glGenBuffers));
}

void Renderer::upload(const Frame& frame) {
    textures_.prepare(frame.staging);
    if (frame.staging.obstacles != in_obstacles_)
        obstacles_.upload(obstacle_records(in_obstacles_ = frame.staging.obstacles));
    if (geometry_.lock() == frame.geometry) return;
    const std::vector<Batch>& batches = frame.geometry->batches;
    uploaded_.resize(batches.size());
    for (std::size_t i = 0; i < batches.size(); ++i) {
        uploaded_[i].strokes.upload(batches[i].strokes);
        uploaded_[i].sprays.upload(batches[i].sprays);
    }
    geometry_ = frame.geometry;
}

void Renderer::begin(const Frame& frame, const Target& target, const RenderOptions& options) {
    begin_tile(frame, target, {0, 0}, options);
}

// The first tile also draws what all of them share: the shadow map, the sky's, and what a pond mirrors.
void Renderer::begin_tile(const Frame& frame, const Target& target, vec2 corner, const RenderOptions& options) {
    const Look& look = frame.staging.look;
    const bool first = corner == vec2(0), natural = look.style == Style::natural;
    const bool has_ground = options.layers.scenery && look.style != Style::flat && !frame.transparent();
    Quality quality = options.quality;
    // Only the natural style has edges that are not smoothed as they are drawn.
    if (!natural || 2 * std::max(target.size().x, target.size().y) > largest_target()) quality.samples = 1;
    upload(frame);

    const Area tile{corner, target.size()};
    const ShadowView shadow = shadow_view(frame, quality);
    const glsl::Animation animation = animate(frame.staging, frame.geometry->scales);
    const glsl::SceneryUniforms scenery = scenery_uniforms(frame, quality, shadow, tile);
    send<glsl::AnimationUniforms>(buffers_[animation_buffer], animation);
    send(buffers_[scenery_buffer], scenery);
    send(buffers_[eye_buffer], eye_lens(frame, tile, quality.samples));
    send(buffers_[sun_buffer], shadow.lens);

    list_.reset(options.visible.value_or(tile));
    const PassContext context{frame, animation, scenery, uploaded_, obstacles_, quality, options.layers, list_};
    const Pass pass{&target, buffers_[eye_buffer].get()};
    if (first && (natural || has_ground))
        add_shadow_pass(context, {&fit(shadow_map_, {shadow.size, false, true}), buffers_[sun_buffer].get()}, shadow);
    if (first && has_ground && outdoors(look)) {
        const float shrunk = std::min(1.f, quality.sky_width / std::max(frame.view.size.x, frame.view.size.y));
        add_sky_map_pass(context, {&fit(sky_map_, {glm::ceil(frame.view.size * shrunk)}), pass.lens});
    }
    const bool has_pond = has_ground && outdoors(look) && scenery.pond.z > 0;
    if (first && has_pond) {
        const float shrunk = std::min(quality.mirror, 2048 / std::max(frame.view.size.x, frame.view.size.y));
        const Target& mirror = fit(mirror_, {.size = glm::ceil(frame.view.size * shrunk), .depth = true});
        send(buffers_[mirror_buffer], mirror_lens(frame, scenery, mirror.size()));
        add_mirror_pass(context, {&mirror, buffers_[mirror_buffer].get()}, *sky_map_);
    }
    list_.clear(target, background_of(frame, options));
    if (has_ground && outdoors(look)) add_sky_pass(context, pass, *sky_map_);
    if (has_ground) add_ground_pass(context, pass);
    if (has_ground && outdoors(look)) add_soil_pass(context, pass);
    if (has_pond) add_pond_pass(context, pass, *mirror_);
    const auto lay_over = [&](const Target& layer) {
        list_.add_rows({.target = &target, .lens = pass.lens, .blend = true}, {"rows.vert", "stretch.frag"},
                       {corner.y, corner.y + tile.size.y}, 0, layer.texture());
    };
    if (quality.samples == 1) {
        add_plants(context, pass);
    } else {  // the backdrop is smooth already, so only the plants take several samples a pixel
        const Target& samples = fit(samples_, {.size = target.size() * quality.samples, .depth = true});
        list_.clear(samples, vec4(0));
        add_plants(context, {&samples, pass.lens});
        lay_over(samples);
    }
    if (!frame.overlay) return;
    fit(overlay_, {target.size()}).write(paint_overlay(*frame.overlay, corner, target.size()));
    lay_over(*overlay_);
}

void Renderer::add_plants(const PassContext& context, const Pass& pass) {
    const Look& look = context.frame.staging.look;
    if (context.layers.scenery) {
        if (outdoors(look)) add_grass_pass(context, pass);
        if (outdoors(look) && look.style == Style::natural) add_lid_pass(context, pass);
        add_table_pass(context, pass, false);
        add_obstacle_pass(context, pass, false);
    }
    if (look.style == Style::natural)
        add_plant_pass(context, pass, select_seen(context), false);
    else
        add_stroke_pass(context, pass, false);
}

// Whoever else draws with this context may have changed any binding since the last call.
bool Renderer::run(int quads) {
    textures_.bind();
    glActiveTexture(GL_TEXTURE0 + shadow_unit);
    glBindTexture(GL_TEXTURE_2D, shadow_map_ ? shadow_map_->depth_texture() : 0);
    glBindBufferBase(GL_UNIFORM_BUFFER, animation_block, buffers_[animation_buffer].get());
    glBindBufferBase(GL_UNIFORM_BUFFER, scenery_block, buffers_[scenery_buffer].get());
    return list_.run(quads);
}

bool Renderer::advance() {
    const bool more = run(in_software_ ? 1 << 15 : 1 << 20);
    if (more) glFinish();  // or the slices would queue up ahead of the panel
    return more;
}

void Renderer::finish() { run(std::numeric_limits<int>::max()); }

// Row by row; `drawn` is given each tile and its corner.
void Renderer::draw_tiles(const Frame& frame, const RenderOptions& options,
                          const std::function<void(ivec2, const Target&)>& drawn) {
    const ivec2 size = frame.size(), tiles = (size - 1) / std::min(options.tile_side, largest_target() / 2) + 1;
    const Target& tile =
        fit(tile_, {.size = (size + tiles - 1) / tiles,
                    .depth = frame.staging.look.style == Style::natural && options.quality.samples == 1});
    for (int y = 0; y < size.y; y += tile.size().y) {
        for (int x = 0; x < size.x; x += tile.size().x) {
            begin_tile(frame, tile, {x, y}, options);
            finish();
            drawn({x, y}, tile);
        }
    }
    gl::throw_any_error();
}

Image Renderer::capture(const Frame& frame, const RenderOptions& options) {
    const vec4 background = background_of(frame, options);
    Image image{.size = frame.size(), .opaque = background.a == 1};
    if (in_software_ && !options.always_gl && pays_to_paint_on_cpu(frame))
        image = paint_on_cpu(frame, background);
    else
        draw_tiles(frame, options, [&](ivec2 corner, const Target& tile) {
            image.pixels.resize(static_cast<std::size_t>(image.size.x) * image.size.y);  // while the driver works
            tile.read_into(image, corner);
        });
    if (!image.opaque) unpremultiply(image);
    return image;
}

void Renderer::capture_bands(const Frame& frame, const std::function<void(const Image&)>& take) {
    const ivec2 size = frame.size();
    Image band{.opaque = !frame.transparent()};
    draw_tiles(frame, {}, [&](ivec2 corner, const Target& tile) {
        band.size = {size.x, std::min(tile.size().y, size.y - corner.y)};
        band.pixels.resize(static_cast<std::size_t>(band.size.x) * band.size.y);
        tile.read_into(band, {corner.x, 0});
        if (corner.x + tile.size().x < size.x) return;
        if (!band.opaque) unpremultiply(band);
        take(band);
    });
}

}  // namespace sapwood
