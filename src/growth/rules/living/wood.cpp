// Stages 5 and 6: wood dies, or thickens and bends.
#include "growth/rules/living/economy.hpp"

namespace sapwood::living {
namespace {

// Dead wood stands until it has rotted through, so a limb loses its twigs first and its butt last. The foot of a dead
// tree stays for good.
void die(const Economy& economy, int i) {
    constexpr float years_per_thickness = 15, most_years = 50;  // thickness is in segment lengths
    Tree& tree = economy.tree;
    tree.died[i] = static_cast<std::uint16_t>(tree.age);
    if (i == 0) return;
    const float thickness = tree.thickness[i] * tree.coarseness / economy.shoots.segment_length;
    const float years =
        std::min(years_per_thickness * thickness, most_years) * uniform(tree.key[i], LivingStream::decay, 0.8f, 1.6f);
    const int falls = tree.age - 1 + static_cast<int>(years / economy.dt);
    tree.tissue[i].falls = static_cast<std::uint16_t>(falls);
    constexpr float least_scar = 0.15f;  // of a segment, and of the wood that bore it
    const bool leaves_a_scar =
        thickness > least_scar && tree.thickness[i] > least_scar * tree.thickness[tree.parent[i]];
    if (leaves_a_scar && tree.alive(tree.parent[i]))
        tree.stubs.push_back({tree.parent[i], tree.heading[i], tree.thickness[i], tree.age});
}

// For a year. A whole tree dies if others stand over it, or if it has no tips and has spent its reserves.
float death_rate_of_tree(const Economy& economy) {
    constexpr float least_light = 0.5f, rate_in_the_dark = 0.3f, least_reserves = 0.05f;
    constexpr float spared_until = 0.3f;  // of life.maturity
    const Tree& tree = economy.tree;
    if (economy.accounts[0].tips == 0 && tree.reserves < least_reserves) return 1;
    if (economy.step.around.neighbours.empty() || economy.age < spared_until * economy.life.maturity) return 0;
    float brightest = 0;
    for (int i = 0; i < tree.count(); ++i) brightest = std::max(brightest, tree.alive(i) ? tree.tissue[i].light : 0);
    return rate_in_the_dark * saturate(1 - brightest / least_light);
}

// Which branches die in this step.
class Mortality {
public:
    explicit Mortality(const Economy& economy) : economy_(economy), tree_(economy.tree) {}

    // `draw` is uniform from 0 to 1.
    bool kills(int i, float draw) const {
        const Account &own = economy_.accounts[i], &parent = economy_.accounts[tree_.parent[i]];
        if (own.tips == 0) return tree_.tissue[i].wound == 0 || draw < stump_death_rate * economy_.dt;
        const bool is_branch = tree_.order[i] > 0 && own.tips < parent.tips;
        return is_branch && tree_.born[i] < proven_ && (starves(i, draw) || is_outgrown(i, draw));
    }

private:
    static constexpr float grace = 2;                // years for a new shoot to prove itself
    static constexpr float stump_death_rate = 0.1f;  // a year, while cut wood waits for its buds to sprout
    static constexpr float least_shedding = 0.012f;  // or nothing would bound the tree

    // A branch of n segments needs shedding × n^upkeep of vigour. With less, it dies at the rate 1 - vigour / need.
    bool starves(int i, float draw) const {
        const float need = shedding_ * portable::rough_pow(static_cast<float>(tree_.size[i]), economy_.life.upkeep);
        return draw * need < economy_.twig_dt * (need - economy_.accounts[i].vigour);
    }

    // An old branch on a bough is dropped if it has less than branches.pruning of the bough's tips. Not if it thrives,
    // nor beside a wound, where it may be needed.
    bool is_outgrown(int i, float draw) const {
        constexpr float smallest_bough = 20, rate = 10.5f;  // tips; and deaths in life.maturity years
        constexpr float thriving = 1.1f;                    // its tips earn this much more than the bough's
        const Account &own = economy_.accounts[i], &parent = economy_.accounts[tree_.parent[i]];
        const float fair_share = economy_.shoots.branches.pruning * (parent.tips - smallest_bough);
        const bool thrives = own.income * parent.tips > thriving * parent.income * own.tips;
        return fair_share > 0 && !thrives && tree_.born[i] < tried_ &&
               tree_.tissue[tree_.parent[i]].wound < own.income &&
               draw * fair_share < rate * economy_.dt / economy_.life.maturity * (fair_share - own.tips);
    }

