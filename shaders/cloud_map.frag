// Cumulus, ray-marched through a layer of the sky, under a veil of cirrus. Lengths are in kilometres. The target's x is
// the bearing, and its y the sine of the elevation.
#option STEPS 0

#include "atmosphere.glsl"

uniform sampler3D billows;

in vec2 pixel;

out vec4 fragment;  // premultiplied

const float earth = 6360.0, base = 1.0, thickness = 0.6;

float distance_to(float height, float sine) { return sqrt(earth * earth * sine * sine + 2.0 * earth * height) - earth * sine; }

// A cloud has a flat base, and narrows upward. `rise` runs from 0 to 1 through the layer.
float rough_shape(vec3 place, float rise) {
    float cloudy = cloudiness(place.xz);  // falls steeply outside a cloud, so that no billow floats alone
    return min(min(cloudy, 2.4 * cloudy), 0.9) + 0.15 - 0.95 * rise * rise - 0.35 * rise - 0.5 * smoothstep_between(0.09, 0.0, rise) +
           (textureLod(billows, place * 0.75, 0.0).r - 0.5) * (0.45 + 1.1 * rise);
}

vec4 cirrus(vec3 direction) {
    vec2 place = direction.xz * distance_to(6.0, direction.y), along = vec2(dot(place, vec2(0.8, 0.6)), dot(place, vec2(-0.6, 0.8)));
    float sheet = textureLod(ground_noise, along / vec2(260, 110) + cloud_offset, 0.0).g;
    float fibres = textureLod(ground_noise, (along + vec2(0, 5.0 * sheet)) / vec2(210, 26), 0.0).g;
    float alpha = 0.26 * sqrt(cloud_cover) * smoothstep_between(0.5, 0.85, 0.62 * sheet + 0.42 * fibres) * smoothstep_between(0.02, 0.2, direction.y);
    return vec4(0.55 * cloud_light.rgb + skylight.rgb, 1) * alpha;
}

void main() {
    vec2 share = pixel / picture_size;
    float bearing = sky_window.x + share.x * sky_window.y, sine = share.y * sky_window.z;
    vec3 direction = vec3(vec2(sin(bearing), cos(bearing)) * sqrt(1.0 - sine * sine), sine).xzy;
    float near = distance_to(base, sine), stride = min(distance_to(base + thickness, sine) - near, 9.0) / float(STEPS);
    ivec2 texel = ivec2(gl_FragCoord.xy);
    float jitter = 0.125 + 0.25 * float(2 * ((texel.x ^ texel.y) & 1) + (texel.y & 1));  // sky.frag averages each 2x2 of these
    float cosine = dot(direction, toward_sun.xyz), forward = 0.85 + 2.2 / (1.0 + 14.0 * (1.0 - cosine));
    vec4 sum = vec4(0);
    for (int step = 0; step < STEPS && sum.a < 0.98; ++step) {
        // Clear air is crossed in a loop of its own, since a software renderer runs both sides of a branch.
        vec3 place;
        float rise, shape;
        do {
            float range = near + stride * (float(step) + jitter);
            place = direction * range + vec3(0, range * range / (2.0 * earth), 0);
            rise = (place.y - base) / thickness;
            shape = rough_shape(place, rise);
        } while (shape < -0.08 && (step += shape < -0.9 ? 3 : 1) < STEPS);
        if (step >= STEPS) break;
        float fringe = textureLod(billows, place * 2.6, 0.0).r;
        float density = saturate((1.2 + 16.0 * rise) * (shape + 0.5 * (fringe - 0.7) + 0.28 * (textureLod(billows, place * 8.3, 0.0).r - 0.6)));
        vec3 sunward = toward_sun.xyz * 0.11;
        float shadowed = max(rough_shape(place + sunward, rise + sunward.y / thickness) + 0.03, 0.0) + max(rough_shape(place + 3.0 * sunward, rise + 3.0 * sunward.y / thickness), 0.0);
        // The second term stands for light that has been scattered many times.
        vec3 light = cloud_light.rgb * (0.6 * forward * exp(-8.0 * shadowed) * (0.45 + 1.1 * fringe) + 0.16 * exp(-1.6 * shadowed) * (1.7 - 1.6 * fringe)) + mix(skylight.rgb, skylight.ggg, 0.2) * (0.5 + 0.55 * rise);
        float alpha = (1.0 - exp(-22.0 * density * stride)) * (1.0 - sum.a);
        sum += vec4(light, 1) * alpha;
    }
    sum *= exp(-near / 22.0);  // the air in front of them
    fragment = (sum + cirrus(direction) * (1.0 - sum.a)) * exp(-mist * 110.0 / (sine + 0.05));
}
