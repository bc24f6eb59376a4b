// stb_truetype does no bounds checking. So the font is padded with more zeros than any 16-bit offset or count can span,
// and every other offset that the library follows is checked here first.
#include "scene/assets/typeface.hpp"

#include <array>
#include <list>

#include "base/errors.hpp"
#include "scene/files/file_kind.hpp"
#include "scene/files/png_chunk.hpp"

namespace sapwood {
namespace {

void require_valid(bool holds) {
    if (!holds) refuse("the font is damaged");
}

// An allocator for stb_truetype that frees everything at once, so that an exception leaks nothing.
class Arena {
public:
    void* allocate(std::size_t bytes) {
        // The slack is needed because stb_truetype reads one point past a final contour that has a single point.
        constexpr std::size_t most = 32 << 20, slack = 64;
        require_valid(bytes < most && (used_ += bytes + slack) < most);
        return blocks_.emplace_back(bytes + slack).data();
    }

private:
    std::list<std::vector<char>> blocks_;
    std::size_t used_ = 0;
};

}  // namespace
}  // namespace sapwood

#define STBTT_STATIC
#define STB_TRUETYPE_IMPLEMENTATION
#define STBTT_assert(holds) sapwood::require_valid(holds)
#define STBTT_malloc(bytes, arena) (static_cast<sapwood::Arena*>(arena)->allocate(bytes))
#define STBTT_free(block, arena) static_cast<void>(0)
#include <stb_truetype.h>

namespace sapwood {
namespace {

// A collection's first font will do.
std::size_t start_of(std::string_view font) { return font.starts_with("ttcf") ? number_at(font, 12, 4) : 0; }

struct Table {
    std::string_view name, bytes;
    std::uint32_t checksum;
};

std::vector<Table> tables_of(std::string_view font) {
    if (const auto kind = kind_of_file(font); !is_font(font))
        refuse("it is {}not a TrueType or OpenType font", kind ? fmt::format("{}, ", *kind) : "");
    const std::size_t start = std::min(start_of(font), font.size()), count = number_at(font, start + 4, 2);
    if (count == 0 || start + 12 + 16 * count > font.size()) refuse("it is cut short");
    std::vector<Table> tables;
    for (std::size_t table = 0; table < count; ++table) {
        const std::string_view entry = font.substr(start + 12 + 16 * table, 16);
        const std::size_t at = number_at(entry, 8, 4), size = number_at(entry, 12, 4);
        if (at > font.size() || size > font.size() - at) refuse("it is cut short");
        require_valid(at >= 12 || size == 0);
        tables.push_back(
            {entry.substr(0, 4), font.substr(at, size), static_cast<std::uint32_t>(number_at(entry, 4, 4))});
    }
    return tables;
}

std::uint32_t checksum_of(std::string_view table) {
    std::uint32_t sum = 0;
    for (std::size_t i = 0; i < table.size(); ++i)
        sum += std::uint32_t{static_cast<std::uint8_t>(table[i])} << (24 - i % 4 * 8);
    return sum;
}

// The library takes every CFF table to be 512 MB long. This follows the same offsets within the true length.
void check_postscript_outlines(stbtt__buf table) {
    stbtt__buf_seek(&table, 2);
    stbtt__buf_seek(&table, stbtt__buf_get8(&table));
    std::array<stbtt__buf, 4> indexes{};  // names, dictionaries, strings and subroutines
    for (stbtt__buf& index : indexes) index = stbtt__cff_get_index(&table);
    stbtt__buf top = stbtt__cff_index_get(indexes[1], 0);
    constexpr int private_key = 18, glyphs_key = 17, fonts_key = 0x100 | 36;
    std::array<stbtt_uint32, 2> size_and_start{};
    stbtt__dict_get_ints(&top, private_key, 2, size_and_start.data());
    require_valid(std::int64_t{size_and_start[0]} + size_and_start[1] <= table.size);
    stbtt__get_subrs(table, top);
    for (const int key : {glyphs_key, fonts_key}) {
        stbtt_uint32 start = 0;
        stbtt__dict_get_ints(&top, key, 1, &start);
        stbtt__buf_seek(&table, static_cast<int>(start));
        if (start > 0) stbtt__cff_get_index(&table);
    }
}

}  // namespace

struct Typeface::Face {
    std::string padded;
    std::size_t size;  // without the padding
    stbtt_fontinfo info{};
    float scale = 0;
    int em = 0;

    std::size_t number(std::size_t at, std::size_t bytes) const { return number_at(padded, at, bytes); }

