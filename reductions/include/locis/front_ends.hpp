// One call for each kind of input: it reads, solves, and checks the answer against the input.
//
// The settings are the command line's flags. The time limit covers the whole call. Each throws
// InputError for a fault in the input, and Error for bad settings or if time runs out in reading.
//
// The input is a file, or a Network or a Formula of locis/problem.hpp. The weights of a Network
// always count, and the settings that say how to read a file do not apply to it.
//
// The setting `start` is an answer in any form that `locis verify` reads. The run never ends below
// it.
#pragma once

#include <cstdint>
#include <optional>
#include <string>
#include <vector>

#include "locis/answer.hpp"
#include "locis/input.hpp"
#include "locis/solve.hpp"

namespace locis {

/// How a table is read.
struct TableSettings {
  /// Whether the first row is a header. Recognised if not given.
  std::optional<bool> header = {};
  /// Leaves out the rows that lack an end, a time or a weight, and counts them in a warning.
  bool skip_incomplete = false;
  /// Of a workbook. Empty for the only one that has data.
  std::string sheet = {};
  /// Holds the table in memory, to fill in Answer::rows. For a Network, `rows->lines` then has the
  /// numbers of the edges that belong to the solution, from 1.
  bool keep_rows = false;
  /// Reads only the rows that meet these conditions, such as "status!=cancelled". Several values
  /// that one column must equal are alternatives.
  std::vector<std::string> where = {};
};

/// What a solution must do besides keeping the rules, and what comes before its weight. The aims
/// count in this order: the minimums and the required pairs, `fair`, `keep`, and the weight.
struct DemandSettings {
  /// The fewest edges at a vertex, over the whole time; with two sides, it may differ for the
  /// second.
  std::uint32_t minimum = 0;
  std::optional<std::uint32_t> second_minimum = {};
  /// Tables of pairs that must be chosen, and that may not be.
  std::optional<Input> require = {};
  std::optional<Input> forbid = {};
  /// Serves every vertex as far as possible, up to this many edges each.
  std::optional<std::uint32_t> fair = {};
  /// An earlier plan, which need not fit any more. As many of its edges as possible are kept.
  std::optional<Input> keep = {};
  /// The ends of an edge, or its id, for Answer::why.
  std::vector<std::string> why = {};
};

/// What becomes of a row that ends when it starts: a contact at that moment, or nothing.
enum class Instants { keep, drop };

struct TimedSettings {
  /// Such as "u=2,v=3,t=1". What it leaves out is recognised.
  std::string columns = {};
  /// The length of a label: a number, or "20s", "5m", "1h", "1d". Empty to compare times exactly.
  std::string resolution = {};
  /// "day-first", "month-first", a unit of numbers such as "milliseconds", or a strptime pattern.
  std::string time_format = {};
  /// Each (pair, label) is an edge, and holds its ends for this many labels.
  std::optional<std::int64_t> delta = {};
  /// The same, where the pair is present for this many labels in a row.
  std::optional<std::int64_t> gamma = {};
  bool weigh_by_labels = false;
  /// The two columns name different vertices.
  bool bipartite = false;
  /// If not given, they are dropped with a warning, unless they are half of the rows.
  std::optional<Instants> instants = {};
  /// Such as "minutes", for durations that are bare numbers. Empty to take it from the header.
  std::string duration_unit = {};
  TableSettings table = {};
  /// The most edges that a vertex has at one time; with two sides, it may differ for the second.
  std::uint32_t capacity = 1;
  std::optional<std::uint32_t> second_capacity = {};
  /// A table of names and capacities, for the vertices that differ.
  std::optional<Input> capacities = {};
  std::optional<Input> start = {};
  /// A row also holds its end, as in "first day, last day".
  bool inclusive_end = false;
  /// The least time between two edges of a vertex, spelled like `resolution`.
  std::string gap = {};
  DemandSettings demands = {};
};

/// Timed matching on a table of contacts or intervals, or on dynamic GEXF.
Answer solve_timed(const Input& input, const TimedSettings& settings = {},
                   const Options& options = {});

struct ScheduleSettings {
  /// A number such as "8", or times such as "09:00-12:30/20m,14:00-16:00/20m". Without slots, each
  /// row of the input is one possible time for its pair, or else `available` or `busy` shows them.
  std::string slots = {};
  /// Who is free, or not, and when: rows of a name and a slot or an interval, or a grid.
  std::optional<Input> available = {};
  std::optional<Input> busy = {};
  /// The most meetings at one time.
  std::optional<std::uint32_t> tables = {};
  /// The most meetings of one person; with two sides, it may differ for the second.
  std::optional<std::uint32_t> meetings = {};
  std::optional<std::uint32_t> second_meetings = {};
  /// Without times, the weights of a pair's rows add up. Rows with no weight count 1 each.
  bool weighted = false;
  /// For wishes without times, as in GraphSettings.
  std::string format = {};
  DemandSettings demands = {};

