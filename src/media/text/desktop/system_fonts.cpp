#include "media/text/desktop/system_fonts.hpp"

#include <algorithm>
#include <map>
#include <optional>
#include <set>

#include FT_TRUETYPE_TABLES_H

#include "base/errors.hpp"
#include "platform/system.hpp"

namespace sapwood {
namespace {

namespace fs = std::filesystem;

struct InstalledFont {
    fs::path file;
    int number = 0;  // in its collection
    Owned<hb_set_t, hb_set_destroy> letters{hb_set_create()};
    std::optional<int> weight;  // nothing for a variable font
    bool is_ornate = false;     // italic or coloured
    bool is_sans = false;       // whose even strokes hold leaves best
};

std::set<fs::path> font_files_installed() {
    std::set<fs::path> files;
    constexpr auto options =
        fs::directory_options::follow_directory_symlink | fs::directory_options::skip_permission_denied;
    for (const fs::path& folder : system::font_folders()) {
        std::error_code error, ignored;
        for (fs::recursive_directory_iterator entry(folder, options, error), end; !error && entry != end;
             entry.increment(error)) {
            if (entry.depth() > 6) entry.disable_recursion_pending();  // links may go round in a circle
            if (entry->is_regular_file(ignored)) files.insert(entry->path());
        }
    }
    return files;
}

InstalledFont describe_font(const Typeface& typeface, const fs::path& file, int number) {
    FT_Face face = typeface.face();
    InstalledFont font{file, number};
    const std::string_view family = face->family_name ? face->family_name : "";
    if (family.find("LastResort") == family.npos)  // macOS's, which has a box for every letter
        hb_face_collect_unicodes(hb_font_get_face(typeface.shaper()), font.letters.get());
    const auto* metrics = static_cast<const TT_OS2*>(FT_Get_Sfnt_Table(face, FT_SFNT_OS2));
    if (!FT_HAS_MULTIPLE_MASTERS(face)) font.weight = metrics ? metrics->usWeightClass : Typeface::regular_weight;
    font.is_ornate = (face->style_flags & FT_STYLE_FLAG_ITALIC) != 0 || FT_HAS_COLOR(face);
    font.is_sans = (family.find("Sans") != family.npos || family.find("Gothic") != family.npos) &&
                   family.find("Mono") == family.npos;
    return font;
}

std::vector<InstalledFont> list_fonts() {
    std::vector<InstalledFont> fonts;
    for (const fs::path& file : font_files_installed()) {
        try {
            for (int number = 0, count = 1; number < count; ++number) {
                const Typeface typeface(file, number, Typeface::regular_weight);
                count = static_cast<int>(typeface.face()->num_faces);
                fonts.push_back(describe_font(typeface, file, number));
            }
        } catch (const InputError&) {  // a folder of fonts holds other files too
        }
    }
    return fonts;
}

}  // namespace

const Typeface* system_font_for(std::u32string_view letters, int weight) {
    static const std::vector<InstalledFont> fonts = list_fonts();
    const auto demerits = [&](const InstalledFont& font) {
        const auto lacks = [&](char32_t code) { return hb_set_has(font.letters.get(), code) == 0; };
        const auto lacks_foreign = [&](char32_t code) { return code > 0x7f && lacks(code); };
        return std::tuple(lacks(letters.front()), std::ranges::count_if(letters, lacks_foreign), font.is_ornate,
                          std::abs(font.weight.value_or(weight) - weight), !font.is_sans);
    };
    const auto best = std::ranges::min_element(fonts, {}, demerits);
    if (best == fonts.end() || std::get<0>(demerits(*best))) return nullptr;
    thread_local std::map<std::pair<const InstalledFont*, int>, Typeface> opened;
    return &opened.try_emplace({&*best, weight}, best->file, best->number, weight).first->second;
}

}  // namespace sapwood
