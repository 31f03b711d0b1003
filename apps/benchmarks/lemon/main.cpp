// benchmark_lemon [--bipartite] FILE... times locis::solve beside LEMON's MaxMatching, at b = 1 and
// b = 3. Neither is charged for reading or for building its graph. --bipartite is for the next
// file.
#include <algorithm>
#include <cmath>
#include <cstdio>
#include <ctime>
#include <string>

#include "apps/benchmarks/lemon/peer.hpp"
#include "reductions/bmatch/bmatch.hpp"

namespace {

using namespace locis;

struct Timing {
  Weight value = 0;
  double seconds = HUGE_VAL;
};

/// The least processor time of three runs, or of one that takes over a second.
Timing timed(const std::function<Weight()>& run) {
  Timing timing;
  for (int round = 0; round < 3 && (round == 0 || timing.seconds < 1); ++round) {
    const std::clock_t start = std::clock();
    timing.value = run();
    timing.seconds =
        std::min(timing.seconds, static_cast<double>(std::clock() - start) / CLOCKS_PER_SEC);
  }
  return timing;
}

/// Our time over LEMON's, or nothing where LEMON needs less than 10 ms.
std::optional<double> compare(const std::string& path, const GraphSettings& settings) {
  detail::Stop never;
  detail::Reading reading(never);
  const auto instance = detail::read_bmatch(Input::file(path), settings, reading);
  const Hypergraph& graph = instance->system().graph();
  if (!graph.is_graph()) throw Error(path + " is a hypergraph");
  Options options;
  options.time_limit = 0;
  const Timing ours = timed([&] { return solve(instance->system(), options).value; });
  const Timing theirs = timed(benchmark::prepare_lemon(
      graph.vertex_count(), graph.all_ends().entries(), static_cast<int>(*settings.capacity)));
  if (ours.value != theirs.value) throw Error("the sizes differ on " + path);
  std::printf("%-28s %2u %9u %9.4f %9.4f %7.3f\n", path.substr(path.rfind('/') + 1).c_str(),
              *settings.capacity, graph.edge_count(), ours.seconds, theirs.seconds,
              ours.seconds / theirs.seconds);
  return theirs.seconds >= 0.01 ? std::optional(ours.seconds / theirs.seconds) : std::nullopt;
}

void compare_all(const std::vector<std::string>& arguments, std::uint32_t capacity) {
  GraphSettings settings;
  settings.capacity = capacity;
  double sum_of_logs = 0;
  int counted = 0;
  for (const std::string& argument : arguments) {
    const bool is_flag = argument == "--bipartite";
    if (const auto ratio = is_flag ? std::nullopt : compare(argument, settings)) {
      sum_of_logs += std::log(*ratio);
      ++counted;
    }
    settings.bipartite = is_flag;
  }
  if (counted == 0) return;
  std::printf("b = %u: geometric mean %.3f over the %d graphs where LEMON needs 10 ms or more\n",
              capacity, std::exp(sum_of_logs / counted), counted);
}

}  // namespace

int main(int argc, char** argv) {
  try {
    std::printf("%-28s %2s %9s %9s %9s %7s\n", "graph", "b", "edges", "locis s", "LEMON s",
                "ratio");
    for (const std::uint32_t capacity : {1, 3}) compare_all({argv + 1, argv + argc}, capacity);
  } catch (const std::exception& error) {
    std::fprintf(stderr, "benchmark_lemon: %s\n", error.what());
    return 1;
  }
}
