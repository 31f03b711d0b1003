// Written against the public headers of 0.2.0. It must build and succeed unchanged in every
// release.
#include <array>
#include <atomic>
#include <cstdio>
#include <filesystem>
#include <fstream>
#include <iostream>
#include <random>

#include <boost/graph/adjacency_list.hpp>
#include <locis/answer.hpp>
#include <locis/boost_graph.hpp>
#include <locis/certificate.hpp>
#include <locis/error.hpp>
#include <locis/front_ends.hpp>
#include <locis/hypergraph.hpp>
#include <locis/input.hpp>
#include <locis/local_system.hpp>
#include <locis/solve.hpp>
#include <locis/system.hpp>

namespace {

using namespace locis;

int failures = 0;

void expect(bool holds, const char* what) {
  if (!holds) std::cout << "failed: " << what << '\n';
  failures += holds ? 0 : 1;
}

/// A path in the temporary folder, whose file is removed at the end.
struct ScratchFile {
  ~ScratchFile() { std::remove(path.c_str()); }
  std::string path =
      std::filesystem::temp_directory_path() / ("locis-" + std::to_string(std::random_device()()));
};

bool saves_as_vipr(const std::shared_ptr<const Proof>& proof) {
  if (!proof) return false;
  const ScratchFile file;
  save_proof(*proof, file.path);
  std::ifstream saved(file.path);
  std::string word;
  while (saved >> word && word != "VER") {
  }
  return word == "VER";
}

/// At most one edge, with every member that a local system can override.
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
  bool write_rows(const Site&, RowSink&) const override { return false; }
  bool write_clauses(const Site& site, ClauseSink& sink) const override {
    int earlier = sink.new_variable();
    for (const EdgeId edge : site.graph.edges_at(site.vertex)) {
      const int so_far = sink.new_variable();
      sink.add_clause(std::array{-earlier, -sink.variable_of(edge)});
      sink.add_clause(std::array{-earlier, so_far});
      sink.add_clause(std::array{-sink.variable_of(edge), so_far});
      earlier = so_far;
    }
    return true;
  }
};

/// Counts what a local system writes.
struct Counter final : RowSink, ClauseSink {
  bool add_row(EdgeSpan, std::uint32_t) override { return ++rows > 0; }
  int variable_of(EdgeId edge) override { return static_cast<int>(edge) + 1; }
  int new_variable() override { return ++variables; }
  void add_clause(std::span<const int>) override { ++clauses; }
  int rows = 0;
  int variables = 100;
  int clauses = 0;
};

/// It fails to compile if a certificate gains a kind.
struct SizeOf {
  std::size_t operator()(const RowCover& cover) const { return cover.rows.size(); }
  std::size_t operator()(const TuttePair& pair) const { return pair.u.size() + pair.w.size(); }
  std::size_t operator()(const RankSplit& split) const { return split.charged_end.size(); }
};

void use_graphs() {
  Lists<VertexId> ends;
  ends.reserve(3, 6);
  ends.add({0, 1});
  ends.add(std::vector<VertexId>{1, 2});
  ends.push(2);
  ends.push(3);
  ends.close();
  const Lists<VertexId> flat(std::vector<std::uint32_t>{0, 2, 4, 6}, ends.entries());
  expect(!flat.empty() && flat.size() == 3 && flat.start(1) == 2 && flat[2][1] == 3, "the lists");
  const Hypergraph path(4, flat, {2, 3, 2});
  expect(path.vertex_count() == 4 && path.edge_count() == 3 && path.ends(1)[1] == 2 &&
             path.edges_at(1).size() == 2 && path.all_ends().size() == 3 &&
             path.all_edges_at().size() == 4 && path.is_graph() && Hypergraph().edge_count() == 0,
         "the graph");
  expect(path.weight(1) == 3 && path.weight_of(path.edges_at(1)) == 5 && !path.has_unit_weights() &&
             path.total_weight() < kMaxTotalWeight,
         "the weights");
  try {
    const Hypergraph bad(1, {{0, 1}});
    expect(false, "an error for an unknown end");
  } catch (const Error& error) {
    expect(*static_cast<const std::runtime_error&>(error).what() != '\0', "its message");
  }

  using Graph =
      boost::adjacency_list<boost::vecS, boost::vecS, boost::undirectedS, boost::no_property,
                            boost::property<boost::edge_weight_t, int>>;
  Graph pair(2);
  add_edge(0, 1, 7, pair);
  const BoostCopy<Graph> copy = from_boost(pair, get(boost::edge_weight, pair));
  expect(copy.graph.weight(0) == 7 && copy.vertices.size() == 2 && copy.edges.size() == 1 &&
             from_boost(pair).graph.has_unit_weights(),
         "the copy of a Boost graph");
}

