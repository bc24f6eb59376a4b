// Grows an oak for timber. Every second year it lifts the crown, so that the trunk grows free of knots: any branch that
// starts in the lowest two fifths of the tree is cut off, unless it is half as thick as the wood that bears it.
#include <algorithm>
#include <cstdio>
#include <vector>

#include <sapwood/sapwood.hpp>

namespace {

std::vector<sapwood::SegmentId> low_branches(const sapwood::Segments& wood) {
    float height = 0;
    for (std::size_t i = 0; i < wood.size(); ++i)
        if (wood.alive(i)) height = std::max(height, wood.end[i].y);
    std::vector<sapwood::SegmentId> chosen;
    for (std::size_t i = 1; i < wood.size(); ++i) {
        const auto parent = static_cast<std::size_t>(wood.parent[i]);
        const bool leaves_trunk = wood.order[i] > 0 && wood.order[parent] == 0;
        if (wood.alive(i) && leaves_trunk && wood.start(i).y < 0.4f * height &&
            wood.diameter[i] < 0.5f * wood.diameter[parent])
            chosen.push_back(wood.id[i]);
    }
    return chosen;
}

}  // namespace

int main() try {
    sapwood::Simulation oak("oak");
    oak.set("seed", 7);
    while (oak.years() < 50 && oak.grow_years(2)) {
        // A cut ends the spans, so all the branches are chosen first.
        const std::vector<sapwood::SegmentId> branches = low_branches(oak.segments());
        for (const sapwood::SegmentId branch : branches) oak.cut(branch);
        std::printf("year %g: cut %zu\n", oak.years(), branches.size());
    }
    oak.save("timber.toml");  // `sapwood timber.toml` plays its life, with every cut
    oak.save("timber.glb", sapwood::MeshLevel::low);
} catch (const std::exception& error) {
    std::fprintf(stderr, "%s\n", error.what());
    return 1;
}
