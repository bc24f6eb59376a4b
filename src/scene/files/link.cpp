#include "scene/files/link.hpp"

#include "base/errors.hpp"
#include "scene/files/base64.hpp"
#include "scene/files/compression.hpp"
#include "scene/files/presets.hpp"
#include "scene/files/scene_file.hpp"
#include "scene/limits.hpp"
#include "scene/parameters/names.hpp"

namespace sapwood {
namespace {

constexpr std::string_view link_prefix = "scene=";

// The punctuation of a sentence may stick to the end of a link, and a browser escapes some of it.
void remove_punctuation(std::string& fragment) {
    constexpr auto marks = std::to_array<std::string_view>(
        {".", ",", ";", ":", "!", "?", ")", "]", "}", ">", "'", "\"", "%22", "%27", "%29", "%3E", "%5D", "%7D"});
    const auto is_last = [&](std::string_view mark) { return fragment.ends_with(mark); };
    for (auto mark = marks.begin(); (mark = std::ranges::find_if(marks, is_last)) != marks.end();)
        fragment.resize(fragment.size() - mark->size());
}

// Mail breaks long lines, and some programs escape the equals sign.
std::string fragment_in(std::string_view link) {
    std::string fragment(link.substr(link.find('#') + 1));
    std::erase_if(fragment, [](char letter) { return letter == ' ' || (letter >= '\t' && letter <= '\r'); });
    if (fragment.starts_with("scene%3D") || fragment.starts_with("scene%3d")) fragment.replace(5, 3, "=");
    remove_punctuation(fragment);
    return fragment;
}

}  // namespace

bool is_link(std::string_view text) {
    text.remove_prefix(std::min(text.find_first_not_of("(<"), text.size()));
    const std::string_view page = text.substr(0, text.find('#'));
    const bool is_address = page.starts_with("http://") || page.starts_with("https://") || page.starts_with("file://");
    const bool is_file_name =
        (page.ends_with(".html") || page.ends_with(".htm")) && page.find_first_of("=\n") == page.npos;
    return page.size() < text.size() && (page.empty() || is_address || is_file_name);
}

std::string fragment_of(const Scene& scene) {
    std::string fragment =
        fmt::format("#{}{}", link_prefix, to_base64(deflated(write_scene(scene, Comments::without))));
    if (fragment.size() > limit::link_bytes) refuse("this scene is too large for a link; save it as a file");
    return fragment;
}

Scene open_link(std::string_view link, Edition edition) {
    const std::string fragment = fragment_in(link);
    if (fragment.size() >= limit::link_bytes) refuse("this link is over the limit of {} kB", limit::link_bytes / 1000);
    if (!fragment.starts_with(link_prefix)) return load_preset(fragment.substr(0, 100), edition);
    const auto packed = from_base64(fragment.substr(link_prefix.size()));
    if (!packed) refuse("the scene in this link is damaged: it has a character that no link has");
    return read_scene(inflated(*packed, "this link"), "the link", {}, edition);
}

std::string name_of_link(std::string_view link) {
    const Preset* preset = find_preset(fragment_in(link).substr(0, 100));
    return preset ? std::string(preset->name) : "shared";
}

}  // namespace sapwood
