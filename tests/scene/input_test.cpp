// Scene text in the forms that editors save it in, and text that is damaged or beyond the limits.
#include <rapidcheck.h>

#include "output/vector/drawing.hpp"
#include "scene/files/png_chunk.hpp"
#include "scene/files/presets.hpp"
#include "scene/files/scene_file.hpp"
#include "scene/parameters/values.hpp"
#include "support/process.hpp"
#include "support/scenes.hpp"

namespace sapwood::test {
namespace {

const std::string clean =
    "preset = \"dry-sapling\"\nsteps = 3\n[forks]\nlength_ratio = 1.0\n[wood]\ncolour = \"#aabbcc\"\n";

std::string as_utf16(std::string_view text, bool big_endian) {
    std::string bytes;
    for (const char letter : text) bytes += big_endian ? std::string{0, letter} : std::string{letter, 0};
    return bytes;
}

std::string error_in(const std::string& text) {
    try {
        read_scene(text, "a.toml");
    } catch (const InputError& error) {
        return error.what();
    }
    return "";
}

TEST(SceneText, EverydayVariantsGiveTheSameScene) {
    const std::string expected = write_scene(read_scene(clean, "clean"));
    for (const char* line : {"\nsteps = 3 ", "\nlength_ratio = 1", "\"#aabbcc\""})
        EXPECT_THAT(expected, HasSubstr(line));
    std::string crlf;
    for (const char letter : clean) crlf += letter == '\n' ? "\r\n" : std::string(1, letter);
    const std::string loose =
        "Preset = 'Dry_Sapling'\nSTEPS = 3.0\n[Forks]\nlength-ratio = \"1\"\n[wood]\ncolour = '#ABC'\n";
    for (const std::string& variant :
         {"\xef\xbb\xbf" + clean, crlf, "\xff\xfe" + as_utf16(crlf, false), "\xfe\xff" + as_utf16(clean, true),
          as_utf16(clean, false), "# 20\xb0 \x93warm\x94\n" + clean, loose})
        EXPECT_EQ(write_scene(read_scene(variant, "variant")), expected);
}

TEST(SceneText, WhatIsAmbiguousOrTooMuchNamesItsLineAndCause) {
    std::string deep = "a";
    for (int i = 0; i < 200'000; ++i) deep += ".a";
    for (const auto& [line, cause] : std::vector<std::pair<std::string, std::string>>{
             {"speed = 1,5", "decimal comma"},
             {"speed = '1,5'", "decimal comma"},
             {"preset = “oak”", "curly quotes"},
             {"preset = \x93oak\x94", "curly quotes"},
             {"seed = 2", "given twice"},
             {"Seed = 2", "given twice"},
             {"look.background = #fff", "quotes"},
             {"preset = oak  # a comment", "'oak' is a word, so it needs quotes"},
             {"shoots.flat = False", "write false in lower case"},
             {"speed=.5", "a digit on each side"},
             {"speed = 5.", "a digit on each side"},
             {"kinds.preset = 'oak'", "[[kinds]]"},
             {"shoots.steps = 2", "above the first heading"},
             {"speed = nan", "finite"},
             {"speed = inf", "finite"},
             {"format = 2", "newer"},
             {deep + " = 1", "nested"},
             {"a = " + std::string(500, '['), "nested"}})
        EXPECT_THAT(error_in("seed = 1\n" + line + "\n"),
                    testing::AllOf(testing::StartsWith("a.toml:2:"), HasSubstr(cause)));
    EXPECT_THAT(error_in(std::string(5 << 20, ' ')), HasSubstr("too large"));
    EXPECT_THAT(error_in(""), HasSubstr("empty"));
}

// Seeded, so that a failure can be repeated.
bool holds_for_any_key(int repeats, const std::function<void(Key)>& property) {
    setenv("RC_PARAMS", "seed=1 max_success=250 noshrink=1", 0);
    return rc::check([&] {
        const Key key = *rc::gen::resize(100, rc::gen::arbitrary<Key>());
        for (int repeat = 0; repeat < repeats; ++repeat) property(derive(key, repeat));
    });
}

std::string mutated(std::string text, Key key) {
    constexpr std::string_view telling = "\"'[]{}=.,#\n\\-+e09 \xff\xc3";
    for (int change = 0, changes = 1 + static_cast<int>(key % 4); change < changes; ++change) {
        const Key random = derive(key, change);
        const char letter = random % 4 == 0 ? static_cast<char>(random >> 8) : telling[(random >> 8) % telling.size()];
        text.replace((random >> 24) % text.size(), random >> 60 & 1, 1, letter);
    }
    return text;
}

TEST(Readers, MutatedInputIsReadWholeOrRefused) {
    const std::vector<std::function<Scene(Key)>> readers{
        [&](Key key) { return read_scene(mutated(clean, key), "text"); },
        [&](Key key) { return read_scene(mutated("\xff\xfe" + as_utf16(clean, false), key), "wide"); },
        [&](Key key) { return scene_with("classic", {mutated("shoots.wander=12.5", key)}); },
        [&](Key key) {
            std::istringstream chunks(mutated(scene_chunks(clean), key));
            return read_scene(embedded_scene(chunks), "png");
        }};
    int read = 0, refused = 0;
    EXPECT_TRUE(holds_for_any_key(12, [&](Key key) {
        std::string saved;
        try {
            saved = write_scene(readers[scramble(key) % readers.size()](key));
        } catch (const InputError&) {
            ++refused;
            return;
        }
        ++read;
        RC_ASSERT(write_scene(read_scene(saved, "saved")) == saved);
    }));
    EXPECT_GT(read, 10);
    EXPECT_GT(refused, 1000);
}

Value any_value(const Parameter& parameter, Key random) {
    Value usual = default_value(parameter);
    if (std::holds_alternative<bool>(usual)) return random % 2 == 0;
    if (std::holds_alternative<Choice>(usual))
        return Choice{static_cast<std::uint8_t>(random % parameter.choices.size())};
    if (!number_in(usual)) return usual;
    const double share =
        random % 3 == 2 ? uniform(random, 0) : static_cast<double>(random % 3);  // mostly the very ends
    return nearest_value(parameter, std::lerp(parameter.range.low, parameter.range.high, share));
}

TEST(Limits, EachIsRefusedByName) {
    const auto repeated = [](std::string_view text, int times) {
        std::string all;
        while (times-- > 0) all += text;
        return all;
    };
    const std::string edit = "[[edits]]\nstep = 1\nkey = 'sun.azimuth'\nvalue = 1\n";
    const std::string cut = "[[cuts]]\nstep = 1\nbranch = '00000000000000ff'\n";
    EXPECT_THAT(error_in(repeated(edit, 20'001)), HasSubstr("at most 20000 edits"));
    EXPECT_THAT(error_in(repeated(edit + cut, 10'001)), HasSubstr("at most 20000 edits, cuts and ties"));
    EXPECT_THAT(error_in(repeated("[[kinds]]\n", 17)), HasSubstr("at most 16 kinds"));
    EXPECT_THAT(error_in("steps = 5001"), HasSubstr("0 to 5000"));
    EXPECT_THAT(error_in("forest.trees = 2001"), HasSubstr("1 to 2000"));
    EXPECT_THAT(error_in("picture.width = 16385"), HasSubstr("1 to 16384"));
}

TEST(Parameters, NoAllowedValueGivesANonFinitePosition) {
    const auto finite = [](float number) { return std::isfinite(number); };
    EXPECT_TRUE(holds_for_any_key(2, [&](Key key) {
        Scene scene = load_preset(presets()[key % presets().size()].name);
        for (int row = 0; const Parameter& parameter : parameters())
            if (uniform(key, ++row) < 0.3f) set(scene.settings, {&parameter}, any_value(parameter, derive(key, -row)));
        // Only the amount of work is bounded.
        Settings& settings = scene.settings;
        settings.steps = std::min(settings.steps, 30);
        settings.forest.trees = std::min(settings.forest.trees, 3);
        settings.forest.stagger = std::min(settings.forest.stagger, 3);
        settings.segment_limit = std::min(settings.segment_limit, 1000);
        settings.picture_size = glm::min(settings.picture_size, 100);
        for (const Plant& plant : grown(scene).plants)
            for (const vec3& end : plant.tree.end) RC_ASSERT(finite(end.x + end.y + end.z));
        const Frame frame = frame_of(scene);
        std::vector<FlatShape> figures = flat_shapes_of(frame);
        for (const ScreenLine& mark : figures)
            RC_ASSERT(finite(mark.a.x + mark.a.y + mark.b.x + mark.b.y + mark.radii.x + mark.radii.y));
        for (const Batch& batch : frame.geometry->batches)
            for (const Stroke& stroke : batch.strokes)
                RC_ASSERT(finite(glm::dot(stroke.a.ball[0] + stroke.b.ball[1], vec4(1))));
        drop_hidden(figures, frame.view.size);
    }));
}

TEST(PastedText, MayBeInAMarkdownFence) {
    EXPECT_EQ(read_scene("```toml\nseed = 7\n```\n", "pasted").settings.seed, 7);
}

TEST(AnHour, MayBeAsOnAClock) {
    const Parameter& hour = *find_address("sky.hour").parameter;
    EXPECT_EQ(parse_value(hour, "18:45"), Value(18.75f));
    EXPECT_EQ(parse_value(hour, "0:00"), Value(24.f));
    EXPECT_THROW(parse_value(hour, "6:75"), InputError);
}

}  // namespace
}  // namespace sapwood::test
