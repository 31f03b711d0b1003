#include "core/polynomial/weighted/dense_assignment.hpp"

#include <algorithm>

#include "core/run/tuning/matching.hpp"
#include "core/support/index_sets.hpp"
#include "core/support/lists.hpp"

namespace locis::detail {
namespace {

/// Each row that has a column has one of least cost plus price.
class DenseSearch {
 public:
  DenseSearch(const DenseCosts& costs, Stop& stop)
      : costs_(costs),
        stop_(stop),
        column_of_(costs.height, kNone),
        row_of_(costs.width, kNone),
        prices_(costs.width, 0),
        distances_(costs.width),
        reached_from_(costs.width) {}

  DenseAssignment run() {
    if (costs_.height == costs_.width) reduce_columns();
    bid();
    for (std::uint32_t row = 0; row < costs_.height; ++row) {
      if (column_of_[row] == kNone && !augment(row)) place_greedily(row);
    }
    return {std::move(column_of_), std::move(prices_)};
  }

 private:
  /// Above every distance, and below every sum that holds a barred cost.
  static constexpr Weight kFar = DenseCosts::kBarred / 2;

  struct Scanned {
    std::uint32_t column;
    Weight distance;
    Weight price;
  };

  void assign(std::uint32_t row, std::uint32_t column) {
    column_of_[row] = column;
    row_of_[column] = row;
  }

  /// Prices each column so that its cheapest cell costs nothing, and gives it to that row.
  void reduce_columns() {
    std::ranges::fill(distances_, kFar);
    for (std::uint32_t row = 0; row < costs_.height; ++row) {
      const std::span<const Weight> cells = costs_.row(row);
      for (std::uint32_t column = 0; column < cells.size(); ++column) {
        if (cells[column] >= distances_[column]) continue;
        distances_[column] = cells[column];
        reached_from_[column] = row;
      }
    }
    stop_.spend(costs_.cells.size());
    for (std::uint32_t column = 0; column < costs_.width; ++column) {
      prices_[column] = -distances_[column];
      if (column_of_[reached_from_[column]] == kNone) assign(reached_from_[column], column);
    }
  }

  /// A row takes its best column, and raises the price until its second best is as good. The row
  /// that it displaces bids later. Bids may go on in tiny steps, so their number is limited.
  void bid() {
    std::vector<std::uint32_t> queue;
    for (std::uint32_t row = 0; row < costs_.height; ++row) {
      if (column_of_[row] == kNone) queue.push_back(row);
    }
    const std::size_t most = tuning::kDenseBidsPerRow * costs_.height;
    for (std::size_t next = 0; next < std::min(queue.size(), most); ++next) {
      if (stop_.spend(costs_.width)) return;
      const std::span<const Weight> cells = costs_.row(queue[next]);
      std::uint32_t best = 0;
      Weight least = kFar;
      Weight second = kFar;
      for (std::uint32_t column = 0; column < cells.size(); ++column) {
        const Weight cost = cells[column] + prices_[column];
        if (cost > second) continue;
        const bool is_best = cost < least || (cost == least && row_of_[column] == kNone);
        second = is_best ? least : cost;
        least = is_best ? cost : least;
        best = is_best ? column : best;
      }
      const std::uint32_t displaced = row_of_[best];
      if (second == kFar || (second == least && displaced != kNone)) continue;
      prices_[best] += second - least;
      assign(queue[next], best);
      if (displaced == kNone) continue;
      column_of_[displaced] = kNone;
      queue.push_back(displaced);
    }
  }

  /// Lets paths go on through the row, and returns the nearest column that is not scanned yet. Of
  /// several, a free one ends the search soonest.
  std::uint32_t scan(std::uint32_t row, Weight offset) {
    const std::span<const Weight> cells = costs_.row(row);
    const Weight* const prices = prices_.data();
    Weight* const distances = distances_.data();
    std::uint32_t nearest = 0;
    Weight least = kFar - 1;
    for (std::uint32_t column = 0; column < cells.size(); ++column) {
      Weight distance = offset + cells[column] + prices[column];
      if (distance < distances[column]) {
        distances[column] = distance;
        reached_from_[column] = row;
      } else {
        distance = distances[column];
      }
      if (distance <= least && (distance < least || row_of_[column] == kNone)) {
        least = distance;
        nearest = column;
      }
    }
    return nearest;
  }

  /// Dijkstra's search from a row that has no column. False if it was stopped.
  bool augment(std::uint32_t start) {
    std::ranges::fill(distances_, kFar);
    scanned_.clear();
    std::uint32_t column = kNone;
    Weight offset = 0;
    for (std::uint32_t row = start; row != kNone; row = row_of_[column]) {
      if (stop_.spend(costs_.width)) {
        for (const Scanned& each : scanned_) prices_[each.column] = each.price;
        return false;
      }
      if (row != start)
        offset = scanned_.back().distance - costs_.row(row)[column] - scanned_.back().price;
      column = scan(row, offset);
      // A scanned column looks barred, which spares the inner loop a test.
      scanned_.push_back({column, std::exchange(distances_[column], kFar),
                          std::exchange(prices_[column], DenseCosts::kBarred)});
    }
    for (const Scanned& each : scanned_)
      prices_[each.column] = each.price + scanned_.back().distance - each.distance;
    while (column != kNone) {
      const std::uint32_t row = reached_from_[column];
      row_of_[column] = row;
      std::swap(column_of_[row], column);
    }
    return true;
  }

  /// Takes the cheapest free column. If all are barred, the grid is dense enough that some other
  /// row can move to a free column and leave its own.
  void place_greedily(std::uint32_t row) {
    const std::span<const Weight> cells = costs_.row(row);
    std::uint32_t best = kNone;
    for (std::uint32_t column = 0; column < cells.size(); ++column) {
      if (row_of_[column] == kNone && (best == kNone || cells[column] < cells[best])) best = column;
    }
    for (std::uint32_t column = 0; cells[best] == DenseCosts::kBarred; ++column) {
      if (cells[column] == DenseCosts::kBarred) continue;
      if (costs_.row(row_of_[column])[best] == DenseCosts::kBarred) continue;
      assign(row_of_[column], std::exchange(best, column));
    }
    assign(row, best);
  }

  const DenseCosts& costs_;
  Stop& stop_;
  std::vector<std::uint32_t> column_of_;
  std::vector<std::uint32_t> row_of_;
  std::vector<Weight> prices_;
  std::vector<Weight> distances_;
  std::vector<std::uint32_t> reached_from_;
  std::vector<Scanned> scanned_;
};

}  // namespace

DenseAssignment cheapest_assignment(const DenseCosts& costs, Stop& stop) {
  return DenseSearch(costs, stop).run();
}

}  // namespace locis::detail
