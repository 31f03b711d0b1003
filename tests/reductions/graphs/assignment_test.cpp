// Minimums, required and forbidden pairs and the other objectives, against brute force.
#include <algorithm>
#include <bit>
#include <map>

#include <gmock/gmock.h>

#include "apps/benchmarks/lemon/peer.hpp"
#include "reductions/check/verdict.hpp"
#include "reductions/loaded_input.hpp"
#include "reductions/model/values/amounts.hpp"
#include "reductions/model/values/text.hpp"
#include "reductions/readers.hpp"
#include "tests/support/errors.hpp"
#include "tests/support/random_matchoids.hpp"

namespace locis::test {
namespace {

using testing::HasSubstr;

/// An assignment, and its rules stated once more.
class RandomAssignment {
 public:
  explicit RandomAssignment(unsigned seed) : random_(seed), flags_(seed) {
    const std::uint32_t count = 2 + random_.below(6);
    const Weight scale = random_.chance(0.1) ? 1'000'000'000'000 : 1;
    const Weight spread = random_.chance(0.5) ? 3 : 40;
    for (VertexId one = 0; one < count; ++one) {
      for (VertexId other = one + 1; other < count && rows_.size() < 11; ++other) {
        if ((has(kTwoSides) && (one % 2 == other % 2)) || random_.chance(0.25)) continue;
        const bool turns = has(kTwoSides) ? one % 2 == 1 : random_.chance(0.5);
        const Weight weight = has(kWeights) ? scale * (random_.below(spread) - spread / 3) : 1;
        rows_.push_back({turns ? other : one, turns ? one : other, weight, random_.below(2),
                         has(kRequire) && random_.chance(0.2), false});
        rows_.back().is_forbidden =
            has(kForbid) && !rows_.back().is_required && random_.chance(0.2);
      }
    }
    for (const Row& row : rows_) {
      for (const VertexId end : {row.first, row.second}) {
        const std::uint32_t capacity = random_.chance(0.05) ? 0 : 1 + random_.below(3);
        const std::uint32_t minimum = has(kMinimums) ? random_.below(capacity + 1) : 0;
        ranges_[end] = {has(kPerfect) ? capacity : minimum, capacity};
      }
    }
  }

  static constexpr unsigned kCombinations = 1U << 9;
  bool is_empty() const { return rows_.empty(); }
  bool minimizes() const { return has(kMinimize); }
  bool wants_most_edges() const { return has(kMostEdges); }
  bool has_classes() const { return has(kClasses); }

  detail::Reader reader() const {
    GraphSettings settings;
    std::string loads = has(kPerfect) ? "name,max\n" : "name,max,min\n";
    for (const auto& [vertex, range] : ranges_) {
      loads += name(vertex) + "," + std::to_string(range.second) +
               (has(kPerfect) ? "" : "," + std::to_string(range.first)) + "\n";
    }
    settings.capacities = Input::text(loads);
    settings.bipartite = has(kTwoSides);
    settings.weighted = has(kWeights);
    settings.assignment.perfect = has(kPerfect);
    settings.assignment.minimize = has(kMinimize);
    settings.assignment.most_edges = has(kMostEdges);
    if (has(kRequire)) settings.assignment.require = pairs_where(&Row::is_required);
    if (has(kForbid)) settings.assignment.forbid = pairs_where(&Row::is_forbidden);
    return [settings, with_classes = has(kClasses)](
               const Input& input, detail::Reading& reading) -> std::unique_ptr<detail::Instance> {
      if (with_classes) return read_matchoid(input, {settings, 1}, reading);
      return read_bmatch(input, settings, reading);
    };
  }

  /// Some pairs have a second row, which is worse.
  Input input() const {
    std::string text = "u,v,weight,class\n";
    for (const Row& row : rows_) {
      const auto add = [&](Weight weight) {
        text += name(row.first) + "," + name(row.second) + "," + std::to_string(weight) + ",c" +
                std::to_string(row.its_class) + "\n";
      };
      if (row.weight % 5 == 0) add(row.weight + (minimizes() ? 7 : -7));
      add(row.weight);
    }
    return Input::text(text);
  }

  struct Outcome {
    std::size_t edges = 0;
    Weight value = 0;
  };

