#pragma once

#include <emscripten/val.h>

namespace sapwood {

// The worker's half of an export. It takes a `Job` and returns an `Outcome`, as src/web/types.d.ts has them.
emscripten::val run_sent_export(const emscripten::val& sent);

}  // namespace sapwood
