// What every reader is given: the Stop, the limits, and a place for what the user should be told.
#pragma once

#include <cstdint>
#include <optional>
#include <string>
#include <utility>
#include <vector>

#include "core/run/stop.hpp"
#include "locis/answer.hpp"

namespace locis::detail {

/// Far above real use. Input past one of them is refused before memory is spent on it.
struct Limits {
  std::uint64_t vertices = 500'000'000;
  /// Also the rows of a table, and clauses.
  std::uint64_t edges = 1'000'000'000;
  /// The largest variable number.
  std::uint64_t variables = 500'000'000;
  /// The assignments of --solutions times their variables, counted as at least 100.
  std::uint64_t listed_values = 200'000'000;
  /// The edges that --delta or --gamma would make.
  std::uint64_t expanded_edges = 100'000'000;
  /// The pairs of a schedule times their possible slots.
  std::uint64_t possible_meetings = 5'000'000;
  std::uint64_t slots = 100'000;
  std::uint64_t line_bytes = std::uint64_t{1} << 28;
  std::uint64_t columns = 100'000;
  /// Of JSON, XML, GML and DOT.
  std::uint64_t nesting = 64;
  /// A zip archive and the text of a sheet are held in memory.
  std::uint64_t archive_bytes = std::uint64_t{1} << 32;
  /// After decompression.
  std::uint64_t input_bytes = std::uint64_t{1} << 36;
};

/// A caller that holds the rows itself needs only their lines.
enum class RowsKept { none, lines, text };

struct Remarks {
  /// Something was dropped, or may not be what the user meant. Sum up: not one for each line.
  std::vector<std::string> warnings;
  /// A choice that was made in reading, such as the columns.
  std::vector<std::string> notes;

  void append(const Remarks& more) {
    warnings.insert(warnings.end(), more.warnings.begin(), more.warnings.end());
    notes.insert(notes.end(), more.notes.begin(), more.notes.end());
  }
};

/// A flag of the command line, such as "--format", with its value. A switch has an empty value.
struct GivenFlag {
  std::string name;
  std::string value = {};

  bool operator==(const GivenFlag&) const = default;
};
using GivenFlags = std::vector<GivenFlag>;

/// What the readers tell `locis inspect`, beyond what they tell every run.
struct Survey {
  /// With these flags, nothing is left to guess.
  GivenFlags pinning_flags;
  /// Where a guess was in doubt, the flags for each way to settle it.
  std::vector<GivenFlags> other_readings;
  std::vector<std::string> first_edges;
  /// Such as "vertices" and "12".
  std::vector<std::pair<std::string, std::string>> counts;
  /// Some edge weighs other than 1.
  bool has_telling_weights = false;
  /// The command could read the input, but the input is plainly not meant for it.
  bool is_far_fetched = false;
};

struct Reading : Remarks {
  explicit Reading(Stop& running) : stop(running) {}

  Stop& stop;
  Limits limits;
  /// For a caller that has no hand in TableSettings::keep_rows.
  RowsKept rows_kept = RowsKept::none;
  /// The caller needs no System, so a dense grid may become a GridInstance.
  bool allows_grid = false;
  bool has_rounded_weights = false;
  /// A grid had cells of 0, which were taken for missing edges.
  bool has_dropped_zeros = false;
  /// As in Answer.
  std::string read_as;
  std::vector<Setting> settings;
  /// The setting `why`, which is answered after the search.
  std::vector<std::string> why;
  /// The readers fill it in if it is there.
  std::optional<Survey> survey;
  /// Spent waiting for bytes and decompressing them, which says nothing about the instance's size.
  double stream_seconds = 0;
};

}  // namespace locis::detail
