#pragma once

#include <filesystem>

#include "scene/scene.hpp"

// A scene's words, fonts and images are set by name, and loaded afterwards, when all its values are known.
namespace sapwood {

// A word's or an image's bitmap, as embedded in a saved scene under [[carried]].
struct Carried {
    std::string key;   // of the parameter
    std::string name;  // the word, or the file's name
    std::string font;  // for a word: the font that drew it
    std::string data;  // see packing.hpp

    bool operator==(const Carried&) const = default;
};

struct AssetSources {
    std::vector<Carried> carried;                 // used in preference to files
    std::optional<std::filesystem::path> folder;  // the base of relative paths; without one, no file is read
    bool may_lack_font = false;                   // a missing font is an error only if a word needs it
};

// Loads the assets that have only a name, and redraws words whose font has changed. An error names the key and the
// cause.
void load_assets(Scene& scene, const AssetSources& sources);

// The bitmaps that a saved scene must embed, without duplicates.
std::vector<Carried> carried_by(const Scene& scene);

// A user's picture, at the size at which its background is removed.
Bitmap read_picture(const std::filesystem::path& path);

// What the parameter `key` takes from a picture.
Bitmap cut_out_for(std::string_view key, const Bitmap& picture);

// Reads at most `most` bytes from the start of a regular file.
std::string read_start(const std::filesystem::path& path, std::size_t most);

}  // namespace sapwood
