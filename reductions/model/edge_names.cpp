#include "reductions/model/edge_names.hpp"

#include <algorithm>

#include "reductions/model/values/text.hpp"

namespace locis::detail {

std::string describe_edge(const Solution& solution, std::size_t edge) {
  if (const auto id = solution.id(edge)) return in_quotes(*id);
  std::vector<std::string> ends;
  for (std::size_t index = 0; index < solution.end_count(edge); ++index) {
    ends.push_back(in_quotes(solution.end(edge, index)));
  }
  const auto time = solution.time(edge);
  if (!time && !solution.start(edge).value_or("").empty())
    return joined(ends, " - ") + " at " + in_quotes(*solution.start(edge));
  return joined(ends, " - ") + (time ? " at " + std::to_string(*time) : "");
}

void copy_edge(const Solution& from, std::size_t edge, Solution& to) {
  for (std::size_t index = 0; index < from.end_count(edge); ++index)
    to.add_end(from.end(edge, index));
  to.close_edge(from.id(edge), from.time(edge));
  if (const auto start = from.start(edge)) to.add_start(*start);
  if (const auto table = from.table(edge)) to.add_table(*table);
}

void reject_unknown(const Solution& solution, std::size_t edge) {
  throw Violation(describe_edge(solution, edge) + " is no edge of the input");
}

void reject_repeat(const Solution& solution, std::size_t edge) {
  throw Violation(describe_edge(solution, edge) + " is chosen twice");
}

std::string_view required_id(const Solution& solution, std::size_t edge) {
  if (const auto id = solution.id(edge)) return *id;
  throw Violation(describe_edge(solution, edge) + " has no id, which this input needs");
}

void check_ends(const Solution& solution, std::size_t edge, std::span<const VertexId> ends,
                const NameTable& names) {
  const std::size_t count = solution.end_count(edge);
  std::size_t same = 0;
  while (same < std::min(count, ends.size()) && solution.end(edge, same) == names[ends[same]])
    ++same;
  if (count == 0 || (same == count && count == ends.size())) return;
  std::vector<std::string_view> given;
  std::vector<std::string_view> known;
  for (std::size_t index = 0; index < count; ++index) given.push_back(solution.end(edge, index));
  for (const VertexId end : ends) known.push_back(names[end]);
  std::ranges::sort(given);
  std::ranges::sort(known);
  if (given != known) {
    throw Violation("the edge " + describe_edge(solution, edge) + " has other ends in the input");
  }
}

}  // namespace locis::detail
