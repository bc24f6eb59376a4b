#pragma once

#include <optional>
#include <string_view>

namespace sapwood {

struct FileKind {
    // Which of our readers takes it.
    enum class Reader { none, font, png, jpeg, webp, gif_or_bmp, svg, ffmpeg };

    std::string_view name;  // such as "a WebP picture"
    Reader reader = Reader::none;
};

inline constexpr std::size_t bytes_that_tell_a_kind = 4096;

// What a file is, by its first bytes. Nothing for plain text, or what is not known.
std::optional<FileKind> kind_of_file(std::string_view start);

bool is_font(std::string_view start);
bool is_image(std::string_view start);

// Refuses a file that is not what is `wanted`, and says what it is instead.
[[noreturn]] void refuse_kind(std::string_view start, std::string_view wanted);

}  // namespace sapwood
