find_path(CATCH2_FOLDER catch2/catch.hpp PATHS /usr/include /usr/local/include /opt/homebrew/include
          NO_CMAKE_FIND_ROOT_PATH REQUIRED)
# The system's whole include folder would hide Emscripten's own headers.
file(MAKE_DIRECTORY ${CMAKE_CURRENT_BINARY_DIR}/include)
file(CREATE_LINK ${CATCH2_FOLDER}/catch2 ${CMAKE_CURRENT_BINARY_DIR}/include/catch2 SYMBOLIC)

file(GLOB_RECURSE test_sources CONFIGURE_DEPENDS *.cpp)
add_executable(gradus_tests ${test_sources})
target_include_directories(gradus_tests SYSTEM PRIVATE ${CMAKE_CURRENT_BINARY_DIR}/include)
target_link_libraries(gradus_tests PRIVATE gradus_core)
# Catch2's macros are slow to optimise, and the time goes into the core anyway.
target_compile_options(gradus_tests PRIVATE -O1)
set_source_files_properties(main.cpp PROPERTIES COMPILE_OPTIONS -O0)

if(EMSCRIPTEN)
  target_link_options(gradus_tests PRIVATE -O1 -sNODERAWFS=1 -sEXIT_RUNTIME=1)
  set_target_properties(gradus_tests PROPERTIES SUFFIX .cjs)
  # Emscripten 3.1.6 would load the binary with Node's fetch, which reads no files.
  file(WRITE ${CMAKE_CURRENT_BINARY_DIR}/no-fetch.cjs "delete globalThis.fetch;\n")
  add_test(NAME core COMMAND node --require ./no-fetch.cjs $<TARGET_FILE:gradus_tests>)
else()
  add_test(NAME core COMMAND gradus_tests)
endif()
