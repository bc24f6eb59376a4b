// For solid things in the shadow map.

void main() {}
