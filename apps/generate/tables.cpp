// The families that are written line by line.
#include <array>
#include <numeric>
#include <span>

#include "apps/generate/draws.hpp"
#include "core/support/wide.hpp"

namespace locis::detail {

void write_degenerate_graph(const FamilyShape& shape, TextWriter& out) {
  require_range("--degeneracy", shape.width, 1, Draws::kMostDistinct);
  Draws draws(shape, shape.width + 1);
  const bool weighted = shape.max_weight > 1;
  out << (weighted ? "u,v,weight\n" : "u,v\n");
  for (std::uint32_t vertex = 2; vertex <= shape.vertices; ++vertex) {
    for (const std::uint32_t other :
         draws.distinct(std::min(shape.width, vertex - 1), vertex - 1)) {
      out << other << ',' << vertex;
      if (weighted) out << ',' << draws.weight();
      out << '\n';
    }
  }
}

/// The width counts an edge at every end but its last in the order. So each round splits the
/// vertices into groups, and gives each group one earlier vertex, often a hub, as that last end.
void write_hypergraph(const FamilyShape& shape, TextWriter& out) {
  require_range("--width", shape.width, 1, Draws::kMostDistinct);
  require_range("--size", shape.size, 2, Draws::kMostDistinct);
  Draws draws(shape, shape.size);
  const bool weighted = shape.max_weight > 1;
  const std::uint32_t groups = (shape.vertices - 1) / (shape.size - 1);
  out << std::uint64_t{shape.width} * groups << ' ' << shape.vertices << (weighted ? " 1\n" : "\n");
  std::vector<std::uint32_t> members(shape.vertices - 1);
  std::iota(members.begin(), members.end(), 2U);
  for (std::uint32_t round = 0; round < shape.width; ++round) {
    draws.shuffle(members);
    for (std::size_t index = 0; index < groups; ++index) {
      const auto group = std::span(members).subspan(index * (shape.size - 1), shape.size - 1);
      if (weighted) out << draws.weight() << ' ';
      out << draws.distinct(1, std::ranges::min(group) - 1)[0];
      for (const std::uint32_t member : group) out << ' ' << member;
      out << '\n';
    }
  }
}

void write_random_formula(const FamilyShape& shape, TextWriter& out) {
  require_range("--size", shape.size, 1, Draws::kMostDistinct);
  require_range("--clauses", static_cast<double>(shape.rows), 0, 1'000'000'000);
  require_range("--hard", static_cast<double>(shape.hard), 0, shape.rows);
  FamilyShape uniform = shape;
  uniform.skew = 1;
  Draws draws(uniform, shape.size);
  const bool weighted = shape.max_weight > 1 || shape.hard > 0;
  const std::uint64_t top = shape.rows * shape.max_weight + 1;
  out << (weighted ? "p wcnf " : "p cnf ") << shape.vertices << ' ' << shape.rows;
  if (weighted) out << ' ' << top;
  out << '\n';
  for (std::uint64_t clause = 0; clause < shape.rows; ++clause) {
    if (weighted) out << (clause < shape.hard ? top : draws.weight()) << ' ';
    for (const std::uint32_t variable : draws.distinct(shape.size, shape.vertices)) {
      out << (draws.chance(0.5) ? "-" : "") << variable << ' ';
    }
    out << "0\n";
  }
}

void write_contacts(const FamilyShape& shape, TextWriter& out) {
  constexpr double kRepeatChance = 0.5;
  constexpr std::size_t kRecentPairs = 1000;
  require_range("--times", static_cast<double>(shape.times), 1, std::uint64_t{1} << 60);
  Draws draws(shape, 2);
  const bool intervals = shape.max_duration > 0;
  out << (intervals ? "u,v,start,end\n" : "u,v,t\n");
  // People who have met tend to meet again, which gives an edge several labels.
  std::vector<std::array<std::uint32_t, 2>> recent(kRecentPairs);
  std::size_t pairs = 0;
  for (std::uint64_t row = 0; row < shape.rows; ++row) {
    const bool repeats = row > 0 && draws.chance(kRepeatChance);
    const std::size_t place =
        repeats ? draws.below(std::min(pairs, recent.size())) : pairs++ % recent.size();
    if (!repeats) std::ranges::copy(draws.distinct(2, shape.vertices), recent[place].begin());
    const auto time = static_cast<std::uint64_t>(Wide{row} * shape.times / shape.rows);
    out << recent[place][0] << ',' << recent[place][1] << ',' << time;
    if (intervals) out << ',' << time + 1 + draws.below(shape.max_duration);
    out << '\n';
  }
}

}  // namespace locis::detail
