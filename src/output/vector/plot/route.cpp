#include "output/vector/plot/route.hpp"

#include <numeric>
#include <utility>

namespace sapwood::plot {
namespace {

constexpr float widest_gap = 0.9f;  // pen widths; the ink bridges such a gap anyway
constexpr float shortest = 1.3f;

// Path i has the ends 2i and 2i + 1.
vec2 place_of(std::span<const Polyline> paths, int end) {
    return end % 2 == 0 ? paths[end / 2].front() : paths[end / 2].back();
}

// Finds the ends of paths near a place.
class EndGrid {
public:
    using Found = std::vector<std::pair<float, int>>;  // distance and end

    explicit EndGrid(std::span<const Polyline> paths) {
        Box box;
        for (int end = 0; end < 2 * std::ssize(paths); ++end) box.add({places_.emplace_back(place_of(paths, end)), 0});
        corner_ = box.low;
        const vec2 sides = vec2(box.high - box.low) + 1.f;
        cell_ = std::sqrt(sides.x * sides.y / static_cast<float>(paths.size()));
        size_ = ivec2(sides / cell_) + 1;
        cells_.resize(static_cast<std::size_t>(size_.x) * size_.y);
        for (int end = 0; end < std::ssize(places_); ++end) ends_in(cell_of(places_[end])).push_back(end);
    }

    void remove_path(int path) {
        for (const int end : {2 * path, 2 * path + 1}) std::erase(ends_in(cell_of(places_[end])), end);
    }

    // Nearest first.
    const Found& nearest(vec2 place, std::size_t count, float within = std::numeric_limits<float>::max()) {
        found_.clear();
        const ivec2 middle = cell_of(place);
        for (int ring = 0; ring < std::max(size_.x, size_.y); ++ring) {
            for (int y = std::max(middle.y - ring, 0); y <= std::min(middle.y + ring, size_.y - 1); ++y)
                for (int x = middle.x - ring; x <= middle.x + ring; x += std::abs(y - middle.y) == ring ? 1 : 2 * ring)
                    if (x >= 0 && x < size_.x) look_in({x, y}, place, within);
            std::ranges::sort(found_);
            found_.resize(std::min(found_.size(), count));
            if (cell_ * static_cast<float>(ring) >= (found_.size() == count ? found_.back().first : within)) break;
        }
        return found_;
    }

private:
    ivec2 cell_of(vec2 place) const { return glm::clamp((place - corner_) / cell_, vec2(0), vec2(size_ - 1)); }
    std::vector<int>& ends_in(ivec2 cell) { return cells_[cell.y * size_.x + cell.x]; }

    void look_in(ivec2 cell, vec2 place, float within) {
        for (const int end : ends_in(cell))
            if (const float distance = glm::distance(place, places_[end]); distance <= within)
                found_.emplace_back(distance, end);
    }

    std::vector<vec2> places_;
    vec2 corner_{0};
    float cell_ = 1;
    ivec2 size_{0};
    std::vector<std::vector<int>> cells_;
    Found found_;
};

// Removes the path that has this end, and returns it oriented to start there.
Polyline take(std::vector<Polyline>& paths, EndGrid& grid, int end) {
    grid.remove_path(end / 2);
    Polyline path = std::exchange(paths[end / 2], {});
    if (end % 2 == 1) std::ranges::reverse(path);
    return path;
}

std::vector<Polyline> joined(std::vector<Polyline> paths, float gap) {
    if (paths.empty()) return {};
    EndGrid grid(paths);
    std::vector<Polyline> chains;
    for (int first = 0; first < std::ssize(paths); ++first) {
        if (paths[first].empty()) continue;
        Polyline& chain = chains.emplace_back(take(paths, grid, 2 * first));
        for (int side = 0; side < 2; ++side) {
            for (EndGrid::Found next; !(next = grid.nearest(chain.back(), 1, gap)).empty();)
                std::ranges::copy(take(paths, grid, next[0].second), std::back_inserter(chain));
            std::ranges::reverse(chain);
        }
    }
    return chains;
}

// Simplifies a polyline, with a tolerance of 0.1 pen widths.
void simplify(Polyline& path) {
    const auto passes = [&](std::size_t from, std::size_t to) {
        const vec2 chord = path[to] - path[from];
        return std::all_of(&path[from], &path[to], [&](vec2 point) {
            const float along = closest_parameter(chord, point - path[from]);
            return glm::distance(point, path[from] + chord * along) < 0.1f;
        });
    };
    Polyline kept{path.front()};
    for (std::size_t from = 0, to = 2; to < path.size(); ++to)
        if (to - from > 64 || !passes(from, to)) kept.push_back(path[from = to - 1]);
    kept.push_back(path.back());
    path = std::move(kept);
}

std::vector<Polyline> nearest_first(std::vector<Polyline> paths, vec2 from) {
    EndGrid grid(paths);
    std::vector<Polyline> ordered;
    while (ordered.size() < paths.size())
        from = ordered.emplace_back(take(paths, grid, grid.nearest(from, 1)[0].second)).back();
    return ordered;
}

// 2-opt (Croes, 1958): reverses a run of paths wherever that shortens the two pen-up moves at its ends.
class TwoOpt {
public:
    TwoOpt(std::vector<Polyline> paths, vec2 home) : paths_(std::move(paths)), home_(home), tour_(2 * paths_.size()) {
        std::iota(tour_.begin(), tour_.end(), 0);
        positions_ = tour_;
        EndGrid grid(paths_);
        for (const int end : tour_) {
            places_.push_back(place_of(paths_, end));
            neighbours_.push_back(grid.nearest(places_.back(), 10));
        }
    }

