cmake_minimum_required(VERSION 3.22)
project(SapwoodExamples LANGUAGES CXX)

# -DSAPWOOD_SOURCE=FOLDER builds the library from a checkout, in place of finding an installed one.
if(SAPWOOD_SOURCE)
  include(FetchContent)
  FetchContent_Declare(Sapwood SOURCE_DIR "${SAPWOOD_SOURCE}")
  FetchContent_MakeAvailable(Sapwood)
else()
  find_package(Sapwood 1 REQUIRED)
endif()

foreach(example heights forester)
  add_executable(${example} ${example}.cpp)
  target_link_libraries(${example} PRIVATE Sapwood::Sapwood)
endforeach()
