// The card that shows what would be cut out of a picture, and asks what to use it for.
#include <utility>

#include "viewer/actions.hpp"
#include "viewer/panels/panels.hpp"
#include "viewer/shape_actions.hpp"
#include "viewer/ui/probe.hpp"
#include "viewer/ui/widgets.hpp"

namespace sapwood {
namespace {

// Centred on a square chequerboard, so that what has been removed can be told from what is white.
Bitmap on_chequers(const Bitmap& cut_out) {
    constexpr int side = 240, chequer = 12;
    const vec2 span =
        vec2(cut_out.size) * (0.92f * side / static_cast<float>(std::max({cut_out.size.x, cut_out.size.y, 1})));
    Bitmap board{ivec2(side)};
    for_each_pixel(board.size, [&](ivec2 at) {
        const vec3 behind((at.x / chequer + at.y / chequer) % 2 == 0 ? 0.92f : 0.8f);
        const vec4 pixel = sample(cut_out, (vec2(at) - side / 2.f) / glm::max(span, 1.f) + 0.5f);
        board[at] = pack(glm::mix(behind, vec3(pixel), pixel.a));
    });
    return board;
}

std::string_view caption_of(std::string_view key) {
    return key == "crown.image" ? "Crown" : key == "wood.image" ? "Bark" : "Leaves";
}

}  // namespace

void draw_offered_picture(App& app) {
    using theme::scaled;
    OfferedPicture& offer = app.shape_tools.offered;
    probe::note("dropped", offer.path.filename().string());
    if (offer.path.empty()) return;
    const vec2 window = to_glm(ImGui::GetIO().DisplaySize);
    const auto count = static_cast<float>(offer.uses.size());
    const float gap = scaled(8),
                side = std::floor(std::min(
                    {scaled(count > 1 ? 150 : 240), (window.x - scaled(56)) / count - gap, window.y - scaled(170)}));
    const float width = count * (side + gap) - gap;
    const Area view = layout_of(app).view;
    ui::begin_card("dropped image", theme::touch() || width + scaled(40) > view.size.x ? window / 2.f : view.centre(),
                   {0.5f, 0.5f});
    ui::text(ui::fitted(offer.path.filename().string(), width), theme::text, theme::bold());
    ui::text(count > 1 ? "What is this picture for?" : "Click the cut-out to use it.", theme::dim);
    for (const OfferedPicture::Use& use : offer.uses) {
        if (&use != offer.uses.data()) ImGui::SameLine(0, gap);
        const Address address = actions::address_for(app, use.key);
        const GLuint texture =
            app.thumbnails
                .of_bitmap(fmt::format("{} {}", offer.number, use.key), [&] { return on_chequers(use.cut_out); })
                .texture;
        const bool pressed = ui::tile(fmt::format("use as {}", use.key), vec2(side), {texture, caption_of(use.key)});
        ui::tooltip(use.fault.empty() ? address.parameter->help : use.fault);
        if (pressed)
            actions::attempt(app, [&] { actions::give(app, address, std::exchange(offer.path, {}).string()); });
    }
    if (ui::button("use as nothing", "Cancel", "", width)) offer.path.clear();
    ImGui::End();
}

}  // namespace sapwood
