cmake_minimum_required(VERSION 3.21)
file(READ package.json manifest)
string(JSON version GET "${manifest}" version)
string(REGEX MATCH "^[0-9.]+" version ${version})
project(gradus VERSION ${version} LANGUAGES CXX)

option(GRADUS_TESTS "Build the core's tests" OFF)
option(GRADUS_BENCH "Build the native benchmark program" OFF)
option(GRADUS_ASSERT "Check the core's assertions, and optimise less" OFF)
option(GRADUS_SANITIZE "Build with AddressSanitizer and UndefinedBehaviorSanitizer" OFF)

set(CMAKE_CXX_STANDARD 20)
set(CMAKE_CXX_STANDARD_REQUIRED ON)
set(CMAKE_CXX_EXTENSIONS OFF)
set(CMAKE_EXPORT_COMPILE_COMMANDS ON)
if(PROJECT_IS_TOP_LEVEL AND NOT CMAKE_BUILD_TYPE)
  set(CMAKE_BUILD_TYPE Release)
endif()

# A fused multiply-add rounds differently, and results must not depend on the processor.
add_compile_options(-Wall -Wextra -ffp-contract=off)
if(EMSCRIPTEN)
  add_compile_options(-msimd128 -fwasm-exceptions -flto)
  add_link_options(-msimd128 -fwasm-exceptions -flto -sALLOW_MEMORY_GROWTH=1 -sMAXIMUM_MEMORY=2GB
                   -sTOTAL_STACK=5MB)
  # Debian's Emscripten looks for acorn in the system's Node modules when it optimises.
  if(EXISTS /usr/share/nodejs/acorn)
    set(CMAKE_CXX_LINKER_LAUNCHER ${CMAKE_COMMAND} -E env NODE_PATH=/usr/share/nodejs)
  endif()
elseif(CMAKE_SYSTEM_PROCESSOR MATCHES "x86_64|AMD64")
  # WebAssembly SIMD needs the same instructions of its host.
  add_compile_options(-msse4.2)
endif()
if(GRADUS_ASSERT OR GRADUS_SANITIZE)
  set(CMAKE_CXX_FLAGS_RELEASE "-O1 -D_GLIBCXX_ASSERTIONS")
endif()
if(GRADUS_SANITIZE)
  add_compile_options(-g1 -fsanitize=address,undefined -fno-sanitize-recover=all)
  add_link_options(-fsanitize=address,undefined)
endif()

file(GLOB_RECURSE core_sources CONFIGURE_DEPENDS core/*.cpp)
add_library(gradus_core STATIC ${core_sources})
add_library(gradus::core ALIAS gradus_core)
set_target_properties(gradus_core PROPERTIES EXPORT_NAME core)
target_compile_features(gradus_core PUBLIC cxx_std_20)
# A program that links the library sees the one public header, and none of the inner ones.
target_include_directories(gradus_core PRIVATE ${PROJECT_SOURCE_DIR}
                           INTERFACE $<BUILD_INTERFACE:${PROJECT_SOURCE_DIR}/core/include>)

include(GNUInstallDirs)
include(CMakePackageConfigHelpers)
set(package_folder ${CMAKE_INSTALL_LIBDIR}/cmake/gradus)
install(TARGETS gradus_core EXPORT gradus INCLUDES DESTINATION ${CMAKE_INSTALL_INCLUDEDIR})
install(DIRECTORY core/include/ TYPE INCLUDE)
install(EXPORT gradus NAMESPACE gradus:: FILE gradusTargets.cmake DESTINATION ${package_folder})
file(WRITE ${PROJECT_BINARY_DIR}/gradusConfig.cmake
     "include(\"\${CMAKE_CURRENT_LIST_DIR}/gradusTargets.cmake\")\n")
write_basic_package_version_file(gradusConfigVersion.cmake COMPATIBILITY AnyNewerVersion)
install(FILES ${PROJECT_BINARY_DIR}/gradusConfig.cmake
              ${PROJECT_BINARY_DIR}/gradusConfigVersion.cmake DESTINATION ${package_folder})

if(EMSCRIPTEN)
  file(GLOB binding_sources CONFIGURE_DEPENDS wasm/bindings/*.cpp)
  add_executable(gradus_wasm ${binding_sources})
  target_include_directories(gradus_wasm PRIVATE ${PROJECT_SOURCE_DIR})
  target_link_libraries(gradus_wasm PRIVATE gradus_core)
  # The web build also runs in Node; the Node build does not run as an ES module.
  target_link_options(
    gradus_wasm PRIVATE --bind -sMODULARIZE=1 -sEXPORT_ES6=1 -sENVIRONMENT=web,worker
    -sDYNAMIC_EXECUTION=0 -sFILESYSTEM=0 -sINCOMING_MODULE_JS_API=wasmBinary,locateFile)
  set_target_properties(gradus_wasm PROPERTIES OUTPUT_NAME core)
endif()

if(GRADUS_TESTS)
  enable_testing()
  add_subdirectory(tests/core)
  # A sanitized library links only into a sanitized program.
  if(NOT EMSCRIPTEN AND NOT GRADUS_SANITIZE)
    add_test(NAME "the documented programs build against the installed library"
             COMMAND ${CMAKE_COMMAND} -Dsource=${PROJECT_SOURCE_DIR} -Dbuild=${PROJECT_BINARY_DIR}
                     -Dcompiler=${CMAKE_CXX_COMPILER}
                     -P ${PROJECT_SOURCE_DIR}/tests/library/installed.cmake)
  endif()
endif()

if(GRADUS_BENCH)
  file(GLOB bench_sources CONFIGURE_DEPENDS tests/bench/*.cpp)
  add_executable(gradus_bench ${bench_sources})
  target_include_directories(gradus_bench PRIVATE ${PROJECT_SOURCE_DIR})
  target_link_libraries(gradus_bench PRIVATE gradus_core)
endif()