void use_local_systems() {
  const Hypergraph path(4, {{0, 1}, {1, 2}, {2, 3}}, {2, 3, 2});
  const IndependenceTest test = [](VertexId, EdgeSpan edges) { return edges.size() < 2; };
  const Oracle first = [](VertexId, EdgeSpan edges) { return std::vector{edges[0]}; };
  const Lists<Interval> always{{{0, 1}}, {{.start = 0, .end = 1}}, {{0, 1}}};
  const LocalSystemPtr own = std::make_shared<OneEdge>();
  for (const LocalSystemPtr& local :
       {uniform_system(1), uniform_system({1, 1, 1, 1}), timed_system(path, always),
        timed_capacity_system(path, always, {2, 1, 1, 2}), custom_system(test),
        custom_system(test, 1), custom_system(test, first, 2), custom_system(test, first, 2, 1),
        own}) {
    System system(path, uniform_system(1));
    system.set_local_system(1, local);
    expect(
        system.local_systems().at(system.local_system_index(1)).get() == &system.local_system(1) &&
            system.site(1).edges().size() == 2 && system.graph().edge_count() == 3,
        "the system");
    for (const Algorithm algorithm : {Algorithm::automatic, Algorithm::exact}) {
      const Result result = solve(system, {algorithm});
      expect(result.optimal() && result.value == 4 && system.independent(result.edges),
             "the optimum");
    }
  }

  const Site site{path, 1};
  const LocalSystemPtr uniform = uniform_system(1);
  Counter counter;
  std::vector<EdgeId> chosen;
  expect(uniform->write_rows(site, counter) && own->write_clauses(site, counter) &&
             counter.rows == 1 && counter.clauses == 6,
         "the forms");
  expect(uniform->oracle(site, site.edges(), chosen) == 3 && uniform->independent(site, chosen) &&
             uniform->k(site) == 1.0,
         "the oracle");
  const std::unique_ptr<LocalTracker> tracker = uniform->track(path);
  std::vector<EdgeId> blockers;
  tracker->add(site, 1);
  tracker->blockers(site, chosen, 0, blockers);
  expect(!tracker->can_add(site, chosen, 0) && blockers == chosen, "the tracker");
  tracker->remove(site, 1);
}

void use_options_and_results() {
  const System triangle(Hypergraph(3, {{0, 1}, {1, 2}, {0, 2}}, {5, 4, 4}), uniform_system(1));
  const std::atomic<bool> cancel = false;
  Progress last{0, std::nullopt, 0};
  const auto remember = [&](const Progress& progress) { last = progress; };
  // Once by position, so that no member may move, and once by name.
  const Options by_position{
      Algorithm::automatic, 5,        0,    1,    7, true, {1}, {}, &cancel, remember,
      1ULL << 46,           {"cuts"}, true, false};
  const Options by_name{.algorithm = Algorithm::automatic,
                        .time_limit = 5,
                        .work_limit = 0,
                        .threads = 0,
                        .seed = 7,
                        .certificate = true,
                        .start = {1},
                        .order = {},
                        .cancel = &cancel,
                        .on_progress = remember,
                        .memory_limit = 0,
                        .without = {"cuts"},
                        .stats = true,
                        .proof = false};
  Result (*const solver)(const System&, const Options&) = &solve;
  for (const Options& options : {by_position, by_name}) {
    const Result result = solver(triangle, options);
    expect(result.edges == std::vector<EdgeId>{0} && result.upper_bound == 5 &&
               result.degeneracy == 2U && result.stop_reason == StopReason::finished,
           "the result");
    expect(last.value == 5U && last.bound == 5 && last.seconds >= 0, "the progress");
    const EngineStats& engine = result.engines.at(0);
    expect(!engine.name.empty() && engine.work > 0 && engine.seconds >= 0 &&
               engine.value_improvements + engine.bound_improvements > 0,
           "the statistics");
    const auto& cover = std::get<RowCover>(result.certificate.value());
    const RowCover::Row& row = cover.rows.at(0);
    expect(cover.scale > 0 && row.edges.size() == 2 && row.capacity == 1 && row.weight > 0 &&
               row.vertex && !row.extends_previous,
           "the rows of the certificate");
    const OddSetCover& odd = result.odd_sets.value();
    const OddSetCover::Vertex& vertex = odd.vertices.at(0);
    const OddSetCover::Set& set = odd.sets.at(vertex.set);
    expect(vertex.dual >= 0 && set.dual > 0 && set.parent == OddSetCover::kNoSet && !set.base &&
               odd.matching == result.edges,
           "the odd sets");
  }
  expect(saves_as_vipr(solve(triangle, {.proof = true}).proof), "the proof of a result");
  const std::atomic<bool> cancelled = true;
  for (const Options& options : {Options{.cancel = &cancelled}, Options{.work_limit = 1}}) {
    const Result result = solve(triangle, options);
    const StopReason reason =
        options.cancel != nullptr ? StopReason::cancelled : StopReason::work_limit;
    expect(result.optimal() || result.stop_reason == reason, "the reason to stop");
    expect(result.stop_reason != StopReason::time_limit &&
               result.stop_reason != StopReason::out_of_memory,
           "the other reasons");
  }

  const System unit(Hypergraph(3, {{0, 1}, {1, 2}}), uniform_system(1));
  for (const Algorithm algorithm : {Algorithm::fixed_order, Algorithm::greedy, Algorithm::ordered,
                                    Algorithm::decom, Algorithm::bipartite, Algorithm::maximal}) {
    const Result result = solve(unit, {.algorithm = algorithm, .order = {2, 1, 0}});
    const Guarantee& guarantee = result.guarantee.value();
    expect(guarantee.ratio >= guarantee.alpha && !guarantee.rule.empty() &&
               (result.oracle_calls > 0 || algorithm == Algorithm::maximal),
           "the guarantee");
    const VertexId owner = result.subpartition.value().owner.at(result.edges.at(0));
    expect(owner != Subpartition::kRemoved && owner != Subpartition::kResidual, "the parts");
  }
}

