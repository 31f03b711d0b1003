#include "reductions/bmatch/capacities.hpp"

#include <algorithm>
#include <limits>

#include "core/support/index_sets.hpp"
#include "reductions/table/column_profile.hpp"
#include "reductions/table/columns.hpp"
#include "reductions/table/field_kinds.hpp"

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

/// Rows "name, capacity", and on a graph with two sides perhaps a column "side" with 1 or 2.
class CapacitiesReader {
 public:
  CapacitiesReader(const Input& input, Reading& reading, GraphFile& graph)
      : lines_(input, reading),
        table_(lines_, {2, {"capacity", "side"}}),
        graph_(graph),
        is_given_(graph.names.count(), false),
        side_(column_where([](std::string_view name) { return plain_name(name) == "side"; })),
        minimum_(column_where(names_a_minimum)) {
    if (table_.width() == 0) return;
    const ColumnProfiles profiles = profile_columns(table_);
    capacity_ = column_where(names_a_capacity);
    name_ = column_of_names(profiles);
    if (!capacity_) capacity_ = column_of_numbers(profiles);
    show_columns(table_, roles(), "columns of the capacities");
    if (minimum_ && profiles[*minimum_].largest > 0) {
      lines_.warn("the minimums in column " + table_.describe(*minimum_) + " are ignored");
    }
  }

  void read() {
    while (table_.next()) read_row();
    if (unknown_ > 0) {
      lines_.warn("the graph lacks " + counted(unknown_, "name") + ", first " + first_unknown_);
    }
    if (on_both_sides_ > 0) {
      lines_.warn("gave both sides the capacity of " + counted(on_both_sides_, "name") +
                  "; a column \"side\" with 1 or 2 tells them apart");
    }
  }

 private:
  ColumnRoles roles() const { return {{"name", name_}, {"capacity", capacity_}, {"side", side_}}; }
  std::vector<std::size_t> unused() const {
    std::vector<std::size_t> columns = unused_columns(table_, roles());
    std::erase(columns, minimum_);
    return columns;
  }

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

  std::size_t column_of_numbers(const ColumnProfiles& profiles) const {
    std::vector<std::size_t> columns = unused();
    if (columns.size() > 1) {
      std::erase_if(columns, [&](std::size_t column) {
        return profiles[column].holds != ColumnProfile::Holds::numbers;
      });
    }
    if (columns.size() != 1) ask();
    return columns[0];
  }

  [[noreturn]] void ask() const {
    lines_.fail_at(
        0, "it is unclear which column has the capacities; call it \"capacity\" in a header; " +
               list_columns(table_));
  }

  void read_row() {
    const std::string_view name = table_.filled(*name_);
    const std::uint32_t capacity = read_capacity();
    const std::string_view side = side_ && graph_.names.two_sided ? table_.field(*side_) : "";
    if (!side.empty() && side != "1" && side != "2") {
      table_.fail("the side is 1 or 2, and not " + in_quotes(side));
    }
    const VertexId first = side == "2" ? kNone : graph_.names.find(name, false).value_or(kNone);
    const VertexId second = side == "1" ? kNone : graph_.names.find(name, true).value_or(kNone);
    if (first != kNone) assign(first, capacity);
    if (second != kNone) assign(second, capacity);
    if (first != kNone && second != kNone && first != second) ++on_both_sides_;
    if (first == kNone && second == kNone && unknown_++ == 0) {
      first_unknown_ = in_quotes(name) + " in line " + std::to_string(lines_.line_number());
    }
  }

  std::uint32_t read_capacity() {
    constexpr std::uint32_t kUnlimited = std::numeric_limits<std::uint32_t>::max();
    if (sign_of_infinity(table_.field(*capacity_)) > 0) return kUnlimited;
    const std::optional<Decimal> number = table_.try_number(*capacity_);
    if (!number || number->places > 0 || number->units < 0) {
      table_.fail("the capacity " + in_quotes(table_.field(*capacity_)) +
                  " is not a whole number, 0 or more");
    }
    return static_cast<std::uint32_t>(std::min<Wide>(number->units, kUnlimited));
  }

  void assign(VertexId vertex, std::uint32_t capacity) {
    if (is_given_[vertex] && graph_.capacities[vertex] != capacity) {
      table_.fail(in_quotes(graph_.names[vertex]) + " has a different capacity in an earlier line");
    }
    is_given_[vertex] = true;
    graph_.capacities[vertex] = capacity;
  }

  LineReader lines_;
  TableReader table_;
  GraphFile& graph_;
  std::vector<bool> is_given_;
  std::optional<std::size_t> side_;
  std::optional<std::size_t> minimum_;
  std::optional<std::size_t> capacity_;
  std::optional<std::size_t> name_;
  std::uint64_t unknown_ = 0;
  std::string first_unknown_;
  std::uint64_t on_both_sides_ = 0;
};

}  // namespace

void read_capacities(const Input& input, Reading& reading, GraphFile& graph) {
  CapacitiesReader(input, reading, graph).read();
}

}  // namespace locis::detail
