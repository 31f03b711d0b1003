#include "core/local/linear.hpp"

#include <algorithm>

#include "core/run/turn.hpp"

namespace locis::detail {

/// The span of the chosen vectors in reduced echelon form. Each row goes on with the combination
/// of chosen vectors that gives it, so that circuits can be read off and a vector can be removed.
class LinearMatroids::Basis {
 public:
  static std::size_t size_for(const Space& space) {
    return 1 + std::size_t{space.most_rows} * (2 + std::size_t{space.dimension} + space.most_rows);
  }

  Basis(const LinearMatroids& matroids, const State& state)
      : space_(matroids.spaces_[state.block]),
        entries_(matroids.entries_[state.block]),
        width_(std::size_t{space_.dimension} + space_.most_rows),
        rank_(state.words[0]),
        pivots_(state.words.subspan(1, space_.most_rows)),
        members_(state.words.subspan(1 + space_.most_rows, space_.most_rows)),
        rows_(state.words.subspan(1 + 2 * std::size_t{space_.most_rows})),
        rest_(state.scratch) {}

  bool is_outside_span(Position edge) {
    if (rank_ == space_.dimension) return false;
    count_step(space_.dimension);
    reduce(edge, space_.dimension);
    return std::ranges::any_of(rest_, [](std::uint32_t entry) { return entry != 0; });
  }

  void insert(Position edge) {
    count_step(2 * width_);
    reduce(edge, width_);
    rest_[space_.dimension + rank_] = 1;
    std::uint32_t pivot = 0;
    while (rest_[pivot] == 0) ++pivot;
    std::ranges::copy(rest_, row(rank_).begin());
    pivots_[rank_] = pivot;
    members_[rank_] = edge;
    eliminate(rank_++, pivot);
  }

  void erase(Position edge) {
    count_step(width_);
    const std::size_t member = std::ranges::find(members_, edge) - members_.begin();
    const std::size_t column = space_.dimension + member;
    std::uint32_t dropped = 0;
    while (row(dropped)[column] == 0) ++dropped;
    eliminate(dropped, column);
    const std::uint32_t last = --rank_;
    if (dropped != last) std::ranges::copy(row(last), row(dropped).begin());
    pivots_[dropped] = pivots_[last];
    members_[member] = members_[last];
    for (std::uint32_t i = 0; i < rank_; ++i) {
      std::swap(row(i)[column], row(i)[space_.dimension + last]);
    }
  }

  void members_needed_for(Position edge, std::vector<Position>& out) {
    count_step(width_);
    reduce(edge, width_);
    for (std::uint32_t member = 0; member < rank_; ++member) {
      if (rest_[space_.dimension + member] != 0) out.push_back(members_[member]);
    }
  }

 private:
  /// One step on a large basis takes milliseconds, and an oracle call makes thousands. It may throw
  /// Stopped, so it comes before any change.
  void count_step(std::size_t columns) const { Turn::check(rank_ * columns / 4); }

  Words row(std::size_t index) const { return rows_.subspan(index * width_, width_); }

  std::uint32_t times(std::uint64_t a, std::uint64_t b) const {
    return static_cast<std::uint32_t>(a * b % space_.prime);
  }

  /// By Fermat's little theorem.
  std::uint32_t inverse(std::uint32_t of) const {
    std::uint32_t power = 1;
    for (std::uint32_t exponent = space_.prime - 2; exponent > 0; exponent /= 2) {
      if (exponent % 2 == 1) power = times(power, of);
      of = times(of, of);
    }
    return power;
  }

  void subtract(Words from, std::uint32_t factor, Words other) const {
    if (factor == 0) return;
    // Shoup's multiplication: one division serves the whole row, and its quotients are at most 1
    // short.
    const std::uint64_t prime = space_.prime;
    const auto minus = static_cast<std::uint32_t>(prime - factor);
    const auto scaled = static_cast<std::uint32_t>((std::uint64_t{minus} << 32U) / prime);
    for (std::size_t i = 0; i < from.size(); ++i) {
      const std::uint64_t entry = other[i];
      std::uint64_t sum = from[i] + minus * entry - (scaled * entry >> 32U) * prime;
      sum = std::min(sum, sum - prime);
      from[i] = static_cast<std::uint32_t>(std::min(sum, sum - prime));
    }
  }

  /// Leaves in `rest_` the first `length` entries of the edge's vector less its part in the span.
  void reduce(Position edge, std::size_t length) {
    const auto vector = entries_.subspan(std::size_t{edge} * space_.dimension, space_.dimension);
    rest_.assign(vector.begin(), vector.end());
    rest_.resize(length, 0);
    // With a small prime the sums cannot overflow, and need only one division each.
    const bool sums_fit = std::uint64_t{space_.prime} * space_.prime < kNone / (rank_ + 1);
    for (std::uint32_t i = 0; i < rank_; ++i) {
      const std::uint32_t factor = vector[pivots_[i]];
      if (!sums_fit || factor == 0) {
        subtract(rest_, factor, row(i));
        continue;
      }
      const std::uint32_t minus = space_.prime - factor;
      std::ranges::transform(
          rest_, row(i), rest_.begin(),
          [minus](std::uint32_t sum, std::uint32_t entry) { return sum + minus * entry; });
    }
    const std::uint32_t prime = space_.prime;
    for (std::uint32_t& entry : rest_) entry %= prime;
  }

  /// Scales a row to 1 in the column, and clears that column in all other rows.
  void eliminate(std::uint32_t source, std::size_t column) {
    if (const std::uint32_t lead = row(source)[column]; lead != 1) {
      const std::uint32_t factor = inverse(lead);
      for (std::uint32_t& entry : row(source)) entry = times(entry, factor);
    }
    for (std::uint32_t i = 0; i < rank_; ++i) {
      if (i != source) subtract(row(i), row(i)[column], row(source));
    }
  }

  const Space& space_;
  std::span<const std::uint32_t> entries_;
  std::size_t width_;
  std::uint32_t& rank_;
  Words pivots_;
  Words members_;
  Words rows_;
  std::vector<std::uint32_t>& rest_;
};

bool LinearMatroids::is_prime(std::uint32_t number) {
  for (std::uint64_t divisor = 2; divisor * divisor <= number; ++divisor) {
    if (number % divisor == 0) return false;
  }
  return number >= 2;
}

void LinearMatroids::add_vertex(VertexId vertex, std::uint32_t prime, std::uint32_t dimension,
                                std::span<const std::uint32_t> entries) {
  const auto degree = static_cast<std::uint32_t>(entries.size() / std::max(dimension, 1U));
  add_block(vertex);
  spaces_.push_back({prime, dimension, std::min(dimension, degree)});
  entries_.add(entries);
}

std::size_t LinearMatroids::state_size(std::uint32_t block) const {
  return Basis::size_for(spaces_[block]);
}

bool LinearMatroids::fits(const State& state, Position edge) const {
  return Basis(*this, state).is_outside_span(edge);
}

void LinearMatroids::insert(const State& state, Position edge) const {
  Basis(*this, state).insert(edge);
}

void LinearMatroids::erase(const State& state, Position edge) const {
  Basis(*this, state).erase(edge);
}

void LinearMatroids::circuit(const State& state, Position edge, std::vector<Position>& out) const {
  Basis(*this, state).members_needed_for(edge, out);
}

}  // namespace locis::detail
