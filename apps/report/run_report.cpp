#include "apps/report/run_report.hpp"

#include <algorithm>

#include "apps/report/engine_table.hpp"
#include "apps/report/loads.hpp"
#include "apps/report/page.hpp"
#include "apps/report/plot.hpp"
#include "apps/report/schedule_report.hpp"
#include "apps/report/timeline.hpp"
#include "core/paper/paper.hpp"
#include "reductions/io/answers/command_line.hpp"
#include "reductions/io/answers/formats.hpp"
#include "reductions/maxsat/maxsat.hpp"
#include "reductions/model/values/spelling.hpp"
#include "reductions/model/values/text.hpp"

namespace locis::detail {
namespace {

ReportTable facts_of(const Answer& answer) {
  ReportTable facts{{{"status"}, {name_of(answer.status)}}, {}};
  const auto add = [&](std::string name, std::string text) {
    facts.rows.push_back({std::move(name), std::move(text)});
  };
  if (const auto& assignment = answer.assignment) {
    if (assignment->cost) add("cost", cost_text(*assignment, *assignment->cost));
    if (answer.status != Status::unsatisfiable)
      add("lower bound", cost_text(*assignment, assignment->lower_bound));
  } else if (answer.shortfall) {
    std::vector<std::string> names;
    for (const auto& vertex : answer.shortfall->vertices) names.push_back(vertex.name);
    add("reason", answer.shortfall->reason);
    add("at fault", joined(names));
  } else {
    add("result", result_in_words(answer));
    if (answer.has_solution()) add("value", answer.value.to_string());
    add(answer.lower_bound ? "lower bound" : "upper bound", answer.bound().to_string());
  }
  if (answer.served) add("served", std::to_string(*answer.served));
  if (answer.changes) add("changes", changes_in_words(*answer.changes));
  if (answer.why) add("why", answer.why->reason);
  add("read as", answer.read_as);
  if (!answer.settings.empty()) add("settings", as_command_line(answer.settings));
  add("algorithm", name_of(answer.algorithm));
  const bool shows_theory = is_from_paper(answer.algorithm);
  if (answer.guarantee && shows_theory)
    add("guaranteed ratio",
        rounded(answer.guarantee->ratio, 3) + " (" + answer.guarantee->rule + ")");
  add("vertices", std::to_string(answer.vertices));
  add("edges", std::to_string(answer.edges));
  if (answer.degeneracy && shows_theory) add("degeneracy", std::to_string(*answer.degeneracy));
  add("seconds", rounded(answer.read_seconds, 3) + " reading, " + rounded(answer.solve_seconds, 3) +
                     " solving");
  add("ended", name_of(answer.stop_reason));
  for (const std::string& note : answer.notes) add("note", note);
  for (const std::string& warning : answer.warnings) add("warning", warning);
  return facts;
}

void write_progress(const Answer& answer, std::vector<Progress> points, TextWriter& out) {
  const double end = answer.read_seconds + answer.solve_seconds;
  const auto& assignment = answer.assignment;
  points.push_back(assignment ? Progress{end, assignment->cost, assignment->lower_bound}
                              : Progress{end, answer.value.units, answer.upper_bound.units});
  const std::string measure = assignment ? "cost" : "value";
  Series values{measure, 0};
  Series bounds{assignment ? "lower bound" : "upper bound", 1};
  const auto amount = [&](std::uint64_t units) {
    return Amount{units, answer.value.places}.to_double();
  };
  // The first bound is often the weight of all edges, which would flatten everything else.
  const double ceiling =
      2 * amount(std::max(points.back().bound, points.back().value.value_or(0))) + 1;
  for (const Progress& point : points) {
    if (point.value) values.points.push_back({point.seconds, amount(*point.value)});
    if (amount(point.bound) <= ceiling)
      bounds.points.push_back({point.seconds, amount(point.bound)});
  }
  write_heading(
      "Progress",
      "The best " + measure + " and the bound over time. They meet when the optimum is proved.",
      out);
  const auto scale = answer.value.places == 0 ? Axis::Scale::whole_numbers : Axis::Scale::linear;
  write_svg({.x = {"seconds"},
             .y = {measure, scale},
             .join = Plot::Join::steps,
             .series = {values, bounds},
             .starts_at_zero = true},
            out);
}

void write_edges(const Solution& solution, TextWriter& out) {
  constexpr std::size_t kMostListed = 100;
  if (solution.size() == 0) return;
  ReportTable table{{{"ends"}}, {}};
  if (solution.id(0)) table.columns.push_back({"id"});
  if (solution.time(0)) table.columns.push_back({"start"});
  for (std::size_t edge = 0; edge < std::min(solution.size(), kMostListed); ++edge) {
    std::vector<std::string> ends;
    for (std::size_t index = 0; index < solution.end_count(edge); ++index)
      ends.emplace_back(solution.end(edge, index));
    std::vector<std::string>& row = table.rows.emplace_back(1, joined(ends, " – "));
    if (const auto id = solution.id(edge)) row.emplace_back(*id);
    if (const auto start = solution.start(edge)) row.emplace_back(*start);
  }
  write_heading(
      "Solution",
      counted(solution.size(), "edge") + ", checked against the input." +
          (solution.size() > kMostListed ? " These are the first; --output saves them all." : ""),
      out);
  write_html(table, out);
}

void write_differences(const char* heading, const char* explanation, const Solution& dropped,
                       const Solution& added, TextWriter& out) {
  constexpr std::size_t kMostListed = 1000;
  ReportTable table{{{"change"}, {"edge"}}, {}};
  for (const auto& [change, edges] : {std::pair("dropped", &dropped), {"added", &added}}) {
    for (std::size_t edge = 0; edge < std::min(edges->size(), kMostListed); ++edge)
      table.rows.push_back({change, edge_in_words(*edges, edge)});
    if (edges->size() > kMostListed)
      table.rows.push_back({change, std::to_string(edges->size() - kMostListed) + " more"});
  }
  if (table.rows.empty()) return;
  write_heading(heading, explanation, out);
  write_html(table, out);
}

void write_vertices(const SystemInstance& instance, const Answer& answer, TextWriter& out) {
  if (!answer.has_solution() || answer.vertices == 0) return;
  const SystemInstance& base = instance.without_demands();
  const VertexUses uses(base, answer.solution);
  const auto* const schedule = dynamic_cast<const ScheduleInstance*>(&base);
  if (schedule != nullptr) {
    write_schedule(instance, *schedule, answer.solution, out);
  } else if (const auto held = base.held_times(answer.solution)) {
    write_timeline(uses, *held, out);
  } else if (base.capacity(0)) {
    write_loads(uses, out);
  }
  write_left_out(uses, out);
  if (schedule != nullptr) write_agendas(*schedule, answer.solution, out);
}

void write_vertices(const FormulaInstance& /*instance*/, const Answer& /*answer*/,
                    TextWriter& /*out*/) {}

}  // namespace

// The last point is always the latest. It stays once it is 1% later than the one before.
void History::note(const Progress& progress) {
  const std::size_t size = points_.size();
  if (size >= 2 && points_[size - 1].seconds < 1.01 * points_[size - 2].seconds) points_.pop_back();
  points_.push_back(progress);
}

void write_run_report(const std::string& file, const Instance& instance, const Answer& answer,
                      const History& history, TextWriter& out) {
  open_page("locis " + answer.problem, file, out);
  write_html(facts_of(answer), out);
  if (const auto& changes = answer.changes)
    write_differences("Changes", "How the solution differs from the earlier plan.",
                      changes->dropped, changes->added, out);
  if (const auto& why = answer.why)
    write_differences("With the pair", "What would change if the pair of --why were chosen.",
                      why->dropped, why->added, out);
  instance.visit([&](const auto& form) { write_vertices(form, answer, out); });
  // With minimums and the like, a run reports no progress.
  if (!history.points().empty() || answer.assignment) write_progress(answer, history.points(), out);
  if (answer.engines) {
    write_heading("Engines", "Their work, and how often each improved a value and a bound.", out);
    write_html(table_of_engines(*answer.engines), out);
  }
  if (answer.problem != "schedule") write_edges(answer.solution, out);
  close_page(out);
}

}  // namespace locis::detail
