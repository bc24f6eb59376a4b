# sapwood_embed(TARGET FUNCTION FILE...) builds the files into TARGET. The generated header embedded/FUNCTION.hpp
# declares FUNCTION(), which maps each file's name to its bytes.
if(NOT CMAKE_SCRIPT_MODE_FILE)
  function(sapwood_embed target function)
    set(base "${PROJECT_BINARY_DIR}/generated/embedded/${function}")
    file(CONFIGURE OUTPUT "${base}.hpp" CONTENT "#pragma once
#include <map>
#include <string_view>
namespace sapwood {
const std::map<std::string_view, std::string_view>& ${function}();
}
")
    add_custom_command(OUTPUT "${base}.cpp"
      COMMAND "${CMAKE_COMMAND}" "-DFUNCTION=${function}" "-DFILES=${ARGN}" "-DOUTPUT=${base}.cpp"
              -P "${CMAKE_CURRENT_FUNCTION_LIST_FILE}"
      DEPENDS ${ARGN} "${CMAKE_CURRENT_FUNCTION_LIST_FILE}"
      COMMENT "Embedding ${function}" VERBATIM)
    target_sources(${target} PRIVATE "${base}.cpp")
    set_source_files_properties("${base}.cpp" PROPERTIES COMPILE_OPTIONS -Wno-overlength-strings)
    target_include_directories(${target} PRIVATE "${PROJECT_BINARY_DIR}/generated")
  endfunction()
  return()
endif()

set(rows "")
foreach(path IN LISTS FILES)
  get_filename_component(name "${path}" NAME)
  file(SIZE "${path}" size)
  file(READ "${path}" bytes HEX)
  string(REGEX REPLACE "(..)" "\\\\x\\1" bytes "${bytes}")
  string(APPEND rows "{\"${name}\", {\"${bytes}\", ${size}}},\n")
endforeach()
file(WRITE "${OUTPUT}" "#include \"${FUNCTION}.hpp\"
const std::map<std::string_view, std::string_view>& sapwood::${FUNCTION}() {
static const std::map<std::string_view, std::string_view> files{\n${rows}};
return files;
}
")
