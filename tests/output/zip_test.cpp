#include "support/films.hpp"

namespace sapwood::test {
namespace {

using Zip = InFolder;

TEST_F(Zip, HoldsTheSameFramesAsAFolder) {
    const Words record = Words{"record", "--seconds", "0.2"} + sapling;
    succeed(record + Words{"-o", "a.zip"});
    succeed(record + Words{"-o", "folder"});
    ASSERT_EQ(run({"unzip", "a.zip", "-d", "unpacked"}).status, 0);
    ASSERT_EQ(list("unpacked").size(), 6);
    ASSERT_EQ(list("unpacked"), list("folder"));
    for (const std::string& name : list("folder")) EXPECT_EQ(read("unpacked/" + name), read("folder/" + name));
    EXPECT_EQ(succeed(record + Words{"--format", "zip", "-o", "-"}).out, read("a.zip"));
    expect_refusal(record + Words{"-o", "a.zip"}, {"--force"});
}

TEST_F(Zip, AFolderWithThatEndingStaysAFolder) {
    fs::create_directory(at("old.zip"));
    for (const std::string name : {"old.zip", "new.zip/"}) {
        succeed(Words{"record", "--seconds", "0.1", "-o", name} + sapling);
        EXPECT_EQ(list(name).size(), 3);
    }
}

TEST_F(Zip, TooManyFramesAreRefusedBeforeAnyIsDrawn) {
    expect_refusal({"record", "classic", "--steps", "5", "--seconds", "2500", "-o", "a.zip"}, {"at most 65534 frames"});
    EXPECT_THAT(list(), testing::IsEmpty());
}

}  // namespace
}  // namespace sapwood::test
