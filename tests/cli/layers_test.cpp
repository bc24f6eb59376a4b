// Reads the source, to keep to the structure that docs/architecture.md describes.
#include <fstream>

#include "support/process.hpp"

namespace sapwood::test {
namespace {

fs::path source_folder() { return SAPWOOD_SOURCE "/src"; }

// By their paths within src.
std::vector<fs::path> source_files() {
    std::vector<fs::path> files;
    for (const auto& entry : fs::recursive_directory_iterator(source_folder()))
        if (entry.path().extension() == ".cpp" || entry.path().extension() == ".hpp")
            files.push_back(entry.path().lexically_relative(source_folder()));
    return files;
}

Words includes_of(const fs::path& file) {
    constexpr std::string_view directive = "#include ";
    Words paths;
    std::ifstream text(source_folder() / file);
    for (std::string line; std::getline(text, line);) {
        if (!line.starts_with(directive)) continue;
        const std::size_t start = directive.size() + 1;
        paths.push_back(line.substr(start, line.find_first_of("\">", start) - start));
    }
    return paths;
}

// Where the path stands in the order in which folders may include each other; -1 if it is none of ours.
std::ptrdiff_t rank_of(std::string_view path) {
    static const Words order{
        "base/",          "platform/", "media/",  "growth/tree/", "growth/habit/", "growth/terms/", "growth/rules/",
        "growth/legacy/", "growth/",   "plant/",  "scene/",       "io/",           "model/",        "library/",
        "scenery/",       "view/",     "render/", "output/",      "viewer/",       "cli/",          "web/"};
    const auto found = std::ranges::find_if(order, [&](const std::string& folder) { return path.starts_with(folder); });
    return found == order.end() ? -1 : found - order.begin();
}

TEST(Layers, NoIncludePointsBackUp) {
    int ours = 0;
    for (const fs::path& file : source_files()) {
        ASSERT_GE(rank_of(file.string()), 0) << file;
        for (const std::string& included : includes_of(file)) {
            ours += rank_of(included) >= 0;
            EXPECT_LE(rank_of(included), rank_of(file.string())) << file << " includes " << included;
        }
    }
    EXPECT_GT(ours, 500);
}

TEST(Layers, NothingBeforeTheRendererKnowsOpenGl) {
    int users = 0;
    for (const fs::path& file : source_files()) {
        for (const std::string& included : includes_of(file)) {
            if (!included.starts_with("glad/") && !included.starts_with("GL") && !included.starts_with("EGL/"))
                continue;
            ++users;
            EXPECT_GE(rank_of(file.string()), rank_of("render/")) << file << " includes " << included;
        }
    }
    EXPECT_GT(users, 0);
}

TEST(Layers, TenFilesAtMostNameAStyle) {
    std::vector<fs::path> naming = source_files();
    std::erase_if(naming, [&](const fs::path& file) {
        return read_file(source_folder() / file).find("Style::") == std::string::npos;
    });
    EXPECT_THAT(naming, testing::SizeIs(testing::AllOf(testing::Gt(0), testing::Le(10))));
}

}  // namespace
}  // namespace sapwood::test
