#pragma once

#include <vector>

#include "core/proof/derivation.hpp"
#include "locis/certificate.hpp"

namespace locis {

struct Proof {
  /// It rests on no assumption. Its terms are the weights of all edges, in their order.
  detail::Derived conclusion;
  std::vector<EdgeId> solution;
  /// The search knew of a better bound, whose proof was too large or not finished.
  bool falls_short = false;

  // A front end adds these.

  /// The input's weights are those of the conclusion over 10^weight_places.
  int weight_places = 0;
  /// Of the edges; none for x0, x1 and so on.
  Lists<char> names = {};
};

}  // namespace locis
