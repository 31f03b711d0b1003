#include "core/packing/proof/row_cover.hpp"

#include <algorithm>
#include <bit>
#include <cmath>

#include "core/packing/proof/clique_cuts.hpp"
#include "core/packing/proof/relaxation.hpp"

namespace locis::detail {
namespace {

constexpr unsigned kPasses = 60;
constexpr unsigned kRoundsWithoutGain = 15;
constexpr double kLeastGain = 0.01;

RowCover as_certificate(const Packing& packing, const Inequalities& rows,
                        std::span<const double> prices) {
  // No price need exceed the heaviest weight, and a row's weight must fit in 63 bits.
  const Weight heaviest = std::ranges::max(packing.weights);
  const int spare_bits = 62 - std::bit_width(static_cast<std::uint64_t>(heaviest));
  const Wide divisor = std::max<Wide>(1, PricedBound::kScale >> spare_bits);
  RowCover cover{static_cast<std::int64_t>(PricedBound::kScale / divisor), {}};
  for (std::uint32_t index = 0; index < rows.size(); ++index) {
    const Wide price =
        std::min(PricedBound::rounded(prices[index]), heaviest * PricedBound::kScale);
    if (price < divisor) continue;
    RowCover::Row& row = cover.rows.emplace_back();
    for (const Term term : rows.terms[index]) row.edges.push_back(term.item);
    row.capacity = rows.limits[index];
    row.weight = static_cast<std::int64_t>(price / divisor);
    if (index < packing.row_vertices.size()) row.vertex = packing.row_vertices[index];
  }
  return cover;
}

}  // namespace

void find_row_cover(const Packing& packing, Best& best, Stop& stop) {
  best.certificate = RowCover();
  if (packing.row_count() == 0) return;
  const Model model(packing, stop);
  const Conflicts conflicts(model, stop);
  LinearRelaxation relaxation(model, stop);
  double lowest = HUGE_VAL;
  for (unsigned idle = 0, round = 0; idle < kRoundsWithoutGain; ++idle, ++round) {
    relaxation.iterate(kPasses, stop);
    const PricedBound& priced = relaxation.priced();
    if (priced.fractional() < lowest - kLeastGain) idle = 0;
    if (priced.fractional() < lowest) {
      lowest = priced.fractional();
      best.certificate =
          as_certificate(packing, relaxation.inequalities(), relaxation.mean_prices());
      best.bound = std::min(best.bound, priced.bound());
    }
    if (priced.bound() <= best.value) return;
    if (round % 2 == 0) continue;
    Inequalities cliques;
    find_clique_cuts(model, conflicts, relaxation.point(), priced, cliques, stop);
    relaxation.add_cuts(cliques);
  }
}

}  // namespace locis::detail
