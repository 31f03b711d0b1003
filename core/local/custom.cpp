// A local system made of a caller's own functions.
#include <algorithm>
#include <string>
#include <utility>

#include "core/forms/local_helpers.hpp"
#include "locis/local_system.hpp"

namespace locis {
namespace {

class CustomSystem final : public LocalSystem {
 public:
  CustomSystem(IndependenceTest test, Oracle oracle, double alpha, std::optional<double> k)
      : test_(std::move(test)), oracle_(std::move(oracle)), alpha_(alpha), k_(k) {
    if (!test_) throw Error("a custom system needs an independence test");
    if (!(alpha >= 1) || !(k.value_or(1) >= 1)) throw Error("alpha and k must be at least 1");
  }

  bool independent(const Site& site, EdgeSpan edges) const override {
    return test_(site.vertex, edges);
  }

  Weight oracle(const Site& site, EdgeSpan candidates, std::vector<EdgeId>& chosen) const override {
    if (!oracle_) return LocalSystem::oracle(site, candidates, chosen);
    chosen = oracle_(site.vertex, candidates);
    std::vector<EdgeId> offered(candidates.begin(), candidates.end());
    std::ranges::sort(offered);
    std::ranges::sort(chosen);
    if (!std::ranges::includes(offered, chosen) || !independent(site, chosen)) {
      throw Error("the oracle of vertex " + std::to_string(site.vertex) +
                  " did not return an independent subset of its candidates");
    }
    return detail::scaled_bound(site.graph.weight_of(chosen), alpha_,
                                site.graph.weight_of(candidates));
  }

  std::optional<double> k(const Site& /*site*/) const override { return k_; }

 private:
  IndependenceTest test_;
  Oracle oracle_;
  double alpha_;
  std::optional<double> k_;
};

}  // namespace

LocalSystemPtr custom_system(IndependenceTest test, std::optional<double> k) {
  return custom_system(std::move(test), nullptr, 1, k);
}

LocalSystemPtr custom_system(IndependenceTest test, Oracle oracle, double alpha,
                             std::optional<double> k) {
  return std::make_shared<CustomSystem>(std::move(test), std::move(oracle), alpha, k);
}

}  // namespace locis
