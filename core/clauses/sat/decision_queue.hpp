// The order of decisions: the variables of the latest conflicts first (Ryan 2004), with the cursor
// of Biere and Fröhlich (2015). Unlike a heap, it assigns a whole formula in linear time.
#pragma once

#include <cstdint>
#include <vector>

#include "core/forms/wcnf.hpp"

namespace locis::detail {

class DecisionQueue {
 public:
  explicit DecisionQueue(Variable count) : links_(count + 1) { sort_by_number(); }

  /// Puts the lowest variable first.
  void sort_by_number() {
    first_ = 0;
    for (auto variable = static_cast<Variable>(links_.size() - 1); variable > 0; --variable)
      put_first(variable);
    cursor_ = first_;
  }

  std::uint64_t rank(Variable variable) const { return links_[variable].rank; }

  /// Moves a variable that has a value to the front.
  void promote(Variable variable) {
    if (variable == first_) return;
    const Link link = links_[variable];
    if (cursor_ == variable) cursor_ = link.ahead;
    links_[link.ahead].behind = link.behind;
    links_[link.behind].ahead = link.ahead;
    put_first(variable);
  }

  /// For each variable that loses its value.
  void release(Variable variable) {
    if (rank(variable) > rank(cursor_)) cursor_ = variable;
  }

  /// 0 if none is free.
  template <class IsFree>
  Variable first_free(const IsFree& is_free) {
    while (cursor_ != 0 && !is_free(cursor_)) cursor_ = links_[cursor_].behind;
    return cursor_;
  }

 private:
  struct Link {
    Variable ahead = 0;
    Variable behind = 0;
    std::uint64_t rank = 0;
  };

  void put_first(Variable variable) {
    links_[variable] = {0, first_, ++ranks_given_};
    links_[first_].ahead = variable;
    first_ = variable;
  }

  std::vector<Link> links_;  // variable 0 ends the list
  Variable first_ = 0;
  Variable cursor_ = 0;  // none ahead of it is free
  std::uint64_t ranks_given_ = 0;
};

}  // namespace locis::detail
