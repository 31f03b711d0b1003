// A dynamic graph in GEXF. Each spell of an edge is a row, which holds its end unless the file says
// otherwise. An edge with no time exists while both its nodes do.
#include <tuple>

#include "reductions/io/graphs/formats.hpp"
#include "reductions/io/graphs/gexf.hpp"
#include "reductions/io/tables/field_kinds.hpp"
#include "reductions/model/values/dates.hpp"

namespace locis::detail {
namespace {

/// Nothing stands for infinity.
struct Lifetime {
  std::optional<Decimal> start;
  std::optional<Decimal> end;
  bool excludes_start = false;
  bool excludes_end = false;
};

/// Nothing if they do not meet.
std::optional<Lifetime> common_part(Lifetime one, const Lifetime& other) {
  if (other.start && (!one.start || is_below(*one.start, *other.start) ||
                      (one.start == other.start && other.excludes_start))) {
    std::tie(one.start, one.excludes_start) = std::tie(other.start, other.excludes_start);
  }
  if (other.end && (!one.end || is_below(*other.end, *one.end) ||
                    (one.end == other.end && other.excludes_end))) {
    std::tie(one.end, one.excludes_end) = std::tie(other.end, other.excludes_end);
  }
  const bool holds_both = !one.excludes_start && !one.excludes_end;
  const bool meet = !one.start || !one.end || is_below(*one.start, *one.end) ||
                    (one.start == one.end && holds_both);
  return meet ? std::optional(one) : std::nullopt;
}

class GexfNetwork {
 public:
  GexfNetwork(LineReader& lines, const Schema& schema) : lines_(lines) {
    if (schema.two_sided) sides_.emplace();
    network_.times.units = schema.units;
    if (schema.has_weights) weights_.emplace("weight", schema.weight_attributes);
  }

  NetworkData read() {
    const GexfTimes times = read_gexf_elements(lines_, [&](const GexfElement& element) {
      line_ = element.line;
      element.target ? add_edge(element) : add_node(element);
    });
    if (network_.times.style.spelling == Spelling::none)
      lines_.fail_at(0, "the graph has no times; see locis bmatch");
    network_.times.are_continuous = excludes_a_start_ && !times.are_discrete;
    warn_of_losses(times.zone);
    if (weights_) take_weights();
    if (sides_) place_nodes_on_sides(*sides_, network_, lines_);
    return std::move(network_);
  }

 private:
  void warn_of_losses(const std::string& zone) const {
    if (has_zoned_time_ && has_local_time_ && !is_among(zone, " UTC GMT Z Etc/UTC ")) {
      lines_.warn("some times have a zone, and the others are taken as UTC" +
                  (zone.empty() ? "" : ", although the graph's zone is " + in_quotes(zone)) +
                  "; write each time with its offset");
    }
    if (timeless_edges_ > 0) {
      lines_.warn("dropped " + counted(timeless_edges_, "edge") +
                  " whose two nodes never exist at the same time, first in line " +
                  std::to_string(first_timeless_line_));
    }
  }

  void take_weights() {
    if (weights_->name().empty() && weights_->size() > 0)
      lines_.fail_at(weights_->line(0), "the edge " + weights_->lack());
    for (std::size_t row = 0; row < weights_->size(); ++row) {
      const auto weight =
          weights_->value(row).empty() ? Decimal{1, 0} : parse_real(weights_->value(row));
      if (!weight)
        lines_.fail_at(weights_->line(row),
                       "the weight " + in_quotes(weights_->value(row)) + " is not a number");
      network_.given_weights.push(*weight);
    }
  }

  void add_node(const GexfElement& node) {
    network_.labels.set(node.id, label_among(node.attributes));
    if (sides_) sides_->declare(node.id, value_among(node.attributes, "bipartite"));
    if (!node.spells.empty() && timed_nodes_.add(node.id) == node_times_.size())
      node_times_.push_back(lifetimes_of(node));
  }

