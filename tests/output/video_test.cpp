#include "support/films.hpp"
#include "support/scenes.hpp"

namespace sapwood::test {
namespace {

using testing::Not;

class Video : public WithFilms {
protected:
    void fake_ffmpeg(const std::string& script) const {
        write("ffmpeg", "#!/bin/sh\n" + script + "\n");
        fs::permissions(at("ffmpeg"), fs::perms::owner_all);
    }

    Words path_with_fake() const { return {"PATH=" + folder().string() + ":/usr/bin:/bin"}; }
};

TEST_F(Video, AnMp4OfOddSizePlaysInBrowsersWithTrueColours) {
    succeed(Words{"record", "--fps", "10", "--seconds", "1.2", "--set", "look.background=#20c040", "-o", "a.mp4"} +
            sapling);
    const std::string facts = probe("a.mp4", "stream:format=duration");
    for (const char* fact : {"codec_name=h264", "width=162", "height=122", "pix_fmt=yuv420p", "color_space=bt709",
                             "color_primaries=bt709", "color_transfer=bt709", "nb_read_frames=12", "duration=1.2"})
        EXPECT_THAT(facts, HasSubstr(fact));
    EXPECT_LT(read("a.mp4").find("moov"), read("a.mp4").find("mdat"));
    const Image last = decode("a.mp4").at(11);
    EXPECT_LT(glm::distance(rgb(last.at(161, 3)), rgb(hex(0x20c040))), 0.03);
    EXPECT_GT(std::ranges::count_if(last.pixels, [](Colour pixel) { return pixel.r > pixel.g; }), 100)
        << "the maple's red leaves";
}

TEST_F(Video, WithoutFfmpegTheOtherFormatsAreNamedBeforeAnyWork) {
    const Result result = sapwood({"record", "classic", "--steps", "5000", "-o", "a.mp4"}, {"PATH=/nowhere"});
    EXPECT_EQ(result.status, 1);
    EXPECT_THAT(result.err, testing::AllOf(HasSubstr("ffmpeg"), HasSubstr(".gif"), Not(HasSubstr("limits.segments"))));
}

TEST_F(Video, ADyingOrChattyFfmpegHarmsNothing) {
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

TEST_F(Video, TheCauseOfAFailureIsShownAndNotOnlyItsLastLine) {
    fake_ffmpeg("echo Unknown encoder >&2; echo Error selecting one >&2; echo Error opening output files >&2; exit 1");
    EXPECT_THAT(sapwood(Words{"record", "--seconds", "0.2", "-o", "a.mp4"} + sapling, path_with_fake()).err,
                HasSubstr("Unknown encoder"));
}

TEST_F(Video, WhereLibx264IsListedButFailsAnotherEncoderIsUsedAndNamed) {
    fake_ffmpeg(R"(case "$*" in *264*) exit 1 ;; esac
                   exec /usr/bin/ffmpeg "$@")");
    EXPECT_THAT(succeed(Words{"record", "--seconds", "0.2", "-o", "a.mp4"} + sapling, path_with_fake()).err,
                HasSubstr("no libx264, so mpeg4"));
    EXPECT_EQ(probe("a.mp4", "stream=codec_name,nb_read_frames"), "codec_name=mpeg4\nnb_read_frames=6\n");
}

TEST_F(Video, AnFfmpegThatMayNotWriteHiddenFilesWillDo) {
    fake_ffmpeg(R"sh(for last; do :; done
                     for path in "$last" "$(readlink /proc/$$/fd/2)"; do case "${path##*/}" in .*) exit 1 ;; esac; done
                     exec /usr/bin/ffmpeg "$@")sh");
    succeed(Words{"record", "--seconds", "0.2", "-o", "a.mp4"} + sapling, path_with_fake());
    EXPECT_THAT(list(), testing::ElementsAre("a.mp4", "ffmpeg"));
    EXPECT_EQ(probe("a.mp4", "stream=nb_read_frames"), "nb_read_frames=6\n");
}

TEST_F(Video, AWebmKeepsTransparency) {
    const Words scene = sapling + Words{"--set", "look.background=transparent"};
    succeed(Words{"record", "--fps", "5", "--seconds", "1", "-o", "a.webm"} + scene);
    succeed(Words{"render", "-o", "last.png"} + scene);
    EXPECT_EQ(probe("a.webm", "stream=codec_name,nb_read_frames"), "codec_name=vp9\nnb_read_frames=5\n");
    EXPECT_NEAR(coverage(decode("a.webm").at(4)) / coverage(load_png(at("last.png"))), 1, 0.1);
}

TEST_F(Video, AnFfmpegThatWarnsAndSucceedsIsBelieved) {
    fake_ffmpeg("LD_PRELOAD=nothere.so exec /usr/bin/ffmpeg \"$@\"");
    for (const std::string name : {"a.mp4", "a.webm"}) {
        succeed(Words{"record", "--seconds", "0.2", "-o", name} + sapling, path_with_fake());
        EXPECT_EQ(decode(name).size(), 6);
    }
}

// The last bytes are written while the file is being closed, where ffmpeg is most inclined to overlook a failure.
TEST_F(Video, ADiskThatFillsAtTheVeryEndIsAFailure) {
    for (const std::string extension : {".mp4", ".webm"}) {
        const Words record = Words{"record", "--seconds", "0.5"} + sapling;
        succeed(record + Words{"-o", "whole" + extension});
        fake_ffmpeg(
            fmt::format("exec prlimit --fsize={} /usr/bin/ffmpeg \"$@\"", fs::file_size(at("whole" + extension)) - 20));
        const Result result = sapwood(record + Words{"-o", "a" + extension}, path_with_fake());
        EXPECT_EQ(result.status, 1) << extension;
        EXPECT_THAT(result.err, HasSubstr("ffmpeg failed")) << extension;
        EXPECT_FALSE(fs::exists(at("a" + extension)));
    }
}

}  // namespace
}  // namespace sapwood::test