/// The aggregates that a caller may fill in by position.
void use_plain_values() {
  const RowCover cover{2, {{{0, 1}, 1, 3, 0, false}}};
  const Certificate pair = TuttePair{{0}, {1, 2}};
  const Certificate split = RankSplit{{0, 1}};
  expect(std::visit(SizeOf(), Certificate(cover)) + std::visit(SizeOf(), pair) +
                 std::visit(SizeOf(), split) ==
             6,
         "the certificates");
  const OddSetCover odd{{{1, 0}}, {{2, OddSetCover::kNoSet, 0}}, {0}};
  const Result result{{0},  1,      2, Guarantee{2, 1, "2 * k"}, Subpartition{{0}},
                      pair, 1,      3, StopReason::work_limit,   {{"lp", 4, 0.5, 1, 0}},
                      odd,  nullptr};
  expect(!result.optimal() && result.oracle_calls == 3 && result.engines[0].work == 4 &&
             result.odd_sets->sets[0].base == 0U,
         "a result by position");
  const Amount amount{25, 1, true};
  expect(amount.to_string() == "-2.5" && amount.to_double() == -2.5 &&
             amount == Amount{.units = 25, .places = 1, .is_negative = true},
         "an amount");
  const Assignment assignment{3, 2, "10", std::vector<Assignment::Clause>{{1, 2, 3}}, 1};
  const Shortfall shortfall{"too few", {{"a", true}}, 2, 1};
  const InputRows rows{"a;b\n", false, ';', {1}};
  expect(assignment.lower_bound == 2 && assignment.falsified->at(0).weight == 3 &&
             shortfall.available == 1 && rows.delimiter == ';',
         "the parts of an answer");

  Solution solution;
  solution.add_end("1", "Ada");
  solution.add_end("2", "Bo");
  solution.close_edge("e", 4);
  solution.add_start("09:00");
  expect(solution.size() == 1 && solution.end_count(0) == 2 && solution.end(0, 1) == "2" &&
             solution.label(0, 1) == "Bo" && solution.id(0) == "e" && solution.time(0) == 4 &&
             solution.start(0) == "09:00",
         "a solution");
  Solution plain;
  plain.add_end("a");
  plain.close_edge();
  const NamedCertificate named{
      amount, pair, {{"a", false}}, plain, NamedCertificate::OddSets{amount, odd, {}, plain}};
  expect(!named.edges.id(0) && !named.edges.label(0, 0) && named.odd_sets->bound == amount,
         "a named certificate");
}

