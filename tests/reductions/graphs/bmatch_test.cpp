// Every graph format, capacities and classes.

#include <algorithm>

#include <gmock/gmock.h>

#include "reductions/model/values/text.hpp"
#include "reductions/readers.hpp"
#include "tests/support/errors.hpp"
#include "tests/support/random_systems.hpp"

namespace locis::test {
namespace {

using testing::Contains;
using testing::HasSubstr;

/// From words such as "weighted", "bipartite" and "u=2,v=3".
GraphSettings settings_of(const std::string& words) {
  GraphSettings settings;
  settings.weighted = words.find("weighted") != std::string::npos;
  settings.bipartite = words.find("bipartite") != std::string::npos;
  if (words.find('=') != std::string::npos) settings.columns = words;
  return settings;
}

/// The edges as "a-b" or "a-b:weight" in sorted order, or the error.
std::string edges_of(const std::string& name, const std::string& text,
                     const std::string& words = "") {
  std::vector<std::string> edges;
  const std::string error = error_of([&] {
    detail::Stop never;
    detail::Reading reading(never);
    const auto instance = read_bmatch(Input::text(text, name), settings_of(words), reading);
    const Hypergraph& graph = instance->system().graph();
    for (EdgeId edge = 0; edge < graph.edge_count(); ++edge) {
      std::vector<std::string> ends;
      for (const VertexId end : graph.ends(edge)) {
        ends.push_back(instance->vertex_name(end) + (instance->is_on_second_side(end) ? "'" : ""));
      }
      if (!ends.back().ends_with("'")) std::ranges::sort(ends);
      edges.push_back(detail::joined(ends, "-"));
      const Amount weight{static_cast<std::uint64_t>(graph.weight(edge)),
                          instance->weight_places()};
      if (!graph.has_unit_weights()) edges.back().append(":").append(weight.to_string());
    }
  });
  std::ranges::sort(edges);
  return error == "no error" ? detail::joined(edges, " ") : error;
}

std::string matrix(const std::string& banner, const std::string& body,
                   const std::string& words = "") {
  return edges_of("m", "%%MatrixMarket matrix " + banner + "\n% note\n" + body, words);
}

std::string graphml(const std::string& body, const std::string& words = "") {
  return edges_of(
      "g", "<?xml version='1.0' encoding='ISO-8859-1'?>\n<graphml>\n" + body + "</graphml>", words);
}

TEST(EdgeTable, MergesRepeatsAndDropsLoops) {
  EXPECT_EQ(edges_of("t", "0 1\n1 0\n1 2\n2 3\n3 3\n"), "0-1 1-2 2-3");
  EXPECT_EQ(edges_of("t", "a,b,1.5\nb,a,2.25\nb,c,0\n", "weighted"), "a-b:2.25 b-c:0");
  EXPECT_EQ(edges_of("t", "1 1\n1 2\n2 1\n", "bipartite"), "1-1' 1-2' 2-1'");
  EXPECT_EQ(edges_of("t", "weight;to;from\n2,5;b;a\n1;c;a\n", "weighted"), "a-b:2.5 a-c:1");
  EXPECT_EQ(edges_of("t", "x a b 7\ny b c 8\n", "u=2,v=3,weight=4"), "a-b:7 b-c:8");
  EXPECT_EQ(edges_of("t", "score,paper,reviewer\n3,p,r\n2,q,r\n"), "p-r q-r");
  EXPECT_EQ(edges_of("t", "u,v\n"), "");
}

TEST(EdgeTable, NamesItsFaults) {
  EXPECT_THAT(edges_of("t", "a b 1\nb c two\n", "weighted"),
              HasSubstr("t: line 2: the weight \"two\""));
  EXPECT_THAT(edges_of("t", "a b\nb c\n", "weighted"), HasSubstr("found no weight column"));
  EXPECT_THAT(edges_of("t", ""), HasSubstr("empty"));
  EXPECT_THAT(edges_of("t", R"({"edges": [{"ends": ["a"]}]})"), HasSubstr("locis system"));
}

TEST(MatrixMarket, ReadsEveryFieldAndSymmetry) {
  EXPECT_EQ(matrix("coordinate real general", "3 3 3\n1 2 0\n2 1 .5e1\n3 3 -1\n", "weighted"),
            "1-2:5");
  EXPECT_EQ(matrix("coordinate real general", "3 3 1\n1 3 0\n"), "1-3");
  EXPECT_EQ(matrix("coordinate pattern general", "2 3 2\n1 1\n2 3\n"), "1-1' 2-3'");
  EXPECT_EQ(matrix("Coordinate Integer Symmetric", "2 2 2\n1 1 4\n2 1 3\n", "bipartite weighted"),
            "1-1':4 1-2':3 2-1':3");
  EXPECT_EQ(matrix("coordinate complex hermitian", "2 2 1\n2 1 1 -1\n"), "1-2");
  EXPECT_EQ(matrix("array real general", "2 3\n1\n2\n3\n4\n5\n6\n", "weighted"),
            "1-1':1 1-2':3 1-3':5 2-1':2 2-2':4 2-3':6");
  EXPECT_EQ(matrix("array integer symmetric", "3 3\n1\n2\n3\n4\n5\n6\n", "weighted"),
            "1-2:2 1-3:3 2-3:5");
  EXPECT_EQ(matrix("array real skew-symmetric", "3 3\n1\n-2\n3\n"), "1-2 1-3 2-3");
  EXPECT_EQ(matrix("array complex general", "1 2\n1 0\n0 1\n"), "1-1' 1-2'");
  EXPECT_EQ(matrix("array real general", "0 0\n"), "");
}

TEST(MatrixMarket, NamesItsFaults) {
  EXPECT_THAT(matrix("coordinate pattern general", "2 2 2\n1 2\n"), HasSubstr("ends after 1"));
  EXPECT_THAT(matrix("coordinate pattern general", "2 2 1\n1 2\n2 1\n"),
              HasSubstr("there are more"));
  EXPECT_THAT(matrix("coordinate pattern general", "2 2 1\n0 2\n"),
              HasSubstr("line 4: the row 0 is below 1"));
  EXPECT_THAT(matrix("coordinate real general", "2 2 1\n1 2\n"), HasSubstr("value is missing"));
  EXPECT_THAT(matrix("coordinate pattern general", "2 2 0\n", "weighted"),
              HasSubstr("no edge weights"));
  EXPECT_THAT(matrix("coordinate complex general", "2 2 0\n", "weighted"), HasSubstr("real"));
  EXPECT_THAT(matrix("coordinate real symmetric", "2 3 0\n"), HasSubstr("square"));
  EXPECT_THAT(matrix("sparse real general", ""), HasSubstr("\"sparse\""));
  EXPECT_THAT(matrix("array real general", "400000000 400000000\n1\n"), HasSubstr("ends after 1"));
}

TEST(Metis, ReadsEveryFormatCode) {
  EXPECT_EQ(edges_of("g.graph", "% vertex 2 is isolated\n4 2\n3\n\n1 4\n3\n"), "1-3 3-4");
  EXPECT_EQ(edges_of("g.graph", "3 1\n2\n1"), "1-2");
  EXPECT_EQ(edges_of("g.graph", "2 1 1\n2 7\n1 7\n", "weighted"), "1-2:7");
  EXPECT_EQ(edges_of("g.graph", "2 1 10\n9 2\n9 1\n"), "1-2");
  EXPECT_EQ(edges_of("g.graph", "2 1 100\n9 2\n9 1\n"), "1-2");
  EXPECT_EQ(edges_of("g.graph", "2 1 111 2\n9 8 8 2 7\n9 8 8 1 7\n", "weighted"), "1-2:7");
  EXPECT_THAT(edges_of("g.graph", "3 2\n2\n1 3\n"), HasSubstr("ends after 2"));
  EXPECT_THAT(edges_of("g.graph", "2 1\n2\n3\n"), HasSubstr("line 3: the vertex 3 is above 2"));
  EXPECT_THAT(edges_of("g.graph", "2 1 1\n2\n1 1\n"), HasSubstr("line 2: the weight is missing"));
  EXPECT_THAT(edges_of("g.graph", "2 1 2\n"), HasSubstr("only 0 and 1"));
}

TEST(Hmetis, KeepsEveryHyperedge) {
  EXPECT_EQ(edges_of("h.hgr", "3 4 1\n5 1 2 3\n3 1 4\n3 2\n", "weighted"), "1-2-3:5 1-4:3 2:3");
  EXPECT_EQ(edges_of("h.hgr", "2 2 10\n1 2\n2 1 1\n5\n6\n"), "1-2 1-2");
  EXPECT_EQ(edges_of("h.hgr", "1 2 11\n4 1 2\n5\n6\n", "weighted"), "1-2:4");
  EXPECT_THAT(edges_of("h.hgr", "2 2\n1 2\n"), HasSubstr("ends after 1"));
  EXPECT_THAT(edges_of("h.hgr", "1 2\n1 2\n", "bipartite"), HasSubstr("hypergraph"));
  const Answer answer =
      solve_bmatch(Input::text("3 4 1\n5 1 2 3\n3 1 4\n3 2\n", "h.hgr"), settings_of("weighted"));
  EXPECT_EQ(answer.value.units, 6);
  EXPECT_EQ(answer.solution.id(0), "2");
}

TEST(Dimacs, ReadsEdgesAndArcs) {
  EXPECT_EQ(edges_of("d", "c note\np edge 3 2\nn 1 5\ne 1 2\ne 3 2\n"), "1-2 2-3");
  EXPECT_EQ(edges_of("d", "p sp 3 2\na 1 2 4\na 2 1 5\n", "weighted"), "1-2:5");
  EXPECT_THAT(edges_of("d", "p edge 3 2\ne 1 2\nq 1\n"), HasSubstr("line 3"));
  EXPECT_THAT(edges_of("d", "p cnf 3 2\n1 2 0\n"), HasSubstr("locis maxsat"));
  EXPECT_THAT(solve_bmatch(Input::text("p edge 3 2\ne 1 2\n")).warnings,
              Contains(HasSubstr("promises 2 edges")));
}

TEST(NumberedFormats, AllocateNothingForAHeadersClaim) {
  EXPECT_EQ(solve_bmatch(Input::text("p edge 5 1\ne 1 2\n")).vertices, 5);
  EXPECT_EQ(solve_bmatch(Input::text("p edge 400000000 1\ne 400000000 2\n")).vertices, 2);
  EXPECT_EQ(edges_of("h.hgr", "1 400000000\n7 400000000\n"), "400000000-7");
  EXPECT_THAT(edges_of("d", "p edge 2000000000 1\ne 1 2\n"), HasSubstr("past the limit"));
}

TEST(Graphml, ReadsAttributesAndNestedGraphs) {
  const std::string body = R"(<key id="n" for="node" attr.name="weight"/>
<key id="w" for="edge" attr.name="Weight"><default>2</default></key>
<key id="k" for="edge" attr.name="km"><default>9</default></key>
<graph><node id="é"><data key="n"><edge source="x" target="y"/></data>
<graph><edge source="é" target="a&amp;b"><data key="w"> 1.5 </data></edge></graph></node>
<edge source="c" target="é"><data key="k">3</data></edge></graph>)";
  EXPECT_EQ(graphml(body), "a&b-é c-é");
  EXPECT_EQ(graphml(body, "weighted"), "a&b-é:1.5 c-é:2");
  EXPECT_EQ(graphml(body, "weight=km"), "a&b-é:9 c-é:3");
  EXPECT_THAT(graphml(body, "weight=cost"),
              HasSubstr("line 7: the edge has no attribute \"cost\""));
  EXPECT_THAT(graphml("<graph><edge source='a'/></graph>"),
              HasSubstr("line 3: the attribute target"));
  EXPECT_THAT(graphml("<graph><hyperedge/></graph>"), HasSubstr("hMETIS"));
  EXPECT_THAT(graphml("<graph/><graph/>"), HasSubstr("second graph"));
  EXPECT_THAT(edges_of("g", "<graphml><graph>"), HasSubstr("truncated"));
  EXPECT_THAT(edges_of("g", "<!DOCTYPE g [<!ENTITY a 'b'>]><graphml/>"), HasSubstr("DOCTYPE"));
}

TEST(Formats, AreKnownByTheirContent) {
  EXPECT_EQ(edges_of("x.csv", "p edge 2 1\ne 1 2\n"), "1-2");
  EXPECT_EQ(edges_of("x", "4 2\n3\n\n1 4\n3\n"), "1-3 3-4");
  EXPECT_EQ(edges_of("x", "2 4\n1 2 3\n3 4\n"), "1-2-3 3-4");
  EXPECT_EQ(edges_of("x", "2 4\n1 2\n3 4\n"), "1-2 2-4 3-4");
  EXPECT_THAT(edges_of("x", "9 9\n1\n1 2\n1 2 3\n"), HasSubstr("give --format"));
  GraphSettings settings;
  settings.format = "hmetis";
  EXPECT_EQ(solve_bmatch(Input::text("2 4\n1 2\n3 4\n", "x.csv"), settings).edges, 2);
}

TEST(Capacities, ComeFromATable) {
  const auto solved = [](const std::string& table, const std::string& words = "") {
    GraphSettings settings = settings_of(words);
    settings.capacities = Input::text(table, "caps");
    return solve_bmatch(Input::text("a b\na c\na d\nb a\nc a\n"), settings);
  };
  EXPECT_EQ(solved("a 2\n").value.units, 2);
  EXPECT_EQ(solved("capacity,name\n1e12,a\n0,b\n").value.units, 2);
  EXPECT_THAT(solved("a 0\nzed 1\n").warnings, Contains(HasSubstr("\"zed\" in line 2")));
  EXPECT_EQ(solved("name,capacity,side\na,3,1\na,0,2\n", "bipartite").value.units, 3);
  EXPECT_THAT(solved("a 3\n", "bipartite").warnings, Contains(HasSubstr("both sides")));
  EXPECT_THAT(error_of([&] { solved("a 1\nb -1\n"); }), HasSubstr("caps: line 2: the capacity"));
  EXPECT_THAT(error_of([&] { solved("a 1\na 2\n"); }), HasSubstr("different capacity"));
}

struct ClassRow {
  unsigned u, v, group;
  int weight;
};

int best_by_trial(const std::vector<ClassRow>& rows, unsigned capacity, unsigned per_class) {
  int best = 0;
  for (unsigned set = 0; set < 1U << rows.size(); ++set) {
    std::array<std::array<unsigned, 3>, 5> load{};
    int weight = 0;
    bool fits = true;
    for (unsigned i = 0; i < rows.size() && fits; ++i) {
      if ((set >> i & 1U) == 0) continue;
      weight += rows[i].weight;
      fits = ++load[rows[i].u][2] <= capacity && ++load[rows[i].v][2] <= capacity &&
             ++load[rows[i].u][rows[i].group] <= per_class;
    }
    if (fits) best = std::max(best, weight);
  }
  return best;
}

TEST(Classes, KeepTheOptimum) {
  for (unsigned seed = 0; seed < 200; ++seed) {
    Random random(seed);
    std::vector<ClassRow> rows;
    std::string text = "u,v,weight,topic\n";
    for (unsigned pair = 0; pair < 25; ++pair) {
      if (pair / 5 >= pair % 5 || random.chance(0.2)) continue;
      ClassRow& row = rows.emplace_back(
          ClassRow{pair / 5, pair % 5, random.below(2), static_cast<int>(random.below(8)) - 2});
      if (random.chance(0.5)) std::swap(row.u, row.v);
      for (const unsigned number : {row.u, row.v}) text += std::to_string(number) + ",";
      text += std::to_string(row.weight) + ",";
      text += row.group == 0 ? "x\n" : "y\n";
    }
    MatchoidSettings settings{settings_of("weighted"), random.below(3)};
    settings.graph.capacity = 1 + random.below(3);
    Options options;
    options.algorithm = seed % 2 == 0 ? Algorithm::automatic : Algorithm::exact;
    const Answer answer = solve_matchoid(Input::text(text), settings, options);
    ASSERT_EQ(answer.value.units,
              best_by_trial(rows, *settings.graph.capacity, *settings.per_class))
        << text;
  }
}

TEST(Classes, NeedAColumnAndWarnOfRowsThatDisagree) {
  EXPECT_THAT(error_of([] { solve_matchoid(Input::text("a b\n")); }),
              HasSubstr("--columns class="));
  EXPECT_THAT(solve_matchoid(Input::text("a b x\na b y\n")).warnings,
              Contains(HasSubstr("differ in class")));
}

}  // namespace
}  // namespace locis::test
