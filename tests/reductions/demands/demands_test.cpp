// Every front end that chooses edges, with every combination of demands, against brute force.
#include <gmock/gmock.h>

#include "reductions/check/verdict.hpp"
#include "reductions/front_end_list.hpp"
#include "reductions/io/answers/formats.hpp"
#include "reductions/io/exports/export.hpp"
#include "reductions/loaded_input.hpp"
#include "reductions/model/values/amounts.hpp"
#include "tests/reductions/demands/small_problems.hpp"

namespace locis::test {
namespace {

/// The number served, of edges and kept, and then the gain.
using Score = std::array<Weight, 4>;

class SmallCase {
 public:
  enum Demand : std::uint8_t { kMinimum, kRequire, kForbid, kFair, kKeep };
  static constexpr unsigned kCount = SmallProblems::kKinds << 5U;

  explicit SmallCase(unsigned seed)
      : random_(seed),
        demands_(seed / SmallProblems::kKinds),
        problem_(SmallProblems(random_).make(seed % SmallProblems::kKinds)) {
    auto& flags = problem_.flags;
    if (has(kMinimum))
      flags.emplace_back("--minimum",
                         std::to_string(minimum_ = random_.chance(0.8) ? 1 : problem_.most_edges));
    if (has(kFair)) flags.emplace_back("--fair", std::to_string(fair_ = 1 + random_.below(2)));
    if (has(kRequire)) flags.emplace_back("--require", list_some(1 + random_.below(2), required_));
    if (has(kForbid)) flags.emplace_back("--forbid", list_some(2, forbidden_));
    if (has(kKeep)) flags.emplace_back("--keep", list_some(4, planned_));
    const bool has_objectives = problem_.command == "bmatch" || problem_.command == "matchoid";
    minimizes_ = has_objectives && random_.chance(0.3);
    wants_most_edges_ = has_objectives && random_.chance(0.3);
    if (minimizes_) flags.emplace_back("--minimize", "");
    if (wants_most_edges_) flags.emplace_back("--most-edges", "");
  }

  const SmallProblem& problem() const { return problem_; }
  bool has(Demand demand) const {
    return (demands_ >> demand & 1U) != 0 && !problem_.edges.empty();
  }
  Weight oriented(Weight weight) const { return minimizes_ ? -weight : weight; }
  const SmallEdge& any_edge() { return problem_.edges[random_.below(problem_.edges.size())]; }

  detail::LoadedInput load(const std::string& why = "") const {
    const detail::FrontEnd front_end = detail::front_end_named(problem_.command);
    for (const auto& [name, value] : problem_.flags) {
      const detail::Flag& flag = *std::ranges::find(front_end.flags, name, &detail::Flag::name);
      flag.input != nullptr ? void(*flag.input = Input::text(value)) : flag.take(value);
    }
    if (!why.empty()) front_end.answer_flags[0].take(why);
    return {front_end.read, Input::text(problem_.text), {}};
  }

  /// Nothing unless the edges meet the demands.
  std::optional<Score> score_of(const SmallEdges& edges) const {
    const auto is_met = [&](const SmallEdges& group) {
      return std::ranges::find_first_of(group, edges) != group.end();
    };
    if (!std::ranges::all_of(required_, is_met) || std::ranges::any_of(forbidden_, is_met))
      return std::nullopt;
    Score score{0, wants_most_edges_ ? std::ssize(edges) : 0,
                std::ranges::count_if(planned_, is_met), 0};
    for (const unsigned vertex : problem_.vertices) {
      const std::size_t load = edges_at(vertex, edges).size();
      if (load < minimum_) return std::nullopt;
      score[0] += static_cast<Weight>(std::min<std::size_t>(load, fair_));
    }
    for (const SmallEdge* edge : edges) score[3] += oriented(edge->weight);
    return score;
  }

  /// Among the solutions that pass the test.
  std::optional<Score> best(const std::function<bool(const SmallEdges&)>& test = nullptr) const {
    std::optional<Score> found;
    SmallEdges chosen;
    const std::function<void(std::size_t)> extend = [&](std::size_t first) {
      if (!test || test(chosen)) found = std::max(found, score_of(chosen));
      for (std::size_t next = first; next < problem_.edges.size(); ++next) {
        chosen.push_back(&problem_.edges[next]);
        if (problem_.is_independent(chosen)) extend(next + 1);
        chosen.pop_back();
      }
    };
    extend(0);
    return found;
  }

  /// Nothing unless it is a solution.
  std::optional<Score> score_of(const Solution& solution) const {
    SmallEdges edges;
    for (std::size_t place = 0; place < solution.size(); ++place) {
      std::vector<unsigned> ends;
      for (std::size_t index = 0; index < solution.end_count(place); ++index)
        ends.push_back(solution.end(place, index)[1] - '0');
      std::ranges::sort(ends);
      const auto is_meant = [&](const SmallEdge& edge) {
        return edge.ends == ends && edge.time == solution.time(place);
      };
      const auto found = problem_.has_ids
                             ? problem_.edges.begin() + (solution.id(place)->front() - '1')
                             : std::ranges::find_if(problem_.edges, is_meant);
      if (found == problem_.edges.end()) return std::nullopt;
      edges.push_back(&*found);
    }
    return problem_.is_independent(edges) ? score_of(edges) : std::nullopt;
  }

