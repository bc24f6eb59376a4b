# Sapwood::Sapwood. It is shared, so that a program that uses it needs none of our dependencies' headers or archives.
include(GNUInstallDirs)
include(CMakePackageConfigHelpers)
set(headers "${PROJECT_SOURCE_DIR}/src/library/include")

add_library(sapwood_shared SHARED $<TARGET_OBJECTS:sapwood_library>)
add_library(Sapwood::Sapwood ALIAS sapwood_shared)
set_target_properties(sapwood_shared PROPERTIES OUTPUT_NAME sapwood EXPORT_NAME Sapwood VERSION ${PROJECT_VERSION}
  SOVERSION ${PROJECT_VERSION_MAJOR})
target_link_libraries(sapwood_shared PRIVATE sapwood_model)
target_compile_features(sapwood_shared PUBLIC cxx_std_20)
target_include_directories(sapwood_shared INTERFACE $<BUILD_INTERFACE:${headers}>
  $<INSTALL_INTERFACE:${CMAKE_INSTALL_INCLUDEDIR}>)
if(WIN32 AND SAPWOOD_PROGRAM)  # its zip holds the program alone
  return()
endif()

set(package "${CMAKE_INSTALL_LIBDIR}/cmake/Sapwood")
install(TARGETS sapwood_shared EXPORT Sapwood)
install(DIRECTORY "${headers}/" TYPE INCLUDE)
install(EXPORT Sapwood NAMESPACE Sapwood:: FILE SapwoodConfig.cmake DESTINATION "${package}")
write_basic_package_version_file(SapwoodConfigVersion.cmake COMPATIBILITY SameMajorVersion)
install(FILES "${PROJECT_BINARY_DIR}/SapwoodConfigVersion.cmake" DESTINATION "${package}")
