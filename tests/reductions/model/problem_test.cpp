// Networks and formulas that a program builds, against the files that state the same problems.
#include <gmock/gmock.h>

#include "core/support/random.hpp"
#include "locis/front_ends.hpp"
#include "tests/support/errors.hpp"

namespace locis::test {
namespace {

using detail::Random;
using testing::ElementsAre;
using testing::HasSubstr;

/// The same edges as a value and as a table.
struct RandomNetwork {
  explicit RandomNetwork(unsigned seed)
      : two_sided(seed % 2 == 1), network(two_sided ? Network::Sides::two : Network::Sides::one) {
    Random random(seed);
    for (std::uint32_t count = 1 + random.below(12); count > 0; --count) {
      const std::uint32_t first = random.below(5);
      const std::string u = "p" + std::to_string(first);
      const std::string v = "p" + std::to_string((first + 1 + random.below(4)) % 5);
      const double weight = (random.below(60) - 10.0) / 10;
      const double start = random.below(20) / 4.0;
      const double end = start + 0.25 + random.below(3);
      const std::string edge_class = random.chance(0.5) ? "red" : "blue";
      network.add_edge({{u, v}, weight, start, end, edge_class});
      table += u + ',' + v + ',' + edge_class;
      for (const Number number : {weight, start, end}) table += ',' + number.amount().to_string();
      table += '\n';
    }
  }

