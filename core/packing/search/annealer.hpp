// Simulated annealing on the rows themselves.
//
// A move offers one item a place, and evicts one holder from each of its full rows. It costs the
// item's rows and never their lengths, so a hub of any size is as cheap as a pair. Most offers
// fail at the second holder that they meet, and the next one at once if those two are still there.
#pragma once

#include <span>
#include <vector>

#include "core/packing/model/model.hpp"
#include "core/support/random.hpp"

namespace locis::detail {

class Annealer {
 public:
  Annealer(const Model& model, std::uint64_t seed);

  /// From a set of items that fit together.
  void reset(ItemSpan chosen);

  /// Offers each of the items once, and accepts a loss d with probability exp(-d / temperature).
  /// Throws Stopped.
  void sweep(ItemSpan offered, double temperature, Stop& stop);

  Weight value() const { return value_; }
  std::vector<Item> chosen() const;

 private:
  /// Two rivals that cost an item `loss` for as long as both are chosen.
  struct Rejection {
    Item first = 0;
    Item second = 0;
    float loss = 0;
  };

  bool offer(Item item, Weight allowed_loss);
  Item victim_in(Row row);
  void insert(Item item);
  void evict(Item item);
  bool agrees_with_recount() const;

  const Model& model_;
  Random random_;
  std::vector<char> is_chosen_;
  std::vector<Rejection> rejections_;
  std::vector<Item> blocker_;  // the holder of a full row of capacity 1, else kNone or kSeveral
  std::vector<std::uint32_t> load_;
  std::vector<Item> holders_;  // parallel to the rows' entries, for capacities above 1
  std::vector<Item> victims_;
  Weight value_ = 0;
  std::uint64_t work_ = 0;
};

}  // namespace locis::detail
