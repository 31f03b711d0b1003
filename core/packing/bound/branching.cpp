#include "core/packing/bound/branching.hpp"

#include <algorithm>
#include <cmath>

#include "core/packing/model/greedy.hpp"
#include "core/packing/model/rivals.hpp"
#include "core/run/tuning/packing.hpp"
#include "core/support/sort.hpp"

namespace locis::detail {
namespace {

// Above the tolerances of Clp.
constexpr float kIntegral = 1e-4F;

/// The model's own rows, and the cuts that have a dual.
Inequalities binding_inequalities(const LinearRelaxation& root, Row own_rows) {
  const Inequalities& all = root.inequalities();
  Inequalities kept;
  for (std::uint32_t row = 0; row < all.size(); ++row) {
    if (row < own_rows || root.duals()[row] > tuning::kLeastDualOfACut * root.unit())
      kept.add_from(all, row);
  }
  return kept;
}

/// Begins a new tree whenever the root LP asks for one. A restart makes it needless.
class BranchingEngine final : public Engine {
 public:
  explicit BranchingEngine(Component& component) : component_(component) {}

  bool take_turn(std::uint64_t /*work*/, Stop& stop) override {
    if (component_.fixing.get()) return false;
    try {
      if (auto root = component_.root_to_branch_on.get(); root != root_) {
        root_ = std::move(root);
        tree_.emplace(component_.model, *root_, component_.incumbent, component_.run.proof);
      }
      tree_->step(stop);
    } catch (const SimplexFailure&) {
      return false;  // the other engines need no simplex method
    }
    return !tree_->has_too_large_a_proof();
  }

  std::optional<double> promise() const override {
    return std::min(1.0, tuning::kModestTree / tree_->expected_work());
  }

