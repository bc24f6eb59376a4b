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

foreach(example heights forester)  # the first is timed, and the linter reads both
  add_executable(sapwood_${example} "${PROJECT_SOURCE_DIR}/docs/examples/${example}.cpp")
  target_link_libraries(sapwood_${example} PRIVATE Sapwood::Sapwood sapwood_options)
endforeach()
add_dependencies(sapwood_bench sapwood_heights)
target_compile_definitions(sapwood_bench PRIVATE SAPWOOD_HEIGHTS="$<TARGET_FILE:sapwood_heights>")
