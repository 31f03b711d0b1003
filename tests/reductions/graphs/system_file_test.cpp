#include <array>

#include <gmock/gmock.h>

#include "core/support/lists.hpp"
#include "reductions/model/values/text.hpp"
#include "reductions/readers.hpp"
#include "tests/support/brute_force.hpp"
#include "tests/support/errors.hpp"
#include "tests/support/random_systems.hpp"

namespace locis::test {
namespace {

using testing::Contains;
using testing::HasSubstr;

/// The edges p, q and r meet at "hub", whose rule stands in line 3.
Input star(const std::string& rule,
           const std::string& fallback = R"({"type": "uniform", "capacity": 1})") {
  return Input::text(
      "{\"vertices\":\n{\"hub\":\n" + rule + "}, \"default\": " + fallback + R"(, "edges": [
    {"id": "p", "ends": ["hub", "a"]}, {"id": "q", "ends": ["hub", "b"], "weight": 2},
    {"id": "r", "ends": ["hub", 7], "weight": 0.5}, {"id": "far", "ends": ["x"], "weight": 0}]})",
      "f");
}

std::string outcome(const Input& input) {
  std::string value;
  const std::string error = error_of([&] { value = solve_system(input).value.to_string(); });
  return value.empty() ? error : value;
}

TEST(SystemFile, ReadsEveryType) {
  const std::vector<std::array<const char*, 2>> cases = {
      {R"("uniform", "capacity": 2)", "3"},
      {R"("uniform", "capacity": 0)", "0"},
      {R"("partition", "sets": [{"edges": ["p", "q", "p"], "capacity": 1}])", "2.5"},
      {R"("laminar", "sets": [{"edges": ["q"], "capacity": 0}, {"edges": ["p", "q", "r"], "capacity": 1}])",
       "1"},
      {R"("graphic", "links": {"p": ["x", "y"], "q": [1, 1], "r": ["y", "x"]})", "1"},
      {R"("transversal", "slots": {"p": ["x"], "q": ["x", "y"], "r": ["y"]})", "3"},
      {R"("linear", "prime": 5, "vectors": {"p": [1, 2], "q": [-2, 1], "r": [5, 1e20]})", "2"},
      {R"("timed", "intervals": {"p": [[0, 2]], "q": [[1, 3], [2, 4]], "r": [[4, 5], [2, 2]]})",
       "2.5"},
      {R"("explicit", "maximal": [["p", "r"], ["q"]])", "2"},
      {R"("explicit", "maximal": [])", "0"},
  };
  for (const auto& [rule, value] : cases) {
    EXPECT_EQ(outcome(star(std::string(R"({"type": )") + rule + "}")), value) << rule;
  }
  EXPECT_EQ(outcome(Input::text(R"({"edges": []})")), "0");
}

TEST(SystemFile, NamesTheVertexAndLineOfAFault) {
  const std::vector<std::array<const char*, 2>> cases = {
      {R"("round")", "there is no type \"round\""},
      {R"("uniform")", "\"capacity\" is missing"},
      {R"("uniform", "capacity": -1)", "the capacity must be a whole number"},
      {R"("uniform", "capacity": 1, "capacity": 2)", "\"capacity\" is given twice"},
      {R"("partition", "sets": [{"edges": ["z"], "capacity": 1}])", "unknown edge \"z\""},
      {R"("partition", "sets": [{"edges": ["far"], "capacity": 1}])",
       "the edge \"far\" does not end"},
      {R"("partition", "sets": [{"edges": ["p"], "capacity": 1}, {"edges": ["p"], "capacity": 1}])",
       "the edge \"p\" is in two sets"},
      {R"("laminar", "sets": [{"edges": ["p", "q"], "capacity": 1}, {"edges": ["q", "r"], "capacity": 1}])",
       "the sets 1 and 2 cross"},
      {R"("graphic", "links": {"p": ["x"]})", "the edge \"p\" needs a link"},
      {R"("graphic", "links": {"p": [1, 2], "p": [1, 2]})", "the edge \"p\" is given twice"},
      {R"("transversal", "slots": {"p": [], "q": []})", "\"slots\" lacks the edge \"r\""},
      {R"("linear", "prime": 9, "vectors": {})", "the modulus 9 is not prime"},
      {R"("linear", "prime": 2, "vectors": {"p": [1], "q": [1, 0]})",
       "the edge \"q\" has a vector of another"},
      {R"("timed", "intervals": {"p": [[2, 1]]})", "an interval ends before"},
      {R"("explicit", "maximal": ["p"])", "a set of edges must be an array"},
  };
  for (const auto& [rule, cause] : cases) {
    EXPECT_THAT(outcome(star(std::string(R"({"type": )") + rule + "}")),
                HasSubstr(std::string("f: line 3: vertex \"hub\": ") + cause));
  }
}

TEST(SystemFile, NamesOtherFaults) {
  const std::vector<std::array<std::string, 2>> cases = {
      {"", "malformed JSON"},
      {"{\"edges\":\n[,]}", "line 2: malformed JSON"},
      {R"({"edges": []} x)", "malformed JSON"},
      {"[]", "expected an object"},
      {"{}", "\"edges\" is missing"},
      {R"({"format": "locis-answer"})", "\"locis-answer\""},
      {R"({"version": 2, "edges": []})", "version 1"},
      {std::string(100, '['), "64 levels"},
      {R"({"edges": [{"id": "p", "ends": []}]})", "no ends"},
      {R"({"edges": [{"id": "p", "ends": ["a", "a"]}]})", "the vertex \"a\" twice"},
      {R"({"edges": [{"id": 1, "ends": ["a"]}, {"id": "1", "ends": ["b"]}]})", "listed twice"},
      {R"({"edges": [{"id": "p", "ends": ["a"]}]})", "vertex \"a\" is not in"},
  };
  for (const auto& [text, cause] : cases) EXPECT_THAT(outcome(Input::text(text)), HasSubstr(cause));
}

