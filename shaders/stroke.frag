// Paints the share of each pixel that a mark covers.

in vec2 place;
in vec4 paint;
flat in vec3 extent;

out vec4 fragment;  // premultiplied

void main() {
    float along = clamp(place.x, 0.0, 1.0);
    float beyond = abs(place.x - along) * extent.x;
    float radius = mix(extent.y, extent.z, along);
    float inside = radius + 0.5 - length(vec2(beyond, place.y));

    // A mark thinner or shorter than a pixel cannot fill one: it fades instead of breaking up.
    float most = min(2.0 * radius, 1.0) * clamp(max(radius + 0.5 - beyond, 1.0 - 16.0 * beyond), 0.0, 1.0);
    float alpha = clamp(inside, 0.0, most) * paint.a;
    fragment = vec4(paint.rgb * alpha, alpha);
}
