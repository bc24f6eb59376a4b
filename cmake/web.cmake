target_link_options(sapwood PRIVATE --no-entry -lembind $<$<CONFIG:Release>:-Os> -sMODULARIZE -sEXPORT_NAME=createSapwood
  -sENVIRONMENT=web,worker -sEXPORTED_RUNTIME_METHODS=FS,GL -sDYNAMIC_EXECUTION=0 -sWASM_BIGINT
  -sMIN_WEBGL_VERSION=2 -sMAX_WEBGL_VERSION=2 -sALLOW_MEMORY_GROWTH -sINITIAL_MEMORY=64MB -sSTACK_SIZE=4MB)

file(GLOB page_files CONFIGURE_DEPENDS src/web/*.js src/web/*.mjs src/web/*.html)
find_program(NODE_PROGRAM NAMES node nodejs REQUIRED NO_CMAKE_FIND_ROOT_PATH)
add_custom_command(OUTPUT sapwood.html
  COMMAND "${NODE_PROGRAM}" "${PROJECT_SOURCE_DIR}/src/web/pack.mjs" "${PROJECT_BINARY_DIR}"
  DEPENDS sapwood ${page_files} "${PROJECT_BINARY_DIR}/NOTICES.txt" COMMENT "Packing sapwood.html" VERBATIM)
add_custom_target(page ALL DEPENDS sapwood.html)
