#include <cairo.h>

#include "measure.hpp"
#include "output/vector/drawing.hpp"
#include "render/gl/headless.hpp"
#include "render/renderer.hpp"
#include "support/upload_counter.hpp"

namespace sapwood::bench {
namespace {

// Cairo gets the easier job: strokes ready projected and sorted, each one plain round-capped line, on a plain ground.
void draw_with_cairo(const std::vector<FlatShape>& figures, ivec2 size) {
    cairo_surface_t* surface = cairo_image_surface_create(CAIRO_FORMAT_RGB24, size.x, size.y);
    cairo_t* pen = cairo_create(surface);
    cairo_set_source_rgb(pen, 1, 1, 1);
    cairo_paint(pen);
    cairo_set_line_cap(pen, CAIRO_LINE_CAP_ROUND);
    for (const FlatShape& line : figures) {
        const vec3 colour = rgb(line.colour);
        cairo_set_source_rgba(pen, colour.r, colour.g, colour.b, line.colour.a / 255.);
        cairo_set_line_width(pen, line.radii.x + line.radii.y);
        cairo_move_to(pen, line.a.x, line.a.y);
        cairo_line_to(pen, line.b.x, line.b.y);
        cairo_stroke(pen);
    }
    cairo_destroy(pen);
    cairo_surface_destroy(surface);
}

// A finished scene, of which frames can be made.
class Subject {
public:
    explicit Subject(Scene scene) : scene_(std::move(scene)), shot_(builder_.final_shot(scene_)) { frame(); }

    void take_view_of(const Subject& other) { shot_.framing = other.shot_.framing; }
    double segments() { return living_segments(builder_.grow(scene_, shot_.age)); }

    Frame shot() { return builder_.shoot(scene_, shot_); }

    // All that a frame costs once the plants are built: drawing it afresh, and reading it back.
    Image frame(const RenderOptions& options = {}) {
        shot_.clock += 0.04;
        return renderer_.capture(shot(), options);
    }

    // The same for the first frame of a step, which has to build the plants too.
    void first_frame() {
        ++scene_.settings.look.ink.r;
        frame();
    }

private:
    static Renderer make_renderer() {
        static const auto context = make_headless_context();
        if (!context) throw std::runtime_error("the benchmarks need EGL");
        return {};
    }

