#include "scene/files/file_kind.hpp"

#include <algorithm>
#include <array>

namespace sapwood {
namespace {

using namespace std::string_view_literals;

constexpr std::size_t bytes_that_tell_a_kind = 256;

struct Signature {
    std::string_view start;  // in which ? stands for any byte
    std::string_view kind;
};

// The more particular first. None could begin a scene.
constexpr auto file_signatures = std::to_array<Signature>({
    {"\x89PNG", "a PNG picture"},
    {"\xff\xd8\xff", "a JPEG picture"},
    {"RIFF????WEBP", "a WebP picture"},
    {"GIF8?a", "a GIF"},
    {"BM????\0\0\0\0"sv, "a BMP picture"},
    {"II*\0"sv, "a TIFF picture"},
    {"MM\0*"sv, "a TIFF picture"},
    {"\xff\x0a", "a JPEG XL picture"},
    {"\0\0\0\x0cJXL "sv, "a JPEG XL picture"},
    {"8BPS", "a Photoshop document"},
    {"\0???ftypavi"sv, "an AVIF picture"},
    {"\0???ftyphei"sv, "a HEIC picture"},
    {"\0???ftypmif1"sv, "a HEIC picture"},
    {"\0???ftyp"sv, "an MP4 or QuickTime video"},
    {"\x1a\x45\xdf\xa3", "a WebM or Matroska video"},
    {"%PDF-", "a PDF"},
    {"PK\3\4", "a zip, or a word processor's document"},
    {"{\\rtf", "rich text (RTF)"},
    {"\x1f\x8b", "a gzip archive"},
    {"glTF?\0"sv, "a glTF model"},
    {"wOFF", "a WOFF font"},
    {"wOF2", "a WOFF2 font"},
    {"\0\1\0\0"sv, "a TrueType font"},
    {"OTTO", "an OpenType font"},
    {"ttcf", "a collection of fonts"},
});

}  // namespace

std::optional<std::string_view> kind_of_file(std::string_view start) {
    start = start.substr(0, bytes_that_tell_a_kind);
    const auto matches = [](char wanted, char byte) { return wanted == '?' || wanted == byte; };
    for (const Signature& signature : file_signatures)
        if (std::ranges::equal(signature.start, start.substr(0, signature.start.size()), matches))
            return signature.kind;
    if (!start.starts_with('<')) return std::nullopt;
    return start.find("<svg") != start.npos ? "an SVG drawing" : "a web page, or other XML";
}

}  // namespace sapwood
