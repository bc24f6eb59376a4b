#include "viewer/browser/recorder.hpp"

#include "output/formats.hpp"
#include "viewer/browser/export_worker.hpp"

namespace sapwood {
namespace {

using emscripten::val;

float luma_of(vec3 colour) { return glm::dot(colour, vec3(0.2126f, 0.7152f, 0.0722f)); }
std::uint8_t level_of(float value) { return static_cast<std::uint8_t>(std::lround(value)); }

std::vector<std::uint8_t> planes_of(const Image& image) {
    const std::size_t area = image.pixels.size();
    std::vector<std::uint8_t> planes(area * 3 / 2);
    for (std::size_t i = 0; i < area; ++i) planes[i] = level_of(16 + 219 * luma_of(rgb(image.pixels[i])));
    std::size_t next = area;
    for (int y = 0; y < image.size.y; y += 2) {
        for (int x = 0; x < image.size.x; x += 2, ++next) {
            vec3 mean(0);
            for (int k = 0; k < 4; ++k) mean += rgb(image.at(x + k % 2, y + k / 2)) / 4.f;
            planes[next] = level_of(128 + 224 / 1.8556f * (mean.b - luma_of(mean)));
            planes[next + area / 4] = level_of(128 + 224 / 1.5748f * (mean.r - luma_of(mean)));
        }
    }
    return planes;
}

}  // namespace

Recorder::Recorder(const val& sent) : host_{.make_context = make_worker_context} {
    try {
        job_ = received_job(sent);
        job_.scene.settings.picture_size += job_.scene.settings.picture_size % 2;  // 4:2:0 needs even sides
        renderer_.emplace(job_.scene, usual_fps("mp4"), host_);
    } catch (const std::exception& error) {
        failure_ = error.what();
    }
}

val Recorder::footage() const {
    if (!renderer_) return val::null();
    const Settings& settings = job_.scene.settings;
    const Film& film = renderer_->film();
    val facts = val::object();
    facts.set("width", settings.picture_size.x);
    facts.set("height", settings.picture_size.y);
    facts.set("frames", film.frames());
    facts.set("fps", film.fps());
    facts.set("bitrate", usual_bit_rate(settings.picture_size, film.fps(), settings.film.loss));
    return facts;
}

val Recorder::draw(int frame) {
    if (!renderer_) return val::null();
    try {
        Image image = renderer_->draw(frame);
        lay_on_white(image);
        planes_ = planes_of(image);
        return val(emscripten::typed_memory_view(planes_.size(), planes_.data()));
    } catch (const std::exception& error) {
        failure_ = error.what();
        return val::null();
    }
}

val Recorder::outcome(double bytes) const {
    return to_send(success_of(job_, bytes, renderer_ ? renderer_->film().notices() : std::vector<std::string>()));
}

}  // namespace sapwood
