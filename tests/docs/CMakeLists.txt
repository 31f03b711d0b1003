# One test for each page of the manual; run_examples.py explains what a page must look like.

# The n-th C++ block of a page becomes the program examples/<page>_<n>.
function(add_example_programs page name)
  file(READ ${page} text)
  string(REGEX REPLACE "<!-- not run: [^\n]*\n+```cpp" "" text "${text}")
  set(count 0)
  string(FIND "${text}" "\n```cpp\n" start)
  while(start GREATER_EQUAL 0)
    math(EXPR count "${count} + 1")
    math(EXPR start "${start} + 8")
    string(SUBSTRING "${text}" ${start} -1 text)
    string(FIND "${text}" "\n```" end)
    string(SUBSTRING "${text}" 0 ${end} code)
    set(program ${name}_${count})
    file(CONFIGURE OUTPUT ${program}.cpp CONTENT "@code@\n" @ONLY)
    add_executable(example_${program} ${CMAKE_CURRENT_BINARY_DIR}/${program}.cpp)
    target_link_libraries(example_${program} PRIVATE locis::locis)
    set_target_properties(example_${program} PROPERTIES OUTPUT_NAME ${program}
                          RUNTIME_OUTPUT_DIRECTORY ${PROJECT_BINARY_DIR}/examples
                          EXPORT_COMPILE_COMMANDS OFF)
    string(FIND "${text}" "\n```cpp\n" start)
  endwhile()
  if(count GREATER 0)
    set_property(DIRECTORY APPEND PROPERTY CMAKE_CONFIGURE_DEPENDS ${page})
  endif()
endfunction()

file(GLOB pages CONFIGURE_DEPENDS ${PROJECT_SOURCE_DIR}/README.md ${PROJECT_SOURCE_DIR}/docs/*.md)
foreach(page IN LISTS pages)
  cmake_path(GET page STEM name)
  add_example_programs(${page} ${name})
  add_test(NAME docs_${name} COMMAND Python3::Interpreter
           ${CMAKE_CURRENT_SOURCE_DIR}/run_examples.py ${PROJECT_BINARY_DIR} ${page})
  file(STRINGS ${page} marks REGEX "^<!-- needs: ")
  if(marks)
    add_test(NAME outside_docs_${name} COMMAND Python3::Interpreter
             ${CMAKE_CURRENT_SOURCE_DIR}/run_examples.py ${PROJECT_BINARY_DIR} ${page} --outside)
  endif()
endforeach()
