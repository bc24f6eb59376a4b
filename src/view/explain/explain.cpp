#include "view/explain/explain.hpp"

#include "base/numbers.hpp"
#include "growth/terms/rings.hpp"
#include "growth/terms/tropisms.hpp"
#include "plant/stature.hpp"
#include "scene/parameters/values.hpp"
#include "view/explain/sections.hpp"

namespace sapwood {
namespace {

using Topic = Explain::Topic;
using Sign = Legend::Sign;

constexpr Ramp load_ramp{hex(0x3f74b8), hex(0xa98be0), hex(0xffe6c4)};
constexpr Ramp chance_ramp{hex(0x46536e), hex(0xd8703c), hex(0xffe98a)};
constexpr Ramp light_ramp{hex(0x3a3f8f), hex(0x8fa080), hex(0xfff2a0)};
constexpr Colour tip_colour = hex(0x9cf06a), plain_wood = hex(0x7787a3), bud_colour = hex(0xff6f9c),
                 sun_colour = hex(0xffd84a), idle_wood = hex(0x3b4560), sap_colour = hex(0x6fc3ff);
constexpr int most_shapes = 150'000;  // of each type; more would only cost time

// Chooses the limb that the arrows annotate. The choice should seldom change, or they would jump about. It is the
// oldest limb or, in a tree with years or a Tree::reach, the heaviest or longest. It favours level limbs, which stay in
// the picture, and those on the right, away from the legend.
int limb_to_watch(const Tree& tree, vec3 right) {
    int best = 0;
    float best_score = 0;
    for (int i = 1; i < tree.count(); ++i) {
        if (tree.order[i] != 1 || tree.run[i] != 0 || tree.size[i] < 2) continue;
        const float rank = tree.counts_years()  ? tree.thickness[i] * (1.2f - tree.heading[i].y)
                           : tree.reach.empty() ? 1 / static_cast<float>(i)
                                                : tree.reach[i] * (1.2f - tree.heading[i].y);
        const bool is_right = glm::dot(tree.heading[i] - tree.heading[tree.parent[i]], right) > 0;
        if (const float score = rank * (is_right ? 1 : 0.01f); score > best_score) best = i, best_score = score;
    }
    return best;
}

// The last living segment of the shoot that starts at `tip`. The forks rule has no shoots, so there it follows first
// children.
int tip_of(const Plant& plant, int tip) {
    const Tree& tree = plant.tree;
    for (int i = tip + 1; i < tree.count(); ++i)
        if (tree.parent[i] == tip && tree.alive(i) && (tree.run[i] > 0 || plant.segments_are_limbs())) tip = i;
    return tip;
}

float degrees_between(vec3 a, vec3 b) { return std::atan2(glm::length(glm::cross(a, b)), glm::dot(a, b)) / degree; }

std::string percent(float share) { return fmt::format("{:.{}f} %", 100 * share, share < 0.1f ? 1 : 0); }

// Replaces each key in braces with its value.
std::string with_values(std::string_view formula, const Habit& habit) {
    Settings settings;
    settings.species.habit = habit;
    std::string text;
    for (std::size_t open = formula.find('{'); open != formula.npos; open = formula.find('{')) {
        const std::size_t close = formula.find('}');
        const Address address = find_address(formula.substr(open + 1, close - open - 1));
        text += fmt::format("{}{:.3g}", formula.substr(0, open), number_in(get(settings, address)).value_or(0));
        formula.remove_prefix(close + 1);
    }
    return text.append(formula);
}

class Explainer {
public:
    explicit Explainer(const ExplainInput& input)
        : input_(input), view_(input.view), unit_(std::sqrt(input.area.size.x * input.area.size.y) / 720) {
        for (const Plant& plant : input.stand.plants)
            if (!plant.is_root() && plant.tree.living() > largest_->tree.living()) largest_ = &plant;
        for (const Plant& plant : input.stand.plants)
            if (const int i = input.pointed == 0 ? -1 : find_living(plant.tree, input.pointed); i >= 0)
                largest_ = &plant, pointed_ = i;
        each_segment([&](const Plant& plant, int i) {
            dimmest_ = std::min(dimmest_, light_at(input.stand, plant, plant.tree.end[i]));
        });
        overlay_.wash = {13, 18, 30, 226};
    }