TEST(SystemFile, WarnsOfWhatItIgnores) {
  const Answer answer =
      solve_system(Input::text(R"({"edges": [{"id": "p", "ends": ["a"], "wieght": 2}],
    "default": {"type": "uniform", "capacity": 1}, "vertices": {"A": {}}})"));
  EXPECT_THAT(answer.warnings, Contains(HasSubstr("\"wieght\"")));
  EXPECT_THAT(answer.warnings, Contains(HasSubstr("first \"A\"")));
}

TEST(SystemFile, TheDefaultMaySpeakOfAnyEdge) {
  EXPECT_EQ(
      outcome(star(R"({"type": "uniform", "capacity": 3})",
                   R"({"type": "partition", "sets": [{"edges": ["p", "far"], "capacity": 0}]})")),
      "2.5");
}

TEST(SystemFile, AMatchoidHasOnlyMatroidsAndNoFlags) {
  const Input input = star(R"({"type": "explicit", "maximal": []})");
  EXPECT_THAT(error_of([&] { solve_matchoid(input); }), HasSubstr("is no matroid"));
  EXPECT_THAT(error_of([&] { solve_matchoid(input, {{}, 2}); }), HasSubstr("do not apply"));
}

/// Each ? in its patterns becomes a digit from 0 to 3.
std::string random_rule(Random& random, EdgeSpan edges) {
  const auto some = [&](EdgeSpan from) {
    std::vector<std::string> ids;
    for (const EdgeId edge : from) {
      if (random.chance(0.7)) ids.push_back(std::to_string(edge));
    }
    return detail::joined(ids);
  };
  const auto each = [&](const std::string& pattern) {
    std::vector<std::string> entries;
    for (const EdgeId edge : edges)
      entries.push_back(detail::in_quotes(std::to_string(edge)) + ": " + pattern);
    return detail::joined(entries) + "}}";
  };
  const std::array<std::string, 7> rules = {
      R"("uniform", "capacity": ?})",
      R"("laminar", "sets": [{"capacity": 2, "edges": [)" + some(edges.first(edges.size() / 2)) +
          R"(]}, {"capacity": ?, "edges": [)" + some(edges.subspan(edges.size() / 2)) + "]}]}",
      R"("graphic", "links": {)" + each("[?, ?]"),
      R"("transversal", "slots": {)" + each("[?, ?]"),
      R"("linear", "prime": 3, "vectors": {)" + each("[?, ?, ?]"),
      R"("timed", "intervals": {)" + each("[[?, 3], [1?, 13]]"),
      R"("explicit", "maximal": [[)" + some(edges) + "], [" + some(edges) + "]]}"};
  std::string rule = R"({"type": )" + rules[random.below(rules.size())];
  for (char& c : rule) {
    if (c == '?') c = static_cast<char>('0' + random.below(4));
  }
  return rule;
}

std::string random_file(Random& random) {
  const Hypergraph graph =
      random_hypergraph(random, random.chance(0.5) ? Shape::hypergraph : Shape::multigraph, 8, 3);
  std::vector<std::string> edges;
  std::vector<std::string> rules;
  for (EdgeId edge = 0; edge < graph.edge_count(); ++edge) {
    std::vector<std::string> ends;
    for (const VertexId end : graph.ends(edge)) ends.push_back(std::to_string(end));
    edges.push_back("{\"id\": " + std::to_string(edge) +
                    ", \"weight\": " + std::to_string(graph.weight(edge)) + ", \"ends\": [" +
                    detail::joined(ends) + "]}");
  }
  for (VertexId vertex = 0; vertex < graph.vertex_count(); ++vertex) {
    rules.push_back(detail::in_quotes(std::to_string(vertex)) + ": " +
                    random_rule(random, graph.edges_at(vertex)));
  }
  return "{\"edges\": [" + detail::joined(edges) + "], \"vertices\": {" + detail::joined(rules) +
         "}}";
}

// The check and the local systems are two implementations of the file's rules.
TEST(SystemFile, TheCheckAndTheSystemAgreeOnEverySet) {
  for (unsigned seed = 0; seed < 400; ++seed) {
    Random random(seed);
    const std::string text = random_file(random);
    detail::Stop never;
    detail::Reading reading(never);
    const auto instance = read_system(Input::text(text), {}, reading);
    const System& system = instance->system();
    for (unsigned set = 0; set < 1U << system.graph().edge_count(); ++set) {
      auto edges = detail::all_below(system.graph().edge_count());
      std::erase_if(edges, [&](EdgeId edge) { return (set >> edge & 1U) == 0; });
      const std::string error = error_of([&] { instance->verify(instance->lift(edges)); });
      ASSERT_EQ(error == "no error", system.independent(edges)) << text << error;
    }
    ASSERT_EQ(solve_system(Input::text(text)).value.units, brute_force_optimum(system)) << text;
  }
}

}  // namespace
}  // namespace locis::test
