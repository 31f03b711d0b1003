#include "reductions/io/tables/capacities.hpp"

#include <algorithm>
#include <iterator>
#include <limits>

#include "core/support/index_sets.hpp"
#include "core/support/lists.hpp"
#include "reductions/io/tables/field_kinds.hpp"

namespace locis::detail {
namespace {

class CapacitiesReader {
 public:
  CapacitiesReader(Table& table, const CapacityColumns& columns, const DefaultLoads& defaults,
                   NetworkProblem& graph, std::vector<LoadRange>& loads)
      : table_(table),
        columns_(columns),
        defaults_(defaults),
        graph_(graph),
        loads_(loads),
        is_given_(graph.names.count(), false) {}

  void read() {
    std::size_t rows = 0;
    for (; table_.next(); ++rows) read_row();
    if (rows == 0)
      table_.source().warn("the file lists no vertex, so each keeps the default capacity");
    add_absent_vertices();
    if (unknown_ > 0) {
      table_.source().warn("the graph lacks " + counted(unknown_, "name") + ", first " +
                           first_unknown_);
    }
    if (on_both_sides_ > 0) {
      table_.source().warn("gave both sides the capacity of " + counted(on_both_sides_, "name") +
                           "; a column \"side\" with 1 or 2 tells them apart");
    }
  }

 private:
  /// One that the graph lacks.
  struct AbsentVertex {
    std::string name;
    std::optional<bool> is_on_second_side;
    LoadRange range;
  };

  void read_row() {
    if (!columns_.name) table_.fail("this line is no row of a table");
    const std::string_view name = table_.filled(*columns_.name);
    const bool is_on_both_sides = graph_.names.find(name, false) && graph_.names.find(name, true);
    const std::string_view implied = is_on_both_sides ? columns_.side_in_header : "";
    const std::string_view side =
        columns_.side && graph_.names.two_sided ? table_.field(*columns_.side) : implied;
    if (!side.empty() && side != "1" && side != "2") {
      table_.fail("the side is 1 or 2, and not " + in_quotes(side));
    }
    const VertexId first = side == "2" ? kNone : graph_.names.find(name, false).value_or(kNone);
    const VertexId second = side == "1" ? kNone : graph_.names.find(name, true).value_or(kNone);
    if (first != kNone) assign(first);
    if (second != kNone) assign(second);
    if (first != kNone && second != kNone && first != second) ++on_both_sides_;
    if (first != kNone || second != kNone) return;
    // The defaults are not for it, since it may belong to neither column.
    const LoadRange range = read_range({0, kUnlimited});
    if (range.minimum > 0 || (defaults_.is_perfect && range.capacity > 0)) {
      absent_.push_back(
          {std::string(name), side.empty() ? std::nullopt : std::optional(side == "2"), range});
    }
    if (unknown_++ == 0) {
      first_unknown_ =
          in_quotes(name) + " in line " + std::to_string(table_.source().line_number());
    }
  }

  LoadRange read_range(LoadRange range) {
    const auto is_filled = [&](const std::optional<std::size_t>& column) {
      return column && !table_.field(*column).empty();
    };
    const bool has_minimum = is_filled(columns_.minimum);
    const bool has_meetings = is_filled(columns_.meetings);
    const bool has_capacity = is_filled(columns_.capacity) ||
                              (columns_.capacity && !columns_.minimum && !columns_.meetings);
    if (has_capacity) range.capacity = read_count("capacity", *columns_.capacity);
    if (has_meetings) range.meetings = read_count("number of meetings", *columns_.meetings);
    if (has_minimum) range.minimum = read_count("minimum", *columns_.minimum);
    const std::uint32_t most = most_edges(range, defaults_);
    if (has_minimum && range.minimum > most) {
      const bool is_capacity = most == range.capacity && (!defaults_.is_temporal || most == 0);
      table_.fail("the minimum " + std::string(table_.field(*columns_.minimum)) + " is above the " +
                  (is_capacity ? "capacity " : "number of meetings ") + std::to_string(most) +
                  (is_capacity && !has_capacity ? "; see --capacity" : ""));
    }
    // A small limit frees a vertex from the rest of the default minimum.
    if (has_capacity || has_meetings) range.minimum = std::min(range.minimum, most);
    return range;
  }

  std::uint32_t read_count(const std::string& what, std::size_t column) {
    if (sign_of_infinity(table_.field(column)) > 0) return kUnlimited;
    const std::optional<Decimal> number = table_.try_number(column);
    if (!number || number->places > 0 || number->units < 0) {
      table_.fail("the " + what + " " + in_quotes(table_.field(column)) +
                  " is not a whole number, 0 or more");
    }
    return static_cast<std::uint32_t>(std::min<Wide>(number->units, kUnlimited));
  }

  void assign(VertexId vertex) {
    const std::size_t side = graph_.names.is_on_second_side(vertex) ? 1 : 0;
    const LoadRange range = read_range(defaults_.of_side[side]);
    if (is_given_[vertex] && range != loads_[vertex]) {
      table_.fail(in_quotes(graph_.names[vertex]) + " has a different " +
                  (range.capacity != loads_[vertex].capacity ? "capacity"
                   : range.minimum != loads_[vertex].minimum ? "minimum"
                                                             : "number of meetings") +
                  " in an earlier line");
    }
    is_given_[vertex] = true;
    ++given_on_side_[side];
    loads_[vertex] = range;
  }

  /// One without a side joins the side that the table mostly speaks of.
  void add_absent_vertices() {
    VertexNames& names = graph_.names;
    const VertexId first_count = names.first.size();
    std::array<std::vector<LoadRange>, 2> ranges;
    for (const AbsentVertex& absent : absent_) {
      const bool is_second =
          absent.is_on_second_side.value_or(given_on_side_[1] > given_on_side_[0]);
      NameTable& side = is_second ? names.second : names.first;
      if (side.find(absent.name)) continue;
      side.add(absent.name);
      ranges[is_second ? 1 : 0].push_back(absent.range);
    }
    loads_.insert(loads_.end(), ranges[1].begin(), ranges[1].end());
    loads_.insert(loads_.begin() + first_count, ranges[0].begin(), ranges[0].end());
    if (!names.two_sided || ranges[0].empty()) return;
    for (auto& pair : graph_.pairs) pair[1] += names.first.size() - first_count;
  }

  static constexpr std::uint32_t kUnlimited = std::numeric_limits<std::uint32_t>::max();

  Table& table_;
  const CapacityColumns& columns_;
  const DefaultLoads& defaults_;
  NetworkProblem& graph_;
  std::vector<LoadRange>& loads_;
  std::vector<bool> is_given_;
  std::array<std::uint64_t, 2> given_on_side_{};
  std::vector<AbsentVertex> absent_;
  std::uint64_t unknown_ = 0;
  std::string first_unknown_;
  std::uint64_t on_both_sides_ = 0;
};

}  // namespace

void read_capacities(Table& table, const CapacityColumns& columns, const DefaultLoads& defaults,
                     NetworkProblem& network, std::vector<LoadRange>& loads) {
  if (columns.minimum && defaults.is_perfect) {
    table.source().fail_at(0, "--perfect sets each minimum to its capacity, so column " +
                                  table.describe(*columns.minimum) + " does not apply");
  }
  CapacitiesReader(table, columns, defaults, network, loads).read();
}

}  // namespace locis::detail
