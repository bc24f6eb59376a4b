#include "media/text/fonts.hpp"

#include <array>

#include "embedded/font_files.hpp"

namespace sapwood {

std::string_view font_file(Font font) {
    constexpr std::array names{"Inter-Regular.otf", "Inter-SemiBold.otf", "fontawesome-webfont.ttf"};
    return font_files().at(names.at(static_cast<int>(font)));
}

}  // namespace sapwood
