# Most of a file's compile time goes to the same standard headers and templates, so each folder's
# files are compiled as one. Names in their anonymous namespaces must therefore differ.
function(compile_by_folder target)
  get_target_property(sources ${target} SOURCES)
  foreach(source IN LISTS sources)
    cmake_path(RELATIVE_PATH source OUTPUT_VARIABLE relative)
    string(REGEX MATCH "^(io/)?[a-z_]+/" folder "${relative}")
    string(MAKE_C_IDENTIFIER "${folder}all" group)
    set_source_files_properties(${source} PROPERTIES UNITY_GROUP ${group})
  endforeach()
  set_target_properties(${target} PROPERTIES UNITY_BUILD ${LOCIS_UNITY_BUILD} UNITY_BUILD_MODE GROUP)
  # GCC takes the included files for headers, in which an anonymous type would be a mistake.
  target_compile_options(${target} PRIVATE $<$<CXX_COMPILER_ID:GNU>:-Wno-subobject-linkage>)
endfunction()
