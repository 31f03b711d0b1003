find_package(CLI11 2.1 REQUIRED)
find_package(nlohmann_json 3 REQUIRED)

# The commands are a library, so that tests can link it.
file(GLOB_RECURSE sources CONFIGURE_DEPENDS *.cpp)
list(FILTER sources EXCLUDE REGEX "/apps/([a-z_]+\\.cpp|(benchmarks|ipamir|manual|python)/.*)$")
add_library(locis_apps STATIC ${sources})
compile_by_folder(locis_apps)
target_link_libraries(locis_apps PUBLIC locis_reductions
                      PRIVATE CLI11::CLI11 nlohmann_json::nlohmann_json)
set_source_files_properties(cli/parse.cpp PROPERTIES
                            COMPILE_DEFINITIONS LOCIS_VERSION="${PROJECT_VERSION}")

add_executable(locis main.cpp huge_pages.cpp)
target_link_libraries(locis PRIVATE locis_apps)
set_target_properties(locis PROPERTIES RUNTIME_OUTPUT_DIRECTORY ${PROJECT_BINARY_DIR})

add_executable(locis_manual manual/main.cpp manual/page.cpp manual/completion.cpp)
target_link_libraries(locis_manual PRIVATE locis_apps)
set(manual ${PROJECT_BINARY_DIR}/locis.1 ${PROJECT_BINARY_DIR}/locis.bash)
add_custom_command(OUTPUT ${manual} COMMAND locis_manual ${manual} DEPENDS locis_manual)
add_custom_target(manual ALL DEPENDS ${manual})

add_subdirectory(ipamir)
add_subdirectory(benchmarks/lemon)
add_subdirectory(benchmarks/flips)
