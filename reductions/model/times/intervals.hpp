// The times of the rows as integers at one number of places, and the checks on their lengths.
#pragma once

#include "locis/front_ends.hpp"
#include "reductions/model/times/row_times.hpp"
#include "reductions/model/values/source.hpp"

namespace locis::detail {

class ScaledTimes {
 public:
  /// An open start or end then lies at the first or last finite time.
  ScaledTimes(const RowTimes& times, int places, const Source& source);

  Wide of(const Decimal& number) const;
  Wide start(std::size_t row) const;
  /// Only for intervals.
  Wide end(std::size_t row) const;

  /// Notes the rows and their first and last time. Warns of those that will be dropped, and fails
  /// if they are too many to be an accident.
  void describe_and_check(std::optional<Instants> instants) const;

 private:
  Wide finite_end(std::size_t row) const;
  bool passes_midnight(std::size_t row) const;
  void find_first_and_last();
  void check_clock_has_24_hours() const;
  void check_lengths(std::optional<Instants> instants) const;

  const RowTimes& times_;
  int places_;
  const Source& source_;
  Wide first_ = 0;
  Wide last_ = 0;
  Wide open_start_ = 0;
  Wide open_end_ = 0;
};

}  // namespace locis::detail
