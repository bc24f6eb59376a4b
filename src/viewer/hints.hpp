#pragma once

#include <bitset>

namespace sapwood {

enum class Hint { sun, cut, scrub, record };

// Tracks which first-run hints the user has followed. Each one leaves an empty file in the state folder.
class Hints {
public:
    static constexpr int count = 4;

    Hints();

    bool pending(Hint hint) const { return !done_[static_cast<int>(hint)]; }
    void done(Hint hint);

private:
    std::bitset<count> done_;
};

}  // namespace sapwood
