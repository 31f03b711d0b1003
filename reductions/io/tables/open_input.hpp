#pragma once

#include <memory>
#include <optional>

#include "reductions/io/bytes/lines.hpp"
#include "reductions/io/tables/table.hpp"
#include "reductions/model/in_memory.hpp"

namespace locis::detail {

/// An input that is being read, whether it is a text or a value in memory.
class OpenInput {
 public:
  /// `sheet` is for a workbook.
  OpenInput(const Input& input, Reading& reading, const std::string& sheet = "");

  const Input& input() const { return input_; }
  const Source& source() const { return lines_ ? *lines_ : of_value_; }
  bool is_text() const { return lines_.has_value(); }
  /// Null unless it is a table in memory.
  const Arrays* arrays() const { return value_in<Arrays>(input_); }
  /// Fails unless it is a text.
  LineReader& lines();
  /// Fails unless it is a text or a table in memory.
  std::unique_ptr<Table> table(Layout layout);

 private:
  Input input_;
  Source of_value_;
  std::optional<LineReader> lines_;
};

}  // namespace locis::detail
