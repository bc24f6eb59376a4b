#include <map>
#include <sstream>

#include "base/random.hpp"
#include "output/vector/plot/route.hpp"
#include "support/process.hpp"

namespace sapwood::test {
namespace {

using plot::Polyline;
using Lines = std::vector<Polyline>;

// By going to the nearest end of any line that is left.
double greedy_travel(Lines lines) {
    double travel = 0;
    for (vec2 pen(0); !lines.empty(); lines.pop_back()) {
        const auto gap = [&](const Polyline& line) {
            return std::min(glm::distance(pen, line.front()), glm::distance(pen, line.back()));
        };
        std::swap(*std::ranges::min_element(lines, {}, gap), lines.back());
        const Polyline& line = lines.back();
        travel += gap(line);
        pen = glm::distance(pen, line.front()) == gap(line) ? line.back() : line.front();
    }
    return travel;
}

// The length of line in a rectangle.
double ink_in(const Lines& lines, vec2 low = vec2(-1e6f), vec2 high = vec2(1e6f)) {
    double ink = 0;
    for (const Polyline& line : lines) {
        for (std::size_t i = 1; i < line.size(); ++i) {
            const float length = glm::distance(line[i - 1], line[i]);
            for (int step = 0, steps = 1 + static_cast<int>(4 * length); step < steps; ++step) {
                const vec2 at = glm::mix(line[i - 1], line[i], (0.5f + step) / steps);
                if (glm::clamp(at, low, high) == at) ink += length / steps;
            }
        }
    }
    return ink;
}

struct Drawing {
    std::string text, notice;
    std::map<std::string, Lines> layers;  // by label
    Lines all;
    Box bounds;
};

class Plot : public InFolder {
protected:
    Drawing plot(const Words& arguments) const {
        const Result result = succeed(Words{"render", "--plotter", "--force", "-o", "a.svg"} + arguments);
        Drawing drawing{read("a.svg"), result.err};
        std::istringstream text(drawing.text);
        std::string label;
        for (std::string line; std::getline(text, line);) {
            const auto attribute = [&](const std::string& name) {
                const std::size_t start = line.find(name + "=\"") + name.size() + 2;
                return line.substr(start, line.find('"', start) - start);
            };
            if (line.starts_with("<g ")) label = attribute("inkscape:label");
            if (!line.starts_with("<path ")) continue;
            std::istringstream data(attribute("d"));
            Polyline& points = drawing.all.emplace_back();
            char command = 0;
            for (vec2 point; data >> command >> point.x >> point.y;)
                drawing.bounds.add({points.emplace_back(point), 0});
            drawing.layers[label].push_back(points);
        }
        return drawing;
    }
};

TEST(Routes, NoInkIsLostAndThePenTravelsLessThanAGreedyOne) {
    for (Key seed = 0; seed < 8; ++seed) {
        Lines lines;
        for (int i = 0; i < 500; ++i) {
            const Key key = derive(seed, i);
            const vec2 start(uniform(key, 0, 0, 3000), uniform(key, 1, 0, 300 * (seed + 1)));
            lines.push_back({start, start + vec2(uniform(key, 2, 5, 30), uniform(key, 3, -30, 30))});
        }
        const Lines routed = plot::route(lines, vec2(0));
        EXPECT_NEAR(ink_in(routed), ink_in(lines), 5) << seed;
        EXPECT_LT(plot::travel_of(routed, vec2(0)), greedy_travel(lines)) << seed;
    }
}

// The tests of short routes all measure with it.
TEST(Routes, TravelIsTheGapsFromHomeToTheLastLine) {
    EXPECT_NEAR(plot::travel_of(Lines{{{3, 4}, {50, 4}}, {{50, 14}, {9, 9}, {0, 20}}}, vec2(0)), 5 + 10, 1e-4);
}

TEST(Routes, LinesThatMeetBecomeOneStroke) {
    EXPECT_THAT(plot::route({{{10, 10}, {10, 0}}, {{0, 0}, {5, 0}}, {{10, 0}, {5, 0}}}, vec2(0)),
                testing::ElementsAre(Polyline{{0, 0}, {10, 0}, {10, 10}}));
}

TEST_F(Plot, APageIsInMillimetres) {
    for (const auto& [page, sides] : {std::pair{"A4", "210 297"},
                                      {"a5-Landscape", "210 148"},
                                      {"A3", "297 420"},
                                      {"A2-landscape", "594 420"},
                                      {"letter", "215.9 279.4"},
                                      {"100x150mm", "100 150"},
                                      {"10 × 15 cm-landscape", "150 100"},
                                      {"8inx100mm-portrait", "100 203.2"}}) {
        const std::string size = sides, width = size.substr(0, size.find(' ')), height = size.substr(width.size() + 1);
        EXPECT_THAT(plot({"binary", "--steps", "3", "--pen", "1mm", "--page", page}).text,
                    HasSubstr(fmt::format(R"(width="{}mm" height="{}mm" viewBox="0 0 {}")", width, height, size)));
    }
}

TEST_F(Plot, WithNoPageItKeepsThePicturesSizeAndItsGroups) {
    EXPECT_THAT(plot({"oak", "--steps", "30", "--size", "400x300"}).text,
                testing::AllOf(HasSubstr(R"(width="400" height="300" viewBox="0 0 400 300")"),
                               HasSubstr(R"(<g id="wood" class="wood")"), HasSubstr(R"(<g id="foliage")"),
                               testing::Not(HasSubstr("<rect"))));
}

TEST_F(Plot, APictureThinnerThanThePenIsNoFault) {
    EXPECT_THAT(plot({"binary", "--steps", "3", "--size", "16384x2"}).text, HasSubstr("</svg>"));
}

TEST_F(Plot, InkRunsUpToTheMarginAndNoFarther) {
    for (const Words& scene :
         {Words{"desert"}, {"oak", "--set", "camera.zoom=3"}, {"oak", "--set", "camera.distance=0.3"}}) {
        const Box box = plot(scene + Words{"--page", "100x80", "--margin", "1cm", "--pen", "0.4"}).bounds;
        EXPECT_NEAR(box.low.x, 10.2, 0.011) << scene.back();
        EXPECT_NEAR(box.high.x, 89.31, 0.5) << scene.back();
        EXPECT_GE(box.low.y, 10.19) << scene.back();
        EXPECT_LE(box.high.y, 69.81) << scene.back();
    }
}

TEST_F(Plot, ALimbWhoseEndsAreBothOffThePageIsStillDrawn) {
    const Drawing drawing =
        plot({"binary", "--steps", "0", "--set", "camera.zoom=3", "--page", "100x100", "--margin", "0"});
    EXPECT_LT(drawing.bounds.low.y, 0.2);
    EXPECT_GT(drawing.bounds.high.y, 99.8);
}

// Guards against hatching the wood that is off the page, which would take many minutes.
TEST_F(Plot, AnExtremeCloseUpIsDrawn) {
    EXPECT_GT(plot({"oak", "--set", "camera.zoom=200", "--set", "foliage.shape=none", "--page", "A5", "--pen", "1"})
                  .all.size(),
              10);
}

TEST_F(Plot, EachPenHasANumberedLayerAndAShortRouteWhichIsPrinted) {
    const Drawing drawing = plot({"apple", "--page", "A5", "--pen", "0.35mm"});
    EXPECT_THAT(drawing.layers,
                testing::ElementsAre(testing::Key("1 wood"), testing::Key("2 foliage"), testing::Key("3 flowers")));
    EXPECT_THAT(drawing.text,
                testing::AllOf(HasSubstr(R"(inkscape:groupmode="layer")"), HasSubstr(R"(stroke-width="0.35")")));
    double travel = 0, greedy = 0;
    for (const auto& [label, lines] : drawing.layers) {
        travel += plot::travel_of(lines, vec2(0));
        greedy += greedy_travel(lines);
    }
    EXPECT_LT(travel, 0.92 * greedy);
    const auto number_after = [&](const std::string& words) {
        return std::stod(drawing.notice.substr(drawing.notice.find(words) + words.size()));
    };
    EXPECT_NEAR(number_after("3 pens draw"), ink_in(drawing.all) / 1000, 0.02);
    EXPECT_NEAR(number_after("strokes, with"), travel / 1000, 0.02);
    EXPECT_EQ(run({"rsvg-convert", "-w", "100", "a.svg", "-o", "a.png"}).status, 0);
}

TEST_F(Plot, LeavesHideWood) {
    const auto wood_in_the_crown = [&](const std::string& season) {
        return ink_in(plot({"oak", "--page", "120x120", "--set", "season.time=" + season}).layers["1 wood"], {0, 0},
                      {120, 60});
    };
    const double in_summer = wood_in_the_crown("0.4");
    EXPECT_LT(in_summer, 0.4 * wood_in_the_crown("0.99"));
    EXPECT_GT(in_summer, 0) << "some shows through the gaps";
}

// From the side, the two arms of a flat fork lie one behind the other.
TEST_F(Plot, WoodHidesWood) {
    const auto ink_of_the_arms = [&](const std::string& yaw) {
        const Drawing drawing = plot({"binary", "--steps", "1", "--set", "forks.width=0.15", "--set",
                                      "camera.distance=20", "--set", "camera.yaw=" + yaw, "--page", "150x150"});
        return ink_in(drawing.all, {0, drawing.bounds.low.y + 10}, {150, drawing.bounds.low.y + 20});
    };
    const double one_arm = ink_of_the_arms("90"), both = ink_of_the_arms("0");
    EXPECT_LT(one_arm, 0.7 * both);
    EXPECT_GT(one_arm, 0.2 * both) << "the nearer arm is still drawn";
}

TEST_F(Plot, ThickWoodIsHatchedAlongItsLengthAndAwayFromTheSun) {
    for (const float sun : {-70.f, 70.f}) {
        const Drawing drawing =
            plot({"binary", "--steps", "0", "--set", "forks.width=0.3", "--set", fmt::format("sun.azimuth={}", sun),
                  "--set", "sun.elevation=40", "--page", "150x150"});
        const double left = ink_in(drawing.all, {0, 60}, {75, 90}), right = ink_in(drawing.all, {75, 60}, {150, 90});
        EXPECT_GT(sun < 0 ? right : left, 1.5 * (sun < 0 ? left : right));
        EXPECT_GT(std::min(left, right), 60);
        EXPECT_GT(ink_in(drawing.all, {0, 74.9}, {150, 76.9}) / 2, 0.9 * (left + right) / 30);
    }
}

TEST_F(Plot, ATwigIsOneLine) {
    EXPECT_EQ(plot({"binary", "--steps", "0", "--set", "forks.width=0.0001", "--page", "A5"}).all.size(), 1);
}

// A pot is a stack of short, wide cylinders. Drawn as a round-ended stroke, each would be a disc as tall as it is wide.
TEST_F(Plot, APotIsAShallowDish) {
    const Drawing drawing = plot(
        {"bonsai", "--steps", "1", "--set", "camera.pitch=0", "--set", "camera.distance=20", "--page", "A5-landscape"});
    const Box box = drawing.bounds;
    const float width = box.high.x - box.low.x;
    EXPECT_GT(width, 150);
    EXPECT_GT(ink_in(drawing.all, {0, box.high.y - 0.17f * width}, {210, 148}), 0.8 * ink_in(drawing.all));
}

TEST_F(Plot, WhatDoesNotFitIsRefused) {
    const Words oak{"render", "oak", "--steps", "5", "-o", "a.svg"};
    expect_refusal(oak + Words{"--page", "A9"}, {"--page", "A4", "'A9'"});
    expect_refusal(oak + Words{"--page", "-landscape"}, {"--page"});
    expect_refusal(oak + Words{"--page", "5x297mm"}, {"--page", "the width", "20"});
    expect_refusal(oak + Words{"--pen", "3pt"}, {"--pen", "mm, cm or in"});
    expect_refusal(oak + Words{"--margin", "11cm"}, {"margin of 110 mm", "no room"});
    expect_refusal(oak + Words{"--page", "A2", "--pen", "0.05"}, {"too fine", "0.10 mm"});
    expect_refusal({"render", "oak", "--page", "A4", "-o", "a.png"}, {"--page", ".svg"});
    EXPECT_THAT(list(), testing::IsEmpty());
}

}  // namespace
}  // namespace sapwood::test
