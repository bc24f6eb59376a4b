#include "cli/arguments.hpp"

#include <random>

#include <CLI/CLI.hpp>

#include "cli/film_flags.hpp"
#include "cli/flag_values.hpp"
#include "scene/comparison.hpp"
#include "scene/files/open.hpp"
#include "scene/files/presets.hpp"
#include "scene/film/sweep.hpp"
#include "scene/limits.hpp"
#include "scene/moods.hpp"
#include "scene/parameters/names.hpp"
#include "scene/parameters/values.hpp"

namespace sapwood {
namespace {

using Text = const std::string&;

constexpr const char* examples = R"(Examples:
  sapwood                                    watch an oak grow
  sapwood willow --seed 7 --set wind.strength=1.5
  sapwood render oak --age 300 -o old.png
  sapwood record cherry --size 640x480 --seconds 8 --hold 2 --max-size 8MB -o cherry.gif
  sapwood record oak --compare shoots.wander=5:40 -o wander.gif
  sapwood record apple --loop year --size 720p -o year.webp
  sapwood record fractal --sweep forks.angle=0:360 --fps 19 --seconds 19 -o frames
  sapwood record word --set crown.text=Anna -o anna.gif
  sapwood render oak --mood golden --quality best --size 4k -o wallpaper.png
  sapwood render birch --variations 9 -o birches.png
  sapwood render oak --detail low -o oak.glb
  sapwood render oak --age 40 -o oak.json
  sapwood render oak --plotter --page A4-landscape --pen 0.3mm -o oak.svg
  sapwood wallpaper.png                      reopen the scene inside a picture
  sapwood scene oak > mine.toml              every key, with its help and range

Exit status: 0 done, 2 bad usage or input, 1 anything else.)";

// Flags that change the scene. They are stored, because the scene is opened only after all flags have been read.
struct FlagValues {
    std::vector<std::pair<std::string, std::string>> assignments;  // a flag, and KEY=VALUE
    std::optional<double> age;                                     // years
    std::optional<Difference> compared;
    FilmFlags film;
};

void naming_the_flag(Text flag, const std::function<void()>& work) {
    try {
        work();
    } catch (const InputError& error) {
        if (std::string_view(error.what()).starts_with(flag)) throw;
        refuse("{}: {}", flag, error.what());
    }
}

// Flags are handled as they come, so that the later of two wins.
CLI::Option* add_flag_with(CLI::App& app, Text name, Text value, Text help, const std::function<void(Text)>& handle) {
    const auto named = [name, handle](Text text) { naming_the_flag(name, [&] { handle(text); }); };
    return app.add_option_function<std::string>(name, named, help)->type_name(value)->trigger_on_parse();
}

// A flag that is short for --set KEY=.
void add_shorthand(CLI::App& app, FlagValues& given, Text name, Text value, Text key, Text help) {
    add_flag_with(app, name, value, help,
                  [&given, name, key](Text text) { given.assignments.emplace_back(name, key + "=" + text); });
}

void add_scene_options(CLI::App& app, Arguments& arguments, FlagValues& given) {
    app.add_option(
           "SCENE", arguments.scene_name,
           "A preset's name, a .toml file, a PNG that sapwood wrote, a link from the web page, or - for standard input")
        ->type_name("");
    add_shorthand(app, given, "--seed", "SEED", "seed", "Which tree grows: a number, a word, or random");
    add_flag_with(app, "--steps", "N", "The age at which growth ends", [&](Text n) {
        given.assignments.emplace_back("--steps", "steps=" + n);
        given.age.reset();
    });
    add_flag_with(app, "--age", "YEARS", "The same in years, for a living tree", [&](Text years) {
        given.age = parse_real("--age", years, {0, limit::steps});
    });
    add_flag_with(app, "--size", "SIZE", "In pixels: 1280x720, 1080p, 4k, or 800 for a square", [&](Text text) {
        const ivec2 size = parse_size(text);
        given.assignments.emplace_back("--size", fmt::format("picture.width={}", size.x));
        given.assignments.emplace_back("--size", fmt::format("picture.height={}", size.y));
    });
    add_shorthand(app, given, "--quality", "GRADE", "picture.quality", "draft, good (the default) or best");
    add_flag_with(app, "--mood", "NAME", "The light: noon, golden, backlit, mist or night", [&](Text name) {
        for (const auto& [address, value] : values_of_mood(name)) {
            std::string text = format_value(*address.parameter, value);
            std::erase(text, '"');
            given.assignments.emplace_back("--mood", key_of(address) + "=" + text);
        }
    });
    add_flag_with(app, "--set", "KEY=VALUE", "Sets any parameter; repeatable",
                  [&](Text assignment) { given.assignments.emplace_back("--set", assignment); });
    add_flag_with(app, "--compare", "KEY=A:B", "Shows two trees side by side, one with each value", [&](Text text) {
        if (given.compared) refuse("--compare can be given only once");
        const Comparison comparison = parse_comparison(text);
        given.compared = comparison.first;
        given.assignments.emplace_back("--compare", comparison.second);
    });
}

void add_output_options(CLI::App& app, Job& job, Text what) {
    add_flag_with(app, "-o,--output", "PATH", what + "; - is standard output", [&](Text path) {
        job.target = path;
    })->required();
    add_flag_with(app, "--format", "NAME", "The format, whatever the extension; -o - needs it",
                  [&](Text name) { job.format = name; });
    app.add_flag_callback(
        "--force", [&] { job.existing = Existing::replace; }, "Overwrite existing output");
}

void add_model_options(CLI::App& app, ModelOptions& model) {
    add_flag_with(
        app, "--detail", "LEVEL", "Models: low, medium (the default) or high; a .glb may hold all", [&](Text level) {
            model.detail =
                static_cast<MeshDetail>(parse_choice("--detail", {"low", "medium", "high", "all"}, level).index);
        });
    add_flag_with(app, "--triangles", "N", "Models: the maximum number of triangles", [&](Text n) {
        model.triangles = static_cast<int>(parse_whole("--triangles", n, {100, limit::triangles}));
    });
}

void add_print_options(CLI::App& app, PrintOptions& print) {
    add_flag_with(app, "--print-size", "LENGTH", "STL: the longest side (120mm)", [&](Text length) {
        print.size = parse_length("--print-size", length, {5, 2000});
    });
    add_flag_with(app, "--thinnest", "LENGTH", "STL: the minimum diameter of wood (1.2mm)", [&](Text length) {
        print.thinnest = parse_length("--thinnest", length, {0.05, 200});
    });
}

void add_plot_options(CLI::App& app, Job& job) {
    const auto sheet = [&job]() -> Sheet& { return *(job.sheet = job.sheet.value_or(Sheet())); };
    app.add_flag("--plotter", job.plotter, "SVG: an engraving for a pen plotter, with a layer for each pen");
    add_flag_with(app, "--page", "PAPER", "Plotter: A5 to A2, letter or 210x297mm; add -landscape (A4)",
                  [sheet](Text paper) { sheet().page = parse_page(paper); });
    add_flag_with(app, "--margin", "LENGTH", "Plotter: the blank border on every side (15mm)", [sheet](Text length) {
        sheet().margin = parse_length("--margin", length, {0, 1000});
    });
    add_flag_with(app, "--pen", "LENGTH", "Plotter: the width of the pen's line (0.3mm)", [sheet](Text length) {
        sheet().pen = parse_length("--pen", length, {0.05, 5});
    });
}

void add_variation_options(CLI::App& app, Job& job) {
    add_flag_with(app, "--variations", "N", "A contact sheet of N variations, each labelled with its flags",
                  [&](Text n) {
                      job.variations = static_cast<int>(parse_whole("--variations", n, {1, 100}));
                  });
    add_flag_with(app, "--stray", "AMOUNT", "How far variations' parameters differ, from 0 (seed only) to 1",
                  [&](Text amount) {
                      job.stray = static_cast<float>(parse_real("--stray", amount, {0, 1}));
                  });
}

void add_film_options(CLI::App& app, FlagValues& given) {
    FilmFlags& film = given.film;
    add_flag_with(app, "--fps", "N", "Frames a second, or a ratio such as 30000/1001 (30; 25 for GIF, WebP and APNG)",
                  [&](Text n) {
                      film.fps = parse_ratio("--fps", n, {0.01, limit::fps});
                  });
    add_flag_with(app, "--seconds", "S", "The recording's length (steps / speed + hold)", [&](Text s) {
        film.seconds = parse_real("--seconds", s, {0.001, limit::frames});
    });
    add_flag_with(app, "--hold", "S", "Pauses on the finished tree; part of --seconds", [&](Text s) {
        film.hold = parse_real("--hold", s, {0, limit::frames});
    });
    app.add_flag("--bounce", film.bounce, "Plays forwards, then backwards");
    add_flag_with(app, "--loop", "KIND", "A seamless loop: wind, turntable, year, day, life or sweep", [&](Text kind) {
        film.loop = static_cast<Loop>(parse_choice("--loop", find_address("film.loop").parameter->choices, kind).index);
    });
    add_flag_with(app, "--sweep", "KEY=FROM:TO",
                  "Animates a number or a colour; add :ease, or :grow to run during growth; repeatable",
                  [&](Text sweep) { film.sweeps.push_back(parse_sweep(sweep)); });
    add_shorthand(app, given, "--camera", "KIND", "film.camera",
                  "settle pulls back early, follow keeps pulling back, and still does not move");
    add_shorthand(app, given, "--turntable", "SPEED", "camera.turntable", "Circles the tree, in degrees a second");
    add_shorthand(app, given, "--loss", "N", "film.loss", "Lossy compression, from 0 to 4; 1 is barely visible");
}

void add_delivery_options(CLI::App& app, Job& job) {
    app.add_flag("--once", job.once, "GIF, WebP, APNG: plays a single time");
    add_flag_with(app, "--max-size", "SIZE", "Lowers the quality until the file fits a size, such as 8MB",
                  [&](Text size) { job.most_bytes = parse_bytes(size); });
    add_flag_with(app, "--frames", "A:B", "Folder: writes only frames A to B, both included",
                  [&](Text part) { job.part = parse_frames(part); });
    app.add_flag("--resume", job.resumes,
                 "Folder: keeps each frame as it is drawn, and draws only those that are missing");
}

// Returns the values that were given.
std::vector<Address> assign_all(const FlagValues& given, Scene& scene, Arguments& arguments) {
    std::vector<Address> addresses;
    for (const auto& assignment_flag : given.assignments)
        naming_the_flag(assignment_flag.first, [&] {
            std::string assignment = assignment_flag.second, plain = canonical(assignment);
            std::erase(plain, '_');
            if (plain == "seed=random") assignment = fmt::format("seed={}", std::random_device()() % 1'000'000);
            const Parameter& parameter = *addresses.emplace_back(assign(scene.settings, assignment)).parameter;
            if (parameter.key == "seed") arguments.drew_seed = plain == "seed=random";
            // A scene read from a PNG has a stored shot (age and framing), which suits only that tree and camera.
            if (parameter.shapes_wood() || (parameter.section() == "camera" && parameter.name() != "aperture"))
                scene.shot.reset();
            if (parameter.unit == "px" && arguments.command == Command::record) scene.settings.film.gif_limit = 0;
        });
    for (const Sweep& sweep : given.film.sweeps) addresses.push_back(sweep.address);
    return addresses;
}

void set_age(Scene& scene, double years) {
    require_years(scene, "--age");
    const int steps = step_of_year(scene.settings, years);
    if (steps > limit::steps)
        refuse("--age {:g} is {} steps, at {} a year; a life has at most {}", years, steps,
               scene.settings.steps_per_year, limit::steps);
    scene.settings.steps = steps;
    scene.shot.reset();
}

void open_with_flags(const FlagValues& given, Arguments& arguments) {
    Scene& scene = arguments.job.scene = open_scene(arguments.scene_name);
    give_values(scene, arguments.scene_name, [&](Scene& opened) { return assign_all(given, opened, arguments); });
    if (given.compared) {
        std::erase_if(scene.edits, [&](const Edit& edit) { return edit.address == given.compared->address; });
        scene.compared = {*given.compared};
        scene.lesson.reset();
        scene.shot.reset();
    }
    if (given.age) set_age(scene, *given.age);
    follow_years(scene);
    check_events(scene);
}

// "sapwood rendr" would otherwise be reported as an unknown preset.
void refuse_mistyped_command(std::string_view word) {
    static constexpr std::array<std::string_view, 5> commands{"render", "record", "scene", "presets", "doctor"};
    std::vector<std::string_view> names(commands.begin(), commands.end());
    for (const Preset& preset : presets()) names.push_back(preset.name);
    std::error_code ignored;
    if (word.empty() || word.find_first_of("./#") != word.npos || fs::exists(word, ignored)) return;
    const std::string_view meant = nearest(word, names);
    if (std::ranges::count(commands, meant) > 0 && canonical(word) != meant)
        refuse("unknown command or preset {}; did you mean '{}'?", in_quotes(word), meant);
}

}  // namespace

