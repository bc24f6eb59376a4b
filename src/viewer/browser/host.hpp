#pragma once

#include <emscripten/val.h>

namespace sapwood {

// The JavaScript object that the page provides: `Host` in src/web/types.d.ts.
inline emscripten::val host() { return emscripten::val::module_property("host"); }

}  // namespace sapwood
