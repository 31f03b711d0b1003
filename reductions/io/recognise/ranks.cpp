#include "reductions/io/recognise/ranks.hpp"

#include <algorithm>
#include <bit>

#include "reductions/io/recognise/header_words.hpp"

namespace locis::detail {
namespace {

/// Whether the weights at each first end are 1, 2 and so on, with no gap and no repeat.
bool are_ranks(const NetworkData& network) {
  constexpr std::int64_t kMostRanks = 63;
  const std::ptrdiff_t fewest_rankings = network.weight_header.empty() ? 3 : 2;
  if (network.hyperedges || !network.given_weights.has_only_integers()) return false;
  const std::vector<std::int64_t>& weights = network.given_weights.integers();
  std::vector<std::uint64_t> ranks_at(weights.empty() ? 0 : network.names.first.size(), 0);
  for (std::size_t row = 0; row < weights.size(); ++row) {
    if (weights[row] < 1 || weights[row] > kMostRanks) return false;
    const std::uint64_t rank = std::uint64_t{1} << (weights[row] - 1);
    std::uint64_t& ranks = ranks_at[network.pairs[row][0]];
    if ((ranks & rank) != 0) return false;
    ranks |= rank;
  }
  return std::ranges::all_of(ranks_at, [](auto ranks) { return std::has_single_bit(ranks + 1); }) &&
         std::ranges::count_if(ranks_at, [](auto ranks) { return ranks > 1; }) >= fewest_rankings;
}

}  // namespace

void warn_if_less_is_better(const NetworkData& network, const std::string& cure,
                            const Source& source) {
  const std::string& name = network.weight_header;
  const bool names_costs = has_word(name, " cost costs kosten penalty ");
  const bool names_ranks =
      has_word(name, " rank ranks ranking rang choice wahl priority prio position place order ");
  const bool names_gains = meaning_of(name) == Meaning::weight && !has_word(name, " preference ");
  if (!names_costs && !names_ranks && (names_gains || !are_ranks(network))) return;
  source.warn("the weights" + (name.empty() ? "" : " in " + in_quotes(name)) + " look like " +
              (names_costs ? "costs" : "ranks") +
              ", but the largest are chosen; if less is better, " + cure);
}

}  // namespace locis::detail