 private:
  Component& component_;
  std::shared_ptr<const LinearRelaxation> root_;
  std::optional<Branching> tree_;
};

}  // namespace

std::unique_ptr<Engine> branching(Component& component) {
  return std::make_unique<BranchingEngine>(component);
}

Branching::Branching(const Model& model, const LinearRelaxation& root, SetIncumbent& incumbent,
                     ProofLog* proof)
    : model_(model),
      incumbent_(incumbent),
      inequalities_(binding_inequalities(root, model.row_count())),
      simplex_(model.weights, inequalities_),
      state_(model.item_count(), State::open),
      room_(model.capacities),
      pseudo_costs_(model.item_count()) {
  if (proof != nullptr) proof_.emplace(model, inequalities_, room_, *proof);
}

// A little below the next whole value, so that the duals at the cutoff close the node. With huge
// weights, Clp's rounding is more than that.
double Branching::lp_cutoff() const {
  constexpr double kRelativeError = 1e-7;
  return (1 - kRelativeError) * static_cast<double>(incumbent_.cutoff()) + 0.99;
}

double Branching::expected_work() const {
  return static_cast<double>(spent_) / (explored_ + tuning::kBenefitOfTheDoubt);
}

void Branching::step(Stop& stop) {
  const std::uint64_t before = stop.spent();
  visit(stop);
  spent_ += stop.spent() - before;
}

void Branching::visit(Stop& stop) {
  if (!simplex_.solve(lp_cutoff(), tuning::kPivotsPerStep, stop)) return;
  const double objective = simplex_.objective();
  if (latest_.item != kNone) {
    learn(latest_.item, state_[latest_.item] == State::in, latest_.value,
          latest_.objective - objective);
    latest_.item = kNone;
  }
  latest_.objective = objective;
  const std::vector<double> duals = simplex_.duals();
  if (!fix_by_duals(duals, stop)) return backtrack(duals, stop);
  std::vector<float> point = simplex_.point();
  round(point, stop);
  Simplex::Basis basis = simplex_.basis();
  const Item item = choose_item(point, stop);
  // With no item open, no dual is needed.
  if (item == kNone) return backtrack(std::vector<double>(duals.size(), 0), stop);
  if (proof_) proof_->branch_on(item);
  latest_ = {item, trail_.size(), objective, point[item], latest_.share_of_tree / 2, {}};
  pending_.push_back(latest_);
  pending_.back().basis = std::move(basis);
  fix(item, true);
}

// False if the item was already fixed the other way. The items that are in always fit together.
bool Branching::fix(Item item, bool chosen) {
  const State wanted = chosen ? State::in : State::out;
  if (state_[item] != State::open) return state_[item] == wanted;
  state_[item] = wanted;
  trail_.push_back(item);
  simplex_.fix(item, chosen);
  if (!chosen) return true;
  occupy_rows(model_, item, room_, [&](Item rival) { fix(rival, false); });
  return true;
}

void Branching::undo_to(std::size_t trail_size) {
  for (; trail_.size() > trail_size; trail_.pop_back()) {
    const Item item = trail_.back();
    if (state_[item] == State::in) {
      for (const Row row : model_.rows_of[item]) ++room_[row];
    }
    state_[item] = State::open;
    simplex_.release(item);
  }
}

// False if no solution below this node can beat the incumbent.
bool Branching::fix_by_duals(std::span<const double> duals, Stop& stop) {
  DualBound dual_bound(model_.weights, inequalities_, duals, stop);
  std::vector<Item> open;
  for (Item item = 0; item < model_.item_count(); ++item) {
    if (state_[item] == State::open) open.push_back(item);
    if (state_[item] != State::open) dual_bound.assume(item, state_[item] == State::in);
  }
  const Weight cutoff = incumbent_.cutoff();
  if (dual_bound.bound() <= cutoff) return false;
  if (proof_) {
    // As at the root, a proof only leaves items out.
    std::erase_if(open, [&](Item item) { return !dual_bound.rules_out(item, true, cutoff); });
    for (const Item item : open) fix(item, false);
    if (!open.empty()) proof_->leave_out(open, dual_bound.loss_to_reach(cutoff), duals, stop);
    return true;
  }
  return std::ranges::all_of(open, [&](Item item) {
    if (dual_bound.rules_out(item, false, cutoff)) return fix(item, true);
    return !dual_bound.rules_out(item, true, cutoff) || fix(item, false);
  });
}

// The items that are in come first, so a node with no open item is rounded to itself.
void Branching::round(const std::vector<float>& point, Stop& stop) {
  std::vector<float> scores = point;
  for (const Item item : trail_) scores[item] = state_[item] == State::in ? 2 : 0;
  const auto rounded = take_greedily(model_, highest_first(scores, stop), stop);
  if (model_.weight_of(rounded) > incumbent_.value()) cross_into(incumbent_, rounded, model_, stop);
}

Item Branching::choose_item(const std::vector<float>& point, Stop& stop) {
  std::vector<Item> fractional;
  Item any_open = kNone;
  for (Item item = 0; item < model_.item_count(); ++item) {
    if (state_[item] != State::open) continue;
    any_open = item;
    if (point[item] > kIntegral && point[item] < 1 - kIntegral) fractional.push_back(item);
  }
  if (fractional.empty()) return any_open;
  const auto promise = [&](Item item) {
    return point[item] * (1 - point[item]) * static_cast<double>(model_.weights[item]) *
           static_cast<double>(model_.rows_of[item].size());
  };
  std::ranges::stable_sort(fractional, [&](Item a, Item b) { return promise(a) > promise(b); });
  unsigned probes = 0;
  for (const Item item : fractional) {
    if (pseudo_costs_[item][0].count > 0 || probes >= tuning::kProbesPerNode) continue;
    probe(item, point[item], stop);
    ++probes;
  }
  return std::ranges::max(fractional, {}, [&](Item item) {
    const auto expected = [&](bool chosen) {
      const PseudoCost cost = pseudo_costs_[item][chosen ? 1 : 0];
      const double change = chosen ? 1 - point[item] : point[item];
      return cost.count == 0 ? 0 : 1e-3 + change * cost.total / cost.count;
    };
    return expected(false) * expected(true);
  });
}

void Branching::probe(Item item, float value, Stop& stop) {
  const double objective = latest_.objective;
  const Simplex::Basis basis = simplex_.basis();
  for (const bool chosen : {false, true}) {
    const std::size_t trail_size = trail_.size();
    fix(item, chosen);
    simplex_.solve(lp_cutoff(), tuning::kPivotsPerProbe, stop);
    learn(item, chosen, value, objective - simplex_.objective());
    undo_to(trail_size);
    simplex_.restore(basis);
  }
}

void Branching::learn(Item item, bool chosen, float value, double loss) {
  PseudoCost& cost = pseudo_costs_[item][chosen ? 1 : 0];
  const double change = std::max<double>(kIntegral, chosen ? 1 - value : value);
  cost.total += (loss > 0 ? loss : 0) / change;
  ++cost.count;
}

void Branching::backtrack(std::span<const double> duals, Stop& stop) {
  if (proof_) proof_->close_leaf(duals, incumbent_.cutoff(), stop);
  explored_ += latest_.share_of_tree;
  if (pending_.empty()) return incumbent_.close();
  latest_ = std::move(pending_.back());
  pending_.pop_back();
  undo_to(latest_.trail_size);
  simplex_.restore(latest_.basis);
  fix(latest_.item, false);
}

}  // namespace locis::detail
