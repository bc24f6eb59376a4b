#include "view/overlay/lettering.hpp"

#include <array>
#include <sstream>

#define STBTT_STATIC
#define STB_TRUETYPE_IMPLEMENTATION
#include <stb_truetype.h>

#include "scene/assets/fonts.hpp"
#include "scene/files/text.hpp"

namespace sapwood {
namespace {

const stbtt_fontinfo& face_of(const Overlay::Label& label) {
    const auto load = [](Font font) {
        stbtt_fontinfo face;
        stbtt_InitFont(&face, reinterpret_cast<const unsigned char*>(font_file(font).data()), 0);
        return face;
    };
    static const std::array faces{load(Font::regular), load(Font::bold)};
    return faces[label.bold];
}

// Calls visit(letter, scale, pen) for each, and returns the width of all.
float each_letter(const Overlay::Label& label, auto visit) {
    const stbtt_fontinfo& face = face_of(label);
    const float scale = stbtt_ScaleForPixelHeight(&face, label.height);
    float pen = 0;
    for (const char32_t code : from_utf8(label.text).value_or(U"?")) {
        const auto letter = static_cast<int>(code);
        int advance = 0;
        visit(letter, scale, pen);
        stbtt_GetCodepointHMetrics(&face, letter, &advance, nullptr);
        pen += scale * static_cast<float>(advance);
    }
    return pen;
}

}  // namespace

float width_of(const Overlay::Label& label) {
    return each_letter(label, [](int, float, float) {});
}

std::vector<Overlay::Label> wrapped(const Overlay::Label& label, float width) {
    std::vector<Overlay::Label> lines;
    std::istringstream words(label.text);
    for (std::string word; words >> word;) {
        Overlay::Label line = lines.empty() ? label : lines.back();
        line.text += " " + word;
        if (!lines.empty() && width_of(line) <= width) {
            lines.back() = line;
            continue;
        }
        line.text = word;
        line.corner.y += lines.empty() ? 0 : 1.15f * label.height;
        lines.push_back(line);
    }
    return lines;
}

std::vector<Glyph> glyphs_of(const Overlay::Label& label) {
    const stbtt_fontinfo& face = face_of(label);
    std::vector<Glyph> glyphs;
    each_letter(label, [&](int letter, float scale, float pen) {
        const float left = label.corner.x + pen, shift = glm::fract(left);
        ivec2 low, high;
        stbtt_GetCodepointBitmapBoxSubpixel(&face, letter, scale, scale, shift, 0, &low.x, &low.y, &high.x, &high.y);
        const ivec2 origin(std::floor(left), std::round(label.corner.y + 0.8f * label.height)), size = high - low;
        if (size.x * size.y == 0) return;
        Glyph& glyph = glyphs.emplace_back(Glyph{origin + low, size, std::vector<std::uint8_t>(size.x * size.y)});
        stbtt_MakeCodepointBitmapSubpixel(&face, glyph.coverage.data(), size.x, size.y, size.x, scale, scale, shift, 0,
                                          letter);
    });
    return glyphs;
}

}  // namespace sapwood
