// The problems that the front ends solve, as values. A program can build one, or read one from a
// file with `read_network` or `read_formula`, and pass it wherever an Input is expected.
#pragma once

#include <chrono>
#include <concepts>
#include <cstdint>
#include <memory>
#include <optional>
#include <string>
#include <utility>
#include <vector>

#include "locis/answer.hpp"

namespace locis {

namespace detail {
struct NetworkData;
struct FormulaData;
}  // namespace detail

/// An exact decimal number. A double stands for the shortest decimal that it prints as, so 0.1 is
/// exactly one tenth.
class Number {
 public:
  template <std::integral Integer>
  Number(Integer integer) : amount_{static_cast<std::uint64_t>(integer)} {
    if (std::cmp_less(+integer, 0)) amount_ = {0 - amount_.units, 0, true};
  }
  /// Throws Error unless the number is finite.
  Number(double real);
  Number(Amount amount) : amount_(amount) {}

  const Amount& amount() const { return amount_; }

 private:
  Amount amount_;
};

/// A time is a plain number, or a date of the system clock in UTC.
struct Time {
  template <std::convertible_to<Number> Value>
  Time(Value number) : value(number) {}
  template <class Duration>
  Time(std::chrono::sys_time<Duration> date) : value(0), is_date(true) {
    // Nanoseconds reach only 292 years from 1970, so coarse dates are counted in seconds.
    constexpr bool kIsFine = Duration::period::den > 1;
    using Unit = std::conditional_t<kIsFine, std::chrono::nanoseconds, std::chrono::seconds>;
    Amount seconds = Number(std::chrono::floor<Unit>(date).time_since_epoch().count()).amount();
    seconds.places = kIsFine ? 9 : 0;
    value = seconds;
  }

  /// For a date, this counts the seconds since 1970.
  Number value;
  bool is_date = false;
};

/// Named vertices, and edges between them with a weight, and perhaps a time and a class.
///
///   locis::Network wishes;
///   wishes.add_edge({.ends = {"Ada", "Ben"}, .weight = 2, .start = 9, .end = 10.5});
///   locis::Answer answer = locis::solve_timed(wishes);
///
/// A copy is cheap, because copies share their data until one of them changes.
class Network {
 public:
  /// With two sides, the first and the second end of an edge name different vertices, so that
  /// reviewer "1" is not paper "1".
  enum class Sides { one, two };

  struct Edge {
    /// An edge with one end, or with more than two, makes the network a hypergraph.
    std::vector<std::string> ends;
    Number weight = 1;
    /// The edge is present from `start` up to, but without, `end`. With no end, it is a contact at
    /// the moment `start`. A pair with several times is added once for each.
    std::optional<Time> start = {};
    std::optional<Time> end = {};
    std::optional<std::string> edge_class = {};
    /// An id also makes the network a hypergraph, in which edges with the same ends stay apart.
    /// Without ids, the edges of a hypergraph go by their numbers from 1.
    std::optional<std::string> id = {};
  };

  explicit Network(Sides sides = Sides::one);
  Network(const Network&) = default;
  Network& operator=(const Network&) = default;
  ~Network() = default;

  /// Edges add their own ends, so this is needed only for a vertex that has no edge.
  void add_vertex(const NamedCertificate::Vertex& vertex);
  /// Either all edges have a start or none has, and likewise a class and an id. Throws Error, and
  /// then leaves the network as it was.
  void add_edge(const Edge& edge);

  Sides sides() const;
  std::size_t vertex_count() const;
  std::size_t edge_count() const;
  /// Vertices count from 0 in the order in which they appeared, with the first side first. Both
  /// calls throw Error for a number that is too large.
  NamedCertificate::Vertex vertex(std::size_t number) const;
  Edge edge(std::size_t number) const;
  /// What was in doubt when the network was read from a file. Its answers repeat these warnings.
  const std::vector<std::string>& warnings() const;

  /// These two are for the library's own use.
  explicit Network(std::shared_ptr<detail::NetworkData> data) : data_(std::move(data)) {}
  const detail::NetworkData& data() const { return *data_; }

 private:
  std::shared_ptr<detail::NetworkData> data_;
};

/// Hard clauses, which must hold, and weighted soft ones. Literals are those of DIMACS: variables
/// count from 1, and -3 is the negation of variable 3.
///
///   locis::Formula formula;
///   formula.add_hard({-1, -2});
///   formula.add_soft({1}, 3);
///   locis::Answer answer = locis::solve_maxsat(formula);
///
/// A copy is cheap, because copies share their data until one of them changes.
class Formula {
 public:
  struct Clause {
    std::vector<int> literals;
    /// A hard clause has no weight.
    std::optional<Number> weight;
  };

  Formula();
  Formula(const Formula&) = default;
  Formula& operator=(const Formula&) = default;
  ~Formula() = default;

  /// Both calls throw Error for the literal 0, and `add_soft` also for a negative weight. The
  /// formula then stays as it was.
  void add_hard(const std::vector<int>& literals);
  void add_soft(const std::vector<int>& literals, Number weight = 1);
  /// Makes the answer's assignment cover at least this many variables, whether a clause uses them
  /// or not.
  void reserve_variables(std::size_t count);

  std::size_t variable_count() const;
  std::size_t clause_count() const;
  /// Hard and soft clauses count together from 0, in the order in which they were added. Throws
  /// Error for a number that is too large.
  Clause clause(std::size_t number) const;
  /// What was in doubt when the formula was read from a file. Its answers repeat these warnings.
  const std::vector<std::string>& warnings() const;

  /// These two are for the library's own use.
  explicit Formula(std::shared_ptr<detail::FormulaData> data) : data_(std::move(data)) {}
  const detail::FormulaData& data() const { return *data_; }

 private:
  std::shared_ptr<detail::FormulaData> data_;
};

/// A row of the table that the setting `capacities` takes.
struct VertexCapacity {
  std::string name;
  std::uint32_t capacity = 1;
  std::optional<std::uint32_t> minimum = {};
  /// This is needed only where both sides have a vertex of that name.
  std::optional<bool> on_second_side = {};
  /// In a schedule, the most meetings of this person.
  std::optional<std::uint32_t> meetings = {};
};

}  // namespace locis
