# What `cmake --install` copies, and the Debian package that CPack makes of it.
include(CMakePackageConfigHelpers)
include(GNUInstallDirs)

set(package_folder ${CMAKE_INSTALL_LIBDIR}/cmake/locis)
install(TARGETS locis_library EXPORT locis INCLUDES DESTINATION ${CMAKE_INSTALL_INCLUDEDIR})
install(DIRECTORY core/include/ reductions/include/ TYPE INCLUDE)
install(EXPORT locis NAMESPACE locis:: FILE locisConfig.cmake DESTINATION ${package_folder})
# A program that is written against one release builds against every later one.
write_basic_package_version_file(locisConfigVersion.cmake COMPATIBILITY AnyNewerVersion)
install(FILES ${PROJECT_BINARY_DIR}/locisConfigVersion.cmake DESTINATION ${package_folder})

if(LOCIS_BUILD_PROGRAM)
  install(TARGETS locis ipamirlocis)
  install(FILES ${PROJECT_BINARY_DIR}/locis.1 DESTINATION ${CMAKE_INSTALL_MANDIR}/man1)
  install(FILES ${PROJECT_BINARY_DIR}/locis.bash RENAME locis
          DESTINATION ${CMAKE_INSTALL_DATADIR}/bash-completion/completions)
endif()

install(FILES README.md CHANGELOG.md CITATION.cff TYPE DOC)
install(FILES LICENSE RENAME copyright TYPE DOC)
install(DIRECTORY docs datasets TYPE DOC USE_SOURCE_PERMISSIONS PATTERN __pycache__ EXCLUDE)

set(CPACK_GENERATOR DEB)
set(CPACK_PACKAGE_CONTACT "The locis project")
set(CPACK_PACKAGE_DESCRIPTION
    "Timed matching, MAX-SAT, b-matching, matchoids and general independence
systems, with a checked answer and a true bound. The package holds the
program, the C++ library and its CMake package.")
set(CPACK_STRIP_FILES ON)
set(CPACK_DEBIAN_FILE_NAME DEB-DEFAULT)
set(CPACK_DEBIAN_PACKAGE_SECTION math)
set(CPACK_DEBIAN_PACKAGE_SHLIBDEPS ON)
set(CPACK_DEBIAN_PACKAGE_SUGGESTS "libboost-graph-dev, clasp, toulbar2, z3, coinor-cbc")
include(CPack)
