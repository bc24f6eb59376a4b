#pragma once

#include <optional>

#include "base/image.hpp"
#include "render/gl/gl.hpp"

namespace sapwood {

// An off-screen surface of premultiplied pixels. Its first row is the top of the picture.
class Target {
public:
    struct Options {
        ivec2 size{1};
        bool colour = true, depth = false;
        bool linear = false;  // it holds light, in 16-bit floats, and not sRGB in 8 bits

        bool operator==(const Options&) const = default;
    };

    explicit Target(const Options& options);

    const Options& options() const { return options_; }
    ivec2 size() const { return options_.size; }
    GLuint texture() const { return texture_.get(); }
    GLuint depth_texture() const { return depth_.get(); }  // for a shadow sampler
    void bind() const;

    // OpenGL ES need not draw into floats. A linear target then has 8-bit sRGB texels, which hold no light above 1.
    bool clips_light() const { return clips_light_; }

    // Replaces its pixels with those of an image of its size.
    void write(const Image& premultiplied) const;

    // Copies as much as fits into `image`, from `corner` on, but for a margin on every side.
    void read_into(Image& image, ivec2 corner, int margin = 0) const;

    // Copies its top left part, of this size, into the target that is bound.
    void copy_to_bound(ivec2 part) const;

    // Blits the target, scaled to the window's framebuffer and scissored to the visible rectangle.
    void show(ivec2 framebuffer_size, ivec2 visible_corner, ivec2 visible_size) const;

private:
    Options options_;
    gl::Texture texture_, depth_;
    gl::Framebuffer framebuffer_;
    bool clips_light_ = false;
};

// Returns the cached target, after recreating it if its options differ.
inline const Target& fit(std::optional<Target>& target, Target::Options options) {
    return target && target->options() == options ? *target : target.emplace(options);
}

inline bool has_float_targets() { return !Target({.linear = true}).clips_light(); }

// The longest side that a Target can have.
int largest_target();

}  // namespace sapwood
