# Only the readers guide the fuzzer.
target_compile_options(locis_reductions PRIVATE -fsanitize=fuzzer-no-link)

find_package(ZLIB REQUIRED)
add_executable(locis_fuzz main.cpp targets.cpp)
target_link_libraries(locis_fuzz PRIVATE locis_reductions ZLIB::ZLIB)
target_link_options(locis_fuzz PRIVATE -fsanitize=fuzzer)
