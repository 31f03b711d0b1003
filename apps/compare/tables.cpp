#include "apps/compare/tables.hpp"

#include <algorithm>
#include <cmath>
#include <functional>

#include "reductions/io/answers/escape.hpp"
#include "reductions/model/values/text.hpp"

namespace locis::detail {
namespace {

bool differ_in(const std::vector<Trial>& trials, std::string Trial::*member) {
  return std::ranges::adjacent_find(trials, std::not_equal_to<>(), member) != trials.end();
}

std::string solver_name(const Trial& trial, bool with_limits) {
  return with_limits ? trial.solver + " (" + trial.limits + ")" : trial.solver;
}

template <class T, class Format>
std::string text_of(const std::optional<T>& maybe, const Format& format) {
  return maybe ? format(*maybe) : std::string();
}

std::string shown(const Trial& trial, const std::optional<Amount>& amount) {
  return amount ? trial.shown(*amount).to_string() : "";
}
std::string count_text(std::uint64_t count) { return std::to_string(count); }
std::string ratio_text(double ratio) { return rounded(ratio, 3); }

}  // namespace

ReportTable table_of_trials(const std::vector<Trial>& trials) {
  const auto costs = std::ranges::count_if(
      trials, [](const Trial& trial) { return trial.problem.starts_with("maxsat"); });
  const char* const measure = costs == 0                    ? "value"
                              : costs == std::ssize(trials) ? "cost"
                                                            : "value or cost";
  ReportTable table{{{"file"},
                     {"solver"},
                     {"status"},
                     {measure, true},
                     {"bound", true},
                     {"seconds", true},
                     {"oracle calls", true},
                     {"promised", true},
                     {"observed", true},
                     {"note"}},
                    {}};
  const bool with_problem = differ_in(trials, &Trial::problem);
  const bool with_limits = differ_in(trials, &Trial::limits);
  std::string last;
  for (const Trial& trial : trials) {
    const std::string instance =
        with_problem ? trial.file + " (" + trial.problem + ")" : trial.file;
    const std::string_view at_least = trial.observed && !trial.optimum_is_known ? ">=" : "";
    table.rows.push_back({std::exchange(last, instance) == instance ? "" : instance,
                          solver_name(trial, with_limits), name_of(trial.outcome),
                          shown(trial, trial.value), shown(trial, trial.bound),
                          rounded(trial.seconds, 3), text_of(trial.oracle_calls, count_text),
                          text_of(trial.promised, ratio_text),
                          std::string(at_least) + text_of(trial.observed, ratio_text), trial.note});
  }
  return table;
}

std::vector<std::pair<std::string, std::vector<Trial>>> by_solver(
    const std::vector<Trial>& trials) {
  std::vector<std::pair<std::string, std::vector<Trial>>> solvers;
  const bool with_limits = differ_in(trials, &Trial::limits);
  for (const Trial& trial : trials) {
    const std::string name = solver_name(trial, with_limits);
    const auto found =
        std::ranges::find_if(solvers, [&](const auto& solver) { return solver.first == name; });
    (found != solvers.end() ? *found : solvers.emplace_back(name, std::vector<Trial>()))
        .second.push_back(trial);
  }
  return solvers;
}

ReportTable table_of_solvers(const std::vector<Trial>& trials) {
  ReportTable table{{{"solver"},
                     {"runs", true},
                     {"answered", true},
                     {"at best", true},
                     {"proved", true},
                     {"mean observed", true},
                     {"worst observed", true},
                     {"seconds", true}},
                    {}};
  for (const auto& [name, own] : by_solver(trials)) {
    std::vector<double> ratios;
    double sum_of_logs = 0;
    double seconds = 0;
    for (const Trial& trial : own) {
      seconds += trial.seconds;
      if (trial.observed) sum_of_logs += std::log(ratios.emplace_back(*trial.observed));
    }
    const auto has_value = [](const Trial& trial) { return trial.value.has_value(); };
    table.rows.push_back(
        {name, count_text(own.size()), count_text(std::ranges::count_if(own, has_value)),
         count_text(std::ranges::count(ratios, 1.0)),
         count_text(std::ranges::count_if(own, &Trial::is_proved)),
         ratios.empty() ? ""
                        : ratio_text(std::exp(sum_of_logs / static_cast<double>(ratios.size()))),
         ratios.empty() ? "" : ratio_text(std::ranges::max(ratios)), rounded(seconds, 3)});
  }
  return table;
}

void write_csv(const std::vector<Trial>& trials, TextWriter& out) {
  out << "file,problem,solver,limits,status,value,upper_bound,cost,lower_bound,seconds,oracle_"
         "calls,"
         "promised,observed,optimum_known,note\n";
  const auto exact = [](const Amount& amount) { return amount.to_string(); };
  const auto precise = [](double ratio) { return rounded(ratio, 6); };
  for (const Trial& trial : trials) {
    out << CsvText{trial.file} << ',' << CsvText{trial.problem} << ',' << CsvText{trial.solver}
        << ',' << CsvText{trial.limits} << ',' << name_of(trial.outcome) << ','
        << text_of(trial.value, exact) << ','
        << (trial.minimizes ? "" : text_of(trial.bound, exact)) << ','
        << (trial.soft_weight ? shown(trial, trial.value) : "") << ','
        << (trial.soft_weight || trial.minimizes ? shown(trial, trial.bound) : "") << ','
        << rounded(trial.seconds, 6) << ',' << text_of(trial.oracle_calls, count_text) << ','
        << text_of(trial.promised, precise) << ',' << text_of(trial.observed, precise) << ','
        << (trial.optimum_is_known ? "yes," : "no,") << CsvText{trial.note} << '\n';
  }
}

}  // namespace locis::detail
