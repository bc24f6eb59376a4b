#include "scene/parameters/names.hpp"

#include <algorithm>
#include <numeric>
#include <utility>
#include <vector>

namespace sapwood {
namespace {

constexpr std::size_t longest_shown = 200;

int edit_distance(std::string_view a, std::string_view b) {
    std::vector<int> row(b.size() + 1);
    std::iota(row.begin(), row.end(), 0);
    for (const char letter : a) {
        int diagonal = row[0]++;
        for (std::size_t j = 1; j <= b.size(); ++j)
            diagonal = std::exchange(row[j], std::min({row[j] + 1, row[j - 1] + 1, diagonal + (letter != b[j - 1])}));
    }
    return row.back();
}

std::string_view last_part(std::string_view key) { return key.substr(key.rfind('.') + 1); }

}  // namespace

std::string_view trimmed(std::string_view text) {
    constexpr std::string_view blank = " \t\r\n";
    text.remove_prefix(std::min(text.find_first_not_of(blank), text.size()));
    return text.substr(0, text.find_last_not_of(blank) + 1);
}

std::string canonical(std::string_view name) {
    std::string result(trimmed(name));
    for (char& letter : result) {
        if (letter >= 'A' && letter <= 'Z') letter += 'a' - 'A';
        if (letter == '-' || letter == ' ') letter = '_';
    }
    return result;
}

std::string canonical_key(std::string_view key) {
    std::string result = canonical(key);
    for (std::size_t at = 0; (at = result.find("color", at)) != result.npos;) result.insert(at += 4, "u");
    return result;
}

std::string_view nearest(std::string_view name, std::span<const std::string_view> candidates) {
    const std::string typed = canonical(name.substr(0, longest_shown));
    // The right name in the wrong section ranks just ahead of a one-letter typo.
    return std::ranges::min(candidates, {}, [&](std::string_view candidate) {
        const std::string known = canonical(candidate);
        return std::min(2 * edit_distance(typed, known), 2 * edit_distance(last_part(typed), last_part(known)) + 1);
    });
}

std::string in_quotes(std::string_view text) {
    std::string shown(text.substr(0, longest_shown));
    std::ranges::replace_if(
        shown, [](unsigned char letter) { return letter < ' ' || letter == 127; }, '?');
    return "'" + shown + (text.size() > longest_shown ? "...'" : "'");
}

}  // namespace sapwood
