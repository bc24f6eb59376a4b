#pragma once

#include "scene/files/released.hpp"

// A scene in a URL's fragment: "#willow" for a preset, or "#scene=" and a whole scene file, deflated and in base64url.
// Nothing is ever fetched from the URL.
namespace sapwood {

// Whether it is a fragment: alone, or after a URL or a page's file name.
bool is_link(std::string_view text);

// The fragment that encodes a scene, including the "#".
std::string fragment_of(const Scene& scene);

Scene open_link(std::string_view link, Edition edition = Edition::current);

// The preset's name, or else "shared".
std::string name_of_link(std::string_view link);

}  // namespace sapwood
