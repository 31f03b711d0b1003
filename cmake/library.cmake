# locis::locis: the core and the front ends as one shared library, so that a user of the installed
# package needs none of our dependencies' headers. The program and the tests link the same objects
# statically.
add_library(locis_library SHARED $<TARGET_OBJECTS:locis_core> $<TARGET_OBJECTS:locis_reductions>)
add_library(locis::locis ALIAS locis_library)
target_link_libraries(locis_library PRIVATE locis_reductions)
target_compile_features(locis_library INTERFACE cxx_std_20)
target_include_directories(locis_library INTERFACE
                           $<BUILD_INTERFACE:${PROJECT_SOURCE_DIR}/core/include>
                           $<BUILD_INTERFACE:${PROJECT_SOURCE_DIR}/reductions/include>)
# It is never unloaded, since a thread of its own may still be ending; see docs/library.md.
target_link_options(locis_library PRIVATE LINKER:--exclude-libs,ALL LINKER:-z,nodelete
                    LINKER:--version-script=${CMAKE_CURRENT_LIST_DIR}/symbols.map)
set_target_properties(locis_library PROPERTIES OUTPUT_NAME locis EXPORT_NAME locis
                      LINKER_LANGUAGE CXX VERSION ${PROJECT_VERSION}
                      SOVERSION ${PROJECT_VERSION_MAJOR}.${PROJECT_VERSION_MINOR})
