#include "locis/input.hpp"

#include <algorithm>

#include "reductions/model/in_memory.hpp"

namespace locis {

Input::Input(const Network& network) : Input(detail::input_of(network, "the network")) {}
Input::Input(const Formula& formula) : Input(detail::input_of(formula, "the clauses")) {}

Input Input::grid(std::size_t rows, std::size_t columns, std::vector<double> cells) {
  if (detail::Wide{rows} * columns != cells.size()) {
    throw Error("a grid of " + std::to_string(rows) + " by " + std::to_string(columns) +
                " cannot have " + detail::counted(cells.size(), "cell"));
  }
  const auto owner = std::make_shared<const std::vector<double>>(std::move(cells));
  return detail::input_of(detail::Grid::of_array(rows, columns, {owner, owner->data()}),
                          "the matrix");
}

Input Input::capacities(const std::vector<VertexCapacity>& rows) {
  using detail::ArrayColumn;
  ArrayColumn names{ArrayColumn::Kind::names};
  ArrayColumn capacities{ArrayColumn::Kind::integers};
  ArrayColumn sides = capacities;
  ArrayColumn minimums = capacities;
  ArrayColumn meetings = capacities;
  for (const VertexCapacity& row : rows) {
    names.integers.push_back(std::ssize(names.texts));
    names.texts.push_back(row.name);
    capacities.integers.push_back(row.capacity);
    sides.integers.push_back(!row.on_second_side   ? ArrayColumn::kMissing
                             : *row.on_second_side ? 2
                                                   : 1);
    minimums.integers.push_back(row.minimum ? *row.minimum : ArrayColumn::kMissing);
    meetings.integers.push_back(row.meetings ? *row.meetings : ArrayColumn::kMissing);
  }
  detail::Arrays table{{"name", "capacity", "side"}, {names, capacities, sides}, rows.size()};
  if (std::ranges::any_of(rows, [](const auto& row) { return row.minimum.has_value(); })) {
    table.header.emplace_back("minimum");
    table.columns.push_back(std::move(minimums));
  }
  if (std::ranges::any_of(rows, [](const auto& row) { return row.meetings.has_value(); })) {
    table.header.emplace_back("meetings");
    table.columns.push_back(std::move(meetings));
  }
  return detail::input_of(std::move(table), "capacities");
}

}  // namespace locis
