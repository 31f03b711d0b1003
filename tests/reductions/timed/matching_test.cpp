// The reduction and the verifier against the definition, with every label spelled out.
#include <map>
#include <set>

#include <gmock/gmock.h>

#include "core/support/random.hpp"
#include "reductions/model/values/text.hpp"
#include "reductions/readers.hpp"
#include "tests/support/errors.hpp"

namespace locis::test {
namespace {

using namespace detail;
using testing::HasSubstr;

struct PlainEdge {
  std::array<std::string, 2> ends;
  std::optional<std::int64_t> time;
  std::set<std::int64_t> labels;
  Weight weight = 1;
};

/// For each pair and label, the heaviest row.
using Presence = std::map<std::array<std::string, 2>, std::map<std::int64_t, Weight>>;

struct Case {
  explicit Case(Random& random) : weighted(random.below(3) == 0) {
    const int step = 1 + static_cast<int>(random.below(3));
    const bool intervals = random.below(2) == 0;
    settings.resolution = std::to_string(step);
    settings.columns =
        joined({"u=1,v=2,t=3", intervals ? ",end=4" : "", weighted ? ",weight=5" : ""}, "");
    settings.weigh_by_labels = !weighted && random.below(3) == 0;
    if (const auto variant = random.below(4); variant < 2) {
      (variant == 0 ? settings.delta : settings.gamma) = 1 + random.below(3);
    }
    settings.instants = random.chance(0.5) ? Instants::keep : Instants::drop;
    Presence presence;
    for (auto rows = 1 + random.below(8); rows > 0; --rows) {
      const std::string u = std::to_string(random.below(4));
      const std::string v = std::to_string(random.below(4));
      const int start = static_cast<int>(random.below(9)) - 4;
      const int end = start + (intervals ? static_cast<int>(random.below(5)) : 1);
      const Weight weight = weighted ? static_cast<Weight>(random.below(8)) - 2 : 1;
      text +=
          joined({u, v, std::to_string(start), std::to_string(end), std::to_string(weight)}) + "\n";
      const int after = end == start && settings.instants == Instants::keep ? end + 1 : end;
      for (int time = start; time < after && u != v; ++time) {
        auto& labels = presence[{std::min(u, v), std::max(u, v)}];
        Weight& heaviest = labels.emplace((time + 6) / step - 6 / step, weight).first->second;
        heaviest = std::max(heaviest, weight);
      }
    }
    for (const auto& [ends, labels] : presence) add_edges(ends, labels);
    for (PlainEdge& edge : edges) {
      if (settings.weigh_by_labels) edge.weight = std::ssize(edge.labels);
    }
  }

  void add_edges(const std::array<std::string, 2>& ends,
                 const std::map<std::int64_t, Weight>& labels) {
    const std::int64_t hold = settings.delta.value_or(settings.gamma.value_or(0));
    PlainEdge whole{ends, std::nullopt, {}, labels.begin()->second};
    for (const auto& [label, weight] : labels) {
      whole.labels.insert(label);
      whole.weight = std::max(whole.weight, weight);
      PlainEdge single{ends, label, {}, weight};
      bool present = hold > 0;
      for (std::int64_t held = label; held < label + hold; ++held) {
        single.labels.insert(held);
        present = present && (settings.delta || labels.contains(held));
      }
      if (present) edges.push_back(single);
    }
    if (hold == 0) edges.push_back(whole);
  }

  /// Nothing if the subset is no matching.
  std::optional<Weight> weight_of(unsigned subset) const {
    std::set<std::pair<std::string, std::int64_t>> busy;
    Weight total = 0;
    for (std::size_t index = 0; index < edges.size(); ++index) {
      if ((subset >> index & 1) == 0) continue;
      total += edges[index].weight;
      for (const std::string& end : edges[index].ends) {
        for (const std::int64_t label : edges[index].labels) {
          if (!busy.emplace(end, label).second) return std::nullopt;
        }
      }
    }
    return total;
  }

