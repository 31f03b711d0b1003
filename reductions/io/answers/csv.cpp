#include <algorithm>

#include "reductions/io/answers/escape.hpp"
#include "reductions/io/answers/formats.hpp"

namespace locis::detail {
namespace {

void write_assignment(const Assignment& assignment, TextWriter& out) {
  out << "variable,value\n";
  std::uint64_t variable = 0;
  for (const char value : assignment.values) out << ++variable << ',' << value << '\n';
}

void write_solution(const Solution& solution, bool is_schedule, TextWriter& out) {
  std::size_t width = 2;
  for (std::size_t edge = 0; edge < solution.size(); ++edge) {
    width = std::max(width, solution.end_count(edge));
  }
  const bool has_labels = solution.size() > 0 && solution.label(0, 0);
  const auto write_header = [&](const char* suffix) {
    out << 'u' << suffix << ",v" << suffix;
    for (std::size_t index = 2; index < width; ++index) out << ",end" << index + 1 << suffix;
  };
  if (solution.id(0)) out << "id,";
  write_header("");
  write_time_header(solution, is_schedule, out);
  if (has_labels) {
    out << ',';
    write_header("_label");
  }
  out << '\n';
  for (std::size_t edge = 0; edge < solution.size(); ++edge) {
    if (const auto id = solution.id(edge)) out << CsvText{*id} << ',';
    for (std::size_t index = 0; index < width; ++index) {
      if (index > 0) out << ',';
      if (index < solution.end_count(edge)) out << CsvText{solution.end(edge, index)};
    }
    write_time_fields(solution, edge, is_schedule, out);
    for (std::size_t index = 0; has_labels && index < width; ++index) {
      out << ',';
      if (index < solution.end_count(edge)) out << CsvText{*solution.label(edge, index)};
    }
    out << '\n';
  }
}

}  // namespace

void write_time_header(const Solution& solution, bool with_details, TextWriter& out) {
  if (solution.time(0)) out << ",time";
  if (with_details)
    out << (solution.start(0) ? ",start" : "") << (solution.end_time(0) ? ",end" : "")
        << (solution.table(0) ? ",table" : "");
}

void write_time_fields(const Solution& solution, std::size_t edge, bool with_details,
                       TextWriter& out) {
  if (const auto time = solution.time(edge)) out << ',' << *time;
  if (!with_details) return;
  if (const auto start = solution.start(edge)) out << ',' << CsvText{*start};
  if (const auto end = solution.end_time(edge)) out << ',' << CsvText{*end};
  if (const auto table = solution.table(edge)) out << ',' << *table;
}

void write_csv(const Answer& answer, TextWriter& out) {
  if (answer.assignment) {
    write_assignment(*answer.assignment, out);
  } else {
    write_solution(answer.solution, answer.problem == "schedule", out);
  }
}

}  // namespace locis::detail
