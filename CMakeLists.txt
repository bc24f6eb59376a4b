cmake_minimum_required(VERSION 3.22)
project(Sapwood VERSION 1.0.0 DESCRIPTION "Real-time tree growth viewer" LANGUAGES C CXX)

option(SAPWOOD_TESTS "Build the tests" OFF)
option(SAPWOOD_BENCH "Build the benchmarks" OFF)
option(SAPWOOD_WERROR "Treat warnings as errors" OFF)
set(SAPWOOD_SANITIZE "" CACHE STRING "Sanitizers to build with, such as address,undefined")

if(NOT CMAKE_BUILD_TYPE AND NOT CMAKE_CONFIGURATION_TYPES)
  set(CMAKE_BUILD_TYPE Release CACHE STRING "Build type" FORCE)
endif()
set(CMAKE_CXX_STANDARD 20)
set(CMAKE_CXX_STANDARD_REQUIRED ON)
set(CMAKE_CXX_EXTENSIONS OFF)
set(CMAKE_EXPORT_COMPILE_COMMANDS ON)
set(CMAKE_RUNTIME_OUTPUT_DIRECTORY "${PROJECT_BINARY_DIR}")

if(SAPWOOD_SANITIZE)
  add_compile_options(-fsanitize=${SAPWOOD_SANITIZE} -fno-sanitize-recover=all -fno-omit-frame-pointer
    $<$<CXX_COMPILER_ID:Clang>:-Wno-pass-failed>) # a loop full of checks cannot be vectorised as asked
  add_link_options(-fsanitize=${SAPWOOD_SANITIZE})
endif()

add_library(sapwood_options INTERFACE)
target_include_directories(sapwood_options INTERFACE src shaders)
target_compile_definitions(sapwood_options INTERFACE SAPWOOD_VERSION="${PROJECT_VERSION}")
target_compile_options(sapwood_options INTERFACE
  -Wall -Wextra -Wpedantic -Wshadow -Wno-missing-field-initializers $<$<BOOL:${SAPWOOD_WERROR}>:-Werror>
  $<$<CXX_COMPILER_ID:GNU>:-Wno-restrict> # GCC 12 reports it falsely for "text" + std::string
  -ffp-contract=off                      # a fused multiply-add would grow another tree from the same seed
  -fno-math-errno -fno-trapping-math -fopenmp-simd) # these change no result, and let loops vectorise

include(cmake/embed.cmake)
add_subdirectory(third_party)
add_subdirectory(src)
include(cmake/install.cmake)

if(SAPWOOD_TESTS)
  enable_testing()
  add_subdirectory(tests)
endif()
if(SAPWOOD_BENCH)
  add_subdirectory(bench)
endif()
