// The pattern of fields round the tree, whose own field is centred on (0.5, 0.5).

// From metres to a grid in which each field is a unit square.
PURE vec2 field_place(vec2 metres) {
    vec2 place = vec2(0.87f * metres.x + 0.5f * metres.y, 0.87f * metres.y - 0.5f * metres.x) / vec2(170, 130);
    return place + 0.5f + 0.17f * sin(vec2(1.1f * place.y + 0.37f * place.x, 0.83f * place.x - 0.29f * place.y));
}

// `kind` is a field's random number.
PURE bool is_wooded(float kind) { return kind > 0.83f; }
