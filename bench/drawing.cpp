#include <cairo.h>

#include "measure.hpp"
#include "render/headless.hpp"
#include "render/renderer.hpp"

namespace sapwood::bench {
namespace {

// Cairo gets the easier job: strokes ready projected and sorted, each one plain round-capped line, on a plain ground.
void draw_with_cairo(const Picture& picture) {
    cairo_surface_t* surface = cairo_image_surface_create(CAIRO_FORMAT_RGB24, picture.size().x, picture.size().y);
    cairo_t* pen = cairo_create(surface);
    cairo_set_source_rgb(pen, 1, 1, 1);
    cairo_paint(pen);
    cairo_set_line_cap(pen, CAIRO_LINE_CAP_ROUND);
    for (const Mark& mark : picture.marks) {
        const vec3 colour = rgb(mark.colour_a);
        cairo_set_source_rgba(pen, colour.r, colour.g, colour.b, mark.colour_a.a / 255.);
        cairo_set_line_width(pen, mark.radius_a + mark.radius_b);
        cairo_move_to(pen, mark.a.x, mark.a.y);
        cairo_line_to(pen, mark.b.x, mark.b.y);
        cairo_stroke(pen);
    }
    cairo_destroy(pen);
    cairo_surface_destroy(surface);
}

// A finished scene, of which frames can be made.
class Subject {
public:
    explicit Subject(Scene scene) : scene_(std::move(scene)), shot_(final_shot(replay_, scene_)) { frame(); }

    Picture picture() { return shoot(replay_, scene_, shot_); }

    // All that a frame costs: shaping, projecting, sorting, drawing and reading back.
    Image frame() { return renderer_.capture(picture()); }

private:
    static Renderer make_renderer() {
        static const auto context = make_headless_context();
        if (!context) throw std::runtime_error("the benchmarks need EGL");
        return {};
    }

    Renderer renderer_ = make_renderer();
    Scene scene_;
    Replay replay_;
    Shot shot_;
};

void same_strokes(benchmark::State& state, const Scene& scene) {
    Subject subject(scene);
    const Picture picture = subject.picture();
    compare(
        state, 9, [&] { subject.frame(); }, [&] { draw_with_cairo(picture); });
    state.counters["strokes"] = static_cast<double>(picture.marks.size());
}

void classic_frame_of_100k(benchmark::State& state) { same_strokes(state, classic_of(100'000)); }
COMPARISON(classic_frame_of_100k);

}  // namespace
}  // namespace sapwood::bench
