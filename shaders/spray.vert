// A spray's card: a rhombus, folded a little along its twig. With FALLEN, it is instead one leaf that has left the
// spray, and with LITTER, all those that have landed. first_layer is the kind's first layer in the atlas.
#option FLOWERS
#option FALLEN
#option LITTER
#option SNOW
#option FRONT_ONLY  // see Quality::hidden_sprays
#option COARSE      // the shadow map is read only at the card's corners, and leaves do not glint
#define first_layer draw.w

#include "plant.glsl"
#include "lighting.glsl"
#include "shadowing.glsl"
#include "terrain.glsl"

out vec3 on_atlas;
out vec3 in_shadow_map;      // with COARSE, x is what is found there
flat out vec4 sizes;         // opened and left, as in PosedSpray
flat out vec4 sun_on_card;   // xyz: the sun's cosines with the normal, side and axis; w: translucency
flat out vec4 first_colour;  // linear colour; a: the flutter's phase
flat out vec4 last_colour;   // linear colour; a: the flutter's strength
flat out vec4 sky;           // linear ambient light; a: the alpha test's threshold
flat out vec4 veil;          // linear: the haze, and the sky's sheen; a: the haze's transmittance
flat out vec4 glint;         // xyz: the half vector's cosines with the normal, side and axis; w: the gloss
flat out vec2 snow;          // x: snow cover on the card; y: the sun's cosine on the snow

const float hub = 0.28;  // spray_hub

// Turns the spray into one of its leaves, on its way down or lying on the ground, where it stands for several.
PosedSpray let_one_fall(PosedSpray posed, SprayTexels spray, float leaf_length) {
    vec4 variate = unpack_bytes(spray.side.w), random = hash(spray.axis.x ^ spray.side.x);
    float year = kinds[kind_of(spray)].leaf_year;
    float past = time_past_fall(year, 0.5 * (variate.x + fract(16.0 * random.w)), FLOWERS);
    Leaf leaf = Leaf(posed.hub, posed.axis, at_rest(spray.stalk).w * leaf_length * (FLOWERS ? 0.5 : 1.15 + 0.7 * smoothstep_between(0.8, 1.0, past)), 1.0);
    leaf = falling(leaf, at_rest(spray.stalk).xyz, past, year, FLOWERS, random);
    vec3 level = cross(leaf.direction, vec3(0, 1, 0)) + 1e-6;
    posed.hub = leaf.stalk + vec3(0, 0.3 * leaf.span, 0);
    posed.axis = leaf.direction;
    posed.side = normalize(mix(cross(leaf.direction, posed.side), level, saturate(past)));
    posed.span = past > 0.0 && (!FLOWERS || variate.z > 0.5) ? leaf.span * leaf.opacity : 0.0;
    posed.opened = posed.left = vec2(1);
    return posed;
}

// Lays the card on the ground, near where it grew, and shows on it the leaves that have fallen.
PosedSpray lay_down(PosedSpray posed, SprayTexels spray) {
    vec4 variate = unpack_bytes(spray.side.w), random = hash(spray.axis.y ^ spray.side.y), stalk = at_rest(spray.stalk);
    float year = kinds[kind_of(spray)].leaf_year, drift = 0.45 * stalk.y * random.x * random.x;
    vec2 late = 0.5 * variate.x + vec2(0, 0.5), bearing = sin(2.0 * pi * (random.y + vec2(0, 0.25)));
    posed.hub = vec3(stalk.xz * (0.7 + 0.6 * random.z) + bearing * drift, (0.1 + 0.35 * random.w) * grass_height + 0.02 * stalk.w).xzy;
    posed.axis = normalize(vec3(bearing, 0.3 * random.z - 0.1).xzy);
    posed.side = normalize(vec3(bearing.y, 0.4 * random.w - 0.2, -bearing.x));
    posed.span = (!FLOWERS || variate.z > 0.5) && fract(16.0 * random.x) < litter_share && !is_cut_away(posed.hub.xz) ? stalk.w : 0.0;
    posed.left = vec2(time_past_fall(year + 0.03, late.x, FLOWERS), time_past_fall(year + 0.03, late.y, FLOWERS));
    posed.opened = ((FLOWERS ? 0.36 : 1.0) - year) / 0.04 - vec2(1, 0);  // it rots, or goes under the snow
    return posed;
}

