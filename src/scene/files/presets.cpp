#include "scene/files/presets.hpp"

#include "base/errors.hpp"
#include "embedded/preset_files.hpp"
#include "embedded/released_preset_files.hpp"
#include "scene/files/scene_file.hpp"
#include "scene/parameters/names.hpp"

namespace sapwood {
namespace {

constexpr std::string_view released_folder = "released/";

// The unlisted files sort first.
const std::vector<Preset>& all_files() {
    static const std::vector<Preset> all = [] {
        std::vector<Preset> found;
        for (const auto& [file, text] : preset_files())
            found.push_back({file.substr(0, file.rfind('.')), trimmed(text.substr(1, text.find('\n'))), text});
        std::ranges::sort(found, {}, &Preset::name);
        return found;
    }();
    return all;
}

}  // namespace

std::span<const Preset> presets() {
    return {std::ranges::find_if(all_files(), [](const Preset& file) { return file.name[0] != '_'; }),
            all_files().end()};
}

const Preset* find_preset(std::string_view name) {
    const auto found =
        std::ranges::find(all_files(), canonical(name), [](const Preset& file) { return canonical(file.name); });
    return found == all_files().end() ? nullptr : &*found;
}

Scene load_preset(std::string_view name, Edition edition) {
    if (name.starts_with(released_folder)) return load_preset(name.substr(released_folder.size()), Edition::released);
    if (const Preset* preset = find_preset(name)) {
        const auto released = released_preset_files().find(fmt::format("{}.toml", preset->name));
        const bool differs = edition == Edition::released && released != released_preset_files().end();
        return read_scene(differs ? released->second : preset->text, preset->name, {}, edition);
    }
    std::vector<std::string_view> names;
    for (const Preset& preset : presets()) names.push_back(preset.name);
    refuse("unknown preset {}; did you mean '{}'? 'sapwood presets' lists them", in_quotes(name), nearest(name, names));
}

bool is_shaped(const Settings& settings) {
    const Habit& habit = settings.species.habit;
    return habit.shoots.shape.any() || habit.roots.depth > 0 || !settings.obstacles.empty();
}

Species kind_from_preset(std::string_view name, Edition edition) {
    if (name.starts_with(released_folder))
        return kind_from_preset(name.substr(released_folder.size()), Edition::released);
    const Settings settings = load_preset(name, edition).settings;
    if (!settings.kinds.empty()) refuse("{} is a mix of kinds, so it cannot be one kind", in_quotes(name));
    Species kind = settings.species;
    kind.name = find_preset(name)->name;
    if (grows_by_levels(kind.habit)) kind.habit.levels = settings.steps;
    return kind;
}

}  // namespace sapwood
