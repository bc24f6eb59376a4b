#include <iostream>

#include "cli/arguments.hpp"
#include "cli/progress_bar.hpp"
#include "cli/watchdog.hpp"
#include "output/doctor.hpp"
#include "platform/system.hpp"
#include "render/gl/gl.hpp"
#include "scene/files/presets.hpp"
#include "scene/files/scene_file.hpp"
#include "scene/parameters/names.hpp"
#include "viewer/desktop/desktop.hpp"

namespace sapwood {
namespace {

void say(std::string_view message) { std::cerr << "sapwood: " << message << '\n'; }

void print(std::string_view data) {
    if (!(std::cout << data).flush()) throw std::runtime_error("cannot write to standard output");
}

std::string list_presets() {
    std::string list;
    for (const Preset& preset : presets()) list += fmt::format("{:<12} {}\n", preset.name, preset.description);
    return list;
}

std::unique_ptr<Context> make_any_context() {
    if (auto context = make_headless_context()) return context;
    if (auto context = make_hidden_window_context()) return context;
    throw std::runtime_error(
        "cannot start OpenGL 3.3, with EGL or in a window; update the graphics driver, or on Debian install "
        "libegl-mesa0 and libgl1-mesa-dri");
}

void run_job(double (*command)(const Job&, const Host&), const Job& job) {
    system::catch_signals();
    const Watchdog watchdog;
    ProgressBar bar;
    const auto notice = [&](const std::string& message) {
        bar.erase();
        say(message);
    };
    std::string renderer;
    const auto make_context = [&] {
        auto context = make_any_context();
        renderer = gl::renderer_name();
        return context;
    };
    const double bytes = command(job, {.make_context = make_context,
                                       .progress = [&](int done, int total) { bar.show(done, total); },
                                       .notice = notice,
                                       .cancelled = system::interrupted});
    if (job.resumes && bytes == 0) return;
    const std::string name = job.target == standard_output ? "to standard output" : in_quotes(job.target.string());
    notice(
        fmt::format("wrote {} ({}){}{}", name, describe_size(bytes), renderer.empty() ? "" : ", drawn by ", renderer));
}

void run_doctor() {
    const Diagnosis diagnosis = diagnose({.make_context = make_any_context});
    print(diagnosis.report);
    if (!diagnosis.is_well) throw std::runtime_error("not every style is drawn as it should be");
}

void run(const Arguments& arguments) {
    if (arguments.drew_seed) say(fmt::format("the seed is {}", arguments.job.scene.settings.seed));
    if (!arguments.job.scene.warning.empty()) say(arguments.job.scene.warning);
    switch (arguments.command) {
        case Command::window: return run_viewer(arguments.job.scene, arguments.scene_name);
        case Command::render: return run_job(render, arguments.job);
        case Command::record: return run_job(record, arguments.job);
        case Command::scene:
            if (!arguments.job.scene.why_released.empty()) say(arguments.job.scene.why_released);
            return print(write_scene(arguments.job.scene));
        case Command::presets: return print(list_presets());
        case Command::doctor: return run_doctor();
        case Command::print: return print(arguments.text);
    }
}

int fail(int status, const std::string& message) {
    say(message);
    system::show_fatal_error(message);
    return status;
}

int exit_status_of(const std::vector<std::string>& words) {
    try {
        std::vector<const char*> pointers(words.size());
        std::ranges::transform(words, pointers.begin(), [](const std::string& word) { return word.c_str(); });
        run(parse_arguments(static_cast<int>(pointers.size()), pointers.data()));
        return 0;
    } catch (const InputError& error) {
        return fail(2, error.what());
    } catch (const std::bad_alloc&) {
        return fail(1, "out of memory; lower limits.segments or the picture's size");
    } catch (const std::exception& error) {
        return fail(1, error.what());
    }
}

}  // namespace
}  // namespace sapwood

int main(int count, char** words) {
    sapwood::system::keep_freed_memory();
    const int status = sapwood::exit_status_of(sapwood::system::start_program(count, words));
    sapwood::system::die_if_interrupted();
    return status;
}
