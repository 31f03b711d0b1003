// What a front end gives back, in the input's own names. It has been checked against the input.
#pragma once

#include <cstdint>
#include <memory>
#include <optional>
#include <string>
#include <string_view>
#include <variant>
#include <vector>

#include "locis/solve.hpp"

namespace locis {

/// A sum of weights, exactly: units / 10^places.
struct Amount {
  std::uint64_t units = 0;
  /// Negative where weights were rounded to tens or more.
  int places = 0;
  /// Only a solution with edges of negative weight can make it so.
  bool is_negative = false;

  bool operator==(const Amount&) const = default;
  double to_double() const;
  std::string to_string() const;
};

/// `optimal` exactly when the bound is reached. The last two arise only from hard clauses, minimums
/// and required edges.
enum class Status { optimal, feasible, unsatisfiable, unknown };

/// Chosen edges. Either all of them have an id or none has, and likewise a time.
class Solution {
 public:
  std::size_t size() const { return first_ends_.size() - 1; }
  std::size_t end_count(std::size_t edge) const {
    return first_ends_[edge + 1] - first_ends_[edge];
  }
  std::string_view end(std::size_t edge, std::size_t index) const {
    return text(names_[first_ends_[edge] + index]);
  }
  /// What the input shows in place of that name. Either all ends have one or none has.
  std::optional<std::string_view> label(std::size_t edge, std::size_t index) const {
    const std::size_t end = first_ends_[edge] + index;
    return end < labels_.size() ? std::optional(text(labels_[end])) : std::nullopt;
  }
  /// Hyperedges and the edges of system files have one.
  std::optional<std::string_view> id(std::size_t edge) const {
    return edge < ids_.size() ? std::optional(text(ids_[edge])) : std::nullopt;
  }
  /// The first label, in a delta- or gamma-matching. In a schedule, the slot's number or the label.
  std::optional<std::int64_t> time(std::size_t edge) const {
    return edge < times_.size() ? std::optional(times_[edge]) : std::nullopt;
  }
  /// In an Answer, when that label begins, as the input would write it.
  std::optional<std::string_view> start(std::size_t edge) const {
    return edge < starts_.size() ? std::optional(text(starts_[edge])) : std::nullopt;
  }

  /// In a schedule whose times have a length, when the meeting ends.
  std::optional<std::string_view> end_time(std::size_t edge) const {
    return edge < end_times_.size() ? std::optional(text(end_times_[edge])) : std::nullopt;
  }
  /// In a schedule with tables, the meeting's table, from 1.
  std::optional<std::uint32_t> table(std::size_t edge) const {
    return edge < tables_.size() ? std::optional(tables_[edge]) : std::nullopt;
  }

  /// To build one: add the ends of an edge, then close it.
  void add_end(std::string_view name) { names_.add(name); }
  void add_end(std::string_view name, std::string_view label) {
    names_.add(name);
    labels_.add(label);
  }
  /// Throws Error if only some edges have an id or a time.
  void close_edge(std::optional<std::string_view> id = {}, std::optional<std::int64_t> time = {});
  /// Each of these is for the first edge that has none yet.
  void add_start(std::string_view start) { starts_.add(start); }
  void add_end_time(std::string_view end) { end_times_.add(end); }
  void add_table(std::uint32_t table) { tables_.push_back(table); }

 private:
  static std::string_view text(std::span<const char> name) { return {name.data(), name.size()}; }

  Lists<char> names_;
  Lists<char> labels_;
  std::vector<std::uint32_t> first_ends_{0};
  Lists<char> ids_;
  std::vector<std::int64_t> times_;
  Lists<char> starts_;
  Lists<char> end_times_;
  std::vector<std::uint32_t> tables_;
};

/// What a MAX-SAT answer has in place of a solution and an upper bound.
struct Assignment {
  /// The weight of the false soft clauses; nothing unless the hard clauses are satisfied.
  std::optional<std::uint64_t> cost;
  std::uint64_t lower_bound = 0;
  /// '0' or '1' for each variable from 1.
  std::string values;

  struct Clause {
    std::uint64_t number = 0;  // from 1
    std::uint64_t line = 0;
    std::uint64_t weight = 0;
  };
  /// The false clauses, if they were asked for.
  std::optional<std::vector<Clause>> falsified;
  /// With decimal weights, the cost, the bound and the weights above count in 10^-places.
  int places = 0;

  struct HardClause {
    std::uint64_t number = 0;  // from 1, among the hard and soft clauses together
    std::uint64_t line = 0;
    std::vector<int> literals;
  };
  struct Conflict {
    std::vector<HardClause> clauses;
    /// Without any one of the clauses, the others can hold. False if the search was stopped
    /// before it had shown that.
    bool is_minimal = false;
  };
  /// With the setting `conflict`, if the formula is unsatisfiable: hard clauses that cannot hold
  /// together.
  std::optional<Conflict> conflict = {};

  struct Alternative {
    std::uint64_t cost = 0;
    std::string values;
  };
  struct Ranking {
    /// The cheapest comes first, and is the answer's own assignment.
    std::vector<Alternative> assignments;
    /// No other assignment costs less than the last one here. If the list is shorter than was
    /// asked for, there is no other assignment at all.
    bool is_proved = false;
  };
  /// With the setting `solutions`.
  std::optional<Ranking> solutions = {};
};

/// What confirms a bound, in the input's own names.
struct NamedCertificate {
  struct Vertex {
    std::string name;
    /// It belongs to a second column that names vertices of its own.
    bool on_second_side = false;
  };

