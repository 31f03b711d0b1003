// The shape that all front ends share: read, reduce, solve, lift, verify.
//
// A front end reduces a problem to an instance in one of the core's two forms, a SystemInstance or
// a FormulaInstance. Beside that it supplies only the way back to the input's names, and the check.
// The command line, the C++ calls and Python all run an instance through LoadedInput.
#pragma once

#include <functional>
#include <memory>
#include <optional>
#include <stdexcept>
#include <string>
#include <variant>
#include <vector>

#include "locis/answer.hpp"
#include "locis/input.hpp"
#include "reductions/model/values/reading.hpp"
#include "reductions/model/values/weight_scale.hpp"

namespace locis::detail {

/// A solution breaks the rules of its input. The message names the first violation.
class Violation : public Error {
 public:
  using Error::Error;
};

/// For a Violation by an answer of our own, which would be a fault of ours.
[[noreturn]] inline void fail_own_check(const Violation& violation) {
  throw std::logic_error(std::string("the answer failed its check: ") + violation.what());
}

inline constexpr const char* kOutOfMemoryWarning = "out of memory; this is the best answer so far";

/// A solution that a run never ends below. It has passed the instance's check.
struct Start {
  /// Of a SystemInstance.
  std::optional<std::vector<EdgeId>> edges = {};
  /// Of a FormulaInstance: a 1 for each true variable of the input.
  std::optional<std::string> values = {};
};

class SystemInstance;
class FormulaInstance;

/// An input that has been read.
class Instance {
 public:
  virtual ~Instance() = default;

  /// Calls `act` with this instance in its form.
  template <class Act>
  decltype(auto) visit(const Act& act) const {
    return std::visit([&](const auto* instance) -> decltype(auto) { return act(*instance); },
                      form());
  }

  /// As in Answer::problem.
  virtual std::string problem() const = 0;
  virtual WeightScale weight_scale() const { return {}; }
  int weight_places() const { return weight_scale().places; }
  /// Why the best solution may have no edge, if the instance shows a likely cause. It continues
  /// the words "the best choice is no edge at all, since".
  virtual std::string cause_of_empty_solution() const { return ""; }

  /// Solves, lifts and verifies. LoadedInput fills in the problem, the algorithm, the reader's
  /// messages, and the times but for `solve_seconds`.
  virtual Answer solve(const Options& options, const Start& start, Stop& stop) const = 0;
  /// About how long it takes to lift, verify and write an answer, given the time that reading took.
  /// The search ends that much before the time limit.
  virtual double finishing_seconds(double reading_seconds) const { return reading_seconds; }

  /// Whether its answers have their `rows`.
  virtual bool keeps_rows() const { return false; }

 private:
  virtual std::variant<const SystemInstance*, const FormulaInstance*> form() const = 0;
};

using Reader = std::function<std::unique_ptr<Instance>(const Input&, Reading&)>;

}  // namespace locis::detail
