#pragma once

#include <array>

#include "locis/local_system.hpp"

namespace locis::detail {

/// A growing group of variables of which at most one is true, in the sequential encoding (Sinz
/// 2005).
class AtMostOne {
 public:
  int new_member(ClauseSink& sink) {
    const int member = sink.new_variable();
    if (any_so_far_ == 0) return any_so_far_ = member;
    const int any = sink.new_variable();
    sink.add_clause(std::array{-any_so_far_, -member});
    sink.add_clause(std::array{-any_so_far_, any});
    sink.add_clause(std::array{-member, any});
    any_so_far_ = any;
    return member;
  }

 private:
  int any_so_far_ = 0;
};

}  // namespace locis::detail
