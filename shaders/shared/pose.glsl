// Where a plant's instances are at this moment.

// Position and radius, interpolated between the two keyframes of the growth step.
vec4 at_rest(AnchorTexels anchor) READS_UNIFORMS {
    return mix(uintBitsToFloat(anchor.before), uintBitsToFloat(anchor.after), step_fraction);
}

vec4 in_wind(AnchorTexels anchor) READS_UNIFORMS {
    vec4 ball = at_rest(anchor);
    if (!WIND) return ball;
    vec4 reach = mix(uintBitsToFloat(anchor.sway & 0xffff0000u), uintBitsToFloat(anchor.sway << 16u), step_fraction);
    float phase = float(int(anchor.sway.w & 65535u)) / 65536.0f;
    return ball + vec4(wind_offset(vec3(ball), vec3(reach), phase), 0);
}

struct PosedStroke {
    vec4 a, b;                  // place and radius
    vec4 colour_a, colour_b;    // sRGB, straight alpha
    vec3 tangent_a, tangent_b;  // 0 for a round cap
    int profile;
};

PosedStroke pose_leaf(PosedStroke posed, StrokeTexels stroke) READS_UNIFORMS {
    vec4 variate = unpack_bytes(stroke.traits.x), flight = unpack_bytes(stroke.traits.y);
    float year = kinds[kind_of(stroke)].leaf_year;
    bool is_flower = is_blossom(posed.profile);
    vec3 axis = vec3(posed.b - posed.a);
    float full = length(axis) + 1e-20f, opened = smoothstep01(unfolding(year, variate.x, is_flower, variate.z > 0.5f));
    Leaf leaf;
    leaf.stalk = vec3(posed.a);
    leaf.direction = axis / full;
    if (WIND) leaf.direction = normalize(leaf.direction + flutter(leaf.stalk, flight.w) * kinds[kind_of(stroke)].leaf_flutter + 1e-6f);
    leaf.span = full * opened;
    leaf.opacity = 1.0f;
    if (is_flower) leaf.stalk += leaf.direction * (0.5f * leaf.span);

    float past = time_past_fall(year, variate.x, is_flower);
    if (past > 0.0f && variate.w < 0.06f)
        leaf = falling(leaf, vec3(at_rest(stroke.a)), past, year, is_flower, flight);
    else
        leaf.span *= clamp(remaining(year, variate.x, is_flower), 0.0f, 1.0f);
    float radius = leaf.span * (is_flower ? 0.36f : posed.a.w / full);
    posed.a = vec4(leaf.stalk, radius);
    posed.b = vec4(leaf.stalk + leaf.direction * (leaf.span * (is_flower ? 0.05f : 1.0f)), radius);

    vec3 colour = vec3(posed.colour_a);
    if (leaves_turn > 0.0f && !is_flower) colour = leaf_colour(colour, vec3(kinds[kind_of(stroke)].autumn_colour), year, variate.x, 2.0f * variate.y - 1.0f);
    posed.colour_a = vec4(min(colour, 1.0f), posed.colour_a.w * leaf.opacity);
    posed.colour_b = posed.colour_a;
    posed.tangent_b = vec3(0);
    return posed;
}

// Over the year a fruit swells, ripens from colour_a to colour_b, drops, and lies on the ground until winter.
PosedStroke pose_fruit(PosedStroke posed, StrokeTexels stroke) READS_UNIFORMS {
    vec4 variate = unpack_bytes(stroke.traits.x), flight = unpack_bytes(stroke.traits.y);
    float year = kinds[kind_of(stroke)].fruit_year, late = variate.x;
    float radius = posed.a.w * smoothstep01((year - 0.22f - 0.05f * late) / 0.3f) * smoothstep01((0.97f - year) / 0.06f);
    float fall = clamp((year - 0.6f - 0.24f * sqrt(late)) / 0.012f, 0.0f, 1.0f);
    if (season_is_still > 0.0f) fall = floor(fall + 0.5f);  // or a fixed season would freeze it in mid-air
    vec3 hanging = vec3(posed.a) - vec3(0, 1.6f * radius, 0), resting = vec3(at_rest(stroke.a));
    vec3 landed = vec3(resting.x, 1.5f * radius, resting.z) + vec3(flight.y - 0.5f, 0, flight.z - 0.5f) * (12.0f * radius);
    if (fall >= 1.0f) radius *= fallen_things_lie;
    posed.a = vec4(mix(hanging, landed, fall * fall), radius);
    posed.b = posed.a - vec4(0, 0.02f * radius, 0, 0);
    posed.colour_a = mix(posed.colour_a, posed.colour_b, smoothstep01((year - 0.44f - 0.08f * late) / 0.1f));
    posed.colour_b = posed.colour_a;
    posed.tangent_b = vec3(0);
    return posed;
}

