// Every control that the window shows changes the picture, or says what it waits for.
#include "render/gl/headless.hpp"
#include "scene/parameters/relevance.hpp"
#include "scene/parameters/values.hpp"
#include "scene/steering.hpp"
#include "support/process.hpp"
#include "support/scenes.hpp"

namespace sapwood::test {
namespace {

// The values to try: the ends of a slider, every other choice, and so on. None for a file, a path or obstacles.
std::vector<Value> other_values(const Settings& settings, Address address) {
    const Parameter& parameter = *address.parameter;
    const Value value = get(settings, address);
    std::vector<Value> others;
    if (const Range range = useful_range(settings, address); number_in(value)) {
        for (const double share : {0.37, 0., 1.})
            others.push_back(nearest_value(parameter, range.low + share * (range.high - range.low)));
    } else if (const bool* on = std::get_if<bool>(&value)) {
        others = {!*on};
    } else if (std::holds_alternative<Colour>(value)) {
        others = {hex(0xff00ff)};
    } else if (std::holds_alternative<Background>(value)) {
        others = {Background{Background::Kind::plain, hex(0xff00ff)}};
    }
    for (std::size_t number = 0; number < parameter.choices.size(); ++number)
        if (const Choice choice{static_cast<std::uint8_t>(number)}; offered(settings, address, choice))
            others.emplace_back(choice);
    std::erase(others, value);
    return others;
}

const char* bringing(Awaited awaited) {
    switch (awaited) {
        case Awaited::spring: return "season.time=spring";
        case Awaited::summer:
        case Awaited::leaves: return "season.time=summer";
        case Awaited::fruit: return "season.time=0.6";
        case Awaited::autumn: return "season.time=0.84";
        case Awaited::winter: return "season.time=winter";
        case Awaited::wind: return "wind.strength=1";
        case Awaited::lower_sun: return "sun.elevation=40";
        case Awaited::low_sun: return "sun.elevation=8";
        case Awaited::chance: return "forks.angle_vary=0.5";
        case Awaited::nothing: break;
    }
    return nullptr;
}

class EveryControl : public testing::TestWithParam<Words> {
protected:
    // The last moment, and one during growth, where values that act on time show.
    bool differ(const Scene& a, const Scene& b) {
        for (const double share : {1., 0.6})
            if (difference(picture(a, share, builders_[0]), picture(b, share, builders_[1])) > 0) return true;
        return false;
    }

private:
    Image picture(const Scene& scene, double share, FrameBuilder& builder) {
        Shot shot = builder.final_shot(scene);
        shot.age *= share;
        return renderer_.capture(builder.shoot(scene, shot));
    }

    std::unique_ptr<Context> context_ = make_headless_context();
    Renderer renderer_;
    std::array<FrameBuilder, 2> builders_;
};

TEST_P(EveryControl, ChangesThePictureOrSaysWhatItWaitsFor) {
    const Scene usual = scene_with(GetParam()[0], Words(GetParam().begin() + 1, GetParam().end()) +
                                                      Words{"picture.width=200", "picture.height=150"});
    int tried = 0;
    for (const Parameter& parameter : parameters()) {
        const Address address{&parameter};
        // These set the pace and the film, and not a picture.
        if (parameter.section() == "film" || parameter.key == "speed" || !relevant(usual.settings, address)) continue;
        Scene scene = usual;
        if (const char* assignment = bringing(awaited_by(scene.settings, address))) assign(scene.settings, assignment);
        ASSERT_EQ(awaited_by(scene.settings, address), Awaited::nothing) << parameter.key;
        const auto acts = [&](const Value& value) {
            Scene changed = scene;
            set_from(changed, 0, address, value);
            return differ(scene, changed);
        };
        const std::vector<Value> values = other_values(scene.settings, address);
        if (values.empty()) continue;
        EXPECT_TRUE(parameter.choices.empty() ? std::ranges::any_of(values, acts) : std::ranges::all_of(values, acts))
            << parameter.key;
        ++tried;
    }
    EXPECT_GT(tried, 30);
}

INSTANTIATE_TEST_SUITE_P(Of, EveryControl,
                         testing::Values(Words{"oak", "steps=90", "life.old_age=30", "life.height=60"},
                                         Words{"classic"}, Words{"fractal"}, Words{"bonsai"},
                                         Words{"grove", "steps=7"}),
                         [](const auto& given) { return given.param[0]; });

}  // namespace
}  // namespace sapwood::test