    Overlay draw() {
        const Topic topic = input_.topic;
        const bool all = topic == Topic::all;
        if (topic == Topic::pipes || topic == Topic::rings) {
            topic == Topic::pipes ? explain_pipes() : explain_rings();
            return std::move(overlay_);
        }
        describe();
        if (all || topic == Topic::light) add_light(all ? 0.35f : 1);
        add_wood_for_topic();
        if (all || topic == Topic::growth) add_tips();
        if (all || topic == Topic::branching) add_buds();
        if (all || topic == Topic::sun) add_arrows();
        const Area room = add_legend(overlay_, legend_, input_.area);
        if (all || topic == Topic::growth) add_plot(overlay_, input_, room);
        return std::move(overlay_);
    }

private:
    // Calls visit(plant, i) for the living segments in front of the eye, twigs before limbs.
    void each_segment(auto visit) const {
        for (const Plant& plant : input_.stand.plants)
            for (int i = plant.tree.count() - 1; i >= 0; --i)
                if (plant.tree.alive(i) &&
                    std::min(view_.depth(plant.tree.start(i)), view_.depth(plant.tree.end[i])) > view_.near())
                    visit(plant, i);
    }

    const Habit& habit() const { return input_.conditions.kinds[largest_->kind]; }
    const Rule& rule() const { return *largest_->rule; }
    bool heeds_light() const { return !rule().captions.light.words.empty() && twig_shade(habit()) > 0; }

    void describe() {
        constexpr std::array titles{"How it grows",        "Growth",         "Branching", "Thickness",
                                    "The pull to the sun", "Light and shade"};
        constexpr std::array captions{&Captions::all,       &Captions::growth, &Captions::branching,
                                      &Captions::thickness, &Captions::sun,    &Captions::light};
        const auto topic = static_cast<int>(input_.topic);
        legend_.title = titles.at(topic);
        const bool is_idle = input_.topic == Topic::light && !heeds_light();
        const Caption caption = is_idle ? Caption{"This tree ignores light."} : rule().captions.*captions.at(topic);
        legend_.rule = caption.words;
        legend_.formula = with_values(caption.formula, habit());
    }

    // Rings a place on the tree, and joins it to a figure.
    void point_out(int i, vec2 figure) {
        const vec2 place = view_.pixel(end_of(largest_->tree, i));
        const float radius = largest_->tree.thickness[i] / 2 * view_.scale + 6 * unit_;
        const vec2 way = place - figure;
        if (glm::any(glm::greaterThan(glm::abs(way), view_.size))) return;  // it is out of sight
        overlay_.line(figure, place - way * (radius / (glm::length(way) + radius * 1e-3f)), 1.5f * unit_, bright_text);
        overlay_.ring(place, radius, 2 * unit_, bright_text);
    }

    void explain_pipes() {
        const Tree& tree = largest_->tree;
        const int limb = pointed_ >= 0 ? pointed_ : heaviest_limb(tree);
        std::vector<bool> fed(tree.count()), feeds(tree.count());
        for (int i = limb; i < tree.count(); ++i) fed[i] = i == limb || (i > 0 && fed[tree.parent[i]]);
        for (int i = limb; i >= 0 && tree.count() > 0; i = tree.parent[i]) feeds[i] = true;
        const auto is_fed = [&](const Plant& plant, int i) { return &plant == largest_ && fed[i]; };
        const auto carries_sap = [&](const Plant& plant, int i) { return &plant == largest_ && (fed[i] || feeds[i]); };
        add_wood([](const Plant&, int) { return idle_wood; });
        add_wood([&](const Plant& plant, int i) { return carries_sap(plant, i) ? sap_colour : Colour{0, 0, 0, 0}; });
        const int tips =
            add_marks([&](const Plant& plant, int i) { return is_fed(plant, i) && plant.tree.size[i] == 1; },
                      [&](const Tree& own, int i) { return end_of(own, i); },
                      [&](vec2 pixel, float size) { overlay_.dot(pixel, 2.6f * size, tip_colour); });
        const int fork = tree.living() > 0 ? fork_near(tree, limb) : -1;
        legend_ = {"Pipes", "Each leafy tip has a pipe to the root, so the sections at a fork nearly add up."};
        if (fork >= 0)
            legend_.formula = describe_sections(tree, fork, tree.counts_years() ? input_.state.land.unit : 0);
        legend_.entries.push_back(
            {Sign::dot, tip_colour, fmt::format("this limb feeds {} tips", with_thousands(tips))});
        const Area room = add_legend(overlay_, legend_, input_.area);
        if (fork >= 0) point_out(fork, add_fork_sections(overlay_, tree, fork, room));
    }

