# CTest reads this before a run. It asks the test program for its cases and registers each one, so
# that they run side by side and `ctest -R` can pick them. tests/core/CMakeLists.txt sets `program`
# and the flags that depend on Catch2's version.
function(register selection label)
  execute_process(COMMAND ${program} ${list_flags} ${selection} OUTPUT_VARIABLE names
                  RESULT_VARIABLE status)
  # Version 2 exits with the number of cases, so the status tells only of a program that did not run.
  if(NOT status MATCHES "^[0-9]+$" OR names STREQUAL "")
    message(FATAL_ERROR "The core's test program listed no ${label} cases (${status}). Is it built?")
  endif()

  # Line by line, because a CMake list would split a name at its semicolons.
  while(names MATCHES "^([^\n]+)\n+(.*)$")
    set(name "${CMAKE_MATCH_1}")
    set(names "${CMAKE_MATCH_2}")
    string(REGEX REPLACE "([][,\\\"~])" "\\\\\\1" pattern "${name}")
    add_test("${name}" ${program} ${run_flags} "${pattern}")
    set_tests_properties("${name}" PROPERTIES LABELS ${label})
  endwhile()
endfunction()

# The long cases go first, so that no core waits for one of them at the end. Any that Catch2 would
# hide, by a tag that starts with a dot, count as long: every case runs somewhere.
register("[wide],[.]" wide)
register("~[wide]~[.]" usual)
