#include "scene/presets.hpp"

#include "embedded/preset_files.hpp"
#include "scene/errors.hpp"
#include "scene/names.hpp"
#include "scene/scene_file.hpp"

namespace sapwood {

std::span<const Preset> presets() {
    static const std::vector<Preset> all = [] {
        std::vector<Preset> found;
        for (const auto& [file, text] : preset_files())
            found.push_back({file.substr(0, file.rfind('.')), trimmed(text.substr(1, text.find('\n'))), text});
        return found;
    }();
    return all;
}

const Preset* find_preset(std::string_view name) {
    const auto found =
        std::ranges::find(presets(), canonical(name), [](const Preset& preset) { return canonical(preset.name); });
    return found == presets().end() ? nullptr : &*found;
}

Scene load_preset(std::string_view name) {
    if (const Preset* preset = find_preset(name)) return read_scene(preset->text, preset->name);
    std::vector<std::string_view> names;
    for (const Preset& preset : presets()) names.push_back(preset.name);
    refuse("unknown preset {}; did you mean '{}'? 'sapwood presets' lists them", in_quotes(name), nearest(name, names));
}

}  // namespace sapwood