    Renderer renderer_ = make_renderer();
    Scene scene_;
    FrameBuilder builder_;
    Shot shot_;
};

Scene in_full(Scene scene) {
    scene.settings.look.detail = Detail::full;
    return scene;
}

// Structural similarity of the luma, over 8-pixel windows every 4 pixels.
double ssim(const Image& a, const Image& b) {
    const auto luma = [](Colour pixel) { return 0.299 * pixel.r + 0.587 * pixel.g + 0.114 * pixel.b; };
    constexpr double c1 = 2.55 * 2.55, c2 = 7.65 * 7.65;
    double total = 0, windows = 0;
    for (int top = 0; top + 8 <= a.size.y; top += 4) {
        for (int left = 0; left + 8 <= a.size.x; left += 4, ++windows) {
            double mean_a = 0, mean_b = 0, squares = 0, product = 0;
            for (int i = 0; i < 64; ++i) {
                const double p = luma(a.at(left + i % 8, top + i / 8)), q = luma(b.at(left + i % 8, top + i / 8));
                mean_a += p / 64, mean_b += q / 64, squares += (p * p + q * q) / 64, product += p * q / 64;
            }
            const double means = mean_a * mean_a + mean_b * mean_b;
            total += (2 * mean_a * mean_b + c1) * (2 * (product - mean_a * mean_b) + c2) /
                     ((means + c1) * (squares - means + c2));
        }
    }
    return total / windows;
}

void against_cairo(benchmark::State& state, const Scene& scene, int rounds = 9) {
    Subject subject(scene), full(in_full(scene));
    const std::vector<FlatShape> every_stroke = flat_shapes_of(full.shot());
    compare(
        state, rounds, [&] { subject.frame(); }, [&] { draw_with_cairo(every_stroke, scene.settings.picture_size); });
    const std::vector<double> times =
        race(3, {[&] { subject.first_frame(); }, [&] { subject.frame({.always_gl = true}); }});
    state.counters["with_building_ms"] = times[0];
    state.counters["by_gl_ms"] = times[1];
    state.counters["strokes"] = static_cast<double>(every_stroke.size());
    state.counters["ssim"] = ssim(subject.frame(), full.frame());
}

void classic_frame_of_100k(benchmark::State& state) { against_cairo(state, in_full(classic_of(100'000))); }
COMPARISON(classic_frame_of_100k);

void large_grove(benchmark::State& state) { against_cairo(state, scene_of("grove"), 7); }
COMPARISON(large_grove);

void large_classic(benchmark::State& state) { against_cairo(state, classic_of(1'000'000), 5); }
COMPARISON(large_classic);

// The most for any frame of a turn.
void bytes_uploaded(benchmark::State& state) {
    while (state.KeepRunning()) {
        for (const char* preset : {"oak", "spruce", "desert", "woodland"}) {
            Subject subject(scene_of(preset, {"camera.turntable=750"}));
            const test::UploadCounter counter;
            for (int frame = 0; frame < 12; ++frame) {
                subject.frame();
                state.counters[preset] = std::max<double>(state.counters[preset], test::UploadCounter::take());
            }
        }
    }
}
COMPARISON(bytes_uploaded);

// Two scenes that differ tenfold in segments, both in the larger one's view.
void tenfold(benchmark::State& state, const Scene& few, const Scene& many) {
    Subject light(few), heavy(many);
    light.take_view_of(heavy);
    while (state.KeepRunning()) {
        const std::vector<double> times = race(7, {[&] { light.frame(); }, [&] { heavy.frame(); }});
        state.counters["few_ms"] = times[0];
        state.counters["many_ms"] = times[1];
        state.counters["times_the_cost"] = times[1] / times[0];
    }
    state.counters["few_segments"] = light.segments();
    state.counters["many_segments"] = heavy.segments();
}

void tenfold_grove(benchmark::State& state) { tenfold(state, scene_of("grove", {"steps=11"}), scene_of("grove")); }
COMPARISON(tenfold_grove);

// A living wood coarsens as it gains trees, so it would not have ten times the segments.
void tenfold_woodland(benchmark::State& state) {
    tenfold(state, scene_of("released/woodland", {"forest.trees=9"}),
            scene_of("released/woodland", {"forest.trees=100"}));
}
COMPARISON(tenfold_woodland);

void tenfold_living_woodland(benchmark::State& state) {
    tenfold(state, scene_of("woodland", {"forest.trees=10"}), scene_of("woodland", {"forest.trees=100"}));
}
COMPARISON(tenfold_living_woodland);

void tenfold_grove_in_wind(benchmark::State& state) {
    tenfold(state, scene_of("grove", {"forest.trees=9", "wind.strength=1"}),
            scene_of("grove", {"forest.trees=90", "wind.strength=1"}));
}
COMPARISON(tenfold_grove_in_wind);

void tenfold_classic(benchmark::State& state) { tenfold(state, classic_of(100'000), classic_of(1'000'000)); }
COMPARISON(tenfold_classic);

// The baseline here is our own drawing of all 65,535 strokes.
void fractal_rebuild_against_drawing(benchmark::State& state) {
    const Scene scene = scene_of("fractal");
    Subject full(in_full(scene)), adaptive(scene);
    compare(
        state, 21, [&] { Replay().seek(scene, last_step(scene)); }, [&] { full.frame(); });
    state.counters["adaptive_frame_ms"] = race(21, {[&] { adaptive.frame(); }})[0];
}
COMPARISON(fractal_rebuild_against_drawing);

}  // namespace
}  // namespace sapwood::bench
