# Most of the time that a small file takes to compile goes on the same few headers and templates. So a target's files
# are compiled as one (a unity build), and a name in an unnamed namespace must be unique within its target.
option(SAPWOOD_UNITY "Compile each layer as one file; OFF rebuilds less after an edit" ON)
set(CMAKE_UNITY_BUILD_BATCH_SIZE 0)

# sapwood_optimise(TARGET LEVEL) makes TARGET a unity build, optimised at -O<LEVEL> in a release,
# and in another project's build that has no type.
function(sapwood_optimise target level)
  if(EMSCRIPTEN AND level LESS 3)  # a page must first be downloaded
    set(level z)
  endif()
  set_target_properties(${target} PROPERTIES UNITY_BUILD ${SAPWOOD_UNITY})
  target_compile_options(${target} PRIVATE $<$<OR:$<CONFIG:Release>,$<CONFIG:>>:-O${level}>)
endfunction()
