#pragma once

#include <emscripten/val.h>

namespace sapwood {

// The page's side of the program: `Host` in src/web/types.d.ts.
inline emscripten::val host() { return emscripten::val::module_property("host"); }

}  // namespace sapwood
