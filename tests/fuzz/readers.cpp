// A libFuzzer target for the readers that we wrote. The environment variable READER picks one.
#include <cstdlib>
#include <map>
#include <sstream>

#include "base/errors.hpp"
#include "cli/flag_values.hpp"
#include "media/pictures/image_file.hpp"
#include "media/text/line.hpp"
#include "scene/assets/cutout.hpp"
#include "scene/assets/packing.hpp"
#include "scene/assets/word.hpp"
#include "scene/files/link.hpp"
#include "scene/files/png_chunk.hpp"
#include "scene/files/scene_file.hpp"
#include "scene/files/text.hpp"
#include "scene/film/sweep.hpp"
#include "scene/limits.hpp"
#include "scene/parameters/values.hpp"

namespace {

using namespace sapwood;

void require(bool condition) {
    if (!condition) std::abort();
}

void require_saved_whole(const Scene& scene) {
    const std::string saved = write_scene(scene, Comments::without);
    try {
        require(write_scene(read_scene(saved, "saved"), Comments::without) == saved);
    } catch (const InputError&) {
        require(false);
    }
}

void read_text(std::string_view bytes) {
    // What comes out is UTF-8 with plain line ends, so decoding it again changes nothing.
    const std::string text = "##" + decode_text(bytes);
    require(decode_text(text) == text);
}

void read_file(std::string_view bytes) { require_saved_whole(read_scene(bytes, "file")); }

void read_assignment(std::string_view text) {
    Scene scene;
    scene.settings.kinds.resize(2);
    const Address address = assign(scene.settings, text);
    const Value value = get(scene.settings, address);
    require(parse_value(*address.parameter, format_value(*address.parameter, value)) == value);
}

void read_sweep(std::string_view text) {
    Scene scene;
    scene.sweeps.push_back(parse_sweep(text));
    scene.settings.kinds.resize(1);
    scene.settings.steps = 5;
    require_saved_whole(swept(scene, 0.5, 2.5));
}

// Checksums would keep the fuzzer out of the text chunks, so it is also given the inside of each.
void read_png(std::string_view bytes) {
    for (const char* type : {"tEXt", "zTXt", "iTXt"}) {
        std::istringstream chunk(png_chunk(type, std::string("sapwood\0", 8).append(bytes)));
        try {
            require(embedded_scene(chunk).size() <= limit::scene_bytes);
        } catch (const InputError&) {
        }
    }
    std::istringstream whole(scene_chunks(bytes)), damaged{std::string(bytes)};
    require(embedded_scene(whole) == bytes);
    require(embedded_scene(damaged).size() <= limit::scene_bytes);
}

void read_link(std::string_view text) {
    const Scene scene = open_link("#" + std::string(text));
    require(first_difference(open_link(fragment_of(scene)), scene).empty());
}

// A JPEG has no checksums, so it takes the fuzzer all the way through. scripts/fuzz hides the programs that convert.
void read_image(std::string_view bytes) {
    const Bitmap image = decode_image(bytes, 48);
    for (const auto reduce : {silhouette_of, leaf_of}) {
        const Asset::Contents contents = packed(reduce(image));
        require(unpacked(contents.packed).bitmap.pixels == contents.bitmap.pixels);
    }
}

void read_word(std::string_view text) { require(draw_word(text, {}).pixels.size() <= limit::carried_pixels); }

// Checksums come last, or they would keep the fuzzer out.
void read_font(std::string_view bytes) {
    require(draw_word("ABI", bytes).pixels.size() <= limit::carried_pixels);
    check_font(bytes);
}

// The first byte picks the flag.
void read_flag(std::string_view bytes) {
    if (bytes.empty()) return;
    const std::string_view text = bytes.substr(1);
    const auto within = [](double value, double low, double high) { require(value >= low && value <= high); };
    switch (bytes[0] & 7) {
        case 0: return within(glm::length(vec2(parse_size(text))), 1, 2 * limit::picture_side);
        case 1: return within(parse_bytes(text), 0.001, 1e21);
        case 2: return within(parse_frames(text).second, parse_frames(text).first, limit::frames);
        case 3: return within(parse_length("a length", text, {1, 10}), 1, 10);
        default: return within(glm::length(parse_page(text)), 28, 2829);
    }
}

}  // namespace

extern "C" int LLVMFuzzerTestOneInput(const std::uint8_t* data, std::size_t size) {
    static const std::map<std::string, void (*)(std::string_view)> readers{
        {"text", read_text}, {"file", read_file}, {"set", read_assignment}, {"sweep", read_sweep},
        {"png", read_png},   {"link", read_link}, {"image", read_image},    {"word", read_word},
        {"font", read_font}, {"flag", read_flag}};
    static const char* const name = std::getenv("READER");
    try {
        readers.at(name != nullptr ? name : "file")({reinterpret_cast<const char*>(data), size});
    } catch (const InputError&) {  // a refusal is a right answer; any other exception is not
    }
    return 0;
}
