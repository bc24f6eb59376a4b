// The pictures that people have on their phones.
#include "media/pictures/desktop/colour_profile.hpp"
#include "media/pictures/image_file.hpp"
#include "scene/assets/assets.hpp"
#include "scene/assets/cutout.hpp"
#include "support/process.hpp"

namespace sapwood::test {
namespace {

class Photographs : public InFolder {
protected:
    void make(const Words& command) const {
        const Result result = run(command);
        ASSERT_EQ(result.status, 0) << result.err;
    }
    Bitmap opened(const std::string& name) const { return read_picture(at(name)); }

    // A green ellipse, twice as tall as it is wide, on white.
    void draw_leaf(const std::string& name) const {
        make({"convert", "-size", "256x256", "xc:white", "-fill", "#307020", "-draw", "ellipse 128,128 50,100 0,360",
              "PNG24:" + name});
    }
};

void expect_green_ellipse(const Bitmap& leaf) {
    EXPECT_NEAR(1. * leaf.size.x / leaf.size.y, 0.5, 0.04);
    const auto solid = std::ranges::count_if(leaf.pixels, [](Colour pixel) { return pixel.a > 127; });
    EXPECT_NEAR(1. * solid / std::ssize(leaf.pixels), 0.785, 0.04);
    const Colour mean = mean_colour(leaf);
    EXPECT_GT(mean.g, 1.5 * std::max(mean.r, mean.b));
}

TEST_F(Photographs, Of200MegapixelsAreReadInUnderAGigabyte) {
    draw_leaf("leaf.png");
    for (const std::string name : {"a.jpg", "a.png"}) {
        make({"ffmpeg", "-i", "leaf.png", "-vf", "pad=342:256:43:0:white,scale=16320:12240:flags=neighbor", "-pix_fmt",
              name == "a.jpg" ? "yuvj420p" : "rgb24", "-compression_level", "1", name});
        make({"time", "-f", "%M", "-o", "kilobytes", SAPWOOD_BINARY, "scene", "--set", "foliage.image=" + name});
        EXPECT_LT(1024 * std::stod(read("kilobytes")), 2e8) << name;
    }
    expect_green_ellipse(leaf_of(opened("a.jpg")));
}

TEST_F(Photographs, AreShrunkAsTheyArriveJustAsAWholeOneIs) {
    for (const char* interlace : {"None", "PNG"}) {
        make({"convert", "-size", "211x97", "plasma:", "-interlace", interlace, "PNG32:a.png"});
        EXPECT_TRUE(decode_image(read("a.png"), 50).pixels == shrunk_to(decode_image(read("a.png"), 211), 50).pixels);
    }
}

TEST_F(Photographs, AreConvertedFromTheirProfileToSrgb) {
    write("p3.icc", profile_for({{{0.3127, 0.329}, {0.68, 0.32}, {0.265, 0.69}, {0.15, 0.06}}}));
    // The second is by the matrices in the two standards.
    for (const auto& [profile, stored] : {std::pair{"p3.icc", "xc:rgb(182,49,40)"},
                                          {"/usr/share/color/icc/colord/AdobeRGB1998.icc", "xc:rgb(170,35,35)"}})
        for (const std::string name : {"a.jpg", "a.png", "a.webp"}) {
            make({"convert", "-size", "16x16", stored, "-profile", profile, "-quality", "100", name});
            EXPECT_LE(contrast(mean_colour(opened(name)), {198, 29, 29}), 2) << profile << name;
        }
    make({"avifenc", "a.png", "a.avif"});
    EXPECT_LE(contrast(mean_colour(opened("a.avif")), {198, 29, 29}), 3);
}

TEST_F(Photographs, OurOwnWebpAndSvgAreRead) {
    for (const std::string name : {"a.webp", "a.svg"}) {
        succeed({"render", "fractal", "--size", "120x90", "--set", "look.background=transparent", "-o", name});
        EXPECT_NEAR(1. * opened(name).size.x / opened(name).size.y, 4. / 3, 0.01);
        succeed({"scene", "--set", "crown.image=" + name});
    }
    succeed({"record", "fractal", "--size", "120x90", "--seconds", "1", "-o", "film.webp"});
    EXPECT_EQ(opened("film.webp").size, ivec2(120, 90));
}

TEST_F(Photographs, AnSvgLogoIsDrawnWithItsStyleSheetAndReadsNoOtherFile) {
    draw_leaf("other.png");
    write("logo", "\xef\xbb\xbf<?xml version='1.0'?>\n<!--" + std::string(600, ' ') +
                      "-->\n<svg xmlns='http://www.w3.org/2000/svg' xmlns:x='http://www.w3.org/1999/xlink' viewBox='0 "
                      "0 9 9'><style>.a{fill:#307020}</style>"
                      "<ellipse class='a' cx='4' cy='4' rx='2' ry='4'/><image width='9' height='9' x:href='" +
                      at("other.png").string() + "'/></svg>");
    EXPECT_EQ(opened("logo").pixels[0].a, 0);
    expect_green_ellipse(leaf_of(opened("logo")));
}

TEST_F(Photographs, AvifAndHeicGoThroughFfmpegOrAreNamed) {
    draw_leaf("leaf.png");
    make({"avifenc", "--speed", "10", "leaf.png", "plain.avif"});
    make({"avifenc", "--speed", "10", "--grid", "2x2", "leaf.png", "tiled.avif"});
    make({"heif-enc", "leaf.png", "-o", "plain.heic"});
    expect_green_ellipse(leaf_of(opened("plain.avif")));
    make({"convert", "-size", "64x64", "xc:black", "xc:white", "+append", "dark-left.png"});
    make({"avifenc", "--irot", "1", "dark-left.png", "turned.avif"});  // a quarter turn anticlockwise
    const Bitmap turned = opened("turned.avif");
    ASSERT_EQ(turned.size, ivec2(64, 128));
    EXPECT_GT(turned[ivec2(32, 10)].g, turned[ivec2(32, 118)].g + 200);
    // What an ffmpeg can do with these depends on its age. It must never be one tile in place of the whole.
    for (const auto& [name, kind] : {std::pair{"tiled.avif", "an AVIF"}, {"plain.heic", "a HEIC"}}) {
        try {
            expect_green_ellipse(leaf_of(opened(name)));
        } catch (const InputError& error) {
            EXPECT_THAT(error.what(), testing::AllOf(HasSubstr(kind), HasSubstr("export it as a JPEG")));
        }
        const Result unaided = sapwood({"scene", "--set", std::string("wood.image=") + name}, {"PATH=/nowhere"});
        EXPECT_EQ(unaided.status, 2);
        EXPECT_THAT(unaided.err, testing::AllOf(HasSubstr(kind), HasSubstr("needs ffmpeg")));
    }
}

TEST_F(Photographs, ALeafOnPaperOnATableIsTheLeaf) {
    const Words grained{"(",      "-size",    "40x600",  "xc:#7a5230", "-seed", "1",
                        "+noise", "Gaussian", "-resize", "800x600!",   ")"};
    for (const Words& table :
         {grained, Words{"-size", "800x600", "xc:#202428"}, Words{"-size", "800x600", "xc:#b4b4b0"}})
        for (const char* sheet :
             {"210,70 600,50 640,540 170,560", "150,-40 900,-40 900,700 220,700", "60,-60 860,120 700,700 -90,480"}) {
            SCOPED_TRACE(table[2] + " " + sheet);
            // With a soft shadow, a lamp to one side, and a sensor's noise.
            make(Words{"convert", "-seed", "7"} + table + Words{"-fill",      "#f4eedd",
                                                                "-draw",      std::string("polygon ") + sheet,
                                                                "-fill",      "#00000028",
                                                                "-draw",      "ellipse 412,310 80,160 0,360",
                                                                "-blur",      "0x2",
                                                                "-fill",      "#307020",
                                                                "-draw",      "ellipse 400,300 80,160 0,360",
                                                                "(",          "-size",
                                                                "800x600",    "gradient:white-gray62",
                                                                ")",          "-compose",
                                                                "multiply",   "-composite",
                                                                "-attenuate", "0.25",
                                                                "+noise",     "Gaussian",
                                                                "a.jpg"});
            expect_green_ellipse(leaf_of(opened("a.jpg")));
            EXPECT_NEAR(1. * silhouette_of(opened("a.jpg")).size.x / silhouette_of(opened("a.jpg")).size.y, 0.5, 0.04);
        }
}

TEST_F(Photographs, APaleLeafWithADarkHeartIsNotTakenForPaper) {
    make({"convert", "-size", "400x400", "xc:#202428", "-fill", "#e8ecd8", "-draw", "ellipse 200,200 90,180 0,360",
          "-fill", "#307020", "-draw", "ellipse 200,200 60,60 0,360", "a.png"});
    const Bitmap leaf = leaf_of(opened("a.png"));
    EXPECT_NEAR(1. * leaf.size.x / leaf.size.y, 0.5, 0.04);
}

}  // namespace
}  // namespace sapwood::test
