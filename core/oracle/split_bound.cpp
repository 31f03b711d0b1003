#include "core/oracle/split_bound.hpp"

#include <algorithm>
#include <cmath>
#include <numeric>

#include "core/forms/local_helpers.hpp"
#include "core/run/tuning/oracle.hpp"

namespace locis::detail {
namespace {

// Shares are whole numbers of this part of a weight, so that the bound is exact.
constexpr std::uint32_t kWholeWeight = 1U << 20U;

/// Rounds so that the shares add up to the whole.
void share_out(std::span<const double> claims, std::uint32_t* shares) {
  const double total = std::accumulate(claims.begin(), claims.end(), 0.0);
  std::uint32_t left = kWholeWeight;
  for (std::size_t end = 1; end < claims.size(); ++end) {
    shares[end] = std::min(left, static_cast<std::uint32_t>(kWholeWeight * claims[end] / total));
    left -= shares[end];
  }
  shares[0] = left;
}

}  // namespace

SplitBound::SplitBound(const System& matchoid, const Components& components,
                       ComponentBounds& bounds)
    : graph_(matchoid.graph()),
      components_(components),
      bounds_(bounds),
      selection_(matchoid),
      shares_(graph_.all_ends().entries().size(), 0),
      is_taken_(shares_.size(), false) {}

bool SplitBound::take_turn(std::uint64_t work, Stop& stop) {
  for (Budget budget(work, stop); !budget.over();) {
    shift_shares(stop);
    std::vector<Wide> sums(components_.count(), 0);
    for (VertexId vertex = 0; vertex < graph_.vertex_count(); ++vertex) {
      if (graph_.edges_at(vertex).empty()) continue;
      sums[components_.of_row[vertex]] += take_best_at(vertex, stop);
    }
    std::vector<Weight> bounds;
    for (const Wide sum : sums) bounds.push_back(capped_bound(sum / kWholeWeight));
    bounds_.tighten(bounds);
  }
  return true;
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
  constexpr double kLeastClaim = kWholeWeight * tuning::kLeastSplitShare;
  const double step = tuning::kSplitStep / std::sqrt(static_cast<double>(++round_));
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
