# Each folder holds what a user had with one release; see test_released.py.
file(GLOB programs CONFIGURE_DEPENDS RELATIVE ${CMAKE_CURRENT_SOURCE_DIR} */program.cpp)
foreach(program IN LISTS programs)
  cmake_path(GET program PARENT_PATH version)
  add_executable(released_${version} ${program})
  target_link_libraries(released_${version} PRIVATE locis::locis Boost::headers)
  add_test(NAME released_${version} COMMAND released_${version})
endforeach()
