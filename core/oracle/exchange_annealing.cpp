#include "core/oracle/exchange_annealing.hpp"

#include <algorithm>
#include <cassert>
#include <cmath>

#include "core/run/tuning/oracle.hpp"
#include "core/support/index_sets.hpp"

namespace locis::detail {

void ExchangeAnnealing::cool(EdgeSpan edges, double heat, std::uint64_t work, Stop& stop) {
  const double hottest = heat * mean_chosen_weight(edges);
  std::size_t next = random_.below(edges.size());
  for (std::uint64_t done = 0; done < work && !edges.empty(); done += work_) {
    next = (next == 0 ? edges.size() : next) - 1;
    const EdgeId edge = edges[next];
    work_ = 1;
    if (!selection_.contains(edge) && random_.chance(tuning::kChanceOfAnOffer)) {
      const double temperature =
          hottest * (1 - static_cast<double>(done) / static_cast<double>(work));
      const double loss = heat == 0 ? 0 : temperature * random_.exponential();
      try_move(edge, graph_.weight(edge) + static_cast<Weight>(std::min(loss, 0x1p61)));
    }
    if (stop.spend(work_)) return;
  }
}

double ExchangeAnnealing::mean_chosen_weight(EdgeSpan edges) const {
  Weight total = 0;
  Weight count = 0;
  for (const EdgeId edge : edges) {
    if (!selection_.contains(edge)) continue;
    total += graph_.weight(edge);
    ++count;
  }
  return count == 0 ? 0 : static_cast<double>(total) / static_cast<double>(count);
}

/// Brings the edge in if what must leave weighs at most `allowance`.
void ExchangeAnnealing::try_move(EdgeId edge, Weight allowance) {
  if (!plan(edge, allowance)) return;
  [[maybe_unused]] const Weight least = selection_.value() + graph_.weight(edge) - allowance;
  for (const EdgeId out : leaving_) selection_.remove(out);
  allowance -= graph_.weight_of(leaving_);
  work_ += 30 * (leaving_.size() + graph_.ends(edge).size());
  // Where the system is no matroid, one edge may not be enough.
  for (const VertexId end : graph_.ends(edge)) {
    while (!selection_.can_add_at(end, edge)) {
      const EdgeId out = lightest_blocker(end, edge);
      if (out == kNone || graph_.weight(out) > allowance) {
        for (const EdgeId back : leaving_) selection_.add(back);
        return;
      }
      allowance -= graph_.weight(out);
      selection_.remove(out);
      leaving_.push_back(out);
    }
  }
  selection_.add(edge);
  assert(selection_.value() >= least);
}

/// Picks a blocker at each end and changes nothing, since most moves end here.
bool ExchangeAnnealing::plan(EdgeId edge, Weight allowance) {
  leaving_.clear();
  for (const VertexId end : graph_.ends(edge)) {
    work_ += 8 + leaving_.size();
    if (selection_.can_add_at(end, edge)) continue;
    const EdgeId out = lightest_blocker(end, edge);
    if (out == kNone) return false;
    const auto is_leaving = [&](EdgeId blocker) {
      return std::ranges::count(leaving_, blocker) > 0;
    };
    if (std::ranges::any_of(blockers_, is_leaving)) continue;
    leaving_.push_back(out);
    allowance -= graph_.weight(out);
    if (allowance < 0) return false;
  }
  return true;
}

/// Any one of the lightest, or kNone if the edge is dependent on its own.
EdgeId ExchangeAnnealing::lightest_blocker(VertexId vertex, EdgeId edge) {
  work_ += 12 + 2 * selection_.chosen_at(vertex).size();
  blockers_.clear();
  selection_.blockers_at(vertex, edge, blockers_);
  if (blockers_.empty()) return kNone;
  std::swap(blockers_[0], blockers_[random_.below(blockers_.size())]);
  return std::ranges::min(blockers_, {}, [&](EdgeId blocker) { return graph_.weight(blocker); });
}

}  // namespace locis::detail
