// A priority queue for keys that never fall below the last one taken (Ahuja, Mehlhorn, Orlin and
// Tarjan, "Faster algorithms for the shortest path problem", 1990). Equal keys leave in the order
// they came.
#pragma once

#include <algorithm>
#include <array>
#include <bit>
#include <cassert>
#include <cstdint>
#include <optional>
#include <vector>

namespace locis::detail {

template <class T>
class RadixHeap {
 public:
  /// The key of the last value taken.
  std::uint64_t key() const { return last_; }

  void push(std::uint64_t key, const T& value) {
    assert(key >= last_);
    buckets_[std::bit_width(key ^ last_)].push_back({key, value});
  }

  std::optional<T> pop() {
    if (taken_ == buckets_[0].size() && !refill()) return std::nullopt;
    return buckets_[0][taken_++].value;
  }

 private:
  struct Entry {
    std::uint64_t key;
    T value;
  };

  bool refill() {
    buckets_[0].clear();
    taken_ = 0;
    for (std::vector<Entry>& bucket : buckets_) {
      if (bucket.empty()) continue;
      last_ = std::ranges::min(bucket, {}, &Entry::key).key;
      for (const Entry& entry : bucket) push(entry.key, entry.value);  // into earlier buckets
      bucket.clear();
      return true;
    }
    return false;
  }

  /// By the highest bit in which a key differs from the last one.
  std::array<std::vector<Entry>, 65> buckets_;
  std::size_t taken_ = 0;
  std::uint64_t last_ = 0;
};

}  // namespace locis::detail
