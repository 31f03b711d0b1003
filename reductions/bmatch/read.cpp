#include <algorithm>
#include <limits>

#include "core/support/index_sets.hpp"
#include "reductions/bmatch/bmatch.hpp"
#include "reductions/bmatch/formats.hpp"
#include "reductions/input/json.hpp"
#include "reductions/input/text.hpp"

namespace locis::detail {
namespace {

/// Rows "name, capacity", and on a graph with two sides perhaps a column "side" with 1 or 2.
class CapacitiesReader {
 public:
  CapacitiesReader(const Input& input, Reading& reading, GraphFile& graph)
      : lines_(input, reading),
        table_(lines_, {2, {"capacity", "side"}}),
        graph_(graph),
        is_given_(graph.names.count(), false),
        side_(column_named("side")) {
    const std::size_t first = table_.first_column();
    capacity_ = column_named("capacity").value_or(first + 1);
    for (name_ = first; name_ == capacity_ || name_ == side_;) ++name_;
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
  std::optional<std::size_t> column_named(std::string_view name) const {
    const auto found = std::ranges::find(table_.header(), name, plain_name);
    if (found == table_.header().end()) return std::nullopt;
    return found - table_.header().begin();
  }

  void read_row() {
    const std::string_view name = table_.filled(name_);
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
    const std::optional<Decimal> number = table_.try_number(capacity_);
    if (!number || number->places > 0 || number->units < 0) {
      table_.fail("the capacity " + in_quotes(table_.field(capacity_)) +
                  " is not a whole number, 0 or more");
    }
    return static_cast<std::uint32_t>(
        std::min<Wide>(number->units, std::numeric_limits<std::uint32_t>::max()));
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
  std::size_t capacity_ = 0;
  std::size_t name_ = 0;
  std::uint64_t unknown_ = 0;
  std::string first_unknown_;
  std::uint64_t on_both_sides_ = 0;
};

}  // namespace

GraphFile read_problem(LineReader& lines, const GraphSettings& settings,
                       std::optional<std::uint32_t> per_class) {
  GraphBuilder builder(lines, settings, per_class.has_value());
  if (starts_like_json(lines)) lines.fail_at(0, "this is JSON; try locis matchoid or locis system");
  const GraphFormat& format = choose_format(lines, settings.format);
  if (format.name != "table") lines.reading().notes.push_back("format: " + format.name);
  format.read(lines, builder);
  GraphFile graph = builder.finish();
  graph.per_class = per_class;
  graph.capacities.assign(graph.names.count(), settings.capacity.value_or(1));
  if (settings.capacities) CapacitiesReader(*settings.capacities, lines.reading(), graph).read();
  return graph;
}

}  // namespace locis::detail
