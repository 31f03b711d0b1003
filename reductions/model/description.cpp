#include "reductions/model/description.hpp"

#include <algorithm>

#include "reductions/model/times/usual_step.hpp"

namespace locis::detail {
namespace {

using Texts = std::vector<std::string>;

constexpr std::size_t kMostShownEnds = 8;

std::size_t edges_to_show(const Source& source) { return source.reading().survey ? 5 : 1; }

std::string vertices_in_words(std::uint64_t count) { return counted(count, "vertex", "vertices"); }

/// `spell` gives the text for each of the `parts`.
template <class Parts, class Spell>
std::string first_few(const Parts& parts, std::string_view separator, const Spell& spell) {
  Texts texts;
  for (const auto& part : parts) {
    texts.push_back(texts.size() < kMostShownEnds ? spell(part) : "...");
    if (texts.size() > kMostShownEnds) break;
  }
  return joined(texts, separator);
}

/// A weight such as 1e300 would fill the screen.
std::string weight_in_words(const Decimal& weight) {
  constexpr std::size_t kLongest = 25;
  const std::string text = to_text(weight);
  const Decimal bare = without_trailing_zeros(weight);
  return ", weight " + (text.size() <= kLongest || bare.places == 0
                            ? text
                            : to_text({bare.units, 0}) + "e" + std::to_string(-bare.places));
}

std::string times_in_words(const RowTimes& times, std::size_t row) {
  const std::string start =
      times.has(RowTimes::kOpenStart, row) ? "-Inf" : times.spell(times.starts[row]);
  if (times.ends.size() == 0) return " at " + start;
  if (times.has(RowTimes::kOpenEnd, row)) return " from " + start + " on";
  return " from " + start +
         (times.ends_are_durations ? " for " + times.spell_length(times.ends[row])
                                   : " to " + times.spell(times.ends[row]));
}

std::string row_in_words(const NetworkData& network, std::size_t row) {
  const VertexNames& names = network.names;
  const auto spell = [&](std::string_view name) {
    const std::optional<std::string> label = network.labels.of(name);
    return quoted_if_needed(name) +
           (label && *label != name ? " (" + quoted_if_needed(*label) + ")" : "");
  };
  std::string words =
      network.hyperedges
          ? first_few((*network.hyperedges)[row], " - ",
                      [&](VertexId end) { return spell(names[end]); })
          : spell(names.first[network.pairs[row][0]]) + " - " +
                spell((names.two_sided ? names.second : names.first)[network.pairs[row][1]]);
  if (network.times.starts.size() > 0) words += times_in_words(network.times, row);
  if (!network.classes.empty())
    words += ", class " + quoted_if_needed(network.class_names[network.classes[row]]);
  if (network.given_weights.size() > 0) words += weight_in_words(network.given_weights[row]);
  return words;
}

void conclude(const std::string& shape, const std::string& noun, Texts first,
              const std::string& remark, const Source& source) {
  Reading& reading = source.reading();
  reading.read_as =
      shape +
      (first.empty() ? "; there is no " + noun : "; the first " + noun + " is " + first[0]) +
      (remark.empty() ? "" : "; " + remark);
  if (reading.survey) reading.survey->first_edges = std::move(first);
}

void add_count(const char* name, std::uint64_t count, Survey& survey) {
  survey.counts.emplace_back(name, std::to_string(count));
}

/// The least and the largest of the numbers that `is_counted`.
template <class IsCounted>
std::optional<std::pair<Decimal, Decimal>> range_of(const DecimalColumn& column, Stop& stop,
                                                    const IsCounted& is_counted) {
  std::optional<std::pair<Decimal, Decimal>> range;
  for (std::size_t row = 0; row < column.size(); ++row) {
    stop.check(10);
    if (!is_counted(row)) continue;
    const Decimal number = column[row];
    if (!range) range.emplace(number, number);
    range = {std::min(range->first, number, is_below), std::max(range->second, number, is_below)};
  }
  return range;
}

void survey_times(const RowTimes& times, Survey& survey, Stop& stop) {
  const auto starts = range_of(
      times.starts, stop, [&](std::size_t row) { return !times.has(RowTimes::kOpenStart, row); });
  if (!starts) return;
  const auto ends = range_of(times.ends, stop, [&](std::size_t row) {
    return !times.ends_are_durations && !times.has(RowTimes::kOpenEnd, row);
  });
  survey.counts.emplace_back("first time", times.spell(starts->first));
  survey.counts.emplace_back(
      "last time", times.spell(std::max(starts->second, ends.value_or(*starts).second, is_below)));
  if (const auto step = usual_step(times, stop))
    survey.counts.emplace_back("usual step", times.spell_length(*step));
}

void survey_network(const NetworkData& network, Survey& survey, Stop& stop) {
  add_count("vertices", network.names.count(), survey);
  if (network.names.two_sided) {
    add_count("first side", network.names.first.size(), survey);
    add_count("second side", network.names.second.size(), survey);
  }
  add_count("listed edges", network.edge_count(), survey);
  if (!network.classes.empty()) add_count("classes", network.class_names.size(), survey);
  if (const auto weights =
          range_of(network.given_weights, stop, [](std::size_t) { return true; })) {
    survey.has_telling_weights = *weights != std::pair(Decimal{1, 0}, Decimal{1, 0});
    survey.counts.emplace_back("least weight", to_text(weights->first));
    survey.counts.emplace_back("largest weight", to_text(weights->second));
  }
  survey_times(network.times, survey, stop);
}

}  // namespace

std::string size_in_words(const NetworkData& network) {
  const VertexNames& names = network.names;
  return (names.two_sided ? "two sides of " + std::to_string(names.first.size()) + " and " +
                                vertices_in_words(names.second.size()) + ", and "
                          : vertices_in_words(names.count()) + " and ") +
         counted(network.edge_count(), network.hyperedges ? "hyperedge" : "edge");
}

void describe(const NetworkData& network, const std::string& shape, const std::string& remark,
              const Source& source) {
  Texts first;
  while (first.size() < std::min(network.edge_count(), edges_to_show(source)))
    first.push_back(row_in_words(network, first.size()));
  conclude(shape, "edge", std::move(first), remark, source);
  if (auto& survey = source.reading().survey)
    survey_network(network, *survey, source.reading().stop);
}

void describe(const Grid& grid, const std::string& remark, const Source& source) {
  const std::string shape =
      "a grid of " + counted(grid.rows.size(), "row") + " by " +
      counted(grid.columns.size(), "column") +
      (grid.two_sided ? ", as two sides" : ", as one graph's adjacency matrix") +
      (grid.zero_is_an_edge ? ", in which a 0 is the cheapest edge" : ", in which a 0 is no edge");
  // Only a survey is worth a list of all edges.
  const bool lists_all = source.reading().survey.has_value();
  describe(grid.as_network(source, lists_all ? Grid::kAllEdges : 1), shape, remark, source);
}

void describe(const FormulaData& formula, const Source& source) {
  Texts first;
  for (std::uint32_t clause = 0;
       clause < std::min<std::size_t>(formula.clauses.size(), edges_to_show(source)); ++clause) {
    const std::string literals = first_few(formula.clauses[clause], " or ",
                                           [](Literal literal) { return std::to_string(literal); });
    const Cost weight = formula.weights[clause];
    first.push_back((literals.empty() ? "empty" : literals) +
                    (weight == FormulaData::kHard ? ", hard"
                     : formula.decimal_weights ? weight_in_words((*formula.decimal_weights)[clause])
                                               : weight_in_words({weight, 0})));
  }
  const std::uint64_t soft_count = formula.clauses.size() - formula.hard_count;
  conclude("a formula of " + counted(formula.variable_count, "variable") + ", " +
               counted(formula.hard_count, "hard clause") + " and " +
               counted(soft_count, "soft clause"),
           "clause", std::move(first), "", source);
  auto& survey = source.reading().survey;
  if (!survey) return;
  add_count("variables", formula.variable_count, *survey);
  add_count("hard clauses", formula.hard_count, *survey);
  add_count("soft clauses", soft_count, *survey);
}

void describe(const SystemFile& file, const Source& source) {
  const Hypergraph& graph = file.graph;
  Texts first;
  for (EdgeId edge = 0; edge < std::min<std::size_t>(graph.edge_count(), edges_to_show(source));
       ++edge) {
    const Weight weight =
        file.input_weights.empty() ? graph.weight(edge) : file.input_weights[edge];
    first.push_back(
        quoted_if_needed(file.edge_ids[edge]) + ": " +
        first_few(graph.ends(edge), " - ",
                  [&](VertexId end) { return quoted_if_needed(file.vertex_names[end]); }) +
        weight_in_words(file.weight_scale.exact(weight)));
  }
  conclude("a system file of " + vertices_in_words(graph.vertex_count()) + " and " +
               counted(graph.edge_count(), "edge"),
           "edge", std::move(first), "", source);
  auto& survey = source.reading().survey;
  if (!survey) return;
  add_count("vertices", graph.vertex_count(), *survey);
  add_count("listed edges", graph.edge_count(), *survey);
}

}  // namespace locis::detail
