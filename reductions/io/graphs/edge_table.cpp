// A table with an edge in each row: SNAP, KONECT, CSV, NetworkX's edge lists and the like.
#include <algorithm>

#include "reductions/io/graphs/formats.hpp"
#include "reductions/io/recognise/edge_columns.hpp"
#include "reductions/io/recognise/first_row.hpp"
#include "reductions/io/recognise/sides.hpp"
#include "reductions/io/tables/field_kinds.hpp"

namespace locis::detail {
namespace {

/// Rows of different lengths are lists of names, unless what they add is plainly no name.
class LengthCheck {
 public:
  LengthCheck(const TableReader& table, bool applies) : table_(table), applies_(applies) {
    if (!applies) return;
    for (const Fields& row : table.ragged_sample(100))
      check(std::vector<std::string_view>(row.begin(), row.end()), 0);
  }

  void check_current_row() {
    const auto& fields = table_.fields();
    if (applies_ && (fields.size() != length_ || fields.back().empty()))
      check(fields, table_.lines().line_number());
  }

 private:
  void check(const std::vector<std::string_view>& fields, std::uint64_t line) {
    auto end = std::ranges::find_if(fields.begin() + 1, fields.end(), is_comment);
    while (end - 1 != fields.begin() && (end - 1)->empty()) --end;
    const std::size_t length = end - fields.begin();
    // One field is an edge that lacks an end, and is reported as such.
    if (length < 2 || (length_ != 0 && length <= length_ && !ends_with_name_)) return;
    const std::string_view first =
        fields[table_.first_column() < length ? table_.first_column() : 0];
    const bool is_name =
        is_counting_number(first) ? is_counting_number(*(end - 1)) : !is_value(*(end - 1));
    if (length_ != 0 && length != length_ && (length > length_ ? is_name : ends_with_name_)) {
      table_.lines().fail_at(
          line,
          "the rows differ in length, so they may be hyperedges or an adjacency list; give "
          "--format hyperedges, or --columns u=1,v=2 if each is one edge");
    }
    if (length <= length_) return;
    length_ = length;
    ends_with_name_ = is_name;
  }

  const TableReader& table_;
  bool applies_;
  std::size_t length_ = 0;  // of the longest row so far
  bool ends_with_name_ = false;
};

void add_row(TableReader& table, const EdgeColumns& columns, GraphBuilder& graph) {
  if (columns.ends.size() == 2) {
    const std::string_view first = table.name(columns.ends[0]);
    graph.add_edge(first, table.name(columns.ends[1]));
  } else {
    std::vector<std::string_view> ends;
    for (const std::size_t column : columns.ends) {
      if (ends.size() < 2 || !is_missing(table.field(column))) ends.push_back(table.name(column));
    }
    graph.add_hyperedge(ends);
  }
  if (columns.weight) graph.add_weight(table.weight(*columns.weight));
  if (columns.edge_class) graph.add_class(table.filled(*columns.edge_class));
}

}  // namespace

void read_edge_table(LineReader& lines, GraphBuilder& graph) {
  const TableSettings& settings = graph.table_settings();
  const ColumnChoice& choice = graph.columns();
  TableReader table(lines, {2, choice.header_names(), settings.header});
  std::optional<KeptRows>& kept = graph.begin_rows(table);
  if (!table.has_rows()) return;
  LengthCheck lengths(
      table, table.header().empty() && !choice.names_both_ends() && graph.has_guessed_format());
  const EdgeColumns columns =
      find_edge_columns(table, choice, graph.wants_weights(), graph.wants_classes());
  show_columns(table, columns.roles());
  const auto [u, v] = std::pair(columns.ends[0], columns.ends[1]);
  table.need(used_columns({{"", u}, {"", v}, {"", columns.weight}, {"", columns.edge_class}}),
             settings.skip_incomplete);
  if (columns.ends.size() > 2) graph.begin_hyperedges();
  const FirstRow first_row(table, settings.header);
  while (table.next()) {
    lengths.check_current_row();
    add_row(table, columns, graph);
    if (kept) kept->add(table);
  }
  lines.reading().notes.push_back("read " + counted(table.row_count(), "row"));
  GraphFile& file = graph.so_far();
  for (const std::size_t end : columns.ends) file.end_headers.emplace_back(table.name_of(end));
  first_row.check_for_counts(file.names);
  first_row.check_for_header(file.names, file.pairs);
  part_sides_that_differ(table, u, v, choice, file.names, file.pairs);
}

}  // namespace locis::detail
