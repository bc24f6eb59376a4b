#pragma once

#include <bit>
#include <cmath>
#include <cstdint>
#include <numbers>

// Maths libraries disagree in the last bit, and growth amplifies one bit into another tree. These series use only
// the operations that IEEE 754 fixes exactly, and are good to a float's precision.
namespace sapwood::portable {

inline constexpr double pi = std::numbers::pi;

inline std::int64_t nearest(double x) { return static_cast<std::int64_t>(x + std::copysign(0.5, x)); }

struct SinCos {
    float sin, cos;
};

inline SinCos sin_cos(double radians) {
    const std::int64_t half_turns = nearest(radians * (1 / pi));
    const double x = radians - static_cast<double>(half_turns) * pi, q = x * x, q2 = q * q, q4 = q2 * q2;
    const double sign = static_cast<double>(1 - 2 * (half_turns & 1));
    const double sin = (1 - q * (1. / 6)) + q2 * (1. / 120 - q * (1. / 5040)) +
                       q4 * (1. / 362880 - q * (1. / 39916800) + q2 * (1. / 6227020800));
    const double cos = (1 - q * (1. / 2)) + q2 * (1. / 24 - q * (1. / 720)) +
                       q4 * (1. / 40320 - q * (1. / 3628800) + q2 * (1. / 479001600));
    return {static_cast<float>(sign * x * sin), static_cast<float>(sign * cos)};
}

inline SinCos sin_cos_degrees(double degrees) { return sin_cos(degrees * (pi / 180)); }

// atan2(sin, cos) for sin >= 0, so the result is in [0, pi].
inline float angle(double sin, double cos) {
    const double run = std::abs(cos);
    if (sin + run == 0) return 0;
    // Measured from 45 degrees and then halved, the angle is small enough for a short series, with no branch.
    const double rise = sin - run, base = sin + run;
    const double x = rise / (base + std::sqrt(base * base + rise * rise)), q = x * x, q2 = q * q;
    const double series = (1 - q * (1. / 3)) + q2 * (1. / 5 - q * (1. / 7)) +
                          q2 * q2 * (1. / 9 - q * (1. / 11) + q2 * (1. / 13 - q * (1. / 15)));
    return static_cast<float>(pi / 2 - std::copysign(pi / 4 - 2 * x * series, cos));
}

inline float exp(double power) {
    const double clamped = power < -80 ? -80 : power > 80 ? 80 : power;
    const double exact = clamped * std::numbers::log2e;
    const auto twos = static_cast<int>(exact + std::copysign(0.5, exact));  // 64 bits would not vectorise
    const double x = clamped - static_cast<double>(twos) * std::numbers::ln2, q = x * x;
    const double series =
        (1 + x) + q * (1. / 2 + x * (1. / 6)) + q * q * (1. / 24 + x * (1. / 120) + q * (1. / 720 + x * (1. / 5040)));
    return static_cast<float>(series * std::bit_cast<float>((twos + 127) << 23));
}

// For x > 0.
inline double log(double x) {
    const std::int64_t twos = (std::bit_cast<std::int64_t>(x * std::numbers::sqrt2) >> 52) - 1023;
    const double near_one = x * std::bit_cast<double>((1023 - twos) << 52);
    const double z = (near_one - 1) / (near_one + 1), q = z * z;
    return static_cast<double>(twos) * std::numbers::ln2 +
           2 * z * (1 + q * (1. / 3 + q * (1. / 5 + q * (1. / 7 + q * (1. / 9)))));
}

inline float pow(double base, double power) { return base > 0 ? exp(power * log(base)) : power == 0 ? 1.f : 0.f; }

// base^power for base > 0, good to one part in a thousand. It uses only floats, so a loop of these is vectorised.
inline float rough_pow(float base, float power) {
    const auto bits = std::bit_cast<std::int32_t>(base);
    const float m = std::bit_cast<float>((bits & 0x7fffff) | 0x3f800000) - 1;  // the mantissa, less 1
    const float log2 =
        static_cast<float>((bits >> 23) - 127) + m * (1.43864f + m * (-0.67774f + m * (0.32188f - m * 0.08278f)));
    const float biased = power * log2 + 127;
    const auto whole = static_cast<std::int32_t>(biased);
    const float x = biased - static_cast<float>(whole);
    return std::bit_cast<float>(whole << 23) * (1 + x * (0.69543f + x * (0.22694f + x * 0.07763f)));
}

}  // namespace sapwood::portable
