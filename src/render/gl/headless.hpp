#pragma once

#include <memory>

namespace sapwood {

// An OpenGL 3.3 context, current on the thread that made it for as long as it lives.
class Context {
public:
    Context() = default;
    Context(const Context&) = delete;
    Context& operator=(const Context&) = delete;
    virtual ~Context() = default;
};

// A context that needs no display, on a GPU if there is one. Null where EGL cannot give one.
std::unique_ptr<Context> make_headless_context();

// The same for OpenGL ES 3.0, which is what a browser offers. A desktop context must have been made first, to load GL.
std::unique_ptr<Context> make_headless_es_context();

}  // namespace sapwood
