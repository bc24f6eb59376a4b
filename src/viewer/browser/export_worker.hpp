#pragma once

#include <emscripten/val.h>

namespace sapwood {

// Runs an export inside the web worker. It takes a `Job` and returns an `Outcome`, as declared in src/web/types.d.ts.
emscripten::val run_sent_export(const emscripten::val& sent);

}  // namespace sapwood
