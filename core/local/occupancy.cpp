#include "core/local/occupancy.hpp"

#include <algorithm>
#include <bit>

namespace locis::detail {

Occupancy::Occupancy(Point points) : held_(points) {
  std::size_t bits = points;
  do {
    bits = bits / 64 + 1;
    begins_.emplace_back(bits, 0);
  } while (bits > 1);
}

EdgeId Occupancy::holder(PointRange range) const {
  const Point begin = last_begin_up_to(range.end - 1);
  return begin != kNone && held_[begin].end > range.begin ? held_[begin].edge : kNone;
}

void Occupancy::hold(PointRange range, EdgeId edge) {
  held_[range.begin] = {range.end, edge};
  Point bit = range.begin;
  for (auto& level : begins_) {
    level[bit / 64] |= std::uint64_t{1} << (bit % 64);
    bit /= 64;
  }
}

void Occupancy::release(PointRange range) {
  Point bit = range.begin;
  for (auto& level : begins_) {
    level[bit / 64] &= ~(std::uint64_t{1} << (bit % 64));
    bit /= 64;
    if (level[bit] != 0) break;
  }
}

Point Occupancy::last_begin_up_to(Point point) const {
  const auto highest = [](std::uint64_t word) { return 63U - std::countl_zero(word); };
  for (std::size_t level = 0; level < begins_.size(); ++level) {
    const std::uint64_t word =
        begins_[level][point / 64] & (~std::uint64_t{0} >> (63 - point % 64));
    if (word != 0) {
      point = point / 64 * 64 + highest(word);
      while (level-- > 0) point = point * 64 + highest(begins_[level][point]);
      return point;
    }
    if (point < 64) break;
    point = point / 64 - 1;
  }
  return kNone;
}

PointLoads::PointLoads(Point points)
    : leaves_(std::bit_ceil(std::size_t{points} + 1)),
      added_(2 * leaves_, 0),
      most_(2 * leaves_, 0) {}

void PointLoads::add(PointRange range, int change) {
  const std::size_t first = leaves_ + range.begin;
  const std::size_t last = leaves_ + range.end - 1;
  const auto add_at = [&](std::size_t node) {
    added_[node] += change;
    most_[node] += change;
  };
  for (std::size_t low = first, high = last + 1; low < high; low /= 2, high /= 2) {
    if (low % 2 == 1) add_at(low++);
    if (high % 2 == 1) add_at(--high);
  }
  for (const std::size_t leaf : {first, last}) {
    for (std::size_t node = leaf / 2; node > 0; node /= 2) {
      most_[node] = added_[node] + std::max(most_[2 * node], most_[2 * node + 1]);
    }
  }
}

Point PointLoads::first_with(std::int64_t load, PointRange range, std::size_t node,
                             std::size_t width) const {
  const std::size_t begin = node * width - leaves_;
  if (most_[node] < load || begin >= range.end || begin + width <= range.begin) return kNone;
  if (width == 1) return static_cast<Point>(begin);
  const Point left = first_with(load - added_[node], range, 2 * node, width / 2);
  return left != kNone ? left : first_with(load - added_[node], range, 2 * node + 1, width / 2);
}

}  // namespace locis::detail
