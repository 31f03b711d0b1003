#include "core/clauses/sat/totalizer.hpp"

#include <algorithm>

namespace locis::detail {

Totalizer::Totalizer(Clause inputs) { build(inputs); }

std::uint32_t Totalizer::build(Clause inputs) {
  Node node;
  node.inputs = static_cast<std::uint32_t>(inputs.size());
  if (inputs.size() == 1) {
    node.outputs.push_back(inputs[0]);
  } else {
    node.left = build(inputs.first(inputs.size() / 2));
    node.right = build(inputs.subspan(inputs.size() / 2));
  }
  nodes_.push_back(std::move(node));
  return static_cast<std::uint32_t>(nodes_.size() - 1);
}

Literal Totalizer::at_least(std::uint32_t count, SatSolver& solver, Stop& stop) {
  for (Node& node : nodes_) {
    while (node.outputs.size() < std::min(count, node.inputs)) add_output(node, solver, stop);
  }
  return nodes_.back().outputs[count - 1];
}

void Totalizer::add_output(Node& node, SatSolver& solver, Stop& stop) {
  const std::vector<Literal>& left = nodes_[node.left].outputs;
  const std::vector<Literal>& right = nodes_[node.right].outputs;
  const std::size_t count = node.outputs.size() + 1;
  stop.check(20 * count);
  const Literal output = solver.new_variable();
  node.outputs.push_back(output);
  if (count <= left.size()) solver.add_clause({-left[count - 1], output});
  if (count <= right.size()) solver.add_clause({-right[count - 1], output});
  for (std::size_t on_left = 1; on_left < count && on_left <= left.size(); ++on_left) {
    const std::size_t on_right = count - on_left;
    if (on_right > right.size()) continue;
    solver.add_clause({-left[on_left - 1], -right[on_right - 1], output});
  }
}

}  // namespace locis::detail
