// What it would cost to choose one more pair. The instance is solved again with that pair required.
#pragma once

#include <string>
#include <vector>

#include "reductions/model/demands.hpp"

namespace locis::detail {

class WhyQuestion {
 public:
  /// `names` are the ends of an edge, or its id. Throws Error for a name that the input lacks.
  WhyQuestion(const SystemInstance& instance, const std::vector<std::string>& names);

  /// `answer` is one of the instance. Among equally good solutions with the pair, this finds one
  /// that drops the fewest edges of the answer.
  Why answer(const Answer& answer, const Options& options, Stop& stop) const;

 private:
  Why solve_with_pair(const Answer& answer, const std::vector<EdgeId>& chosen, Aims aims,
                      Options options, Stop& stop) const;

  const SystemInstance& instance_;
  const SystemInstance& base_;
  Solution pair_;
  std::vector<EdgeId> edges_;
  bool is_listed_ = false;
};

}  // namespace locis::detail
