#pragma once

#include <emscripten/val.h>

#include "viewer/workers/exporter.hpp"

namespace sapwood {

// Runs an export inside the web worker. It takes a `Job` and returns an `Outcome`, as declared in src/web/types.d.ts.
emscripten::val run_sent_export(const emscripten::val& sent);

// Its parts.
Job received_job(const emscripten::val& sent);
std::unique_ptr<Context> make_worker_context();
emscripten::val to_send(const Exporter::Outcome& outcome);

}  // namespace sapwood
