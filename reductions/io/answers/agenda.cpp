#include "reductions/io/answers/agenda.hpp"

#include <algorithm>
#include <tuple>

#include "core/support/lists.hpp"
#include "reductions/io/answers/escape.hpp"
#include "reductions/io/answers/formats.hpp"
#include "reductions/model/name_index.hpp"
#include "reductions/model/values/text.hpp"

namespace locis::detail {
namespace {

/// In lower case, and with the length of each number in front of its digits.
std::string sorting_key(std::string_view name) {
  constexpr std::size_t kLongestNumber = 100;
  std::string key;
  const std::string lower = lower_case(name);
  for (std::size_t at = 0; at < lower.size(); ++at) {
    if (is_digit(lower[at]) && (at == 0 || !is_digit(lower[at - 1]))) {
      const std::size_t length =
          std::min(lower.size(), lower.find_first_not_of("0123456789", at)) - at;
      key += {'0', static_cast<char>(std::min(length, kLongestNumber))};
    }
    key += lower[at];
  }
  return key;
}

}  // namespace

std::vector<VertexId> vertices_by_name(const SystemInstance& instance) {
  std::vector<std::tuple<bool, std::string, std::string, VertexId>> keyed;
  for (VertexId vertex = 0; vertex < instance.named_vertex_count(); ++vertex) {
    const std::string name = instance.vertex_name(vertex);
    keyed.emplace_back(instance.is_on_second_side(vertex), sorting_key(name), name, vertex);
  }
  std::ranges::sort(keyed);
  std::vector<VertexId> vertices;
  for (const auto& each : keyed) vertices.push_back(std::get<VertexId>(each));
  return vertices;
}

Lists<AgendaEntry> agendas_of(const SystemInstance& instance, const Solution& solution) {
  const std::vector<EdgeId> edges = NameIndex(instance).edges(solution);
  const std::optional<Lists<Interval>> held = instance.without_demands().held_times(solution);
  std::vector<std::uint32_t> places = all_below(static_cast<std::uint32_t>(edges.size()));
  if (held)
    std::ranges::stable_sort(places, {},
                             [&](std::uint32_t place) { return (*held)[place][0].start; });
  return group<AgendaEntry>(instance.named_vertex_count(), [&](const auto& emit) {
    for (const std::uint32_t place : places) {
      const std::span<const VertexId> ends = instance.named_ends(edges[place]);
      for (const VertexId end : ends) {
        std::vector<std::string> others;
        for (const VertexId other : ends) {
          if (other != end) others.push_back(instance.vertex_name(other));
        }
        emit(end, {place, joined(others, "; ")});
      }
    }
  });
}

void write_agenda(const SystemInstance& instance, const Solution& solution, TextWriter& out) {
  const SystemInstance& base = instance.without_demands();
  const bool has_sides =
      base.named_vertex_count() > 0 && base.is_on_second_side(base.named_vertex_count() - 1);
  // A pair of a timed matching has all of its times, of which the agenda shows the first.
  const auto held = solution.time(0) ? std::nullopt : base.held_times(solution);
  out << "name,with" << (has_sides ? ",side" : "") << (solution.id(0) ? ",id" : "")
      << (held ? ",start" : "");
  write_time_header(solution, true, out);
  out << '\n';
  const Lists<AgendaEntry> agendas = agendas_of(base, solution);
  for (const VertexId vertex : vertices_by_name(base)) {
    for (const auto& [place, with] : agendas[vertex]) {
      out << CsvText{base.vertex_name(vertex)} << ',' << CsvText{with};
      if (has_sides) out << ',' << (base.is_on_second_side(vertex) ? 2 : 1);
      if (const auto id = solution.id(place)) out << ',' << CsvText{*id};
      if (held) out << ',' << CsvText{base.spell_time((*held)[place][0].start)};
      write_time_fields(solution, place, true, out);
      out << '\n';
    }
  }
}

}  // namespace locis::detail
