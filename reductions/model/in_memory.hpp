// The inputs that are no text. Their numbers and times reach the front ends without being spelled.
#pragma once

#include <limits>
#include <string>
#include <variant>
#include <vector>

#include "locis/input.hpp"
#include "reductions/model/grid.hpp"

namespace locis::detail {

/// A column of a table in memory, such as a data frame.
struct ArrayColumn {
  /// Dates count from 1970 in UTC, and lengths are spans of time.
  enum class Kind { blank, names, texts, integers, reals, dates, lengths };
  /// What a date shows when it is spelled.
  enum class Shown { day, minutes, seconds };
  /// A missing integer, date or length. A missing real is NaN, and a missing text has a negative
  /// code.
  static constexpr std::int64_t kMissing = std::numeric_limits<std::int64_t>::min();

  Kind kind = Kind::blank;
  /// For names and texts, these are places in `texts`.
  std::vector<std::int64_t> integers = {};
  std::vector<double> reals = {};
  /// A text may spell a number or a missing value, but a name is never more than a name.
  std::vector<std::string> texts = {};
  /// Dates and lengths count in 10^-places seconds.
  int places = 0;
  bool has_zone = false;
  Shown shown = Shown::minutes;
};

struct Arrays {
  /// Empty if the columns have no names.
  std::vector<std::string> header;
  std::vector<ArrayColumn> columns;
  std::size_t row_count = 0;
};

struct InMemory {
  std::variant<Network, Formula, Grid, Arrays> value;
};

template <class Value>
Input input_of(Value value, std::string name) {
  return {std::make_shared<const InMemory>(InMemory{std::move(value)}), std::move(name)};
}

/// Null unless the input holds a value of this kind.
template <class Value>
const Value* value_in(const Input& input) {
  return input.value() == nullptr ? nullptr : std::get_if<Value>(&input.value()->value);
}

}  // namespace locis::detail
