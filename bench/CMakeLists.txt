find_package(PkgConfig REQUIRED)
find_package(benchmark REQUIRED)
pkg_check_modules(cairo REQUIRED IMPORTED_TARGET cairo)

add_executable(sapwood_timer timer/timer.cpp)
target_link_libraries(sapwood_timer PRIVATE sapwood_output)

file(GLOB sources CONFIGURE_DEPENDS *.cpp)
add_executable(sapwood_bench ${sources})
sapwood_optimise(sapwood_bench 3)
add_dependencies(sapwood_bench sapwood sapwood_timer)
target_include_directories(sapwood_bench PRIVATE ../tests)
target_compile_definitions(sapwood_bench PRIVATE SAPWOOD_BINARY="$<TARGET_FILE:sapwood>" SAPWOOD_SOURCE="${PROJECT_SOURCE_DIR}")
target_link_libraries(sapwood_bench PRIVATE sapwood_output dep::stb benchmark::benchmark PkgConfig::cairo)
