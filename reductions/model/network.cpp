#include <cmath>

#include "locis/problem.hpp"
#include "reductions/model/network_data.hpp"
#include "reductions/model/shared_data.hpp"
#include "reductions/model/values/amounts.hpp"
#include "reductions/model/values/dates.hpp"

namespace locis {
namespace {

using detail::Decimal;
using detail::NetworkData;
using detail::RowTimes;
using detail::Spelling;

bool is_hyperedge(const Network::Edge& edge) { return edge.ends.size() != 2 || edge.id; }

void check_fits(const Network::Edge& edge, const NetworkData& network) {
  const auto refuse = [&](bool is_wrong, const char* cause) {
    if (is_wrong) throw Error("the edge " + detail::listed(edge.ends) + " " + cause);
  };
  const auto differs = [&](bool has_it, std::size_t edges_with_it) {
    return network.edge_count() > 0 && has_it != (edges_with_it > 0);
  };
  if (edge.ends.empty()) throw Error("an edge needs at least one end");
  refuse(is_hyperedge(edge) && network.names.two_sided,
         "needs two ends and no id, because the network has two sides");
  refuse(edge.end && !edge.start, "has an end time but no start");
  refuse(differs(edge.start.has_value(), network.times.starts.size()),
         "must have a start exactly if the edges before it have one");
  refuse(differs(edge.edge_class.has_value(), network.classes.size()),
         "must have a class exactly if the edges before it have one");
  refuse(differs(edge.id.has_value(), network.edge_ids.size()),
         "must have an id exactly if the edges before it have one");
  refuse(edge.id && network.edge_ids.find(*edge.id), "has the id of an earlier edge");
  if (!edge.start) return;
  const bool had_dates = network.times.style.spelling == Spelling::date;
  refuse((edge.end && edge.end->is_date != edge.start->is_date) ||
             (network.edge_count() > 0 && had_dates != edge.start->is_date),
         "would mix times that are dates with times that are numbers");
}

/// A network that was read from a file may keep its numbers in another unit than the file's.
Decimal factor_of_numbers(const RowTimes& times) {
  return times.style.spelling == Spelling::number ? times.units.times : Decimal{1, 0};
}

std::optional<Decimal> kept_time(const std::optional<Time>& time, const RowTimes& times) {
  if (!time) return std::nullopt;
  const Decimal given = detail::exactly(time->value.amount());
  const auto kept = detail::product_of(given, factor_of_numbers(times));
  if (!kept || kept->places < 0)
    throw Error("the time " + detail::to_text(given) + " has too many digits");
  return kept;
}

/// The column stays empty while every edge weighs 1.
void add_weight(const Decimal& weight, NetworkData& network) {
  constexpr Decimal kOne{1, 0};
  detail::DecimalColumn& weights = network.given_weights;
  if (weights.size() == 0 && weight == kOne) return;
  while (weights.size() < network.edge_count()) weights.push(kOne);
  weights.push(weight);
}

void add_times(const Decimal& start, const std::optional<Decimal>& end, bool are_dates,
               RowTimes& times) {
  if (times.starts.size() == 0)
    times.style.spelling = are_dates ? Spelling::date : Spelling::number;
  times.starts.push(start);
  if (!end && times.ends.size() == 0) return;
  // Beside intervals, a contact is an interval that holds its start alone.
  for (std::size_t row = times.ends.size(); row < times.starts.size() - (end ? 1 : 0); ++row) {
    times.ends.push(times.ends_are_durations ? Decimal{} : times.starts[row]);
    times.mark(RowTimes::kHoldsEnd, row);
  }
  if (!end) return;
  const Decimal minus_start{-start.units, start.places};
  times.ends.push(times.ends_are_durations ? detail::sum_of(*end, minus_start).value() : *end);
}

void add_ends(const Network::Edge& edge, NetworkData& network) {
  if (is_hyperedge(edge)) network.make_hypergraph();
  detail::VertexNames& names = network.names;
  if (!network.hyperedges) {
    network.pairs.push_back(
        {names.first.add(edge.ends[0]), names.of_second_column().add(edge.ends[1])});
    return;
  }
  std::vector<VertexId> ends;
  for (const std::string& name : edge.ends) ends.push_back(names.first.add(name));
  network.add_hyperedge(ends);
}

/// Throws Error for the times of a file that an Edge cannot state.
void copy_times(const RowTimes& times, std::size_t row, Network::Edge& edge) {
  const auto as_time = [&](const Decimal& kept) {
    Time time = detail::nearest_amount(detail::in_whole_unit(kept, factor_of_numbers(times).units));
    time.is_date = times.style.spelling == Spelling::date;
    return time;
  };
  const Decimal start = times.starts[row];
  Decimal end = times.ends.size() > 0 ? times.ends[row] : start;
  if (times.ends_are_durations) end = detail::sum_of(start, end).value();
  if (times.ends_may_pass_midnight && detail::is_below(end, start))
    end = detail::sum_of(end, {detail::kSecondsPerDay, 0}).value();
  const bool holds_end = times.ends.size() == 0 || times.has(RowTimes::kHoldsEnd, row);
  const bool is_contact = holds_end && end.reduced() == start.reduced();
  if (holds_end != is_contact || times.has(RowTimes::kOpenStart, row) ||
      times.has(RowTimes::kOpenEnd, row) || times.has(RowTimes::kExcludesStart, row)) {
    throw Error("the time of edge " + std::to_string(row) +
                " is neither a contact nor a finite interval that holds its start and not its end");
  }
  edge.start = as_time(start);
  if (!is_contact) edge.end = as_time(end);
}

}  // namespace

Number::Number(double real) {
  if (!std::isfinite(real)) throw Error("a weight or a time must be a finite number");
  amount_ = detail::nearest_amount(detail::decimal_of(real));
}

Network::Network(Sides sides) : data_(std::make_shared<NetworkData>()) {
  data_->names.two_sided = sides == Sides::two;
}

void Network::add_vertex(const NamedCertificate::Vertex& vertex) {
  if (vertex.on_second_side && sides() == Sides::one)
    throw Error("the network has no second side for the vertex " + detail::in_quotes(vertex.name));
  detail::VertexNames& names = detail::unshared(data_).names;
  (vertex.on_second_side ? names.second : names.first).add(vertex.name);
}

void Network::add_edge(const Edge& edge) {
  check_fits(edge, *data_);
  const std::optional<Decimal> start = kept_time(edge.start, data_->times);
  const std::optional<Decimal> end = kept_time(edge.end, data_->times);
  NetworkData& network = detail::unshared(data_);
  network.kept_rows.reset();
  add_weight(detail::exactly(edge.weight.amount()), network);
  if (start) add_times(*start, end, edge.start->is_date, network.times);
  if (edge.edge_class) network.classes.push_back(network.class_names.add(*edge.edge_class));
  if (edge.id) network.edge_ids.add(*edge.id);
  add_ends(edge, network);
}

Network::Sides Network::sides() const { return data_->names.two_sided ? Sides::two : Sides::one; }
std::size_t Network::vertex_count() const { return data_->names.count(); }
std::size_t Network::edge_count() const { return data_->edge_count(); }
const std::vector<std::string>& Network::warnings() const { return data_->remarks.warnings; }

NamedCertificate::Vertex Network::vertex(std::size_t number) const {
  detail::check_number("vertex", number, vertex_count());
  const auto vertex = static_cast<VertexId>(number);
  return {std::string(data_->names[vertex]), data_->names.is_on_second_side(vertex)};
}

Network::Edge Network::edge(std::size_t number) const {
  detail::check_number("edge", number, edge_count());
  const NetworkData& network = *data_;
  const detail::VertexNames& names = network.names;
  Edge edge;
  if (network.hyperedges) {
    for (const VertexId end : (*network.hyperedges)[number]) edge.ends.emplace_back(names[end]);
  } else {
    const auto [first, second] = network.pairs[number];
    edge.ends.emplace_back(names.first[first]);
    edge.ends.emplace_back((names.two_sided ? names.second : names.first)[second]);
  }
  if (network.given_weights.size() > 0)
    edge.weight = detail::nearest_amount(network.given_weights[number]);
  if (network.times.starts.size() > 0) copy_times(network.times, number, edge);
  if (!network.classes.empty()) edge.edge_class = network.class_names[network.classes[number]];
  if (network.edge_ids.size() > 0) edge.id = network.edge_ids[static_cast<EdgeId>(number)];
  return edge;
}

}  // namespace locis