  void add_edge(const GexfElement& edge) {
    if (sides_ && edge.is_directed) sides_->is_directed = true;
    if (!edge.spells.empty()) {
      for (const Lifetime& time : lifetimes_of(edge)) add_row(edge, time);
      return;
    }
    const std::vector<Lifetime> always(1);
    const auto times_of = [&](const std::string& id) -> const std::vector<Lifetime>& {
      const auto node = timed_nodes_.find(id);
      return node ? node_times_[*node] : always;
    };
    const std::size_t rows_before = network_.pairs.size();
    for (const Lifetime& of_source : times_of(edge.id)) {
      for (const Lifetime& of_target : times_of(*edge.target)) {
        lines_.reading().stop.check(20);
        if (const auto time = common_part(of_source, of_target)) add_row(edge, *time);
      }
    }
    if (network_.pairs.size() == rows_before && timeless_edges_++ == 0)
      first_timeless_line_ = edge.line;
  }

  void add_row(const GexfElement& edge, const Lifetime& time) {
    RowTimes& times = network_.times;
    const std::size_t row = network_.pairs.size();
    network_.pairs.push_back(
        {network_.names.first.add(edge.id), network_.names.first.add(*edge.target)});
    lines_.check_limit(row + 1, lines_.reading().limits.edges, "rows");
    lines_.check_limit(network_.names.count(), lines_.reading().limits.vertices, "vertices");
    times.starts.push(time.start.value_or(Decimal{}));
    times.ends.push(time.end.value_or(Decimal{}));
    if (!time.start) times.mark(RowTimes::kOpenStart, row);
    if (!time.end) times.mark(RowTimes::kOpenEnd, row);
    if (time.start && time.excludes_start) times.mark(RowTimes::kExcludesStart, row);
    excludes_a_start_ = excludes_a_start_ || times.has(RowTimes::kExcludesStart, row);
    if (!time.end || !time.excludes_end) times.mark(RowTimes::kHoldsEnd, row);
    if (weights_) weights_->add_edge(edge.attributes, edge.line, lines_);
  }

  std::vector<Lifetime> lifetimes_of(const GexfElement& element) {
    std::vector<Lifetime> times;
    for (const Spell& spell : element.spells) {
      times.push_back(
          {time_of(spell.start), time_of(spell.end), spell.excludes_start, spell.excludes_end});
    }
    return times;
  }

  std::optional<Decimal> time_of(const std::string& text) {
    if (text.empty() || sign_of_infinity(text) != 0) return std::nullopt;
    const auto number = parse_decimal(text);
    const auto moment = number ? std::nullopt : parse_moment(text);
    const auto time = number   ? product_of(*number, network_.times.units.times)
                      : moment ? moment->day_first
                               : std::nullopt;
    if (!time || (moment && moment->day_first != moment->month_first)) {
      lines_.fail_at(line_, "the time " + in_quotes(text) + " is no number and no ISO date");
    }
    if (moment) (moment->has_zone ? has_zoned_time_ : has_local_time_) = true;
    const Spelling spelling = number ? Spelling::number : Spelling::date;
    const Spelling before = std::exchange(network_.times.style.spelling, spelling);
    if (before != Spelling::none && before != spelling)
      lines_.fail_at(line_, "the times mix numbers and dates");
    if (!number && network_.times.units.are_known())
      lines_.fail_at(line_, "--time-format gives the unit of numbers, but " + in_quotes(text) +
                                " is no number");
    return time;
  }

  LineReader& lines_;
  NetworkData network_;
  std::optional<AttributeColumn> weights_;
  NameTable timed_nodes_;
  std::vector<std::vector<Lifetime>> node_times_;
  std::optional<NodeSides> sides_;
  std::uint64_t line_ = 0;
  bool excludes_a_start_ = false;
  bool has_zoned_time_ = false;
  bool has_local_time_ = false;
  std::uint64_t timeless_edges_ = 0;
  std::uint64_t first_timeless_line_ = 0;
};

}  // namespace

NetworkData read_timed_gexf(LineReader& lines, const Schema& schema) {
  return GexfNetwork(lines, schema).read();
}

}  // namespace locis::detail
