// A table in which each row is about one person. It finds the titles, the header and the column of
// the names, and turns a table round whose people stand in its first row.
#pragma once

#include <optional>
#include <string_view>
#include <vector>

#include "reductions/io/tables/open_input.hpp"

namespace locis::detail {

inline constexpr std::string_view kFreeWords =
    " free available availability frei libre disponible ";
inline constexpr std::string_view kBusyWords =
    " busy away unavailable blocked booked absent belegt ";

/// Whether a cell says yes, or nothing if it is no mark. A blank says no, and what "busy" and
/// "free" say depends on the question.
std::optional<bool> parse_mark(std::string_view cell, bool yes_means_busy);

class RowsOfPeople {
 protected:
  /// Reads the whole input, and fails if it is empty. The names are known by the `people` among
  /// them.
  RowsOfPeople(OpenInput& input, const VertexNames& people);

  const Source& source_;
  /// Without the header. Each is `width_` long.
  std::vector<Fields> rows_;
  std::vector<std::uint64_t> lines_;
  std::size_t width_ = 0;
  std::size_t names_ = 0;
  /// Its names are empty if the table has no header.
  Fields header_;
  /// For a header of two rows, the day of each column.
  Fields days_;
  std::uint64_t header_line_ = 0;

 private:
  void read_rows(Table& table);
  Fields take_first_row();
  bool is_person(const std::string& name) const;
  std::size_t count_people(const Fields& fields) const;
  bool has_names_in_first_row() const;
  void transpose();
  void find_names_and_header();
  bool starts_with_header() const;
  bool is_second_header(const Fields& row) const;

  const VertexNames& people_;
  bool has_own_header_ = false;
};

}  // namespace locis::detail
