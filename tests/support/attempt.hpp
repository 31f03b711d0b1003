// Runs one solver of the core by itself, and collects what it left.
#pragma once

#include <algorithm>
#include <optional>
#include <string_view>
#include <vector>

#include <gtest/gtest.h>

#include "core/run/incumbent.hpp"
#include "core/run/run.hpp"
#include "locis/system.hpp"

namespace locis::test {

inline EngineStats stats_of(const std::vector<EngineStats>& engines, std::string_view name) {
  const auto found = std::ranges::find(engines, name, &EngineStats::name);
  return found == engines.end() ? EngineStats() : *found;
}

struct Attempt {
  std::vector<EdgeId> chosen;
  Weight value = 0;
  Weight bound = 0;
  std::optional<Certificate> certificate;
  std::vector<EngineStats> engines;
  std::optional<OddSetCover> odd_sets = {};

  bool proved() const { return value == bound; }
};

/// `solver(form, incumbent, run, stop)` may be stopped.
template <class Solver, class Form>
Attempt attempt(const Solver& solver, const Form& form, detail::Stop& stop, Options options = {}) {
  Attempt made;
  options.stats = true;
  detail::Statistics statistics;
  detail::Run run(options, statistics);
  if (options.certificate) {
    run.certificate = &made.certificate;
    run.odd_sets = &made.odd_sets;
  }
  detail::SetIncumbent incumbent;
  try {
    solver(form, incumbent, run, stop);
  } catch (const detail::Stopped&) {
    EXPECT_TRUE(stop.stopped());
  }
  made.value = incumbent.copy_to(made.chosen);
  made.bound = incumbent.bound();
  made.engines = statistics.engines();
  return made;
}

inline Options with_certificate() {
  Options options;
  options.certificate = true;
  return options;
}

inline Options with_work_limit(std::uint64_t work) {
  Options options;
  options.time_limit = 0;
  options.work_limit = work;
  return options;
}

inline void expect_valid(const System& system, const Attempt& made, Weight optimum) {
  EXPECT_TRUE(system.independent(made.chosen));
  EXPECT_EQ(made.value, system.graph().weight_of(made.chosen));
  EXPECT_GE(made.bound, optimum);
}

}  // namespace locis::test