    void open() {
        auto* data = reinterpret_cast<unsigned char*>(padded.data());
        const auto start = static_cast<stbtt_uint32>(start_of(padded));
        require_valid(stbtt__find_table(data, start, "hmtx") >= 12);
        const stbtt_uint32 postscript = stbtt__find_table(data, start, "CFF ");
        const int postscript_size = static_cast<int>(size - postscript);
        if (postscript > 0) check_postscript_outlines(stbtt__new_buf(data + postscript, postscript_size));
        if (!stbtt_InitFont(&info, data, static_cast<int>(start)))
            refuse("it has no outlines that can be read; try a plain .ttf or .otf");
        if (info.cff.size > 0) {
            info.fdselect.size = std::max(0, info.fdselect.size - (info.cff.size - postscript_size));
            info.cff.size = postscript_size;
        }
        const std::size_t map = static_cast<std::uint32_t>(info.index_map), format = number(map, 2);
        require_valid(map < size && ((format != 12 && format != 13) || number(map + 12, 4) <= (size - map) / 12));
    }

    // Validates a glyph's TrueType outline. `parts_left` bounds the recursion through composite glyphs.
    void check_glyph(int glyph, int& parts_left) const {
        require_valid(glyph >= 0 && glyph < info.numGlyphs && --parts_left > 0);
        if (info.cff.size > 0) return;
        require_valid(info.indexToLocFormat != 1 || number(info.loca + 4 * glyph, 4) < size + 1 - info.glyf);
        const int start = stbtt__GetGlyfOffset(&info, glyph);
        if (start < 0) return;
        const auto contours = static_cast<std::int16_t>(number(start, 2));
        std::size_t at = start + 10;
        for (int contour = 1; contour < contours; ++contour, at += 2) require_valid(number(at, 2) < number(at + 2, 2));
        for (bool more = contours < 0; more;) {
            const std::size_t flags = number(at, 2);
            check_glyph(static_cast<int>(number(at + 2, 2)), parts_left);
            at += 4 + ((flags & 1) != 0 ? 4 : 2) +
                  ((flags & 8) != 0     ? 2
                   : (flags & 64) != 0  ? 4
                   : (flags & 128) != 0 ? 8
                                        : 0);
            more = (flags & 32) != 0;
        }
    }
};

bool is_font(std::string_view bytes) {
    constexpr std::array<std::string_view, 4> marks{{{"\0\1\0\0", 4}, "OTTO", "true", "ttcf"}};
    return std::ranges::count(marks, bytes.substr(0, 4)) > 0;
}

void check_font(std::string_view font) {
    constexpr std::array<std::string_view, 7> followed{"cmap", "glyf", "loca", "CFF ", "hmtx", "hhea", "maxp"};
    for (const auto& [name, bytes, checksum] : tables_of(font))
        if (std::ranges::count(followed, name) > 0 && (bytes.empty() || checksum_of(bytes) != checksum))
            refuse("it is damaged, in its table '{}'", name);
    const Typeface opened(font, 1);
}

Typeface::Typeface(std::string_view font, int pixels_per_em)
    : face_(std::make_unique<Face>(Face{std::string(font).append(1 << 20, '\0'), font.size()})) {
    tables_of(font);
    face_->open();
    require_valid(face_->number(face_->info.head + 18, 2) >= 16);  // unitsPerEm
    face_->em = pixels_per_em;
    face_->scale = stbtt_ScaleForMappingEmToPixels(&face_->info, static_cast<float>(pixels_per_em));
}

Typeface::~Typeface() = default;

Typeface::Glyph Typeface::glyph(char32_t code) const {
    const Face& face = *face_;
    Glyph glyph{stbtt_FindGlyphIndex(&face.info, static_cast<int>(code))};
    int parts_left = 64;
    face.check_glyph(glyph.number, parts_left);
    if (code != U' ')
        stbtt_GetGlyphBitmapBox(&face.info, glyph.number, face.scale, face.scale, &glyph.low.x, &glyph.low.y,
                                &glyph.high.x, &glyph.high.y);
    stbtt_GetGlyphHMetrics(&face.info, glyph.number, &glyph.advance, nullptr);
    glyph.advance = static_cast<int>(face.scale * static_cast<float>(glyph.advance));
    const ivec2 reach = glm::max(-glyph.low, glyph.high);
    require_valid(std::max({reach.x, reach.y, std::abs(glyph.advance)}) < 8 * face.em &&
                  glm::min(glyph.low, glyph.high) == glyph.low);
    return glyph;
}

std::vector<std::uint8_t> Typeface::draw(const Glyph& glyph) const {
    const ivec2 size = glyph.high - glyph.low;
    std::vector<std::uint8_t> ink(static_cast<std::size_t>(size.x) * size.y);
    if (ink.empty()) return ink;
    Arena arena;
    stbtt_fontinfo info = face_->info;
    info.userdata = &arena;
    stbtt_MakeGlyphBitmap(&info, ink.data(), size.x, size.y, size.x, face_->scale, face_->scale, glyph.number);
    return ink;
}

}  // namespace sapwood
