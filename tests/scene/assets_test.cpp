#include "media/pictures/image_file.hpp"
#include "media/text/fonts.hpp"
#include "scene/assets/cutout.hpp"
#include "scene/files/link.hpp"
#include "scene/files/open.hpp"
#include "scene/files/png_chunk.hpp"
#include "scene/files/scene_file.hpp"
#include "support/glb_file.hpp"
#include "support/process.hpp"
#include "support/scenes.hpp"

namespace sapwood::test {
namespace {

class Assets : public InFolder {
protected:
    void convert(const Words& arguments) const { ASSERT_EQ(run(Words{"convert"} + arguments).status, 0); }

    // A red L with a white spot.
    void draw_letter(const Words& output, const std::string& paper = "white") const {
        convert(Words{"-size", "90x120", "xc:" + paper, "-fill", "#c01010", "-draw", "rectangle 20,10 39,109", "-draw",
                      "rectangle 20,80 69,109", "-fill", "white", "-draw", "rectangle 27,90 33,96"} +
                output);
    }

    Bitmap decoded(const std::string& name) const { return decode_image(read(name), 768); }
    std::string csv(const Words& scene) const {
        return succeed(Words{"render"} + scene + Words{"--format", "csv", "-o", "-"}).out;
    }
};

void expect_letter(const Bitmap& shape) {
    EXPECT_NEAR(1. * shape.size.x / shape.size.y, 0.5, 0.03);
    EXPECT_GT(sample(shape, {0.2f, 0.1f}).a, 0.9);
    EXPECT_GT(sample(shape, {0.9f, 0.85f}).a, 0.9);
    EXPECT_LT(sample(shape, {0.8f, 0.3f}).a, 0.1);
}

TEST_F(Assets, EveryKindOfPictureGivesTheSameShape) {
    const std::vector<Words> kinds{{"PNG24:a"},
                                   {"PNG8:a"},
                                   {"PNG48:a"},
                                   {"-interlace", "PNG", "PNG24:a"},
                                   {"-colorspace", "Gray", "-define", "png:bit-depth=16", "PNG:a"},
                                   {"-threshold", "80%", "-type", "bilevel", "PNG:a"},
                                   {"-negate", "PNG:a"},
                                   {"-transparent", "white", "PNG8:a"},
                                   {"-transparent", "white", "PNG64:a"},
                                   {"JPEG:a"},
                                   {"-colorspace", "Gray", "JPEG:a"},
                                   {"-colorspace", "CMYK", "JPEG:a"},
                                   {"-interlace", "JPEG", "JPEG:a"},
                                   {"WEBP:a"},
                                   {"-define", "webp:lossless=true", "-transparent", "white", "WEBP:a"},
                                   {"(", "+clone", "-flip", ")", "WEBP:a"},
                                   {"GIF:a"},
                                   {"-transparent", "white", "-interlace", "GIF", "GIF:a"},
                                   {"(", "+clone", "-flip", ")", "GIF:a"},
                                   {"BMP:a"},
                                   {"BMP2:a"},
                                   {"-type", "palette", "-colors", "200", "-compress", "RLE", "BMP3:a"},
                                   {"TIFF:a"}};
    for (const Words& kind : kinds) {
        SCOPED_TRACE(testing::PrintToString(kind));
        draw_letter(kind);
        expect_letter(silhouette_of(decoded("a")));
    }
}

// ImageMagick is the judge of what each orientation means.
TEST_F(Assets, ExifTurnsAnImageUpright) {
    draw_letter({"plain.jpg"});
    for (int orientation = 1; orientation <= 8; ++orientation) {
        const auto two = [&](int number) {
            return orientation % 2 == 0 ? big_endian(number, 2) : big_endian(number, 1) + big_endian(number >> 8, 1);
        };
        const std::string tiff =
            (orientation % 2 == 0 ? "MM" + two(42) + two(0) + two(8) + two(1) + two(0x112) + two(3) + two(0) + two(1)
                                  : "II" + two(42) + two(8) + two(0) + two(1) + two(0x112) + two(3) + two(1) + two(0)) +
            two(orientation) + std::string(6, '\0');
        write("a.jpg", read("plain.jpg")
                           .insert(2, "\xff\xe1" + big_endian(tiff.size() + 8, 2) + std::string("Exif\0\0", 6) + tiff));
        convert({"a.jpg", "-auto-orient", "-strip", "upright.png"});
        convert({"plain.jpg", "plain.png"});
        write("a.png", read("plain.png").insert(png_header_end, png_chunk("eXIf", tiff)));
        for (const char* name : {"a.jpg", "a.png"}) {
            const Bitmap ours = decoded(name), theirs = decoded("upright.png");
            ASSERT_EQ(ours.size, theirs.size) << name << orientation;
            EXPECT_LT(difference({ours.size, ours.pixels}, {theirs.size, theirs.pixels}), 2) << name << orientation;
        }
    }
}

TEST_F(Assets, ALeafIsCutFromAnyPlainBackgroundAndKeepsItsSpots) {
    for (const char* paper : {"white", "black", "#3050a0"}) {
        draw_letter({"-draw", "rectangle 80,5 83,8", "a.jpg"}, paper);
        const Bitmap leaf = leaf_of(decoded("a.jpg"));
        expect_letter(leaf);
        EXPECT_GT(glm::dot(sample(leaf, {0.2f, 0.835f}), vec4(1)), 3.7) << paper;
    }
}

TEST_F(Assets, LeavesAndBarkWearTheirImages) {
    convert({"-size", "60x100", "xc:white", "-fill", "red", "-draw", "rectangle 5,5 29,95", "-fill", "blue", "-draw",
             "rectangle 30,5 55,95", "leaf.png"});
    convert({"-size", "8x32", "xc:lime", "xc:blue", "-append", "-scale", "64x64!", "bark.png"});
    const Frame frame =
        frame_of("oak", {400, 400},
                 {"foliage.image=" + at("leaf.png").string(), "wood.image=" + at("bark.png").string(),
                  "look.background=transparent", "camera.zoom=7", "steps=110", "sun.azimuth=0", "camera.pan_y=-0.1"});
    // Each image is half of one pure colour and half of another, so a mere tint by its mean would show neither.
    const auto share = [](const Image& image, auto high, auto low) {
        return std::ranges::count_if(image.pixels,
                                     [&](Colour it) { return it.a == 255 && it.*high > 3 * it.*low + 20; }) /
               coverage(image);
    };
    const Image leaves = draw(frame, {.layers = {.wood = false}}), wood = draw(frame, {.layers = {.sprays = false}});
    EXPECT_GT(share(leaves, &Colour::r, &Colour::b), 0.08);
    EXPECT_GT(share(leaves, &Colour::b, &Colour::r), 0.08);
    EXPECT_GT(share(wood, &Colour::g, &Colour::b), 0.08);
    EXPECT_GT(share(wood, &Colour::b, &Colour::g), 0.08);
}

TEST_F(Assets, ASavedSceneCarriesAllThatItNeeds) {
    fs::create_directories(at("mine/art"));
    draw_letter({"mine/art/l.png"});
    write("mine/art/thin.otf", font_file(Font::regular));
    write("mine/a.toml", R"(preset = "word"
steps = 90
crown = {text = "O’\"N\\", font = "art/thin.otf"}
foliage.image = "art/l.png"
wood.image = "art/l.png"
trunk.path = [[1, 1], [0, 2, 0.5]]
roots.depth = 2
obstacles = [{shape = "ball", center = [3, 3, 0], size = 1}]
edits = [{step = 60, key = "crown.image", value = "art/l.png"}, {step = 70, key = "obstacles", value = []}])");
    const std::string wood = csv({"mine/a.toml"});
    EXPECT_NE(csv({"mine/a.toml", "--set", "crown.font="}), wood);
    succeed({"render", "mine/a.toml", "--size", "160", "-o", "a.png"});
    write("saved.toml", succeed({"scene", "mine/a.toml"}).out);
    const std::string link = fragment_of(open_scene_file(at("mine/a.toml")));
    fs::remove_all(at("mine"));

    EXPECT_LT(read("saved.toml").size(), 60'000);
    for (const std::string& scene : {std::string("saved.toml"), std::string("a.png"), link})
        EXPECT_TRUE(csv({scene}) == wood);
    EXPECT_EQ(succeed({"scene", "saved.toml"}).out, read("saved.toml"));
    succeed({"render", "a.png", "-o", "b.png"});
    EXPECT_EQ(difference(load_png(at("a.png")), load_png(at("b.png"))), 0);
    expect_refusal({"scene", "a.png", "--set", "crown.text=Bob"}, {"needs crown.font", "thin.otf"});
}

TEST_F(Assets, APngALinkAndTheClipboardReadNoOtherFile) {
    draw_letter({"l.png"});
    write("f.otf", font_file(Font::regular));
    for (const std::string& text : {"crown.image = '" + at("l.png").string() + "'", std::string("wood.image = 'l.png'"),
                                    std::string("crown = {text = 'a', font = 'f.otf'}")}) {
        write("a.toml", text);
        succeed({"scene", "a.toml"});
        write("a.png", read("l.png").insert(png_header_end, scene_chunks(text)));
        expect_refusal({"scene", "a.png"}, {"only a scene file may name other files"});
        EXPECT_THROW(read_scene(text, "the clipboard"), InputError);
    }
    Scene scene;
    scene.settings.species.appearance.wood.image = {"l.png"};
    expect_refusal({"scene", fragment_of(scene)}, {"wood.image", "only a scene file"});
}

TEST_F(Assets, ASavedSceneKeepsTwoImagesOfOneNameApartAndHidesTheirFolder) {
    draw_letter({"l.png"});
    write("a.toml", "edits = [{step = 5, key = 'wood.image', value = 'l.png'}]");
    write("b.toml", succeed({"scene", "a.toml"}).out);
    draw_letter({"-negate", "l.png"});
    write("c.toml", succeed({"scene", "b.toml", "--set", "wood.image=" + at("l.png").string()}).out);
    EXPECT_THAT(read("c.toml"), testing::Not(HasSubstr(folder().string())));
    const Scene scene = open_scene_file(at("c.toml"));
    EXPECT_EQ(scene.edits, open_scene_file(at("b.toml")).edits);
    EXPECT_NE(scene.settings.species.appearance.wood.image.bitmap()->pixels,
              std::get<Asset>(scene.edits[0].value).bitmap()->pixels);
}

TEST_F(Assets, ABadImageIsRefusedWithItsCause) {
    draw_letter({"good.png"});
    draw_letter({"good.jpg"});
    const std::string png = read("good.png"), jpeg = read("good.jpg");
    for (const std::string kind : {"webp", "gif", "bmp"}) {
        draw_letter({"good." + kind});
        write("short." + kind, read("good." + kind).substr(0, read("good." + kind).size() * 3 / 4));
    }
    write("short.svg", "<svg xmlns='http://www.w3.org/2000/svg'><circle r=");
    write("empty", "");
    write("text", "hello");
    write("short.png", png.substr(0, png.size() / 2));
    write("short.jpg", jpeg.substr(0, jpeg.size() - 100));
    write("altered.png", std::string(png).replace(png.find("IDAT") + 9, 2, "zz"));
    write("vast.png", std::string(png_signature) +
                          png_chunk("IHDR", big_endian(17000) + big_endian(17000) + png.substr(24, 5)) +
                          png.substr(png_header_end));
    write("tables.jpg", std::string(jpeg).replace(jpeg.find("\xff\xc4") + 12, 4, "zzzz"));
    write("heavy.png", png);
    fs::resize_file(at("heavy.png"), 257 << 20);
    convert({"-size", "20x20", "xc:none", "clear.png"});
    convert({"-size", "20x20", "xc:white", "blank.png"});
    for (const auto& [name, cause] : {std::pair{"gone.png", "no such file"},
                                      {".", "not a plain file"},
                                      {"empty", "is empty"},
                                      {"text", "not a picture"},
                                      {"short.png", "cut short"},
                                      {"short.jpg", "cut short"},
                                      {"short.webp", "cut short"},
                                      {"short.gif", "cut short"},
                                      {"short.bmp", "cut short"},
                                      {"short.svg", "cut short"},
                                      {"altered.png", "damaged"},
                                      {"tables.jpg", "damaged"},
                                      {"vast.png", "17000x17000"},
                                      {"heavy.png", "256 MB"},
                                      {"clear.png", "transparent"},
                                      {"blank.png", "nothing stands out"}})
        for (const std::string key : {"crown.image", "foliage.image"})
            expect_refusal({"scene", "--set", key + "=" + name}, {key, name, cause});
    std::string saved = succeed({"scene", "--set", "wood.image=good.png"}).out;
    write("a.toml", saved.erase(saved.size() - 40, 8));
    expect_refusal({"scene", "a.toml"}, {"wood.image", "damaged"});
}

TEST_F(Assets, ABadWordFontPathOrObstacleIsRefusedWithItsCause) {
    std::string font(font_file(Font::regular));
    write("short.otf", font.substr(0, font.size() / 2));
    write("altered.otf", font.replace(number_at(font, font.find("CFF ") + 8, 4) + 50, 4, "oops"));
    write("text.otf", "hello");
    for (const auto& [assignment, cause] :
         {std::pair<std::string, const char*>{"crown.text=a\u0378", "'\u0378' (U+0378)"},
          {"crown.text=" + std::string(41, 'a'), "limit is 40"},
          {"crown.text=a\tb", "control character"},
          {"crown.text=\xff", "UTF-8"},
          {"crown.font=gone.ttf", "no such file"},
          {"crown.font=short.otf", "cut short"},
          {"crown.font=altered.otf", "damaged"},
          {"crown.font=text.otf", "not a TrueType"},
          {"trunk.path=[[1, -1]]", "below the ground"},
          {"trunk.path=[1, 2]", "point 1"},
          {"obstacles=[{shape='cone', centre=[0,0,0], size=1}]", "box, ball"},
          {"obstacles=[{shape='box', size=1}]", "lacks its centre"},
          {"obstacles=[{shape='box', centre=[0,0], size=1}]", "three numbers"},
          {"obstacles=[{shape='box', centre=[0,0,0], size=[1,0,1]}]", "size must be from"}})
        expect_refusal({"scene", "--set", assignment}, {cause});
    write("a.toml", "[obstacles]\nshape = 'box'");
    expect_refusal({"scene", "a.toml"}, {"double brackets"});
    write("a.toml", "crown = {text = 'a', image = 'b.png'}");
    expect_refusal({"scene", "a.toml"}, {"not both"});
}

TEST_F(Assets, RootsAreInEveryExport) {
    const Words scene{"render", "classic",        "--steps", "60",  "--set", "roots.depth=300",
                      "--set",  "roots.stones=0", "--size",  "200", "-o"};
    for (const char* name : {"a.csv", "a.glb", "a.svg", "a.png"}) succeed(scene + Words{name});
    int below = 0;
    std::istringstream rows(read("a.csv"));
    for (std::string row; std::getline(rows, row);) {
        std::istringstream fields(row);
        std::string y1;
        for (int column = 0; column <= 8; ++column) std::getline(fields, y1, ',');
        below += row.starts_with("0,") && y1.starts_with('-');
    }
    EXPECT_GT(below, 30);

    EXPECT_LT(box_round(GlbFile(at("a.glb")).places()).low.y, -0.5);

    ASSERT_EQ(run({"rsvg-convert", "a.svg", "-o", "svg.png"}).status, 0);
    const float surface = frame_of(open_scene_file(at("a.png"))).view.pixel(vec3(0)).y / 200;
    for (const char* name : {"a.png", "svg.png"})
        EXPECT_LT(mean_colour(load_png(at(name)), {0, surface + 0.02f}, {1, 1}).g, 0.99) << name;
}

}  // namespace
}  // namespace sapwood::test
