#pragma once

#include <span>
#include <stdexcept>
#include <vector>

#include "core/packing/lp/inequalities.hpp"
#include "core/support/abandonable.hpp"

class ClpSimplex;

namespace locis::detail {

/// Clp gave up. Like any exception from a Simplex, it leaves that of no further use.
class SimplexFailure : public std::runtime_error {
 public:
  using std::runtime_error::runtime_error;
};

/// Clp's simplex method on a relaxation whose items get fixed and released. It stays silent,
/// and looks at the Stop after every pivot. What it returns is never trusted: see DualBound.
class Simplex {
 public:
  Simplex(std::span<const Weight> weights, const Inequalities& inequalities);
  Simplex(const Simplex&) = delete;
  Simplex& operator=(const Simplex&) = delete;
  ~Simplex();

  void fix(Item item, bool chosen);
  void release(Item item);

  /// Goes on from the last basis until the optimum is reached or lies below `cutoff`, and returns
  /// true; or returns false after `most_pivots`. Throws Stopped.
  bool solve(double cutoff, int most_pivots, Stop& stop);

  enum class Method : bool { primal, dual };
  /// Throws Stopped.
  void solve_to_optimum(Method method, Stop& stop);

  double objective() const;
  std::vector<float> point() const;
  std::vector<double> duals() const;

  /// A status for each item, and then for each inequality.
  using Basis = std::vector<unsigned char>;
  static constexpr unsigned char kBasic = 1;
  static constexpr unsigned char kAtZero = 3;
  static bool is_basic(unsigned char status) { return status % 8 == kBasic; }
  Basis basis() const;
  void restore(const Basis& basis);

 private:
  template <class Call>
  void use(const Call& call);
  void pivot(Method method, double cutoff, int most_pivots, Stop& stop);

  Abandonable<ClpSimplex> clp_;
  double unit_ = 1;
  std::uint64_t work_per_pivot_;
};

}  // namespace locis::detail
