#pragma once

#include <array>

#include "render/gl/instance_texture.hpp"
#include "render/gl/programs.hpp"
#include "render/gl/target.hpp"
#include "view/level_of_detail.hpp"

namespace sapwood {

enum class Depth { off, test, test_and_write };

// The state that some draw calls share.
struct DrawState {
    const Target* target = nullptr;
    GLuint view_uniforms = 0;  // a buffer of ViewUniforms
    Depth depth = Depth::off;
    bool blend = false;
    bool add = false;  // with `blend`: to what is there, and not over it
    bool cull = false;
    bool mirrored = false;  // the view is that of a reflection, upside down
    bool shadow = false;    // the view is the sun's, and only depth is kept

    bool operator==(const DrawState&) const = default;
};

// A command list of a frame's draw calls. They are recorded first and issued later in slices, so that the window can
// handle input in between.
class DrawList {
public:
    DrawList();

    // Empties the list. add_rows will clip its quads to `visible`, which is in pixels.
    void reset(Area visible);

    // Colour is premultiplied. Depth is cleared too.
    void clear(const Target& target, vec4 colour);

    void clear_depth(const Target& target);

    // Copies the top left part of a target, of this size, into another.
    void copy(const Target& from, const Target& to, ivec2 size);

    // One full-width quad between two pixel rows. The shader receives `value` as draw.w, and the texture `layer` as the
    // sampler of that name.
    void add_rows(const DrawState& draw_state, const Shader& shader, vec2 rows, float value = 0, GLuint layer = 0);

    // The last call has few quads but much work for each pixel, so it counts as many.
    void count_as_slow() {
        if (!calls_.empty()) calls_.back().is_slow = true;
    }

    // `instances` is null if the shader generates them from their indices. It receives `value` as draw.w.
    void add(const DrawState& draw_state, const Shader& shader, const InstanceTexture* instances,
             const InstanceRange& range, float value = 0);

    bool finished() const { return next_ == calls_.size(); }

    // Issues the next calls, for about this many quads. Returns false when none is left.
    bool run(int quads);

private:
    struct Call {
        DrawState draw_state;
        const Program* program = nullptr;  // null to clear or to copy
        GLuint texture = 0;
        vec4 values{0};
        int first = 0, count = 0;
        const Target* source = nullptr;
        GLbitfield cleared = GL_COLOR_BUFFER_BIT | GL_DEPTH_BUFFER_BIT;
        bool is_slow = false;
    };

    struct Mesh {
        gl::VertexArray layout;
        gl::Buffer indices;
    };

    const Program& program_for(const Shader& shader, const DrawState& draw_state);
    void draw(const Call& call) const;

    Programs programs_;
    std::array<Mesh, 3> meshes_;  // by Primitive
    bool in_software_ = gl::is_software();
    Area visible_;
    std::vector<Call> calls_;
    std::size_t next_ = 0;
};

}  // namespace sapwood
