#include "scene/files/text.hpp"

#include <algorithm>

#include "base/utf8.hpp"

namespace sapwood {
namespace {

constexpr char32_t replacement = 0xfffd;

std::u32string from_utf16(std::string_view bytes, bool big_endian) {
    std::u32string text;
    for (std::size_t i = 0; i + 1 < bytes.size(); i += 2) {
        const char32_t code =
            static_cast<unsigned char>(bytes[i + !big_endian]) << 8 | static_cast<unsigned char>(bytes[i + big_endian]);
        if (code >> 10 == 0xdc00 >> 10 && !text.empty() && text.back() >> 10 == 0xd800 >> 10)
            text.back() = 0x10000 + ((text.back() & 0x3ff) << 10 | (code & 0x3ff));
        else
            text += code;
    }
    std::ranges::replace_if(text, is_surrogate, replacement);
    return text;
}

std::u32string from_windows_1252(std::string_view bytes) {
    constexpr std::u32string_view from_0x80 = U"€?‚ƒ„…†‡ˆ‰Š‹Œ?Ž??‘’“”•–—˜™š›œ?žŸ";
    std::u32string text;
    for (const unsigned char byte : bytes) text += byte >= 0x80 && byte < 0xa0 ? from_0x80[byte - 0x80] : byte;
    return text;
}

std::u32string code_points(std::string_view bytes) {
    // A scene starts with ASCII, so even without a byte-order mark, the position of a zero byte reveals UTF-16.
    if (bytes.starts_with("\xfe\xff") || (bytes.size() > 1 && bytes[0] == 0)) return from_utf16(bytes, true);
    if (bytes.starts_with("\xff\xfe") || (bytes.size() > 1 && bytes[1] == 0)) return from_utf16(bytes, false);
    if (bytes.starts_with("\xef\xbb\xbf")) bytes.remove_prefix(3);
    if (auto text = from_utf8(bytes)) return *text;
    return from_windows_1252(bytes);
}

}  // namespace

std::string decode_text(std::string_view bytes) {
    constexpr char32_t byte_order_mark = 0xfeff, no_break_space = 0xa0, dos_end_of_file = 0x1a;
    std::string text;
    char32_t before = 0;
    for (const char32_t code : code_points(bytes)) {
        if (code != byte_order_mark && code != dos_end_of_file && !(code == '\n' && before == '\r'))
            append_utf8(text, code == '\r' ? '\n' : code == no_break_space ? ' ' : code);
        before = code;
    }
    // A scene that was copied from a chat or a web page may have Markdown's fence round it.
    for (std::size_t at = text.find("```"); at != text.npos; at = text.find("```", at + 1))
        if (at == 0 || text[at - 1] == '\n') text[at] = '#';
    return text;
}

}  // namespace sapwood
