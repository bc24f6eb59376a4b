#include "viewer/quality_governor.hpp"

#include <algorithm>
#include <numeric>

namespace sapwood {

// It judges the median of at least five frames and half a second, which a hitch does not move.
void QualityGovernor::add_frame(double seconds) {
    clock_ += seconds;
    recent_.push_back(seconds);
    if (recent_.size() < 5 || std::reduce(recent_.begin(), recent_.end()) < 0.5) return;
    std::ranges::sort(recent_);
    const double typical = recent_[recent_.size() / 2];
    recent_.clear();
    if (typical > level().slowest) {
        Trials& trials = trials_.at(rank_++);
        trials.wait = was_raised_ && clock_ - changed_ < 20 ? 4 * trials.wait : Trials().wait;
        trials.next = clock_ + trials.wait;
        was_raised_ = false;
        return;
    }
    if (rank_ == 0 || clock_ < trials_.at(rank_ - 1).next) return;
    const double allowed = levels.at(rank_ - 1).slowest;
    const bool is_held_at_30 = std::abs(30 * typical - 1) < 0.03;  // as by a phone that saves power
    if (typical > (is_held_at_30 ? allowed : std::max(0.6 * allowed, 1. / 55))) return;
    --rank_;
    was_raised_ = true;
    changed_ = clock_;
}

}  // namespace sapwood
