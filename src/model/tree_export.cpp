#include "model/tree_export.hpp"

#include "model/formats.hpp"
#include "model/posed_plants.hpp"

namespace sapwood {
namespace {

std::vector<PosedPlant> plants_of(const TreeExport& what) {
    return pose_plants(what.stand, what.state, what.cancelled);
}

Model model_of(const TreeExport& what) {
    return {plants_of(what), what.state, what.model, stage_of(what.progress, 0.3, 0.7)};
}

void export_glb(const TreeExport& what, PendingFile& file) {
    const Sink sink = [&](std::string_view bytes) { file.write(bytes); };
    const Progress writing = stage_of(what.progress, 0.7, 1);
    if (what.model.detail == MeshDetail::all) {
        const Levels levels(plants_of(what), what.state, what.model.triangles, stage_of(what.progress, 0.1, 0.7));
        what.notice(fmt::format("its levels have {}, {}, {} and {} triangles", levels.models[0].triangles(),
                                levels.models[1].triangles(), levels.models[2].triangles(),
                                levels.cards.mesh.indices.size() / 3));
        return write_glb(levels, sink, writing);
    }
    const Model model = model_of(what);
    what.notice(fmt::format("the model has {} triangles", model.triangles()));
    write_glb(model, {}, sink, writing);
}

void export_obj(const TreeExport& what, PendingFile& file) {
    const Model model = model_of(what);
    write_obj(model, what.target, file);
    what.notice(fmt::format("the model has {} triangles; keep its .mtl and textures beside it", model.triangles()));
}

void export_stl(const TreeExport& what, PendingFile& file) {
    const Solid solid = solid_of(plants_of(what), what.state, what.model, what.print, what.cancelled);
    report(what.progress, 0.9);
    write_stl(solid.surface, what.print, file);
    what.notice(fmt::format("the solid has {} triangles", solid.surface.triangles.size()));
    if (solid.coarsened > 1)
        what.notice(fmt::format("to fit --triangles, its twigs are {:.1f} times as thick as asked", solid.coarsened));
}

}  // namespace

bool is_model_format(std::string_view format) { return format == "glb" || format == "obj" || format == "stl"; }
bool is_tree_format(std::string_view format) { return is_model_format(format) || format == "csv" || format == "json"; }

void check_model_options(std::string_view format, const ModelOptions& model, const PrintOptions& print) {
    if (model != ModelOptions() && !is_model_format(format))
        refuse("--detail is for .glb, .obj and .stl files, as is --triangles");
    if (model.detail == MeshDetail::all && format != "glb")
        refuse("--detail all is for .glb files; an .{} holds one level", format);
    if (print != PrintOptions() && format != "stl") refuse("--print-size and --thinnest are for .stl files");
}

void export_tree(std::string_view format, const TreeExport& what, PendingFile& file) {
    if (format == "csv") return write_csv(what.stand, file);
    (format == "glb"   ? export_glb
     : format == "obj" ? export_obj
     : format == "stl" ? export_stl
                       : write_json)(what, file);
}

}  // namespace sapwood
