#include "shape/backing.hpp"

namespace sapwood {

Backing::Backing(const Veil& veil)
    : veil_(veil),
      side_(std::max(4, static_cast<int>(8 * veil.cells_a_pixel()))),
      size_(veil.size() / side_),
      blocks_(static_cast<std::size_t>(size_.x) * size_.y) {}

void Backing::note_hidden(const Mark& mark) {
    const vec2 place = veil_.cell_of((mark.a + mark.b) / 2.f) / float(side_);
    if (!(place.x >= 0 && place.y >= 0 && place.x < float(size_.x) && place.y < float(size_.y))) return;
    Block& block = blocks_[static_cast<int>(place.y) * size_.x + static_cast<int>(place.x)];
    if (block.hidden++ == 0) block.colour = mark.colour_a;
}

bool Backing::is_covered(ivec2 first_cell) const {
    float clearest = 0;
    for (int y = 0; y < side_; ++y)
        for (int x = 0; x < side_; ++x) clearest = std::max(clearest, veil_.row(first_cell.y + y)[first_cell.x + x]);
    return clearest < 0.25f;
}

std::vector<Mark> Backing::squares() const {
    constexpr Mark::Mitre upright{0, static_cast<std::int16_t>(Mark::Mitre::unit)};
    constexpr int fewest_hidden = 14;  // where there are fewer, a gap may well be real
    const float side = static_cast<float>(side_) / veil_.cells_a_pixel();
    std::vector<Mark> squares;
    for (int y = 0; y < size_.y; ++y) {
        for (int x = 0; x < size_.x; ++x) {
            const Block& block = blocks_[y * size_.x + x];
            if (block.hidden < fewest_hidden || !is_covered(ivec2(x, y) * side_)) continue;
            const vec2 start = vec2(veil_.left() / veil_.cells_a_pixel(), 0) + vec2(x, y + 0.5f) * side;
            squares.push_back({.a = start,
                               .b = start + vec2(side, 0),
                               .radius_a = side / 2,
                               .radius_b = side / 2,
                               .mitre_a = upright,
                               .mitre_b = upright,
                               .colour_a = block.colour,
                               .colour_b = block.colour,
                               .part = Part::scenery});
        }
    }
    return squares;
}

}  // namespace sapwood
