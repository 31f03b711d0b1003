#include "reductions/io/tables/capacities.hpp"

#include <algorithm>
#include <iterator>
#include <limits>

#include "core/support/index_sets.hpp"
#include "reductions/io/recognise/column_profile.hpp"
#include "reductions/io/tables/columns.hpp"
#include "reductions/io/tables/field_kinds.hpp"

namespace locis::detail {
namespace {

bool names_a_minimum(std::string_view name) {
  return has_word(name, " min minimum minimal least lower fewest ") ||
         is_among(plain_name(name), " minpapers minload mincapacity ");
}

bool names_a_capacity(std::string_view name) {
  const bool has_maximum =
      has_word(name, " capacity cap max maximum maximal most upper limit quota ") ||
      plain_name(name).starts_with("max");
  return has_maximum && !names_a_minimum(name);
}

/// Rows of a name with a capacity, a minimum or both, and on a graph with two sides perhaps a
/// column "side" with 1 or 2.
class CapacitiesReader {
 public:
  CapacitiesReader(const Input& input, const DefaultLoads& defaults, Reading& reading,
                   const VertexLoads& graph)
      : lines_(input, reading),
        table_(lines_, {2, {"capacity", "minimum", "side"}}),
        defaults_(defaults),
        graph_(graph),
        is_given_(graph.names.count(), false),
        side_(column_where([](std::string_view name) { return plain_name(name) == "side"; })),
        minimum_(column_where(names_a_minimum)) {
    if (table_.width() == 0) return;
    const ColumnProfiles profiles = profile_columns(table_);
    capacity_ = column_where(names_a_capacity);
    name_ = column_of_names(profiles);
    if (!capacity_) capacity_ = column_of_numbers(profiles);
    side_in_header_ = side_called(table_.name_of(*name_));
    if (minimum_ && defaults.is_perfect) {
      lines_.fail_at(0, "--perfect sets each minimum to its capacity, so column " +
                            table_.describe(*minimum_) + " does not apply");
    }
    show_columns(table_, roles(), "columns of the capacities");
  }

