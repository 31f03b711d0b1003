// The shape that all front ends share: read, reduce, solve, lift, verify.
//
// A front end is a Reader, which reads and reduces. All but MAX-SAT give a SystemInstance, and
// supply only the names and the check. The command line, the C++ calls and Python go through
// LoadedInput.
#pragma once

#include <functional>
#include <memory>
#include <optional>
#include <string>

#include "locis/answer.hpp"
#include "locis/input.hpp"
#include "reductions/input/reading.hpp"

namespace locis::detail {

/// A solution breaks the rules of its input. The message names the first violation.
class Violation : public Error {
 public:
  using Error::Error;
};

/// No solution has more of these distinct edges of the vertex. It is exact on two edges, and on any
/// row of the vertex.
using RankLimit = std::function<std::uint32_t(VertexId vertex, EdgeSpan edges)>;

/// An input that has been read.
class Instance {
 public:
  virtual ~Instance() = default;

  /// As in Answer::problem.
  virtual std::string problem() const = 0;
  /// Solves, lifts and verifies. LoadedInput fills in the problem, the algorithm, the reader's
  /// messages, and the times but for `solve_seconds`.
  virtual Answer solve(const Options& options, Stop& stop) const = 0;
  /// How long it takes to lift, verify and write an answer, as a share of the time to read the
  /// input. The search ends that much before the time limit.
  virtual double finishing_share() const { return 1; }
};

/// An instance whose answer is a set of edges.
class SystemInstance : public Instance {
 public:
  virtual const System& system() const = 0;
  /// The system's weights are the input's times 10^weight_places().
  virtual int weight_places() const { return 0; }

  virtual std::string vertex_name(VertexId vertex) const = 0;
  /// Whether it belongs to a second column that names vertices of its own.
  virtual bool is_on_second_side(VertexId /*vertex*/) const { return false; }
  virtual std::optional<std::string> edge_id(EdgeId /*edge*/) const { return std::nullopt; }
  virtual std::optional<std::int64_t> edge_time(EdgeId /*edge*/) const { return std::nullopt; }

  /// Checks any solution, ours or not, against the input as it was read, without the system.
  /// Returns its weight in the system's units. Throws Violation.
  virtual Weight verify(const Solution& solution) const = 0;

  /// For certificates. Like `verify`, it answers from the input and not from the local systems.
  virtual RankLimit rank_limit() const = 0;

  /// The edges by their names, with the ends in the system's order.
  Solution lift(EdgeSpan edges) const;
  Answer solve(const Options& options, Stop& stop) const final;
};

using Reader = std::function<std::unique_ptr<Instance>(const Input&, Reading&)>;

}  // namespace locis::detail
