// Output appears whole or not at all, wherever it goes and whatever happens.
#include <csignal>

#include "support/process.hpp"

namespace sapwood::test {
namespace {

using Safety = InFolder;

TEST_F(Safety, AnyFileNameWorks) {
    const auto bytes_of = [&](const std::string& stem, const std::string& extension) {
        return read(extension.empty() ? stem + "/frame-00002.png" : stem + extension);
    };
    for (const std::string stem :
         {"two words", "it's \"so\"", "100%d %s", "-dash", "дерево 木", "a;touch x;$(id)`id`", "pipe:1"}) {
        for (const std::string extension : {".png", ".gif", ".mp4", ""}) {
            const Words command = extension == ".png" ? Words{"render"} : Words{"record", "--seconds", "0.1"};
            succeed(command + Words{"binary", "--steps", "2", "--size", "32x32", "-o", stem + extension});
            EXPECT_NE(bytes_of(stem, extension), "") << stem << extension;
            EXPECT_TRUE(bytes_of(stem, extension) == bytes_of("two words", extension)) << stem << extension;
        }
    }
    EXPECT_EQ(list().size(), 7 * 4);
    EXPECT_THAT(succeed({"scene", "--", "-dash.png"}).out, HasSubstr("\nsteps = 2 "));
}

TEST_F(Safety, CtrlCLeavesTheOldFileAndNoLitter) {
    for (const std::string name : {"a.gif", "a.mp4", "frames"}) {
        if (name != "frames") write(name, "precious");
        const Words before = list();
        Process recording({SAPWOOD_BINARY, "record", "classic", "--seconds", "600", "--force", "-o", name}, folder());
        ASSERT_TRUE(eventually([&] { return list().size() > before.size() + (name == "a.mp4" ? 1 : 0); }));
        kill(recording.id(), SIGINT);
        EXPECT_EQ(recording.wait().signal, SIGINT) << "or a shell's loop would go on";
        EXPECT_EQ(list(), before);
    }
    EXPECT_EQ(read("a.gif") + read("a.mp4"), "preciousprecious");
}

// A limit on file size fails a write just as a full disk does. It would fail the driver's shader cache too, so that is
// off, and the tree is a flat one, which has few shaders to compile.
TEST_F(Safety, AFullDiskLeavesTheOldFileAndNoLitter) {
    fs::create_directory(at("frames"));
    for (const std::string name :
         {"a.png", "a.svg", "a.glb", "a.csv", "a.jpg", "a.gif", "a.webp", "a.apng", "a.mp4", "frames"}) {
        const std::string precious = name == "frames" ? "frames/frame-00000.png" : name;
        write(precious, "precious");
        const bool moves =
            name == "a.gif" || name == "a.webp" || name == "a.apng" || name == "a.mp4" || name == "frames";
        const Result result = run(Words{"prlimit", "--fsize=3000", SAPWOOD_BINARY} +
                                      (moves ? Words{"record", "--seconds", "0.2"} : Words{"render"}) +
                                      Words{"classic", "--steps", "120", "--size", "400x400", "--force", "-o", name},
                                  {"MESA_SHADER_CACHE_DISABLE=true"});
        EXPECT_EQ(result.status, 1) << name;
        EXPECT_THAT(result.err, HasSubstr("too large")) << name;
        EXPECT_EQ(read(precious), "precious");
    }
    EXPECT_EQ(list().size() + list("frames").size(), 11);
}

TEST_F(Safety, AVideoThatFailsInSilenceOnAFullDiskNamesTheCause) {
    write("ffmpeg", "#!/bin/sh\nexit 1\n");
    fs::permissions(at("ffmpeg"), fs::perms::owner_all);
    const Result result = run({"prlimit", "--fsize=3000", "env", "PATH=" + folder().string(), SAPWOOD_BINARY, "record",
                               "binary", "--size", "32", "--seconds", "0.2", "-o", "a.webm"},
                              {"MESA_SHADER_CACHE_DISABLE=true"});
    EXPECT_THAT(result.err, HasSubstr("cannot write 'a.webm': File too large"));
}

TEST_F(Safety, AClosedStreamSpoilsNoFile) {
    for (const std::string name : {"a.glb", "a.stl", "a.obj"}) {
        const Words command{SAPWOOD_BINARY, "render", "binary", "--steps", "3", "--force", "-o", name};
        ASSERT_EQ(run(command).status, 0);
        const std::string whole = read(name);
        for (const std::string closed : {"2>&-", "<&- 2>&-", "<&- >&- 2>&-"}) {
            EXPECT_EQ(run(Words{"sh", "-c", "\"$@\" " + closed, "sh"} + command).status, 0) << name << closed;
            EXPECT_TRUE(read(name) == whole) << name << closed;
        }
    }
    const Result result = run({"sh", "-c", "\"$0\" render binary --format csv -o - >&-", SAPWOOD_BINARY});
    EXPECT_EQ(result.status, 1);
    EXPECT_THAT(result.err, HasSubstr("cannot write to standard output"));
}

TEST_F(Safety, TheNextExportClearsWhatAKilledOneLeftAndNothingElse) {
    const Words endless{SAPWOOD_BINARY, "record", "binary", "--size", "64", "--seconds", "3000", "-o"};
    Process living(endless + Words{"a.apng"}, folder());
    ASSERT_TRUE(eventually([&] { return list().size() == 1; }));
    write("sapwood-00000000-999999-0.part", "of another machine");
    const Words to_stay = list();
    Process killed(endless + Words{"frames"}, folder());
    ASSERT_TRUE(eventually([&] { return list().size() == 3; }));
    kill(killed.id(), SIGKILL);
    killed.wait();
    succeed({"render", "binary", "--steps", "2", "-o", "z.csv"});
    EXPECT_EQ(list(), to_stay + Words{"z.csv"});
}

// Standard error is a pipe that is full, so the job is stuck at its first notice, and cannot be asked to stop.
TEST_F(Safety, AJobThatIsStuckStillEndsAtASignalAndLeavesNothing) {
    ASSERT_EQ(run({"mkfifo", "pipe"}).status, 0);
    constexpr const char* script = R"(exec 3<>pipe; dd if=/dev/zero of=pipe oflag=nonblock 2>/dev/null
        exec "$0" render binary --steps 3 -o a.glb 2>&3)";
    Process stuck({"sh", "-c", script, SAPWOOD_BINARY}, folder());
    ASSERT_TRUE(eventually([&] { return list().size() == 2; }));
    kill(stuck.id(), SIGTERM);
    EXPECT_EQ(stuck.wait().signal, SIGTERM);
    EXPECT_THAT(list(), testing::ElementsAre("pipe"));
}

TEST_F(Safety, StandardOutputGetsWhatAFileWould) {
    for (const std::string format : {"png", "jpg", "svg", "glb", "csv", "gif", "webp", "apng", "mp4"}) {
        const bool moves = std::string_view("gif webp apng mp4").find(format) != std::string::npos && format != "png";
        const Words command = (moves ? Words{"record", "--seconds", "0.2"} : Words{"render"}) +
                              Words{"binary", "--steps", "3", "--size", "32"};
        succeed(command + Words{"--format", format, "-o", "file"}, {"TMPDIR=" + folder().string()});
        EXPECT_GT(read("file").size(), 200) << format;
        EXPECT_TRUE(succeed(command + Words{"--format", format, "-o", "-"}, {"TMPDIR=" + folder().string()}).out ==
                    read("file"))
            << format;
        EXPECT_THAT(list(), testing::ElementsAre("file"));
        fs::remove(at("file"));
    }
}

TEST_F(Safety, StandardOutputNeedsAFormatAndNoTerminal) {
    expect_refusal({"record", "-o", "-"}, {"--format gif"});
    expect_refusal({"record", "-o", "-", "--format", "png"}, {"--format 'png'"});
    EXPECT_THAT(list(), testing::IsEmpty());
    const Result result = run({"script", "-qec", "\"$SAPWOOD\" render binary -o - --format png", "log"},
                              {"SAPWOOD=" SAPWOOD_BINARY, "SHELL=/bin/sh"});
    EXPECT_EQ(result.status, 2);
    EXPECT_THAT(result.out, HasSubstr("terminal"));
    const Result full =
        run({"sh", "-c", "\"$0\" render binary --steps 2 -o - --format csv >/dev/full", SAPWOOD_BINARY});
    EXPECT_EQ(full.status, 1);
    EXPECT_THAT(full.err, HasSubstr("standard output: No space left"));
}

}  // namespace
}  // namespace sapwood::test
