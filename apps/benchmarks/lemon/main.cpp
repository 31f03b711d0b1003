// benchmark_lemon [--weighted] [--capacity B] [--bipartite] FILE... times locis::solve beside
// LEMON's MaxMatching or MaxWeightedMatching. Neither is charged for reading or for building its
// graph. --bipartite is for the next file, and the other flags for all that follow.
#include <algorithm>
#include <cmath>
#include <cstdio>
#include <ctime>
#include <string>

#include "apps/benchmarks/lemon/peer.hpp"
#include "reductions/bmatch/bmatch.hpp"
#include "reductions/readers.hpp"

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
  std::vector<Weight> weights;
  for (EdgeId edge = 0; settings.weighted && edge < graph.edge_count(); ++edge) {
    weights.push_back(graph.weight(edge));
  }
  const std::vector<std::uint32_t> capacities(graph.vertex_count(), *settings.capacity);
  const Timing theirs =
      timed(benchmark::prepare_lemon(capacities, graph.all_ends().entries(), weights));
  if (ours.value != theirs.value) throw Error("the values differ on " + path);
  std::printf("%-28s %2u %9u %9.4f %9.4f %7.3f\n", path.substr(path.rfind('/') + 1).c_str(),
              *settings.capacity, graph.edge_count(), ours.seconds, theirs.seconds,
              ours.seconds / theirs.seconds);
  return theirs.seconds >= 0.01 ? std::optional(ours.seconds / theirs.seconds) : std::nullopt;
}

void compare_all(const std::vector<std::string>& arguments) {
  GraphSettings settings;
  settings.capacity = 1;
  double sum_of_logs = 0;
  int counted = 0;
  for (auto argument = arguments.begin(); argument != arguments.end(); ++argument) {
    if (*argument == "--weighted") {
      settings.weighted = true;
    } else if (*argument == "--bipartite") {
      settings.bipartite = true;
    } else if (*argument == "--capacity" && argument + 1 != arguments.end()) {
      settings.capacity = std::stoul(*++argument);
    } else {
      const std::optional<double> ratio = compare(*argument, settings);
      sum_of_logs += std::log(ratio.value_or(1));
      counted += ratio ? 1 : 0;
      settings.bipartite = false;
    }
  }
  if (counted == 0) return;
  std::printf("geometric mean %.3f over the %d graphs where LEMON needs 10 ms or more\n",
              std::exp(sum_of_logs / counted), counted);
}

}  // namespace

int main(int argc, char** argv) {
  try {
    std::printf("%-28s %2s %9s %9s %9s %7s\n", "graph", "b", "edges", "locis s", "LEMON s",
                "ratio");
    compare_all({argv + 1, argv + argc});
  } catch (const std::exception& error) {
    std::fprintf(stderr, "benchmark_lemon: %s\n", error.what());
    return 1;
  }
}
