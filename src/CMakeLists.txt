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

# sapwood_layer(NAME LEVEL LINKS...). Level 3 is for loops over segments and pixels. Level 1 compiles in half the time,
# and is for code that runs once for a file, a flag or a click.
function(sapwood_layer name level)
  file(GLOB_RECURSE sources RELATIVE "${CMAKE_CURRENT_SOURCE_DIR}" CONFIGURE_DEPENDS "${name}/*.cpp")
  list(FILTER sources EXCLUDE REGEX "/(${other_systems})/")
  add_library(sapwood_${name} STATIC ${sources})
  target_link_libraries(sapwood_${name} ${ARGN} PUBLIC sapwood_options)
  sapwood_optimise(sapwood_${name} ${level})
  list(FILTER sources INCLUDE REGEX "/(browser|windows)/")  # apart, for the system headers' macros and for the linter
  set_source_files_properties(${sources} PROPERTIES SKIP_UNITY_BUILD_INCLUSION ON)
endfunction()

sapwood_layer(base 3 PUBLIC dep::glm dep::threads dep::fmt)
sapwood_layer(platform 1 PUBLIC sapwood_base)
sapwood_layer(media 2 PUBLIC sapwood_platform PRIVATE dep::freetype dep::harfbuzz dep::icu dep::stb dep::spng dep::jpeg
  dep::webp dep::lcms dep::nanosvg)
sapwood_layer(growth 3 PUBLIC sapwood_base)
sapwood_layer(plant 3 PUBLIC sapwood_growth)
sapwood_layer(scene 1 PUBLIC sapwood_plant sapwood_media PRIVATE dep::toml dep::deflate)
sapwood_layer(io 3 PUBLIC sapwood_scene PRIVATE dep::stb dep::zlib)
sapwood_layer(model 3 PUBLIC sapwood_io PRIVATE dep::tinygltf)
if(NOT EMSCRIPTEN)
  sapwood_layer(library 1 PUBLIC sapwood_model)
  target_include_directories(sapwood_library PUBLIC library/include)
  target_compile_definitions(sapwood_library PRIVATE SAPWOOD_EXPORTS)
endif()

# A damaged picture can overflow stb's sums, which should only spoil its pixels.
set_source_files_properties(media/pictures/stb_decoder.cpp PROPERTIES COMPILE_OPTIONS -fwrapv)

file(GLOB presets CONFIGURE_DEPENDS "${PROJECT_SOURCE_DIR}/assets/presets/*.toml")
file(GLOB released_presets CONFIGURE_DEPENDS "${PROJECT_SOURCE_DIR}/assets/presets/released/*.toml")
sapwood_embed(sapwood_scene preset_files ${presets})
sapwood_embed(sapwood_scene released_preset_files ${released_presets})
file(GLOB moods CONFIGURE_DEPENDS "${PROJECT_SOURCE_DIR}/assets/moods/*.toml")
sapwood_embed(sapwood_scene mood_files ${moods})
sapwood_embed(sapwood_media font_files ${SAPWOOD_FONTS})

if(NOT SAPWOOD_PROGRAM)
  return()
endif()
sapwood_layer(scenery 3 PUBLIC sapwood_plant)
sapwood_layer(view 3 PUBLIC sapwood_scene sapwood_scenery)
sapwood_layer(render 3 PUBLIC sapwood_view dep::glad PRIVATE dep::egl)
sapwood_layer(output 3 PUBLIC sapwood_model sapwood_render PRIVATE dep::stb dep::webp)
sapwood_layer(viewer 1 PUBLIC sapwood_output PRIVATE dep::glfw dep::imgui)

file(GLOB_RECURSE shaders CONFIGURE_DEPENDS "${PROJECT_SOURCE_DIR}/shaders/*")
file(GLOB thumbnails CONFIGURE_DEPENDS "${PROJECT_SOURCE_DIR}/assets/thumbnails/*.webp")
sapwood_embed(sapwood_viewer thumbnail_files ${thumbnails})
sapwood_embed(sapwood_render shader_files ${shaders})
sapwood_embed(sapwood_render impostor_files "${PROJECT_SOURCE_DIR}/assets/impostors.webp")
file(GLOB references CONFIGURE_DEPENDS "${PROJECT_SOURCE_DIR}/assets/references/*.png")
sapwood_embed(sapwood_output reference_files ${references})

if(EMSCRIPTEN)
  add_executable(sapwood web/main.cpp)
  set_source_files_properties(web/main.cpp PROPERTIES SKIP_UNITY_BUILD_INCLUSION ON)
else()
  file(GLOB sources CONFIGURE_DEPENDS cli/*.cpp)
  add_executable(sapwood ${sources})
  target_link_libraries(sapwood PRIVATE dep::cli11)
endif()
target_link_libraries(sapwood PRIVATE sapwood_viewer)
sapwood_optimise(sapwood 1)
