#include "viewer/ui/probe.hpp"

#include <cstdlib>
#include <filesystem>
#include <fstream>

#include <fmt/format.h>

#include "viewer/ui/theme.hpp"

namespace sapwood::probe {
namespace {

const char* path() { return std::getenv("SAPWOOD_PROBE"); }

std::string lines;

}  // namespace

bool enabled() { return path() != nullptr; }

void note(std::string_view name, std::string_view value) {
    if (enabled()) lines += fmt::format("{}\t{}\n", name, value);
}

void note_point(std::string_view name, vec2 point) { note(name, fmt::format("{0} {1} {0} {1}", point.x, point.y)); }

void note_item(std::string_view name) {
    if (!enabled() || !ImGui::IsItemVisible()) return;
    const ImDrawList& canvas = *ImGui::GetWindowDrawList();
    const vec2 low = glm::max(to_glm(ImGui::GetItemRectMin()), to_glm(canvas.GetClipRectMin()));
    const vec2 high = glm::min(to_glm(ImGui::GetItemRectMax()), to_glm(canvas.GetClipRectMax()));
    note(name, fmt::format("{} {} {} {}", low.x, low.y, high.x, high.y));
}

void note_target(std::string_view name) {
    if (!enabled()) return;
    note_item(name);
    const ImVec2 low = ImGui::GetItemRectMin(), high = ImGui::GetItemRectMax();
    note(fmt::format("target {}", name), fmt::format("{} {} {} {}", low.x, low.y, high.x, high.y));
}

void publish() {
    if (!enabled()) return;
    note("frame", std::to_string(ImGui::GetFrameCount()));
    const std::string draft = std::string(path()) + ".new";
    std::ofstream(draft, std::ios::binary) << lines;
    std::error_code ignored;
    std::filesystem::rename(draft, path(), ignored);
    lines.clear();
}

}  // namespace sapwood::probe
