# One library a folder. Each links only the layers before it, so data can flow only down this list.

# Within a layer, a folder with one of these names is for those systems alone.
set(other_systems browser desktop posix windows)
if(EMSCRIPTEN)
  list(REMOVE_ITEM other_systems browser)
elseif(WIN32)
  list(REMOVE_ITEM other_systems desktop windows)
else()
  list(REMOVE_ITEM other_systems desktop posix)
endif()
list(JOIN other_systems | other_systems)

function(sapwood_layer name)
  file(GLOB_RECURSE sources RELATIVE "${CMAKE_CURRENT_SOURCE_DIR}" CONFIGURE_DEPENDS "${name}/*.cpp")
  list(FILTER sources EXCLUDE REGEX "/(${other_systems})/")
  add_library(sapwood_${name} STATIC ${sources})
  target_link_libraries(sapwood_${name} ${ARGN} PUBLIC sapwood_options)
  if(NOT name STREQUAL "base")
    target_precompile_headers(sapwood_${name} REUSE_FROM sapwood_base)
  endif()
endfunction()

sapwood_layer(base PUBLIC dep::glm dep::threads dep::fmt)
target_precompile_headers(sapwood_base PRIVATE base/precompiled.hpp)
sapwood_layer(platform PUBLIC sapwood_base)
sapwood_layer(growth PUBLIC sapwood_base)
sapwood_layer(plant PUBLIC sapwood_growth)
sapwood_layer(scenery PUBLIC sapwood_plant)
sapwood_layer(view PUBLIC sapwood_scenery PRIVATE dep::stb)
sapwood_layer(scene PUBLIC sapwood_view dep::fmt PRIVATE dep::toml dep::deflate dep::stb)
# A damaged JPEG or font can overflow stb's sums, which should only spoil its pixels.
set_source_files_properties(scene/assets/image_file.cpp scene/assets/typeface.cpp
                            PROPERTIES COMPILE_OPTIONS "-fwrapv;-fno-sanitize=float-cast-overflow" SKIP_PRECOMPILE_HEADERS ON)
sapwood_layer(render PUBLIC sapwood_view dep::glad PRIVATE dep::egl dep::fmt)
sapwood_layer(output PUBLIC sapwood_scene sapwood_render sapwood_platform PRIVATE dep::stb dep::zlib dep::webp
              dep::tinygltf)
sapwood_layer(viewer PUBLIC sapwood_output PRIVATE dep::glfw dep::imgui)

file(GLOB presets CONFIGURE_DEPENDS "${PROJECT_SOURCE_DIR}/assets/presets/*.toml")
file(GLOB_RECURSE shaders CONFIGURE_DEPENDS "${PROJECT_SOURCE_DIR}/shaders/*")
sapwood_embed(sapwood_scene preset_files ${presets})
sapwood_embed(sapwood_render shader_files ${shaders})
sapwood_embed(sapwood_view font_files ${SAPWOOD_FONTS})

if(EMSCRIPTEN)
  add_executable(sapwood web/main.cpp)
else()
  file(GLOB sources CONFIGURE_DEPENDS cli/*.cpp)
  add_executable(sapwood ${sources})
  target_link_libraries(sapwood PRIVATE dep::cli11)
endif()
target_link_libraries(sapwood PRIVATE sapwood_viewer)
