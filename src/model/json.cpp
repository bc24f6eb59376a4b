// The tree as data. docs/tree.schema.json describes it.
#include <utility>

#include <fmt/compile.h>

#include "model/formats.hpp"
#include "model/leaves.hpp"
#include "scene/branch_names.hpp"
#include "scene/files/scene_file.hpp"

namespace sapwood {
namespace {

std::string json_string(std::string_view text) {
    std::string quoted = "\"";
    for (const unsigned char byte : text) {
        if (byte == '"' || byte == '\\' || byte == '\n') quoted += '\\';
        quoted += byte == '\n' ? "n"
                  : byte < ' ' ? fmt::format("\\u{:04x}", byte)
                               : std::string(1, static_cast<char>(byte));
    }
    return quoted + '"';
}

// An array with an object on each line, which is written as it is made.
class JsonList {
public:
    JsonList(std::string_view name, PendingFile& file) : file_(file) { file.write(fmt::format("\"{}\": [", name)); }

    void add(auto format, const auto&... values) { fmt::format_to(fmt::appender(line_), format, values...); }
    void add_vector(std::string_view name, vec3 vector) {
        vector += 0.f;  // never negative zero
        add(FMT_COMPILE(R"(,"{}":[{},{},{}])"), name, vector.x, vector.y, vector.z);
    }
    void end_object() {
        file_.write(std::exchange(is_empty_, false) ? "\n{" : ",\n{");
        line_.push_back('}');
        file_.write({line_.data(), line_.size()});
        line_.clear();
    }

private:
    PendingFile& file_;
    fmt::memory_buffer line_;
    bool is_empty_ = true;
};

void write_segments(const Stand& stand, bool lives, PendingFile& file) {
    JsonList list("segments", file);
    for (int number = 0; number < std::ssize(stand.plants); ++number) {
        const Plant& plant = stand.plants[number];
        const Tree& tree = plant.tree;
        for (int i = 0; i < tree.count(); ++i) {
            if (!tree.stands(i)) continue;
            list.add(FMT_COMPILE(R"("id":"{}","parent":{})"), branch_name(tree.key[i], lives),
                     i == 0 ? "null" : '"' + branch_name(tree.key[tree.parent[i]], lives) + '"');
            list.add_vector("start", tree.start(i));
            list.add_vector("end", tree.end[i]);
            list.add(FMT_COMPILE(R"(,"radius":{},"born":{},"order":{},"alive":{},"tree":{}{})"), tree.thickness[i] / 2,
                     plant.start + tree.born[i], int{tree.order[i]}, tree.alive(i),
                     plant.is_root() ? plant.trunk : number, plant.is_root() ? R"(,"underground":true)" : "");
            list.end_object();
        }
    }
}

void write_leaves(const TreeExport& what, bool lives, PendingFile& file) {
    constexpr std::array kinds{"leaves", "blossom", "spike"};
    JsonList list("leaves", file);
    for (std::size_t number = 0; number < what.stand.plants.size(); ++number) {
        report(what.progress, 0.5 + 0.5 * static_cast<double>(number) / static_cast<double>(what.stand.plants.size()));
        each_leaf(what.stand, number, what.state, [&](const PlacedLeaf& leaf) {
            list.add(FMT_COMPILE(R"("segment":"{}")"),
                     branch_name(what.stand.plants[number].tree.key[leaf.segment], lives));
            list.add_vector("position", leaf.position);
            list.add_vector("direction", leaf.direction);
            list.add_vector("normal", leaf.normal);
            list.add(FMT_COMPILE(R"(,"size":{},"kind":"{}")"), leaf.size, kinds.at(static_cast<int>(leaf.kind)));
            list.end_object();
        });
    }
    report(what.progress, 1);
}

}  // namespace

void write_json(const TreeExport& what, PendingFile& file) {
    Scene scene = what.scene;
    scene.shot.reset();
    const bool lives = any_lives(scene.settings);
    file.write(fmt::format("{{\n\"age\": {},\n\"step\": {},\n\"metres_per_unit\": {},\n\"scene\": {},\n",
                           1. * what.stand.step / (lives ? scene.settings.steps_per_year : 1), what.stand.step,
                           what.state.land.unit, json_string(write_scene(scene, Comments::without))));
    write_segments(what.stand, lives, file);
    file.write("\n],\n");
    write_leaves(what, lives, file);
    file.write("\n]\n}\n");
}

}  // namespace sapwood
