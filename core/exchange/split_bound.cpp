#include "core/exchange/split_bound.hpp"

#include <algorithm>
#include <cmath>
#include <numeric>

#include "core/system/local_helpers.hpp"

namespace locis::detail {
namespace {

// Shares are whole numbers of this part of a weight, so that the bound is exact.
constexpr std::uint32_t kWhole = 1U << 20U;

/// Rounds so that the shares add up to the whole.
void share_out(std::span<const double> claims, std::uint32_t* shares) {
  const double total = std::accumulate(claims.begin(), claims.end(), 0.0);
  std::uint32_t left = kWhole;
  for (std::size_t end = 1; end < claims.size(); ++end) {
    shares[end] = std::min(left, static_cast<std::uint32_t>(kWhole * claims[end] / total));
    left -= shares[end];
  }
  shares[0] = left;
}

}  // namespace

SplitBound::SplitBound(const System& matchoid, const Parts& parts)
    : graph_(matchoid.graph()),
      parts_(parts),
      selection_(matchoid),
      shares_(graph_.all_ends().entries().size(), 0),
      is_taken_(shares_.size(), false) {}

std::vector<Weight> SplitBound::improve(std::uint64_t rounds, Stop& stop) {
  std::vector<Weight> bounds(parts_.count(), kMaxTotalWeight);
  for (; rounds > 0; --rounds) {
    shift_shares(stop);
    std::vector<Wide> sums(parts_.count(), 0);
    for (VertexId vertex = 0; vertex < graph_.vertex_count(); ++vertex) {
      if (!graph_.edges_at(vertex).empty())
        sums[parts_.of_vertex[vertex]] += take_best_at(vertex, stop);
    }
    for (std::uint32_t part = 0; part < parts_.count(); ++part) {
      bounds[part] = std::min(bounds[part], static_cast<Weight>(sums[part] / kWhole));
    }
  }
  return bounds;
}

Wide SplitBound::take_best_at(VertexId vertex, Stop& stop) {
  offers_.clear();
  for (const EdgeId edge : graph_.edges_at(vertex)) {
    stop.check(16 + graph_.ends(edge).size());
    offers_.emplace_back(Wide{graph_.weight(edge)} * shares_[pin_at({graph_, vertex}, edge)], edge);
  }
  std::ranges::sort(offers_, std::greater<>());
  Wide sum = 0;
  for (const auto& [share, edge] : offers_) {
    stop.check(16 + selection_.chosen_at(vertex).size());
    const bool fits = selection_.can_add_at(vertex, edge);
    is_taken_[pin_at({graph_, vertex}, edge)] = fits;
    if (!fits) continue;
    selection_.add_at(vertex, edge);
    sum += share;
  }
  while (!selection_.chosen_at(vertex).empty())
    selection_.remove_at(vertex, selection_.chosen_at(vertex).back());
  return sum;
}

void SplitBound::shift_shares(Stop& stop) {
  constexpr double kLeastClaim = kWhole / 1000.0;
  const double step = 0.4 / std::sqrt(static_cast<double>(++round_));
  std::vector<double> claims;
  for (EdgeId edge = 0; edge < graph_.edge_count(); ++edge) {
    const std::uint32_t first = graph_.all_ends().start(edge);
    claims.resize(graph_.ends(edge).size());
    stop.check(8 * claims.size());
    for (std::size_t end = 0; end < claims.size(); ++end) {
      claims[end] = std::max<double>(kLeastClaim, shares_[first + end]) *
                    (is_taken_[first + end] ? 1 - step : 1);
    }
    share_out(claims, &shares_[first]);
  }
}

}  // namespace locis::detail
