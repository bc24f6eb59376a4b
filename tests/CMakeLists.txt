find_package(GTest REQUIRED)
find_package(rapidcheck REQUIRED)
find_package(X11 REQUIRED)
find_package(PkgConfig REQUIRED)
pkg_check_modules(WEBP_DEMUX REQUIRED IMPORTED_TARGET libwebpdemux)
include(GoogleTest)

file(GLOB sources CONFIGURE_DEPENDS support/*.cpp */*_test.cpp)
add_executable(sapwood_tests ${sources})
add_dependencies(sapwood_tests sapwood)
target_include_directories(sapwood_tests PRIVATE .)
target_compile_options(sapwood_tests PRIVATE -O1)  # halves the time to compile them
target_compile_definitions(sapwood_tests PRIVATE
  SAPWOOD_BINARY="$<TARGET_FILE:sapwood>" SAPWOOD_SOURCE="${PROJECT_SOURCE_DIR}" SAPWOOD_BUILD="${PROJECT_BINARY_DIR}")
target_link_libraries(sapwood_tests PRIVATE sapwood_viewer dep::stb dep::zlib dep::tinygltf GTest::gmock GTest::gtest_main rapidcheck X11::X11
  PkgConfig::WEBP_DEMUX)
gtest_discover_tests(sapwood_tests DISCOVERY_MODE PRE_TEST DISCOVERY_TIMEOUT 60 NO_PRETTY_VALUES PROPERTIES TIMEOUT 600)

add_library(sapwood_keep_drivers OBJECT sanitizers/keep_drivers_loaded.cpp)
if(SAPWOOD_SANITIZE)
  target_link_libraries(sapwood PRIVATE sapwood_keep_drivers)
endif()

# Any compiler checks the fuzz target; only Clang's sanitizer builds can run it.
add_library(sapwood_fuzz_target OBJECT fuzz/readers.cpp)
target_link_libraries(sapwood_fuzz_target PUBLIC sapwood_scene)
if(SAPWOOD_SANITIZE MATCHES "address" AND CMAKE_CXX_COMPILER_ID STREQUAL "Clang")
  target_compile_options(sapwood_scene PRIVATE -fsanitize=fuzzer-no-link)
  # Tracing the search for the nearest name would take nearly all the time.
  set_source_files_properties(../src/scene/parameters/names.cpp TARGET_DIRECTORY sapwood_scene
                              PROPERTIES COMPILE_OPTIONS -fno-sanitize=fuzzer-no-link)
  add_executable(sapwood_fuzz)
  target_link_libraries(sapwood_fuzz PRIVATE sapwood_fuzz_target -fsanitize=fuzzer)
endif()
