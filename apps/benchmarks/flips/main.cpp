// Runs the dynamic-weighting flip search alone on each MAX-SAT file that is named, for two seconds,
// and prints its flips for each second of processor time.
#include <cstdio>
#include <ctime>
#include <exception>

#include "core/clauses/search/flip_search.hpp"
#include "reductions/maxsat/maxsat.hpp"
#include "reductions/readers.hpp"

namespace locis::detail {
namespace {

double flips_per_second(const char* path) {
  Stop never;
  Reading reading(never);
  const Wcnf formula = read_maxsat(Input::file(path), {}, reading)->reduced().formula;
  for (std::uint32_t clause = 0; clause < formula.hard.size(); ++clause) {
    if (formula.hard[clause].empty()) throw Error("a hard clause is empty");
  }
  const ClauseTable table(formula, never);
  FormulaIncumbent incumbent;
  const auto search =
      (formula.hard.empty() ? varied_weighting : steady_weighting)(table, incumbent, 1);
  const std::clock_t began = std::clock();
  const auto seconds = [&] { return static_cast<double>(std::clock() - began) / CLOCKS_PER_SEC; };
  do {
    search->take_turn(10'000'000, never);
  } while (seconds() < 2 && !incumbent.settled());
  return static_cast<double>(search->flips()) / seconds();
}

}  // namespace
}  // namespace locis::detail

int main(int argc, char** argv) {
  try {
    for (int file = 1; file < argc; ++file) {
      std::printf("%.0f\t%s\n", locis::detail::flips_per_second(argv[file]), argv[file]);
    }
  } catch (const std::exception& error) {
    std::fprintf(stderr, "%s\n", error.what());
    return 2;
  }
}
