out vec4 fragment;  // premultiplied

void main() { fragment = vec4(0); }
