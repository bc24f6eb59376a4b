// Formats whose decoders are too large, or not free enough, to build in. A program of the user's makes a PNG of each.
#include <chrono>
#include <fstream>
#include <sstream>

#include "base/bytes.hpp"
#include "media/pictures/decoders.hpp"
#include "media/pictures/shrinker.hpp"
#include "platform/scratch.hpp"
#include "platform/system.hpp"

namespace sapwood {
namespace {

// A folder that holds a copy of the picture and nothing else, so that the picture cannot draw another file into itself.
class Conversion {
public:
    explicit Conversion(std::string_view bytes) {
        std::error_code error;
        fs::create_directory(folder_.path(), error);
        if (std::ofstream copy(input(), std::ios::binary); !(copy << bytes).flush())
            refuse("converting it needs room in {}", folder_.path().parent_path().string());
    }

    fs::path input() const { return folder_.path() / "picture"; }
    fs::path output() const { return folder_.path() / "picture.png"; }

    // Returns the PNG, or nothing if the program fails.
    std::optional<std::string> run(const fs::path& program, const std::vector<std::string>& arguments) const {
        const auto deadline = std::chrono::steady_clock::now() + std::chrono::minutes(1);
        const auto gave_up = [&] {
            if (std::chrono::steady_clock::now() > deadline)
                refuse("{} took over a minute to read it", program.stem().string());
            return system::interrupted();
        };
        if (!system::Child(program, arguments, folder_.path() / "log").finish(gave_up)) return std::nullopt;
        std::ostringstream png;
        png << std::ifstream(output(), std::ios::binary).rdbuf();
        return png ? std::optional(png.str()) : std::nullopt;
    }

private:
    Scratch folder_{fs::temp_directory_path(), Scratch::Name::plain};
};

// The pixels of the largest image in a HEIC or AVIF file, by its "image spatial extents". 0 for other formats.
std::size_t pixels_declared(std::string_view bytes) {
    constexpr std::string_view box{"\0\0\0\x14ispe\0\0\0\0", 12};
    std::size_t most = 0;
    for (std::size_t at = 0; (at = bytes.find(box, at + 1)) != bytes.npos;) {
        const std::size_t width = number_at(bytes, at + 12, 4), height = number_at(bytes, at + 16, 4);
        check_picture_size(static_cast<std::int64_t>(width), static_cast<std::int64_t>(height));
        most = std::max(most, width * height);
    }
    return most;
}

// The first ICC profile in a HEIC or AVIF file.
std::string_view profile_declared(std::string_view bytes) {
    const std::size_t at = bytes.find("colrprof", 4);
    return at == bytes.npos ? "" : bytes.substr(at + 8, std::max<std::size_t>(number_at(bytes, at - 4, 4), 12) - 12);
}

// A HEIC or AVIF file's rotation and mirroring that are left to us, as an EXIF orientation.
int orientation_declared(std::string_view bytes) {
    if (bytes.find(std::string_view("\0\0grid", 6)) != bytes.npos) return 1;  // ffmpeg turns tiles as it joins them
    const std::size_t rotation = bytes.find(std::string_view("\0\0\0\x09irot", 8)),
                      mirror = bytes.find(std::string_view("\0\0\0\x09imir", 8));
    constexpr std::array<std::array<int, 4>, 3> by_mirror_and_turns{{{4, 5, 2, 7}, {2, 7, 4, 5}, {1, 8, 3, 6}}};
    return by_mirror_and_turns.at(mirror == bytes.npos ? 2 : number_at(bytes, mirror + 8, 1) & 1)
        .at(rotation == bytes.npos ? 0 : number_at(bytes, rotation + 8, 1) & 3);
}

}  // namespace

StoredPicture decode_svg(std::string_view bytes, int longest_side) {
    const auto program = system::find_program("rsvg-convert");
    if (!program) return {draw_svg_unaided(bytes, longest_side)};
    const Conversion conversion(bytes);
    const std::string side = std::to_string(longest_side);
    const auto png = conversion.run(*program, {"--keep-aspect-ratio", "--width", side, "--height", side, "--output",
                                               conversion.output().string(), conversion.input().string()});
    if (!png) refuse("it is an SVG drawing that is cut short, or damaged");
    return decode_png(*png, longest_side);
}

StoredPicture decode_with_ffmpeg(std::string_view bytes, int longest_side, std::string_view kind) {
    const std::size_t declared = pixels_declared(bytes);
    const std::string_view profile = profile_declared(bytes);
    // Left to itself, ffmpeg 5 ignores the rotation, and ffmpeg 8 may turn each tile apart.
    const int orientation = declared > 0 ? orientation_declared(bytes) : 0;
    const auto program = system::find_program("ffmpeg");
    if (!program)
        refuse("it is {}, and reading it needs ffmpeg; install that, or export the picture as a JPEG or a PNG", kind);
    const Conversion conversion(bytes);
    const auto png = conversion.run(
        *program, {"-nostdin", orientation > 0 ? "-noautorotate" : "-hide_banner", "-protocol_whitelist", "file",
                   "-max_pixels", std::to_string(limit::image_pixels), "-i", conversion.input().string(), "-frames:v",
                   "1", "-update", "1", "-compression_level", "1", conversion.output().string()});
    // A phone stores a photograph in tiles, and an older ffmpeg gives just one of them, or the thumbnail, with no word.
    const bool is_whole = png && number_at(*png, 16, 4) * number_at(*png, 20, 4) > declared * 3 / 5;
    if (!is_whole)
        refuse("it is {} that is damaged, or that this ffmpeg cannot read{}; export it as a JPEG or a PNG", kind,
               declared > 0 ? " (a phone's photographs need ffmpeg 8.1)" : "");
    StoredPicture picture = decode_png(*png, longest_side);
    picture.orientation = orientation;
    if (!profile.empty()) picture.profile = profile;  // ffmpeg 5 drops it
    return picture;
}

}  // namespace sapwood
