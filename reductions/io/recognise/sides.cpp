#include "reductions/io/recognise/sides.hpp"

#include "reductions/model/values/words.hpp"

namespace locis::detail {
namespace {

/// A name that stands in both columns.
std::optional<VertexId> shared_name(const NameTable& names, const EndPairs& pairs,
                                    bool only_numbers) {
  std::vector<bool> is_first(names.size(), false);
  for (const auto& pair : pairs) is_first[pair[0]] = true;
  for (const auto& pair : pairs) {
    if (is_first[pair[1]] && (!only_numbers || parse_decimal(names[pair[1]]))) return pair[1];
  }
  return std::nullopt;
}

void part_sides(VertexNames& names, EndPairs& pairs, Stop& stop) {
  const NameTable all = std::exchange(names.first, {});
  names.two_sided = true;
  for (auto& [first, second] : pairs) {
    stop.check(16);
    first = names.first.add(all[first]);
    second = names.second.add(all[second]);
  }
}

}  // namespace

void part_sides_that_differ(const TableReader& table, std::size_t u, std::size_t v,
                            const ColumnChoice& choice, VertexNames& names, EndPairs& pairs) {
  const bool has_banner = Words(table.first_comment()).next() == "bip";  // as KONECT writes it
  const Kinds kinds = has_banner ? Kinds::two : kinds_named(table.name_of(u), table.name_of(v));
  if (names.two_sided || kinds == Kinds::one) return;
  const std::optional<VertexId> shared = shared_name(names.first, pairs, !has_banner);
  if (!shared) return;
  LineReader& lines = table.lines();
  const std::string columns = "columns " + table.describe(u) + " and " + table.describe(v);
  const std::string example = in_quotes(names.first[*shared]);
  if (kinds == Kinds::two) {
    lines.reading().notes.push_back(columns + " name different kinds, so " + example +
                                    " is two vertices, as with --bipartite");
    return part_sides(names, pairs, lines.reading().stop);
  }
  const std::string doubt =
      example + " stands in both " + columns + "; give --bipartite if they name different kinds";
  if (kinds == Kinds::unclear || choice.names_both_ends()) return lines.warn(doubt);
  lines.fail_at(
      0, doubt + ", or else --columns u=" + std::to_string(u + 1) + ",v=" + std::to_string(v + 1));
}

}  // namespace locis::detail
