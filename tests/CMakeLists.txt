find_package(GTest REQUIRED)
find_package(Boost 1.74 REQUIRED)
find_package(ZLIB REQUIRED)

# Tests spend their time in the library, so they compile lightly, with assertions on.
add_compile_options(-O1 -UNDEBUG $<$<CXX_COMPILER_ID:GNU>:-Wno-subobject-linkage>)

file(GLOB sources CONFIGURE_DEPENDS support/*.cpp)
add_library(locis_test_support STATIC ${sources})
compile_by_folder(locis_test_support)
target_link_libraries(locis_test_support PUBLIC locis_core Boost::headers GTest::gmock GTest::gtest)
target_compile_definitions(locis_test_support PUBLIC LOCIS_SOURCE_DIR="${PROJECT_SOURCE_DIR}"
                           LOCIS_BINARY_DIR="${PROJECT_BINARY_DIR}")

# One program for each folder below `layer`: tests/core/paper becomes test_core_paper.
function(add_layer_tests layer)
  file(GLOB sources CONFIGURE_DEPENDS RELATIVE ${CMAKE_CURRENT_SOURCE_DIR} ${layer}/*/*.cpp)
  foreach(source IN LISTS sources)
    cmake_path(GET source PARENT_PATH folder)
    string(REPLACE "/" "_" name "test_${folder}")
    if(NOT TARGET ${name})
      add_executable(${name})
      target_link_libraries(${name} PRIVATE locis_test_support GTest::gtest_main ${ARGN})
      set_target_properties(${name} PROPERTIES UNITY_BUILD ${LOCIS_UNITY_BUILD})
      add_test(NAME ${name} COMMAND ${name} --gtest_brief=1 --gtest_filter=-*Outside*)
      if(layer STREQUAL "apps")
        add_dependencies(${name} locis manual)
      endif()
    endif()
    target_sources(${name} PRIVATE ${source})
  endforeach()
endfunction()

add_layer_tests(core)
add_layer_tests(reductions locis_reductions)
target_link_libraries(test_core_polynomial PRIVATE lemon_peer)
target_link_libraries(test_reductions_graphs PRIVATE lemon_peer)
add_layer_tests(apps locis_apps)
target_link_libraries(test_apps_ipamir PRIVATE ipamirlocis)
add_subdirectory(docs)
add_subdirectory(released)

# A test with "Outside" in its name needs a browser or other solvers. .ci/run installs those.
foreach(folder compare export)
  add_test(NAME outside_${folder} COMMAND test_apps_${folder} --gtest_brief=1 --gtest_filter=*Outside*)
endforeach()

add_executable(test_fuzz fuzz/targets.cpp fuzz/replay_test.cpp)
target_link_libraries(test_fuzz PRIVATE locis_test_support locis_reductions ZLIB::ZLIB GTest::gtest_main)
add_test(NAME test_fuzz COMMAND test_fuzz --gtest_brief=1)

# The folders whose tests are written in Python.
function(add_python_tests folder)
  add_test(NAME test_${folder} COMMAND Python3::Interpreter -B -m pytest -q -p no:cacheprovider
           ${CMAKE_CURRENT_SOURCE_DIR}/${folder})
  set_tests_properties(test_${folder} PROPERTIES ENVIRONMENT
                       "LOCIS=${PROJECT_BINARY_DIR}/locis;PYTHONPATH=${PROJECT_BINARY_DIR}/python")
endfunction()

add_python_tests(datasets)
add_python_tests(reading)
add_python_tests(released)
if(LOCIS_BUILD_PYTHON)
  add_python_tests(python)
endif()
