#include "output/model/bodies.hpp"

#include "base/thread_pool.hpp"

namespace sapwood {

Staging at_rest(const Staging& staging) {
    Staging resting = as_solid(staging);
    resting.wind.strength = 0;
    resting.steps_left = 0;
    resting.fraction = 1;
    return resting;
}

std::vector<Body> bodies_of(const Stand& stand, const Staging& staging, const CancelCheck& cancelled) {
    Staging breezy = staging;
    breezy.wind.strength = 1;  // or the anchors would not know how they sway
    const glsl::Animation animation = animate(staging);
    std::vector<Body> bodies(stand.plants.size());
    parallel_for(bodies.size(), [&](std::size_t i) {
        stop_if(cancelled);
        const Plant& plant = stand.plants[i];
        bodies[i] = body_of(build_plant(plant, breezy, {.for_mesh = true}), plant, staging.kinds[plant.kind].wood,
                            animation, i);
    });
    return bodies;
}

Box bounds_of(std::span<const Body> bodies) {
    Box box;
    for (const Body& body : bodies)
        for (const Limb& limb : body.limbs)
            for (const Knot& knot : limb.knots)
                if (limb.weight > 0) box.add({knot.place - knot.size, knot.place + knot.size});
    if (box.empty()) refuse("no tree has started to grow yet, so there is no model to write");
    return box;
}

}  // namespace sapwood
