// Sets of small integers with constant-time operations.
#pragma once

#include <algorithm>
#include <cstdint>
#include <limits>
#include <vector>

namespace locis::detail {

inline constexpr std::uint32_t kNone = std::numeric_limits<std::uint32_t>::max();

/// A set that empties in constant time.
class Marks {
 public:
  explicit Marks(std::size_t size = 0) : stamps_(size, 0) {}

  std::size_t size() const { return stamps_.size(); }
  void clear() {
    if (++now_ != 0) return;
    std::fill(stamps_.begin(), stamps_.end(), 0);
    now_ = 1;
  }
  bool contains(std::uint32_t index) const { return stamps_[index] == now_; }
  /// True if it was not there before.
  bool insert(std::uint32_t index) {
    const bool fresh = !contains(index);
    stamps_[index] = now_;
    return fresh;
  }
  void erase(std::uint32_t index) { stamps_[index] = 0; }

 private:
  std::vector<std::uint32_t> stamps_;
  std::uint32_t now_ = 1;
};

/// A set whose members can be listed and sampled.
class IndexSet {
 public:
  explicit IndexSet(std::size_t size = 0) : position_(size, kNone) {}

  bool contains(std::uint32_t index) const { return position_[index] != kNone; }
  void insert(std::uint32_t index) {
    if (contains(index)) return;
    position_[index] = static_cast<std::uint32_t>(members_.size());
    members_.push_back(index);
  }
  void erase(std::uint32_t index) {
    if (!contains(index)) return;
    const std::uint32_t moved = members_.back();
    members_[position_[index]] = moved;
    position_[moved] = position_[index];
    members_.pop_back();
    position_[index] = kNone;
  }
  void clear() {
    for (const std::uint32_t member : members_) position_[member] = kNone;
    members_.clear();
  }

  std::size_t size() const { return members_.size(); }
  bool empty() const { return members_.empty(); }
  std::uint32_t operator[](std::size_t position) const { return members_[position]; }
  const std::vector<std::uint32_t>& members() const { return members_; }

 private:
  std::vector<std::uint32_t> members_;
  std::vector<std::uint32_t> position_;
};

}  // namespace locis::detail