  Solution solution_of(unsigned subset) const {
    Solution solution;
    for (std::size_t index = 0; index < edges.size(); ++index) {
      if ((subset >> index & 1) == 0) continue;
      solution.add_end(edges[index].ends[index % 2]);
      solution.add_end(edges[index].ends[1 - index % 2]);
      solution.close_edge({}, edges[index].time);
    }
    return solution;
  }

  bool weighted;
  TimedSettings settings;
  std::string text;
  std::vector<PlainEdge> edges;
};

std::unique_ptr<SystemInstance> instance_of(const std::string& text,
                                            const TimedSettings& settings) {
  Stop never;
  Reading reading(never);
  return read_timed(Input::text(text), settings, reading);
}

TEST(TimedMatching, KeepsTheOptimumAndVerifiesExactlyTheMatchings) {
  Random random(1);
  for (int round = 0; round < 400; ++round) {
    const Case plain(random);
    if (plain.edges.size() > 9) continue;
    SCOPED_TRACE(plain.settings.columns + "\n" + plain.text);
    const auto instance = instance_of(plain.text, plain.settings);
    Weight optimum = 0;
    for (unsigned subset = 0; subset < 1U << plain.edges.size(); ++subset) {
      if (const auto weight = plain.weight_of(subset)) {
        ASSERT_EQ(instance->verify(plain.solution_of(subset)), *weight);
        optimum = std::max(optimum, *weight);
      } else {
        ASSERT_THROW(instance->verify(plain.solution_of(subset)), Violation);
      }
    }
    Options options;
    options.algorithm = Algorithm::exact;
    const Answer answer = solve_timed(Input::text(plain.text), plain.settings, options);
    ASSERT_EQ(answer.edges, plain.edges.size());
    ASSERT_EQ(answer.value.units, optimum);
    ASSERT_EQ(answer.status, Status::optimal);
  }
}

std::string violation(const std::vector<std::vector<std::string>>& edges,
                      std::optional<std::int64_t> time = {},
                      std::optional<std::int64_t> gamma = {}) {
  TimedSettings settings;
  settings.gamma = gamma;
  Solution solution;
  for (const auto& ends : edges) {
    for (const std::string& end : ends) solution.add_end(end);
    solution.close_edge({}, time);
  }
  return error_of([&] { instance_of("a b 1\na b 2\nb c 2\n", settings)->verify(solution); });
}

TEST(TimedMatching, NamesTheFirstViolation) {
  EXPECT_EQ(violation({{"a", "b"}, {"c", "b"}}),
            R"(at vertex "b", the edges "a" - "b" and "c" - "b" share the time label 2)");
  EXPECT_THAT(violation({{"a", "b"}, {"b", "a"}}), HasSubstr("chosen twice"));
  for (const std::vector<std::string>& ends :
       {std::vector<std::string>{"a", "c"}, {"a", "z"}, {"a", "a"}, {"a"}, {"a", "b", "c"}}) {
    EXPECT_THAT(violation({ends}), HasSubstr("no edge of the input"));
  }
  EXPECT_EQ(violation({{"a", "b"}}, 1, 2), "no error");
  EXPECT_THAT(violation({{"a", "b"}}, 2, 2), HasSubstr("no edge of the input"));
  EXPECT_THAT(violation({{"a", "b"}}, {}, 2), HasSubstr("has no time"));
  EXPECT_THAT(violation({{"a", "b"}, {"a", "b"}}, 1, 2), HasSubstr("share the time label 1"));
}

TEST(TimedMatching, AddsDecimalWeightsExactly) {
  TimedSettings settings;
  settings.columns = "weight=w";
  const Answer answer = solve_timed(Input::text("u v t w\na b 1 0.1\nb c 2 0.2\n"), settings);
  EXPECT_EQ(answer.value.to_string(), "0.3");
  EXPECT_EQ(answer.upper_bound.to_double(), 0.3);
}

}  // namespace
}  // namespace locis::test
