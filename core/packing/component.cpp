#include "core/packing/component.hpp"

#include <utility>

#include "core/packing/proof/cliques.hpp"
#include "core/packing/proof/quick_bound.hpp"
#include "core/packing/search/greedy.hpp"

namespace locis::detail {
namespace {

std::vector<Item> first_solution(const Model& model, ItemSpan start, Stop& stop) {
  std::vector<Item> order = least_crowded_first(model, stop);
  std::vector<Item> fresh = take_greedily(model, order, stop);
  order.insert(order.begin(), start.begin(), start.end());
  std::vector<Item> inherited = take_greedily(model, order, stop);
  return model.weight_of(fresh) > model.weight_of(inherited) ? fresh : inherited;
}

}  // namespace

Component::Component(Packing packing, ItemSpan start, Stop& stop)
    : model_(std::move(packing), stop),
      standing_(model_, first_solution(model_, start, stop), quick_bound(model_, stop)) {}

void Component::prepare(Stop& stop) {
  conflicts_.emplace(model_, stop);
  model_ = Model(cover_by_cliques(model_, *conflicts_, stop), stop);
}

}  // namespace locis::detail
