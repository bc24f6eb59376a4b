#pragma once

#include "base/image.hpp"
#include "support/process.hpp"

namespace sapwood::test {

inline const Words sapling{"maple", "--steps", "40", "--size", "161x121"};

// A test that looks at films through programs that we did not write.
class WithFilms : public InFolder {
protected:
    // What ffprobe says, as NAME=VALUE lines.
    std::string probe(const std::string& file, const std::string& entries) const;

    // The frames as a player shows them.
    std::vector<Image> decode(const std::string& file) const;

    std::vector<Image> frames_in(const std::string& name) const;
};

}  // namespace sapwood::test