  /// Nothing if there is no solution.
  std::optional<Outcome> optimum() const {
    std::optional<Outcome> best;
    const auto rank = [&](const Outcome& outcome) {
      return std::pair(wants_most_edges() ? outcome.edges : 0,
                       minimizes() ? -outcome.value : outcome.value);
    };
    for (unsigned set = 0; set < 1U << rows_.size(); ++set) {
      if (!is_allowed(set)) continue;
      const auto is_met = [&](const auto& entry) {
        return load(set, entry.first) >= entry.second.first;
      };
      if (!std::ranges::all_of(ranges_, is_met)) continue;
      Outcome outcome{static_cast<std::size_t>(std::popcount(set)), 0};
      for (unsigned row = 0; row < rows_.size(); ++row)
        outcome.value += (set >> row & 1U) * rows_[row].weight;
      if (!best || rank(*best) < rank(outcome)) best = outcome;
    }
    return best;
  }

  /// The named vertices need that much, and no set of edges gives them more than is said.
  void expect_true(const Shortfall& shortfall) const {
    std::uint64_t needed = 0;
    std::optional<std::uint64_t> available;
    for (const auto& named : shortfall.vertices) needed += ranges_.at(number(named.name)).first;
    for (unsigned set = 0; set < 1U << rows_.size(); ++set) {
      if (!is_allowed(set)) continue;
      std::uint64_t met = 0;
      for (const auto& named : shortfall.vertices) {
        met += std::min(load(set, number(named.name)), ranges_.at(number(named.name)).first);
      }
      available = std::max(available.value_or(0), met);
    }
    EXPECT_LT(shortfall.available, shortfall.needed);
    if (!available) {
      EXPECT_THAT(shortfall.reason, HasSubstr("required"));
      return;
    }
    EXPECT_EQ(shortfall.needed, needed);
    EXPECT_EQ(shortfall.available, available);
  }

 private:
  enum Flag : std::uint8_t {
    kWeights,
    kMinimums,
    kPerfect,
    kMinimize,
    kMostEdges,
    kRequire,
    kForbid,
    kTwoSides,
    kClasses
  };
  struct Row {
    VertexId first;
    VertexId second;
    Weight weight;
    std::uint32_t its_class;
    bool is_required;
    bool is_forbidden;
  };

  bool has(Flag flag) const { return (flags_ >> flag & 1U) != 0; }
  static std::string name(VertexId vertex) { return detail::numbered("n", vertex); }
  static VertexId number(const std::string& name) { return std::stoul(name.substr(1)); }

  Input pairs_where(bool Row::*is_listed) const {
    std::string text = "u,v\n";
    for (const Row& row : rows_) {
      if (row.*is_listed) text += name(row.first) + "," + name(row.second) + "\n";
    }
    return Input::text(text);
  }

  std::uint32_t load(unsigned set, VertexId vertex) const {
    std::uint32_t count = 0;
    for (unsigned row = 0; row < rows_.size(); ++row) {
      if (rows_[row].first == vertex || rows_[row].second == vertex) count += set >> row & 1U;
    }
    return count;
  }

  /// By all rules but the minimums.
  bool is_allowed(unsigned set) const {
    unsigned classes_taken = 0;
    for (unsigned place = 0; place < rows_.size(); ++place) {
      const Row& row = rows_[place];
      const bool is_chosen = (set >> place & 1U) != 0;
      if (is_chosen ? row.is_forbidden : row.is_required) return false;
      const unsigned taken = is_chosen && has(kClasses) ? 1U << (2 * row.first + row.its_class) : 0;
      if ((classes_taken & taken) != 0) return false;
      classes_taken |= taken;
    }
    return std::ranges::all_of(
        ranges_, [&](const auto& entry) { return load(set, entry.first) <= entry.second.second; });
  }