void use_inputs() {
  const Input text = Input::text("a b 1\nb c soon\n", "contacts");
  expect(text.name() == "contacts" && text.content()->size() == 15 &&
             Input::file("-").is_standard_input(),
         "the inputs");
  try {
    solve_timed(text);
    expect(false, "an error");
  } catch (const InputError& error) {
    expect(error.line() == 2, "the line of an error");
  }
  expect(InputError("f", 3, "why").what() == std::string("f: line 3: why"), "an input error");
  const ScratchFile file;
  std::ofstream(file.path) << "a b\nb c\nc d\n";
  expect(solve_bmatch(Input::file(file.path)).value.units == 2, "a file");
}

void use_timed() {
  const Input bookings = Input::text(
      "guest;room;from;length\na;x;10/03/2025 09:00;60\nb;x;10/03/2025 09:30;60\n"
      "c;x;10/03/2025 09:45;30\nd;y;;30\nd;y;11/03/2025 09:00;0\n");
  const Input capacities = Input::text("a 0\n");
  const Input start = Input::text("u,v\nb,x\n");
  const char* const columns = "u=1,v=2,t=3,duration=4";
  const TimedSettings by_position{columns, "15m", "day-first",    {},        {},
                                  true,    true,  Instants::drop, "minutes", {true, true, "", true},
                                  1,       2,     capacities,     start};
  const TimedSettings by_name{
      .columns = columns,
      .resolution = "15m",
      .time_format = "day-first",
      .delta = {},
      .gamma = {},
      .weigh_by_labels = true,
      .bipartite = true,
      .instants = Instants::drop,
      .duration_unit = "minutes",
      .table = {.header = true, .skip_incomplete = true, .sheet = "", .keep_rows = true},
      .capacity = 1,
      .second_capacity = 2,
      .capacities = capacities,
      .start = start};
  Answer (*const solver)(const Input&, const TimedSettings&, const Options&) = &solve_timed;
  for (const TimedSettings& settings : {by_position, by_name}) {
    const Answer answer = solver(bookings, settings, {.stats = true, .proof = true});
    expect(answer.problem == "timed" && answer.algorithm == Algorithm::automatic &&
               answer.status == Status::optimal && answer.has_solution() &&
               answer.value == Amount{6, 0} && answer.bound() == answer.upper_bound &&
               answer.engines && saves_as_vipr(answer.proof),
           "timed");
    const InputRows& rows = answer.rows.value();
    expect(rows.has_header && rows.delimiter == ';' &&
               rows.lines == std::vector<std::uint64_t>{3, 4} &&
               rows.text.starts_with("guest;room"),
           "the rows");
    expect(!answer.warnings.empty() && !answer.notes.empty(), "the warnings and notes");
  }
  const Input contacts = Input::text("a b 1\nb c 1\nb d 2\n");
  const Answer delta = solve_timed(contacts, {.delta = 1, .instants = Instants::keep},
                                   {.algorithm = Algorithm::greedy});
  expect(delta.solution.time(0) && delta.solution.start(0) && delta.guarantee &&
             delta.vertices == 4 && delta.edges == 3 && delta.degeneracy == 1U &&
             delta.oracle_calls > 0 && delta.stop_reason == StopReason::finished &&
             delta.read_seconds + delta.solve_seconds + delta.check_seconds >= 0,
         "a delta-matching");
  expect(solve_timed(contacts, {.gamma = 1}).value.units == 2, "a gamma-matching");
}

void use_maxsat() {
  const Input formula = Input::text("h 1 0\n1.5 -1 0\n");
  const Input start = Input::text("v 1\n");
  Answer (*const solver)(const Input&, const MaxsatSettings&, const Options&) = &solve_maxsat;
  for (const MaxsatSettings& settings :
       {MaxsatSettings{true, start}, MaxsatSettings{.list_falsified = true, .start = start}}) {
    const Assignment found = solver(formula, settings, {}).assignment.value();
    const Assignment::Clause& clause = found.falsified.value().at(0);
    expect(found.cost == 15U && found.lower_bound == 15 && found.places == 1 &&
               found.values == "1" && clause.number > 0 && clause.line == 2 && clause.weight == 15,
           "maxsat");
  }
  expect(solve_maxsat(Input::text("h 1 0\nh -1 0\n")).status == Status::unsatisfiable,
         "hard clauses that conflict");
}

