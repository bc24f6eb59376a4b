#include "output/film/gif/lzw.hpp"

#include <bit>
#include <vector>

#include "base/thread_pool.hpp"
#include "output/film/gif/quantiser.hpp"

namespace sapwood {
namespace {

constexpr int reset_code = 256, end_code = 257, first_string = 258, table_size = 4096;

// The LZW dictionary, as a trie: each string is its parent plus one pixel.
class Table {
public:
    explicit Table(std::span<const Colour> palette) : palette_(palette) { reset(); }

    int size() const { return size_; }

    void reset() {
        size_ = first_string;
        std::fill_n(nodes_.begin(), first_string, Node());
    }

    void add(int parent, std::uint8_t index) {
        Node& above = nodes_[parent];
        std::uint16_t& list = index == clear_index ? above.clear_child : above.first_child;
        nodes_[size_] = {
            .colour = palette_[index], .parent = static_cast<std::uint16_t>(parent), .sibling = list, .index = index};
        list = static_cast<std::uint16_t>(size_++);
    }

    struct Match {
        int code, length, error;
    };

    // Depth-first search for the longest string whose pixels are all within tolerance; ties go to the least total
    // error. The first pixel's index is fixed.
    Match longest(std::span<const TolerantPixel> pixels) {
        Match best{pixels[0].index, 1, 0};
        std::size_t waiting = 0;
        for (Match match = best;;) {
            if (match.length > best.length || (match.length == best.length && match.error < best.error)) best = match;
            if (match.length < std::ssize(pixels)) {
                const TolerantPixel& next = pixels[match.length];
                const Node& node = nodes_[match.code];
                for (int child = node.first_child; child != 0; child = nodes_[child].sibling) {
                    const int error = colour_error(nodes_[child].colour, next.wanted);
                    stack_[waiting] = {child, match.length + 1, match.error + error};
                    waiting +=
                        (error < next.error) | (nodes_[child].index == next.index);  // a branch would be mispredicted
                }
                if (next.clear && node.clear_child != 0)
                    stack_[waiting++] = {node.clear_child, match.length + 1, match.error};
            }
            if (waiting == 0) return best;
            match = stack_[--waiting];
        }
    }

    void write_indices(Match match, std::span<TolerantPixel> pixels) const {
        for (int code = match.code, at = match.length - 1; at > 0; code = nodes_[code].parent)
            pixels[at--].index = nodes_[code].index;
    }

private:
    struct Node {
        Colour colour;
        std::uint16_t parent = 0, sibling = 0, first_child = 0, clear_child = 0;  // 0 for none
        std::uint8_t index = 0;
    };

    std::span<const Colour> palette_;
    std::vector<Node> nodes_ = std::vector<Node>(table_size);
    std::vector<Match> stack_ = std::vector<Match>(table_size);  // the search visits each node at most once
    int size_ = 0;
};

class Bits {
public:
    // Writes a code with just enough bits for the largest code in a dictionary of `table` entries.
    void add_code(int code, int table) {
        add(code, static_cast<int>(std::bit_width(static_cast<unsigned>(table - 1))));
    }

    void add(const Bits& more) {
        for (const unsigned char byte : more.bytes_) add(byte, 8);
        add(more.held_, more.count_);
    }

    std::string finish() {
        add(0, 7);
        return std::move(bytes_);
    }

private:
    void add(std::uint32_t bits, int count) {
        held_ |= bits << count_;
        for (count_ += count; count_ >= 8; count_ -= 8, held_ >>= 8) bytes_ += static_cast<char>(held_ & 255);
    }

    std::string bytes_;
    std::uint32_t held_ = 0;
    int count_ = 0;
};

// Starts with an empty dictionary, and ends with `last_code`: the reset code or the end code.
Bits compress_part(std::span<TolerantPixel> pixels, std::span<const Colour> palette, int last_code) {
    Table table(palette);
    Bits bits;
    for (int previous = -1; !pixels.empty();) {
        if (pixels[0].clear) pixels[0].index = clear_index;
        if (previous >= 0 && table.size() < table_size) {
            table.add(previous, pixels[0].index);
        } else if (previous >= 0) {
            bits.add_code(reset_code, table.size());
            table.reset();
        }
        const Table::Match match = table.longest(pixels);
        table.write_indices(match, pixels);
        bits.add_code(previous = match.code, table.size());
        pixels = pixels.subspan(match.length);
    }
    bits.add_code(last_code, std::min(table.size() + 1, table_size));  // the decoder has added one more entry
    return bits;
}

}  // namespace

// The dictionary is reset many times in a frame anyway, so compressing parts in parallel costs little in size.
std::string compress_lossy(std::span<TolerantPixel> pixels, std::span<const Colour> palette) {
    std::vector<Bits> parts(1 + pixels.size() / 120'000);
    parallel_for(parts.size(), [&](std::size_t part) {
        const std::size_t first = pixels.size() * part / parts.size(), end = pixels.size() * (part + 1) / parts.size();
        parts[part] =
            compress_part(pixels.subspan(first, end - first), palette, end == pixels.size() ? end_code : reset_code);
    });
    Bits all;
    all.add_code(reset_code, first_string);
    for (const Bits& part : parts) all.add(part);
    return all.finish();
}

}  // namespace sapwood