void main() {
    SprayTexels spray = this_spray();
    PosedSpray posed = pose_spray(spray, FLOWERS);
    int kind = kind_of(spray);
    vec4 traits = unpack_bytes(spray.outward.w);
    uint variant = spray.side.w >> 24;
    if (FALLEN) posed = let_one_fall(posed, spray, kinds[kind].leaf_length);
    if (LITTER) posed = lay_down(posed, spray);
    bool off_the_table = table_height > 0.0 && any(greaterThan(abs(posed.hub.xz), table_half_size));
    if (off_the_table && (LITTER || (FALLEN && posed.hub.y < posed.span))) posed.hub.y -= table_height;

    int corner = corner_index();
    vec2 uv = FALLEN ? vec2(corner & 1, corner >> 1)
                     : vec2(corner == 0 ? 0.0 : corner == 3 ? 1.0 : 0.5, corner == 1 ? 0.0 : corner == 2 ? 1.0 : 0.5);
    float span = posed.span * sqrt(thinned_area(traits.y)), aside = (uv.x - 0.5) * (FALLEN ? 1.0 : kinds[kind].card_width);
    vec3 normal = cross(posed.side, posed.axis), to_eye = normalize(eye.xyz - posed.hub * eye.w);
    vec3 outward = LITTER ? vec3(0, 0.7, 0) : uintBitsToFloat(spray.outward.xyz);
    // Culls the cards that sky visibility and the bent normal suggest are hidden from the eye.
    float hidden = smoothstep_between(0.3, 0.0, traits.x + 0.8 * dot(outward, to_eye));
    if (FRONT_ONLY) span *= saturate(1.0 + 7.0 * (mix(1.0, hidden_sprays, hidden) - traits.w));
    vec3 place = posed.hub + span * (posed.axis * (uv.y - hub) + posed.side * aside - normal * (FALLEN || LITTER ? 0.0 : 0.45 * abs(aside)));
    gl_Position = world_to_clip * vec4(place, 1);
    float layer = FALLEN ? (FLOWERS ? 4.0 : 3.0) : FLOWERS ? 2.0 : float(variant & 1u);
    on_atlas = vec3((variant & 2u) != 0u ? 1.0 - uv.x : uv.x, uv.y, first_layer + layer);
    sizes = vec4(posed.opened, posed.left);

    // Two-sided lighting: the normal is flipped toward the eye. It is then blended with the bent normal, so that boughs
    // are shaded as volumes.
    normal *= sign(dot(normal, to_eye));
    float open = FALLEN || LITTER ? 0.8 : sky_seen(traits.x, kind), against = saturate(-dot(to_eye, toward_sun.xyz));
    float sun_side = dot(normal, toward_sun.xyz);
    in_shadow_map = shadow_place(place + toward_sun.xyz * (0.1 * span), normal * clamp(4.0 * sun_side, -1.0, 1.0));
    if (COARSE) in_shadow_map = vec3(sun_at(in_shadow_map), 0, 0);
    sun_on_card = vec4(0.55 * sun_side + 0.6 * dot(outward, toward_sun.xyz), dot(posed.side, toward_sun.xyz),
                       dot(posed.axis, toward_sun.xyz), (kinds[kind].leaf_flutter < 0.1 ? 0.3 : 0.6) * (1.0 + 1.6 * against * against));
    // Twigs and leaves that are too fine for the shadow map dim the hollows further, but not in a painted scene.
    float hollow = FLOWERS || FALLEN || LITTER ? 1.0 : mix(1.0, 0.68 + 0.46 * smoothstep_between(0.0, 0.6, open), haze_light.a);
    first_colour = vec4(hollow * to_linear(posed.first_colour), flutter_cycles.x + traits.w);
    last_colour = vec4(hollow * to_linear(posed.last_colour), min(wind_strength, 1.5) * kinds[kind].leaf_flutter);
    // A card that is nearly edge on would streak, and one close to the eye would fill the picture. Both are eroded by
    // raising the alpha test's threshold.
    float seen = smoothstep_between(0.0, 0.16, abs(dot(normal, to_eye))) * smoothstep_between(1.0, 2.5, (world_to_clip * vec4(posed.hub, 1)).w / near_depth);
    sky = vec4(ambient(normalize(0.5 * normal + outward + vec3(0, 0.3, 0)), open), SHADOW_PASS == 1 || FALLEN || LITTER ? 0.5 : 1.01 - 0.51 * seen);
    // Seen from beneath, a leaf passes on the light of the sky and of the sunlit leaves above it.
    sky.rgb += (0.5 * skylight.rgb + 0.07 * sunlight.rgb) * vec3(1.2, 1.1, 0.4) * (saturate(-0.1 - 1.2 * to_eye.y) * (0.4 + open) * (FLOWERS ? 0.0 : 1.0));
    if (FLOWERS) sky.rgb = 0.75 * sky.rgb + sunlight.rgb * vec3(0.17, 0.12, 0.125);  // pale petals pass light on
    // Snow lies on the tops of boughs, and not on hanging cards. It is lit by the bent normal alone, so that
    // neighbouring cards merge into one mass.
    snow = vec2(snow_cover * smoothstep_between(-0.25, 0.2, normal.y + outward.y) * smoothstep_between(-0.8, -0.55, posed.axis.y) * smoothstep_between(0.03, 0.12, traits.x),
                saturate(0.25 + dot(normalize(outward + vec3(0, 0.25, 0)), toward_sun.xyz)));
    // Snowy cards move toward the eye, so that bare ones do not cover them.
    if (SNOW) gl_Position = world_to_clip * vec4(place + (0.5 * to_eye + vec3(0, 0.1, 0)) * (span * snow.x), 1);

    // A leaf's upper side is waxy, and mirrors the sky at a slant. Its underside is matt and paler.
    float underside = FLOWERS ? 0.0 : smoothstep_between(0.1, -0.4, dot(normal, outward + vec3(0, 0.7, 0)));
    float slant = 1.0 - abs(dot(normal, to_eye)), gloss = FLOWERS ? 0.0 : 1.0 - 0.8 * underside;
    vec3 between = normalize(to_eye + toward_sun.xyz + 1e-6);
    glint = vec4(dot(between, normal), dot(between, posed.side), dot(between, posed.axis), gloss * (0.11 + 0.05 * haze_light.a + 0.25 * against * against));
    vec4 haze = haze_on(posed.hub);
    veil = vec4(haze.rgb + skylight.rgb * (haze.a * gloss * open * (0.015 + 0.08 * slant * slant) * saturate(0.5 + normal.y + outward.y)), haze.a);
    first_colour.rgb = haze.a * mix(first_colour.rgb, 0.8 * first_colour.rgb + 0.3 * first_colour.g, 0.5 * underside);
    last_colour.rgb = haze.a * mix(last_colour.rgb, 0.8 * last_colour.rgb + 0.3 * last_colour.g, 0.5 * underside);
}
