#include "render/renderer.hpp"

#include "render/software_strokes.hpp"

namespace sapwood {
namespace {

// Lines are antialiased analytically, and unlit, so only a lit style gains from more samples.
Quality quality_for(const Frame& frame, const RenderOptions& options) {
    if (!frame.state.look.traits().lit) return {.samples = 1, .lens = false};
    Quality quality = options.quality.value_or(quality_of(frame.grade));
    if (options.still_grass) quality.grass_waves = false;
    return quality;
}

// Shifts the picture within a pixel, and moves the eye across the lens while the plane in focus stays where it is.
void jitter(glsl::ViewUniforms& camera, const Frame& frame, const glsl::SceneryUniforms& scenery) {
    const vec2 per_pixel = 2.f / scenery.tile_size;
    mat4& matrix = camera.world_to_clip;
    for (int column = 0; column < 4; ++column) {
        const float depth = matrix[column].w, beyond_focus = depth - (column == 3 ? frame.view.distance : 0);
        matrix[column] += vec4(per_pixel * (scenery.pixel_shift * depth + scenery.lens_shift * beyond_focus), 0, 0);
    }
}

}  // namespace

Renderer::Renderer() {
    for (const GLenum filter : {GL_TEXTURE_MIN_FILTER, GL_TEXTURE_MAG_FILTER})
        glSamplerParameteri(raw_depth_.get(), filter, GL_NEAREST);
    for (const GLenum wrap : {GL_TEXTURE_WRAP_S, GL_TEXTURE_WRAP_T})
        glSamplerParameteri(raw_depth_.get(), wrap, GL_CLAMP_TO_EDGE);
}

vec4 background_of(const Frame& frame, const RenderOptions& options) {
    if (frame.transparent() || !options.layers.scenery) return options.behind_transparent;
    return {rgb(paper_of(frame.state.look)), 1};
}

void Renderer::upload(const Frame& frame) {
    textures_.prepare(frame.state);
    landscape_.prepare(frame);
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
    begin_tile(frame, target, {0, 0}, options, true);
}

void Renderer::begin_tile(const Frame& frame, const Target& target, vec2 corner, const RenderOptions& options,
                          bool is_first) {
    if (job_) {  // what it had yet to draw may have been meant to be kept
        in_backdrop_ = {};
        pass_targets_.in_cloud_map.clear();
    }
    upload(frame);
    Job& job =
        job_.emplace(Job{frame, &target, {corner, target.size()}, options, quality_for(frame, options), is_first});
    if (2 * std::max(target.size().x, target.size().y) > largest_target()) job.quality.samples = 1;
    if (job.quality.exposures > 1 && !has_floats_) job.quality = {};  // their sum would not fit in 8 bits
    job.scenery = scenery_uniforms(frame, job.quality, job.tile);
    set_landscape(job.scenery, frame, landscape_);

    list_.reset(job.tile);
    phases_.clear();
    const auto add_phase = [&](const Exposure& exposure, float resolution, auto add) {
        phases_.emplace_back([=](Renderer& self) {
            self.record(exposure, resolution, [&](const PassContext& context) { add(self, context); });
        });
    };
    const Exposure unjittered(direction(frame.state.sun));
    const int count = job.quality.exposures;
    if (!frame.state.look.traits().lit) {
        add_phase(unjittered, 1, std::mem_fn(&Renderer::record_unlit));
    } else {
        if (options.layers.have_landscape(frame) && backdrop_is_stale())
            add_phase(unjittered, job.quality.backdrop, std::mem_fn(&Renderer::record_backdrop));
        for (int number = 0; number < count; ++number)
            add_phase(count == 1 ? unjittered : Exposure(unjittered.toward_light, job.scenery.penumbra, number, count),
                      job.quality.samples,
                      [number](Renderer& self, const PassContext& context) { self.record_exposure(context, number); });
    }
    if (!frame.inset) return of_inset_.reset();
    if (!of_inset_) of_inset_ = std::make_unique<Renderer>();
    of_inset_->begin_tile(*frame.inset, fit(inset_, {target.size()}), corner, options, is_first);
    phases_.emplace_back([](Renderer& self) {
        const Job& own = *self.job_;
        self.list_.reset(own.tile);
        self.list_.copy(*self.inset_, *own.target,
                        glm::clamp(own.frame.inset_area.size - own.tile.corner, vec2(0), own.tile.size));
    });
}

// `resolution` is the number of samples along a pixel's side.
void Renderer::record(const Exposure& exposure, float resolution, const std::function<void(const PassContext&)>& add) {
    const Job& job = *job_;
    const ShadowView shadow = shadow_view(job.frame, job.quality, exposure);
    const glsl::Animation animation = animate(job.frame.state, job.frame.geometry->scales);
    glsl::SceneryUniforms scenery = job.scenery;
    set_exposure(scenery, job.frame, job.quality, exposure, shadow);
    glsl::ViewUniforms camera = camera_uniforms(job.frame, job.tile, resolution);
    jitter(camera, job.frame, scenery);
    animation_buffer_.send<glsl::AnimationUniforms>(animation);
    scenery_buffer_.send(scenery);
    camera_buffer_.send(camera);
    list_.reset(job.options.visible.value_or(job.tile));
    add({job.frame, job.tile, animation, scenery, shadow, uploaded_, obstacles_, ghost_, new_wood_, landscape_,
         job.quality, job.options.layers, pass_targets_, list_});
}

void Renderer::record_unlit(const PassContext& context) {
    const DrawState onto_tile{job_->target, camera_buffer_.get()};
    if (job_->is_first)
        for (const Stage stage : {Stage::sky, Stage::shared}) add_passes(stage, context, onto_tile);
    list_.clear(*job_->target, background_of(context.frame, job_->options));
    for (const Stage stage : {Stage::backdrop, Stage::ground, Stage::subject, Stage::post})
        add_passes(stage, context, onto_tile);
}

// It compares every uniform, so that no new one can be forgotten. Passes of the backdrop must not read the animation's.
bool Renderer::backdrop_is_stale() {
    const auto bytes = std::as_bytes(std::span(&job_->scenery, 1))
                           .first(offsetof(glsl::SceneryUniforms, tufts_per_side) + sizeof(float));
    const std::tuple inputs(std::vector(bytes.begin(), bytes.end()), job_->frame.view, job_->quality,
                            job_->options.visible, landscape_.revision(), job_->frame.state.land.roughness);
    return std::exchange(in_backdrop_, inputs) != inputs;
}

void Renderer::record_backdrop(const PassContext& context) {
    const ivec2 size = glm::ceil(context.tile.size * context.quality.backdrop);
    const DrawState onto_backdrop{&fit(pass_targets_.backdrop, {.size = size, .depth = true, .linear = true}),
                                  camera_buffer_.get()};
    add_passes(Stage::sky, context, onto_backdrop);
    list_.clear(*onto_backdrop.target, vec4(0));
    add_passes(Stage::backdrop, context, onto_backdrop);
    ++backdrops_drawn_;
}

void Renderer::record_exposure(const PassContext& context, int number) {
    const Quality& quality = context.quality;
    const ivec2 size = context.tile.size;
    const Target& light = fit(light_, {.size = size, .depth = quality.samples == 1, .linear = true});
    const DrawState onto_light{&light, camera_buffer_.get()};
    if (job_->is_first || quality.exposures > 1) add_passes(Stage::shared, context, onto_light);
    if (context.has_landscape())
        list_.clear_depth(light);
    else
        list_.clear(light, vec4(0));
    add_passes(Stage::ground, context, onto_light);
    pass_targets_.picture = pass_targets_.depths = &light;
    if (quality.samples == 1) {
        add_passes(Stage::subject, context, onto_light);
    } else {
        pass_targets_.depths =
            &fit(samples_, {.size = glm::ceil(vec2(size) * quality.samples), .depth = true, .linear = true});
        list_.clear(*samples_, vec4(0));
        add_passes(Stage::subject, context, {&*samples_, camera_buffer_.get()});
        add_composite(context, onto_light, *samples_);
    }
    if (quality.exposures > 1) {
        pass_targets_.picture = &fit(sum_, {.size = size, .linear = true});
        if (number == 0) list_.clear(*sum_, vec4(0));
        add_composite(context, {.target = &*sum_, .view_uniforms = camera_buffer_.get(), .add = true}, light,
                      1 / static_cast<float>(quality.exposures));
    }
    if (number + 1 == quality.exposures) record_post(context);
}

void Renderer::record_post(const PassContext& context) {
    if (!context.has_landscape()) list_.clear(*job_->target, background_of(context.frame, job_->options));
    add_passes(Stage::post, context, {job_->target, camera_buffer_.get()});
}

// Whoever else draws with this context may have changed any binding since the last slice.
void Renderer::bind() const {
    textures_.bind();
    landscape_.bind();
    const PassTargets& targets = pass_targets_;
    const GLuint shadows = targets.shadow_map ? targets.shadow_map->depth_texture() : 0;
    for (const auto& [unit, texture] : {std::pair{shadow_unit, shadows},
                                        {shadow_depth_unit, shadows},
                                        {scene_depth_unit, targets.depths ? targets.depths->depth_texture() : 0},
                                        {cloud_unit, targets.cloud_map ? targets.cloud_map->texture() : 0},
                                        {blur_unit, targets.blurred ? targets.blurred->texture() : 0},
                                        {bloom_unit, targets.bloom[1] ? targets.bloom[1]->texture() : 0}})
        gl::bind_texture(unit, texture);
    for (const TextureUnit unit : {shadow_depth_unit, scene_depth_unit}) glBindSampler(unit, raw_depth_.get());
    glBindBufferBase(GL_UNIFORM_BUFFER, animation_block, animation_buffer_.get());
    glBindBufferBase(GL_UNIFORM_BUFFER, scenery_block, scenery_buffer_.get());
}

// Returns whether any work is left.
bool Renderer::run(int quads) {
    if (!job_) return false;
    if (of_inset_ && of_inset_->run(quads)) return true;
    if (list_.finished()) {
        phases_.front()(*this);
        phases_.pop_front();
    }
    bind();
    if (!list_.run(quads) && phases_.empty()) job_.reset();
    return job_.has_value();
}

bool Renderer::advance() {
    const bool more = run(in_software_ ? 1 << 15 : 1 << 20);
    // Queued slices would delay the drawing of the interface. But a tiled GPU would store and reload its target.
    if (more && in_software_) glFinish();
    return more;
}

void Renderer::finish() {
    while (run(std::numeric_limits<int>::max())) {
    }
}

// Renders the tiles in row order, and calls drawn(corner, tile, margin) after each. Tiles overlap by their margins.
void Renderer::draw_tiles(const Frame& frame, const RenderOptions& options, const Progress& progress,
                          const std::function<void(ivec2, const Target&, int)>& drawn) {
    const int overlap = margin_for_lens(frame, quality_for(frame, options));
    const int side = std::min(options.tile_side, largest_target() / 2 - 2 * overlap);
    const ivec2 size = frame.size(), tiles = (size - 1) / side + 1;
    // Tiles start on even pixels, where their grids of samples agree.
    const ivec2 stride = tiles == ivec2(1) && overlap == 0 ? size : ((size + tiles - 1) / tiles + 1) / 2 * 2;
    const int margin = tiles == ivec2(1) ? 0 : (overlap + 1) / 2 * 2;
    const Target& tile = fit(tile_, {stride + 2 * margin});
    for (int y = 0; y < size.y; y += stride.y) {
        for (int x = 0; x < size.x; x += stride.x) {
            begin_tile(frame, tile, ivec2(x, y) - margin, options, x + y == 0);
            const auto phases = static_cast<double>(phases_.size() + 1);
            const int done = y / stride.y * tiles.x + x / stride.x;
            while (progress && advance())
                progress((done + std::max(0., 1 - static_cast<double>(phases_.size() + 1) / phases)) /
                         (tiles.x * tiles.y));
            finish();
            drawn({x, y}, tile, margin);
        }
    }
    gl::throw_any_error();
}

Image Renderer::capture(const Frame& frame, const RenderOptions& options, const Progress& progress) {
    const vec4 background = background_of(frame, options);
    Image image{.size = frame.size(), .opaque = background.a == 1 && !(frame.inset && frame.inset->transparent())};
    if (in_software_ && !options.always_gl && pays_to_paint_on_cpu(frame))
        image = paint_on_cpu(frame, background);
    else
        draw_tiles(frame, options, progress, [&](ivec2 corner, const Target& tile, int margin) {
            // Allocated here, while the driver is still rendering.
            image.pixels.resize(static_cast<std::size_t>(image.size.x) * image.size.y);
            tile.read_into(image, corner, margin);
        });
    if (!image.opaque) unpremultiply(image);
    return image;
}

void Renderer::capture_bands(const Frame& frame, const Progress& progress,
                             const std::function<void(const Image&)>& take) {
    const ivec2 size = frame.size();
    Image band{.opaque = !frame.transparent()};
    draw_tiles(frame, {}, progress, [&](ivec2 corner, const Target& tile, int margin) {
        const ivec2 inner = tile.size() - 2 * margin;
        band.size = {size.x, std::min(inner.y, size.y - corner.y)};
        band.pixels.resize(static_cast<std::size_t>(band.size.x) * band.size.y);
        tile.read_into(band, {corner.x, 0}, margin);
        if (corner.x + inner.x < size.x) return;
        if (!band.opaque) unpremultiply(band);
        take(band);
    });
}

}  // namespace sapwood
