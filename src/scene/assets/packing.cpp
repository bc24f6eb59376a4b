#include "scene/assets/packing.hpp"

#include <array>
#include <utility>

#include "base/errors.hpp"
#include "scene/files/base64.hpp"
#include "scene/files/compression.hpp"
#include "scene/files/png_chunk.hpp"
#include "scene/limits.hpp"

namespace sapwood {
namespace {

constexpr std::array channels{&Colour::r, &Colour::g, &Colour::b, &Colour::a};

}  // namespace

Asset::Contents packed(Bitmap bitmap) {
    std::string bytes = big_endian(bitmap.size.x, 2) + big_endian(bitmap.size.y, 2);
    std::uint8_t last = 0;
    for (const auto channel : channels)
        for (const Colour pixel : bitmap.pixels)
            bytes += static_cast<char>(pixel.*channel - std::exchange(last, pixel.*channel));
    const Colour mean = mean_colour(bitmap);
    return {.bitmap = std::move(bitmap), .packed = to_base64(deflated(bytes)), .mean = mean};
}

Asset::Contents unpacked(std::string_view letters) {
    Asset::Contents contents{.packed = std::string(letters)};
    std::erase_if(contents.packed, [](char letter) { return letter == '\n' || letter == ' '; });
    std::string bytes;
    try {
        bytes = inflated(from_base64(contents.packed).value_or(""), "");
    } catch (const InputError&) {  // that message would name a scene; the check below reports the damage
    }
    const std::size_t width = number_at(bytes, 0, 2), height = number_at(bytes, 2, 2);
    if (width * height > limit::carried_pixels || bytes.size() != 4 + 4 * width * height)
        refuse("the copy that this scene carries is damaged");
    contents.bitmap = Bitmap(ivec2(width, height));
    std::uint8_t last = 0;
    for (std::size_t at = 4; const auto channel : channels)
        for (Colour& pixel : contents.bitmap.pixels) pixel.*channel = last += static_cast<std::uint8_t>(bytes[at++]);
    if (cropped(contents.bitmap).pixels.empty()) refuse("the copy that this scene carries is empty");
    contents.mean = mean_colour(contents.bitmap);
    return contents;
}

}  // namespace sapwood
