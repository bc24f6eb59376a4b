// Where a scene's bytes come from, and what is said when they are not a whole scene.
#include "scene/files/presets.hpp"
#include "scene/files/scene_file.hpp"
#include "support/process.hpp"

namespace sapwood::test {
namespace {

class SceneSources : public InFolder {
protected:
    Result piped(const std::string& file, const Words& arguments) const {
        return run(Words{"sh", "-c", R"(cat "$0" | "$@")", file, SAPWOOD_BINARY} + arguments);
    }
};

TEST_F(SceneSources, StandardInputIsReadAsAFileIs) {
    write("a.toml", "preset = 'oak'\nseed = 12\nsteps = 4");
    succeed({"render", "a.toml", "--size", "32", "-o", "a.png"});
    for (const std::string name : {"a.toml", "a.png"}) {
        // This key has the scene opened a second time, for its released tree.
        const Words flags{"--set", "branches.reach=40"};
        EXPECT_EQ(piped(name, Words{"scene", "-"} + flags).out, succeed(Words{"scene", name} + flags).out) << name;
    }
    write("bad.toml", "\nsede = 3");
    const Result result = piped("bad.toml", {"scene", "-"});
    EXPECT_EQ(result.status, 2);
    EXPECT_THAT(result.err, HasSubstr("standard input:2:"));
}

TEST_F(SceneSources, AFileIsKnownAndNamedByItsBytes) {
    write("text.png", "seed = 41");
    EXPECT_THAT(succeed({"scene", "text.png"}).out, HasSubstr("seed = 41 "));
    for (const auto& [format, kind] :
         {std::pair{"webp", "a WebP"}, {"gif", "a GIF"}, {"bmp", "a BMP"}, {"tiff", "a TIFF"}}) {
        ASSERT_EQ(run({"convert", "-size", "8x8", "xc:red", std::string(format) + ":photo.jpg"}).status, 0);
        expect_refusal({"scene", "photo.jpg"}, {"photo.jpg", kind, "not a scene"});
        expect_refusal({"scene", "--set", "crown.font=photo.jpg"}, {kind, "not a TrueType"});
    }
    write("photo.jpg", std::string_view("\0\0\0\030ftypheic", 12));
    expect_refusal({"scene", "--set", "foliage.image=photo.jpg"}, {"a HEIC", "export it as a JPEG"});
    write("font.png", "wOF2....");
    expect_refusal({"scene", "--set", "crown.image=font.png"}, {"a WOFF2", "not a picture"});
}

TEST_F(SceneSources, ASavedSceneThatIsCutAnywhereSaysSo) {
    const std::string whole = write_scene(load_preset("pollard"));
    for (std::size_t size = scene_opening.size(); size < whole.size() - 1; size += 997) {
        std::string said;
        try {
            said = read_scene(whole.substr(0, size), "a").warning;
        } catch (const InputError& error) {
            said = error.what();
        }
        EXPECT_THAT(said, HasSubstr("cut short")) << size;
    }
    write("half.toml", whole.substr(0, whole.find("[foliage]")));
    EXPECT_THAT(succeed({"render", "half.toml", "--steps", "2", "-o", "a.csv"}).err, HasSubstr("half.toml: it seems"));
}

TEST_F(SceneSources, AWholeOneSaysNothingThoughItWasAddedTo) {
    write("a.toml", write_scene(load_preset("oak")) + "[[edits]]\nstep = 3\nkey = 'sun.azimuth'\nvalue = 9\n");
    EXPECT_EQ(succeed({"scene", "a.toml"}).err, "");
    EXPECT_EQ(succeed({"scene", SAPWOOD_SOURCE "/tests/fixtures/format-1-oak.toml"}).err, "");
}

}  // namespace
}  // namespace sapwood::test
