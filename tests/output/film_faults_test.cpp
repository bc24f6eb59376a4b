// What an encoder must not do to a film, and what a recording tells its user.
#include "output/film/size_limit.hpp"
#include "output/picture/webp_encoder.hpp"
#include "support/films.hpp"
#include "support/scenes.hpp"

namespace sapwood::test {
namespace {

using Encoders = WithFilms;

int largest_difference(Colour a, Colour b) {
    return std::max({std::abs(a.r - b.r), std::abs(a.g - b.g), std::abs(a.b - b.b)});
}

double share_changed(const Image& a, const Image& b, int levels) {
    double count = 0;
    for (std::size_t i = 0; i < a.pixels.size(); ++i) count += largest_difference(a.pixels[i], b.pixels[i]) > levels;
    return count / static_cast<double>(a.pixels.size());
}

TEST_F(Encoders, TheSeamOfALoopingGifIsLikeAnyOtherStep) {
    succeed({"record", "willow", "--loop", "wind", "--size", "160", "--seconds", "2", "--fps", "25", "-o", "a.gif"});
    const std::vector<Image> frames = decode_gif(at("a.gif"));
    ASSERT_EQ(frames.size(), 50);
    for (const int levels : {4, 16}) {
        const auto step_to = [&](int frame) { return share_changed(frames[frame - 1], frames[frame % 50], levels); };
        double ordinary = 0;
        for (int frame = 10; frame < 40; ++frame) ordinary = std::max(ordinary, step_to(frame));
        EXPECT_LT(step_to(50), 1.1 * ordinary) << levels;
        for (int frame = 40; frame < 50; ++frame)
            EXPECT_LT(step_to(frame), 1.35 * ordinary) << "it has only moved, to " << frame;
    }
}

TEST_F(Encoders, ASmallGifOfTheOakHas32Decibels) {
    const Words record{"record", "oak", "--size", "320x180", "--fps", "4", "--set", "film.poster=false", "-o"};
    succeed(record + Words{"a.gif"});
    succeed(record + Words{"exact.webp", "--loss", "0"});
    const std::vector<Image> frames = decode_gif(at("a.gif")), truth = decode("exact.webp");
    ASSERT_EQ(frames.size(), truth.size());
    double squares = 0;
    for (std::size_t frame = 0; frame < frames.size(); ++frame)
        for (std::size_t i = 0; i < frames[frame].pixels.size(); ++i) {
            const vec3 error = rgb(frames[frame].pixels[i]) - rgb(truth[frame].pixels[i]);
            squares += glm::dot(error, error) / 3;
        }
    EXPECT_GT(-10 * std::log10(squares / (320 * 180) / static_cast<double>(frames.size())), 32);
}

// The worst mean error of a block, in levels.
double worst_block(const Image& shown, const Image& truth) {
    double worst = 0;
    for (int top = 0; top + 16 <= truth.size.y; top += 16)
        for (int left = 0; left + 16 <= truth.size.x; left += 16) {
            vec3 sum(0);
            for (int k = 0; k < 256; ++k)
                sum += rgb(shown.at(left + k % 16, top + k / 16)) - rgb(truth.at(left + k % 16, top + k / 16));
            worst = std::max<double>(worst, glm::length(sum) / std::sqrt(3.f));
        }
    return worst;
}

TEST_F(Encoders, NoFrameOfAWebpIsStale) {
    for (const std::string loop : {"day", "year"}) {
        const Words record{"record", "oak",   "--steps", "60",        "--loop", loop,      "--size",
                           "128x80", "--fps", "20",      "--seconds", "5",      "--force", "-o"};
        succeed(record + Words{"a.webp"});
        succeed(record + Words{"exact.webp", "--loss", "0"});
        const std::vector<Image> frames = decode("a.webp"), truth = decode("exact.webp");
        ASSERT_EQ(frames.size(), 100);
        for (int frame = 0; frame < 100; ++frame) {
            write("still.webp", encode_webp(truth[frame], 1, WebpUse::frame));
            const Image still = decode("still.webp").at(0);
            EXPECT_LT(difference(frames[frame], truth[frame]), 1.1 * difference(still, truth[frame]) + 0.2)
                << loop << frame;
            EXPECT_LT(worst_block(frames[frame], truth[frame]), worst_block(still, truth[frame]) + 2) << loop << frame;
        }
    }
}

TEST_F(Encoders, AWebpShowsTheBackgroundWhereTheTreeHasBeen) {
    const Words record{"record", "fractal", "--sweep", "forks.angle=10:60", "--size", "320x240", "--seconds", "2",
                       "--fps",  "25",      "-o"};
    succeed(record + Words{"a.webp"});
    succeed(record + Words{"exact.webp", "--loss", "0"});
    const Image shown = decode("a.webp").back(), truth = decode("exact.webp").back();
    int plain = 0, hazy = 0;
    for (int y = 16; y < 224; ++y)
        for (int x = 16; x < 304; ++x) {
            bool is_plain = true;  // as far as an edge may ring
            for (int k = 0; k < 33 * 33 && is_plain; ++k)
                is_plain = truth.at(x - 16 + k % 33, y - 16 + k / 33) == truth.at(0, 0);
            plain += is_plain;
            hazy += is_plain && largest_difference(shown.at(x, y), truth.at(x, y)) > 8;
        }
    EXPECT_GT(plain, 10'000);
    EXPECT_EQ(hazy, 0);
}

TEST_F(Encoders, ARepeatingPictureStartsOnTheGrownTreeAndPlaysTheSameLoop) {
    const Words record{"record",    "classic", "--steps", "40",  "--size", "64x64", "--fps",  "5",
                       "--seconds", "2",       "--hold",  "0.6", "--loss", "0",     "--force"};
    for (const std::string extension : {".gif", ".webp", ".apng"}) {
        succeed(record + Words{"-o", "loop" + extension});
        succeed(record + Words{"--once", "-o", "once" + extension});
        const std::vector<Image> loop = decode("loop" + extension), once = decode("once" + extension);
        ASSERT_EQ(loop.size(), 10);
        EXPECT_EQ(difference(loop[0], once[9]), 0) << extension;
        for (int frame = 0; frame < 10; ++frame)
            EXPECT_EQ(difference(loop[frame], once[(frame + 6) % 10]), 0) << extension << frame;
    }
}

TEST_F(Encoders, AMovKeepsTransparencyAtTelevisionsRate) {
    const Words scene = sapling + Words{"--set", "look.background=transparent"};
    succeed(Words{"record", "--fps", "30000/1001", "--seconds", "0.2", "-o", "a.mov"} + scene);
    succeed(Words{"render", "-o", "last.png"} + scene);
    EXPECT_EQ(probe("a.mov", "stream=codec_name,profile,r_frame_rate,nb_read_frames"),
              "codec_name=prores\nprofile=4444\nr_frame_rate=30000/1001\nnb_read_frames=6\n");
    EXPECT_NEAR(coverage(decode("a.mov").at(5)) / coverage(load_png(at("last.png"))), 1, 0.03);
    expect_refusal({"record", "--fps", "30/0", "-o", "b.mov"}, {"--fps", "divisor"});
}

TEST_F(Encoders, ASecondSweepOfOneKeyIsNamed) {
    const Words record{"record",  "fractal", "--steps", "3",       "--size",          "16",     "--seconds", "0.2",
                       "--force", "-o",      "a.gif",   "--sweep", "forks.angle=0:9", "--sweep"};
    EXPECT_THAT(succeed(record + Words{"forks.angle=20:30"}).err, HasSubstr("forks.angle is swept more than once"));
    EXPECT_THAT(succeed(record + Words{"forks.bias=0:3"}).err, testing::Not(HasSubstr("more than once")));
}

TEST_F(Encoders, ProgressMovesWithEveryFrameThatIsDrawnForSizingToo) {
    std::vector<double> shares;
    const Host host{.make_context = make_headless_context,
                    .progress = [&](int done, int total) { shares.push_back(1. * done / total); }};
    record({.scene = scene_with("classic", {"steps=30", "film.seconds=4", "picture.width=64", "picture.height=64"}),
            .target = at("a.gif"),
            .most_bytes = 1e6},
           host);
    ASSERT_EQ(shares.size(), size_samples + 100);
    EXPECT_TRUE(std::ranges::is_sorted(shares));
    EXPECT_LT(shares.front(), 0.01);
    EXPECT_EQ(shares.back(), 1);
}

TEST(Shrinking, GivesUpWhatIsMissedLeastFirst) {
    const auto shrunk = [](float gentle_loss, double share) {
        Job job{.scene = scene_with("oak")};
        shrink(job, {.gentle_loss = gentle_loss}, share);
        const Settings& settings = job.scene.settings;
        return std::tuple(settings.film.fps, settings.picture_size.x, settings.film.loss);
    };
    EXPECT_THAT(shrunk(1, 0.9), testing::FieldsAre(22, 1280, 1));
    EXPECT_THAT(shrunk(1, 0.5), testing::FieldsAre(20, testing::AllOf(testing::Gt(800), testing::Lt(1280)), 1));
    EXPECT_THAT(shrunk(1, 0.33), testing::FieldsAre(20, 800, testing::Gt(1)));
    EXPECT_THAT(shrunk(1, 0.1), testing::FieldsAre(12.5, testing::Lt(800), 1.2f));
    EXPECT_THAT(shrunk(3, 0.5), testing::FieldsAre(20, 1280, testing::Gt(2)));
    EXPECT_THAT(shrunk(0, 0.1), testing::FieldsAre(12.5, testing::Lt(800), 1));
}

}  // namespace
}  // namespace sapwood::test