PosedStroke pose_stroke(StrokeTexels stroke) READS_UNIFORMS {
    vec4 light_and_fade = unpack_bytes(stroke.traits.z);
    vec4 fade = vec4(1, 1, 1, mix(light_and_fade.z, light_and_fade.w, step_fraction));
    PosedStroke posed;
    posed.a = in_wind(stroke.a);
    posed.b = in_wind(stroke.b);
    posed.colour_a = unpack_bytes(stroke.surface.x) * fade;
    posed.colour_b = unpack_bytes(stroke.surface.y) * fade;
    posed.tangent_a = ring_tangent(stroke.surface.z, stroke.surface.w);
    posed.tangent_b = ring_tangent(stroke.traits.x, stroke.traits.y);
    posed.profile = profile_of(stroke);
    if (LEAVES && !is_round(posed.profile)) posed = pose_leaf(posed, stroke);
    if (LEAVES && is_fruit(posed.profile)) posed = pose_fruit(posed, stroke);
    return posed;
}

// `opened`, `left` and the colours each have two values, for the spray's earliest leaf and its latest. Each leaf
// interpolates between them by its random number.
struct PosedSpray {
    vec3 hub, axis, side;  // the last two are unit vectors
    float span;
    vec2 opened, left;  // the results of unfolding() and remaining()
    vec3 first_colour, last_colour;
};

PosedSpray pose_spray(SprayTexels spray, bool is_flower) READS_UNIFORMS {
    vec4 stalk = in_wind(spray.stalk), variate = unpack_bytes(spray.side.w), traits = unpack_bytes(spray.outward.w);
    float year = kinds[kind_of(spray)].leaf_year;
    vec3 autumn = vec3(kinds[kind_of(spray)].autumn_colour);
    bool flowers = variate.z > 0.5f;
    PosedSpray posed;
    posed.hub = vec3(stalk);
    posed.axis = vec3(uintBitsToFloat(spray.axis));
    posed.side = vec3(uintBitsToFloat(spray.side));
    if (WIND) posed.axis = normalize(posed.axis + flutter(posed.hub, traits.w) * (0.15f * kinds[kind_of(spray)].leaf_flutter));

    vec2 late = 0.5f * variate.x + vec2(0, 0.5f);
    posed.opened = vec2(unfolding(year, late.x, is_flower, flowers), unfolding(year, late.y, is_flower, flowers));
    posed.left = vec2(remaining(year, late.x, is_flower), remaining(year, late.y, is_flower));
    posed.span = posed.opened.x > 0.0f && posed.left.y > 0.0f && (flowers || !is_flower) ? stalk.w : 0.0f;

    posed.span *= 0.45f + 0.55f * smoothstep01(0.8f * posed.opened.x);  // the young shoot lengthens as its leaves open

    // Sunlit boughs turn first.
    vec3 summer = vec3(unpack_bytes(spray.axis.w)), petals = vec3(kinds[kind_of(spray)].petal_colour);
    float tint = 1.5f * variate.y - 0.75f, shaded = 0.4f - 0.6f * traits.x;
    posed.first_colour = is_flower ? petals : leaf_colour(summer, autumn, year, late.x + shaded - 0.2f, tint + 0.45f);
    posed.last_colour = is_flower ? mix(petals, vec3(1), 0.5f)
                                  : leaf_colour(summer, autumn, year, late.y + shaded + 0.2f, tint - 0.45f);
    return posed;
}
