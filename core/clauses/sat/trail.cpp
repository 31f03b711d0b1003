#include "core/clauses/sat/trail.hpp"

#include <algorithm>
#include <functional>
#include <limits>
#include <new>
#include <utility>

namespace locis::detail {

using Kind = Trail::Reason::Kind;

Trail::Trail(const Wcnf& formula, const ShortClauses& short_clauses, Stop& stop)
    : short_clauses_(short_clauses),
      assignments_(variables_with_selectors(formula) + 2),
      watches_(2 * assignments_.size()),
      weights_(watches_.size(), 0) {
  values_.assign(watches_.size(), kFree);
  values_[kFalseSlot] = kFalse;
  values_[negated(kFalseSlot)] = kTrue;
  std::vector<Slot> slots;
  const auto add_hard = [&](Clause clause) {
    stop.check(10 + 2 * clause.size());
    slots.resize(clause.size());
    std::ranges::transform(clause, slots.begin(), slot_of);
    watch(add(slots, 0));
  };
  for (std::uint32_t index = 0; index < formula.hard.size(); ++index) {
    if (formula.hard[index].size() > 3) add_hard(formula.hard[index]);
  }
  goals_ = goals_of(formula, add_hard, stop);
  first_learnt_ = static_cast<ClausePlace>(arena_.size());
  for (const Goal& goal : goals_) {
    if (weights_[slot_of(goal.literal)] == 0) heaviest_goals_.push_back(slot_of(goal.literal));
    weights_[slot_of(goal.literal)] += goal.weight;
  }
  std::ranges::stable_sort(heaviest_goals_, std::greater(), [&](Slot goal) {
    stop.check();
    return weights_[goal];
  });
}

Trail::ClausePlace Trail::add(std::span<const Slot> clause, std::uint32_t glue) {
  const std::size_t place = arena_.size();
  if (place + kHeader + clause.size() > std::numeric_limits<ClausePlace>::max())
    throw std::bad_alloc();
  arena_.insert(arena_.end(), {static_cast<std::uint32_t>(clause.size()), glue});
  arena_.insert(arena_.end(), clause.begin(), clause.end());
  return static_cast<ClausePlace>(place);
}

void Trail::watch(ClausePlace place) {
  const auto clause = clause_at(place);
  watches_[clause[0]].push_back({clause[1], place});
  watches_[clause[1]].push_back({clause[0], place});
}

void Trail::learn(std::span<const Slot> clause, std::uint32_t glue) {
  if (clause.size() == 1) return set(clause[0], {Kind::literals, kFalseSlot, kFalseSlot});
  const ClausePlace place = add(clause, glue);
  watch(place);
  ++learnt_count_;
  set(clause[0], {Kind::clause, place});
}

void Trail::forget(Stop& stop) {
  stop.spend(2 * (arena_.size() - first_learnt_) + 2 * watches_.size() + first_learnt_ / 4);
  // Of two with the same glue, the older goes first.
  std::vector<std::pair<std::uint32_t, ClausePlace>> ranks;
  for (ClausePlace place = first_learnt_; place < arena_.size(); place += kHeader + arena_[place])
    ranks.emplace_back(arena_[place + 1], ~place);
  const auto middle = ranks.begin() + std::ssize(ranks) / 2;
  std::ranges::nth_element(ranks, middle);
  for (std::vector<Watch>& watches : watches_)
    std::erase_if(watches, [&](Watch watch) { return watch.clause >= first_learnt_; });
  ClausePlace end = first_learnt_;
  learnt_count_ = 0;
  for (ClausePlace place = first_learnt_, size = 0; place < arena_.size(); place += size) {
    size = kHeader + arena_[place];
    const Slot first = clause_at(place)[0];
    Reason& reason = assignments_[variable_in(first)].reason;
    const bool is_reason = is_true(first) && reason.kind == Kind::clause && reason.first == place;
    if (!is_reason && std::pair(arena_[place + 1], ~place) >= *middle) continue;
    if (is_reason) reason.first = end;
    if (end < place) std::copy_n(&arena_[place], size, &arena_[end]);
    watch(std::exchange(end, end + size));
    ++learnt_count_;
  }
  arena_.resize(end);
}

std::optional<Trail::Reason> Trail::propagate(Stop& stop) {
  std::optional<Reason> broken;
  while (!broken) {
    if (propagated_ == literals_.size()) {
      broken = propagate_cost();
      if (propagated_ == literals_.size()) break;
    }
    const Slot falsified = negated(literals_[propagated_++]);
    if (weights_[falsified] > 0) {
      false_goals_.push_back(falsified);
      cost_ += weights_[falsified];
    }
    broken = propagate_short(falsified);
    if (!broken) broken = propagate_watched(falsified);
  }
  stop.spend(1 + std::exchange(steps_, 0) / 4);
  return broken;
}

std::optional<Trail::Reason> Trail::propagate_short(Slot falsified) {
  const std::uint8_t* const values = values_.data();
  const auto rests = short_clauses_.with(falsified);
  steps_ += 24 + rests.size();
  for (const auto [first, second] : rests) {
    const int sum = values[first] + values[second];
    if (sum > kFree) continue;
    if (sum == kFalse) {
      explanation_ = {falsified, first, second};
      return Reason{};
    }
    const Slot open = values[first] == kFree ? first : second;
    set(open, {Kind::literals, falsified, first ^ second ^ open});
  }
  return std::nullopt;
}

std::optional<Trail::Reason> Trail::propagate_watched(Slot falsified) {
  const std::uint8_t* const values = values_.data();
  std::vector<Watch>& watches = watches_[falsified];
  steps_ += watches.size();
  std::optional<Reason> broken;
  auto kept = watches.begin();
  auto next = watches.begin();
  while (next != watches.end() && !broken) {
    Watch& watch = *kept++ = *next++;
    if (values[watch.blocker] == kTrue) continue;
    const auto clause = clause_at(watch.clause);
    const Slot other = clause[0] ^ clause[1] ^ falsified;
    watch.blocker = other;
    steps_ += 8;
    if (values[other] == kTrue) continue;
    const auto spare = std::find_if(clause.begin() + 2, clause.end(),
                                    [&](Slot slot) { return values[slot] != kFalse; });
    steps_ += spare - clause.begin();
    if (spare != clause.end() && values[*spare] == kTrue) {
      watch.blocker = *spare;
      continue;
    }
    clause[0] = other;
    clause[1] = falsified;
    if (spare != clause.end()) {
      std::swap(clause[1], *spare);
      watches_[clause[1]].push_back(*--kept);
    } else if (values[other] == kFree) {
      set(other, {Kind::clause, watch.clause});
    } else {
      broken = {Kind::clause, watch.clause};
    }
  }
  watches.erase(kept, next);
  return broken;
}

std::optional<Trail::Reason> Trail::propagate_cost() {
  if (!is_true(within_limit()) || cost_ == checked_cost_) return std::nullopt;
  const Reason reason{Kind::cost};
  if (cost_ > most_cost_) return reason;
  checked_cost_ = cost_;
  for (const Slot goal : heaviest_goals_) {
    if (weights_[goal] <= most_cost_ - cost_) break;
    ++steps_;
    if (is_free(goal)) set(goal, reason);
  }
  return std::nullopt;
}

std::span<const Slot> Trail::literals_of(Reason reason, Slot implied) {
  switch (reason.kind) {
    case Kind::none:  // a broken short clause, which `propagate_short` has left here
      break;
    case Kind::literals:
      explanation_ = {reason.first, reason.second};
      break;
    case Kind::clause:
      return clause_at(reason.first).subspan(implied == kFalseSlot ? 0 : 1);
    case Kind::cost:
      // The earliest that are enough.
      explanation_.assign(1, negated(within_limit()));
      for (Cost sum = weights_[implied]; sum <= most_cost_; sum += weights_[explanation_.back()])
        explanation_.push_back(false_goals_[explanation_.size() - 1]);
      break;
  }
  return explanation_;
}

}  // namespace locis::detail
