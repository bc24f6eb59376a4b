// Marching cubes (Lorensen and Cline, 1987), one layer at a time. There is no case table: polygons are traced from the
// contour on each face of a cube. Neighbouring cubes get the same contour on their shared face, so the surface has no
// cracks.
#include "model/isosurface.hpp"

#include <numeric>
#include <unordered_map>

namespace sapwood {
namespace {

Box padded_bounds(const Capsule& capsule, float margin) {
    Box box;
    for (const vec4 ball : {capsule.from, capsule.to}) {
        const vec3 reach = vec3(ball.w, capsule.square ? 0 : ball.w, ball.w) + margin;
        box.add({vec3(ball) - reach, vec3(ball) + reach});
    }
    return box;
}

// Approximate signed distance, negative inside.
float distance_to(const Capsule& capsule, vec3 point) {
    const float along = closest_parameter(vec3(capsule.to - capsule.from), point - vec3(capsule.from));
    const vec4 ball = glm::mix(capsule.from, capsule.to, along);
    const vec3 offset = point - vec3(ball);
    if (!capsule.square) return glm::length(offset) - ball.w;
    return std::max({std::hypot(offset.x, offset.z) - ball.w, capsule.from.y - point.y, point.y - capsule.to.y});
}

class Marcher {
public:
    Marcher(std::span<const Capsule> capsules, float spacing, float floor)
        : capsules_(capsules), spacing_(spacing), floor_(floor) {
        Box box;
        for (const Capsule& capsule : capsules) box.add(padded_bounds(capsule, 2 * spacing));
        corner_ = {box.low.x, std::max(box.low.y, floor - spacing / 2), box.low.z};
        size_ = glm::max(ivec3((box.high - corner_) / spacing) + 2, 2);
        capsules_by_layer_.resize(size_.y);
        for (int i = 0; i < std::ssize(capsules); ++i) {
            const auto [low, high] = nodes_near(capsules[i]);
            for (int y = low.y; y <= high.y; ++y) capsules_by_layer_[y].push_back(i);
        }
    }

    Isosurface march(const CancelCheck& cancelled) {
        for (int y = 0; y < size_.y; ++y) {
            stop_if(cancelled);
            measure_layer(y);
            for (int z = 0; z + 1 < size_.z && y > 0; ++z)
                for (int x = 0; x + 1 < size_.x; ++x) add_cube({x, y - 1, z});
        }
        return std::move(surface_);
    }

private:
    std::pair<ivec3, ivec3> nodes_near(const Capsule& capsule) const {
        const Box box = padded_bounds(capsule, spacing_);
        return {glm::max(ivec3((box.low - corner_) / spacing_), 0),
                glm::min(ivec3((box.high - corner_) / spacing_) + 1, size_ - 1)};
    }

    vec3 place_of(ivec3 node) const { return corner_ + vec3(node) * spacing_; }
    float& distance_at(ivec3 node) { return layers_[node.y % 2][node.z * size_.x + node.x]; }

    void measure_layer(int y) {
        layers_[y % 2].assign(static_cast<std::size_t>(size_.x) * size_.z, spacing_);
        if (place_of({0, y, 0}).y < floor_) return;
        for (const int i : capsules_by_layer_[y]) {
            const auto [low, high] = nodes_near(capsules_[i]);
            for (ivec3 node(0, y, low.z); node.z <= high.z; ++node.z)
                for (node.x = low.x; node.x <= high.x; ++node.x)
                    distance_at(node) = std::min(distance_at(node), distance_to(capsules_[i], place_of(node)));
        }
    }

    static ivec3 offset_of(int corner) { return {corner & 1, corner >> 1 & 1, corner >> 2}; }

    // The vertex on a grid edge. It is kept away from the edge's ends, where triangles would be degenerate.
    int vertex_between(ivec3 a, ivec3 b) {
        const ivec3 low = glm::min(a, b), high = glm::max(a, b), twice = low + high;
        const auto edge = std::int64_t{twice.x} << 40 | std::int64_t{twice.y} << 20 | twice.z;
        const auto [found, is_new] = vertices_.try_emplace(edge, static_cast<int>(surface_.places.size()));
        if (!is_new) return found->second;
        const bool on_the_floor = place_of(low).y < floor_;
        const float share = on_the_floor ? 0.5f : distance_at(low) / (distance_at(low) - distance_at(high));
        surface_.places.push_back(glm::mix(place_of(low), place_of(high), std::clamp(share, 0.04f, 0.96f)));
        return found->second;
    }

