// Fruit, as round strokes. pose_fruit in shaders/shared/pose.glsl ripens and drops them with the season.
#include "base/noise.hpp"
#include "plant/builder.hpp"

namespace sapwood {
namespace {

// What each byte of a fruit's random key decides.
enum class FruitBytes { size, lateness, hue, drift_x, drift_z };

}  // namespace

void add_fruit(PlantBuilder& builder) {
    const Foliage& foliage = builder.appearance.foliage;
    const Tree& tree = builder.tree;
    const auto bearing_at = [&](int age) { return smoothstep(0.3f, 0.6f, builder.plant.adulthood(age)); };
    const vec2 bearing(bearing_at(tree.age - 1), bearing_at(tree.age));  // a sapling has none
    for (const Joint& joint : builder.skeleton.joints) {
        const int i = joint.segment;
        if (uniform(tree.key[i], FoliageStream::has_fruit) >= foliage.fruit || builder.full()) continue;
        const Key random = derive(tree.key[i], FoliageStream::fruit);
        const vec2 radius =
            builder.leafiness(i) * bearing *
            (foliage.fruit_size * builder.leaf_unit(i) * (0.43f + 0.14f * byte_of(random, FruitBytes::size)));
        if (radius == vec2(0)) continue;
        Stroke& fruit = builder.add_stroke(joint, Profile::fruit);
        fruit.a = builder.skeleton.anchor(joint, 1);
        for (int k = 0; k < 2; ++k) fruit.a.ball[k].w = radius[k];
        fruit.b = fruit.a;
        const vec3 place = fruit.a.ball[1], green(0.62f, 0.74f, 0.3f);
        const vec3 ripe = glm::mix(rgb(foliage.ripe), green,
                                   0.3f * byte_of(random, FruitBytes::hue) * byte_of(random, FruitBytes::hue));
        fruit.colour_a = pack(builder.foliage_colour(green, place, 1));
        fruit.colour_b = pack(builder.foliage_colour(ripe, place, 1));
        fruit.light_a = fruit.light_b = to_byte(builder.exposure(place).y);
        fruit.ring_b = std::bit_cast<Ring>(LeafRandoms{.lateness = to_byte(byte_of(random, FruitBytes::lateness)),
                                                       .drift_x = to_byte(byte_of(random, FruitBytes::drift_x)),
                                                       .drift_z = to_byte(byte_of(random, FruitBytes::drift_z))});
    }
}

}  // namespace sapwood
