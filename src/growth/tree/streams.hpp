#pragma once

// Every random number of growth is uniform(key, stream): a hash of a segment's key and of what the number is for. A
// child's key is derive(parent's key, stream) in the same way. The values below are therefore part of every saved
// scene, and never change. Two purposes that draw from the same key need different values, or their numbers would be
// equal.
namespace sapwood {

// For the key of any segment, in the classic rule and the shoots rule.
enum class ShootStream { next, angle, bearing, lowest_height, outline, stump_sprouts, ring };

// A side shoot can sprout in any step, so its stream is the step. The sign keeps these apart from the named streams.
constexpr int side_shoot_stream(int age) { return -age - 1; }

enum class ReachStream { next = 16, wander, wander_bearing, share, bearing, angle, kink, side_shoot };
enum class SheddingStream { outgrown = 32 };
enum class ShapeStream { next = 48, side, wander, bearing, fan_angle, share, spur, lifetime, kink };
constexpr int idle_wood_stream(int age) { return -age; }

enum class LivingStream { first_bud = 64, kink, kink_bearing, angle, bearing, decay, hang, hangs, potential };

// The living rule numbers each segment's side shoots, so a shoot keeps its key when a change makes it sprout later.
constexpr int numbered_shoot_stream(int number) { return -number; }

enum class TrunkStream { curl_phase };

enum class ForkStream { count, roll, side, survives, angle, wild, length };
constexpr int fork_child_stream(int child) { return -1 - child; }

// For a plant's seed. That is also the key of its first segment, so these values lie far above the segments' streams.
enum class PlantStream {
    kind = 1 << 20,
    scale,
    start,
    place,
    palette_colour = 1 << 21,
    sway_phase = 1 << 22,
    roots = 1 << 23,
    stones,
};

// What a segment bears. Its leaves, sprays or spikes are numbered up from `foliage`.
enum class FoliageStream { foliage = 1000, has_fruit = 2000, fruit };
constexpr int leaf_stream(int number) { return static_cast<int>(FoliageStream::foliage) + number; }

}  // namespace sapwood
