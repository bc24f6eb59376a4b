// Sapwood's living tree, for other programs. docs/library.md is the manual.
#pragma once

#include <cstddef>
#include <cstdint>
#include <filesystem>
#include <memory>
#include <span>
#include <stdexcept>
#include <string>
#include <string_view>
#include <vector>

#ifndef _WIN32
#define SAPWOOD_API __attribute__((visibility("default")))
#elif defined(SAPWOOD_EXPORTS)
#define SAPWOOD_API __declspec(dllexport)
#else
#define SAPWOOD_API
#endif

namespace sapwood {

// Its message is the one that the command line would print. Apart from std::bad_alloc, nothing else is thrown.
class SAPWOOD_API Error : public std::runtime_error {
public:
    using std::runtime_error::runtime_error;
};

// What was asked cannot be done as asked: an unknown key, a value out of range, a damaged file. Nothing has changed.
class SAPWOOD_API BadInput : public Error {
public:
    using Error::Error;
};

// In the scene's units, with y up. One unit is get_number("land.unit") metres; for the species, that is 1.
struct Vec3 {
    float x = 0, y = 0, z = 0;
};

// It lasts for the segment's life.
using SegmentId = std::uint64_t;

// One tree's wood, parents before children. The spans are the arrays in which the tree grows, so getting them copies
// nothing. They hold dead wood too, and for a few steps wood that has fallen or been cut off.
class SAPWOOD_API Segments {
public:
    std::span<const SegmentId> id;
    std::span<const int> parent;  // an index into these spans; -1 for the first
    std::span<const Vec3> end;
    std::span<const float> diameter;
    std::span<const std::uint16_t> born;  // the tree's own age then, in steps
    std::span<const std::uint8_t> order;  // 0 for the trunk, 1 for its limbs, and so on; it can change
    Vec3 foot;

    std::size_t size() const { return id.size(); }
    Vec3 start(std::size_t i) const { return parent[i] < 0 ? foot : end[static_cast<std::size_t>(parent[i])]; }
    bool alive(std::size_t i) const { return died_[i] == UINT16_MAX; }

    // Whether it is on the tree, alive or dead.
    bool stands(std::size_t i) const;

private:
    friend class Simulation;
    std::span<const std::uint16_t> died_;
    const void* tree_ = nullptr;
};

// A spray, which is a twig with its leaves or its blossom, or one spike of a yucca.
struct Leaf {
    enum class Kind { leaves, blossom, spike };

    Kind kind = Kind::leaves;
    int segment = 0;  // an index into its tree's Segments
    Vec3 position;    // where it is attached
    Vec3 direction, normal;
    float size = 0;  // its length
};

enum class MeshLevel { low, medium, high, all };  // as --detail

// The triangles of one material, counter-clockwise from outside.
struct MeshPart {
    std::string material;  // "bark", "leaves" and so on, as in a .glb
    std::vector<Vec3> positions, normals;
    std::vector<Vec3> colours;  // linear; they multiply the texture
    std::vector<float> uvs;     // two for each vertex, with v down
    std::vector<std::uint32_t> indices;
    int texture_width = 0, texture_height = 0;  // 0 for a part that has none
    std::vector<std::uint8_t> texture;          // sRGB and alpha, top row first; cut out what is below alpha 0.35
};

// A scene at one step of its life. Use each from one thread at a time; different ones may grow on different threads.
// Spans that it returns last until it is next set, grown or cut.
class SAPWOOD_API Simulation {
public:
    // Opens a preset, a scene file, a PNG that Sapwood made, or a link, at step 0.
    explicit Simulation(const std::string& scene);
    Simulation(Simulation&&) noexcept;
    Simulation& operator=(Simulation&&) noexcept;
    ~Simulation();

    // A parameter's present value. `set` takes that text back.
    std::string get(std::string_view key) const;
    double get_number(std::string_view key) const;

    // At step 0 this is --set. Later it steers the tree from the present step on; a key that holds for the whole life,
    // such as the seed, regrows it to the present step.
    void set(std::string_view key, std::string_view value);
    void set(std::string_view key, double value);

    // Each returns false if growth has ended short of that. Only a living tree has years, and parts of a step add up.
    bool grow_steps(int steps = 1);
    bool grow_years(double years = 1);
    int step() const;
    double years() const;

    // Cuts off a living segment and all that grows from it.
    void cut(SegmentId segment);

    // The segment's id in a .json, which is what [[cuts]] takes as its branch.
    std::string name_of(SegmentId segment) const;

    // A forest has get_number("forest.trees") trees, counted from 0.
    Segments segments(int tree = 0) const;
    Segments roots(int tree = 0) const;

    // In the scene's season. They are worked out when they are first asked for in a step.
    std::span<const Leaf> leaves(int tree = 0) const;

    // Of all the trees, at rest.
    std::vector<MeshPart> mesh(MeshLevel level = MeshLevel::medium) const;

    // Writes the scene as .toml, or the present trees as .glb, .obj, .stl, .csv or .json. It replaces any file there.
    void save(const std::filesystem::path& file, MeshLevel level = MeshLevel::medium) const;

    // What the command line would warn of, such as a budget that ended growth. Usually empty.
    std::string notice() const;

private:
    struct State;
    static Segments segments_of(const void* tree);

    std::unique_ptr<State> state_;
};

}  // namespace sapwood
