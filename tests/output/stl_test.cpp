#include <cstring>
#include <map>
#include <numeric>
#include <set>

#include "base/random.hpp"
#include "output/model/bodies.hpp"
#include "output/model/solid.hpp"
#include "support/glb_file.hpp"
#include "support/process.hpp"

namespace sapwood::test {
namespace {

// Welded where corners are equal, as a slicer does.
Skin read_stl(const std::string& bytes) {
    std::uint32_t count = 0;
    std::memcpy(&count, &bytes.at(80), 4);
    EXPECT_EQ(bytes.size(), 84 + 50 * count);
    Skin skin;
    std::map<std::array<float, 3>, int> numbers;
    for (std::size_t at = 84; at < bytes.size(); at += 50) {
        ivec3& triangle = skin.triangles.emplace_back();
        for (int k = 0; k < 3; ++k) {
            std::array<float, 3> corner{};
            std::memcpy(corner.data(), &bytes[at + 12 + 12 * k], 12);
            const auto [found, is_new] = numbers.try_emplace(corner, skin.places.size());
            if (is_new) skin.places.emplace_back(corner[0], corner[1], corner[2]);
            triangle[k] = found->second;
        }
    }
    return skin;
}

bool is_closed(const Skin& skin) {
    std::vector<std::pair<int, int>> edges, reversed;
    for (const ivec3 triangle : skin.triangles) {
        for (int k = 0; k < 3; ++k) {
            edges.emplace_back(triangle[k], triangle[(k + 1) % 3]);
            reversed.emplace_back(triangle[(k + 1) % 3], triangle[k]);
        }
    }
    std::ranges::sort(edges);
    std::ranges::sort(reversed);
    return !edges.empty() && edges == reversed && std::ranges::adjacent_find(edges) == edges.end();
}

std::size_t pieces_of(const Skin& skin) {
    std::vector<int> leaders(skin.places.size());
    std::iota(leaders.begin(), leaders.end(), 0);
    const auto leader_of = [&](int i) {
        for (; leaders[i] != i; i = leaders[i]) leaders[i] = leaders[leaders[i]];
        return i;
    };
    for (const ivec3 triangle : skin.triangles)
        for (int k = 1; k < 3; ++k) {
            const int leader = leader_of(triangle[0]);
            leaders[leader_of(triangle[k])] = leader;
        }
    std::set<int> pieces;
    for (const ivec3 triangle : skin.triangles) pieces.insert(leader_of(triangle[0]));
    return pieces.size();
}

vec3 normal_of(const Skin& skin, ivec3 t) {
    return glm::cross(skin.places[t.y] - skin.places[t.x], skin.places[t.z] - skin.places[t.x]) / 2.f;
}

double volume_of(const Skin& skin) {
    double volume = 0;
    for (const ivec3 triangle : skin.triangles)
        volume += glm::dot(skin.places[triangle.x], normal_of(skin, triangle)) / 3;
    return volume;
}

TEST(Skins, AnyHeapOfRodsHasAClosedOne) {
    for (Key seed = 0; seed < 20; ++seed) {
        std::vector<Rod> rods;
        for (int i = 0; i < 60; ++i) {
            const auto ball = [key = derive(seed, i)](int end) {
                return vec4(uniform(key, end, 0, 12), uniform(key, end + 1, -1, 12), uniform(key, end + 2, 0, 12),
                            uniform(key, end + 3, 0.3f, 1));
            };
            rods.push_back({ball(0), ball(4)});
        }
        EXPECT_TRUE(is_closed(skin_of(rods, 1, 0, {}))) << seed;
    }
}

TEST(Skins, ARodHasItsVolumeAndTheFloorCutsIt) {
    const std::array rods{Rod{{0, 0, 0, 1}, {0, 5, 0, 1}}};
    EXPECT_NEAR(volume_of(skin_of(rods, 0.1f, -9, {})), pi * (5 + 4 / 3.), 0.1);
    EXPECT_NEAR(volume_of(skin_of(rods, 0.1f, 0, {})), pi * (5 + 2 / 3.), 0.1);
}

class Stl : public InFolder {
protected:
    Skin print(const Words& arguments) const {
        succeed(Words{"render", "--force", "-o", "a.stl"} + arguments);
        return read_stl(read("a.stl"));
    }
};

TEST_F(Stl, ATreeIsOneClosedPieceOfTheSizeAskedFor) {
    for (const std::string preset : {"oak", "bonsai", "fractal", "joshua-1", "tree-of-life", "willow"}) {
        const Skin skin = print({preset, "--print-size", "5cm"});
        EXPECT_TRUE(is_closed(skin)) << preset;
        EXPECT_EQ(pieces_of(skin), 1) << preset;
        EXPECT_GT(volume_of(skin), 0) << preset;
        const Box box = box_round(skin.places);
        EXPECT_NEAR(longest_side(box), 50, 0.01) << preset;
        EXPECT_EQ(box.low.z, 0) << preset;
        for (const ivec3 triangle : skin.triangles) ASSERT_GT(glm::length(normal_of(skin, triangle)), 1e-6) << preset;
    }
}

TEST_F(Stl, ItStandsOnAFlatFoot) {
    for (const auto& [preset, least_area] : {std::pair{"oak", 15}, {"bonsai", 200}}) {
        const Skin skin = print({preset, "--print-size", "60"});
        double on_the_bed = 0;
        for (const ivec3 t : skin.triangles)
            if (skin.places[t.x].z + skin.places[t.y].z + skin.places[t.z].z < 1e-3f)
                on_the_bed -= normal_of(skin, t).z;
        EXPECT_GT(on_the_bed, least_area) << preset;
    }
}

TEST_F(Stl, TheUsualThicknessGivesWayToAnySize) {
    for (const std::string size : {"6mm", "60cm"})
        EXPECT_TRUE(is_closed(print({"binary", "--steps", "0", "--print-size", size}))) << size;
}

// One hair-thin stem, so its volume gives its thickness.
TEST_F(Stl, NoWoodIsThinnerThanAsked) {
    for (const float thinnest : {0.8f, 3.f}) {
        const Skin skin = print({"binary", "--steps", "0", "--set", "forks.width=0.0001", "--print-size", "100",
                                 "--thinnest", std::to_string(thinnest)});
        const double thickness = 2 * std::sqrt(volume_of(skin) / 100 / pi);
        EXPECT_GE(thickness, thinnest);
        EXPECT_LT(thickness, 1.3 * thinnest);
    }
}

TEST_F(Stl, ABudgetIsMetByACoarserSolid) {
    const Skin skin = print({"oak", "--print-size", "60", "--triangles", "5000"});
    EXPECT_TRUE(is_closed(skin));
    EXPECT_LE(skin.triangles.size(), 5000);
    EXPECT_GT(skin.triangles.size(), 3000);
}

TEST_F(Stl, WhatCannotBePrintedIsRefused) {
    expect_refusal({"render", "oak", "--thinnest", "0.1mm", "-o", "a.stl"}, {"--thinnest", "0.3"});
    expect_refusal({"render", "oak", "--thinnest", "2mm", "-o", "a.glb"}, {".stl"});
    expect_refusal({"render", "oak", "--print-size", "1 foot", "-o", "a.stl"}, {"--print-size", "mm, cm or in"});
}

}  // namespace
}  // namespace sapwood::test
