#include <numeric>

#include <glm/gtc/color_space.hpp>

#include "model/motion.hpp"
#include "scene/files/presets.hpp"
#include "support/glb_file.hpp"
#include "support/measures.hpp"
#include "support/process.hpp"
#include "support/scenes.hpp"
#include "view/film/film.hpp"

namespace sapwood::test {
namespace {

class Gltf : public InFolder {
protected:
    GlbFile make(const Words& arguments, const std::string& name = "a.glb") const {
        succeed(arguments + Words{"--force", "-o", name});
        return GlbFile(at(name));
    }

    // Every file in the folder, by Khronos's validator.
    void expect_valid() const {
        ASSERT_THAT(list(), testing::Not(testing::IsEmpty()));
        const Result result = run(Words{"node", SAPWOOD_SOURCE "/tests/web/validate_gltf.mjs"} + list());
        EXPECT_EQ(result.status, 0) << result.out << result.err;
    }
};

TEST_F(Gltf, KhronosFindsNoFaultInAnyPresetAndNoTriangleIsDegenerate) {
    for (const Preset& preset : presets()) {
        const std::string name(preset.name);
        const GlbFile file = make({"render", name, "--triangles", "6000"}, name + ".glb");
        EXPECT_GT(file.thinnest_triangle(), 1e-8) << name;
        EXPECT_THAT(file.triangles(), testing::AllOf(testing::Gt(2000), testing::Le(6000))) << name;
    }
    expect_valid();
}

TEST_F(Gltf, AllDetailIsFourLevelsOfOneTreeAndCapsulesRoundItsTrunk) {
    const GlbFile file = make({"render", "oak", "--age", "30", "--detail", "all"});
    std::vector<Box> boxes;
    std::vector<std::size_t> triangles;
    int capsules = 0;
    bool holds_trunk = false;
    for (const tinygltf::Node& node : file.gltf.nodes) {
        Box box;
        std::size_t count = 0;
        for (const tinygltf::Primitive& primitive : file.gltf.meshes[node.mesh].primitives) {
            box.add(box_round(file.values<vec3>(primitive, "POSITION")));
            count += file.values<std::uint32_t>(primitive.indices).size() / 3;
        }
        if (node.name.starts_with("UCP_")) {
            ++capsules;
            EXPECT_LT(node.extras.Get("radius").GetNumberAsDouble(), 0.4);
            holds_trunk |= glm::clamp(vec3(0, 0.5f, 0), box.low, box.high) == vec3(0, 0.5f, 0);
            continue;
        }
        EXPECT_EQ(node.name, fmt::format("tree_LOD{}", boxes.size()));
        boxes.push_back(box);
        triangles.push_back(count);
    }
    ASSERT_THAT(triangles, testing::ElementsAre(testing::Gt(50'000), testing::Le(40'000), testing::Le(6000), 6));
    for (const Box& box : boxes) EXPECT_LT(glm::distance(vec2(box.high), vec2(boxes[0].high)), 0.1f * boxes[0].high.y);
    EXPECT_THAT(capsules, testing::AllOf(testing::Ge(2), testing::Le(8)));
    EXPECT_TRUE(holds_trunk);
    EXPECT_EQ(file.gltf.materials.size(), 4);  // the levels share bark and leaves

    for (const Words& scene : {Words{"woodland", "--age", "6"},
                               {"oak", "--steps", "1"},
                               {"binary", "--steps", "6"},
                               {"tree-of-life", "--steps", "30"},
                               {"joshua-1", "--triangles", "500"},
                               {"bonsai", "--steps", "30"}})
        make(Words{"render", "--detail", "all"} + scene, scene[0] + ".glb");
    expect_valid();
    expect_refusal({"render", "--detail", "all", "-o", "a.obj"}, {"--detail all", ".glb"});
    expect_refusal({"record", "--detail", "all", "-o", "b.glb"}, {"--detail all", "still"});
}

TEST_F(Gltf, StandingDeadWoodIsInTheModel) {
    const std::vector<vec3> places =
        make({"render", "veteran", "--detail", "high", "--set", "foliage.shape=none"}).places();
    expect_valid();
    const Scene scene = load_preset("veteran");
    Replay replay;
    const Tree& tree = replay.seek(scene, last_step(scene)).plants[0].tree;
    int dead = 0;
    for (int i = 0; i < tree.count() && dead < 30; ++i) {
        if (tree.alive(i) || !tree.stands(i) || tree.thickness[i] < 0.04f) continue;
        ++dead;
        EXPECT_TRUE(std::ranges::any_of(places, [&](vec3 place) {
            return glm::distance(place, tree.end[i]) < 0.1f + tree.thickness[i];
        })) << i;
    }
    EXPECT_GT(dead, 10);
}

TEST_F(Gltf, KhronosFindsNoFaultAtMediumOrHighDetail) {
    for (const Words& scene : {Words{"joshua-1"}, {"apple", "--steps", "60"}, {"fractal"}, {"bonsai", "--steps", "50"}})
        for (const std::string detail : {"medium", "high"})
            EXPECT_GT(make(Words{"render", "--detail", detail} + scene, scene[0] + detail + ".glb").thinnest_triangle(),
                      1e-8);
    expect_valid();
}

TEST_F(Gltf, BudgetsAreMetAndUsed) {
    for (const auto& [flags, most] : {std::pair{Words{"oak", "--detail", "low"}, 6'000},
                                      {{"oak"}, 40'000},
                                      {{"oak", "--triangles", "100"}, 100},
                                      {{"fractal", "--triangles", "777"}, 777},
                                      {{"joshua-1", "--triangles", "1500"}, 1'500},
                                      {{"apple", "--triangles", "2500"}, 2'500},
                                      {{"coast", "--steps", "40", "--triangles", "3000"}, 3'000}}) {
        const auto triangles = static_cast<int>(make(Words{"render"} + flags).triangles());
        EXPECT_LE(triangles, most) << flags[0];
        EXPECT_GT(triangles, 0.9 * most) << flags[0];
    }
}

TEST_F(Gltf, LeavesAreMaskedCardsOnTheAtlasAndBarkHasItsMaps) {
    const GlbFile file = make({"render", "oak", "--steps", "40", "--set", "foliage.colour=#5c8f2e"});
    EXPECT_EQ(file.gltf.nodes.at(0).name + " " + file.gltf.nodes.at(1).name, "wood foliage");
    const tinygltf::Material& leaves = file.gltf.materials[file.primitive("leaves").material];
    EXPECT_TRUE(leaves.doubleSided);
    EXPECT_EQ(leaves.alphaMode, "MASK");
    const Image atlas = file.texture(leaves.pbrMetallicRoughness.baseColorTexture.index);
    const Foliage foliage = frame_of(scene_with("oak", {"steps=1"})).state.kinds[0].foliage;
    const auto texels = draw_atlas_texels(foliage, 1).texels;
    for (int i = 0; i < std::ssize(texels); i += 7)
        ASSERT_EQ(atlas.at(atlas_side + i % atlas_side, atlas_side - 1 - i / atlas_side).a, texels[i].a);
    const vec3 green = mean_colour(atlas);
    EXPECT_GT(green.g, 1.2 * std::max(green.r, green.b));

    const tinygltf::Primitive bark = file.primitive("bark");
    const Image normals = file.texture(file.gltf.materials[bark.material].normalTexture.index);
    EXPECT_LT(glm::distance(vec2(mean_colour(normals)), vec2(0.5f)), 0.02);
    EXPECT_GT(std::ranges::max(normals.pixels, {}, &Colour::r).r, 190);
}

TEST_F(Gltf, BarkFacesOutwardAndItsTangentsFollowItsTexture) {
    const GlbFile file = make({"render", "oak", "--steps", "60"});
    const tinygltf::Primitive bark = file.primitive("bark");
    const auto places = file.values<vec3>(bark, "POSITION"), normals = file.values<vec3>(bark, "NORMAL");
    const auto uvs = file.values<vec2>(bark, "TEXCOORD_0");
    const auto tangents = file.values<vec4>(bark, "TANGENT");
    const auto indices = file.values<std::uint32_t>(bark.indices);
    vec3 agreeing(0);
    float all = 0;
    for (std::size_t i = 0; i < indices.size(); i += 3) {
        const auto [a, b, c] = std::tuple(indices[i], indices[i + 1], indices[i + 2]);
        const vec3 ab = places[b] - places[a], ac = places[c] - places[a], face = glm::cross(ab, ac);
        const vec2 first = uvs[b] - uvs[a], second = uvs[c] - uvs[a];
        const float turn = first.x * second.y - first.y * second.x;
        const vec3 rightward = (ab * second.y - ac * first.y) * turn, upward = (ab * second.x - ac * first.x) * turn;
        const vec3 tangent = tangents[a], bitangent = glm::cross(normals[a], tangent) * tangents[a].w;
        all += glm::length(face);
        agreeing += glm::length(face) * vec3(glm::dot(face, normals[a]) > 0, glm::dot(rightward, tangent) > 0,
                                             glm::dot(upward, bitangent) > 0);
    }
    for (int k = 0; k < 3; ++k) EXPECT_GT(agreeing[k], 0.93 * all) << k;
}

TEST_F(Gltf, ItIsInMetresAndItsTextureAndVertexColoursMakeTheWoodsColour) {
    const GlbFile file = make({"render", "classic", "--steps", "50", "--set", "wood.colour=#808080"});
    EXPECT_NEAR(box_round(file.places()).high.y, 4.8, 0.5);
    const vec3 texel = mean_colour(file.texture(file.gltf.materials[0].pbrMetallicRoughness.baseColorTexture.index));
    const vec3 colour = glm::convertSRGBToLinear(texel) * file.values<vec3>(file.primitive("bark"), "COLOR_0")[0];
    EXPECT_NEAR(colour.r, 0.216, 0.02);
}

TEST_F(Gltf, ALeafsOwnImageIsOnItsCards) {
    ASSERT_EQ(run({"convert", "-size", "40x60", "xc:none", "-fill", "blue", "-draw", "rectangle 5,0 35,29", "-fill",
                   "red", "-draw", "rectangle 5,30 35,59", "leaf.png"})
                  .status,
              0);
    const GlbFile file = make({"render", "oak", "--steps", "30", "--set", "foliage.image=leaf.png"});
    const Image atlas = file.texture(
        file.gltf.materials[file.primitive("leaves").material].pbrMetallicRoughness.baseColorTexture.index);
    EXPECT_GT(std::ranges::count_if(atlas.pixels, [](Colour c) { return c.a > 200 && c.r > 3 * c.b + 60; }), 5000);
    EXPECT_GT(std::ranges::count_if(atlas.pixels, [](Colour c) { return c.a > 200 && c.b > 3 * c.r + 60; }), 5000);
}

TEST_F(Gltf, TheSeasonDecidesWhatTheCardsShow) {
    const auto materials = [&](const std::string& season) {
        Words names;
        const GlbFile file = make({"render", "cherry", "--steps", "40", "--set", "season.time=" + season});
        for (const tinygltf::Material& material : file.gltf.materials) names.push_back(material.name);
        return names;
    };
    EXPECT_THAT(materials("0.12"), testing::Contains("blossom"));
    EXPECT_THAT(materials("0.45"), testing::ElementsAre("bark", "leaves"));
    EXPECT_THAT(materials("0.99"), testing::ElementsAre("bark", "twigs"));
}

TEST_F(Gltf, WindWeightsGrowFromTheFootToTheTwigsEvenInStillAir) {
    const GlbFile file = make({"render", "oak", "--detail", "low", "--set", "wind.strength=0"});
    const tinygltf::Primitive bark = file.primitive("bark"), leaves = file.primitive("leaves");
    EXPECT_EQ(file.values<vec2>(bark, "TEXCOORD_1")[0], vec2(0));
    const auto mean = [&](const tinygltf::Primitive& part, const char* name) {
        const auto values = file.values<vec2>(part, name);
        return std::accumulate(values.begin(), values.end(), vec2(0)) / static_cast<float>(values.size());
    };
    EXPECT_GT(mean(leaves, "TEXCOORD_1").y, mean(bark, "TEXCOORD_1").y);
    EXPECT_GT(mean(leaves, "TEXCOORD_2").x, 1.3 * mean(bark, "TEXCOORD_2").x);
    EXPECT_EQ(mean(bark, "TEXCOORD_3").x, 0);
    EXPECT_GT(mean(leaves, "TEXCOORD_3").x, 0.1);
}

TEST_F(Gltf, ARecordingGrowsAsTheTreeDidAndRestsWhenGrown) {
    const GlbFile film = make({"record", "oak", "--seconds", "5", "--hold", "1", "--detail", "low"});
    EXPECT_LE(film.triangles(), 6000);
    EXPECT_GT(film.thinnest_triangle(), 1e-8);
    EXPECT_EQ(film.gltf.animations.at(0).name, "growth");
    EXPECT_FLOAT_EQ(film.values<float>(film.gltf.animations[0].samplers[0].input).back(), 5);
    EXPECT_EQ(film.places(4), film.places());
    const Scene scene = scene_with("oak");
    FrameBuilder builder;
    for (const float share : {0.f, 0.27f, 0.52f, 1.f}) {
        const float height = height_of(builder.grow(scene, share * last_step(scene)).plants[0].tree);
        EXPECT_NEAR(box_round(film.places(4 * share)).high.y, height * scene.settings.land.unit + 0.5, 0.8) << share;
    }
    expect_valid();
}

TEST_F(Gltf, AYoungTreeHasTheLimbThatWasCutOffLater) {
    Scene scene = scene_with("binary", {"steps=6"});
    const Tree whole = grown(scene).plants[0].tree;
    scene.cuts.push_back({4, whole.key[1]});
    record({.scene = scene, .target = at("a.glb")}, {});
    const GlbFile film(at("a.glb"));
    const vec3 fork = whole.end[1] * scene.settings.land.unit;
    const auto gap_at = [&](std::optional<float> seconds) {
        float gap = 1e9;
        for (const vec3 place : film.places(seconds)) gap = std::min(gap, glm::distance(place, fork));
        return gap / fork.y;
    };
    EXPECT_LT(gap_at(3 / scene.settings.speed), 0.04);
    EXPECT_GT(gap_at({}), 0.12);
    EXPECT_THAT(film.gltf.meshes[0].weights, testing::Each(0)) << "a player may ignore them";
}

TEST_F(Gltf, ForestsForksRootsAndPotsAreRecordedToo) {
    for (const Words& scene : {Words{"coast", "--steps", "25"},
                               {"joshua-1"},
                               {"tree-of-life", "--steps", "25"},
                               {"bonsai", "--steps", "7", "--bounce"},
                               {"apple", "--steps", "30", "--loop", "wind"}}) {
        const GlbFile film = make(Words{"record", "--triangles", "2000"} + scene, scene[0] + ".glb");
        EXPECT_NE(film.places(0.f), film.places(0.7f)) << scene[0];
    }
    expect_valid();
}

TEST_F(Gltf, TheWindLoopsWithWeightsThatAnyPlayerAllows) {
    const GlbFile film = make({"record", "oak", "--loop", "wind", "--seconds", "4", "--detail", "low"});
    EXPECT_EQ(film.gltf.animations.at(0).name, "wind");
    EXPECT_EQ(film.gltf.meshes[0].weights.size(), 12);
    EXPECT_THAT(film.gltf.meshes[0].weights, testing::Each(0)) << "a player may ignore them";
    const auto [least, most] = std::ranges::minmax(film.values<float>(film.gltf.animations[0].samplers[0].output));
    EXPECT_TRUE(least >= 0 && most <= 1);
    EXPECT_EQ(film.places(0.f), film.places(4));
    EXPECT_TRUE(film.places(0.f) != film.places(1.3f)) << "it sways in between";
    EXPECT_EQ(film.places(0.f)[0], film.places(1.3f)[0]);  // the foot
}

TEST(Sway, ItIsMostOfTheWindowsMotion) {
    FrameBuilder builder;
    const Film film(scene_with("released/oak", {"film.loop=wind", "steps=60"}), 30, builder);
    const MovingModel moving = model_sway(clip_of(film), {MeshDetail::low}, builder.replay(), {});
    const Motion& motion = moving.motion;
    SceneState state = moving.model->state();
    state.wind = film.scene_of(0).settings.wind;
    double missed = 0, moved = 0;
    for (int frame = 0; frame < film.frames(); frame += 7) {
        state.clock = motion.times[frame];
        const glsl::Animation animation = animate(state);
        std::size_t i = 0;
        moving.model->each_vertex([&](const Vertex& vertex) {
            const vec3 resting = motion.base_offsets[i];
            vec3 ours = resting;
            for (std::size_t k = 0; k < 12; ++k) ours += motion.targets[k].offsets[i] * motion.weights[12 * frame + k];
            const vec3 truth = animation.wind_offset(vertex.pivot->place, vertex.pivot->sway, vertex.pivot->phase);
            missed += glm::distance(ours, truth);
            moved += glm::distance(resting, truth);
            ++i;
        });
    }
    EXPECT_LT(missed, 0.55 * moved);
}

TEST_F(Gltf, WhatAModelCannotHoldIsRefused) {
    expect_refusal({"record", "oak", "--loop", "year", "-o", "a.glb"}, {"--loop wind"});
    expect_refusal({"record", "oak", "--sweep", "sun.elevation=5:50", "-o", "a.glb"}, {"sweep"});
    expect_refusal({"record", "oak", "--max-size", "1MB", "-o", "a.glb"}, {"--triangles"});
    expect_refusal({"record", "oak", "--triangles", "500", "-o", "a.gif"}, {".glb"});
    expect_refusal({"render", "oak", "--triangles", "500", "-o", "a.png"}, {".glb"});
    expect_refusal({"render", "oak", "--triangles", "5", "-o", "a.glb"}, {"--triangles", "100"});
    expect_refusal({"render", "oak", "-o", "a.gltf"}, {"a .glb is glTF"});
    expect_refusal({"render", "oak", "--set", "season=winter", "-o", "a.glb"}, {"'season.time'"});
    EXPECT_THAT(list(), testing::IsEmpty());
}

}  // namespace
}  // namespace sapwood::test