  Random random_;
  unsigned flags_;
  std::vector<Row> rows_;
  std::map<VertexId, std::pair<std::uint32_t, std::uint32_t>> ranges_;
};

detail::Verdict verdict_on(const detail::Instance& instance, const std::string& json) {
  detail::Stop never;
  detail::Reading reading(never);
  return judge(instance, read_claim(Input::text(json), instance, reading));
}

Weight units_of(const Amount& amount) {
  return static_cast<Weight>(*detail::exactly(amount).at_places(0));
}

TEST(Assignment, EveryCombinationOfFlagsEqualsBruteForce) {
  std::map<Status, unsigned> counts;
  for (unsigned seed = 0; seed < 12 * RandomAssignment::kCombinations && !HasFailure(); ++seed) {
    SCOPED_TRACE(seed);
    const RandomAssignment made(seed);
    if (made.is_empty()) continue;
    Options options;
    options.certificate = true;
    if (seed / RandomAssignment::kCombinations == 0) options.algorithm = Algorithm::exact;
    const detail::LoadedInput loaded(made.reader(), made.input(), options);
    const Answer answer = loaded.solve(options);
    const auto optimum = made.optimum();
    ++counts[answer.status];
    ASSERT_EQ(answer.status, optimum ? Status::optimal : Status::unsatisfiable);
    if (optimum) {
      EXPECT_EQ(units_of(answer.value), optimum->value);
      EXPECT_EQ(answer.lower_bound.has_value(), made.minimizes());
      EXPECT_EQ(answer.lower_bound.value_or(answer.upper_bound), answer.value);
      EXPECT_TRUE(!made.wants_most_edges() || answer.solution.size() == optimum->edges);
    } else {
      made.expect_true(answer.shortfall.value());
    }
    const bool is_certified = options.algorithm == Algorithm::automatic && !made.has_classes() &&
                              (optimum || !made.wants_most_edges());
    EXPECT_GE(verdict_on(loaded.instance(), answer.to_json()).confirms_everything(), is_certified);
  }
  EXPECT_GT(counts[Status::optimal], 2000);
  EXPECT_GT(counts[Status::unsatisfiable], 1000);
}

TEST(Assignment, AStoppedRunClaimsNothingFalse) {
  std::map<Status, unsigned> counts;
  for (unsigned seed = 0; seed < 8 * RandomAssignment::kCombinations && !HasFailure(); ++seed) {
    SCOPED_TRACE(seed);
    const RandomAssignment made(seed);
    if (made.is_empty()) continue;
    Options options;
    options.certificate = seed % 3 == 0;
    const detail::LoadedInput loaded(made.reader(), made.input(), options);
    detail::Stop stop = detail::Stop::at_poll(1 + Random(seed).below(100));
    const Answer answer = loaded.instance().solve(options, {}, stop);
    const auto optimum = made.optimum();
    ++counts[answer.status];
    if (!optimum) {
      EXPECT_FALSE(answer.has_solution());
      continue;
    }
    ASSERT_NE(answer.status, Status::unsatisfiable);
    const auto expect_bound = [&](const Amount& bound) {
      EXPECT_GE((made.minimizes() ? -1 : 1) * (units_of(bound) - optimum->value), 0);
    };
    expect_bound(answer.lower_bound.value_or(answer.upper_bound));
    if (!answer.has_solution()) continue;
    const detail::Verdict verdict = verdict_on(loaded.instance(), answer.to_json());
    expect_bound(verdict.confirmed_bound.value());
    if (answer.status != Status::optimal && !verdict.is_optimal()) continue;
    EXPECT_EQ(units_of(answer.value), optimum->value);
    EXPECT_TRUE(!made.wants_most_edges() || answer.solution.size() == optimum->edges);
  }
  EXPECT_GT(counts[Status::feasible], 100);
  EXPECT_GT(counts[Status::unknown], 100);
}

// For LEMON, a weight of kHigh less the cost makes the cheapest of the largest matchings the
// heaviest.
TEST(Assignment, TheCheapestOfTheLargestEqualsLemon) {
  constexpr Weight kHigh = 1'000'000;
  unsigned perfect = 0;
  for (unsigned seed = 0; seed < 300 && !HasFailure(); ++seed) {
    SCOPED_TRACE(seed);
    Random random(seed);
    const VertexId count = 20 + random.below(60);
    std::string text = "u,v,weight\n";
    std::vector<std::uint32_t> ends;
    std::vector<Weight> weights;
    for (VertexId one = 0; one < count; ++one) {
      for (VertexId other = one + 1; other < std::min(count, one + 7); ++other) {
        if (other > one + 1 && random.chance(0.4)) continue;
        const Weight cost = Weight{random.below(4 + seed)} - 2;
        text +=
            std::to_string(one) + "," + std::to_string(other) + "," + std::to_string(cost) + "\n";
        ends.insert(ends.end(), {one, other});
        weights.push_back(kHigh - cost);
      }
    }
    GraphSettings settings;
    settings.capacity = 1 + seed % 3;
    settings.weighted = settings.assignment.minimize = settings.assignment.most_edges = true;
    const Answer largest = solve_bmatch(Input::text(text), settings);
    const Weight edges = std::ssize(largest.solution);
    const std::vector<std::uint32_t> capacities(count, *settings.capacity);
    EXPECT_EQ(largest.status, Status::optimal);
    EXPECT_EQ(kHigh * edges - units_of(largest.value),
              benchmark::prepare_lemon(capacities, ends, weights)());
    settings.assignment.most_edges = false;
    settings.assignment.perfect = true;
    const Answer cheapest = solve_bmatch(Input::text(text), settings);
    ASSERT_EQ(cheapest.has_solution(), 2 * edges == Weight{count} * *settings.capacity);
    if (!cheapest.has_solution()) continue;
    ++perfect;
    EXPECT_EQ(cheapest.value, largest.value);
  }
  EXPECT_GT(perfect, 80);
}

TEST(Assignment, WeightsAreRoundedToLeaveRoomForTheRewards) {
  GraphSettings settings;
  settings.weighted = settings.assignment.perfect = true;
  const Answer answer = solve_bmatch(
      Input::text(
          "u,v,weight\na,b,300000000000000049\nb,c,900000000000000000\nc,d,-200000000000000016\n"),
      settings);
  EXPECT_EQ(answer.status, Status::optimal);
  EXPECT_EQ(answer.weight_unit.value().to_string(), "10");
  EXPECT_EQ(answer.value.to_string(), "100000000000000030");
}

TEST(OddSets, NoChangeToACertificateConfirmsAFalseBound) {
  unsigned tried = 0;
  for (unsigned seed = 0; seed < 2000 && !HasFailure(); ++seed) {
    SCOPED_TRACE(seed);
    Random random(seed);
    const Hypergraph graph = sparse_graph(random, 12, false, 30);
    std::string text = "u,v,weight\n";
    for (EdgeId edge = 0; edge < graph.edge_count(); ++edge) {
      for (const VertexId end : graph.ends(edge)) text += std::to_string(end) + ",";
      text += std::to_string(100 + graph.weight(edge)) + "\n";
    }
    GraphSettings settings;
    settings.weighted = true;
    settings.capacity = 1 + seed % 2;
    Options options;
    options.certificate = true;
    const Answer answer = solve_bmatch(Input::text(text), settings, options);
    if (!answer.certificate.value().odd_sets) continue;
    ++tried;
    detail::Stop never;
    detail::Reading reading(never);
    const auto instance = read_bmatch(Input::text(text), settings, reading);
    ASSERT_EQ(confirm(*instance, *answer.certificate), units_of(answer.value));
    for (unsigned round = 0; round < 40; ++round) {
      NamedCertificate changed = *answer.certificate;
      OddSetCover& cover = changed.odd_sets->content;
      OddSetCover::Set& set = cover.sets[random.below(cover.sets.size())];
      OddSetCover::Vertex& vertex = cover.vertices[random.below(cover.vertices.size())];
      const std::uint32_t any_set = random.below(cover.sets.size() + 2) - 1;
      if (random.chance(0.3)) set.dual += Weight{random.below(400)} - 200;
      if (random.chance(0.3)) vertex.dual += Weight{random.below(400)} - 300;
      if (random.chance(0.2)) set.parent = any_set;
      if (random.chance(0.2)) vertex.set = any_set;
      if (random.chance(0.2)) set.base = random.below(changed.odd_sets->edges.size() + 1);
      if (random.chance(0.2)) cover.matching.pop_back();
      Weight bound = kMaxTotalWeight;
      error_of([&] { bound = confirm(*instance, changed); });
      EXPECT_GE(bound, units_of(answer.value));
    }
  }
  EXPECT_GT(tried, 200);
}

}  // namespace
}  // namespace locis::test
