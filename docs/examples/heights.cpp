// Grows an oak, and prints its height each year.
#include <algorithm>
#include <cstdio>

#include <sapwood/sapwood.hpp>

int main() try {
    sapwood::Simulation oak("oak");
    while (oak.years() < 80 && oak.grow_years(1)) {
        const sapwood::Segments wood = oak.segments();
        float height = 0;
        for (std::size_t i = 0; i < wood.size(); ++i)
            if (wood.alive(i)) height = std::max(height, wood.end[i].y);
        std::printf("year %g: %.2f m\n", oak.years(), height);
    }
} catch (const std::exception& error) {
    std::fprintf(stderr, "%s\n", error.what());
    return 1;
}