  void read() {
    std::size_t rows = 0;
    for (; table_.next(); ++rows) read_row();
    if (rows == 0) lines_.warn("the file lists no vertex, so each keeps the default capacity");
    add_absent_vertices();
    if (unknown_ > 0) {
      lines_.warn("the graph lacks " + counted(unknown_, "name") + ", first " + first_unknown_);
    }
    if (on_both_sides_ > 0) {
      lines_.warn("gave both sides the capacity of " + counted(on_both_sides_, "name") +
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

  ColumnRoles roles() const {
    return {{"name", name_}, {"capacity", capacity_}, {"minimum", minimum_}, {"side", side_}};
  }
  std::vector<std::size_t> unused() const { return unused_columns(table_, roles()); }

  /// A column that is called "capacity" goes before all others.
  std::optional<std::size_t> column_where(bool (*is_meant)(std::string_view)) const {
    std::vector<std::size_t> columns;
    for (std::size_t column = 0; column < table_.header().size(); ++column) {
      if (!is_meant(table_.name_of(column))) continue;
      if (plain_name(table_.name_of(column)) == "capacity") return column;
      columns.push_back(column);
    }
    if (columns.size() > 1) ask();
    return columns.empty() ? std::nullopt : std::optional(columns[0]);
  }

  /// The first of those with the most names that the graph has.
  std::size_t column_of_names(const ColumnProfiles& profiles) const {
    const std::vector<std::size_t> columns = unused();
    if (columns.empty()) ask();
    if (table_.header().empty() || (!capacity_ && columns.size() == 2)) return columns[0];
    return std::ranges::max(columns, {}, [&](std::size_t column) {
      return std::ranges::count_if(profiles[column].distinct, [&](const std::string& name) {
        return graph_.names.find(name, false) || graph_.names.find(name, true);
      });
    });
  }

  /// Nothing for a table of minimums alone.
  std::optional<std::size_t> column_of_numbers(const ColumnProfiles& profiles) const {
    std::vector<std::size_t> columns = unused();
    if (columns.size() > 1 || minimum_) {
      std::erase_if(columns, [&](std::size_t column) {
        return profiles[column].holds != ColumnProfile::Holds::numbers;
      });
    }
    if (columns.empty() && minimum_) return std::nullopt;
    if (columns.size() != 1) ask();
    return columns[0];
  }

  /// "1" or "2" if just that column of the graph's table has this name, and else nothing.
  std::string_view side_called(std::string_view name) const {
    const std::vector<std::string>& headers = graph_.end_headers;
    if (!graph_.names.two_sided || headers.size() != 2 || name.empty()) return "";
    const auto is_called = [&](std::size_t side) {
      return plain_name(headers[side]) == plain_name(name);
    };
    if (is_called(0) == is_called(1)) return "";
    return is_called(0) ? "1" : "2";
  }

  [[noreturn]] void ask() const {
    lines_.fail_at(
        0, "it is unclear which column has the capacities; call it \"capacity\" in a header; " +
               list_columns(table_));
  }

  void read_row() {
    if (!name_) ask();
    const std::string_view name = table_.filled(*name_);
    const bool is_on_both_sides = graph_.names.find(name, false) && graph_.names.find(name, true);
    const std::string_view implied = is_on_both_sides ? side_in_header_ : "";
    const std::string_view side = side_ && graph_.names.two_sided ? table_.field(*side_) : implied;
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
      first_unknown_ = in_quotes(name) + " in line " + std::to_string(lines_.line_number());
    }
  }

  LoadRange read_range(LoadRange range) {
    const bool has_minimum = minimum_ && !table_.field(*minimum_).empty();
    const bool has_capacity = capacity_ && (!minimum_ || !table_.field(*capacity_).empty());
    if (has_capacity) range.capacity = read_count("capacity", *capacity_);
    range.minimum = has_minimum ? read_count("minimum", *minimum_) : range.minimum;
    if (has_minimum && range.minimum > range.capacity) {
      table_.fail("the minimum " + std::string(table_.field(*minimum_)) +
                  " is above the capacity " + std::to_string(range.capacity) +
                  (has_capacity ? "" : "; see --capacity"));
    }
    if (has_minimum && range.minimum > 0 && !graph_.refusal_of_minimums.empty()) {
      table_.fail(graph_.refusal_of_minimums);
    }
    // A small capacity frees a vertex from the rest of the default minimum.
    if (has_capacity) range.minimum = std::min(range.minimum, range.capacity);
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
    if (is_given_[vertex] &&
        range != LoadRange{graph_.minimums[vertex], graph_.capacities[vertex]}) {
      table_.fail(in_quotes(graph_.names[vertex]) + " has a different " +
                  (range.capacity != graph_.capacities[vertex] ? "capacity" : "minimum") +
                  " in an earlier line");
    }
    is_given_[vertex] = true;
    ++given_on_side_[side];
    graph_.minimums[vertex] = range.minimum;
    graph_.capacities[vertex] = range.capacity;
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
    const auto insert = [&](std::vector<std::uint32_t>& counts, std::uint32_t LoadRange::*member) {
      std::ranges::transform(ranges[1], std::back_inserter(counts), member);
      std::vector<std::uint32_t> added;
      std::ranges::transform(ranges[0], std::back_inserter(added), member);
      counts.insert(counts.begin() + first_count, added.begin(), added.end());
    };
    insert(graph_.minimums, &LoadRange::minimum);
    insert(graph_.capacities, &LoadRange::capacity);
    if (!names.two_sided || ranges[0].empty()) return;
    for (auto& pair : graph_.pairs) pair[1] += names.first.size() - first_count;
  }

  static constexpr std::uint32_t kUnlimited = std::numeric_limits<std::uint32_t>::max();

  LineReader lines_;
  TableReader table_;
  const DefaultLoads& defaults_;
  const VertexLoads& graph_;
  std::vector<bool> is_given_;
  std::optional<std::size_t> side_;
  std::optional<std::size_t> minimum_;
  std::optional<std::size_t> capacity_;
  std::optional<std::size_t> name_;
  std::string_view side_in_header_;
  std::array<std::uint64_t, 2> given_on_side_{};
  std::vector<AbsentVertex> absent_;
  std::uint64_t unknown_ = 0;
  std::string first_unknown_;
  std::uint64_t on_both_sides_ = 0;
};

}  // namespace

void read_capacities(const std::optional<Input>& table, const DefaultLoads& defaults,
                     Reading& reading, const VertexLoads& vertices) {
  for (VertexId vertex = 0; vertex < vertices.names.count(); ++vertex) {
    const LoadRange& range = defaults.of_side[vertices.names.is_on_second_side(vertex) ? 1 : 0];
    vertices.minimums.push_back(range.minimum);
    vertices.capacities.push_back(range.capacity);
  }
  if (table) CapacitiesReader(*table, defaults, reading, vertices).read();
}

}  // namespace locis::detail
