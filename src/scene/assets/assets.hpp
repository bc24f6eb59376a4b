#pragma once

#include <filesystem>

#include "scene/scene.hpp"

// A scene's words, fonts and images are set by name, and loaded afterwards, when all its values are known.
namespace sapwood {

// What a saved scene holds of a word or an image.
struct Carried {
    std::string key;   // of the parameter
    std::string name;  // the word, or the file's name
    std::string font;  // that drew a word
    std::string data;  // see packing.hpp

    bool operator==(const Carried&) const = default;
};

struct AssetSources {
    std::vector<Carried> carried;                 // these come first
    std::optional<std::filesystem::path> folder;  // that paths start from; without one, no file is read
    bool may_lack_font = false;                   // unless a word has to be drawn with it
};

// Loads those that have only a name, and redraws words whose font has changed. An error names the key and the cause.
void load_assets(Scene& scene, const AssetSources& sources);

// Each once.
std::vector<Carried> carried_by(const Scene& scene);

// The first bytes of a file, or all of one that is no longer than that. It must be a plain file.
std::string read_start(const std::filesystem::path& path, std::size_t most);

}  // namespace sapwood
