#pragma once

#include <filesystem>
#include <string_view>

#include <ft2build.h>
#include <hb.h>
#include FT_FREETYPE_H

#include "base/owned.hpp"
#include "media/text/line.hpp"

namespace sapwood {

// A font, opened for one thread. FreeType reads its file and draws its glyphs, and HarfBuzz shapes text from its
// tables. Nothing is hinted, and both work in integers, so a font gives the same pixels on every system.
class Typeface {
public:
    static constexpr int regular_weight = 400, bold_weight = 700;

    // The bytes must outlive it. Of a collection it opens the first, and a variable font is set as near to `weight` as
    // it goes.
    Typeface(std::string_view bytes, int weight);
    Typeface(const std::filesystem::path& file, int number_in_collection, int weight);

    FT_Face face() const { return face_.get(); }

    // Its positions are in the font's own units.
    hb_font_t* shaper() const { return shaper_.get(); }
    float units_per_em() const { return face_->units_per_EM; }

    // `em` and `pen` are in pixels, with y down.
    Glyph draw(unsigned glyph, float em, vec2 pen) const;

private:
    void open(const FT_Open_Args& source, int number_in_collection, int weight);

    Owned<FT_LibraryRec_, FT_Done_FreeType> library_;
    Owned<FT_FaceRec_, FT_Done_Face> face_;
    Owned<hb_font_t, hb_font_destroy> shaper_;
};

}  // namespace sapwood
