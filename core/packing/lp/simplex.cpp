#include "core/packing/lp/simplex.hpp"

#include <algorithm>

#include <ClpEventHandler.hpp>
#include <ClpSimplex.hpp>
#include <CoinError.hpp>

#include "core/support/lists.hpp"

namespace locis::detail {
namespace {

constexpr int kClpIterationLimit = 3;
constexpr std::uint64_t kPivotsPerFactorization = 15;

class PivotCounter final : public ClpEventHandler {
 public:
  PivotCounter(Stop& stop, std::uint64_t work) : stop_(&stop), work_(work) {}

  int event(Event which) override {
    constexpr int kGoOn = -1;
    return which == endOfIteration && stop_->spend(work_) ? 0 : kGoOn;
  }
  ClpEventHandler* clone() const override { return new PivotCounter(*this); }

 private:
  Stop* stop_;
  std::uint64_t work_;
};

}  // namespace

template <class Call>
void Simplex::use(const Call& call) {
  try {
    clp_.use(call);
  } catch (const CoinError& error) {  // which is no std::exception
    throw SimplexFailure(error.message());
  }
}

Simplex::Simplex(std::span<const Weight> weights, const Inequalities& inequalities)
    : work_per_pivot_(300 + inequalities.terms.entries().size() / 4 + 2 * inequalities.size()) {
  const auto columns = group<Term>(weights.size(), [&](const auto& emit) {
    for (std::uint32_t row = 0; row < inequalities.size(); ++row) {
      for (const Term term : inequalities.terms[row]) emit(term.item, Term{row, term.coefficient});
    }
  });
  std::vector<CoinBigIndex> starts;
  for (std::uint32_t column = 0; column <= columns.size(); ++column) {
    starts.push_back(static_cast<CoinBigIndex>(columns.start(column)));
  }
  std::vector<int> rows;
  std::vector<double> coefficients;
  for (const Term entry : columns.entries()) {
    rows.push_back(static_cast<int>(entry.item));
    coefficients.push_back(entry.coefficient);
  }
  // Clp minimises, and its tolerances suit costs of moderate size.
  constexpr double kLargestCost = 1e4;
  for (const Weight weight : weights) unit_ = std::max(unit_, weight / kLargestCost);
  std::vector<double> costs;
  for (const Weight weight : weights) costs.push_back(-static_cast<double>(weight) / unit_);
  const std::vector<double> ones(weights.size(), 1);
  const std::vector<double> limits(inequalities.limits.begin(), inequalities.limits.end());
  use([&](ClpSimplex& clp) {
    clp.setLogLevel(0);
    clp.loadProblem(static_cast<int>(weights.size()), static_cast<int>(limits.size()),
                    starts.data(), rows.data(), coefficients.data(), nullptr, ones.data(),
                    costs.data(), nullptr, limits.data());
    clp.scaling(0);
    clp.setPerturbation(50);
    clp.createStatus();
  });
}

Simplex::~Simplex() = default;

void Simplex::fix(Item item, bool chosen) {
  const double value = chosen ? 1 : 0;
  use([&](ClpSimplex& clp) { clp.setColumnBounds(static_cast<int>(item), value, value); });
}

void Simplex::release(Item item) {
  use([&](ClpSimplex& clp) { clp.setColumnBounds(static_cast<int>(item), 0, 1); });
}

void Simplex::pivot(Method method, double cutoff, int most_pivots, Stop& stop) {
  static_assert(kBasic == ClpSimplex::basic && kAtZero == ClpSimplex::atLowerBound);
  const PivotCounter counter(stop, work_per_pivot_);
  use([&](ClpSimplex& clp) {
    clp.passInEventHandler(&counter);
    clp.setDualObjectiveLimit(-cutoff / unit_);
    clp.setMaximumIterations(most_pivots);
    method == Method::primal ? clp.primal() : clp.dual();
  });
  stop.check(kPivotsPerFactorization * work_per_pivot_);
}

bool Simplex::solve(double cutoff, int most_pivots, Stop& stop) {
  pivot(Method::dual, cutoff, most_pivots, stop);
  return clp_->status() != kClpIterationLimit;
}

void Simplex::solve_to_optimum(Method method, Stop& stop) {
  pivot(method, -COIN_DBL_MAX, COIN_INT_MAX, stop);
}

double Simplex::objective() const { return -clp_->objectiveValue() * unit_; }

std::vector<float> Simplex::point() const {
  std::vector<float> values;
  for (const double value : std::span(clp_->getColSolution(), clp_->getNumCols())) {
    values.push_back(value > 0 ? static_cast<float>(std::min(value, 1.0)) : 0.0F);
  }
  return values;
}

std::vector<double> Simplex::duals() const {
  std::vector<double> values;
  for (const double dual : std::span(clp_->getRowPrice(), clp_->getNumRows())) {
    values.push_back(-dual * unit_);
  }
  return values;
}

Simplex::Basis Simplex::basis() const {
  return {clp_->statusArray(), clp_->statusArray() + clp_->getNumRows() + clp_->getNumCols()};
}

void Simplex::restore(const Basis& basis) {
  use([&](ClpSimplex& clp) { clp.copyinStatus(basis.data()); });
}

}  // namespace locis::detail
