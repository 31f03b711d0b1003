#include "core/packing/bound/row_cover.hpp"

#include <algorithm>
#include <bit>
#include <cmath>

#include "core/packing/lp/clique_cuts.hpp"
#include "core/packing/lp/relaxation.hpp"
#include "core/run/tuning/packing.hpp"

namespace locis::detail {
namespace {

RowCover as_certificate(const Packing& packing, const Inequalities& rows,
                        std::span<const double> duals) {
  // No dual need exceed the heaviest weight, and a row's weight must fit in 63 bits.
  const Weight heaviest = std::ranges::max(packing.weights);
  const int spare_bits = 62 - std::bit_width(static_cast<std::uint64_t>(heaviest));
  const Wide divisor = std::max<Wide>(1, DualBound::kScale >> spare_bits);
  RowCover cover{static_cast<std::int64_t>(DualBound::kScale / divisor), {}};
  for (std::uint32_t index = 0; index < rows.size(); ++index) {
    const Wide dual = std::min(DualBound::rounded(duals[index]), heaviest * DualBound::kScale);
    if (dual < divisor) continue;
    RowCover::Row& row = cover.rows.emplace_back();
    for (const Term term : rows.terms[index]) row.edges.push_back(term.item);
    row.capacity = rows.limits[index];
    row.weight = static_cast<std::int64_t>(dual / divisor);
    if (index < packing.row_vertices.size()) row.vertex = packing.row_vertices[index];
  }
  return cover;
}

}  // namespace

void find_row_cover(const Packing& packing, SetIncumbent& incumbent,
                    std::optional<Certificate>& certificate, Stop& stop) {
  certificate = RowCover();
  if (packing.row_count() == 0) return;
  const Model model(packing, stop);
  const Conflicts conflicts(model, stop);
  LinearRelaxation relaxation(model, stop);
  Random random(0);
  double lowest = HUGE_VAL;
  for (unsigned idle = 0, round = 0; idle < tuning::kCoverRoundsWithoutGain; ++idle, ++round) {
    relaxation.iterate(tuning::kCoverPasses, stop);
    const DualBound& dual_bound = relaxation.dual_bound();
    if (dual_bound.fractional() < lowest - tuning::kLeastCoverGain) idle = 0;
    if (dual_bound.fractional() < lowest) {
      lowest = dual_bound.fractional();
      certificate = as_certificate(packing, relaxation.inequalities(), relaxation.mean_duals());
      incumbent.tighten(dual_bound.bound());
    }
    if (dual_bound.bound() <= incumbent.value()) return;
    if (round % 2 == 0) continue;
    Inequalities cliques;
    find_clique_cuts(model, conflicts, relaxation.point(), dual_bound, random, cliques, stop);
    relaxation.add_cuts(cliques);
  }
}

}  // namespace locis::detail
