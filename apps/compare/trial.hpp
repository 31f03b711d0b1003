// One solver on one file: a row of a comparison, and a line of its results file.
#pragma once

#include <cstdint>
#include <optional>
#include <string>
#include <vector>

#include "locis/answer.hpp"
#include "reductions/io/answers/text_writer.hpp"
#include "reductions/model/demands.hpp"

namespace locis::detail {

struct Trial {
  /// The first four are those of an answer.
  enum class Outcome {
    optimal,
    feasible,
    unsatisfiable,
    unknown,
    missing,
    crashed,
    wrong,
    inapplicable,
    error
  };

  std::string file;
  /// The front end and its flags, such as "bmatch --capacity 3".
  std::string problem;
  std::string solver;
  /// Such as "time-limit=10 seed=2".
  std::string limits;

  Outcome outcome = Outcome::unknown;
  /// Of a solution that was checked. For MAX-SAT, the satisfied weight.
  std::optional<Amount> value = {};
  /// No solution has a better value.
  std::optional<Amount> bound = {};
  /// Only for MAX-SAT. Less the value, it is the cost.
  std::optional<Amount> soft_weight = {};
  double seconds = 0;
  std::optional<std::uint64_t> oracle_calls = {};
  std::optional<double> promised = {};
  std::string note = {};
  /// A smaller value is better.
  bool minimizes = false;
  /// Of the solution, where --fair, --most-edges or --keep comes before the value.
  std::optional<Standing> standing = {};

  /// The best value of all trials on the instance, over this one's, or the reverse if it
  /// minimizes. `rank` sets these two.
  std::optional<double> observed = {};
  bool optimum_is_known = false;

  bool is_proved() const {
    return outcome == Outcome::optimal || outcome == Outcome::unsatisfiable;
  }
  bool is_same_run(const Trial& other) const {
    return file == other.file && problem == other.problem && solver == other.solver &&
           limits == other.limits;
  }
  /// What a value or bound stands for: itself, or for MAX-SAT a cost or lower bound.
  Amount shown(const Amount& amount) const;
};

std::string name_of(Trial::Outcome outcome);

/// One line of JSON.
void write_json(const Trial& trial, TextWriter& out);
/// Skips a line that a crash has cut short, with a warning. Throws InputError.
std::vector<Trial> read_trials(const std::string& path, std::vector<std::string>& warnings);

/// Keeps the last of repeated runs, groups the trials by instance, marks as wrong each claim that
/// another's solution refutes, and works out the observed ratios.
void rank(std::vector<Trial>& trials);

}  // namespace locis::detail