  /// It may be above the answer's upper bound.
  Amount bound;
  /// Its numbers are places in the two lists below. Weights count in the finest unit of the
  /// input's.
  Certificate content;
  std::vector<Vertex> vertices;
  Solution edges;

  struct OddSets {
    Amount bound;
    /// Its vertices are those below, in order, and its edges are places in the list below.
    OddSetCover content;
    std::vector<Vertex> vertices;
    Solution edges;
  };
  /// For a weighted b-matching where they give a better bound. The JSON answer then has only these.
  std::optional<OddSets> odd_sets = {};
};

/// Why no solution meets the minimums and has the required pairs.
struct Shortfall {
  /// Such as "these 10 vertices need 30 edges in all, and can get 24".
  std::string reason;
  std::vector<NamedCertificate::Vertex> vertices;
  /// In ends of edges at those vertices.
  std::uint64_t needed = 0;
  std::uint64_t available = 0;
};

/// How a solution differs from the plan of the setting `keep`. A meeting that has moved to another
/// time is both dropped and added.
struct Changes {
  std::uint64_t kept = 0;
  Solution dropped;
  Solution added;
};

/// What it would cost to choose the pair of the setting `why`.
struct Why {
  /// That of the best solution with the pair. It is `unsatisfiable` if the pair can never be
  /// chosen, and `optimal` only if the loss is exact.
  Status status = Status::unknown;
  /// By how much that solution is worse than the answer. It can be negative where `fair` or `keep`
  /// comes before the weight.
  std::optional<Amount> loss;
  /// One sentence with all of this.
  std::string reason;
  /// The edges that would give way, and those that would come in. A meeting that only moves to
  /// another time is in neither.
  Solution dropped;
  Solution added;
};

/// The rows of a table that belong to a solution, in the table's order.
struct InputRows {
  /// As `--rows` writes them: a table with the input's own delimiter and columns.
  std::string text = {};
  bool has_header = false;
  /// A blank stands for any run of blanks and tabs.
  char delimiter = ',';
  /// Where each row ends in the input, from 1.
  std::vector<std::uint64_t> lines = {};
};

/// A setting that defines the problem, under the name of its Python keyword, such as "time_format".
struct Setting {
  using Value = std::variant<bool, std::uint64_t, std::string, std::vector<std::string>>;

  std::string name;
  Value value;
};

struct Answer {
  /// "timed", "schedule", "maxsat", "bmatch", "matchoid" or "system".
  std::string problem;
  Algorithm algorithm = Algorithm::automatic;
  Status status = Status::unknown;
  /// For MAX-SAT, the satisfied weight.
  Amount value;
  /// No solution has a greater value.
  Amount upper_bound;
  std::optional<Guarantee> guarantee;

  Solution solution;
  /// Only for MAX-SAT.
  std::optional<Assignment> assignment;
  std::optional<NamedCertificate> certificate;

  /// Of the independence system, before any presolve.
  std::uint64_t vertices = 0;
  std::uint64_t edges = 0;
  std::optional<std::uint32_t> degeneracy;

  double read_seconds = 0;
  double solve_seconds = 0;
  /// To name the solution and check it against the input.
  double check_seconds = 0;
  std::uint64_t oracle_calls = 0;
  StopReason stop_reason = StopReason::finished;
  /// What was dropped from the input, or is in doubt.
  std::vector<std::string> warnings;
  /// The choices made in reading it, such as the columns.
  std::vector<std::string> notes;
  /// With `Options::stats`, the engines that ran.
  std::optional<std::vector<EngineStats>> engines = {};
  /// If the weights were rounded, they are multiples of this.
  std::optional<Amount> weight_unit = {};
  /// Only where the least weight is sought: no solution has a smaller value.
  std::optional<Amount> lower_bound = {};
  /// Only for a set of edges that is `unsatisfiable`.
  std::optional<Shortfall> shortfall = {};
  /// With `Options::proof`, that of the bound, or that there is no solution.
  std::shared_ptr<const Proof> proof = {};
  /// With `TableSettings::keep_rows`, if the input is a table.
  std::optional<InputRows> rows = {};
  /// One sentence on how the input was read, with its first edge.
  std::string read_as = {};
  /// The settings that were given, and the capacity.
  std::vector<Setting> settings = {};
  /// With the setting `fair`: the sum over all vertices of their edges, up to that many each.
  std::optional<std::uint64_t> served = {};
  std::optional<Changes> changes = {};
  std::optional<Why> why = {};

  /// Without one, `value` and the solution mean nothing.
  bool has_solution() const { return status == Status::optimal || status == Status::feasible; }
  /// No solution has a better value: `lower_bound` where there is one, and else `upper_bound`.
  Amount bound() const { return lower_bound.value_or(upper_bound); }

  /// As `locis --json` prints it.
  std::string to_json() const;
};

/// Writes the proof of an Answer or a Result in the VIPR format, whole or not at all. Throws Error.
void save_proof(const Proof& proof, const std::string& path);

}  // namespace locis
