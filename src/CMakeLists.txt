# One library a folder. Each links only the layers before it, so data can flow only down this list.
function(sapwood_layer name)
  file(GLOB_RECURSE sources CONFIGURE_DEPENDS "${name}/*.cpp")
  add_library(sapwood_${name} STATIC ${sources})
  target_link_libraries(sapwood_${name} ${ARGN} PUBLIC sapwood_options)
endfunction()

sapwood_layer(base PUBLIC dep::glm dep::threads dep::fmt)
sapwood_layer(platform PUBLIC sapwood_base)
sapwood_layer(growth PUBLIC sapwood_base)
sapwood_layer(plant PUBLIC sapwood_growth)
sapwood_layer(scenery PUBLIC sapwood_plant)
sapwood_layer(view PUBLIC sapwood_scenery PRIVATE dep::stb)
sapwood_layer(scene PUBLIC sapwood_view dep::fmt PRIVATE dep::toml dep::deflate)
sapwood_layer(render PUBLIC sapwood_view dep::glad PRIVATE dep::egl dep::fmt)
sapwood_layer(output PUBLIC sapwood_scene sapwood_render sapwood_platform PRIVATE dep::stb dep::zlib dep::webp
              dep::tinygltf)
sapwood_layer(viewer PUBLIC sapwood_output PRIVATE dep::glfw dep::imgui)

file(GLOB presets CONFIGURE_DEPENDS "${PROJECT_SOURCE_DIR}/assets/presets/*.toml")
file(GLOB_RECURSE shaders CONFIGURE_DEPENDS "${PROJECT_SOURCE_DIR}/shaders/*")
sapwood_embed(sapwood_scene preset_files ${presets})
sapwood_embed(sapwood_render shader_files ${shaders})
sapwood_embed(sapwood_view font_files "${FONT_REGULAR}" "${FONT_BOLD}" "${FONT_ICONS}")

file(GLOB sources CONFIGURE_DEPENDS cli/*.cpp)
add_executable(sapwood ${sources})
target_link_libraries(sapwood PRIVATE sapwood_viewer dep::cli11)
