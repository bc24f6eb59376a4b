#include "render/gl/headless.hpp"

#ifdef SAPWOOD_HAS_EGL

#include <array>
#include <cstdlib>
#include <cstring>
#include <vector>

#include "render/gl/gl.hpp"

#include <EGL/egl.h>
#include <EGL/eglext.h>

namespace sapwood {
namespace {

class EglContext : public Context {
public:
    EglContext(EGLDisplay display, EGLContext context) : display_(display), context_(context) {}
    ~EglContext() override {
        eglMakeCurrent(display_, EGL_NO_SURFACE, EGL_NO_SURFACE, EGL_NO_CONTEXT);
        eglDestroyContext(display_, context_);
    }

private:
    EGLDisplay display_;
    EGLContext context_;
};

std::unique_ptr<Context> open_context(EGLDisplay display, EGLenum api = EGL_OPENGL_API) {
    if (display == EGL_NO_DISPLAY || !eglInitialize(display, nullptr, nullptr) || !eglBindAPI(api)) return nullptr;
    const std::array<EGLint, 5> version{EGL_CONTEXT_MAJOR_VERSION, 3, EGL_CONTEXT_MINOR_VERSION,
                                        api == EGL_OPENGL_API ? 3 : 0, EGL_NONE};
    EGLContext context = eglCreateContext(display, EGL_NO_CONFIG_KHR, EGL_NO_CONTEXT, version.data());
    if (context == EGL_NO_CONTEXT) return nullptr;
    auto owner = std::make_unique<EglContext>(display, context);
    if (!eglMakeCurrent(display, EGL_NO_SURFACE, EGL_NO_SURFACE, context)) return nullptr;
    gl::load(eglGetProcAddress);
    return owner;
}

bool is_software(EGLDeviceEXT device) {
    const auto query = reinterpret_cast<PFNEGLQUERYDEVICESTRINGEXTPROC>(eglGetProcAddress("eglQueryDeviceStringEXT"));
    const char* extensions = query ? query(device, EGL_EXTENSIONS) : nullptr;
    return extensions && std::strstr(extensions, "EGL_MESA_device_software");
}

// The platform is always named, because the default one would try to reach DISPLAY.
EGLDisplay surfaceless() { return eglGetPlatformDisplay(EGL_PLATFORM_SURFACELESS_MESA, nullptr, nullptr); }
EGLDisplay display_of(EGLDeviceEXT device) { return eglGetPlatformDisplay(EGL_PLATFORM_DEVICE_EXT, device, nullptr); }

std::vector<EGLDeviceEXT> devices() {
    std::vector<EGLDeviceEXT> found(8);
    EGLint count = 0;
    if (const auto query = reinterpret_cast<PFNEGLQUERYDEVICESEXTPROC>(eglGetProcAddress("eglQueryDevicesEXT")))
        query(static_cast<EGLint>(found.size()), found.data(), &count);
    found.resize(count);
    return found;
}

}  // namespace

// Mesa's surfaceless platform falls back on software rendering if the GPU has another vendor's driver. That GPU is then
// found only by enumerating EGL devices.
std::unique_ptr<Context> make_headless_context() {
    std::vector<EGLDeviceEXT> gpus = devices();
    std::erase_if(gpus, is_software);
    if (std::getenv("LIBGL_ALWAYS_SOFTWARE")) gpus.clear();
    if (auto context = open_context(surfaceless()); context && (gpus.empty() || !gl::is_software())) return context;
    for (EGLDeviceEXT gpu : gpus)
        if (auto context = open_context(display_of(gpu)); context && !gl::is_software()) return context;
    if (auto context = open_context(surfaceless())) return context;
    for (EGLDeviceEXT device : devices())
        if (auto context = open_context(display_of(device))) return context;
    return nullptr;
}

std::unique_ptr<Context> make_headless_es_context() { return open_context(surfaceless(), EGL_OPENGL_ES_API); }

}  // namespace sapwood

#else

std::unique_ptr<sapwood::Context> sapwood::make_headless_es_context() { return nullptr; }
std::unique_ptr<sapwood::Context> sapwood::make_headless_context() { return nullptr; }

#endif
