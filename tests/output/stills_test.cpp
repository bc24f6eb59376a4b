#include <map>

#include <zlib.h>

#include "io/png.hpp"
#include "model/mesh.hpp"
#include "scene/files/open.hpp"
#include "scene/files/png_chunk.hpp"
#include "scene/files/presets.hpp"
#include "support/process.hpp"
#include "support/scenes.hpp"

namespace sapwood::test {
namespace {

using Stills = InFolder;

std::ptrdiff_t occurrences(const std::string& text, const std::string& word) {
    std::ptrdiff_t count = 0;
    for (std::size_t at = text.find(word); at != text.npos; at = text.find(word, at + 1)) ++count;
    return count;
}

TEST_F(Stills, APngIsValidTaggedAndRendersAgainToTheSameBytes) {
    succeed({"render", "desert", "--size", "300x200", "--seed", "9", "-o", "a.png"});
    const Result check = run({"pngcheck", "-v", "a.png"});
    EXPECT_EQ(check.status, 0) << check.out;
    EXPECT_THAT(check.out, testing::AllOf(HasSubstr("sRGB"), HasSubstr("keyword: sapwood")));
    succeed({"render", "a.png", "-o", "b.png"});
    EXPECT_TRUE(read("a.png") == read("b.png"));
}

TEST_F(Stills, PartsOfATakeEqualTheWholeAndEachFrameReopens) {
    const Words record{"record", "birch", "--steps", "50", "--size", "120x120", "--fps", "4", "--seconds", "2"};
    succeed(record + Words{"-o", "whole"});
    for (const std::string part : {"5:99", "0:2", "3:4"}) succeed(record + Words{"--frames", part, "-o", "parts"});
    ASSERT_EQ(list("parts"), list("whole"));
    for (const std::string& name : list("whole")) EXPECT_TRUE(read("parts/" + name) == read("whole/" + name)) << name;
    expect_refusal(record + Words{"--frames", "2:3", "-o", "parts"}, {"--force"});
    expect_refusal(record + Words{"--frames", "8:9", "-o", "other"}, {"last frame is 7"});
    succeed({"render", "whole/frame-00003.png", "-o", "again.png"});
    EXPECT_TRUE(read("again.png") == read("whole/frame-00003.png"));
}

TEST_F(Stills, APngWithoutAWholeSceneSaysSo) {
    run({"convert", "-size", "8x8", "xc:red", "plain.png"});
    expect_refusal({"scene", "plain.png"}, {"plain.png", "holds no scene"});
    succeed({"render", "binary", "--steps", "2", "--size", "20x20", "-o", "a.png"});
    std::string png = read("a.png");
    write("short.png", png.substr(0, 200));
    expect_refusal({"scene", "short.png"}, {"cut short"});
    png[200] ^= 1;
    write("damaged.png", png);
    expect_refusal({"scene", "damaged.png"}, {"damaged"});
}

TEST_F(Stills, ASceneSurvivesEveryFormOfTextChunk) {
    succeed({"render", "birch", "--steps", "20", "--size", "40", "-o", "a.png"});
    ASSERT_EQ(run({"convert", "a.png", "converted.png"}).status, 0);
    const std::string text = succeed({"scene", "a.png"}).out;
    EXPECT_EQ(succeed({"scene", "converted.png"}).out, text);

    const auto packed = [](const std::string& plain) {
        uLongf size = compressBound(plain.size());
        std::string bytes(size, '\0');
        compress(reinterpret_cast<Bytef*>(bytes.data()), &size, reinterpret_cast<const Bytef*>(plain.data()),
                 plain.size());
        return bytes.substr(0, size);
    };
    using namespace std::string_literals;
    const std::string bare = encode_png(load_png(at("a.png")));
    const auto write_with = [&](std::size_t place, const char* type, const std::string& rest) {
        write("b.png", std::string(bare).insert(
                           place, png_chunk("tEXt", "sapwoods\0no"s) + png_chunk(type, "sapwood\0"s + rest)));
    };
    for (const auto& [type, rest] : {std::pair{"tEXt", text},
                                     {"zTXt", "\0"s + packed(text)},
                                     {"iTXt", "\0\0en\0Splint\0"s + text},
                                     {"iTXt", "\1\0\0\0"s + packed(text)}}) {
        for (const std::size_t place : {png_header_end, bare.size() - 12}) {
            write_with(place, type, rest);
            EXPECT_EQ(succeed({"scene", "b.png"}).out, text) << type;
        }
    }
    write_with(png_header_end, "zTXt", "\0"s + packed(std::string(5 << 20, ' ')));
    expect_refusal({"scene", "b.png"}, {"over the limit"});
    write_with(png_header_end, "zTXt", "\0"s + packed(text).substr(0, 50));
    expect_refusal({"scene", "b.png"}, {"damaged"});
}

TEST_F(Stills, JpegAndWebpShowWhatThePngDoes) {
    for (const std::string background : {"auto", "transparent"}) {
        for (const std::string name : {"a.png", "a.jpg", "a.JPEG", "a.webp"})
            succeed({"render", "oak", "--steps", "40", "--size", "201x151", "--set", "look.background=" + background,
                     "--force", "-o", name});
        const auto on_white = [&](const std::string& name) {
            EXPECT_EQ(run({"convert", name, "-background", "white", "-alpha", "remove", "PNG24:flat.png"}).status, 0);
            return load_png(at("flat.png"));
        };
        for (const std::string name : {"a.jpg", "a.JPEG", "a.webp"})
            EXPECT_LT(difference(on_white(name), on_white("a.png")), 3) << name;
    }
    run({"dwebp", "a.webp", "-o", "webp.png"});
    EXPECT_EQ(coverage(load_png(at("webp.png"))), coverage(load_png(at("a.png"))));
    expect_refusal({"render", "binary", "--size", "16384x2", "-o", "b.webp"}, {"16383"});
}

TEST_F(Stills, AHugePngIsRightAndIsNeverHeldWhole) {
    const Words scene{"binary", "--steps",         "6",      "--set", "look.background=transparent",
                      "--set",  "wood.colour=tan", "--force"};
    const auto peak = [&](const std::string& size) {
        EXPECT_EQ(run(Words{"time", "-f", "%M", "-o", "peak", SAPWOOD_BINARY, "render", "--size", size, "-o", "a.png"} +
                          scene,
                      {"ASAN_OPTIONS=quarantine_size_mb=1:detect_leaks=0"})
                      .status,
                  0);
        return std::stod(read("peak"));
    };
    const double tall = peak("4100x12000");
    EXPECT_LT(tall, peak("4100x4100") + 40'000) << "kilobytes; the extra rows would take 130,000";
    EXPECT_TRUE(load_png(at("a.png")).pixels == draw(frame_of(open_scene_file(at("a.png")))).pixels);
}

TEST_F(Stills, TilesMeetWithoutSeamsAndTheLongestSideWorks) {
    for (const char* preset : {"oak", "desert", "painted"}) {
        const Frame frame = frame_of(preset, {500, 333}, {"steps=9"});
        EXPECT_LT(difference(draw(frame, {.tile_side = 128}), draw(frame)), 0.05) << preset;
    }
    succeed({"render", "coast", "--steps", "10", "--size", "16384x40", "-o", "wide.png"});
    EXPECT_EQ(load_png(at("wide.png")).size, ivec2(16384, 40));
}

TEST_F(Stills, AnSvgMatchesThePng) {
    for (const Words& scene : {Words{"oak"},
                               {"classic"},
                               {"cherry", "--steps", "50"},
                               {"painted"},
                               {"joshua-1"},
                               {"coast", "--steps", "50"}}) {
        for (const std::string name : {"a.svg", "a.png"})
            succeed(Words{"render", "--size", "480x360", "--force", "-o", name} + scene);
        succeed(Words{"render", "--size", "480x360", "--force", "--seed", "99", "-o", "other.png"} + scene);
        ASSERT_EQ(run({"rsvg-convert", "a.svg", "-o", "svg.png"}).status, 0);
        // An SVG's leaves are fewer and larger than the natural style's, so the two agree only from a little way off.
        ASSERT_EQ(run({"mogrify", "-scale", "16%", "svg.png", "a.png", "other.png"}).status, 0);
        const Image svg = load_png(at("svg.png"));
        // SVG has one colour a leaf, so it is close but not equal; a wrong tree must be far further off.
        const double error = difference(svg, load_png(at("a.png")));
        EXPECT_LT(error, 4) << scene[0];
        EXPECT_LT(3 * error, difference(svg, load_png(at("other.png")))) << scene[0];
    }
    EXPECT_THAT(read("a.svg"), testing::AllOf(HasSubstr("<g id=\"wood\""), HasSubstr("<g id=\"foliage\"")));
}

TEST_F(Stills, AnSvgIsStillWrittenWithNoOpenGl) {
    const Result result =
        succeed({"render", "oak", "--steps", "20", "-o", "a.svg"}, {"__EGL_VENDOR_LIBRARY_FILENAMES=none", "DISPLAY="});
    EXPECT_THAT(result.err, HasSubstr("no scenery"));
    EXPECT_THAT(read("a.svg"), HasSubstr("<g id=\"foliage\""));
}

TEST_F(Stills, ABigSvgIsFewElementsThatAViewerAccepts) {
    succeed({"render", "classic", "--steps", "900", "--set", "limits.segments=150000", "--set", "look.detail=full",
             "-o", "a.svg"});
    EXPECT_LT(occurrences(read("a.svg"), "<path"), 1000);
    EXPECT_EQ(run({"rsvg-convert", "-w", "100", "a.svg", "-o", "a.png"}).status, 0);
}

TEST_F(Stills, ADecimalCommaLocaleChangesNothing) {
    ASSERT_EQ(run({"localedef", "-i", "de_DE", "-f", "UTF-8", at("de_DE.UTF-8")}).status, 0);
    const Words german{"LOCPATH=" + folder().string(), "LC_ALL=de_DE.UTF-8"};
    ASSERT_EQ(run({"locale", "decimal_point"}, german).out, ",\n");
    for (const std::string extension : {".svg", ".csv", ".glb", ".stl"}) {
        const Words render{"render", "oak", "--steps", "20", "--set", "shoots.wander=12.5", "-o"};
        succeed(render + Words{"c" + extension});
        succeed(render + Words{"de" + extension}, german);
        EXPECT_TRUE(read("c" + extension) == read("de" + extension)) << extension;
    }
}

TEST_F(Stills, EveryPresetGoesToEveryFormat) {
    for (const Preset& preset : presets()) {
        const Words scene{std::string(preset.name), "--steps", "4", "--size", "48x48", "--force", "-o"};
        for (const std::string name : {"a.svg", "a.glb"}) succeed(Words{"render"} + scene + Words{name});
        succeed(Words{"render", "--plotter"} + scene + Words{"a.svg"});
        succeed(Words{"record", "--seconds", "0.1"} + scene + Words{"a.gif"});
    }
}

}  // namespace
}  // namespace sapwood::test
