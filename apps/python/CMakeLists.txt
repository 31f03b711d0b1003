find_package(pybind11 2.10 CONFIG REQUIRED)

# build/python/locis is the whole package, for the tests and for the wheel alike.
set(package ${PROJECT_BINARY_DIR}/python/locis)
file(GLOB files CONFIGURE_DEPENDS RELATIVE ${CMAKE_CURRENT_SOURCE_DIR}/locis locis/*.py* locis/py.typed)
foreach(file IN LISTS files)
  configure_file(locis/${file} ${package}/${file} COPYONLY)
endforeach()

Python3_add_library(locis_python MODULE WITH_SOABI module.cpp answers.cpp calls.cpp inputs.cpp
                    interruptible.cpp)
target_link_libraries(locis_python PRIVATE locis_reductions pybind11::headers)
target_compile_definitions(locis_python PRIVATE LOCIS_VERSION="${PROJECT_VERSION}")
target_link_options(locis_python PRIVATE LINKER:--exclude-libs,ALL)
set_target_properties(locis_python PROPERTIES OUTPUT_NAME _core LIBRARY_OUTPUT_DIRECTORY ${package}
                      CXX_VISIBILITY_PRESET hidden)

list(TRANSFORM files PREPEND ${package}/)
add_custom_command(OUTPUT ${package}/__init__.pyi
                   COMMAND Python3::Interpreter -B -m locis._write_stub
                   WORKING_DIRECTORY ${PROJECT_BINARY_DIR}/python
                   DEPENDS locis_python ${files})
add_custom_target(locis_python_package ALL DEPENDS ${package}/__init__.pyi)
