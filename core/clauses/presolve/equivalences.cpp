#include "core/clauses/presolve/equivalences.hpp"

#include <algorithm>
#include <array>
#include <utility>

#include <boost/graph/compressed_sparse_row_graph.hpp>
#include <boost/graph/strong_components.hpp>

#include "core/support/index_sets.hpp"

namespace locis::detail {
namespace {

/// For each literal's slot, the number of its strong component in the graph of implications.
std::vector<std::uint32_t> classes_of_literals(const Wcnf& formula, Stop& stop) {
  std::vector<std::pair<std::uint32_t, std::uint32_t>> implications;
  for (std::uint32_t index = 0; index < formula.hard.size(); ++index) {
    const Clause clause = formula.hard[index];
    if (clause.size() != 2) continue;
    stop.check(12);
    implications.emplace_back(slot_of(-clause[0]), slot_of(clause[1]));
    implications.emplace_back(slot_of(-clause[1]), slot_of(clause[0]));
  }
  if (implications.empty()) return {};
  stop.check(10 * formula.slot_count());
  using Graph =
      boost::compressed_sparse_row_graph<boost::directedS, boost::no_property, boost::no_property,
                                         boost::no_property, std::uint32_t>;
  const Graph graph(boost::edges_are_unsorted_multi_pass, implications.begin(), implications.end(),
                    formula.slot_count());
  std::vector<std::uint32_t> classes(formula.slot_count());
  const auto class_of =
      boost::make_iterator_property_map(classes.begin(), boost::get(boost::vertex_index, graph));
  if (boost::strong_components(graph, class_of) == classes.size()) return {};
  return classes;
}

}  // namespace

bool merge_equivalent_literals(Wcnf& formula, UndoStack& undo, Stop& stop) {
  const std::vector<std::uint32_t> classes = classes_of_literals(formula, stop);
  if (classes.empty()) return false;
  Wcnf merged{formula.variable_count, {}, {}, {}};
  std::vector<Literal> first_of(classes.size(), 0);
  for (Literal literal = 1; variable_of(literal) <= formula.variable_count; ++literal) {
    stop.check(2);
    Literal& first = first_of[classes[slot_of(literal)]];
    if (first != 0) {
      undo.push(literal, std::array{-first});
      undo.push(-literal, std::array{first});
      continue;
    }
    if (classes[slot_of(literal)] == classes[slot_of(-literal)]) merged.hard.close();
    first = literal;
    first_of[classes[slot_of(-literal)]] = -literal;
  }
  Marks present(formula.slot_count());
  std::vector<Literal> renamed;
  const auto can_fail = [&](Clause clause) {
    stop.check(2 + 2 * clause.size());
    present.clear();
    renamed.clear();
    for (const Literal literal : clause) {
      const Literal first = first_of[classes[slot_of(literal)]];
      if (present.contains(slot_of(-first))) return false;
      if (present.insert(slot_of(first))) renamed.push_back(first);
    }
    return true;
  };
  for (std::uint32_t index = 0; index < formula.hard.size(); ++index) {
    if (can_fail(formula.hard[index])) merged.hard.add(renamed);
  }
  for (std::uint32_t index = 0; index < formula.soft.size(); ++index) {
    if (can_fail(formula.soft[index])) merged.add_soft(renamed, formula.weights[index]);
  }
  formula = std::move(merged);
  return true;
}

}  // namespace locis::detail
