find_package(GTest REQUIRED)
find_package(rapidcheck REQUIRED)
find_package(X11 REQUIRED)
find_package(PkgConfig REQUIRED)
pkg_check_modules(WEBP_DEMUX REQUIRED IMPORTED_TARGET libwebpdemux)
include(GoogleTest)

file(GLOB sources CONFIGURE_DEPENDS support/*.cpp)
add_library(sapwood_test_support STATIC ${sources})
target_include_directories(sapwood_test_support PUBLIC .)
sapwood_optimise(sapwood_test_support 1)
target_compile_definitions(sapwood_test_support PUBLIC SAPWOOD_BINARY="${PROJECT_BINARY_DIR}/sapwood"
  SAPWOOD_SOURCE="${PROJECT_SOURCE_DIR}" SAPWOOD_BUILD="${PROJECT_BINARY_DIR}")
target_link_libraries(sapwood_test_support PUBLIC sapwood_viewer sapwood_library dep::stb dep::zlib dep::tinygltf GTest::gmock
  GTest::gtest_main rapidcheck X11::X11 PkgConfig::WEBP_DEMUX)

function(sapwood_test_program name)
  add_executable(${name} ${ARGN})
  add_dependencies(${name} sapwood sapwood_shared)
  target_link_libraries(${name} PRIVATE sapwood_test_support)
  sapwood_optimise(${name} 1)
endfunction()

# It runs on Linux, and drives the Windows program through Wine. scripts/windows builds and runs it.
sapwood_test_program(sapwood_windows_tests EXCLUDE_FROM_ALL wine/under_wine.cpp)

file(GLOB sources CONFIGURE_DEPENDS */*_test.cpp)
sapwood_test_program(sapwood_tests ${sources})
set_target_properties(sapwood_tests PROPERTIES UNITY_BUILD_MODE GROUP)
foreach(source IN LISTS sources)
  cmake_path(GET source PARENT_PATH folder)
  cmake_path(GET folder FILENAME group)
  set_source_files_properties("${source}" PROPERTIES UNITY_GROUP ${group})
endforeach()
gtest_discover_tests(sapwood_tests DISCOVERY_MODE PRE_TEST DISCOVERY_TIMEOUT 60 NO_PRETTY_VALUES PROPERTIES TIMEOUT 600)

add_library(sapwood_keep_drivers OBJECT sanitizers/keep_drivers_loaded.cpp)
if(SAPWOOD_SANITIZE)
  target_link_libraries(sapwood PRIVATE sapwood_keep_drivers)
endif()

# Any compiler checks the fuzz target; only Clang's sanitizer builds can run it.
add_library(sapwood_fuzz_target OBJECT fuzz/readers.cpp ../src/cli/flag_values.cpp)
target_link_libraries(sapwood_fuzz_target PUBLIC sapwood_scene)
if(SAPWOOD_SANITIZE MATCHES "address" AND CMAKE_CXX_COMPILER_ID STREQUAL "Clang")
  foreach(target sapwood_media sapwood_scene sapwood_fuzz_target)
    target_compile_options(${target} PRIVATE -fsanitize=fuzzer-no-link)
  endforeach()
  # Tracing the search for the nearest name would take nearly all the time.
  set_source_files_properties(../src/scene/parameters/names.cpp TARGET_DIRECTORY sapwood_scene
                              PROPERTIES COMPILE_OPTIONS -fno-sanitize=fuzzer-no-link)
  add_executable(sapwood_fuzz)
  target_link_libraries(sapwood_fuzz PRIVATE sapwood_fuzz_target -fsanitize=fuzzer)
endif()
