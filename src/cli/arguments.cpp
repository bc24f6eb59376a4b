#include "cli/arguments.hpp"

#include <CLI/CLI.hpp>

#include "scene/files/open.hpp"
#include "scene/files/presets.hpp"
#include "scene/limits.hpp"
#include "scene/parameters/names.hpp"
#include "scene/parameters/values.hpp"

namespace sapwood {
namespace {

using Command = Arguments::Command;
using Text = const std::string&;

constexpr const char* examples = R"(Examples:
  sapwood                                    watch an oak grow
  sapwood willow --seed 7 --set wind.strength=1.5
  sapwood record cherry --size 640x480 --seconds 8 --hold 2 --max-size 8MB -o cherry.gif
  sapwood record fractal --sweep forks.angle=0:360 --fps 19 --seconds 19 -o frames
  sapwood render desert --size 3840x2160 -o wallpaper.png
  sapwood wallpaper.png                      reopen the scene inside a picture
  sapwood scene oak > mine.toml              every key, with its help and range

Exit status: 0 done, 2 bad usage or input, 1 anything else.)";

// Flags are handled as they come, so that the later of two wins.
CLI::Option* add_flag_with(CLI::App& app, Text name, Text value, Text help, const std::function<void(Text)>& handle) {
    return app.add_option_function<std::string>(name, handle, help)->type_name(value)->trigger_on_parse();
}

void add_scene_options(CLI::App& app, Arguments& arguments, std::vector<std::string>& assignments) {
    app.add_option("SCENE", arguments.scene_name, "A preset's name, a .toml file, or a PNG that sapwood wrote")
        ->type_name("");
    add_flag_with(app, "--seed", "N", "Which tree grows", [&](Text n) { assignments.push_back("seed=" + n); });
    add_flag_with(app, "--steps", "N", "The age at which growth ends",
                  [&](Text n) { assignments.push_back("steps=" + n); });
    add_flag_with(app, "--size", "WxH", "The picture's size in pixels", [&](Text size) {
        const std::size_t cross = size.find_first_of("xX");
        if (cross == size.npos) refuse("--size must be WIDTHxHEIGHT, such as 1280x720, not {}", in_quotes(size));
        assignments.push_back("picture.width=" + size.substr(0, cross));
        assignments.push_back("picture.height=" + size.substr(cross + 1));
    });
    add_flag_with(app, "--set", "KEY=VALUE", "Sets any parameter; repeatable",
                  [&](Text assignment) { assignments.push_back(assignment); });
}

void add_output_options(CLI::App& app, Job& job, Text what) {
    add_flag_with(app, "-o,--output", "PATH", what, [&](Text path) { job.target = path; })->required();
    app.add_flag_callback(
        "--force", [&] { job.existing = Existing::replace; }, "Replace what is there");
}

// Decimal units, the stricter reading of a site's limit. A bare number is megabytes.
double parse_bytes(Text text) {
    static const std::map<std::string, double> units{{"", 1e6},   {"b", 1},         {"k", 1e3},
                                                     {"kb", 1e3}, {"kib", 1 << 10}, {"m", 1e6},
                                                     {"mb", 1e6}, {"mib", 1 << 20}, {"gb", 1e9}};
    const std::size_t digits_end = text.find_last_of("0123456789") + 1;
    const auto unit = units.find(canonical(text.substr(digits_end)));
    if (unit == units.end()) refuse("--max-size takes a size such as 8MB or 500kB, not {}", in_quotes(text));
    return parse_real("--max-size", text.substr(0, digits_end), {0.001, 1e12}) * unit->second;
}

std::pair<int, int> parse_frames(Text text) {
    const std::size_t colon = text.find(':');
    if (colon == text.npos) refuse("--frames takes FIRST:LAST, such as 0:99, not {}", in_quotes(text));
    const auto first = static_cast<int>(parse_whole("--frames' first", text.substr(0, colon), {0, limit::frames}));
    if (colon + 1 == text.size()) return {first, limit::frames};
    return {first,
            static_cast<int>(parse_whole("--frames' last", text.substr(colon + 1), {1. * first, limit::frames}))};
}

void add_still_options(CLI::App& app, Job& job) {
    app.add_flag("--plotter", job.plotter, "SVG: centre lines joined into long paths");
    add_flag_with(app, "--detail", "LEVEL", "glTF: low, medium (the default) or high", [&](Text level) {
        job.mesh_detail = static_cast<MeshDetail>(parse_choice("--detail", {"low", "medium", "high"}, level).index);
    });
}

void add_take_options(CLI::App& app, TakeOptions& take) {
    add_flag_with(app, "--fps", "N", "Frames a second (30; 25 for a GIF)", [&](Text n) {
        take.fps = parse_real("--fps", n, {0.01, limit::fps});
    });
    add_flag_with(app, "--seconds", "S", "The recording's length (steps / speed)", [&](Text s) {
        take.seconds = parse_real("--seconds", s, {0.001, limit::frames});
    });
    add_flag_with(app, "--sweep", "KEY=FROM:TO", "Animates a number across the finished tree; repeatable",
                  [&](Text sweep) { take.sweeps.push_back(parse_sweep(sweep)); });
    add_flag_with(app, "--hold", "S", "Rests on the finished tree, within --seconds", [&](Text s) {
        take.hold = parse_real("--hold", s, {0, limit::frames});
    });
    app.add_flag("--bounce", take.bounce, "Plays there and back");
    add_flag_with(app, "--loop", "KIND", "A seamless loop of the finished tree: wind or turntable", [&](Text kind) {
        take.loop = static_cast<Loop>(parse_choice("--loop", {"none", "wind", "turntable"}, kind).index);
    });
    add_flag_with(app, "--max-size", "SIZE", "GIF: lowers the rate or size to fit, such as 8MB",
                  [&](Text size) { take.most_bytes = parse_bytes(size); });
    add_flag_with(app, "--frames", "A:B", "Folder: writes only frames A to B, both included",
                  [&](Text part) { take.part = parse_frames(part); });
}

// "sapwood rendr" would otherwise be reported as an unknown preset.
void refuse_mistyped_command(std::string_view word) {
    static constexpr std::array<std::string_view, 4> commands{"render", "record", "scene", "presets"};
    std::vector<std::string_view> names(commands.begin(), commands.end());
    for (const Preset& preset : presets()) names.push_back(preset.name);
    std::error_code ignored;
    if (word.empty() || word.find_first_of("./") != word.npos || fs::exists(word, ignored)) return;
    const std::string_view meant = nearest(word, names);
    if (std::ranges::count(commands, meant) > 0 && canonical(word) != meant)
        refuse("unknown command or preset {}; did you mean '{}'?", in_quotes(word), meant);
}

}  // namespace

