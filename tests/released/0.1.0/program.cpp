// Written against the public headers of 0.1.0. It must build and succeed unchanged in every
// release.
#include <atomic>
#include <iostream>

#include <boost/graph/adjacency_list.hpp>
#include <locis/boost_graph.hpp>
#include <locis/front_ends.hpp>

namespace {

using namespace locis;

/// At most one edge, in every form that a local system can offer.
class OneEdge final : public LocalSystem {
  class Tracker final : public LocalTracker {
    bool can_add(const Site&, EdgeSpan chosen, EdgeId) override { return chosen.empty(); }
    void add(const Site&, EdgeId) override {}
    void remove(const Site&, EdgeId) override {}
    void blockers(const Site&, EdgeSpan chosen, EdgeId, std::vector<EdgeId>& out) override {
      out.push_back(chosen[0]);
    }
  };

  bool independent(const Site&, EdgeSpan edges) const override { return edges.size() < 2; }
  Weight oracle(const Site& site, EdgeSpan candidates, std::vector<EdgeId>& chosen) const override {
    return LocalSystem::oracle(site, candidates, chosen);
  }
  std::optional<double> k(const Site&) const override { return 1; }
  std::unique_ptr<LocalTracker> track(const Hypergraph&) const override {
    return std::make_unique<Tracker>();
  }
  bool write_rows(const Site& site, RowSink& sink) const override {
    return site.graph.edges_at(site.vertex).empty() || sink.add_row(site.edges(), 1);
  }
  bool write_clauses(const Site&, ClauseSink&) const override { return false; }
};

/// It fails to compile if a certificate gains a kind.
struct SizeOf {
  std::size_t operator()(const RowCover& cover) const {
    const RowCover::Row& row = cover.rows.at(0);
    return row.vertex && row.weight > 0 && cover.scale > 0 ? row.edges.size() + row.capacity : 0;
  }
  std::size_t operator()(const TuttePair& pair) const { return pair.u.size() + pair.w.size(); }
  std::size_t operator()(const RankSplit& split) const { return split.charged_end.size(); }
};

int failures = 0;

void expect(bool holds, const char* what) {
  if (!holds) std::cout << "failed: " << what << '\n';
  failures += holds ? 0 : 1;
}

void use_the_core() {
  const Hypergraph path(4, {{0, 1}, {1, 2}, {2, 3}}, {2, 3, 2});
  expect(path.is_graph() && !path.has_unit_weights() && path.total_weight() < kMaxTotalWeight &&
             path.all_ends().size() == path.edge_count() && path.ends(1)[1] == 2,
         "the graph");
  const IndependenceTest test = [](VertexId, EdgeSpan edges) { return edges.size() < 2; };
  const Oracle first = [](VertexId, EdgeSpan edges) { return std::vector{edges[0]}; };
  const Lists<Interval> always{{{0, 1}}, {{0, 1}}, {{0, 1}}};
  const std::atomic<bool> cancel = false;
  for (const LocalSystemPtr& local :
       {uniform_system(1), uniform_system({1, 1, 1, 1}), timed_system(path, always),
        custom_system(test, 1), custom_system(test, first, 2, 1)}) {
    System system(path, local);
    system.set_local_system(0, std::make_shared<OneEdge>());
    Progress last;
    // By position, so that no member may move.
    const Options options{
        Algorithm::automatic, 5, 0, 1, 7, true, {1}, {}, &cancel, [&](const Progress& progress) {
          last = progress;
        }};
    const Result result = solve(system, options);
    expect(result.optimal() && result.value == 4 && system.independent(result.edges),
           "the optimum");
    expect(last.value == 4U && last.bound == 4 && last.seconds >= 0, "the progress");
    expect(result.certificate && std::visit(SizeOf(), *result.certificate) > 0, "the certificate");
    expect(result.stop_reason == StopReason::finished && result.degeneracy == 1U, "the details");
  }
  const System unit(Hypergraph(3, {{0, 1}, {1, 2}}), uniform_system(1));
  for (const Algorithm algorithm : {Algorithm::fixed_order, Algorithm::greedy, Algorithm::ordered,
                                    Algorithm::decom, Algorithm::bipartite, Algorithm::maximal}) {
    Options options;
    options.algorithm = algorithm;
    options.order = {2, 1, 0};
    const Result result = solve(unit, options);
    expect(result.guarantee && result.guarantee->ratio >= result.guarantee->alpha &&
               !result.guarantee->rule.empty() && result.upper_bound >= 1,
           "the guarantee");
    expect(result.subpartition->owner.at(result.edges.at(0)) < Subpartition::kRemoved, "the parts");
  }
  boost::adjacency_list<boost::vecS, boost::vecS, boost::undirectedS> pair(2);
  add_edge(0, 1, pair);
  expect(from_boost(pair).graph.edge_count() == 1, "the copy of a Boost graph");
}

void use_the_front_ends() {
  const Answer timed = solve_timed(Input::text("a b 1\nb c 1\nb d 2\n", "contacts"),
                                   {"u=1,v=2,t=3", "1", "", 1, {}, false});
  expect(timed.value == Amount{2, 0} && timed.solution.time(0) &&
             timed.solution.end_count(0) == 2 && timed.problem == "timed" &&
             timed.status == Status::optimal,
         "timed");
  const Answer maxsat = solve_maxsat(Input::text("h 1 0\n3 -1 0\n"), {true});
  expect(maxsat.assignment->cost == 3U && maxsat.assignment->values == "1" &&
             maxsat.assignment->falsified->at(0).line == 2,
         "maxsat");
  Options certified;
  certified.certificate = true;
  const GraphSettings graph{1, Input::text("a 2\n"), true, true, "u=1,v=2,weight=3", "table"};
  const Answer bmatch = solve_bmatch(Input::text("a x 0.5\na y 1\nb y 2\n"), graph, certified);
  expect(bmatch.value.to_string() == "2.5" && bmatch.certificate->bound == bmatch.upper_bound &&
             bmatch.to_json().find("locis-answer") != std::string::npos,
         "bmatch");
  MatchoidSettings classes{{}, 1};
  classes.graph.capacity = 2;
  expect(solve_matchoid(Input::text("a x red\na y red\n"), classes).value.to_double() == 1,
         "matchoid");
  const Answer system = solve_system(Input::text(
      R"({"default": {"type": "uniform", "capacity": 1}, "edges": [{"id": "e", "ends": ["a"]}]})"));
  expect(system.solution.id(0) == "e" && system.solution.end(0, 0) == "a", "system");
  try {
    solve_timed(Input::text("a b 1\nb c soon\n"));
    expect(false, "an error");
  } catch (const InputError& error) {
    expect(error.line() == 2, "the line of an error");
  }
}

}  // namespace

int main() {
  try {
    use_the_core();
    use_the_front_ends();
  } catch (const std::exception& error) {
    expect(false, error.what());
  }
  return failures;
}
