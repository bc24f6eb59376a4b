// Wind as the sum of three modes of sway: slow for the trunk, medium for limbs and fast for twigs. Each anchor stores
// its amplitude in each mode.

// A cheap approximation of sin(2 pi turns): a triangle wave, smoothed by a cubic.
PURE vec4 wave(vec4 turns) {
    vec4 x = abs(fract(turns + 0.75f) * 4.0f - 2.0f) - 1.0f;
    return x * (1.5f - 0.5f * x * x);
}

// The two gust waves (xy) and the trunk's sway along and across the wind (zw). All travel across the ground.
vec4 slow_waves(vec3 place) READS_UNIFORMS {
    return wave(slow_cycles - vec4(0.113f, 0.271f, 0.06f, 0.05f) * (gust_delay * (place.x + 0.37f * place.z)));
}

float gust(vec4 slow) READS_UNIFORMS {
    float swell = 0.5f + 0.3f * slow.x + 0.2f * slow.y;
    return mix(0.8f, 0.15f + 1.8f * swell * swell, gustiness);
}

// The displacement of a point. `reach` holds its amplitudes in the three modes.
vec3 wind_offset(vec3 place, vec3 reach, float phase) READS_UNIFORMS {
    vec4 slow = slow_waves(place);
    vec4 quick = wave(quick_cycles + phase * vec4(1, -1, 2, -3));
    float along = dot(reach, vec3(0.7f, 0.6f, 0.5f) + vec3(0.55f, 0.42f, 0.3f) * vec3(slow.z, quick.x, quick.z));
    float across = dot(reach, vec3(0.35f, 0.28f, 0.2f) * vec3(slow.w, quick.y, quick.w));
    float lift = 0.16f * (reach.y * quick.y - reach.z * quick.w);
    vec3 offset = gust(slow) * vec3(wind_vector.x * along + wind_vector.y * across, wind_strength * lift, wind_vector.y * along - wind_vector.x * across);
    // Wood bends rather than stretches, so what is pushed aside also sinks.
    offset.y -= 0.6f * dot(offset, offset) / (abs(place.y) + 8.0f * (reach.x + reach.y + reach.z) + 1e-20f);
    return offset;
}

// What the wind adds to a leaf's direction.
vec3 flutter(vec3 place, float phase) READS_UNIFORMS {
    vec4 quick = wave(vec4(flutter_cycles.x, flutter_cycles.y, flutter_cycles.x + 0.25f, 0) + phase * vec4(7, -11, 7, 0));
    float along = 0.3f + 0.55f * quick.x, across = 0.35f * quick.y;
    return gust(slow_waves(place)) *
           vec3(wind_vector.x * along + wind_vector.y * across, 0.25f * wind_strength * quick.z, wind_vector.y * along - wind_vector.x * across);
}