void use_bmatch() {
  const Input costs = Input::text("a x 4\na y 1\nb x 2\nb y 6\nc z 3\nc x 0\n");
  const Input capacities = Input::text("a 1\n");
  const Input require = Input::text("u,v\nc,z\n");
  const Input forbid = Input::text("u,v\nc,x\n");
  const Input start = Input::text("u,v\na,x\nb,y\nc,z\n");
  const char* const columns = "u=1,v=2,weight=3";
  const GraphSettings by_position{
      1,       capacities, true,    true,
      columns, "table",    {false}, {1, 1, 1, false, true, false, require, forbid},
      start};
  const GraphSettings by_name{.capacity = 1,
                              .capacities = capacities,
                              .bipartite = true,
                              .weighted = true,
                              .columns = columns,
                              .format = "table",
                              .table = {},
                              .assignment = {.minimum = 0,
                                             .second_capacity = 1,
                                             .second_minimum = {},
                                             .perfect = true,
                                             .minimize = true,
                                             .most_edges = false,
                                             .require = require,
                                             .forbid = forbid},
                              .start = start};
  Answer (*const solver)(const Input&, const GraphSettings&, const Options&) = &solve_bmatch;
  for (const GraphSettings& settings : {by_position, by_name}) {
    const Answer answer = solver(costs, settings, {});
    expect(answer.value.units == 6 && answer.lower_bound == answer.value &&
               answer.bound() == answer.value &&
               answer.to_json().find("locis-answer") != std::string::npos,
           "an assignment");
  }
  const Answer most = solve_bmatch(Input::text("a b 1\nb c 9\nc d 1\n"),
                                   {.weighted = true, .assignment = {.most_edges = true}});
  expect(most.value.units == 2 && most.status != Status::feasible && most.status != Status::unknown,
         "the most edges");

  const Answer none =
      solve_bmatch(Input::text("a x\nb x\n"), {.bipartite = true, .assignment = {.perfect = true}});
  const Shortfall& shortfall = none.shortfall.value();
  expect(!none.has_solution() && !shortfall.reason.empty() &&
             shortfall.needed > shortfall.available && !shortfall.vertices.at(0).name.empty(),
         "a shortfall");

  const Answer triangle =
      solve_bmatch(Input::text("a b 5\nb c 4\na c 4\n"), {.weighted = true}, {.certificate = true});
  const NamedCertificate& certificate = triangle.certificate.value();
  const NamedCertificate::OddSets& odd = certificate.odd_sets.value();
  expect(certificate.bound.units >= 5 && std::visit(SizeOf(), certificate.content) > 0 &&
             !certificate.vertices.at(0).on_second_side && certificate.edges.size() > 0 &&
             odd.bound.units == 5 && odd.content.sets.size() == 1 && odd.vertices.size() == 3 &&
             odd.edges.size() > 0,
         "the certificate of an answer");
  const Answer rounded =
      solve_bmatch(Input::text("a b 0.1234567890123456789012\nb c 1234567\n"), {.weighted = true});
  expect(rounded.weight_unit && rounded.weight_unit->places > 0, "rounded weights");
}

void use_matchoids_and_systems() {
  const Input bids = Input::text("a x red\na y red\na z red\n");
  Answer (*const matchoid)(const Input&, const MatchoidSettings&, const Options&) = &solve_matchoid;
  expect(matchoid(bids, {{3}, 2}, {}).value.units == 2 &&
             solve_matchoid(bids, {.graph = {.capacity = 3}, .per_class = 1}).value.units == 1 &&
             solve_matchoid(bids).problem == "matchoid",
         "matchoid");
  const Input file = Input::text(
      R"({"default": {"type": "uniform", "capacity": 1}, "edges": [{"id": "e", "ends": ["a"]}]})");
  // With `auto`, these compile only while the functions have no overloads.
  const auto system = &solve_system;
  const auto system_from = &solve_system_from;
  const Answer answer = system(file, {});
  expect(answer.solution.id(0) == "e" && solve_system(file).value == answer.value, "system");
  const Input start = Input::text(answer.to_json());
  expect(system_from(file, start, {}).value == answer.value &&
             solve_system_from(file, start).has_solution(),
         "a system with a start");
  const auto timed = &solve_timed;
  const auto maxsat = &solve_maxsat;
  const auto bmatch = &solve_bmatch;
  const auto classes = &solve_matchoid;
  expect(timed(Input::text("a b 1\n"), {}, {}).value.units +
                 maxsat(Input::text("1 1 0\n"), {}, {}).value.units +
                 bmatch(Input::text("a b\n"), {}, {}).value.units +
                 classes(bids, {}, {}).value.units ==
             4,
         "the addresses of the front ends");
}

}  // namespace

int main() {
  for (const auto use :
       {use_graphs, use_local_systems, use_options_and_results, use_plain_values, use_inputs,
        use_timed, use_maxsat, use_bmatch, use_matchoids_and_systems}) {
    try {
      use();
    } catch (const std::exception& error) {
      expect(false, error.what());
    }
  }
  return failures;
}
