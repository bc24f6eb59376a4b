// Stage 6: what does not pay dies.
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
    constexpr float least_scar = 0.08f;  // of a segment, and of the wood that bore it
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
        if (tree_.hangs(i)) return tree_.run[i] == 0 && draw < hanging_death_rate(parent) * economy_.twig_dt;
        if (own.tips == 0) return tree_.tissue[i].wound == 0 || draw < stump_death_rate * economy_.dt;
        const bool is_branch = tree_.order[i] > 0 && own.tips < parent.tips && !tree_.is_tied(i);
        return is_branch && tree_.born[i] < proven_ && (starves(i, draw) || is_outgrown(i, draw));
    }

private:
    static constexpr float grace = 2;                // years for a new shoot to prove itself
    static constexpr float stump_death_rate = 0.1f;  // a year, while cut wood waits for its buds to sprout
    static constexpr float least_shedding = 0.012f;  // or nothing would bound the tree

    // For a year. A hanging shoot lasts until the twig that bears it has become a branch.
    static float hanging_death_rate(const Account& bearer) {
        constexpr float twig_tips = 25, on_a_twig = 0.04f, on_a_branch = 0.5f;
        return bearer.tips > twig_tips ? on_a_branch : on_a_twig;
    }

    // A branch of n segments needs shedding × n^upkeep of vigour. With less, it dies at the rate 1 - vigour / need.
    bool starves(int i, float draw) const {
        const float need = shedding_ * portable::rough_pow(economy_.accounts[i].wood, economy_.life.upkeep);
        return draw * need < economy_.twig_dt * (need - economy_.accounts[i].vigour);
    }

    // An old branch on a bough is dropped if it has less than branches.pruning of the bough's tips. Not if it thrives
    // away from the trunk, nor beside a wound, where it may be needed.
    bool is_outgrown(int i, float draw) const {
        constexpr float smallest_bough = 20, rate = 10.5f;  // tips; and deaths in life.maturity years
        constexpr float thriving = 1.15f;                   // its tips earn this much more than the bough's
        const Account &own = economy_.accounts[i], &parent = economy_.accounts[tree_.parent[i]];
        const float fair_share = economy_.shoots.branches.pruning * (parent.tips - smallest_bough);
        const bool thrives =
            tree_.order[tree_.parent[i]] > 0 && own.income * parent.tips > thriving * parent.income * own.tips;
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

}  // namespace sapwood::living
