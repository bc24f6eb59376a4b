#include <cstring>
#include <map>
#include <numeric>
#include <set>

#include "base/random.hpp"
#include "model/isosurface.hpp"
#include "model/posed_plants.hpp"
#include "support/glb_file.hpp"
#include "support/process.hpp"

namespace sapwood::test {
namespace {

// Welded where corners are equal, as a slicer does.
Isosurface read_stl(const std::string& bytes) {
    std::uint32_t count = 0;
    std::memcpy(&count, &bytes.at(80), 4);
    EXPECT_EQ(bytes.size(), 84 + 50 * count);
    Isosurface surface;
    std::map<std::array<float, 3>, int> numbers;
    for (std::size_t at = 84; at < bytes.size(); at += 50) {
        ivec3& triangle = surface.triangles.emplace_back();
        for (int k = 0; k < 3; ++k) {
            std::array<float, 3> corner{};
            std::memcpy(corner.data(), &bytes[at + 12 + 12 * k], 12);
            const auto [found, is_new] = numbers.try_emplace(corner, surface.places.size());
            if (is_new) surface.places.emplace_back(corner[0], corner[1], corner[2]);
            triangle[k] = found->second;
        }
    }
    return surface;
}

bool is_closed(const Isosurface& surface) {
    std::vector<std::pair<int, int>> edges, reversed;
    for (const ivec3 triangle : surface.triangles) {
        for (int k = 0; k < 3; ++k) {
            edges.emplace_back(triangle[k], triangle[(k + 1) % 3]);
            reversed.emplace_back(triangle[(k + 1) % 3], triangle[k]);
        }
    }
    std::ranges::sort(edges);
    std::ranges::sort(reversed);
    return !edges.empty() && edges == reversed && std::ranges::adjacent_find(edges) == edges.end();
}

std::size_t pieces_of(const Isosurface& surface) {
    std::vector<int> leaders(surface.places.size());
    std::iota(leaders.begin(), leaders.end(), 0);
    const auto leader_of = [&](int i) {
        for (; leaders[i] != i; i = leaders[i]) leaders[i] = leaders[leaders[i]];
        return i;
    };
    for (const ivec3 triangle : surface.triangles)
        for (int k = 1; k < 3; ++k) {
            const int leader = leader_of(triangle[0]);
            leaders[leader_of(triangle[k])] = leader;
        }
    std::set<int> pieces;
    for (const ivec3 triangle : surface.triangles) pieces.insert(leader_of(triangle[0]));
    return pieces.size();
}

vec3 normal_of(const Isosurface& surface, ivec3 t) {
    return glm::cross(surface.places[t.y] - surface.places[t.x], surface.places[t.z] - surface.places[t.x]) / 2.f;
}

double volume_of(const Isosurface& surface) {
    double volume = 0;
    for (const ivec3 triangle : surface.triangles)
        volume += glm::dot(surface.places[triangle.x], normal_of(surface, triangle)) / 3;
    return volume;
}

TEST(Skins, AnyHeapOfRodsHasAClosedOne) {
    for (Key seed = 0; seed < 20; ++seed) {
        std::vector<Capsule> capsules;
        for (int i = 0; i < 60; ++i) {
            const auto ball = [key = derive(seed, i)](int end) {
                return vec4(uniform(key, end, 0, 12), uniform(key, end + 1, -1, 12), uniform(key, end + 2, 0, 12),
                            uniform(key, end + 3, 0.3f, 1));
            };
            capsules.push_back({ball(0), ball(4)});
        }
        EXPECT_TRUE(is_closed(isosurface_of(capsules, 1, 0, {}))) << seed;
    }
}

TEST(Skins, ARodHasItsVolumeAndTheFloorCutsIt) {
    const std::array capsules{Capsule{{0, 0, 0, 1}, {0, 5, 0, 1}}};
    EXPECT_NEAR(volume_of(isosurface_of(capsules, 0.1f, -9, {})), pi * (5 + 4 / 3.), 0.1);
    EXPECT_NEAR(volume_of(isosurface_of(capsules, 0.1f, 0, {})), pi * (5 + 2 / 3.), 0.1);
}

class Stl : public InFolder {
protected:
    Isosurface print(const Words& arguments) const {
        succeed(Words{"render", "--force", "-o", "a.stl"} + arguments);
        return read_stl(read("a.stl"));
    }
};

TEST_F(Stl, ATreeIsOneClosedPieceOfTheSizeAskedFor) {
    for (const std::string preset : {"oak", "bonsai", "fractal", "joshua-1", "tree-of-life", "willow"}) {
        const Isosurface surface = print({preset, "--print-size", "5cm"});
        EXPECT_TRUE(is_closed(surface)) << preset;
        EXPECT_EQ(pieces_of(surface), 1) << preset;
        EXPECT_GT(volume_of(surface), 0) << preset;
        const Box box = box_round(surface.places);
        EXPECT_NEAR(longest_side(box), 50, 0.01) << preset;
        EXPECT_EQ(box.low.z, 0) << preset;
        for (const ivec3 triangle : surface.triangles)
            ASSERT_GT(glm::length(normal_of(surface, triangle)), 1e-6) << preset;
    }
}

TEST_F(Stl, ItStandsOnAFlatFoot) {
    for (const auto& [preset, least_area] : {std::pair{"oak", 15}, {"bonsai", 200}}) {
        const Isosurface surface = print({preset, "--print-size", "60"});
        double on_the_bed = 0;
        for (const ivec3 t : surface.triangles)
            if (surface.places[t.x].z + surface.places[t.y].z + surface.places[t.z].z < 1e-3f)
                on_the_bed -= normal_of(surface, t).z;
        EXPECT_GT(on_the_bed, least_area) << preset;
    }
}

TEST_F(Stl, TheUsualThicknessGivesWayToAnySize) {
    for (const auto& [size, millimetres] : {std::pair{"6mm", 6}, {"60cm", 600}}) {
        const Isosurface surface = print({"binary", "--steps", "0", "--print-size", size});
        EXPECT_TRUE(is_closed(surface)) << size;
        EXPECT_NEAR(longest_side(box_round(surface.places)), millimetres, 0.01) << size;
    }
}

// One hair-thin stem, so its volume gives its thickness.
TEST_F(Stl, NoWoodIsThinnerThanAsked) {
    for (const float thinnest : {0.8f, 3.f}) {
        const Isosurface surface = print({"binary", "--steps", "0", "--set", "forks.width=0.0001", "--print-size",
                                          "100", "--thinnest", std::to_string(thinnest)});
        const double thickness = 2 * std::sqrt(volume_of(surface) / 100 / pi);
        EXPECT_GE(thickness, thinnest);
        EXPECT_LT(thickness, 1.3 * thinnest);
    }
}

TEST_F(Stl, ABudgetIsMetByACoarserSolid) {
    const Isosurface surface = print({"oak", "--print-size", "60", "--triangles", "5000"});
    EXPECT_TRUE(is_closed(surface));
    EXPECT_LE(surface.triangles.size(), 5000);
    EXPECT_GT(surface.triangles.size(), 3000);
}

TEST_F(Stl, WhatCannotBePrintedIsRefused) {
    expect_refusal({"render", "oak", "--thinnest", "0.1mm", "-o", "a.stl"}, {"--thinnest", "0.3"});
    expect_refusal({"render", "oak", "--thinnest", "2mm", "-o", "a.glb"}, {".stl"});
    expect_refusal({"render", "oak", "--print-size", "1 foot", "-o", "a.stl"}, {"--print-size", "mm, cm or in"});
}

}  // namespace
}  // namespace sapwood::test
