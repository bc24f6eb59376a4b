#pragma once

#include "io/files.hpp"
#include "model/model_options.hpp"
#include "scene/scene.hpp"

// The formats that need no camera and no OpenGL. The command line, the window and the library all write them from here.
namespace sapwood {

struct TreeExport {
    const Scene& scene;
    const Stand& stand;
    SceneState state;  // from at_rest()
    fs::path target;
    ModelOptions model;
    PrintOptions print;
    std::function<void(const std::string&)> notice = [](const std::string&) {};
    Progress progress;
    CancelCheck cancelled;
};

// A format is named by its extension, without the dot.
bool is_model_format(std::string_view format);
bool is_tree_format(std::string_view format);

// Refuses options that the format, which may be of any kind, does not take.
void check_model_options(std::string_view format, const ModelOptions& model, const PrintOptions& print);

void export_tree(std::string_view format, const TreeExport& what, PendingFile& file);

}  // namespace sapwood