    void add_cube(ivec3 cube) {
        int inside = 0;
        for (int corner = 0; corner < 8; ++corner) inside |= (distance_at(cube + offset_of(corner)) < 0) << corner;
        if (inside == 0 || inside == 255) return;
        // Counter-clockwise from outside the cube.
        constexpr std::array<std::array<int, 4>, 6> faces{
            {{0, 4, 6, 2}, {1, 3, 7, 5}, {0, 1, 5, 4}, {2, 6, 7, 3}, {0, 2, 3, 1}, {4, 5, 7, 6}}};
        std::vector<ivec2> edges;
        for (const auto& face : faces) {
            const auto is_in = [&](int k) { return (inside >> face[k % 4] & 1) != 0; };
            const auto crossing = [&](int k) {
                return vertex_between(cube + offset_of(face[k % 4]), cube + offset_of(face[(k + 1) % 4]));
            };
            for (int leaves = 0; leaves < 4; ++leaves) {  // each edge cuts off a run of outside corners
                if (!is_in(leaves) || is_in(leaves + 1)) continue;
                int enters = leaves + 1;
                while (!is_in(enters + 1)) ++enters;
                const int from = crossing(enters);
                edges.emplace_back(from, crossing(leaves));
            }
        }
        while (!edges.empty()) add_polygon(take_loop(edges));
    }

    static std::vector<int> take_loop(std::vector<ivec2>& edges) {
        std::vector<int> loop;
        for (auto edge = edges.begin(); edge != edges.end();) {
            const int next = edge->y;
            loop.push_back(edge->x);
            edges.erase(edge);
            edge = std::ranges::find_if(edges, [&](ivec2 other) { return other.x == next; });
        }
        return loop;
    }

    // A loop of six or more vertices may cross one face twice. A diagonal could then lie in that face and be shared
    // with the next cube, so such a loop is fanned from its centroid.
    void add_polygon(const std::vector<int>& loop) {
        const int count = static_cast<int>(loop.size());
        if (count < 6) {
            for (int k = 2; k < count; ++k) surface_.triangles.emplace_back(loop[0], loop[k - 1], loop[k]);
            return;
        }
        vec3 sum(0);
        for (int k = 0; k < count; ++k) {
            sum += surface_.places[loop[k]];
            surface_.triangles.emplace_back(surface_.places.size(), loop[k], loop[(k + 1) % count]);
        }
        surface_.places.push_back(sum / static_cast<float>(count));
    }

    std::span<const Capsule> capsules_;
    float spacing_, floor_;
    vec3 corner_{0};
    ivec3 size_{0};
    std::vector<std::vector<int>> capsules_by_layer_;
    std::array<std::vector<float>, 2> layers_;
    std::unordered_map<std::int64_t, int> vertices_;  // keyed by grid edge
    Isosurface surface_;
};

// Removes connected components whose signed volume is under `least_volume`: cavities (negative) and tiny fragments.
void remove_cavities(Isosurface& surface, float least_volume) {
    std::vector<int> pieces(surface.places.size());
    std::iota(pieces.begin(), pieces.end(), 0);
    const auto piece_of = [&](int vertex) {
        for (; pieces[vertex] != vertex; vertex = pieces[vertex]) pieces[vertex] = pieces[pieces[vertex]];
        return vertex;
    };
    const auto unite = [&](int a, int b) {
        const int first = piece_of(a), second = piece_of(b);
        pieces[std::max(first, second)] = std::min(first, second);
    };
    for (const ivec3 triangle : surface.triangles) {
        unite(triangle.x, triangle.y);
        unite(triangle.x, triangle.z);
    }
    std::vector<double> volumes(pieces.size());
    for (const ivec3 triangle : surface.triangles) {
        const int piece = piece_of(triangle.x);
        const auto corner = [&](int k) { return surface.places[triangle[k]] - surface.places[piece]; };
        volumes[piece] += glm::dot(corner(0), glm::cross(corner(1), corner(2))) / 6;
    }
    std::erase_if(surface.triangles, [&](ivec3 triangle) { return volumes[piece_of(triangle.x)] < least_volume; });
}

}  // namespace

Isosurface isosurface_of(std::span<const Capsule> capsules, float spacing, float floor, const CancelCheck& cancelled) {
    Isosurface surface = Marcher(capsules, spacing, floor).march(cancelled);
    remove_cavities(surface, 8 * spacing * spacing * spacing);
    return surface;
}

}  // namespace sapwood
