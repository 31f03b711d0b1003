# Built only on request or for the tests, and only where LEMON is installed (Debian: liblemon-dev).
find_path(LEMON_INCLUDE_DIR lemon/matching.h)
find_library(LEMON_LIBRARY lemon)
if(NOT LEMON_INCLUDE_DIR OR NOT LEMON_LIBRARY)
  return()
endif()

add_library(lemon_peer STATIC EXCLUDE_FROM_ALL peer.cpp)
set_target_properties(lemon_peer PROPERTIES CXX_STANDARD 17)  # LEMON 1.3 is not valid C++20
target_include_directories(lemon_peer SYSTEM PRIVATE ${LEMON_INCLUDE_DIR})
target_include_directories(lemon_peer PRIVATE ${PROJECT_SOURCE_DIR})
target_compile_options(lemon_peer PRIVATE $<$<CXX_COMPILER_ID:GNU>:-Wno-maybe-uninitialized>)
target_link_libraries(lemon_peer PRIVATE ${LEMON_LIBRARY})

add_executable(benchmark_lemon EXCLUDE_FROM_ALL main.cpp)
target_link_libraries(benchmark_lemon PRIVATE locis_reductions lemon_peer)
set_target_properties(benchmark_lemon PROPERTIES RUNTIME_OUTPUT_DIRECTORY ${PROJECT_BINARY_DIR})
