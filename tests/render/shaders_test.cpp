// Every variant of every shader, through compilers that are stricter than Mesa's.
#include <cstdlib>
#include <fstream>

#include "render/gl/programs.hpp"
#include "support/process.hpp"

namespace sapwood::test {
namespace {

Words shader_names() {
    Words names;
    for (const auto& entry : fs::directory_iterator(SAPWOOD_SOURCE "/shaders"))
        if (entry.is_regular_file()) names.push_back(entry.path().filename());
    std::ranges::sort(names);
    return names;
}

class Shaders : public InFolder {
protected:
    // Writes each combination of a file's options to a file of its own, from none to all. A count is 0 or 2.
    Words write_variants(const std::string& name, bool es) const {
        std::vector<std::string_view> options = source_of({}, name, es).options;
        std::ranges::sort(options);
        options.erase(std::unique(options.begin(), options.end()), options.end());
        Words files;
        for (unsigned chosen = 0; chosen < 1U << options.size(); ++chosen) {
            Shader shader{.primitive = name.starts_with("tube") || name.starts_with("hills") ? Primitive::fine_tube
                                                                                             : Primitive::quad};
            for (std::size_t k = 0; k < options.size(); ++k) shader = shader.with(options[k], chosen >> k & 1 ? 2 : 0);
            std::ofstream(at(files.emplace_back(fmt::format("{}-{}", chosen, name))))
                << source_of(shader, name, es).text;
        }
        return files;
    }

    void expect_success(const Words& command) const {
        const Result result = run(command);
        EXPECT_EQ(result.status, 0) << command.back() << result.out.substr(0, 2000) << result.err;
    }
};

TEST_F(Shaders, AllAreValidGlsl330AndEs300) {
    for (const bool es : {false, true}) {
        Words command{"glslangValidator", "--quiet"};
        for (const std::string& name : shader_names()) command = command + write_variants(name, es);
        EXPECT_GT(command.size(), 1000);
        expect_success(command);
    }
}

// Each takes three programs, so all but the first and the last of a file are left to scripts/portability.
TEST_F(Shaders, TheyTranslateToMetalAndHlsl) {
    for (const std::string& name : shader_names()) {
        Words files = write_variants(name, false);
        if (!std::getenv("SAPWOOD_EVERY_VARIANT")) files = {files.front(), files.back()};
        for (const std::string& file : files) {
            SCOPED_TRACE(file);
            expect_success(
                {"glslangValidator", "-G", "--auto-map-locations", "--auto-map-bindings", "-o", "a.spv", file});
            expect_success({"spirv-cross", "--msl", "a.spv"});
            expect_success({"spirv-cross", "--hlsl", "--shader-model", "50", "a.spv"});
        }
    }
}

TEST_F(Shaders, PrecisionIsForEsAloneAndReachesMembersOfStructs) {
    const auto preprocessed = [&](bool es) {
        write("a.vert", source_of({}, "stroke.vert", es).text);
        return run({"glslangValidator", "-E", "a.vert"}).out;
    };
    EXPECT_THAT(preprocessed(false), testing::Not(HasSubstr("highp")));
    EXPECT_THAT(preprocessed(true), testing::ContainsRegex("struct ScreenLine *\\{[^;]*highp +vec"));
}

}  // namespace
}  // namespace sapwood::test
