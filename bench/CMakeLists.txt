find_package(PkgConfig REQUIRED)
find_package(benchmark REQUIRED)
pkg_check_modules(cairo REQUIRED IMPORTED_TARGET cairo)

file(GLOB sources CONFIGURE_DEPENDS *.cpp)
add_executable(sapwood_bench ${sources})
add_dependencies(sapwood_bench sapwood)
target_compile_definitions(sapwood_bench PRIVATE SAPWOOD_BINARY="$<TARGET_FILE:sapwood>")
target_link_libraries(sapwood_bench PRIVATE sapwood_output dep::stb benchmark::benchmark PkgConfig::cairo)