    void explain_rings() {
        const Tree& tree = largest_->tree;
        add_wood([](const Plant&, int) { return plain_wood; });
        if (!tree.counts_years() || tree.count() == 0) {
            add_legend(overlay_, {"Rings", "Only a living tree counts years, so this one has no rings."}, input_.area);
            return;
        }
        const int i = pointed_ >= 0 ? pointed_ : at_breast_height(tree, input_.state.land.unit);
        const std::vector<float> radii = rings_of(tree, i);
        legend_ = {"Rings", "Each year adds a ring. A year with few leaves adds a narrow one.",
                   fmt::format("{} ring{}, {:.3g} cm across", radii.size(), radii.size() == 1 ? "" : "s",
                               200 * radii.back() * input_.state.land.unit)};
        point_out(i, add_rings(overlay_, radii, add_legend(overlay_, legend_, input_.area)));
    }

    // Where a segment ends at this moment of the step.
    vec3 end_of(const Tree& tree, int i) const {
        const float grown = glm::mix(tree.grown_before[i], tree.grown[i], input_.state.fraction);
        return glm::mix(tree.start(i), tree.end[i], grown / std::max(tree.grown[i], 1e-6f));
    }

    void add_wood(auto colour_of) {
        const int lightest = living_segments(input_.stand) / most_shapes;
        each_segment([&](const Plant& plant, int i) {
            const Tree& tree = plant.tree;
            if (tree.size[i] <= lightest * lightest) return;
            const vec3 end = end_of(tree, i);
            const float width = glm::mix(tree.thickness_before[i], tree.thickness[i], input_.state.fraction) *
                                view_.scale_at(view_.depth(end));
            if (const Colour colour = colour_of(plant, i); colour.a > 0)
                overlay_.line(view_.pixel(tree.start(i)), view_.pixel(end), std::max(width, 0.8f * unit_), colour);
        });
    }

    void add_wood_by_load() {
        const int most = std::max(largest_->tree.living(), 2);
        legend_.scale = {load_ramp, "1", "segments carried", with_thousands(most)};
        add_wood([&](const Plant& plant, int i) {
            return colour_on(load_ramp, static_cast<float>(std::log(plant.tree.size[i]) / std::log(most)));
        });
    }

    void add_wood_by_chance() {
        float most = 0;
        for (const Plant& plant : input_.stand.plants)
            for (const float chance : plant.chances) most = std::max(most, chance);
        if (most > 0) legend_.scale = {chance_ramp, "0", "chance in a step", percent(most)};
        const auto chance_of = [](const Plant& plant, int i) {
            return i < std::ssize(plant.chances) ? plant.chances[i] : 0;
        };
        const auto colour_of = [&](const Plant& plant, int i) {
            return colour_on(chance_ramp, most > 0 ? std::sqrt(chance_of(plant, i) / most) : 0);
        };
        add_wood(colour_of);
        // In a tree with Tree::reach, only a few buds can sprout in any one step, so each is marked with a dot.
        each_segment([&](const Plant& plant, int i) {
            if (!plant.tree.reach.empty() && chance_of(plant, i) > 0)
                overlay_.dot(view_.pixel(plant.tree.end[i]), 2.4f * unit_, colour_of(plant, i));
        });
    }

    // From 0 where the wood gets least, to 1 in full light.
    float brightness_at(vec3 place) const {
        return saturate((light_at(input_.stand, *largest_, place) - dimmest_) / (1 - dimmest_));
    }

    void add_wood_for_topic() {
        if (input_.topic == Topic::all || input_.topic == Topic::thickness) return add_wood_by_load();
        if (input_.topic == Topic::branching) return add_wood_by_chance();
        if (input_.topic != Topic::light || !heeds_light())
            return add_wood([](const Plant&, int) { return plain_wood; });
        legend_.scale = {light_ramp, percent(dimmest_), "light received", percent(1)};
        add_wood([&](const Plant& plant, int i) { return colour_on(light_ramp, brightness_at(plant.tree.end[i])); });
    }

    // The light on the upright plane through the tree's foot, as a halftone.
    void add_light(float strength) {
        if (!heeds_light()) return;
        const vec3 facing = glm::cross(view_.right, up);
        const float gap = std::max(11 * unit_, 3.f);
        const ivec2 dots = view_.size / gap + 1.f;
        for (int number = 0; number < dots.x * dots.y; ++number) {
            const vec2 pixel = (vec2(number % dots.x, number / dots.x) + 0.5f) * gap;
            const vec3 ray = view_.ray(pixel);
            const float depth =
                glm::dot(largest_->tree.foot - view_.eye(), facing) / std::min(glm::dot(ray, facing), -1e-3f);
            const vec3 place = view_.eye() + ray * depth;
            if (place.y < 0) continue;
            const float light = brightness_at(place) * brightness_at(place);
            overlay_.dot(pixel, 0.17f * gap * light, pack(rgb(sun_colour), 0.5f * strength));
        }
        if (input_.topic == Topic::all) legend_.entries.push_back({Sign::dot, pack(0.6f * rgb(sun_colour)), "light"});
    }

