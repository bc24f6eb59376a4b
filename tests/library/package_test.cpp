// The library as another project meets it.
#include "support/process.hpp"

namespace sapwood::test {
namespace {

using testing::Not;

class Package : public InFolder {
protected:
    std::string output_of(const Words& command) const {
        const Result result = run(command);
        EXPECT_EQ(result.status, 0) << testing::PrintToString(command) << result.out << result.err;
        return result.out;
    }
};

TEST_F(Package, TheExamplesBuildAgainstAnInstalledCopyAndRun) {
    output_of({"cmake", "--install", SAPWOOD_BUILD, "--prefix", at("a prefix")});
    EXPECT_THAT(list("a prefix/include/sapwood"), testing::ElementsAre("sapwood.hpp"));
    output_of({"cmake", "-S", "a prefix/share/doc/sapwood/docs/examples", "-B", "built",
               "-DCMAKE_PREFIX_PATH=" + at("a prefix").string(),
               "-DCMAKE_CXX_FLAGS=-Wall -Wextra -Wconversion -Wsign-conversion -Werror"});
    output_of({"cmake", "--build", "built"});
    EXPECT_THAT(output_of({"ldd", "built/heights"}), testing::AllOf(HasSubstr("a prefix/lib"), Not(HasSubstr("GL")),
                                                                    Not(HasSubstr("glfw")), Not(HasSubstr("X11"))));

    succeed({"record", "oak", "--age", "80", "-o", "life.csv"});
    const double height = std::stod(read("life.csv").substr(read("life.csv").find("\n80,") + 4));
    EXPECT_THAT(output_of({at("built/heights")}), testing::EndsWith(fmt::format("year 80: {:.2f} m\n", height)));
    output_of({at("built/forester")});
    EXPECT_THAT(read("timber.toml"), HasSubstr("[[cuts]]"));
    EXPECT_THAT(succeed({"render", "timber.toml", "--detail", "low", "-o", "again.glb"}).err,
                Not(HasSubstr("skipped")));
    EXPECT_TRUE(read("again.glb") == read("timber.glb"));
}

TEST_F(Package, TheDebCarriesIt) {
    output_of({"cpack", "--config", fs::path(SAPWOOD_BUILD) / "CPackConfig.cmake", "-B", folder()});
    EXPECT_THAT(output_of({"sh", "-c", "dpkg-deb --contents *.deb"}),
                testing::AllOf(HasSubstr("/include/sapwood/sapwood.hpp"), HasSubstr("/libsapwood.so.1"),
                               HasSubstr("/cmake/Sapwood/SapwoodConfig.cmake")));
}

// Building it so takes a minute, and is left to scripts/portability.
TEST_F(Package, InsideAnotherProjectItLooksForNoWindowAndNoOpenGl) {
    const std::string source = SAPWOOD_SOURCE;
    output_of({"cmake", "-S", source + "/docs/examples", "-B", "built", "-DSAPWOOD_SOURCE=" + source});
    EXPECT_THAT(read("built/CMakeCache.txt"),
                testing::AllOf(HasSubstr("harfbuzz"), HasSubstr("CMAKE_BUILD_TYPE:STRING=\n"), Not(HasSubstr("glfw")),
                               Not(HasSubstr("imgui")), Not(HasSubstr("GLAD"))));
}

}  // namespace
}  // namespace sapwood::test
