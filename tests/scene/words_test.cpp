#include "media/text/line.hpp"
#include "scene/assets/word.hpp"
#include "scene/files/open.hpp"
#include "support/process.hpp"

namespace sapwood::test {
namespace {

std::string fixture_font(const std::string& name) { return read_file(SAPWOOD_SOURCE "/tests/fixtures/" + name); }

// The glyphs' sizes from left to right, which tell them apart.
std::vector<ivec2> glyph_sizes(std::u32string_view text) {
    const Line line = set_line(text, {96, Font::bold});
    EXPECT_TRUE(line.lacking.empty());
    std::vector<ivec2> sizes(line.glyphs.size());
    std::ranges::transform(line.glyphs, sizes.begin(), &Glyph::size);
    return sizes;
}

auto is_the_letter(std::u32string_view letter) {
    return testing::Truly(
        [size = glyph_sizes(letter).at(0)](ivec2 other) { return glm::distance(vec2(size), vec2(other)) < 1.5f; });
}

// The runs of columns that have ink.
int pieces_across(const Bitmap& word) {
    std::vector<bool> inked(word.size.x + 1);
    for_each_pixel(word.size, [&](ivec2 at) { inked[at.x] = inked[at.x] || word[at].a > 0; });
    int pieces = 0;
    for (int x = 0; x < word.size.x; ++x) pieces += inked[x] && !inked[x + 1];
    return pieces;
}

TEST(Scripts, HebrewRunsFromTheRightAndANumberInItFromTheLeft) {
    const auto is = is_the_letter;
    EXPECT_THAT(glyph_sizes(U"שלום"), testing::ElementsAre(is(U"ם"), is(U"ו"), is(U"ל"), is(U"ש")));
    EXPECT_THAT(glyph_sizes(U"ל14ו"), testing::ElementsAre(is(U"ו"), is(U"1"), is(U"4"), is(U"ל")));
    EXPECT_THAT(glyph_sizes(U"Wלוi"), testing::ElementsAre(is(U"W"), is(U"ו"), is(U"ל"), is(U"i")));
}

TEST(Scripts, ArabicIsJoinedAndLatinStandsApart) {
    EXPECT_EQ(pieces_across(draw_word("محمد", {})), 1);
    EXPECT_EQ(pieces_across(draw_word("offi", {})), 4);
}

TEST(Scripts, DevanagariIsShaped) {
    // The vowel sign is typed after its consonant and stands before it; the virama joins two consonants and vanishes.
    const std::vector<ivec2> sizes = glyph_sizes(U"हिन्दी");
    EXPECT_LT(sizes.size(), 6);
    EXPECT_THAT(sizes.at(1), is_the_letter(U"ह"));
    EXPECT_EQ(pieces_across(draw_word("हिन्दी", {})), 1);
}

class SystemFonts : public InFolder {};

TEST_F(SystemFonts, GiveWhatTheBuiltInOneLacksOrTheLetterIsNamed) {
    write("a.toml", succeed({"scene", "word", "--set", "crown.text=さくら"}).out);
    const Bitmap word = *open_scene_file(at("a.toml")).settings.species.habit.shoots.shape.text.bitmap();
    EXPECT_NEAR(word.size.x, 300, 40);
    const Words no_fonts{"XDG_DATA_DIRS=" + folder().string(), "XDG_DATA_HOME=" + folder().string(),
                         "HOME=" + folder().string()};
    const Result refusal = sapwood({"scene", "word", "--set", "crown.text=Aさ"}, no_fonts);
    EXPECT_EQ(refusal.status, 2);
    EXPECT_THAT(refusal.err, HasSubstr("'さ' (U+3055)"));
    EXPECT_EQ(succeed({"scene", "a.toml"}, no_fonts).out, read("a.toml"));
}

class TwoLines : public InFolder {};

TEST_F(TwoLines, AreCentredHoweverTheBreakIsTyped) {
    const Bitmap word = draw_word("HHHH\nI", {});
    EXPECT_GT(word.size.y, 170);
    EXPECT_EQ(word[ivec2(word.size.x / 2, word.size.y - 1)].a, 255);
    EXPECT_EQ(word[ivec2(word.size.x / 2 - 20, word.size.y - 1)].a, 0);
    write("typed.toml", "preset = 'word'\ncrown.text = \"\"\"\r\nHHHH\r\nI\r\n\"\"\"");
    for (const Words& scene :
         {Words{"typed.toml"}, {"word", "--set", "crown.text=HHHH\nI"}, {"word", "--set", "crown.text=HHHH\\nI"}}) {
        write("a.toml", succeed(Words{"scene"} + scene).out);
        EXPECT_TRUE(open_scene_file(at("a.toml")).settings.species.habit.shoots.shape.text.bitmap()->pixels ==
                    word.pixels);
    }
}

class FontFiles : public InFolder {};

TEST_F(FontFiles, AVariableOneIsBoldInEveryFormat) {
    write("bar.ttf", fixture_font("variable-bar.ttf"));
    ASSERT_EQ(run({"woff2_compress", "bar.ttf"}).status, 0);
    for (const std::string& font :
         {read("bar.ttf"), read("bar.woff2"), fixture_font("variable-bar.otf"), fixture_font("variable-bar.woff")}) {
        check_font(font);
        EXPECT_NEAR(draw_word("I", font).size.x, 96 * (0.02 + 0.32 * 6 / 8) + 2, 1) << font.substr(0, 4);
        EXPECT_THROW(check_font(font.substr(0, font.size() - 30)), InputError);
    }
}

TEST(Fonts, AnAccentTypedAfterItsLetterGivesTheSameWord) {
    EXPECT_TRUE(draw_word("Zoe\u0308 \u0438\u0306e\u0323\u0302", {}).pixels == draw_word("Zoë йệ", {}).pixels);
}

TEST(Fonts, NoChangeOfOneByteLeadsOutsideTheFile) {
    for (const std::string kind : {"ttf", "otf"}) {
        const std::string font = read_file(SAPWOOD_SOURCE "/tests/fixtures/two-letters." + kind);
        EXPECT_GT(draw_word("AB", font).size.x, 100);
        int refused = 0;
        for (std::size_t i = 0; i < font.size(); ++i) {
            for (const char byte : {'\x01', '\xf0'}) {
                try {
                    draw_word("AB", std::string(font).replace(i, 1, 1, byte));
                } catch (const InputError&) {
                    ++refused;
                }
            }
        }
        EXPECT_GT(refused, 100) << kind;
    }
}

}  // namespace
}  // namespace sapwood::test
