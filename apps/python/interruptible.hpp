#pragma once

#include <functional>
#include <string>

#include "locis/answer.hpp"
#include "locis/input.hpp"

namespace locis::detail {

/// The keywords that every function of the module takes.
struct CallOptions {
  Options options;
  /// Empty for none.
  std::string proof_file;
};

/// Solves on another thread without the GIL, while this one looks out for Python's signals. If a
/// handler raises, as on Ctrl-C, the search ends and that exception is thrown. Returns the JSON.
std::string solve_interruptibly(const Input& input, const CallOptions& call,
                                const std::function<Answer(const Options&)>& solve);

}  // namespace locis::detail