    // Makes one pass. Returns false once a pass finds few improvements.
    bool improve() {
        std::size_t moves = 0;
        for (int end = 0; end < std::ssize(tour_); ++end) {
            for (const auto& [distance, other] : neighbours_[end]) {
                const auto [early, late] = std::minmax(positions_[end], positions_[other]);
                if (early == late || early % 2 != late % 2) continue;
                // A reversal can make two pen-up ends adjacent, or two pen-down ends.
                moves += early % 2 == 1 ? reverse_if_shorter(early + 1, late) : reverse_if_shorter(early, late - 1);
            }
        }
        return moves > tour_.size() / 2000;
    }

    std::vector<Polyline> take_paths() {
        std::vector<Polyline> ordered;
        for (std::size_t at = 0; at < tour_.size(); at += 2) {
            ordered.push_back(std::move(paths_[tour_[at] / 2]));
            if (tour_[at] % 2 == 1) std::ranges::reverse(ordered.back());
        }
        return ordered;
    }

private:
    bool reverse_if_shorter(int first, int last) {
        constexpr int longest_run = 50'000;  // or a huge plot would take minutes
        const vec2 before = first == 0 ? home_ : places_[tour_[first - 1]];
        const vec2 start = places_[tour_[first]], stop = places_[tour_[last]];
        float gain = glm::distance(before, start) - glm::distance(before, stop);
        if (last + 1 < std::ssize(tour_))
            gain += glm::distance(stop, places_[tour_[last + 1]]) - glm::distance(start, places_[tour_[last + 1]]);
        if (gain < 0.01f || last - first > longest_run) return false;
        std::reverse(tour_.begin() + first, tour_.begin() + last + 1);
        for (int at = first; at <= last; ++at) positions_[tour_[at]] = at;
        return true;
    }

    std::vector<Polyline> paths_;
    vec2 home_;
    std::vector<int> tour_, positions_;  // the ends in the order in which the pen meets them, and its inverse
    std::vector<vec2> places_;
    std::vector<EndGrid::Found> neighbours_;
};

}  // namespace

float length_of(const Polyline& path) {
    float length = 0;
    for (std::size_t i = 1; i < path.size(); ++i) length += glm::distance(path[i - 1], path[i]);
    return length;
}

double travel_of(std::span<const Polyline> paths, vec2 home) {
    double travel = 0;
    for (const Polyline& path : paths) travel += glm::distance(std::exchange(home, path.back()), path.front());
    return travel;
}

std::vector<Polyline> route(std::vector<Polyline> paths, vec2 home, const CancelCheck& cancelled) {
    paths = joined(std::move(paths), 0.01f);  // exact joins first, so that a nearby line cannot take an end
    paths = joined(std::move(paths), widest_gap);
    std::erase_if(paths, [](const Polyline& path) { return length_of(path) < shortest; });
    if (paths.empty()) return {};
    std::ranges::for_each(paths, simplify);
    TwoOpt untangler(nearest_first(std::move(paths), home), home);
    for (int round = 0; round < 12 && untangler.improve(); ++round) stop_if(cancelled);
    return untangler.take_paths();
}

}  // namespace sapwood::plot
