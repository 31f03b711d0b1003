#include "reductions/start.hpp"

#include <algorithm>

#include "reductions/check/claim.hpp"
#include "reductions/maxsat/maxsat.hpp"
#include "reductions/model/name_index.hpp"

namespace locis::detail {
namespace {

Start start_from(const SystemInstance& instance, Claim claim, Reading& reading) {
  if (!claim.solution) throw Violation("it holds no solution");
  const Weight value = instance.verify(*claim.solution);
  reading.notes.push_back("the start has the value " +
                          instance.weight_scale().amount(value).to_string());
  std::vector<EdgeId> edges = NameIndex(instance).edges(*claim.solution);
  std::ranges::sort(edges);
  return {.edges = std::move(edges)};
}

Start start_from(const FormulaInstance& instance, Claim claim, Reading& reading) {
  if (!claim.assignment) throw Violation("it holds no assignment");
  const Cost cost = instance.verify(*claim.assignment);
  reading.notes.push_back("the start has the cost " +
                          instance.weight_scale().amount(cost).to_string());
  return {.values = std::move(claim.assignment)};
}

}  // namespace

Start read_start(const Input& input, const Instance& instance, Reading& reading) {
  try {
    return instance.visit([&](const auto& form) {
      return start_from(form, read_claim(input, instance, reading), reading);
    });
  } catch (const Violation& violation) {
    throw InputError(input.name(), 0,
                     std::string("this is no start for the input: ") + violation.what());
  }
}

}  // namespace locis::detail
