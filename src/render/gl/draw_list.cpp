#include "render/gl/draw_list.hpp"

namespace sapwood {
namespace {

constexpr int largest_call = 1 << 14;  // quads
static_assert(InstanceTexture::page_size % largest_call == 0);

// Every primitive is a strip of quads.
int quads_in(Primitive primitive) { return layout_of(primitive).corners / 2 - 1; }

void set(GLenum capability, bool on) { (on ? glEnable : glDisable)(capability); }

void bind(const DrawState& draw_state) {
    draw_state.target->bind();
    glBindBufferBase(GL_UNIFORM_BUFFER, view_block, draw_state.view_uniforms);
    set(GL_DEPTH_TEST, draw_state.depth != Depth::off);
    glDepthMask(draw_state.depth == Depth::test_and_write);
    set(GL_BLEND, draw_state.blend);
    glBlendFunc(GL_ONE, draw_state.add ? GL_ONE : GL_ONE_MINUS_SRC_ALPHA);
    set(GL_CULL_FACE, draw_state.cull);
    glFrontFace(draw_state.mirrored ? GL_CW : GL_CCW);
}

}  // namespace

DrawList::DrawList() {
    for (const Primitive primitive : {Primitive::quad, Primitive::coarse_tube, Primitive::fine_tube}) {
        const auto [corners, batch] = layout_of(primitive);
        std::vector<GLushort> indices;
        for (int item = 0; item < batch; ++item)
            for (int quad = 0; quad < quads_in(primitive); ++quad)
                for (const int corner : {0, 1, 2, 2, 1, 3})
                    indices.push_back(static_cast<GLushort>(item * corners + 2 * quad + corner));
        Mesh& mesh = meshes_[static_cast<int>(primitive)];
        mesh = {gl::VertexArray(gl::generate(glGenVertexArrays)), gl::Buffer(gl::generate(glGenBuffers))};
        glBindVertexArray(mesh.layout.get());
        glBindBuffer(GL_ELEMENT_ARRAY_BUFFER, mesh.indices.get());
        glBufferData(GL_ELEMENT_ARRAY_BUFFER, std::span(indices).size_bytes(), indices.data(), GL_STATIC_DRAW);
    }
}

void DrawList::reset(Area visible) {
    visible_ = visible;
    calls_.clear();
    next_ = 0;
}

void DrawList::clear(const Target& target, vec4 colour) {
    calls_.push_back({.draw_state = {.target = &target, .depth = Depth::test_and_write}, .values = colour});
}

void DrawList::clear_depth(const Target& target) {
    calls_.push_back(
        {.draw_state = {.target = &target, .depth = Depth::test_and_write}, .cleared = GL_DEPTH_BUFFER_BIT});
}

void DrawList::copy(const Target& from, const Target& to, ivec2 size) {
    calls_.push_back({.draw_state = {.target = &to}, .values = vec4(size, 0, 0), .source = &from});
}

const Program& DrawList::program_for(const Shader& shader, const DrawState& draw_state) {
    return programs_[shader.with("LINEAR", draw_state.target->options().linear)];
}

void DrawList::add_rows(const DrawState& draw_state, const Shader& shader, vec2 rows, float value, GLuint layer) {
    const bool whole_picture = shader.value_of("WHOLE_PICTURE") != 0;
    const float left = whole_picture ? 0 : visible_.corner.x;
    if (!whole_picture) rows = glm::clamp(rows, visible_.corner.y, visible_.corner.y + visible_.size.y);
    if (rows.x < rows.y)
        calls_.push_back({draw_state, &program_for(shader, draw_state), layer, {left, rows, value}, 0, 1});
}

void DrawList::add(const DrawState& draw_state, const Shader& shader, const InstanceTexture* instances,
                   const InstanceRange& range, float value) {
    const int most = largest_call / static_cast<int>(std::bit_ceil<unsigned>(quads_in(shader.primitive)));
    for (int first = range.first, end = first + range.count; first < end;) {
        const int page = instances ? first / InstanceTexture::page_size : 0,
                  start = first - page * InstanceTexture::page_size;
        const int count = std::min(end - first, most - first % most);  // so that none straddles two pages
        calls_.push_back({draw_state,
                          &program_for(shader, draw_state),
                          instances ? instances->page(page) : 0,
                          {0, range.thinning.kept, range.thinning.gain, value},
                          start,
                          count});
        first += count;
    }
}

// Draws the full batches in one instanced call, and the remainder as one shorter instance.
void DrawList::draw(const Call& call) const {
    const Primitive primitive = call.program->primitive;
    const int batch = layout_of(primitive).batch, left_over = call.count % batch;
    const auto draw_batches = [&](int first, int each, int batches) {
        if (each * batches == 0) return;
        glUniform1i(call.program->first_item, call.first + first);
        glDrawElementsInstanced(GL_TRIANGLES, each * quads_in(primitive) * 6, GL_UNSIGNED_SHORT, nullptr, batches);
    };
    glUniform4fv(call.program->draw, 1, &call.values.x);
    glBindTexture(GL_TEXTURE_2D, call.texture);
    draw_batches(0, batch, call.count / batch);
    draw_batches(call.count - left_over, left_over, 1);
}

bool DrawList::run(int quads) {
    glActiveTexture(GL_TEXTURE0 + instance_unit);
    int unflushed = 0;
    for (const Call* last = nullptr; next_ < calls_.size() && quads > 0; last = &calls_[next_++]) {
        const Call& call = calls_[next_];
        if (!last || last->draw_state != call.draw_state) bind(call.draw_state);
        if (call.source) {
            call.source->copy_to_bound(call.values);
            continue;
        }
        if (!call.program) {
            glClearColor(call.values.r, call.values.g, call.values.b, call.values.a);
            glClear(call.cleared);
            continue;
        }
        if (!last || last->program != call.program) {
            glUseProgram(call.program->name.get());
            glBindVertexArray(meshes_[static_cast<int>(call.program->primitive)].layout.get());
        }
        draw(call);
        const int drawn = call.count * quads_in(call.program->primitive);
        quads -= call.is_slow ? 1 << 15 : drawn;
        if (!in_software_ || (unflushed += drawn) < 2048) continue;
        glFlush();  // lets it rasterise these while it sets up the next
        unflushed = 0;
    }
    return next_ < calls_.size();
}

}  // namespace sapwood