    // Calls mark(pixel, size) for the segments that pass a test; the more there are, the smaller the size. Returns
    // their number.
    int add_marks(auto test, auto place_of, auto mark) {
        std::vector<vec2> pixels;
        each_segment([&](const Plant& plant, int i) {
            if (test(plant, i)) pixels.push_back(view_.pixel(place_of(plant.tree, i)));
        });
        const float size = unit_ * std::clamp(4 / std::pow(static_cast<float>(pixels.size()) + 1, 0.25f), 0.4f, 1.3f);
        for (std::size_t k = 0; k < pixels.size(); k += pixels.size() / most_shapes + 1) mark(pixels[k], size);
        return static_cast<int>(pixels.size());
    }

    void add_tips() {
        const int count =
            add_marks([](const Plant& plant,
                         int i) { return plant.tree.size[i] == 1 && plant.tree.grown[i] > plant.tree.grown_before[i]; },
                      [&](const Tree& tree, int i) { return end_of(tree, i); },
                      [&](vec2 pixel, float size) { overlay_.dot(pixel, 2.4f * size, tip_colour); });
        legend_.entries.push_back({Sign::dot, tip_colour, "tips still growing: " + with_thousands(count)});
    }

    void add_buds() {
        const int count = add_marks(
            [](const Plant& plant, int i) {
                return i > 0 && plant.tree.born[i] == plant.tree.age &&
                       (plant.tree.run[i] == 0 || plant.segments_are_limbs());
            },
            [](const Tree& tree, int i) { return tree.start(i); },
            [&](vec2 pixel, float size) { overlay_.ring(pixel, 5 * size, 1.6f * size, bud_colour); });
        legend_.entries.push_back({Sign::ring, bud_colour, "buds that sprouted: " + with_thousands(count)});
    }

    void add_arrows() {
        const Tree& tree = largest_->tree;
        const int tip = tree.count() > 0
                            ? tip_of(*largest_, largest_->segments_are_limbs() ? 0 : limb_to_watch(tree, view_.right))
                            : 0;
        if (tip == 0 || (tree.run[tip] == 0 && !largest_->segments_are_limbs()) ||
            view_.depth(tree.end[tip]) < view_.near())
            return;
        const vec2 from = view_.pixel(end_of(tree, tip));
        const vec2 room = glm::min(from - view_.subject.corner, view_.subject.corner + view_.subject.size - from);
        float length = std::clamp(std::min(room.x, room.y) - 6 * unit_, 45 * unit_, 100 * unit_);
        const auto add = [&](vec3 heading, Colour colour, std::string words) {
            const vec2 seen(glm::dot(heading, view_.right), -glm::dot(heading, view_.above));
            const vec2 to = from + seen * (length / std::sqrt(std::max(glm::length(seen), 0.01f)));
            overlay_.arrow(from, to, 5.5f * unit_, {13, 18, 30, 150});
            overlay_.arrow(from, to, 3 * unit_, colour);
            length *= 0.74f;  // or the next would often hide this one
            legend_.entries.push_back({Sign::arrow, colour, std::move(words)});
        };
        const vec3 before = tree.heading[tree.parent[tip]];
        add(before, hex(0xffffff), "heading");
        if (!rule().random_turn) {
            add(tree.heading[tip], hex(0x4fe0e8),
                fmt::format("turn: {:.0f}°", degrees_between(before, tree.heading[tip])));
        } else {
            const Shoots& shoots = habit().shoots;
            const Turn turn = rule().random_turn(tree, shoots, tree.parent[tip]);
            const auto [wandered, sun] = parts_of(turn, tree, shoots, growing_direction(input_.conditions.sun));
            add(wandered, hex(0x4fe0e8), fmt::format("random turn: {:.0f}°", degrees_between(before, wandered)));
            add(sun, sun_colour,
                fmt::format("pull to the sun: {:.1f}°", shoots.sun_pull * degrees_between(before, sun)));
        }
        overlay_.dot(from, 4.5f * unit_, hex(0xffffff));
    }

    const ExplainInput& input_;
    const View& view_;
    float unit_;
    const Plant* largest_ = input_.stand.plants.data();  // the tree that captions and arrows describe
    int pointed_ = -1;                                   // a segment of that tree
    float dimmest_ = 0.9f;
    Overlay overlay_;
    Legend legend_;
};

}  // namespace

Overlay explain(const ExplainInput& input) { return Explainer(input).draw(); }

}  // namespace sapwood
