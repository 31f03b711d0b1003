#pragma once

#include "reductions/front_end_list.hpp"
#include "reductions/loaded_input.hpp"

namespace locis::detail {

/// A run with the files that it writes, as the command line and Python both ask for it.
struct RequestedRun {
  /// Checks the files before it reads, so that no search is lost to a path that cannot be written.
  /// The rows are kept at least as far as `rows` says.
  RequestedRun(const FrontEnd& front_end, const Input& input, const SolveRequest& request,
               RowsKept rows = RowsKept::none);

  OutputFiles files;
  /// Those of the request, with what its files need.
  Options options;
  LoadedInput loaded;
};

}  // namespace locis::detail
