// A comparison for people and for spreadsheets. The trials have been ranked.
#pragma once

#include <vector>

#include "apps/compare/trial.hpp"
#include "apps/report/page.hpp"

namespace locis::detail {

/// A row for each trial, with its instance named in the first of its rows.
ReportTable table_of_trials(const std::vector<Trial>& trials);
/// A row for each solver, over all instances.
ReportTable table_of_solvers(const std::vector<Trial>& trials);

/// The trials by solver, in the order they first appear. Where the limits differ, they are part of
/// the solver's name.
std::vector<std::pair<std::string, std::vector<Trial>>> by_solver(const std::vector<Trial>& trials);

void write_csv(const std::vector<Trial>& trials, TextWriter& out);
void write_comparison_report(const std::vector<Trial>& trials, TextWriter& out);

}  // namespace locis::detail
