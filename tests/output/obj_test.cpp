#include <sstream>

#include "support/glb_file.hpp"
#include "support/process.hpp"

namespace sapwood::test {
namespace {

using Obj = InFolder;
const Words render_small_oak{"render", "oak", "--steps", "30", "--detail", "low", "-o"};

// The last word of each line that starts with this one.
Words named_by(const std::string& keyword, const std::string& text) {
    Words names;
    std::istringstream lines(text);
    for (std::string line; std::getline(lines, line);)
        if (line.starts_with(keyword + " ")) names.push_back(line.substr(line.rfind(' ') + 1));
    return names;
}

TEST_F(Obj, ItHasTheTrianglesOfTheGlbAndAssimpReadsBoth) {
    for (const std::string name : {"a.obj", "a.glb"}) {
        succeed(render_small_oak + Words{name});
        const Result info = run({"assimp", "info", name});
        EXPECT_EQ(info.status, 0);
        EXPECT_THAT(info.out, testing::AllOf(HasSubstr("wood"), HasSubstr("foliage"), HasSubstr("bark")));
    }
    const std::size_t faces = named_by("f", read("a.obj")).size();
    EXPECT_GT(faces, 500);
    EXPECT_EQ(faces, GlbFile(at("a.glb")).triangles());
}

TEST_F(Obj, EveryFileThatItNamesIsBesideItWhateverItsOwnName) {
    fs::create_directory(at("out"));
    succeed(render_small_oak + Words{"out/-my {oak} #1\nf 1 2 3.obj"});
    const std::string obj = read("out/-my {oak} #1\nf 1 2 3.obj");
    EXPECT_THAT(obj, HasSubstr("\nmtllib _my__oak___1_f_1_2_3.mtl\n"));
    const std::string library = read("out/_my__oak___1_f_1_2_3.mtl");
    EXPECT_THAT(named_by("usemtl", obj), testing::ElementsAreArray(named_by("newmtl", library)));
    for (const std::string map : {"map_Kd", "map_d", "map_Bump"}) {
        EXPECT_FALSE(named_by(map, library).empty()) << map;
        for (const std::string& name : named_by(map, library)) EXPECT_EQ(run({"pngcheck", "out/" + name}).status, 0);
    }
}

TEST_F(Obj, ALeafsMaskIsInEveryChannel) {
    succeed(render_small_oak + Words{"a.obj"});
    const Image mask = load_png(at(*named_by("map_d", read("a.mtl")).begin()));
    EXPECT_THAT(mask.pixels,
                testing::AllOf(testing::Contains(Colour{0, 0, 0, 0}), testing::Contains(Colour{255, 255, 255, 255})));
    for (const Colour pixel : mask.pixels) ASSERT_EQ(pixel.g, pixel.a);
}

TEST_F(Obj, ColoursThatDifferGetMaterialsOfTheirOwn) {
    succeed({"render", "joshua-1", "-o", "a.obj"});
    EXPECT_THAT(named_by("newmtl", read("a.mtl")), testing::IsSupersetOf({"spikes-a", "spikes-b", "spikes-c"}));
}

TEST_F(Obj, NothingIsWrittenIfOneOfItsFilesExists) {
    write("a-bark-normal.png", "mine");
    expect_refusal(render_small_oak + Words{"a.obj"}, {"a-bark-normal.png", "--force"});
    expect_refusal(render_small_oak + Words{"a.mtl", "--format", "obj", "--force"}, {"a.mtl"});
    expect_refusal(render_small_oak + Words{"-", "--format", "obj"}, {"standard output"});
    EXPECT_THAT(list(), testing::ElementsAre("a-bark-normal.png"));
    EXPECT_EQ(read("a-bark-normal.png"), "mine");
}

}  // namespace
}  // namespace sapwood::test
