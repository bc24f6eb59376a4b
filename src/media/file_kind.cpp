#include "media/file_kind.hpp"

#include <algorithm>
#include <array>

#include "base/errors.hpp"

namespace sapwood {
namespace {

using namespace std::string_view_literals;
using Reader = FileKind::Reader;

struct Signature {
    std::string_view start;  // in which ? stands for any byte
    FileKind kind;
};

// The more particular first. None could begin a scene.
constexpr auto file_signatures = std::to_array<Signature>({
    {"\x89PNG", {"a PNG picture", Reader::png}},
    {"\xff\xd8\xff", {"a JPEG picture", Reader::jpeg}},
    {"RIFF????WEBP", {"a WebP picture", Reader::webp}},
    {"GIF8?a", {"a GIF", Reader::gif_or_bmp}},
    {"BM????\0\0\0\0"sv, {"a BMP picture", Reader::gif_or_bmp}},
    {"II*\0"sv, {"a TIFF picture", Reader::ffmpeg}},
    {"MM\0*"sv, {"a TIFF picture", Reader::ffmpeg}},
    {"\xff\x0a", {"a JPEG XL picture", Reader::ffmpeg}},
    {"\0\0\0\x0cJXL "sv, {"a JPEG XL picture", Reader::ffmpeg}},
    {"8BPS", {"a Photoshop document", Reader::ffmpeg}},
    {"\0???ftypavi"sv, {"an AVIF picture", Reader::ffmpeg}},
    {"\0???ftyphei"sv, {"a HEIC picture", Reader::ffmpeg}},
    {"\0???ftypmif1"sv, {"a HEIC picture", Reader::ffmpeg}},
    {"\0???ftyp"sv, {"an MP4 or QuickTime video"}},
    {"\x1a\x45\xdf\xa3", {"a WebM or Matroska video"}},
    {"%PDF-", {"a PDF"}},
    {"PK\3\4", {"a zip, or a word processor's document"}},
    {"{\\rtf", {"rich text (RTF)"}},
    {"\x1f\x8b", {"a gzip archive"}},
    {"glTF?\0"sv, {"a glTF model"}},
    {"wOFF", {"a WOFF font", Reader::font}},
    {"wOF2", {"a WOFF2 font", Reader::font}},
    {"\0\1\0\0"sv, {"a TrueType font", Reader::font}},
    {"true\0"sv, {"a TrueType font", Reader::font}},
    {"OTTO", {"an OpenType font", Reader::font}},
    {"ttcf", {"a collection of fonts", Reader::font}},
});

Reader reader_for(std::string_view start) { return kind_of_file(start).value_or(FileKind{}).reader; }

}  // namespace

std::optional<FileKind> kind_of_file(std::string_view start) {
    start = start.substr(0, bytes_that_tell_a_kind);
    const auto matches = [](char wanted, char byte) { return wanted == '?' || wanted == byte; };
    for (const Signature& signature : file_signatures)
        if (std::ranges::equal(signature.start, start.substr(0, signature.start.size()), matches))
            return signature.kind;
    const std::size_t first = start.find_first_not_of("\xef\xbb\xbf \t\r\n");  // past a byte-order mark
    if (first == start.npos || start[first] != '<') return std::nullopt;
    if (start.find("<svg") < start.find("<html")) return FileKind{"an SVG drawing", Reader::svg};
    return FileKind{"a web page, or other XML"};
}

bool is_font(std::string_view start) { return reader_for(start) == Reader::font; }
bool is_image(std::string_view start) { return reader_for(start) > Reader::font; }

void refuse_kind(std::string_view start, std::string_view wanted) {
    const auto kind = kind_of_file(start);
    refuse("it is {}not {}", kind ? fmt::format("{}, ", kind->name) : "", wanted);
}

}  // namespace sapwood
