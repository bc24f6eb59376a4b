// Wavefront OBJ, with its materials and textures beside it.
#include <fmt/compile.h>

#include "io/png.hpp"
#include "model/formats.hpp"
#include "model/materials.hpp"
#include "model/posed_plants.hpp"

namespace sapwood {
namespace {

// Triangles of similar colour. OBJ has no vertex colours, so each Shade gets its own material.
struct Shade {
    std::vector<std::size_t> faces;  // each triangle's offset in Mesh::indices
    vec3 colour{0};
};

// Splits the faces recursively at the midpoint of their widest colour channel, until the range is small or the depth
// reaches `halvings`.
void sort_into_shades(const Mesh& mesh, std::vector<std::size_t> faces, int halvings, std::vector<Shade>& shades) {
    const auto colour_of = [&](std::size_t face) {
        const auto corner = [&](int k) { return mesh.vertices[mesh.indices[face + k]].colour; };
        return (corner(0) + corner(1) + corner(2)) / 3.f;
    };
    Box range;
    glm::dvec3 sum(0);
    for (const std::size_t face : faces) {
        range.add(glm::sqrt(colour_of(face)));
        sum += colour_of(face);
    }
    if (halvings == 0 || longest_side(range) < 0.14f)
        return shades.push_back({faces, sum / static_cast<double>(faces.size())});
    const vec3 sides = range.high - range.low;
    const int channel = sides.r == longest_side(range) ? 0 : sides.g == longest_side(range) ? 1 : 2;
    const auto lighter = std::stable_partition(faces.begin(), faces.end(), [&](std::size_t face) {
        return std::sqrt(colour_of(face)[channel]) < range.low[channel] + sides[channel] / 2;
    });
    sort_into_shades(mesh, {faces.begin(), lighter}, halvings - 1, shades);
    sort_into_shades(mesh, {lighter, faces.end()}, halvings - 1, shades);
}

// Readers split a line at spaces, end it at #, and take a leading hyphen for an option.
std::string plain_name(std::string name) {
    for (char& letter : name) {
        const auto byte = static_cast<unsigned char>(letter);
        if (byte < 128 && std::isalnum(byte) == 0 && letter != '.' && letter != '-') letter = '_';
    }
    return name.starts_with('-') ? "_" + name.substr(1) : name;
}

// Readers differ in which channel of map_d they take, so all four have the alpha.
Image mask_of(Image image) {
    for (Colour& pixel : image.pixels) pixel = {pixel.a, pixel.a, pixel.a, pixel.a};
    return image;
}

class ObjWriter {
public:
    ObjWriter(const Model& model, const fs::path& target, PendingFile& file)
        : model_(model),
          stem_(plain_name(target.stem().string())),
          file_(file),
          library_(file.add_companion(stem_ + ".mtl")) {}

    void write() {
        file_.write(fmt::format("# Sapwood " SAPWOOD_VERSION ", in metres\nmtllib {}.mtl\n", stem_));
        for (const bool wood : {true, false}) {
            for (bool named = false; const auto& [part, mesh] : model_.meshes()) {
                if (is_wood(part.surface) != wood) continue;
                if (!std::exchange(named, true)) file_.write(wood ? "o wood\n" : "o foliage\n");
                write_part(part, mesh);
            }
        }
    }

private:
    void write_part(Model::Part part, const Mesh& mesh) {
        for (const Vertex& vertex : mesh.vertices) {
            const vec3 place = vertex.place * model_.metres_per_unit();
            file_.write(fmt::format(FMT_COMPILE("v {} {} {}\nvt {:.5f} {:.5f}\nvn {:.4f} {:.4f} {:.4f}\n"), place.x,
                                    place.y, place.z, vertex.uv.x, 1 - vertex.uv.y, vertex.normal.x, vertex.normal.y,
                                    vertex.normal.z));
        }
        std::vector<std::size_t> faces;
        for (std::size_t face = 0; face < mesh.indices.size(); face += 3) faces.push_back(face);
        std::vector<Shade> shades;
        sort_into_shades(mesh, faces, part.surface == Surface::bark || is_card(part.surface) ? 2 : 4, shades);
        const std::string normals =
            part.surface == Surface::bark
                ? add_texture(name_of(part) + "-normal", paint_bark_normals(model_.state().kinds[part.kind].wood))
                : "";
        for (char letter = 'a'; const Shade& shade : shades) {
            const std::string name = name_of(part) + (shades.size() > 1 ? std::string{'-', letter++} : "");
            add_material(part, name, shade.colour, normals);
            file_.write("usemtl " + name + "\n");
            for (const std::size_t face : shade.faces)
                file_.write(fmt::format(FMT_COMPILE("f {0}/{0}/{0} {1}/{1}/{1} {2}/{2}/{2}\n"),
                                        first_ + mesh.indices[face], first_ + mesh.indices[face + 1],
                                        first_ + mesh.indices[face + 2]));
        }
        first_ += mesh.vertices.size();
    }

    void add_material(Model::Part part, const std::string& name, vec3 colour, const std::string& normals) {
        const auto map = paint_colour_map(model_, part, colour);
        const vec3 plain = map ? vec3(1) : colour;
        const float gloss = 1 - roughness_of(part.surface);
        std::string text = fmt::format("newmtl {}\nKd {:.4f} {:.4f} {:.4f}\nKs 0.1 0.1 0.1\nNs {:.0f}\nillum 2\n", name,
                                       plain.r, plain.g, plain.b, 1000 * gloss * gloss);
        if (map) text += "map_Kd " + add_texture(name, *map) + "\n";
        if (map && !map->opaque) text += "map_d " + add_texture(name + "-mask", mask_of(*map)) + "\n";
        if (!normals.empty()) text += fmt::format("norm {0}\nmap_Bump -bm 1 {0}\n", normals);
        library_.write(text + "\n");
    }

    std::string add_texture(const std::string& name, const Image& image) {
        std::string file_name = fmt::format("{}-{}.png", stem_, name);
        file_.add_companion(file_name).write(encode_png(image));
        return file_name;
    }

    const Model& model_;
    std::string stem_;
    PendingFile &file_, &library_;
    std::size_t first_ = 1;  // the number of the next vertex
};

}  // namespace

void write_obj(const Model& model, const fs::path& target, PendingFile& file) {
    ObjWriter(model, target, file).write();
}

}  // namespace sapwood
