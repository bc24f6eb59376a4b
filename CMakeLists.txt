cmake_minimum_required(VERSION 3.22)
project(Sapwood VERSION 1.0.0 DESCRIPTION "Real-time tree growth viewer" LANGUAGES C CXX)

option(SAPWOOD_PROGRAM "Build the program, and not only the library" ${PROJECT_IS_TOP_LEVEL})
option(SAPWOOD_TESTS "Build the tests" OFF)
option(SAPWOOD_BENCH "Build the benchmarks" OFF)
option(SAPWOOD_WERROR "Treat warnings as errors" OFF)
set(SAPWOOD_SANITIZE "" CACHE STRING "Sanitizers to build with, such as address,undefined")

if(PROJECT_IS_TOP_LEVEL AND NOT CMAKE_BUILD_TYPE AND NOT CMAKE_CONFIGURATION_TYPES)
  set(CMAKE_BUILD_TYPE Release CACHE STRING "Build type" FORCE)
endif()
set(CMAKE_CXX_STANDARD 20)
set(CMAKE_CXX_STANDARD_REQUIRED ON)
set(CMAKE_CXX_EXTENSIONS OFF)
set(CMAKE_EXPORT_COMPILE_COMMANDS ON)
set(CMAKE_RUNTIME_OUTPUT_DIRECTORY "${PROJECT_BINARY_DIR}")
set(CMAKE_LIBRARY_OUTPUT_DIRECTORY "${PROJECT_BINARY_DIR}")
if(NOT EMSCRIPTEN AND NOT WIN32)  # the layers also go into the shared library, which shows nothing but its public header
  set(CMAKE_POSITION_INDEPENDENT_CODE ON)
  set(CMAKE_C_VISIBILITY_PRESET hidden)
  set(CMAKE_CXX_VISIBILITY_PRESET hidden)
  set(CMAKE_VISIBILITY_INLINES_HIDDEN ON)
endif()

set(CMAKE_OPTIMIZE_DEPENDENCIES ON)  # the layers compile side by side
set(CMAKE_CXX_SCAN_FOR_MODULES OFF)

if(MSVC)
  message(FATAL_ERROR "Sapwood needs GCC or Clang. On Windows, use MinGW-w64.")
elseif(EMSCRIPTEN)
  add_compile_options(-fwasm-exceptions -msimd128)
  add_link_options(-fwasm-exceptions)
endif()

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
  -ffp-contract=off                      # a fused multiply-add would grow another tree from the same seed
  -fno-math-errno -fno-trapping-math -fopenmp-simd) # these change no result, and let loops vectorise
if(CMAKE_CXX_COMPILER_ID STREQUAL "GNU" AND CMAKE_CXX_COMPILER_VERSION VERSION_LESS 13)
  # It reports these falsely for "text" + std::string.
  target_compile_options(sapwood_options INTERFACE -Wno-restrict -Wno-stringop-overflow -Wno-array-bounds)
endif()

include(cmake/compile_time.cmake)
include(cmake/embed.cmake)
add_subdirectory(third_party)
add_subdirectory(src)
if(NOT EMSCRIPTEN)
  include(cmake/library.cmake)
endif()
if(NOT SAPWOOD_PROGRAM)
  return()
elseif(EMSCRIPTEN)
  include(cmake/web.cmake)
elseif(WIN32)
  include(cmake/windows.cmake)
else()
  include(cmake/install.cmake)
endif()

if(SAPWOOD_TESTS)
  enable_testing()
  add_subdirectory(tests)
endif()
if(SAPWOOD_BENCH)
  add_subdirectory(bench)
endif()
