#include <benchmark/benchmark.h>

#include "platform/system.hpp"

int main(int count, char** words) {
    sapwood::system::keep_freed_memory();  // as the product does; the baselines gain from it too
    benchmark::Initialize(&count, words);
    if (benchmark::ReportUnrecognizedArguments(count, words)) return 2;
    benchmark::RunSpecifiedBenchmarks();
}
