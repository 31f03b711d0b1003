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

}  // namespace

bool names_two_kinds(const Table& table, const EdgeColumns& ends, bool were_named,
                     const NetworkData& network) {
  const auto [u, v] = std::pair(ends.ends[0], ends.ends[1]);
  const VertexNames& names = network.names;
  const bool has_banner =
      Words(table.layout().first_comment).next() == "bip";  // as KONECT writes it
  const Kinds kinds = has_banner ? Kinds::two : kinds_named(table.name_of(u), table.name_of(v));
  if (kinds == Kinds::one) return false;
  const std::optional<VertexId> shared = shared_name(names.first, network.pairs, !has_banner);
  if (!shared) return false;
  const Source& source = table.source();
  const std::string columns = "columns " + table.describe(u) + " and " + table.describe(v);
  const std::string example = in_quotes(names.first[*shared]);
  if (kinds == Kinds::two) {
    source.note(columns + " name different kinds, so " + example +
                " is two vertices, as with --bipartite");
    return true;
  }
  const std::string doubt =
      example + " stands in both " + columns + "; give --bipartite if they name different kinds";
  source.offer({{"--bipartite"}});
  if (kinds == Kinds::likely_two && !were_named) {
    const std::string named = columns_flag_value({{"u", u}, {"v", v}});
    source.offer({{"--columns", named}});
    source.fail_at(0, doubt + ", or else --columns " + named);
  }
  source.warn(doubt);
  return false;
}

}  // namespace locis::detail
