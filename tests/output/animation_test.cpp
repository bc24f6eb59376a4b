// GIF and MP4, as programs that we did not write see them.
#include <regex>

#include "output/film/quantiser.hpp"
#include "support/process.hpp"
#include "support/scenes.hpp"

namespace sapwood::test {
namespace {

using testing::Not;

const Words sapling{"maple", "--steps", "40", "--size", "161x121"};

class Animation : public InFolder {
protected:
    std::string probe(const std::string& file, const std::string& entries) const {
        return run({"ffprobe", "-v", "error", "-count_frames", "-show_entries", entries, "-of", "default=nw=1", file})
            .out;
    }

    std::vector<Image> decode(const std::string& file) const {
        fs::remove_all(at("decoded"));
        fs::create_directory(at("decoded"));
        run({"ffmpeg", "-i", file, "-vsync", "passthrough", "-pix_fmt", "rgba", "decoded/%03d.png"});
        std::vector<Image> frames;
        for (const std::string& name : list("decoded")) frames.push_back(load_png(at("decoded") / name));
        return frames;
    }

    void fake_ffmpeg(const std::string& script) const {
        write("ffmpeg", "#!/bin/sh\n" + script + "\n");
        fs::permissions(at("ffmpeg"), fs::perms::owner_all);
    }

    Words path_with_fake() const { return {"PATH=" + folder().string() + ":/usr/bin:/bin"}; }
};

TEST_F(Animation, AGifHasOnePaletteExactDurationAndLoopsForever) {
    succeed(Words{"record", "--fps", "30", "--seconds", "1.1", "-o", "a.GIF"} + sapling);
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
    const Words scene{"late.toml", "--size", "161x121"};
    succeed(Words{"record", "--fps", "20", "--seconds", "1", "-o", "a.gif"} + scene);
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
    Quantiser quantiser(histogram.palette(16), false);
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
    succeed(Words{"record", "--bounce", "--fps", "4", "--seconds", "2", "--set", "look.background=transparent", "-o",
                  "a.gif"} +
            sapling);
    const std::vector<Image> frames = decode("a.gif");
    ASSERT_EQ(frames.size(), 8);
    EXPECT_GT(coverage(frames[4]), 2 * coverage(frames[1]));
    EXPECT_EQ(coverage(frames[7]), coverage(frames[1]));
}

TEST_F(Animation, AHoldIsWithinTheSeconds) {
    const Words record{"record", "classic", "--size", "80x80", "--fps", "5", "--seconds", "2", "-o", "a.gif"};
    succeed(record + Words{"--hold", "1"});
    const std::vector<Image> frames = decode("a.gif");
    ASSERT_EQ(frames.size(), 10);
    EXPECT_EQ(difference(frames[4], frames[9]), 0);
    EXPECT_GT(difference(frames[3], frames[9]), 1);
    expect_refusal(record + Words{"--hold", "2", "--force"}, {"shorter"});
}

TEST_F(Animation, LoopsEndWhereTheyBegin) {
    for (const std::string kind : {"wind", "turntable"}) {
        succeed(Words{"record", "--loop", kind, "--fps", "12", "--seconds", "2", "-o", kind} + sapling);
        const std::string text = read(kind + "/frame-00023.png");
        const std::size_t start = text.find("# A Sapwood"), end = text.find('\n', text.find("\ntop = ") + 1);
        // The frame that would follow the last.
        write("next.toml", std::regex_replace(text.substr(start, end - start), std::regex("clock = .*"),
                                              fmt::format("clock = {}", 40. / 14 + 1. / 12)));
        succeed({"render", "next.toml", "--force", "-o", "next.png"});
        const Image first = load_png(at(kind + "/frame-00000.png"));
        EXPECT_LT(difference(first, load_png(at("next.png"))), 0.005) << kind;
        EXPECT_GT(difference(first, load_png(at(kind + "/frame-00010.png"))), 0.1) << kind;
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

TEST_F(Animation, AnMp4OfOddSizePlaysInBrowsersWithTrueColours) {
    succeed(Words{"record", "--fps", "10", "--seconds", "1.2", "--set", "look.background=#20c040", "-o", "a.mp4"} +
            sapling);
    const std::string facts = probe("a.mp4", "stream:format=duration");
    for (const char* fact : {"codec_name=h264", "width=162", "height=122", "pix_fmt=yuv420p", "color_space=bt709",
                             "color_primaries=bt709", "color_transfer=bt709", "nb_read_frames=12", "duration=1.2"})
        EXPECT_THAT(facts, HasSubstr(fact));
    EXPECT_LT(read("a.mp4").find("moov"), read("a.mp4").find("mdat"));
    EXPECT_LT(glm::distance(rgb(decode("a.mp4").back().at(161, 3)), rgb(hex(0x20c040))), 0.03);
}

TEST_F(Animation, WithoutFfmpegTheOtherFormatsAreNamedBeforeAnyWork) {
    const Result result = sapwood({"record", "classic", "--steps", "5000", "-o", "a.mp4"}, {"PATH=/nowhere"});
    EXPECT_EQ(result.status, 1);
    EXPECT_THAT(result.err, testing::AllOf(HasSubstr("ffmpeg"), HasSubstr(".gif"), Not(HasSubstr("limits.segments"))));
}

TEST_F(Animation, ADyingOrChattyFfmpegHarmsNothing) {
    write("a.mp4", "precious");
    for (const std::string script : {"echo out of luck >&2; exit 3",
                                     "yes noise | head -c 3000000 >&2; cat >/dev/null; echo out of luck >&2; exit 1"}) {
        fake_ffmpeg(script);
        const Result result =
            sapwood(Words{"record", "--seconds", "1", "--force", "-o", "a.mp4"} + sapling, path_with_fake());
        EXPECT_EQ(result.status, 1);
        EXPECT_THAT(result.err, HasSubstr("out of luck"));
        EXPECT_EQ(read("a.mp4"), "precious");
        EXPECT_THAT(list(), testing::ElementsAre("a.mp4", "ffmpeg"));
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
}

}  // namespace
}  // namespace sapwood::test
