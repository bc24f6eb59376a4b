#include "render/renderer.hpp"

#include "render/software_strokes.hpp"

namespace sapwood {
vec4 background_of(const Frame& frame, const RenderOptions& options) {
    if (frame.transparent() || !options.layers.scenery) return options.behind_transparent;
    return {rgb(paper_of(frame.state.look)), 1};
}

void Renderer::upload(const Frame& frame) {
    textures_.prepare(frame.state);
    if (frame.state.obstacles != in_obstacles_)
        obstacles_.upload(obstacle_records(in_obstacles_ = frame.state.obstacles));
    if (frame.ghost && in_tracings_[0].lock() != frame.ghost) ghost_.upload(*frame.ghost);
    if (frame.new_wood && in_tracings_[1].lock() != frame.new_wood) new_wood_.upload(*frame.new_wood);
    in_tracings_ = {frame.ghost, frame.new_wood};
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

void Renderer::begin_tile(const Frame& frame, const Target& target, vec2 corner, const RenderOptions& options) {
    // Lines are antialiased analytically, so only a solid style gains from supersampling.
    Quality quality = options.quality;
    if (!frame.state.look.traits().solid || 2 * std::max(target.size().x, target.size().y) > largest_target())
        quality.samples = 1;

    upload(frame);
    const Area tile{corner, target.size()};
    const ShadowView shadow = shadow_view(frame, quality);
    const glsl::Animation animation = animate(frame.state, frame.geometry->scales);
    const glsl::SceneryUniforms scenery = scenery_uniforms(frame, quality, shadow, tile);
    animation_buffer_.send<glsl::AnimationUniforms>(animation);
    scenery_buffer_.send(scenery);
    camera_buffer_.send(camera_uniforms(frame, tile, quality.samples));

    list_.reset(options.visible.value_or(tile));
    const PassContext context{frame,  tile,      animation, scenery,        shadow,        uploaded_, obstacles_,
                              ghost_, new_wood_, quality,   options.layers, pass_targets_, list_};
    const DrawState onto_tile{&target, camera_buffer_.get()};
    if (corner == vec2(0)) add_passes(Stage::shared, context, onto_tile);
    list_.clear(target, background_of(frame, options));
    add_passes(Stage::backdrop, context, onto_tile);
    if (quality.samples == 1) {
        add_passes(Stage::subject, context, onto_tile);
    } else {
        const Target& samples = fit(samples_, {.size = target.size() * quality.samples, .depth = true});
        list_.clear(samples, vec4(0));
        add_passes(Stage::subject, context, {&samples, camera_buffer_.get()});
        add_composite(context, onto_tile, samples);
    }
    add_passes(Stage::post, context, onto_tile);
    if (!frame.inset) return of_inset_.reset();
    if (!of_inset_) of_inset_ = std::make_unique<Renderer>();
    const Target& inset = fit(inset_, {.size = target.size(), .depth = true});
    of_inset_->begin_tile(*frame.inset, inset, corner, options);
    list_.copy(inset, target, glm::clamp(frame.inset_area.size - corner, vec2(0), tile.size));
}

// Whoever else draws with this context may have changed any binding since the last call.
bool Renderer::run(int quads) {
    if (of_inset_ && of_inset_->run(quads)) return true;
    textures_.bind();
    glActiveTexture(GL_TEXTURE0 + shadow_unit);
    glBindTexture(GL_TEXTURE_2D, pass_targets_.shadow_map ? pass_targets_.shadow_map->depth_texture() : 0);
    glBindBufferBase(GL_UNIFORM_BUFFER, animation_block, animation_buffer_.get());
    glBindBufferBase(GL_UNIFORM_BUFFER, scenery_block, scenery_buffer_.get());
    return list_.run(quads);
}

bool Renderer::advance() {
    const bool more = run(in_software_ ? 1 << 15 : 1 << 20);
    if (more) glFinish();  // or queued slices would delay the drawing of the interface
    return more;
}

void Renderer::finish() { run(std::numeric_limits<int>::max()); }

// Renders the tiles in row order, and calls drawn(corner, tile) after each.
void Renderer::draw_tiles(const Frame& frame, const RenderOptions& options,
                          const std::function<void(ivec2, const Target&)>& drawn) {
    const ivec2 size = frame.size(), tiles = (size - 1) / std::min(options.tile_side, largest_target() / 2) + 1;
    const Target& tile = fit(tile_, {.size = (size + tiles - 1) / tiles,
                                     .depth = frame.state.look.traits().solid && options.quality.samples == 1});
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
    Image image{.size = frame.size(), .opaque = background.a == 1 && !(frame.inset && frame.inset->transparent())};
    if (in_software_ && !options.always_gl && pays_to_paint_on_cpu(frame))
        image = paint_on_cpu(frame, background);
    else
        draw_tiles(frame, options, [&](ivec2 corner, const Target& tile) {
            // Allocated here, while the driver is still rendering.
            image.pixels.resize(static_cast<std::size_t>(image.size.x) * image.size.y);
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
