#pragma once

#include <vector>

#include "core/forms/wcnf.hpp"
#include "core/run/stop.hpp"

namespace locis::detail {

/// The parts of a formula that share no variable, each of which has its own least cost.
class FormulaComponents {
 public:
  /// No clause is empty. Keeps a reference to the formula. Linear; throws Stopped.
  FormulaComponents(const Wcnf& formula, Stop& stop);

  std::uint32_t count() const { return variables_.size(); }
  /// In ascending order. A variable of no clause is in no component.
  std::span<const Variable> variables(std::uint32_t component) const {
    return variables_[component];
  }
  /// Its variable v is `variables(component)[v - 1]`. Throws Stopped.
  Wcnf cut(std::uint32_t component, Stop& stop) const;

 private:
  const Wcnf& formula_;
  Lists<Variable> variables_;
  std::vector<Variable> own_number_;
  Lists<std::uint32_t> hard_;
  Lists<std::uint32_t> soft_;
};

}  // namespace locis::detail