    const Economy& economy_;
    const Tree& tree_;
    float shedding_ = std::max(economy_.shoots.shedding, least_shedding);
    int proven_ = tree_.age - static_cast<int>(grace / economy_.twig_dt);  // what was born before this may starve
    int tried_ = tree_.age - static_cast<int>(economy_.life.maturity / 4 / economy_.dt);  // or be outgrown
};

// Each year's ring sets a limb in the shape that its weight has bent it to. So a segment turns down by the share of its
// section that is new, and takes along all that it carries.
void bend(const Economy& economy) {
    constexpr float radians_per_sag = 0.012f;  // for a level segment whose thickness is all new
    const float pliancy = radians_per_sag * economy.shoots.branches.sag * economy.tree.coarseness;
    Tree& tree = economy.tree;
    const float per_clearance = 1 / (economy.shoots.segment_length * ground_clearance(economy.shoots));
    tree.heading_before = tree.heading;
    thread_local std::vector<vec2> turns;  // about the x and z axes, in radians; small enough to be added
    turns.assign(tree.count(), vec2(0));
    for (int i = 1; i < tree.count(); ++i) {
        const vec3 heading = tree.heading[i], start = tree.end[tree.parent[i]];
        vec2 turn = turns[tree.parent[i]];
        if (tree.order[i] > 0) {
            const float gained = 1 - tree.thickness_before[i] / tree.thickness[i];
            const float free = saturate(1 + 1.5f * heading.y) * saturate(start.y * per_clearance - 0.5f);
            turn += vec2(heading.z, -heading.x) * (pliancy * gained * free * tree.grown[i]);
        }
        turns[i] = turn;
        vec3 bent = heading + vec3(-turn.y * heading.y, turn.y * heading.x - turn.x * heading.z, turn.x * heading.y);
        bent *= 1.5f - 0.5f * glm::dot(bent, bent);     // one step of Newton's method keeps it of unit length
        if (start.y + 2 * bent.y * tree.length[i] < 0)  // it comes to lie on the ground
            bent = unit_or({bent.x, std::min(-0.5f * start.y / tree.length[i], 1.f), bent.z}, up);
        tree.heading[i] = bent;
        tree.end[i] = start + bent * (tree.length[i] * tree.grown[i]);
    }
}

}  // namespace

void shed_what_does_not_pay(Economy& economy) {
    Tree& tree = economy.tree;
    const Mortality mortality(economy);
    const StepRandom random(tree.age);
    if (random.uniform(tree.key[0]) < economy.dt * death_rate_of_tree(economy)) die(economy, 0);
    for (int i = 1; i < tree.count(); ++i) {
        const Tissue& bearer = tree.tissue[tree.parent[i]];
        if (tree.alive(i) && (!tree.alive(tree.parent[i]) || mortality.kills(i, random.uniform(tree.key[i]))))
            die(economy, i);
        if (Tissue& own = tree.tissue[i]; bearer.falls < own.falls)
            own.falls = bearer.falls, own.falls_slowly = bearer.falls_slowly;
    }
    recount(tree);
    std::erase_if(tree.stubs, [&](const Stub& stub) { return tree.years(tree.age - stub.age) > grown_over_years; });
}

float thickness_for(float pipes, const Shoots& shoots) {
    constexpr float share = 0.7f;  // of a pipe of the other rules, which give one to every segment
    pipes *= share;
    return shoots.tip_width * portable::rough_pow(pipes, 1 / shoots.pipe_exponent) *
           std::sqrt(pipes / (pipes + shoots.twig_taper));
}

// Wood keeps a pipe for every tip that it has carried at once, and each year each living tip adds a share of another.
void lay_down_wood(Economy& economy) {
    Tree& tree = economy.tree;
    constexpr float pipes_per_vigour = 2;  // a strong shoot has few tips but many leaves, and is stout
    const float ring = economy.life.rings * economy.dt;
    const Shoots& shoots = economy.shoots;
    for (int first = 0; first < tree.count(); first += block_size) {
        const int count = std::min(block_size, tree.count() - first);
        BlockValues pipes;
        for (int k = 0; k < count; ++k) {
            Tissue& tissue = tree.tissue[first + k];
            const float tips = economy.accounts[first + k].tips;
            tissue.most_tips =
                std::max({tissue.most_tips, tips, pipes_per_vigour * economy.accounts[first + k].vigour});
            tissue.rings += ring * tips;
            pipes[k] = tissue.most_tips + tissue.rings;
        }
        for (int k = 0; k < count; ++k) pipes[k] = thickness_for(pipes[k], shoots);
        for (int k = 0; k < count; ++k) tree.thickness[first + k] = std::max(tree.thickness[first + k], pipes[k]);
    }
    if (shoots.branches.sag > 0) bend(economy);
}

}  // namespace sapwood::living
