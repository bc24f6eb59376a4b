#include "scene/assets/assets.hpp"

#include <cstring>
#include <fstream>
#include <map>

#include "base/errors.hpp"
#include "media/pictures/image_file.hpp"
#include "media/text/line.hpp"
#include "scene/assets/cutout.hpp"
#include "scene/assets/packing.hpp"
#include "scene/assets/word.hpp"
#include "scene/limits.hpp"
#include "scene/parameters/names.hpp"

namespace sapwood {
namespace {

namespace fs = std::filesystem;

constexpr std::string_view word_key = "crown.text", font_key = "crown.font";

// Calls visit(key, asset, font) for each asset that is set. A kind's font is visited before its word, which needs it.
void each_asset(auto& scene, auto visit) {
    const auto in_species = [&](auto& species) {
        auto& shape = species.habit.shoots.shape;
        for (const auto& [key, asset] : {std::pair{font_key, &shape.font},
                                         {word_key, &shape.text},
                                         {"crown.image", &shape.image},
                                         {"foliage.image", &species.appearance.foliage.image},
                                         {"wood.image", &species.appearance.wood.image}})
            if (!asset->text.empty()) visit(key, *asset, shape.font);
    };
    in_species(scene.settings.species);
    std::ranges::for_each(scene.settings.kinds, in_species);
    for (auto& edit : scene.edits) {
        const Species& species =
            edit.address.kind < 0 ? scene.settings.species : scene.settings.kinds[edit.address.kind];
        if (auto* asset = std::get_if<Asset>(&edit.value); asset && !asset->text.empty())
            visit(edit.address.parameter->key, *asset, species.habit.shoots.shape.font);
    }
}

// Saved scenes get shared, so an absolute path is reduced to its file name, to keep the author's folders private.
std::string name_to_keep(const std::string& path) {
    return fs::path(path).is_absolute() ? fs::path(path).filename().string() : path;
}

std::string read_whole(const fs::path& path) {
    std::error_code error;
    if (fs::file_size(path, error) > limit::file_bytes && !error)
        refuse("the file is over the limit of {} MB", limit::file_bytes >> 20);
    std::string bytes = read_start(path, limit::file_bytes);
    if (bytes.empty()) refuse("the file is empty");
    return bytes;
}

class Loader {
public:
    Loader(const Scene& scene, const AssetSources& sources) : sources_(sources) {
        each_asset(scene, [&](std::string_view key, const Asset& asset, const Asset&) {
            if (asset.bitmap()) kept_[{key, asset.text, asset.contents->font}] = asset;
        });
    }

    void load(std::string_view key, Asset& asset, const Asset& font) {
        const std::string drawn_by = key == word_key ? font.text : "";
        if (asset.contents && asset.contents->font == drawn_by) return;
        const Name name{key, asset.text, drawn_by};
        try {
            if (!loaded_.contains(name))
                loaded_[name] = key == font_key ? font_from(asset.text) : bitmap_for(name, font);
        } catch (const InputError& error) {
            refuse("{} {}: {}", key, in_quotes(asset.text), error.what());
        }
        asset = loaded_[name];
    }

private:
    using Name = std::tuple<std::string_view, std::string, std::string>;  // key, name and font, as in Carried

    static Asset asset_of(std::string text, Asset::Contents contents) {
        return {std::move(text), std::make_shared<const Asset::Contents>(std::move(contents))};
    }

    fs::path path_of(const std::string& name) const {
        if (!sources_.folder) refuse("this scene does not carry it, and only a scene file may name other files");
        return *sources_.folder / name;
    }

    Asset font_from(const std::string& path) {
        try {
            std::string file = read_whole(path_of(path));
            check_font(file);
            return asset_of(name_to_keep(path), {.file = std::move(file)});
        } catch (const InputError& error) {
            if (!sources_.may_lack_font) throw;
            font_faults_[path] = error.what();
            return asset_of(path, {});
        }
    }

    Asset::Contents drawn(const std::string& word, const Asset& font) const {
        if (font.text.empty()) return packed(draw_word(word, {}));
        if (!font.contents->file.empty()) return packed(draw_word(word, font.contents->file));
        const auto fault = font_faults_.find(font.text);
        refuse("it needs {} {}: {}", font_key, in_quotes(font.text),
               fault != font_faults_.end() ? fault->second
                                           : "a scene carries only its own letters; set that again, or clear it");
    }

    Asset bitmap_for(Name name, const Asset& font) {
        auto& [key, text, drawn_by] = name;
        if (std::ssize(kept_) >= limit::carried) refuse("a scene holds at most {} words and images", limit::carried);
        const auto carried = std::ranges::find_if(
            sources_.carried, [&](const Carried& it) { return Name(it.key, it.name, it.font) == name; });
        Asset::Contents contents;
        if (carried != sources_.carried.end()) {
            contents = unpacked(carried->data);
        } else if (key == word_key) {
            if (kept_.contains(name)) return kept_[name];
            contents = drawn(text, font);
        } else {
            contents = packed(cut_out_for(key, read_picture(path_of(text))));
            text = name_to_keep(text);
        }
        contents.font = drawn_by;
        // A saved scene finds its images by name, so two different images must not share one.
        while (kept_.contains(name) && kept_[name].contents->bitmap.pixels != contents.bitmap.pixels) text += '+';
        if (!kept_.contains(name)) kept_[name] = asset_of(text, std::move(contents));
        return kept_[name];
    }

    const AssetSources& sources_;
    std::map<Name, Asset> kept_;    // all that the scene has
    std::map<Name, Asset> loaded_;  // by the name that was asked for
    std::map<std::string, std::string> font_faults_;
};

}  // namespace

void load_assets(Scene& scene, const AssetSources& sources) {
    Loader loader(scene, sources);
    each_asset(scene, [&](std::string_view key, Asset& asset, const Asset& font) { loader.load(key, asset, font); });
    std::size_t bytes = 0;
    for (const Carried& carried : carried_by(scene)) bytes += carried.data.size();
    if (bytes > limit::carried_bytes) refuse("a scene holds at most {} MB of images", limit::carried_bytes >> 20);
}

std::vector<Carried> carried_by(const Scene& scene) {
    std::vector<Carried> all;
    each_asset(scene, [&](std::string_view key, const Asset& asset, const Asset&) {
        if (!asset.bitmap()) return;
        const Carried carried{std::string(key), asset.text, asset.contents->font, asset.contents->packed};
        if (std::ranges::count(all, carried) == 0) all.push_back(carried);
    });
    return all;
}

Bitmap read_picture(const fs::path& path) {
    constexpr int working_side = 768;  // pixels
    return decode_image(read_whole(path), working_side);
}

Bitmap cut_out_for(std::string_view key, const Bitmap& picture) {
    return key == "crown.image" ? silhouette_of(picture) : key == "wood.image" ? bark_of(picture) : leaf_of(picture);
}

std::string read_start(const fs::path& path, std::size_t most) {
    std::error_code error;
    if (!fs::is_regular_file(path, error))
        refuse("{}", fs::exists(path, error) ? "it is not a plain file"
                                             : "there is no such file as " + in_quotes(path.string()));
    std::ifstream file(path, std::ios::binary);
    std::string bytes(std::min<std::uintmax_t>(fs::file_size(path, error), most), '\0');
    if (!file.read(bytes.data(), std::ssize(bytes))) refuse("it cannot be read: {}", std::strerror(errno));
    return bytes;
}

}  // namespace sapwood
