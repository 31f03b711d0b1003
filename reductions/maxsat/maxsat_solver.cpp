#include "locis/maxsat_solver.hpp"

#include "reductions/maxsat/growing_formula.hpp"

namespace locis {

MaxsatSolver::MaxsatSolver(const Formula& formula)
    : formula_(std::make_unique<detail::GrowingFormula>(formula)) {}
MaxsatSolver::MaxsatSolver(MaxsatSolver&& other) noexcept = default;
MaxsatSolver& MaxsatSolver::operator=(MaxsatSolver&& other) noexcept = default;
MaxsatSolver::~MaxsatSolver() = default;

detail::GrowingFormula& MaxsatSolver::formula() {
  if (!formula_) throw Error("this solver was moved to another object");
  return *formula_;
}

void MaxsatSolver::add_hard(const std::vector<int>& literals) { formula().add_hard(literals); }

MaxsatSolver::Handle MaxsatSolver::add_soft(const std::vector<int>& literals, Number weight) {
  return formula().add_soft(literals, weight);
}

void MaxsatSolver::set_weight(Handle handle, Number weight) {
  formula().set_weight(handle, weight);
}

void MaxsatSolver::add_at_most(const std::vector<int>& literals, std::uint64_t count) {
  formula().add_at_most(literals, count);
}

Answer MaxsatSolver::solve(const std::vector<int>& assumptions, const Options& options) {
  return formula().solve(assumptions, options);
}

}  // namespace locis
