find_package(Boost 1.74 REQUIRED)
find_package(Threads REQUIRED)
find_package(PkgConfig REQUIRED)
pkg_check_modules(CLP REQUIRED IMPORTED_TARGET GLOBAL clp)
find_path(CADICAL_INCLUDE_DIR cadical.hpp REQUIRED)
# Static, so that the linker can keep CaDiCaL from the environment; see clauses/sat/sat_solver.cpp.
find_library(CADICAL_LIBRARY libcadical.a REQUIRED)

file(GLOB_RECURSE sources CONFIGURE_DEPENDS *.cpp)
add_library(locis_core STATIC ${sources})
compile_by_folder(locis_core)
target_include_directories(locis_core PUBLIC include ${PROJECT_SOURCE_DIR})
target_include_directories(locis_core SYSTEM PRIVATE ${CADICAL_INCLUDE_DIR})
target_link_libraries(locis_core PRIVATE Boost::headers PkgConfig::CLP ${CADICAL_LIBRARY}
                      PUBLIC Threads::Threads)
target_link_options(locis_core INTERFACE LINKER:--wrap=getenv LINKER:--undefined=__wrap_getenv)
