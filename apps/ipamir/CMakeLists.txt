# libipamirlocis.so holds the solver itself, so that an application needs this one file.
add_library(ipamirlocis SHARED ipamir.cpp)
target_link_libraries(ipamirlocis PRIVATE locis_reductions)
target_compile_definitions(ipamirlocis PRIVATE LOCIS_VERSION="${PROJECT_VERSION}")
# It is never unloaded, since a thread of its own may still be ending; see docs/library.md.
target_link_options(ipamirlocis PRIVATE LINKER:--as-needed LINKER:-z,nodelete
                    LINKER:--version-script=${CMAKE_CURRENT_SOURCE_DIR}/symbols.map)
# Without a soname, an application that was linked with the file's path finds it there.
set_target_properties(ipamirlocis PROPERTIES NO_SONAME ON
                      LIBRARY_OUTPUT_DIRECTORY ${PROJECT_BINARY_DIR})
