// The other spellings that keys, colours, sizes, seeds and seasons accept, and what is said of a bad one.
#include <set>

#include "scene/files/scene_file.hpp"
#include "scene/parameters/colour_names.hpp"
#include "scene/parameters/values.hpp"
#include "support/process.hpp"
#include "support/scenes.hpp"

namespace sapwood::test {
namespace {

class Typing : public InFolder {
protected:
    Settings settings_of(const Words& flags) const {
        return read_scene(succeed(Words{"scene"} + flags).out, "printed").settings;
    }
};

TEST_F(Typing, ColorStandsForColourInEveryKey) {
    int keys = 0;
    for (const Parameter& parameter : parameters()) {
        std::string key(parameter.key);
        if (const std::size_t at = key.find("colour"); at != key.npos) {
            EXPECT_EQ(find_address(key.erase(at + 4, 1)).parameter, &parameter);
            ++keys;
        }
    }
    EXPECT_GE(keys, 4);
    write("a.toml", "[Wood]\nColor = 'Forest Green'\n");
    EXPECT_EQ(settings_of({"a.toml"}).species.appearance.wood.colour, hex(0x228b22));
    write("b.toml", "[wood]\ncolor = 'red'\ncolour = 'blue'\n");
    expect_refusal({"scene", "b.toml"}, {"given twice"});
}

TEST_F(Typing, EveryCssColourIsTheOneThatAnSvgViewerShows) {
    std::string svg = "<svg xmlns='http://www.w3.org/2000/svg' width='148' height='1'>";
    for (int x = 0; const NamedColour& colour : named_colours)
        svg += fmt::format("<rect x='{}' width='1' height='1' fill='{}'/>", x++, colour.name);
    write("a.svg", svg + "</svg>");
    ASSERT_EQ(run({"rsvg-convert", "a.svg", "-o", "a.png"}).status, 0);
    const Image shown = load_png(at("a.png"));
    ASSERT_EQ(named_colours.size(), 148);
    for (int x = 0; x < 148; ++x)
        EXPECT_EQ(parse_colour("it", named_colours.at(x).name), shown.at(x, 0)) << named_colours.at(x).name;
}

TEST_F(Typing, SizesHaveManyForms) {
    for (const auto& [text, size] : std::vector<std::pair<std::string, ivec2>>{{"1080p", {1920, 1080}},
                                                                               {"720P", {1280, 720}},
                                                                               {"4K", {3840, 2160}},
                                                                               {"800", {800, 800}},
                                                                               {"800×600", {800, 600}},
                                                                               {"800 x 600", {800, 600}}})
        EXPECT_EQ(settings_of({"--size", text}).picture_size, size) << text;
}

TEST_F(Typing, AWordIsTheSameSeedEverywhere) {
    write("a.toml", "seed = 'Anna'\n");
    for (const Words& way : {Words{"--seed", "anna"}, {"--set", "seed=ANNA"}, {"a.toml"}})
        EXPECT_EQ(settings_of(way).seed, 164615622185);
    EXPECT_NE(settings_of({"--seed", "Άννα"}).seed, settings_of({"--seed", "Анна"}).seed);
    for (const std::string mistake : {"[1]", "true", "nan", "'random'", "'12x'"}) {
        write("b.toml", "seed = " + mistake);
        expect_refusal({"scene", "b.toml"}, {"b.toml:1", "seed"});
    }
}

TEST_F(Typing, ARandomSeedIsPrinted) {
    std::set<std::int64_t> seeds;
    for (int round = 0; round < 3; ++round) {
        const Result result = succeed({"scene", "--seed", "random"});
        const std::int64_t seed = read_scene(result.out, "printed").settings.seed;
        EXPECT_EQ(result.err, fmt::format("sapwood: the seed is {}\n", seed));
        seeds.insert(seed);
    }
    EXPECT_GT(seeds.size(), 1);
}

TEST_F(Typing, SeasonsHaveNames) {
    for (const auto& [name, time] :
         {std::pair{"spring", 0.15f}, {"Summer", 0.4f}, {"autumn", 0.72f}, {"fall", 0.72f}, {"winter", 0.f}})
        EXPECT_EQ(settings_of({"--set", std::string("season.time=") + name}).season.time, time);
    expect_refusal({"scene", "--set", "season.time=autum"}, {"did you mean 'autumn'"});
}

TEST_F(Typing, AnErrorAboutAFlagNamesIt) {
    for (const std::string flag :
         {"--seed", "--steps", "--size", "--set", "--fps", "--seconds", "--hold", "--loop", "--sweep", "--camera",
          "--turntable", "--loss", "--max-size", "--frames", "--format"})
        expect_refusal({"record", flag + "=-7x", "-o", "a.gif"},
                       {flag, "'-7"});  // an unknown flag's value is not quoted
    expect_refusal({"record", "--sweep", "kinds.3.forks.angle=0:1", "-o", "a.gif"}, {"--sweep", "no kind"});
    expect_refusal({"record", "--sweep", "forks.angel=0:1", "-o", "a.gif"}, {"--sweep", "forks.angle"});
}

}  // namespace
}  // namespace sapwood::test