 private:
  /// The edges of one list share no pair with those of `required_`.
  std::string list_some(unsigned count, std::set<SmallEdges>& groups) {
    const bool has_times = problem_.edges[0].time && random_.chance(0.5);
    std::string text = problem_.has_ids ? "id\n" : has_times ? "u,v,time\n" : "u,v\n";
    for (; count > 0; --count) {
      const SmallEdge& edge = any_edge();
      const auto has_its_pair = [&](const SmallEdges& group) {
        return group[0]->ends == edge.ends;
      };
      if (&groups == &forbidden_ && std::ranges::any_of(required_, has_its_pair)) continue;
      SmallEdges group;
      for (const SmallEdge& other : problem_.edges) {
        if (&other == &edge || (!problem_.has_ids && !has_times && other.ends == edge.ends))
          group.push_back(&other);
      }
      groups.insert(group);
      text += problem_.has_ids ? std::to_string(&edge - problem_.edges.data() + 1)
                               : name_of_vertex(edge.ends[1]) + "," + name_of_vertex(edge.ends[0]);
      text += (has_times ? detail::numbered(",", *edge.time) : "") + "\n";
    }
    return text;
  }

  detail::Random random_;
  unsigned demands_;
  SmallProblem problem_;
  unsigned minimum_ = 0;
  unsigned fair_ = 0;
  bool minimizes_ = false;
  bool wants_most_edges_ = false;
  std::set<SmallEdges> required_;
  std::set<SmallEdges> forbidden_;
  std::set<SmallEdges> planned_;
};

Weight whole(const Amount& amount) {
  return static_cast<Weight>(*detail::exactly(amount).at_places(0));
}

detail::Verdict verdict_on(const detail::Instance& instance, const Answer& answer) {
  detail::Stop never;
  detail::Reading reading(never);
  const detail::Claim claim = read_claim(Input::text(answer.to_json()), instance, reading);
  if (!answer.proof) return judge(instance, claim);
  detail::TextWriter proof;
  detail::write_vipr(*answer.proof, proof);
  return judge(instance, claim, Input::text(proof.take_text()), reading);
}

void expect_optimum(const SmallCase& made, const std::optional<Score>& best, const Answer& answer) {
  ASSERT_EQ(answer.status, best ? Status::optimal : Status::unsatisfiable);
  if (!best) {
    EXPECT_LT(answer.shortfall.value().available, answer.shortfall->needed);
    EXPECT_FALSE(answer.shortfall->vertices.empty());
    return;
  }
  EXPECT_EQ(made.score_of(answer.solution), best);
  EXPECT_EQ(made.oriented(whole(answer.value)), (*best)[3]);
  EXPECT_EQ(answer.served,
            made.has(SmallCase::kFair) ? std::optional<std::uint64_t>((*best)[0]) : std::nullopt);
  ASSERT_EQ(answer.changes.has_value(), made.has(SmallCase::kKeep));
  if (!answer.changes) return;
  EXPECT_EQ(answer.changes->kept, static_cast<std::uint64_t>((*best)[2]));
  EXPECT_EQ(answer.changes->kept + answer.changes->added.size(), answer.solution.size());
}

TEST(Demands, EveryCombinationOnEveryFrontEndEqualsBruteForce) {
  std::map<Status, unsigned> counts;
  for (unsigned seed = 0; seed < 12 * SmallCase::kCount && !HasFailure(); ++seed) {
    SCOPED_TRACE(seed);
    const SmallCase made(seed);
    const detail::LoadedInput loaded = made.load();
    const unsigned round = seed / SmallCase::kCount;
    const Answer answer =
        loaded.solve({.algorithm = round % 4 == 3 ? Algorithm::exact : Algorithm::automatic,
                      .time_limit = 0,
                      .seed = seed,
                      .certificate = round % 4 == 1,
                      .proof = round % 4 == 2});
    expect_optimum(made, made.best(), answer);
    const detail::Verdict verdict = verdict_on(loaded.instance(), answer);
    EXPECT_TRUE(!answer.proof || !answer.has_solution() || verdict.is_optimal());
    ++counts[answer.status];
  }
  EXPECT_GT(counts[Status::optimal], 1500U);
  EXPECT_GT(counts[Status::unsatisfiable], 300U);
}

TEST(Demands, ARunThatIsStoppedAnywhereClaimsOnlyWhatIsTrue) {
  unsigned unfinished = 0;
  for (unsigned seed = 0; seed < 3 * SmallCase::kCount && !HasFailure(); ++seed) {
    const SmallCase made(seed);
    const std::optional<Score> best = made.best();
    const detail::LoadedInput loaded = made.load();
    for (std::uint64_t work = 1; work < 30'000; work *= 3) {
      SCOPED_TRACE(testing::Message() << "seed " << seed << ", work " << work);
      const Answer answer = loaded.solve({.time_limit = 0, .work_limit = work});
      if (answer.status == Status::optimal || answer.status == Status::unsatisfiable) {
        expect_optimum(made, best, answer);
        break;
      }
      ++unfinished;
      EXPECT_EQ(made.score_of(answer.solution).has_value(), answer.has_solution());
      EXPECT_TRUE(!best || made.oriented(whole(answer.bound())) >= (*best)[3]);
    }
  }
  EXPECT_GT(unfinished, 1000U);
}

TEST(Demands, WhyGivesTheLossOfTheBestSolutionWithThePair) {
  std::map<std::optional<bool>, unsigned> losses;
  for (unsigned seed = 0; seed < 4 * SmallCase::kCount && !HasFailure(); ++seed) {
    SCOPED_TRACE(seed);
    SmallCase made(seed);
    if (made.problem().edges.empty()) continue;
    const SmallEdge& asked = made.any_edge();
    const bool has_ids = made.problem().has_ids;
    const std::optional<Score> best = made.best();
    const std::optional<Score> with_pair = made.best([&](const SmallEdges& edges) {
      return std::ranges::any_of(edges, [&](const SmallEdge* edge) {
        return has_ids ? edge == &asked : edge->ends == asked.ends;
      });
    });
    const std::string names =
        has_ids ? std::to_string(&asked - made.problem().edges.data() + 1)
                : name_of_vertex(asked.ends[0]) + "," + name_of_vertex(asked.ends[1]);
    const Answer answer = made.load(names).solve({.time_limit = 0});
    expect_optimum(made, best, answer);
    const Why& why = answer.why.value();
    ASSERT_EQ(why.status, with_pair ? Status::optimal : Status::unsatisfiable) << why.reason;
    ASSERT_EQ(why.loss.has_value(), with_pair.has_value());
    ++losses[why.loss ? std::optional(why.loss->units > 0) : std::nullopt];
    if (why.loss) {
      EXPECT_EQ(whole(*why.loss), (*best)[3] - (*with_pair)[3]);
    }
  }
  for (const auto& [kind, count] : losses) EXPECT_GT(count, 100U);
  EXPECT_EQ(losses.size(), 3U);
}

TEST(Demands, TheOptimumOfAnExportIsAnOptimumOfTheInput) {
  for (unsigned seed = 0; seed < 2 * SmallCase::kCount && !HasFailure(); ++seed) {
    SCOPED_TRACE(seed);
    const SmallCase made(seed);
    const detail::LoadedInput loaded = made.load();
    const auto& instance = dynamic_cast<const detail::SystemInstance&>(loaded.instance());
    if (made.problem().edges.empty()) continue;
    const std::optional<Score> best = made.best();
    detail::TextWriter formula;
    export_instance(instance, {detail::ExportFormat::wcnf}, formula);
    const Answer answer = solve_maxsat(Input::text(formula.take_text()), {}, {.time_limit = 0});
    ASSERT_EQ(answer.status, best ? Status::optimal : Status::unsatisfiable);
    if (!best) continue;
    std::vector<EdgeId> edges;
    for (EdgeId edge = 0; edge < instance.system().graph().edge_count(); ++edge) {
      if (answer.assignment->values.at(edge) == '1') edges.push_back(edge);
    }
    if (instance.demands() == nullptr) instance.drop_negative_edges(edges);
    EXPECT_EQ(made.score_of(instance.lift(edges)), best);
    if (instance.demands() != nullptr) continue;
    detail::TextWriter system;
    export_instance(instance, {detail::ExportFormat::system}, system);
    EXPECT_EQ(whole(solve_system(Input::text(system.take_text())).value), (*best)[3]);
  }
}

TEST(Demands, WeightsThatLeaveNoRoomForRewardsStillGetATrueBound) {
  const std::string rows = "a,b,1,700000000000000001\nb,c,1,700000000000000003\nc,d,1,5\n";
  const Answer answer =
      solve_timed(Input::text(rows), {.columns = "u=1,v=2,t=3,weight=4", .demands = {.fair = 1}});
  EXPECT_EQ(answer.served, 4U);
  EXPECT_EQ(answer.value.to_string(), "700000000000000006");
  EXPECT_EQ(answer.status, Status::feasible);
  EXPECT_GT(answer.upper_bound.units, answer.value.units);
  EXPECT_LT(answer.upper_bound.units, answer.value.units + 1000);
  EXPECT_THAT(answer.notes, testing::Contains(testing::HasSubstr("only in multiples of")));
}

}  // namespace
}  // namespace locis::test
