uniform sampler2D wash;  // straight alpha

noperspective in vec2 place;

out vec4 fragment;  // premultiplied

void main() {
    vec4 colour = texture(wash, place);
    fragment = vec4(colour.rgb * colour.a, colour.a);
}
