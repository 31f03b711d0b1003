// An answer on its way to Python.
#pragma once

#include <optional>
#include <string>

#include <pybind11/pybind11.h>

#include "locis/answer.hpp"

namespace locis::detail {

/// Edges are too many to go through JSON.
struct SplitAnswer {
  explicit SplitAnswer(Answer answer);

  Solution solution;
  std::optional<InputRows> rows;
  std::string json_of_the_rest;
};

/// Answer, InputRows and table_fields.
void bind_answers(pybind11::module_& module);

}  // namespace locis::detail
