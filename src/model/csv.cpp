#include <fmt/compile.h>
#include <fmt/format.h>

#include "model/formats.hpp"

namespace sapwood {

void write_csv(const Stand& stand, PendingFile& file) {
    file.write("tree,id,parent,born,x0,y0,z0,x1,y1,z1,thickness\n");
    fmt::memory_buffer row;
    int next_id = 0;
    for (std::size_t number = 0; number < stand.plants.size(); ++number) {
        const Plant& plant = stand.plants[number];
        const Tree& tree = plant.tree;
        const int tree_number = plant.is_root() ? plant.trunk : static_cast<int>(number);
        std::vector<int> ids(tree.count());
        for (int i = 0; i < tree.count(); ++i) {
            if (!tree.alive(i)) continue;
            ids[i] = next_id++;
            const vec3 from = tree.start(i) + 0.f, to = tree.end[i] + 0.f;  // never negative zero
            row.clear();
            fmt::format_to(fmt::appender(row), FMT_COMPILE("{},{},{},{},{},{},{},{},{},{},{}\n"), tree_number, ids[i],
                           tree.parent[i] < 0 ? -1 : ids[tree.parent[i]], tree.born[i] + plant.delay, from.x, from.y,
                           from.z, to.x, to.y, to.z, tree.thickness[i]);
            file.write({row.data(), row.size()});
        }
    }
}

}  // namespace sapwood
