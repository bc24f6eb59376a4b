#pragma once

#include <functional>

namespace sapwood {

// For a callback that is the last thing in a `try`. WebKit's WebAssembly interpreter takes an indirect call there to be
// outside the block, and misses its exception. This makes the call a direct one.
[[gnu::noinline]] inline void call_within_try(const std::function<void()>& callback) { callback(); }

}  // namespace sapwood
