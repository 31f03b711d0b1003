#include <algorithm>

#include "apps/compare/tables.hpp"
#include "apps/report/plot.hpp"
#include "reductions/model/values/text.hpp"

namespace locis::detail {
namespace {

Series times_to_proof(Series series, std::vector<Trial> trials) {
  constexpr double kShortestShown = 1e-4;
  std::erase_if(trials, [](const Trial& trial) { return !trial.is_proved(); });
  std::ranges::stable_sort(trials, {}, &Trial::seconds);
  for (const Trial& trial : trials) {
    series.points.push_back({static_cast<double>(series.points.size() + 1),
                             std::max(trial.seconds, kShortestShown),
                             series.name + ": " + trial.file});
  }
  return series;
}

Series ratios(Series series, const std::vector<Trial>& trials) {
  for (const Trial& trial : trials) {
    if (!trial.observed || trial.promised.value_or(0) < 1) continue;
    series.points.push_back({*trial.promised, *trial.observed, series.name + ": " + trial.file});
  }
  return series;
}

}  // namespace

void write_comparison_report(const std::vector<Trial>& trials, TextWriter& out) {
  Plot cactus{{"instances proved", Axis::Scale::whole_numbers},
              {"seconds", Axis::Scale::logarithmic},
              Plot::Join::lines};
  Plot guarantees{{"promised ratio", Axis::Scale::logarithmic},
                  {"observed ratio", Axis::Scale::logarithmic}};
  guarantees.has_diagonal = true;
  std::vector<std::string> settings;
  for (const auto& [name, own] : by_solver(trials)) {
    const Series series{name, cactus.series.size()};
    cactus.series.push_back(times_to_proof(series, own));
    guarantees.series.push_back(ratios(series, own));
    for (const Trial& trial : own) {
      const std::string setting = trial.problem + ", " + trial.limits;
      if (std::ranges::count(settings, setting) == 0) settings.push_back(setting);
    }
  }
  open_page("locis compare", joined(settings, "; "), out);
  write_heading("Solvers",
                "An observed ratio is the best value on the instance over the solver's own. The "
                "mean is geometric.",
                out);
  write_html(table_of_solvers(trials), out);
  write_heading(
      "Time to proof",
      "Each solver's proofs, from its fastest to its slowest. Lower and further right is better.",
      out);
  write_svg(std::move(cactus), out);
  write_heading("Observed against promised ratio",
                "A theorem keeps each point on or below the dashed line.", out);
  write_svg(std::move(guarantees), out);
  write_heading(
      "Runs",
      "Every solution was checked against its input. With >=, no run has proved the optimum.", out);
  write_html(table_of_trials(trials), out);
  close_page(out);
}

}  // namespace locis::detail