  /// The rest are those of TimedSettings. `capacities` may also have a column of meetings.
  std::string gap = {};
  std::string columns = {};
  std::string resolution = {};
  std::string time_format = {};
  bool bipartite = false;
  std::optional<Instants> instants = {};
  bool inclusive_end = false;
  std::string duration_unit = {};
  TableSettings table = {};
  std::uint32_t capacity = 1;
  std::optional<std::uint32_t> second_capacity = {};
  std::optional<Input> capacities = {};
  std::optional<Input> start = {};
};

/// A time for as many pairs as possible, such that each pair meets at most once and nobody is in
/// two meetings at a time.
Answer solve_schedule(const Input& wishes, const ScheduleSettings& settings = {},
                      const Options& options = {});

struct MaxsatSettings {
  /// Fills in Assignment::falsified.
  bool list_falsified = false;
  std::optional<Input> start = {};
  /// Fills in Assignment::conflict if the hard clauses cannot hold.
  bool conflict = false;
  /// Fills in Assignment::solutions with up to this many of the best assignments. Two assignments
  /// count as different if they differ in a variable that occurs in a clause.
  std::optional<std::uint32_t> solutions = {};
};

/// Weighted partial MAX-SAT on a DIMACS CNF or WCNF file. `Options::start` is not used.
Answer solve_maxsat(const Input& input, const MaxsatSettings& settings = {},
                    const Options& options = {});

/// What a solution on a graph must do besides keeping the capacities, and what counts as best.
struct AssignmentSettings {
  /// The fewest edges at a vertex.
  std::uint32_t minimum = 0;
  /// With two sides, for the vertices of the second column, if they differ.
  std::optional<std::uint32_t> second_capacity = {};
  std::optional<std::uint32_t> second_minimum = {};
  /// Each minimum equals its capacity.
  bool perfect = false;
  /// The least weight is best. The answer then has a `lower_bound`.
  bool minimize = false;
  /// The most edges come first, and the weight decides among those. The bound speaks of them alone.
  bool most_edges = false;
  /// Tables of pairs that must be chosen, and that may not be.
  std::optional<Input> require = {};
  std::optional<Input> forbid = {};
  /// These three are as in DemandSettings. `most_edges` counts after `fair` and before `keep`.
  std::optional<std::uint32_t> fair = {};
  std::optional<Input> keep = {};
  std::vector<std::string> why = {};
};

struct GraphSettings {
  /// The most edges at a vertex; 1 if not given.
  std::optional<std::uint32_t> capacity = {};
  /// A table of names with capacities, minimums or both, for the vertices that differ.
  std::optional<Input> capacities = {};
  /// The two columns, or the rows and columns of a matrix, name different vertices.
  bool bipartite = false;
  bool weighted = false;
  /// Such as "u=1,v=2,weight=3". What it leaves out is recognised.
  std::string columns = {};
  /// As --format spells it, such as "table", "matrix" or "graphml". Empty to recognise it.
  std::string format = {};
  TableSettings table = {};
  AssignmentSettings assignment = {};
  std::optional<Input> start = {};
};

/// b-matching on a graph or hypergraph.
Answer solve_bmatch(const Input& input, const GraphSettings& settings = {},
                    const Options& options = {});

/// For a graph whose edges have a class. A system file takes only `graph.start` and the demands.
struct MatchoidSettings {
  /// Its `columns` also has the role "class".
  GraphSettings graph = {};
  /// The most edges of one class at a vertex of the first column; 1 if not given.
  std::optional<std::uint32_t> per_class = {};
};

/// A system file of matroids, or a graph with classes.
Answer solve_matchoid(const Input& input, const MatchoidSettings& settings = {},
                      const Options& options = {});

/// A system file with any local systems.
Answer solve_system(const Input& input, const Options& options = {});

/// The same with a start.
Answer solve_system_from(const Input& input, const Input& start, const Options& options = {});

/// The same with demands, whose tables name edges by their ids or by their ends.
Answer solve_system_with(const Input& input, const DemandSettings& demands,
                         const Options& options = {});

/// Makes the local system for a graph that has the vertices and edges of a Network, under the same
/// numbers. An edge of negative weight weighs 0 there.
using RuleMaker = std::function<LocalSystemPtr(const Hypergraph& graph)>;

/// The heaviest set of a network's edges under local systems of the caller's choice.
Answer solve_with_rules(const Network& network, const RuleMaker& rules,
                        const Options& options = {});

/// These read a file as the front end with those settings would, and solve nothing. The settings
/// that do not concern the reading, such as capacities, are left for the call that solves.
Network read_network(const Input& input, const TimedSettings& settings);
Network read_network(const Input& input, const GraphSettings& settings);
Network read_network(const Input& input, const MatchoidSettings& settings);
Formula read_formula(const Input& input);

}  // namespace locis