  bool two_sided;
  Network network;
  std::string table = "u,v,class,weight,start,end\n";
};

void expect_same_optimum(const Answer& one, const Answer& other) {
  EXPECT_EQ(one.status, other.status);
  EXPECT_EQ(one.value.to_string(), other.value.to_string());
  EXPECT_EQ(one.edges, other.edges);
  EXPECT_EQ(one.vertices, other.vertices);
}

Network copied_edge_by_edge(const Network& network) {
  Network copy(network.sides());
  for (std::size_t edge = 0; edge < network.edge_count(); ++edge) copy.add_edge(network.edge(edge));
  return copy;
}

TEST(Networks, GiveEachFrontEndWhatTheirTableGives) {
  for (unsigned seed = 0; seed < 120; ++seed) {
    SCOPED_TRACE(seed);
    const RandomNetwork given(seed);
    const Input table = Input::text(given.table);
    const auto expect_same = [&](const auto& solve, const auto& settings) {
      const Answer of_table = solve(table, settings, {});
      const Network read = read_network(table, settings);
      for (const Network& network : {given.network, read, copied_edge_by_edge(read)})
        expect_same_optimum(solve(network, settings, {}), of_table);
    };
    TimedSettings timed{.columns = "weight=weight", .bipartite = given.two_sided};
    timed.capacity = 1 + seed % 3;
    if (seed % 5 == 0) timed.resolution = "0.5";
    if (seed % 10 == 0) timed.delta = 2;
    expect_same(solve_timed, timed);
    GraphSettings graph{.capacity = 1 + seed % 3, .bipartite = given.two_sided, .weighted = true};
    graph.assignment.minimum = seed % 4 == 0 ? 1 : 0;
    graph.assignment.minimize = seed % 8 == 0;
    expect_same(solve_bmatch, graph);
    expect_same(solve_matchoid, MatchoidSettings{graph});
  }
}

TEST(Networks, KeepNumbersAndDatesExact) {
  using namespace std::chrono;
  Network sums;
  sums.add_edge({.ends = {"a", "b"}, .weight = 0.1});
  sums.add_edge({.ends = {"c", "d"}, .weight = 0.2});
  EXPECT_EQ(solve_bmatch(sums).value.to_string(), "0.3");

  const sys_seconds nine = sys_days(2025y / March / 10) + 9h;
  Network calls;
  calls.add_edge({.ends = {"hub", "a"}, .start = nine});
  calls.add_edge({.ends = {"hub", "b"}, .start = nine + 1ns});
  calls.add_edge({.ends = {"hub", "c"}, .start = nine + 1h, .end = nine + 2h});
  EXPECT_EQ(solve_timed(calls).value.units, 3);
  EXPECT_EQ(solve_timed(calls, {.resolution = "1m"}).value.units, 2);
  const Answer daily = solve_timed(calls, {.resolution = "1d", .delta = 1});
  EXPECT_THAT(std::string(daily.solution.start(0).value_or("")), HasSubstr("2025-03-10"));
}

TEST(Networks, RefuseAnEdgeThatDoesNotFitAndStayAsTheyWere) {
  Network network(Network::Sides::two);
  network.add_edge({.ends = {"a", "b"}, .start = 1});
  const auto error_for = [&](const Network::Edge& edge) {
    return error_of([&] { network.add_edge(edge); });
  };
  EXPECT_THAT(error_for({}), HasSubstr("at least one end"));
  EXPECT_THAT(error_for({.ends = {"x", "y", "z"}, .start = 1}), HasSubstr("two sides"));
  EXPECT_THAT(error_for({.ends = {"x", "y"}}), HasSubstr("must have a start"));
  EXPECT_THAT(error_for({.ends = {"x", "y"}, .start = 1, .edge_class = "c"}), HasSubstr("a class"));
  EXPECT_THAT(error_for({.ends = {"x", "y"}, .start = std::chrono::sys_seconds()}),
              HasSubstr("would mix"));
  EXPECT_THROW(Number{std::numeric_limits<double>::infinity()}, Error);
  EXPECT_THROW(network.edge(1), Error);
  EXPECT_EQ(network.edge_count(), 1);
  EXPECT_EQ(network.vertex_count(), 2);
}

TEST(Networks, AreRefusedByAFrontEndThatNeedsMore) {
  Network plain;
  plain.add_edge({.ends = {"a", "b"}});
  EXPECT_THAT(error_of([&] { solve_timed(plain); }), HasSubstr("time"));
  EXPECT_THAT(error_of([&] { solve_matchoid(plain); }), HasSubstr("class"));
  EXPECT_THAT(error_of([&] { solve_system(plain); }), HasSubstr("solve_with_rules"));
  EXPECT_THROW(solve_maxsat(plain), Error);
  EXPECT_THROW(solve_bmatch(Formula()), Error);
  Network backwards;
  backwards.add_edge({.ends = {"a", "b"}, .start = 5, .end = 3});
  EXPECT_THROW(solve_timed(backwards), Error);
}

TEST(Networks, ShareNoChangeWithTheirCopies) {
  Network first;
  first.add_edge({.ends = {"a", "b"}});
  const Input before = first;
  Network second = first;
  second.add_edge({.ends = {"c", "d"}});
  first.add_vertex({"e"});
  EXPECT_EQ(solve_bmatch(before).vertices, 2);
  EXPECT_EQ(solve_bmatch(first).vertices, 3);
  EXPECT_EQ(solve_bmatch(second).value.units, 2);
}

TEST(Networks, ServeAsDemandsAndAsAStart) {
  Network star;
  for (const char* leaf : {"a", "b", "c"}) star.add_edge({.ends = {"hub", leaf}});
  Network first;
  first.add_edge(star.edge(0));
  GraphSettings settings{.capacities = Input::capacities({{"hub", 3}}),
                         .table = {.keep_rows = true}};
  settings.assignment.forbid = first;
  const Answer answer = solve_bmatch(star, settings);
  EXPECT_THAT(answer.rows.value_or(InputRows()).lines, ElementsAre(2, 3));
  EXPECT_EQ(solve_bmatch(star, {.start = first}, {.work_limit = 1}).solution.end(0, 1), "a");
  star.add_vertex({"alone"});
  settings.capacities = Input::capacities({{"alone", 1, 1}});
  EXPECT_EQ(solve_bmatch(star, settings).status, Status::unsatisfiable);
}

TEST(Networks, TakeTheRulesOfTheCaller) {
  Network talks;
  talks.add_edge({.ends = {"Ada", "x"}, .weight = 5, .id = "first"});
  talks.add_edge({.ends = {"Ada", "y"}, .weight = 4, .id = "second"});
  talks.add_edge({.ends = {"Ada", "z", "y"}, .weight = 2.5, .id = "third"});
  talks.add_edge({.ends = {"Ben"}, .weight = -1, .id = "fourth"});
  const Answer answer = solve_with_rules(talks, [](const Hypergraph& graph) {
    return all_of({class_system(graph, {0, 0, 1, 2}), uniform_system(2)});
  });
  EXPECT_EQ(answer.status, Status::optimal);
  EXPECT_EQ(answer.value.to_string(), "7.5");
  EXPECT_EQ(answer.solution.id(1), "third");
}

TEST(Formulas, CostWhatTheirCheapestAssignmentCosts) {
  constexpr int kVariables = 5;
  for (unsigned seed = 0; seed < 200; ++seed) {
    SCOPED_TRACE(seed);
    Random random(seed);
    Formula formula;
    std::vector<double> costs(1U << kVariables, 0);
    for (int clause = 0; clause < 14; ++clause) {
      std::vector<int> literals(1 + random.below(3));
      for (int& literal : literals)
        literal = static_cast<int>(1 + random.below(kVariables)) * (random.chance(0.5) ? 1 : -1);
      const bool is_hard = random.chance(0.2);
      const double weight = random.below(20) / (seed % 2 == 0 ? 1.0 : 4.0);
      is_hard ? formula.add_hard(literals) : formula.add_soft(literals, weight);
      EXPECT_EQ(formula.clause(clause).literals, literals);
      for (unsigned values = 0; values < costs.size(); ++values) {
        const auto holds = [&](int literal) {
          return ((values >> (std::abs(literal) - 1)) & 1U) == (literal > 0 ? 1 : 0);
        };
        if (std::ranges::none_of(literals, holds)) costs[values] += is_hard ? HUGE_VAL : weight;
      }
    }
    const Answer answer = solve_maxsat(formula);
    const double least = std::ranges::min(costs);
    ASSERT_EQ(answer.status, std::isinf(least) ? Status::unsatisfiable : Status::optimal);
    const Assignment found = answer.assignment.value_or(Assignment());
    if (found.cost) {
      EXPECT_EQ((Amount{*found.cost, found.places}.to_double()), least);
    }
  }
}

TEST(Formulas, ThatWereReadCanGrow) {
  Formula formula = read_formula(Input::text("h 1 2 0\n3 -1 0\n2 -2 0\n"));
  EXPECT_FALSE(formula.clause(0).weight);
  EXPECT_THAT(error_of([&] { formula.add_hard({1, 0}); }), HasSubstr("clause 4 holds 0"));
  EXPECT_THAT(error_of([&] { formula.add_soft({1}, -1); }), HasSubstr("negative"));
  formula.add_soft({-2}, 1.5);
  formula.reserve_variables(3);
  EXPECT_EQ(formula.clause_count(), 4);
  const Answer answer = solve_maxsat(formula);
  EXPECT_EQ(answer.assignment.value_or(Assignment()).values, "100");
  EXPECT_EQ(answer.value.to_string(), "3.5");
}

}  // namespace
}  // namespace locis::test
