find_package(Boost 1.74 REQUIRED)
find_package(ZLIB REQUIRED)
find_package(BZip2 REQUIRED)
find_package(LibLZMA REQUIRED)
find_package(EXPAT REQUIRED)
find_package(nlohmann_json 3 REQUIRED)
# Debian's CMake package of libzip asks for programs that its library does not bring.
find_package(PkgConfig REQUIRED)
pkg_check_modules(LOCIS_INPUT REQUIRED IMPORTED_TARGET GLOBAL libzip libzstd libutf8proc)

file(GLOB_RECURSE sources CONFIGURE_DEPENDS *.cpp)
add_library(locis_reductions STATIC ${sources})
compile_by_folder(locis_reductions)
target_include_directories(locis_reductions PUBLIC include)
target_link_libraries(locis_reductions PUBLIC locis_core
                      PRIVATE Boost::headers ZLIB::ZLIB BZip2::BZip2 LibLZMA::LibLZMA EXPAT::EXPAT
                              nlohmann_json::nlohmann_json PkgConfig::LOCIS_INPUT)
