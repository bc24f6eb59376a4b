// Drivers that lack something, or fail, as far as Mesa can be made to act like them.
#include "base/perceptual.hpp"
#include "support/films.hpp"
#include "support/scenes.hpp"

#include <EGL/egl.h>

namespace sapwood::test {
namespace {

std::vector<Frame> frames_of_every_pass() {
    std::vector<Frame> frames;
    for (const auto& [preset, change] : {std::pair{"willow", "season.time=0.85"},
                                         {"oak", "steps=2"},
                                         {"apple", "sky.night=1"},
                                         {"bonsai", "look.style=ink"},
                                         {"coast", "sky.stars=50"},
                                         {"courtyard", "season.time=0"},
                                         {"tree-of-life", "look.ruler=true"},
                                         {"spruce", "land.snow=1"},
                                         {"classic", "seed=1"}})
        frames.push_back(frame_of(preset, {160, 120}, {"steps=30", change}));
    return frames;
}

TEST(Drivers, TheProvokingVertexDoesNotMatter) {
    ReusedRenderer renderer;
    for (const Frame& frame : frames_of_every_pass()) {
        glProvokingVertex(GL_LAST_VERTEX_CONVENTION);
        const Image last = Renderer().capture(frame);
        glProvokingVertex(GL_FIRST_VERTEX_CONVENTION);
        EXPECT_LT(visible_difference(renderer.draw(frame), last, 1), 2);
    }
}

TEST(Drivers, TheDebugOutputIsSilent) {
    constexpr GLenum debug_output = 0x92e0, synchronous = 0x8242, notification = 0x826b;
    using Callback = void (*)(GLenum, GLenum, GLuint, GLenum, GLsizei, const GLchar*, const void*);
    static Words messages;
    const auto context = make_headless_context();
    const auto listen = reinterpret_cast<void (*)(Callback, const void*)>(eglGetProcAddress("glDebugMessageCallback"));
    for (const GLenum capability : {debug_output, synchronous}) glEnable(capability);
    listen(
        [](GLenum, GLenum, GLuint, GLenum severity, GLsizei, const GLchar* message, const void*) {
            if (severity != notification) messages.emplace_back(message);
        },
        nullptr);
    Renderer renderer;
    for (const Frame& frame : frames_of_every_pass()) renderer.capture(frame);
    EXPECT_THAT(messages, testing::IsEmpty());
    glEnable(GL_TRIANGLES);
    EXPECT_EQ(messages.size(), 1) << "it would have heard";
}

using Doctor = InFolder;

TEST_F(Doctor, NamesTheDriverAndFindsEveryStyleRight) {
    const std::string report = succeed({"doctor"}).out;
    for (const char* fact : {"llvmpipe", "pixels a side", "libx264", "16-bit floats"})
        EXPECT_THAT(report, HasSubstr(fact));
    for (const StyleTraits& style : styles())
        EXPECT_THAT(report, testing::ContainsRegex(fmt::format("{}: +right[^\n]* ms a frame", style.name)));
}

TEST_F(Doctor, FailsWhereAStyleIsNotDrawnOrIsDrawnWrongly) {
    for (const auto& [text, verdict] : {std::pair{"no such thing", "natural: +FAILED: cannot compile tone_mapping"},
                                        {"fragment = vec4(colour.gbr, 1);", "natural: +WRONG"}}) {
        const Result result = sapwood({"doctor"}, spoil_tone_mapping(folder(), text) + Words{"PATH=/nowhere"});
        EXPECT_EQ(result.status, 1);
        EXPECT_THAT(result.out, testing::AllOf(testing::ContainsRegex(verdict), testing::ContainsRegex("flat: +right"),
                                               HasSubstr("not found")));
    }
}

}  // namespace
}  // namespace sapwood::test
