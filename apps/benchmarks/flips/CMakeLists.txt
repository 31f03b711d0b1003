# Built only on request.
add_executable(benchmark_flips EXCLUDE_FROM_ALL main.cpp)
target_link_libraries(benchmark_flips PRIVATE locis_reductions)
set_target_properties(benchmark_flips PROPERTIES RUNTIME_OUTPUT_DIRECTORY ${PROJECT_BINARY_DIR})
