#include <map>
#include <sstream>

#include <zlib.h>

#include "io/png.hpp"
#include "model/mesh.hpp"
#include "output/job.hpp"
#include "scene/files/open.hpp"
#include "scene/files/png_chunk.hpp"
#include "scene/files/presets.hpp"
#include "support/films.hpp"
#include "support/glb_file.hpp"
#include "support/measures.hpp"
#include "support/scenes.hpp"
#include "view/projection.hpp"

namespace sapwood::test {
namespace {

using Stills = InFolder;

std::ptrdiff_t occurrences(const std::string& text, const std::string& word) {
    std::ptrdiff_t count = 0;
    for (std::size_t at = text.find(word); at != text.npos; at = text.find(word, at + 1)) ++count;
    return count;
}

// The pieces of all the paths of an SVG, from end to end. An arc counts as its chord.
std::vector<std::array<vec2, 2>> path_pieces(const std::string& svg) {
    std::vector<std::array<vec2, 2>> pieces;
    for (std::size_t at = svg.find(" d=\""); at != svg.npos; at = svg.find(" d=\"", at)) {
        at += 4;
        std::istringstream data(svg.substr(at, svg.find('"', at) - at));
        vec2 pen(0), point(0);
        for (char command = 0; data >> command;) {
            if (command == 'Z') continue;
            if (command != 'M' && command != 'L' && command != 'A') data.unget();
            float skipped = 0;
            for (int k = 0; k < 5 && command == 'A'; ++k) data >> skipped;
            if (!(data >> point.x >> point.y)) throw std::runtime_error("a path of the SVG is malformed");
            if (command != 'M') pieces.push_back({pen, point});
            pen = point;
        }
    }
    return pieces;
}

// The SVG's lines run along the frame's branches, or round the leaves that hide them, and end where the crown does.
void expect_drawing_of(const Frame& frame, const std::string& svg) {
    const auto pieces = path_pieces(svg);
    double branches = 0, drawn = 0;
    float top = frame.view.size.y, top_of_ink = top;
    each_branch(frame, [&](const ScreenLine& branch, Key) {
        const vec2 middle = (branch.a + branch.b) / 2.f;
        if (glm::clamp(middle, vec2(0), frame.view.size) != middle) return;
        top = std::min(top, std::max(branch.b.y, 0.f));
        ++branches;
        drawn += std::ranges::any_of(pieces, [&](const std::array<vec2, 2>& piece) {
            const vec2 nearest =
                glm::mix(piece[0], piece[1], closest_parameter(piece[1] - piece[0], middle - piece[0]));
            return glm::distance(nearest, middle) < 0.03f * frame.view.size.y + branch.radii.x;
        });
    });
    for (const auto& [from, to] : pieces) top_of_ink = std::min({top_of_ink, from.y, to.y});
    EXPECT_GT(drawn, 0.9 * branches);
    if (frame.state.obstacles.empty()) {  // which are drawn too, and may be taller
        EXPECT_NEAR(std::max(top_of_ink, 0.f), top, 0.13 * frame.view.size.y);
    }
}

// Where the trees change the picture, the image is nearer to the one that has them than to the one that does not.
void expect_picture_of(const Frame& frame, const Image& image, ReusedRenderer& renderer) {
    const Image whole = renderer.draw(frame), treeless = renderer.draw({frame.view, frame.state});
    ASSERT_EQ(image.size, whole.size);
    double of_trees = 0, shown = 0;
    for (std::size_t i = 0; i < image.pixels.size(); ++i) {
        const vec3 pixel = rgb(image.pixels[i]), with = rgb(whole.pixels[i]), without = rgb(treeless.pixels[i]);
        if (glm::distance(with, without) < 0.1f) continue;
        ++of_trees;
        shown += glm::distance(pixel, with) < glm::distance(pixel, without);
    }
    EXPECT_GT(shown, 0.9 * of_trees);
    EXPECT_LT(difference(image, whole), 2.5);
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
        const Image png = on_white("a.png");
        const Frame frame = frame_of(open_scene_file(at("a.png")));
        Image treeless = draw({frame.view, frame.state});
        lay_on_white(treeless);
        for (const std::string name : {"a.jpg", "a.JPEG", "a.webp"}) {
            const Image lossy = on_white(name);
            EXPECT_LT(difference(lossy, png), 3) << name;
            EXPECT_LT(2 * difference(lossy, png), difference(lossy, treeless)) << name;
        }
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
    ReusedRenderer renderer;
    for (const char* preset : {"oak", "desert", "painted"}) {
        const Frame frame = frame_of(preset, {500, 333}, {"steps=9"});
        EXPECT_LT(difference(renderer.draw(frame, {.tile_side = 128}), renderer.draw(frame)), 0.05) << preset;
    }
    succeed({"render", "coast", "--set", "rule=shoots", "--steps", "10", "--size", "16384x40", "-o", "wide.png"});
    const Image wide = load_png(at("wide.png"));
    ASSERT_EQ(wide.size, ivec2(16384, 40));
    for (const float left : {0.f, 0.99f})
        EXPECT_GT(glm::distance(mean_colour(wide, {left, 0}, {left + 0.01f, 0.1f}),
                                mean_colour(wide, {left, 0.9f}, {left + 0.01f, 1})),
                  0.1)
            << "the sky and the ground reach both ends";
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
    EXPECT_GT(path_pieces(read("a.svg")).size(), 140'000) << "few elements, but not by leaving segments out";
    ASSERT_EQ(run({"rsvg-convert", "-w", "100", "a.svg", "-o", "a.png"}).status, 0);
    EXPECT_LT(mean_colour(load_png(at("a.png"))).g, 0.97);
}

TEST_F(Stills, ALargeSceneIsNotPackedBeyondWhatPillowReads) {
    const std::string text(1'100'000, 'x'), chunks = scene_chunks(text);
    EXPECT_EQ(chunks.find("zTXt"), chunks.npos);
    std::istringstream without_itxt(chunks.substr(chunks.find("tEXt") - 4));
    EXPECT_TRUE(find_scene(without_itxt) == text);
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

// The exports are made in this process, on one OpenGL context, because starting the program for each is slow.
TEST_F(Stills, EveryPresetGoesToEveryFormat) {
    ReusedRenderer renderer;
    const Host host{.make_context = [] { return std::make_unique<Context>(); }};  // the renderer's stays current
    Words drawings;
    for (const Preset& preset : presets()) {
        const std::string name(preset.name);
        SCOPED_TRACE(name);
        Scene scene = scene_with(name, {"picture.width=48", "picture.height=48", "film.seconds=0.1", "film.fps=20",
                                        "film.hold=0", "film.loss=0", "film.poster=false"});
        scene.compared.clear();  // which only pictures show
        Settings& settings = scene.settings;
        settings.camera.span = 0;
        settings.steps = settings.steps > 30 ? 16 : 4;  // shoots take more steps than forks to branch
        if (any_lives(settings)) settings.steps = step_of_year(settings, 9);
        settings.forest.trees = std::min(settings.forest.trees, 12);

        render({.scene = scene, .target = at(drawings.emplace_back(name + ".svg"))}, host);
        const Frame frame = frame_of(scene);
        expect_drawing_of(frame, read(drawings.back()));

        record({.scene = scene, .target = at(name + ".gif")}, host);
        const std::vector<Image> film = decode_gif(at(name + ".gif"));
        ASSERT_EQ(film.size(), 2);
        expect_picture_of(frame, film.back(), renderer);

        render({.scene = scene, .target = at(name + ".glb")}, host);
        const GlbFile model(at(name + ".glb"));
        float height = 0;
        for (const Plant& plant : grown(scene).plants) height = std::max(height, height_of(plant.tree));
        EXPECT_GT(model.triangles(), 100);
        EXPECT_THAT(box_round(model.places()).high.y / (height * settings.land.unit),
                    testing::AllOf(testing::Gt(0.97), testing::Lt(1.3)))
            << "leaves reach a little above the wood";

        settings.picture_size = {400, 400};  // a plot leaves out what is smaller than its pen
        render({.scene = scene, .target = at(drawings.emplace_back(name + "-plot.svg")), .plotter = true}, host);
        SCOPED_TRACE("the plot");
        expect_drawing_of(frame_of(scene), read(drawings.back()));
    }
    const Result viewed = run(Words{"rsvg-convert", "--format", "pdf", "-o", "all.pdf"} + drawings);
    EXPECT_EQ(viewed.status, 0) << viewed.err;
}

}  // namespace
}  // namespace sapwood::test