Arguments parse_arguments(int count, const char* const* words) {
    Arguments arguments{.scene_name = std::string(default_preset)};
    FlagValues given;

    CLI::App app("Sapwood grows trees. With no command it opens the window.", "sapwood");
    app.ignore_case()->option_defaults()->ignore_case();
    app.footer(examples)->require_subcommand(0, 1);
    app.set_version_flag("--version", "sapwood " SAPWOOD_VERSION);
    add_scene_options(app, arguments, given);
    const auto add_command = [&](Text name, Command command, Text help) -> CLI::App& {
        CLI::App& added = *app.add_subcommand(name, help)->callback([&, command] { arguments.command = command; });
        if (command != Command::presets && command != Command::doctor) add_scene_options(added, arguments, given);
        return added;
    };
    CLI::App& render = add_command("render", Command::render, "Write the grown tree as a picture, a model or a table");
    add_output_options(render, arguments.job, "A .png, .jpg, .webp, .svg, .glb, .obj, .stl, .csv or .json file");
    add_variation_options(render, arguments.job);
    add_model_options(render, arguments.job.model);
    add_print_options(render, arguments.job.print);
    add_plot_options(render, arguments.job);
    CLI::App& record = add_command("record", Command::record, "Write the film as an animation, a video or frames");
    add_output_options(
        record, arguments.job,
        "A .gif, .webp, .apng, .mp4, .webm, .mov or .glb file, a folder or .zip of frames, or a .csv of each year");
    add_film_options(record, given);
    add_delivery_options(record, arguments.job);
    add_model_options(record, arguments.job.model);
    add_command("scene", Command::scene, "Print the whole scene as commented TOML");
    add_command("presets", Command::presets, "List the presets");
    add_command("doctor", Command::doctor, "Check the graphics driver and ffmpeg, for a bug report");

    if (count > 1 && words[1][0] != '-') refuse_mistyped_command(words[1]);
    try {
        app.parse(count, words);
    } catch (const CLI::Success& asked) {
        std::ostringstream text;
        app.exit(asked, text);
        return {.command = Command::print, .text = text.str()};
    } catch (const CLI::ParseError& error) {
        refuse("{}; see 'sapwood --help'", error.what());
    }

    if (arguments.job.sheet) arguments.job.plotter = true;
    open_with_flags(given, arguments);
    apply(given.film, arguments.job.scene);
    if (arguments.command == Command::scene) arguments.job.scene.shot.reset();
    return arguments;
}

}  // namespace sapwood
