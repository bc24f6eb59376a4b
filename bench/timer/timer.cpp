// Times one piece of work and prints the milliseconds. It builds against this tree and against the release, so that
// both run the same loop: sapwood_timer turning|growing|recording|drafting PRESET, or life SCENE
#include <chrono>
#include <ctime>
#include <iostream>

#include "render/renderer.hpp"

#include "platform/system.hpp"
#include "render/gl/headless.hpp"
#include "scene/files/open.hpp"
#ifdef SAPWOOD_RELEASE
#include "scene/frame_builder.hpp"
#else
#include "view/frame_builder.hpp"
#endif

namespace sapwood {
namespace {

struct Pipeline {
    Shot last(const Scene& scene) { return builder.final_shot(scene); }
    void draw(const Scene& scene, const Shot& shot) {
        renderer.begin(builder.shoot(scene, shot), target);
        renderer.finish();
    }
    void draft(const Scene& scene, const Shot& shot) {
        renderer.begin(builder.shoot(scene, shot), target, {.quality = draft_quality});
        renderer.finish();
        glFinish();
    }
    void record(const Scene& scene, const Shot& shot) { renderer.capture(builder.shoot(scene, shot)); }

    FrameBuilder builder;
    Renderer renderer;
    Target target{{.size = {1280, 720}, .depth = true}};
};

constexpr double fps = 30;

double cpu_time() { return 1e3 * static_cast<double>(std::clock()) / CLOCKS_PER_SEC; }  // of all threads
double wall_time() {
    return std::chrono::duration<double, std::milli>(std::chrono::steady_clock::now().time_since_epoch()).count();
}

// The mean of all calls but a first.
template <class Work>
double mean_time(double (*time)(), int count, Work work) {
    work(count);
    const double start = time();
    for (int i = 1; i <= count; ++i) work(i);
    return (time() - start) / count;
}

// Also prints a hash of the tree.
void time_life(const Scene& scene) {
    const double time = mean_time(wall_time, scene.settings.forest.trees > 1 ? 1 : 5,
                                  [&](int) { Replay().seek(scene, last_step(scene)); });
    Replay replay;
    Key hash = 0;
    const Tree& tree = replay.seek(scene, last_step(scene)).plants[0].tree;
    for (int i = 0; i < tree.count(); ++i)
        for (const float number : {tree.end[i].x, tree.end[i].y, tree.end[i].z, tree.thickness[i]})
            hash = derive(hash, std::bit_cast<std::uint32_t>(number));
    std::cout << time << ' ' << hash;
}

void time_frames(std::string_view work, Scene scene) {
    const auto context = make_headless_context();
    if (!context) throw std::runtime_error("the benchmarks need EGL");
    if (work == "turning") scene.settings.camera.turntable = 30;
    Pipeline pipeline;
    const Shot last = pipeline.last(scene);
    const auto later = [&](int frame) { return Shot{last.age, last.clock + frame / fps, last.framing}; };
    const auto growing = [&](int frame) {
        return Shot{std::min(frame / fps * scene.settings.speed, last.age), frame / fps, last.framing};
    };
    if (work == "turning")
        std::cout << mean_time(cpu_time, 45, [&](int frame) { pipeline.draw(scene, later(8 * frame)); });
    if (work == "recording")
        std::cout << mean_time(wall_time, 15, [&](int frame) { pipeline.record(scene, later(frame)); });
    if (work == "drafting")
        std::cout << mean_time(wall_time, 40, [&](int frame) { pipeline.draft(scene, later(frame)); });
    if (work == "growing")
        std::cout << mean_time(cpu_time, static_cast<int>(last.clock * fps),
                               [&](int frame) { pipeline.draw(scene, growing(frame)); });
}

}  // namespace
}  // namespace sapwood

int main(int count, char** words) try {
    using namespace sapwood;
    if (count != 3) throw std::runtime_error("name the work and a scene");
    system::keep_freed_memory();
    if (words[1] == std::string_view("life"))
        time_life(open_scene(words[2]));
    else
        time_frames(words[1], open_scene(words[2]));
} catch (const std::exception& error) {
    std::cerr << error.what() << '\n';
    return 1;
}
