// Linked into sanitizer builds only. An unloaded graphics driver's globals look like leaks, and its frames lose the
// names by which they are suppressed.
extern "C" [[gnu::visibility("default")]] int dlclose(void*) { return 0; }
