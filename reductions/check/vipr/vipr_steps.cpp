#include "reductions/check/vipr/vipr_steps.hpp"

#include <algorithm>
#include <utility>

#include "reductions/model/instance.hpp"

namespace locis::detail {
namespace {

using FormEntry = LinearForm::Entry;

bool are_equal(const LinearForm& one, const LinearForm& other) {
  return std::ranges::equal(
      one.entries, other.entries, [&](const FormEntry& a, const FormEntry& b) {
        return a.index == b.index &&
               a.numerator * other.denominator == b.numerator * one.denominator;
      });
}

bool has_whole_coefficients(const LinearForm& form) {
  return std::ranges::all_of(
      form.entries, [&](const FormEntry& entry) { return form.value_of(entry).is_whole(); });
}

bool dominates(const LinearConstraint& known, const LinearConstraint& wanted) {
  const bool is_absurd = known.form.entries.empty() && known.sense * known.side.numerator < 0;
  return is_absurd || (known.sense == wanted.sense && are_equal(known.form, wanted.form) &&
                       known.sense * compare(known.side, wanted.side) <= 0);
}

void round_side(LinearConstraint& constraint) {
  if (!has_whole_coefficients(constraint.form))
    throw Violation("it rounds a sum whose coefficients are not whole");
  const Fraction oriented{constraint.sense * constraint.side.numerator,
                          constraint.side.denominator};
  constraint.side = {constraint.sense * oriented.floor()};
}

/// Whether every integer point satisfies one of the two.
bool leave_no_point(const LinearConstraint& one, const LinearConstraint& other) {
  return one.sense != other.sense && are_equal(one.form, other.form) &&
         has_whole_coefficients(one.form) && one.side.is_whole() &&
         compare({one.side.floor() + one.sense}, other.side) == 0;
}

}  // namespace

ViprSteps::ViprSteps(ViprReader& reader, std::size_t variable_count, const LinearForm& objective)
    : reader_(reader), objective_(objective), totals_(variable_count), touched_(variable_count) {}

void ViprSteps::add_premise(LinearConstraint constraint) {
  lines_.push_back({std::move(constraint)});
}

const ViprSteps::Line& ViprSteps::used(std::uint32_t index) const {
  if (lines_[index].last_use < lines_.size())
    throw Violation("it uses constraint " + std::to_string(index) + " after its last use");
  return lines_[index];
}

void ViprSteps::check_next_step() {
  Line line{reader_.constraint(totals_.size(), objective_)};
  reader_.expect("{");
  if (reader_.accept("asm")) {
    line.assumptions.push_back(static_cast<std::uint32_t>(lines_.size()));
  } else if (reader_.accept("uns")) {
    read_cases(line);
  } else {
    const bool rounds = reader_.accept("rnd");
    if (!rounds) reader_.expect("lin");
    LinearConstraint sum = read_sum(line.constraint.sense, line.assumptions);
    if (rounds) round_side(sum);
    if (!dominates(sum, line.constraint)) throw Violation("the step does not follow from its sum");
  }
  reader_.expect("}");
  if (!reader_.accept("-1")) line.last_use = reader_.count();
  std::ranges::sort(line.assumptions);
  line.assumptions.erase(std::ranges::unique(line.assumptions).begin(), line.assumptions.end());
  lines_.push_back(std::move(line));
}

/// An empty sum has the given sense.
LinearConstraint ViprSteps::read_sum(int sense, Indices& assumptions) {
  const LinearForm multipliers = reader_.form(lines_.size());
  BigInteger common = 1;
  for (const auto& [index, multiplier] : multipliers.entries) {
    const Line& line = used(index);
    const int own_sense = line.constraint.sense * multiplier.sign();
    if (index == multipliers.entries.front().index) sense = own_sense;
    if (own_sense != sense) throw Violation("its sum mixes inequalities of both directions");
    reader_.widen(common, line.constraint.form.denominator);
    reader_.widen(common, line.constraint.side.denominator);
    assumptions.insert(assumptions.end(), line.assumptions.begin(), line.assumptions.end());
  }
  LinearConstraint sum{{}, sense, {}};
  sum.form.denominator = sum.side.denominator = common * multipliers.denominator;
  for (const auto& [index, multiplier] : multipliers.entries) {
    const LinearConstraint& summand = lines_[index].constraint;
    sum.side.numerator += multiplier * (common / summand.side.denominator) * summand.side.numerator;
    const BigInteger factor = multiplier * (common / summand.form.denominator);
    for (const FormEntry& entry : summand.form.entries) {
      touched_.insert(entry.index);
      totals_[entry.index] += factor * entry.numerator;
    }
  }
  for (const std::uint32_t variable : touched_.members()) {
    if (totals_[variable] != 0)
      sum.form.entries.push_back({variable, std::exchange(totals_[variable], 0)});
  }
  touched_.clear();
  std::ranges::sort(sum.form.entries, {}, &FormEntry::index);
  return sum;
}

void ViprSteps::read_cases(Line& line) {
  const auto read_case = [&]() -> const LinearConstraint& {
    const Line& outcome = used(reader_.index_below(lines_.size()));
    const std::uint32_t assumed = reader_.index_below(lines_.size());
    if (!dominates(outcome.constraint, line.constraint))
      throw Violation("the step does not follow from one of its cases");
    std::ranges::remove_copy(outcome.assumptions, std::back_inserter(line.assumptions), assumed);
    return used(assumed).constraint;
  };
  const LinearConstraint& first = read_case();
  if (!leave_no_point(first, read_case())) throw Violation("its two cases are not all cases");
}

void ViprSteps::check_conclusion(const LinearConstraint& wanted) const {
  if (lines_.empty() || !dominates(lines_.back().constraint, wanted))
    throw Violation("the last step is not the bound that RTP states");
  if (!lines_.back().assumptions.empty()) throw Violation("the last step rests on an assumption");
}

}  // namespace locis::detail
