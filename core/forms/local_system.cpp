// The forms that every local system gets from its independence test alone.
#include "locis/local_system.hpp"

#include <algorithm>

#include "core/forms/local_helpers.hpp"

namespace locis {
namespace {

class TestingTracker final : public LocalTracker {
 public:
  explicit TestingTracker(const LocalSystem& local) : local_(local) {}

  bool can_add(const Site& site, EdgeSpan chosen, EdgeId edge) override {
    trial_.assign(chosen.begin(), chosen.end());
    trial_.push_back(edge);
    return local_.independent(site, trial_);
  }

  void blockers(const Site& site, EdgeSpan chosen, EdgeId edge, std::vector<EdgeId>& out) override {
    trial_.assign(1, edge);
    trial_.insert(trial_.end(), chosen.begin(), chosen.end());
    // Drop each edge in turn, and take it back if the rest became independent.
    for (std::size_t i = trial_.size() - 1; i > 0; --i) {
      const EdgeId dropped = trial_[i];
      trial_[i] = trial_.back();
      trial_.pop_back();
      if (local_.independent(site, trial_)) trial_.push_back(dropped);
    }
    out.insert(out.end(), trial_.begin() + 1, trial_.end());
  }

 private:
  const LocalSystem& local_;
  std::vector<EdgeId> trial_;
};

}  // namespace

Weight LocalSystem::oracle(const Site& site, EdgeSpan candidates,
                           std::vector<EdgeId>& chosen) const {
  chosen.clear();
  for (const EdgeId edge : detail::heaviest_first(site.graph, candidates)) {
    chosen.push_back(edge);
    if (!independent(site, chosen)) chosen.pop_back();
  }
  // Greedy is within a factor k on a k-system, also with weights (Jenkyns 1976).
  const Weight all = site.graph.weight_of(candidates);
  const auto ratio = k(site);
  return ratio ? detail::scaled_bound(site.graph.weight_of(chosen), *ratio, all) : all;
}

std::unique_ptr<LocalTracker> LocalSystem::track(const Hypergraph& /*graph*/) const {
  return std::make_unique<TestingTracker>(*this);
}

}  // namespace locis
