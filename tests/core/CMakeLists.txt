# Catch2 version 2 is one header, so it serves every compiler. Version 3 comes as a library for the
# machine itself, which WebAssembly cannot link.
find_path(CATCH2_FOLDER catch2/catch.hpp PATHS /usr/include /usr/local/include /opt/homebrew/include
          NO_CMAKE_FIND_ROOT_PATH)
option(GRADUS_CATCH3 "Use Catch2 version 3 even where version 2 is installed" OFF)

add_library(gradus_catch STATIC main.cpp)
if(CATCH2_FOLDER AND NOT GRADUS_CATCH3)
  # The system's whole include folder would hide Emscripten's own headers.
  file(MAKE_DIRECTORY ${CMAKE_CURRENT_BINARY_DIR}/include)
  file(CREATE_LINK ${CATCH2_FOLDER}/catch2 ${CMAKE_CURRENT_BINARY_DIR}/include/catch2 SYMBOLIC)
  target_include_directories(gradus_catch SYSTEM PUBLIC ${CMAKE_CURRENT_BINARY_DIR}/include)
  # An unexpected exception then fails its test case as a whole, not the one assertion.
  target_compile_definitions(gradus_catch PUBLIC CATCH_CONFIG_FAST_COMPILE)
  set(list_flags --list-test-names-only)
  set(run_flags --warn NoTests)
elseif(EMSCRIPTEN)
  message(FATAL_ERROR "The tests as WebAssembly need catch2/catch.hpp: see docs/development.md.")
else()
  find_package(Catch2 3 REQUIRED)
  target_include_directories(gradus_catch SYSTEM PUBLIC catch3)
  target_link_libraries(gradus_catch PUBLIC Catch2::Catch2)
  set(list_flags --list-tests --verbosity quiet)
  set(run_flags --warn UnmatchedTestSpec)
endif()
# Catch2's own code is large, and is not what is being tested.
target_compile_options(gradus_catch PRIVATE -O0 -g0 -fno-sanitize=all)

file(GLOB_RECURSE checker_sources CONFIGURE_DEPENDS checker/*.cpp)
file(GLOB case_sources CONFIGURE_DEPENDS *.cpp)
list(FILTER case_sources EXCLUDE REGEX "/main\\.cpp$")
add_executable(gradus_tests ${checker_sources} ${case_sources})
target_include_directories(gradus_tests PRIVATE ${PROJECT_SOURCE_DIR})
target_link_libraries(gradus_tests PRIVATE gradus_core gradus_catch)
# Catch2's macros are slow to optimise, and the time goes into the core anyway.
target_compile_options(gradus_tests PRIVATE -O1)
target_precompile_headers(gradus_tests PRIVATE <catch2/catch.hpp> <algorithm> <functional> <map>
                          <optional> <random> <set> <span>)

set(program $<TARGET_FILE:gradus_tests>)
if(EMSCRIPTEN)
  target_link_options(gradus_tests PRIVATE -O1 -sNODERAWFS=1 -sEXIT_RUNTIME=1)
  set_target_properties(gradus_tests PROPERTIES SUFFIX .cjs)
  # Emscripten 3.1.6 would load the binary with Node's fetch, which reads no files.
  file(WRITE ${CMAKE_CURRENT_BINARY_DIR}/no-fetch.cjs "delete globalThis.fetch;\n")
  list(PREPEND program node --require ${CMAKE_CURRENT_BINARY_DIR}/no-fetch.cjs)
endif()

file(GENERATE OUTPUT cases.cmake CONTENT "set(program \"${program}\")
set(list_flags ${list_flags})
set(run_flags ${run_flags})
include(\"${CMAKE_CURRENT_SOURCE_DIR}/register-cases.cmake\")\n")
set_property(DIRECTORY APPEND PROPERTY TEST_INCLUDE_FILES ${CMAKE_CURRENT_BINARY_DIR}/cases.cmake)
