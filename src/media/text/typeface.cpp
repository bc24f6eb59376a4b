#include "media/text/typeface.hpp"

#include <cstdlib>
#include <span>

#include FT_MULTIPLE_MASTERS_H
#include FT_OUTLINE_H
#include FT_TRUETYPE_TABLES_H

#include "base/bytes.hpp"
#include "base/errors.hpp"

namespace sapwood {
namespace {

void require_valid(bool holds) {
    if (!holds) refuse("the font is damaged");
}

// HarfBuzz takes each table from FreeType, which has unpacked those of a WOFF font.
hb_blob_t* table_of(hb_face_t*, hb_tag_t tag, void* opened) {
    auto* face = static_cast<FT_Face>(opened);
    FT_ULong size = 0;
    if (FT_Load_Sfnt_Table(face, tag, 0, nullptr, &size) != 0) return nullptr;
    auto* bytes = static_cast<char*>(std::malloc(size));
    if (!bytes || FT_Load_Sfnt_Table(face, tag, 0, reinterpret_cast<FT_Byte*>(bytes), &size) != 0) size = 0;
    return hb_blob_create(bytes, size, HB_MEMORY_MODE_WRITABLE, bytes, std::free);
}

#ifndef HB_NO_VAR  // the page's HarfBuzz is cut down, as it shapes only the built-in fonts
void set_weight(FT_Library library, FT_Face face, hb_font_t* shaper, int weight) {
    constexpr hb_tag_t weight_axis = HB_TAG('w', 'g', 'h', 't');
    FT_MM_Var* variations = nullptr;
    if (FT_Get_MM_Var(face, &variations) != 0) return;
    std::vector<FT_Fixed> place;
    for (const FT_Var_Axis& axis : std::span(variations->axis, variations->num_axis))
        place.push_back(axis.tag == weight_axis ? std::max(axis.minimum, std::min<FT_Fixed>(weight << 16, axis.maximum))
                                                : axis.def);
    FT_Done_MM_Var(library, variations);
    FT_Set_Var_Design_Coordinates(face, place.size(), place.data());
    const hb_variation_t variation{weight_axis, static_cast<float>(weight)};
    hb_font_set_variations(shaper, &variation, 1);
}
#endif

}  // namespace

Typeface::Typeface(std::string_view bytes, int weight) {
    open({.flags = FT_OPEN_MEMORY,
          .memory_base = unsigned_bytes(bytes),
          .memory_size = static_cast<FT_Long>(bytes.size())},
         0, weight);
}

Typeface::Typeface(const std::filesystem::path& file, int number_in_collection, int weight) {
    std::string name = file.string();
    open({.flags = FT_OPEN_PATHNAME, .pathname = name.data()}, number_in_collection, weight);
}

void Typeface::open(const FT_Open_Args& source, int number_in_collection, [[maybe_unused]] int weight) {
    FT_Library library = nullptr;
    if (FT_Init_FreeType(&library) != 0) throw std::bad_alloc();
    library_.reset(library);
    FT_Face face = nullptr;
    require_valid(FT_Open_Face(library, &source, number_in_collection, &face) == 0);
    face_.reset(face);
    if (!FT_IS_SCALABLE(face) || !FT_IS_SFNT(face)) refuse("the font has no outlines, only pictures of its letters");
    require_valid(face->units_per_EM >= 16);
    const Owned<hb_face_t, hb_face_destroy> tables(hb_face_create_for_tables(table_of, face, nullptr));
    shaper_.reset(hb_font_create(tables.get()));
#ifndef HB_NO_VAR
    set_weight(library, face, shaper(), weight);
#endif
}

Glyph Typeface::draw(unsigned glyph, float em, vec2 pen) const {
    require_valid(FT_Load_Glyph(face(), glyph, FT_LOAD_NO_SCALE) == 0);
    FT_Outline& outline = face_->glyph->outline;
    const auto in_64ths = [](double pixels) { return static_cast<FT_Pos>(std::lround(64 * pixels)); };
    const double scale = static_cast<double>(em) / units_per_em();
    for (FT_Vector& point : std::span(outline.points, outline.n_points)) {
        const glm::dvec2 place = glm::dvec2(point.x, point.y) * scale;
        require_valid(std::max(std::abs(place.x), std::abs(place.y)) < 16 * em);
        point = {in_64ths(place.x + pen.x), in_64ths(place.y - pen.y)};
    }
    FT_BBox box;
    FT_Outline_Get_CBox(&outline, &box);
    const ivec2 low(box.xMin >> 6, box.yMin >> 6), high((box.xMax + 63) >> 6, (box.yMax + 63) >> 6), size = high - low;
    Glyph drawn{{low.x, -high.y}, size, std::vector<std::uint8_t>(static_cast<std::size_t>(size.x) * size.y)};
    if (drawn.coverage.empty()) return {};
    FT_Outline_Translate(&outline, -64L * low.x, -64L * low.y);
    const FT_Bitmap target{static_cast<unsigned>(size.y),
                           static_cast<unsigned>(size.x),
                           size.x,
                           drawn.coverage.data(),
                           256,
                           FT_PIXEL_MODE_GRAY};
    require_valid(FT_Outline_Get_Bitmap(library_.get(), &outline, &target) == 0);
    return drawn;
}

}  // namespace sapwood