Arguments parse_arguments(int count, const char* const* words) {
    Arguments arguments{.scene_name = std::string(default_preset)};
    std::vector<std::string> assignments;

    CLI::App app("Sapwood grows trees. With no command it opens the window.", "sapwood");
    app.ignore_case()->option_defaults()->ignore_case();
    app.footer(examples)->require_subcommand(0, 1);
    app.set_version_flag("--version", "sapwood " SAPWOOD_VERSION);
    add_scene_options(app, arguments, assignments);
    const auto add_command = [&](Text name, Command command, Text help) -> CLI::App& {
        CLI::App& added = *app.add_subcommand(name, help)->callback([&, command] { arguments.command = command; });
        if (command != Command::presets) add_scene_options(added, arguments, assignments);
        return added;
    };
    CLI::App& render = add_command("render", Command::render, "Write the last moment as a picture, a model or a table");
    add_output_options(render, arguments.job, "A .png, .svg, .glb or .csv file");
    add_still_options(render, arguments.job);
    CLI::App& record = add_command("record", Command::record, "Write the growth as a GIF, a video or frames");
    add_output_options(record, arguments.job, "A .gif or .mp4 file, or a folder for frame-00000.png ...");
    add_take_options(record, arguments.job.take);
    add_command("scene", Command::scene, "Print the whole scene as commented TOML");
    add_command("presets", Command::presets, "List the presets");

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

    arguments.job.scene = open_scene(arguments.scene_name);
    Scene& scene = arguments.job.scene;
    for (const std::string& assignment : assignments) {
        // A picture's moment and framing were for its own tree, from its own angle.
        const Parameter& parameter = *assign(scene.settings, assignment).parameter;
        if (parameter.shapes_wood() || parameter.section() == "camera") scene.shot.reset();
    }
    if (arguments.command == Command::scene) scene.shot.reset();
    return arguments;
}

}  // namespace sapwood
