#include "core/forms/cardinality.hpp"

#include <algorithm>
#include <array>
#include <bit>
#include <vector>

namespace locis::detail {
namespace {

constexpr std::size_t kMostForPairs = 6;
// A counter has about (literals * limit) cells.
constexpr std::uint64_t kAlwaysCounted = 4;
constexpr std::uint64_t kMostCells = 20'000;
constexpr std::size_t kCostBits = 64;

void forbid_pairs(Wcnf& formula, Clause literals) {
  for (std::size_t i = 0; i < literals.size(); ++i) {
    for (std::size_t j = 0; j < i; ++j) formula.hard.add({-literals[i], -literals[j]});
  }
}

void add_counter(Wcnf& formula, Clause literals, std::uint32_t limit, Stop& stop) {
  // more_than[j] is true if more than j of the literals so far are.
  std::vector<Literal> more_than;
  std::vector<Literal> next;
  for (std::size_t i = 0; i < literals.size(); ++i) {
    stop.check(10 * (more_than.size() + 1));
    const Literal literal = literals[i];
    if (more_than.size() == limit) formula.hard.add({-literal, -more_than.back()});
    if (i + 1 == literals.size()) return;
    next.resize(std::min<std::size_t>(limit, i + 1));
    for (std::size_t j = 0; j < next.size(); ++j) {
      next[j] = formula.new_variable();
      if (j < more_than.size()) formula.hard.add({-more_than[j], next[j]});
      if (j == 0) formula.hard.add({-literal, next[j]});
      if (j > 0) formula.hard.add({-literal, -more_than[j - 1], next[j]});
    }
    more_than.swap(next);
  }
}

/// The two bits of the sum of two or three literals, lowest first.
std::array<Literal, 2> add_adder(Wcnf& formula, Clause inputs) {
  const Literal low = formula.new_variable();
  const Literal carry = formula.new_variable();
  for (unsigned pattern = 0; pattern < 1U << inputs.size(); ++pattern) {
    for (std::size_t i = 0; i < inputs.size(); ++i) {
      formula.hard.push((pattern >> i & 1) != 0 ? -inputs[i] : inputs[i]);
    }
    formula.hard.push(std::popcount(pattern) % 2 == 1 ? low : -low);
    formula.hard.close();
  }
  for (std::size_t i = 0; i < inputs.size(); ++i) {
    if (inputs.size() == 2) formula.hard.add({inputs[i], -carry});
    for (std::size_t j = 0; j < i; ++j) {
      formula.hard.add({-inputs[i], -inputs[j], carry});
      if (inputs.size() == 3) formula.hard.add({inputs[i], inputs[j], -carry});
    }
  }
  return {low, carry};
}

/// Adds up literals that are worth 2^b in column b. A bit that is always zero is given as 0.
std::vector<Literal> add_columns(Wcnf& formula, std::vector<std::vector<Literal>> columns,
                                 Stop& stop) {
  std::vector<Literal> bits;
  for (std::size_t bit = 0; bit < columns.size(); ++bit) {
    std::vector<Literal> column = std::move(columns[bit]);
    if (column.size() > 1 && bit + 1 == columns.size()) columns.emplace_back();
    for (std::size_t used = 0; column.size() - used > 1;) {
      stop.check(100);
      const std::size_t count = std::min<std::size_t>(3, column.size() - used);
      const auto [low, carry] = add_adder(formula, Clause(column).subspan(used, count));
      used += count;
      column.push_back(low);
      columns[bit + 1].push_back(carry);
    }
    bits.push_back(column.empty() ? 0 : column.back());
  }
  return bits;
}

/// A number passes the limit if it has a 1 where the limit has a 0, and all its higher 1s too.
void limit_bits(Wcnf& formula, std::vector<Literal> bits, Cost limit) {
  bits.resize(std::max(bits.size(), kCostBits), 0);
  std::vector<Literal> higher;
  for (std::size_t bit = bits.size(); bit-- > 0;) {
    const bool allowed = bit < kCostBits && (limit >> bit & 1) != 0;
    if (bits[bit] == 0) {
      if (allowed) return;
      continue;
    }
    higher.push_back(-bits[bit]);
    if (allowed) continue;
    formula.hard.add(higher);
    higher.pop_back();
  }
}

}  // namespace

void add_at_most(Wcnf& formula, Clause literals, std::uint32_t limit, Stop& stop) {
  stop.check(5 * literals.size());
  if (literals.size() <= limit) return;
  if (limit == 0) {
    for (const Literal literal : literals) formula.hard.add({-literal});
  } else if (literals.size() == std::size_t{limit} + 1) {
    for (const Literal literal : literals) formula.hard.push(-literal);
    formula.hard.close();
  } else if (limit == 1 && literals.size() <= kMostForPairs) {
    forbid_pairs(formula, literals);
  } else if (limit <= kAlwaysCounted || literals.size() * limit <= kMostCells) {
    add_counter(formula, literals, limit, stop);
  } else {
    limit_bits(formula, add_columns(formula, {{literals.begin(), literals.end()}}, stop), limit);
  }
}

void add_weight_at_most(Wcnf& formula, Clause literals, std::span<const Cost> weights, Cost limit,
                        Stop& stop) {
  if (literals.empty()) return;
  if (const auto [least, most] = std::ranges::minmax(weights); least == most && least > 0) {
    const Cost count = std::min<Cost>(limit / least, literals.size());
    add_at_most(formula, literals, static_cast<std::uint32_t>(count), stop);
    return;
  }
  std::vector<std::vector<Literal>> columns(kCostBits);
  for (std::size_t i = 0; i < literals.size(); ++i) {
    stop.check(10);
    for (Cost rest = weights[i]; rest != 0; rest &= rest - 1) {
      columns[std::countr_zero(rest)].push_back(literals[i]);
    }
  }
  limit_bits(formula, add_columns(formula, std::move(columns), stop), limit);
}

}  // namespace locis::detail
