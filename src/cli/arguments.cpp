#include "cli/arguments.hpp"

#include <CLI/CLI.hpp>

#include "scene/limits.hpp"
#include "scene/names.hpp"
#include "scene/open.hpp"
#include "scene/presets.hpp"
#include "scene/values.hpp"

namespace sapwood {
namespace {

using Command = Arguments::Command;
using Text = const std::string&;

constexpr const char* examples = R"(Examples:
  sapwood                                    watch a tree grow
  sapwood classic --seed 7 --set shoots.wander=14
  sapwood render classic --steps 180 -o tree.png
  sapwood record classic --fps 30 --seconds 5 -o frames
  sapwood scene classic > mine.toml          every key, with its help and range

Exit status: 0 done, 2 bad usage or input, 1 anything else.)";

// Flags are handled as they come, so that the later of two wins.
CLI::Option* add_flag_with(CLI::App& app, Text name, Text value, Text help, const std::function<void(Text)>& handle) {
    return app.add_option_function<std::string>(name, handle, help)->type_name(value)->trigger_on_parse();
}

void add_scene_options(CLI::App& app, Arguments& arguments, std::vector<std::string>& assignments) {
    app.add_option("SCENE", arguments.scene_name, "A preset's name or a .toml file")->type_name("");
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

void add_take_options(CLI::App& app, TakeOptions& take) {
    add_flag_with(app, "--fps", "N", "Frames a second (30)", [&](Text n) {
        take.fps = parse_real("--fps", n, {0.01, limit::fps});
    });
    add_flag_with(app, "--seconds", "S", "The recording's length (steps / speed)", [&](Text s) {
        take.seconds = parse_real("--seconds", s, {0.001, limit::frames});
    });
    add_flag_with(app, "--sweep", "KEY=FROM:TO", "Animates a number across the finished tree; repeatable",
                  [&](Text sweep) { take.sweeps.push_back(parse_sweep(sweep)); });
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
    CLI::App& render = add_command("render", Command::render, "Write the last moment as a picture or a table");
    add_output_options(render, arguments.job, "A .png or .csv file");
    CLI::App& record = add_command("record", Command::record, "Write the growth as frames");
    add_output_options(record, arguments.job, "A folder for frame-00000.png ...");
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
    for (const std::string& assignment : assignments) assign(arguments.job.scene.settings, assignment);
    return arguments;
}

}  // namespace sapwood
