#include "measure.hpp"

namespace sapwood::bench {
namespace {

// The example reads every segment each year. The command line writes them once, as CSV, which is its cheapest output.
void library_life_and_command_line(benchmark::State& state) {
    const Scratch file(fs::temp_directory_path());
    compare(
        state, 15, [] { output_of({SAPWOOD_HEIGHTS}); },
        [&] {
            run({SAPWOOD_BINARY, "render", "oak", "--age", "80", "--format", "csv", "--force", "-o", file.path()});
        });
}
COMPARISON(library_life_and_command_line);

}  // namespace
}  // namespace sapwood::bench
