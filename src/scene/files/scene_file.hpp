#pragma once

#include <filesystem>

#include "scene/files/released.hpp"

namespace sapwood {

inline constexpr int scene_format = 1;

// A saved scene's first and last lines. They are comments, so that any version reads it, and more may be added below.
inline constexpr std::string_view scene_opening = "# A Sapwood scene, whole as far as the line \"End of scene\"",
                                  scene_closing = "# End of scene";

// Reads a scene file's bytes. Errors begin with `source` and the line. Images and fonts that it names and does not
// carry are read from `folder`, or refused if there is none.
Scene read_scene(std::string_view bytes, std::string_view source,
                 const std::optional<std::filesystem::path>& folder = {}, Edition edition = Edition::current);

// Whether a kind with this name can be written to a scene file and read back.
bool can_name_a_kind(std::string_view name);

enum class Comments { with, without };

// Writes every value, so that the text depends on no preset.
std::string write_scene(const Scene& scene, Comments comments = Comments::with);

// Describes the first difference, such as "seed (3, not 4)", with a's value first. Empty if only their shots differ.
std::string first_difference(const Scene& a, const Scene& b);

}  // namespace sapwood
