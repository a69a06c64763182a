# Installs the library from the folder `build`, then builds and runs three programs against that copy
# alone: the example of docs/cpp.md, with the page's CMakeLists.txt, that of the public header, and
# released.cpp.
set(work ${build}/installed-test)
file(REMOVE_RECURSE ${work})

function(run)
  execute_process(COMMAND ${ARGN} COMMAND_ERROR_IS_FATAL ANY)
endfunction()

# Sets `block` to the page's first code block in this language.
function(read_block language)
  file(READ ${source}/docs/cpp.md page)
  if(NOT page MATCHES "```${language}\n([^`]+)```")
    message(FATAL_ERROR "docs/cpp.md has no block of ${language}.")
  endif()
  set(block "${CMAKE_MATCH_1}" PARENT_SCOPE)
endfunction()

run(${CMAKE_COMMAND} --install ${build} --prefix ${work}/first)
# A copy that has been moved must still work.
file(RENAME ${work}/first ${work}/prefix)
file(GLOB_RECURSE headers RELATIVE ${work}/prefix ${work}/prefix/*.hpp)
if(NOT headers STREQUAL "include/gradus/gradus.hpp")
  message(FATAL_ERROR "Expected one installed header, found: ${headers}")
endif()

read_block(cpp)
file(WRITE ${work}/main.cpp "${block}")
file(READ ${work}/prefix/${headers} header)
string(REGEX MATCH "//   #include.*\n//   }\n" example "${header}")
string(REGEX REPLACE "(^|\n)//" "\\1" example "${example}")
file(WRITE ${work}/header.cpp "${example}")
read_block(cmake)
file(WRITE ${work}/CMakeLists.txt "${block}add_executable(header header.cpp)
target_link_libraries(header PRIVATE gradus::core)
add_executable(released \"${CMAKE_CURRENT_LIST_DIR}/released.cpp\")
target_link_libraries(released PRIVATE gradus::core)\n")

# The project asks for C++14, so it builds only if it inherits C++20 from the library.
run(${CMAKE_COMMAND} -S ${work} -B ${work}/build -DCMAKE_PREFIX_PATH=${work}/prefix
    -DCMAKE_CXX_COMPILER=${compiler} -DCMAKE_CXX_STANDARD=14
    "-DCMAKE_CXX_FLAGS=-Wall -Wextra -Wpedantic -Werror")
run(${CMAKE_COMMAND} --build ${work}/build)
run(${work}/build/header)
run(${work}/build/released)

execute_process(COMMAND ${work}/build/rules OUTPUT_VARIABLE printed COMMAND_ERROR_IS_FATAL ANY)
read_block(text)
if(NOT printed STREQUAL block)
  message(FATAL_ERROR "docs/cpp.md shows\n${block}but its program printed\n${printed}")
endif()
