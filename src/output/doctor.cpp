#include "output/doctor.hpp"

#include <chrono>

#include "base/perceptual.hpp"
#include "embedded/reference_files.hpp"
#include "media/pictures/image_file.hpp"
#include "output/formats.hpp"
#include "platform/system.hpp"
#include "render/renderer.hpp"
#include "scene/files/presets.hpp"

namespace sapwood {
namespace {

// The blur is in pixels, and the tolerance a colour difference ΔE. Drivers differ in how they filter and cover leaves.
constexpr float checkup_blur = 2, checkup_tolerance = 8;

std::string gl_text(GLenum name) {
    const GLubyte* text = glGetString(name);
    return text ? reinterpret_cast<const char*>(text) : "unknown";
}

GLint gl_limit(GLenum name) {
    GLint limit = 0;
    glGetIntegerv(name, &limit);
    return limit;
}

std::string line(std::string_view name, std::string_view text) {
    return fmt::format("{:<11} {}\n", std::string(name) + ":", text);
}

std::string describe_driver() {
    return line("renderer", gl::renderer_name()) + line("vendor", gl_text(GL_VENDOR)) +
           line("OpenGL", gl_text(GL_VERSION)) + line("GLSL", gl_text(GL_SHADING_LANGUAGE_VERSION)) +
           line("limits",
                fmt::format("{} pixels a side, {} texture units, {} varyings, {} bytes of uniforms", largest_target(),
                            gl_limit(GL_MAX_COMBINED_TEXTURE_IMAGE_UNITS),
                            gl_limit(GL_MAX_VERTEX_OUTPUT_COMPONENTS) / 4, gl_limit(GL_MAX_UNIFORM_BLOCK_SIZE))) +
           line("light", has_float_targets() ? "16-bit floats" : "8 bits, since the driver cannot draw into floats");
}

// Only video needs it, so its absence is no fault.
std::string describe_ffmpeg(const Host& host) {
    if (!system::find_program("ffmpeg")) return "not found, so there is no MP4, WebM or ProRes";
    const auto encoder = find_mp4_encoder(fs::temp_directory_path(), host.cancelled);
    return encoder ? "encodes MP4 with " + *encoder : "found, but it cannot encode an MP4";
}

// The first picture at a size also makes its targets and its backdrop, so the last is what is timed.
double milliseconds_a_frame(Scene scene, Shot shot, FrameBuilder& builder, Renderer& renderer, const Host& host) {
    scene.settings.picture_size = {1280, 720};
    std::chrono::duration<double, std::milli> taken{};
    for (int frame = 0; frame < 3; ++frame, shot.clock += 0.04) {
        stop_if(host.cancelled);
        const auto start = std::chrono::steady_clock::now();
        renderer.capture(builder.shoot(scene, shot));
        taken = std::chrono::steady_clock::now() - start;
    }
    return taken.count();
}

Diagnosis check_style(const StyleTraits& style, FrameBuilder& builder, Renderer& renderer, const Host& host) {
    const Bitmap reference = decode_image(reference_files().at(std::string(style.name) + ".png"), 1000);
    Scene scene = load_preset(default_preset);
    scene.settings.look.style = static_cast<Style>(&style - styles().data());
    scene.settings.picture_size = reference.size;
    const Shot shot = builder.final_shot(scene, host.cancelled);
    try {
        const float difference = visible_difference(renderer.capture(builder.shoot(scene, shot)),
                                                    {reference.size, reference.pixels}, checkup_blur);
        const bool is_right = difference < checkup_tolerance;
        return {
            fmt::format("{}, off by {:.1f} of {} allowed; {:.0f} ms a frame at 1280x720", is_right ? "right" : "WRONG",
                        difference, checkup_tolerance, milliseconds_a_frame(scene, shot, builder, renderer, host)),
            is_right};
    } catch (const Cancelled&) {
        throw;
    } catch (const std::runtime_error& error) {
        return {fmt::format("FAILED: {}", error.what()), false};
    }
}

}  // namespace

Diagnosis diagnose(const Host& host) {
    Diagnosis diagnosis{line("Sapwood", SAPWOOD_VERSION)};
    if (!system::in_browser) diagnosis.report += line("ffmpeg", describe_ffmpeg(host));
    std::unique_ptr<Context> context;
    try {
        context = host.make_context();
    } catch (const std::runtime_error& error) {
        return {diagnosis.report + line("OpenGL", fmt::format("FAILED: {}", error.what())), false};
    }
    diagnosis.report += describe_driver();
    FrameBuilder builder;
    Renderer renderer;
    for (const StyleTraits& style : styles()) {
        const Diagnosis checked = check_style(style, builder, renderer, host);
        diagnosis.report += line(style.name, checked.report);
        diagnosis.is_well &= checked.is_well;
    }
    return diagnosis;
}

}  // namespace sapwood
