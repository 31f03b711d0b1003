#include "reductions/io/tables/listed_edges.hpp"

#include <algorithm>

#include "reductions/io/answers/escape.hpp"
#include "reductions/io/tables/columns.hpp"
#include "reductions/model/values/words.hpp"

namespace locis::detail {
namespace {

struct SolutionColumns {
  std::optional<std::size_t> id;
  std::optional<std::size_t> time;
  std::vector<std::size_t> ends;
};

bool names_an_end(const std::string& plain) {
  return plain == "u" || plain == "v" ||
         (plain.starts_with("end") && parse_integer<unsigned>(plain.substr(3)));
}

/// Empty unless the table has all the columns that the input has its ends in.
std::vector<std::size_t> ends_as_in_input(const TableReader& table,
                                          const std::vector<std::string>& headers) {
  std::vector<std::size_t> ends;
  for (const std::string& name : headers) {
    const auto found = std::ranges::find(table.header(), plain_name(name), plain_name);
    if (name.empty() || found == table.header().end()) return {};
    ends.push_back(found - table.header().begin());
  }
  return std::ranges::adjacent_find(ends) == ends.end() ? ends : std::vector<std::size_t>();
}

/// By the input's own header or the one that we write; without one, in the order that we write
/// them.
SolutionColumns solution_columns(const TableReader& table,
                                 const std::vector<std::string>& end_headers, bool has_ids,
                                 bool has_times) {
  SolutionColumns columns;
  const std::size_t first = table.first_column();
  for (std::size_t column = first; column < table.header().size(); ++column) {
    const std::string name = plain_name(table.header()[column]);
    if (name == "id" && has_ids) columns.id = column;
    if (name == "time" && has_times) columns.time = column;
    if (names_an_end(name)) columns.ends.push_back(column);
  }
  // We write u and v for the first and the second end, whatever the input calls them.
  const bool is_ours = columns.ends.size() >= 2 && table.name_of(columns.ends[0]) == "u";
  if (auto own = ends_as_in_input(table, end_headers); !own.empty() && !is_ours) {
    columns.ends = std::move(own);
    columns.id.reset();
  }
  if (has_ids && !columns.id && columns.ends.empty()) columns.id = first;
  if (has_times && !columns.time) columns.time = first + 2;
  if (!has_ids && columns.ends.size() < 2) {
    const auto firsts = columns_meaning(table, Meaning::first_end);
    const auto seconds = columns_meaning(table, Meaning::second_end);
    const bool are_named = !firsts.empty() && !seconds.empty();
    columns.ends = {are_named ? firsts[0] : first, are_named ? seconds[0] : first + 1};
  }
  return columns;
}

}  // namespace

ListedEdges read_listed_edges(LineReader& lines, const std::vector<std::string>& end_headers,
                              bool has_ids, bool has_times) {
  TableHints hints{has_ids ? 1U : 2U, end_headers};
  std::erase(hints.header_names, "");
  hints.header_names.insert(hints.header_names.end(), {"id", "u", "v"});
  TableReader table(lines, hints);
  if (table.width() == 0 && table.header().empty()) lines.fail_at(0, "the file lists no edges");
  const SolutionColumns columns = solution_columns(table, end_headers, has_ids, has_times);
  ListedEdges listed;
  Solution& solution = listed.edges;
  for (bool may_be_header = table.header().empty(); table.next(); may_be_header = false) {
    // Above a single column of words, the table cannot tell its header.
    if (may_be_header && columns.id && table.field(*columns.id) == "id") continue;
    for (const std::size_t column : columns.ends) {
      if (has_ids && table.field(column).empty()) continue;
      solution.add_end(without_formula_guard(table.filled(column)));
    }
    std::optional<std::int64_t> time;
    if (columns.time) {
      time = parse_integer<std::int64_t>(table.filled(*columns.time));
      if (!time) table.fail("the time " + in_quotes(table.field(*columns.time)) + " is no label");
    }
    solution.close_edge(
        columns.id ? std::optional(without_formula_guard(table.filled(*columns.id))) : std::nullopt,
        time);
    listed.lines.push_back(lines.line_number());
  }
  return listed;
}

}  // namespace locis::detail
