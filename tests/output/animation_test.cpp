// GIF, WebP and APNG.
#include "output/film/gif/quantiser.hpp"
#include "output/formats.hpp"
#include "support/films.hpp"
#include "support/scenes.hpp"

namespace sapwood::test {
namespace {

using testing::Not;
using Animation = WithFilms;

TEST_F(Animation, AGifHasOnePaletteExactDurationAndLoopsForever) {
    succeed(Words{"record", "--camera", "still", "--fps", "30", "--seconds", "1.1", "-o", "a.GIF"} + sapling);
    const std::string info = run({"gifsicle", "--info", "a.GIF"}).out;
    EXPECT_THAT(info, testing::AllOf(HasSubstr("33 images"), HasSubstr("loop forever"), Not(HasSubstr("local color"))));
    EXPECT_THAT(info, testing::ContainsRegex("image #5 [0-9]+x[0-9]+ at ")) << "only the changed part is stored";
    EXPECT_EQ(probe("a.GIF", "stream=nb_read_frames:format=duration"), "nb_read_frames=33\nduration=1.100000\n");
}

TEST_F(Animation, AGifIsAtMost50FramesASecondAndSaysSo) {
    EXPECT_THAT(succeed(Words{"record", "--fps", "60", "--seconds", "0.4", "-o", "a.gif"} + sapling).err,
                HasSubstr("50"));
    EXPECT_EQ(probe("a.gif", "stream=nb_read_frames:format=duration"), "nb_read_frames=20\nduration=0.400000\n");
}

TEST_F(Animation, AGifKeepsLateColoursAndDoesNotFlicker) {
    write("late.toml",
          "preset = 'maple'\nsteps = 40\n[[edits]]\nstep = 40\nkey = 'foliage.autumn'\nvalue = '#a020f0'\n");
    const Words scene{"late.toml", "--size", "161x121", "--set", "sky.model=painted"};  // which has no bloom
    succeed(
        Words{"record", "--once", "--camera", "still", "--loss", "0", "--fps", "20", "--seconds", "1", "-o", "a.gif"} +
        scene);
    succeed(Words{"render", "-o", "last.png"} + scene);
    const std::vector<Image> frames = decode("a.gif");
    const Image last = load_png(at("last.png"));
    ASSERT_EQ(frames.size(), 20);
    EXPECT_LT(difference(frames.back(), last), 2.5);
    EXPECT_GT(std::ranges::count_if(frames.back().pixels, [](Colour pixel) { return pixel.b > 2 * pixel.g + 40; }),
              100);
    for (const Image& frame : frames)
        for (int y = 0; y < 60; ++y)
            for (int x = 0; x < 30; ++x) ASSERT_EQ(frame.at(x, y), frames[0].at(x, y));
}

TEST(Quantiser, AGradientHasNoBands) {
    Image sky{{16, 256}};
    for (int y = 0; y < 256; ++y)
        sky.pixels.insert(sky.pixels.end(), 16, Colour{90, static_cast<std::uint8_t>(y), 200});
    Histogram histogram;
    histogram.add(sky);
    Quantiser quantiser(histogram.palette(16));
    const auto indices = quantiser.indices_of(sky);
    double error = 0;
    for (int top = 16; top < 240; top += 4) {
        double mean = 0;
        for (int i = 0; i < 64; ++i) mean += quantiser.palette()[indices[top * 16 + i]].g / 64.;
        error += std::abs(mean - (top + 1.5)) / 56;
    }
    EXPECT_LT(error, 2.5) << "plain bands give 4";
}

TEST_F(Animation, ATransparentGifLeavesNoTrail) {
    succeed(Words{"record", "--once", "--camera", "still", "--hold", "0", "--bounce", "--fps", "4", "--seconds", "2",
                  "--set", "look.background=transparent", "-o", "a.gif"} +
            sapling);
    const std::vector<Image> frames = decode("a.gif");
    ASSERT_EQ(frames.size(), 8);
    EXPECT_GT(coverage(frames[4]), 2 * coverage(frames[1]));
    EXPECT_EQ(coverage(frames[7]), coverage(frames[1]));
}

// Noise fills the LZW code table many times over, and is large enough to be compressed in parts.
TEST_F(Animation, WithNoLossAGifOfFewColoursIsExact) {
    std::vector<Image> frames(4, {{613, 411}});
    for (Key key = 0; Image & frame : frames)
        for (int i = 0; i < 613 * 411; ++i) frame.pixels.push_back(hex((derive(++key, 0) % 27) * 0x090909 & 0xf8f8f8));
    frames[2] = frames[1];
    const Host host;
    PendingFile file(at("a.gif"), Existing::refuse);
    write_gif({.host = host,
               .draw = [&](int i) { return frames[i]; },
               .size = {613, 411},
               .frames = 4,
               .seconds = 1,
               .loss = 0},
              file);
    file.commit();
    EXPECT_EQ(run({"gifsicle", "-U", "a.gif", "-o", "again.gif"}).err, "");
    const std::vector<Image> decoded = decode("a.gif");
    ASSERT_EQ(decoded.size(), 4);
    for (int i = 0; i < 4; ++i) EXPECT_EQ(difference(decoded[i], frames[i]), 0) << i;
}

TEST_F(Animation, LossMakesAGifSmallerAndLeavesNoTrailInTheSky) {
    const Words record{"record", saved_oak, "--camera", "still", "--bounce",  "--hold", "0",
                       "--size", "320x200", "--fps",    "8",     "--seconds", "3"};
    succeed(record + Words{"-o", "lossy.gif"});
    succeed(record + Words{"--loss", "0", "-o", "exact.gif"});
    EXPECT_LT(fs::file_size(at("lossy.gif")), 0.7 * fs::file_size(at("exact.gif")));
    const std::vector<Image> lossy = decode("lossy.gif"), exact = decode("exact.gif");
    ASSERT_EQ(lossy.size(), 24);
    for (int i = 0; i < 24; ++i) EXPECT_LT(difference(lossy[i], exact[i]), 3) << i;
    ASSERT_GT(difference(lossy[12], lossy[23]), 8) << "the crown has come and gone";
    int worst = 0;
    for (int y = 0; y < 110; ++y)
        for (int x = 0; x < 320; ++x) worst = std::max(worst, std::abs(lossy[23].at(x, y).g - exact[23].at(x, y).g));
    EXPECT_LE(worst, 12);
}

TEST_F(Animation, ATransparentGifKeepsItsThinTwigs) {
    for (const Words& tree : {Words{"classic"}, {"birch", "--set", "season.time=winter"}, {"fractal"}}) {
        const Words scene = tree + Words{"--size", "300x200", "--set", "look.background=transparent", "--force"};
        succeed(Words{"record", "--seconds", "0.04", "-o", "a.gif"} + scene);
        succeed(Words{"render", "-o", "a.png"} + scene);
        EXPECT_NEAR(coverage(decode("a.gif").at(0)) / coverage(load_png(at("a.png"))), 1, 0.15) << tree[0];
    }
}

TEST_F(Animation, AnApngIsExactlyTheFramesAndReopens) {
    for (const std::string background : {"auto", "transparent"}) {
        const Words record = Words{"record",
                                   "--fps",
                                   "7",
                                   "--seconds",
                                   "1",
                                   "--bounce",
                                   "--force",
                                   "--set",
                                   "film.poster=false",
                                   "--set",
                                   "look.background=" + background} +
                             sapling;
        succeed(record + Words{"-o", "frames"});
        succeed(record + Words{"-o", "a.apng"});
        const std::vector<Image> frames = frames_in("frames"), decoded = decode("a.apng");
        ASSERT_EQ(decoded.size(), 7);
        for (int i = 0; i < 7; ++i) EXPECT_TRUE(decoded[i].pixels == frames[i].pixels) << i;
        EXPECT_EQ(run({"pngcheck", "a.apng"}).status, 0);
    }
    succeed({"record", "a.apng", "-o", "b.apng"});
    EXPECT_TRUE(read("a.apng") == read("b.apng"));
}

TEST_F(Animation, AWebpHasTrueTransparencyAndItsExactLength) {
    const Words record =
        Words{"record", "--fps", "6", "--seconds", "1", "--hold", "0", "--set", "look.background=transparent"} +
        sapling;
    succeed(record + Words{"-o", "frames"});
    succeed(record + Words{"--once", "-o", "a.webp"});
    const std::vector<Image> frames = frames_in("frames"), decoded = decode("a.webp");
    ASSERT_EQ(decoded.size(), 6);
    for (int i = 0; i < 6; ++i) EXPECT_NEAR(coverage(decoded[i]), coverage(frames[i]), 0.01) << i;
    EXPECT_LT(glm::distance(mean_colour(decoded[5]), mean_colour(frames[5])), 0.02);
    int milliseconds = 0;
    std::istringstream words(run({"webpinfo", "a.webp"}).out);
    for (std::string word; words >> word;)
        if (word == "Duration:" && words >> word) milliseconds += std::stoi(word);
    EXPECT_EQ(milliseconds, 1000);
}

TEST_F(Animation, OncePlaysASingleTime) {
    for (const bool once : {true, false}) {
        for (const std::string name : {"a.gif", "a.webp", "a.apng"})
            succeed(
                Words{"record", "binary", "--steps", "4", "--size", "32", "--seconds", "0.2", "--force", "-o", name} +
                (once ? Words{"--once"} : Words{}));
        EXPECT_EQ(run({"gifsicle", "--info", "a.gif"}).out.find("loop") == std::string::npos, once);
        EXPECT_THAT(run({"webpmux", "-info", "a.webp"}).out, HasSubstr(once ? "Loop Count : 1" : "Loop Count : 0"));
        EXPECT_EQ(read("a.apng").at(read("a.apng").find("acTL") + 11), once ? 1 : 0);
    }
    expect_refusal({"record", "--once", "-o", "a.mp4"}, {"--once"});
}

TEST_F(Animation, APresetsLimitHoldsUntilASizeIsChosen) {
    const Words record{"record",   "fractal", "--steps",     "5",     "--set",
                       "speed=20", "--set",   "film.hold=0", "--set", "film.gif_limit=0.01",
                       "--force",  "-o",      "a.gif"};
    EXPECT_THAT(succeed(record).err, HasSubstr("to fit in 0.01 MB"));
    EXPECT_LE(fs::file_size(at("a.gif")), 10'000);
    succeed(record + Words{"--size", "720p"});
    EXPECT_EQ(probe("a.gif", "stream=width,nb_read_frames"), "width=1280\nnb_read_frames=6\n");
}

TEST_F(Animation, TheExpectedSizeIsNearTheRealOne) {
    const Host host{.make_context = make_headless_context};
    // An estimate looks at 20 of its 60 frames.
    const Scene scene = scene_with("birch", {"steps=50", "picture.width=120", "picture.height=80", "film.seconds=3",
                                             "film.hold=0.5", "film.fps=20"});
    for (const std::string name : {"a.gif", "a.webp", "a.apng", "a.mp4", "frames"}) {
        const Job job{.scene = scene, .target = at(name)};
        const double expected = estimate(job, host);
        EXPECT_FALSE(fs::exists(job.target));
        const double reported = record(job, host);
        double written = 0;
        for (const std::string& file : name == "frames" ? list(name) : Words{name})
            written += static_cast<double>(fs::file_size(name == "frames" ? at(name) / file : at(file)));
        EXPECT_EQ(reported, written) << name;
        EXPECT_NEAR(expected / written, 1, name == "a.mp4" ? 0.5 : 0.2) << name;
    }
}

TEST_F(Animation, ASizeCapIsMetAndReported) {
    const Words record = Words{"record", "--seconds", "2"} + sapling;
    EXPECT_THAT(succeed(record + Words{"--max-size", "15kB", "-o", "a.gif"}).err, HasSubstr("to fit in"));
    EXPECT_LE(fs::file_size(at("a.gif")), 15000);
    EXPECT_GT(fs::file_size(at("a.gif")), 7000);
    EXPECT_EQ(probe("a.gif", "format=duration"), "duration=2.000000\n");
    expect_refusal(record + Words{"--max-size", "200B", "-o", "b.gif"}, {"does not fit"});
}

TEST_F(Animation, ASizeCapHoldsForEveryOtherFormat) {
    for (const std::string extension : {".webp", ".apng", ".mp4", ".webm"}) {
        const Words record = Words{"record", "--seconds", "1", "--fps", "15", "--set", "look.style=flat"} + sapling;
        succeed(record + Words{"-o", "free" + extension});
        const std::uintmax_t cap = fs::file_size(at("free" + extension)) / 3;
        succeed(record + Words{"--max-size", fmt::format("{}B", cap), "-o", "a" + extension});
        EXPECT_LE(fs::file_size(at("a" + extension)), cap) << extension;
        EXPECT_GT(fs::file_size(at("a" + extension)), cap / 3) << extension;
        const std::vector<Image> frames = decode("a" + extension);
        ASSERT_GE(frames.size(), 9) << extension << ": the size is not met by cutting the film short";
        EXPECT_GT(difference(frames.front(), frames.back()), 3) << extension << ": the tree grows";
    }
}

TEST_F(Animation, MemoryDoesNotGrowWithLength) {
    const auto peak = [&](const std::string& seconds) {
        const Words command{"time",   "-f",     "%M",      "-o", "peak",   SAPWOOD_BINARY,
                            "record", "binary", "--steps", "3",  "--size", "400x400"};
        EXPECT_EQ(run(command + Words{"--seconds", seconds, "--force", "-o", "a.gif"},
                      {"ASAN_OPTIONS=quarantine_size_mb=1:detect_leaks=0"})
                      .status,
                  0);
        return std::stod(read("peak"));
    };
    const double brief = peak("1");
    EXPECT_LT(peak("20"), brief + 40'000) << "kilobytes; even keeping indexed frames would add 80,000";
    EXPECT_THAT(run({"gifsicle", "--info", "a.gif"}).out, HasSubstr("500 images"));
}

}  // namespace
}  // namespace sapwood::test
