#include <future>
#include <random>

#include <sapwood/sapwood.hpp>

#include "support/glb_file.hpp"
#include "support/process.hpp"

namespace sapwood::test {
namespace {

class Library : public InFolder {
protected:
    std::string saved(const Simulation& simulation, const std::string& name) const {
        simulation.save(at(name));
        return read(name);
    }
    std::string rendered(const Words& scene, const std::string& format = "csv") const {
        return succeed(Words{"render", "--format", format, "-o", "-"} + scene).out;
    }

    std::string message_of(const std::function<void()>& work) const {
        try {
            work();
        } catch (const BadInput& error) {
            return error.what();
        }
        return "no error";
    }
};

std::vector<SegmentId> living_limbs(const Segments& wood) {
    std::vector<SegmentId> limbs;
    for (std::size_t i = 1; i < wood.size(); ++i)
        if (wood.alive(i) && wood.order[i] > 0) limbs.push_back(wood.id[i]);
    return limbs;
}

TEST_F(Library, WritesWhatTheCommandLineDoes) {
    Simulation birch("birch");
    birch.set("seed", 12);
    birch.set("Season.Time", "autumn");
    for (int year = 0; year < 15; ++year) ASSERT_TRUE(birch.grow_years());
    EXPECT_EQ(birch.years(), 15);
    for (const std::string format : {"csv", "json", "glb"})
        EXPECT_TRUE(saved(birch, "a." + format) ==
                    rendered({"birch", "--seed", "12", "--set", "season.time=autumn", "--age", "15"}, format))
            << format;
}

TEST_F(Library, AReleasedKeyGivesTheReleasedTreeAsAFlagDoes) {
    Simulation oak("oak");
    oak.set("seed", 3);
    oak.set("branches.reach", 0.5);
    EXPECT_FALSE(oak.grow_steps(5000));
    EXPECT_TRUE(saved(oak, "a.csv") == rendered({"oak", "--seed", "3", "--set", "branches.reach=0.5"}));
    EXPECT_THAT(oak.notice(), HasSubstr("does not act on a living tree"));
}

TEST_F(Library, WhateverIsDoneTheSavedSceneGrowsTheSameTree) {
    std::mt19937 random(5);
    for (const std::string preset : {"oak", "coppice", "classic", "acacia", "binary"}) {
        Simulation tree(preset);
        if (preset != "acacia" && preset != "binary") tree.set("steps", 20);  // it grows on past that
        for (int round = 0; round < 14; ++round) {
            tree.grow_steps(static_cast<int>(random() % (preset == "binary" ? 2 : 9)));
            const std::vector<SegmentId> limbs = living_limbs(tree.segments());
            if (random() % 2 == 0 && limbs.size() > 4) tree.cut(limbs[random() % limbs.size()]);
            if (random() % 3 == 0) tree.set("sun.azimuth", static_cast<double>(random() % 180));
            if (round == 3) tree.set("seed", 9);
        }
        const int step = tree.step();
        tree.save(at("a.toml"));
        if (preset == "acacia" || preset == "binary") tree.grow_steps(5000);  // their scenes hold their whole lives
        EXPECT_TRUE(saved(tree, "a.csv") == rendered({"a.toml"})) << preset << " at " << step;
        EXPECT_THAT(read("a.toml"), HasSubstr("[[cuts]]")) << preset;
    }
}

TEST_F(Library, ReadingCopiesNothingAndACutDoesNotGrowTheTreeAgain) {
    Simulation oak("oak");
    oak.grow_years(20);
    const Segments before = oak.segments();
    const Leaf* leaves = oak.leaves().data();
    const std::size_t in_leaf = oak.leaves().size();
    EXPECT_EQ(oak.segments().end.data(), before.end.data());
    EXPECT_EQ(oak.leaves().data(), leaves);
    const std::vector<SegmentId> limbs = living_limbs(before);
    const std::size_t limb = std::ranges::find(before.id, limbs[0]) - before.id.begin();
    oak.cut(limbs[0]);
    EXPECT_EQ(oak.segments().end.data(), before.end.data());
    EXPECT_FALSE(oak.segments().stands(limb));
    EXPECT_LT(oak.leaves().size(), in_leaf);
    for (const Leaf& leaf : oak.leaves()) EXPECT_TRUE(oak.segments().stands(leaf.segment));
    EXPECT_THAT(saved(oak, "a.toml"), HasSubstr("branch = \"" + oak.name_of(limbs[0])));
}

TEST_F(Library, GetGivesWhatSetTakesAndALaterValueSteers) {
    Simulation word("word");
    word.set("crown.text", "a \"b\"");
    for (const char* key : {"crown.text", "look.style", "wood.colour", "shoots.wander", "obstacles", "shoots.flat"}) {
        const std::string value = word.get(key);
        word.set(key, value);
        EXPECT_EQ(word.get(key), value);
    }
    EXPECT_EQ(word.get("crown.text"), "a \"b\"");
    Simulation steered("oak"), left("oak");
    for (Simulation* oak : {&steered, &left}) oak->grow_years(10);
    steered.set("sun.elevation", 12);
    EXPECT_EQ(steered.get_number("sun.elevation"), 12);
    EXPECT_TRUE(saved(steered, "a.csv") == saved(left, "b.csv"));
    for (Simulation* oak : {&steered, &left}) oak->grow_years(5);
    EXPECT_FALSE(saved(steered, "a.csv") == saved(left, "b.csv"));
}

TEST_F(Library, FramesAddUpAStoppedTreeIsRegrownAndAForestsKindsAreToldApart) {
    Simulation oak("oak");
    for (int frame = 0; frame < 180; ++frame) oak.grow_years(1. / 60);
    EXPECT_EQ(oak.years(), 3);
    EXPECT_EQ(oak.get_number("steps"), oak.step());
    EXPECT_THROW(oak.set("steps", 200), BadInput);

    Simulation fractal("binary");
    fractal.set("steps", 5);
    EXPECT_FALSE(fractal.grow_steps(100));
    fractal.set("forks.angle", 10);
    EXPECT_TRUE(saved(fractal, "a.csv") == rendered({"binary", "--steps", "5", "--set", "forks.angle=10"}));

    Simulation wood("woodland");
    EXPECT_THAT(message_of([&] { wood.get("life.height"); }), HasSubstr("kinds.1.life.height"));
    wood.set("life.height", 90);
    EXPECT_EQ(wood.get("life.height"), "90");
    EXPECT_THAT(message_of([&] { wood.get("kinds"); }), HasSubstr("only a scene file"));
}

TEST_F(Library, AMeshIsTheModelsAndAForestsTreesHaveTheirOwnWoodAndRoots) {
    Simulation wood("woodland");
    wood.set("forest.trees", 3);
    wood.set("roots.depth", 2);
    wood.grow_years(15);
    std::size_t indices = 0;
    for (const MeshPart& part : wood.mesh(MeshLevel::low)) {
        indices += part.indices.size();
        EXPECT_EQ(std::ranges::max(part.indices) + 1, part.positions.size());
        EXPECT_EQ(part.uvs.size(), 2 * part.normals.size());
        EXPECT_EQ(part.texture.size(), 4U * part.texture_width * part.texture_height);
    }
    wood.save(at("a.glb"), MeshLevel::low);
    EXPECT_EQ(indices, 3 * GlbFile(at("a.glb")).triangles());
    EXPECT_NE(wood.segments(2).foot.x, wood.segments(0).foot.x);
    EXPECT_EQ(wood.roots(2).foot.x, wood.segments(2).foot.x);
    EXPECT_LT(wood.roots(2).end.back().y, 0);
    EXPECT_EQ(Simulation("oak").roots().size(), 0);
}

TEST_F(Library, ErrorsAreTypedCarryTheCommandLinesMessagesAndChangeNothing) {
    EXPECT_EQ("sapwood: " + message_of([] { Simulation{"oke"}; }) + "\n", sapwood({"scene", "oke"}).err);
    Simulation oak("oak");
    for (const int steps : {0, 20}) {
        oak.grow_steps(steps);
        const std::string before = saved(oak, "a.toml");
        for (const std::string assignment : {"shoots.wandr=3", "shoots.wander=1e9", "crown.image=gone.png"}) {
            const std::size_t equals = assignment.find('=');
            const std::string message =
                message_of([&] { oak.set(assignment.substr(0, equals), assignment.substr(equals + 1)); });
            EXPECT_THAT(sapwood({"scene", "oak", "--set", assignment}).err, testing::EndsWith(message + "\n"));
        }
        EXPECT_THROW(oak.set("seed", std::nan("")), BadInput);
        EXPECT_THROW(oak.cut(1), BadInput);
        EXPECT_THROW(oak.cut(oak.segments().id[0]), BadInput);
        EXPECT_THROW(oak.grow_years(-1), BadInput);
        EXPECT_THROW(oak.segments(1), BadInput);
        EXPECT_THROW(oak.get_number("look.style"), BadInput);
        EXPECT_THROW(oak.save(at("a.png")), BadInput);
        EXPECT_THROW(oak.save("/proc/a.csv"), Error);
        EXPECT_EQ(saved(oak, "a.toml"), before);
    }
    EXPECT_THAT(message_of([&] { oak.set("branches.reach", 0.5); }), HasSubstr("before the tree grows"));
    EXPECT_THAT(message_of([] { Simulation("fractal").grow_years(); }), HasSubstr("counts years"));
}

TEST_F(Library, TwoSimulationsRunOnTwoThreads) {
    const auto live = [&](const std::string& preset, const std::string& name) {
        Simulation tree(preset);
        tree.set("wood.colour", "tan");
        while (tree.step() < 30 && tree.grow_steps()) tree.leaves();
        tree.mesh(MeshLevel::low);
        return saved(tree, name);
    };
    auto oak = std::async(std::launch::async, live, "oak", "a.json"),
         word = std::async(std::launch::async, live, "word", "b.json");
    EXPECT_TRUE(oak.get() == live("oak", "c.json"));
    EXPECT_TRUE(word.get() == live("word", "d.json"));
}

}  // namespace
}  // namespace sapwood::test
