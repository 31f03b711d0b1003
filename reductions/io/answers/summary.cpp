#include <algorithm>
#include <cmath>

#include "core/paper/paper.hpp"
#include "reductions/io/answers/command_line.hpp"
#include "reductions/io/answers/formats.hpp"
#include "reductions/model/values/amounts.hpp"
#include "reductions/model/values/spelling.hpp"
#include "reductions/model/values/text.hpp"

namespace locis::detail {
namespace {

constexpr std::size_t kMostListed = 10;

/// Upwards, so that a ratio or a gap is never understated.
double rounded_up(double number) { return std::ceil(number * 100) / 100; }

/// Beside a huge weight, the smaller of the value and the bound may be too small to count.
Decimal gap_of(const Answer& answer) {
  const Decimal value = exactly(answer.value);
  const Decimal bound = exactly(answer.bound());
  const Decimal larger = std::max(without_sign(value), without_sign(bound), is_below);
  return without_sign(sum_of(bound, {-value.units, value.places}).value_or(larger));
}

void write_status(const Answer& answer, TextWriter& out) {
  out << "status       " << name_of(answer.status);
  const Amount bound = answer.bound();
  if (answer.status == Status::feasible && !answer.value.is_negative && !bound.is_negative &&
      bound.units > 0) {
    const auto share =
        static_cast<double>(100 * gap_of(answer).roughly() / exactly(bound).roughly());
    out << ", within " << rounded_up(share) << "% of the optimum";
  }
  if (answer.status != Status::optimal && answer.stop_reason != StopReason::finished) {
    out << " (stopped: " << name_of(answer.stop_reason) << ')';
  }
  out << '\n';
}

void write_reason(const Shortfall& shortfall, TextWriter& out) {
  out << "reason       " << shortfall.reason << "\nat fault    ";
  for (std::size_t place = 0; place < std::min(shortfall.vertices.size(), kMostListed); ++place) {
    out << (place == 0 ? " " : ", ") << quoted_if_needed(shortfall.vertices[place].name);
  }
  out << (shortfall.vertices.size() > kMostListed ? ", ...; --json lists them all\n" : "\n");
}

void write_edges(const Solution& solution, TextWriter& out) {
  out << "solution     " << counted(solution.size(), "edge") << ", checked against the input";
  if (solution.size() > kMostListed) {
    out << "; --output FILE saves them\n";
    return;
  }
  for (std::size_t edge = 0; edge < solution.size(); ++edge)
    out << "\n  " << edge_in_words(solution, edge);
  out << '\n';
}

void write_some_edges(const char* title, const Solution& edges, TextWriter& out) {
  constexpr std::size_t kMostChanges = 20;
  for (std::size_t edge = 0; edge < std::min(edges.size(), kMostChanges); ++edge)
    out << title << edge_in_words(edges, edge) << '\n';
  if (edges.size() > kMostChanges)
    out << title << edges.size() - kMostChanges << " more; --json lists them all\n";
}

void write_changes_and_why(const Answer& answer, TextWriter& out) {
  if (const auto& changes = answer.changes) {
    out << "changes      " << changes_in_words(*changes) << '\n';
    write_some_edges("  dropped    ", changes->dropped, out);
    write_some_edges("  added      ", changes->added, out);
  }
  if (const auto& why = answer.why) {
    out << "why          " << why->reason << '\n';
    write_some_edges("  gives way  ", why->dropped, out);
    write_some_edges("  comes in   ", why->added, out);
  }
}

}  // namespace

std::string edge_in_words(const Solution& solution, std::size_t edge) {
  std::string words;
  if (const auto id = solution.id(edge))
    words += quoted_if_needed(*id) + (solution.end_count(edge) > 0 ? ": " : "");
  for (std::size_t index = 0; index < solution.end_count(edge); ++index) {
    words += (index > 0 ? " - " : "") + quoted_if_needed(solution.end(edge, index));
    const auto label = solution.label(edge, index);
    if (label && label != solution.end(edge, index)) words += " (" + quoted_if_needed(*label) + ')';
  }
  if (const std::string_view start = solution.start(edge).value_or(""); !start.empty()) {
    // A slot's name is the user's own text.
    const bool is_plain =
        std::ranges::none_of(start, [](unsigned char c) { return c < ' ' || c == 0x7F; });
    words += " at " + (is_plain ? std::string(start) : in_quotes(start));
  } else if (const auto slot = solution.time(edge)) {
    words += numbered(" in slot ", *slot);
  }
  return solution.table(edge) > 0U ? numbered(words + ", table ", *solution.table(edge)) : words;
}

std::string changes_in_words(const Changes& changes) {
  return std::to_string(changes.kept) + " kept, " + std::to_string(changes.dropped.size()) +
         " dropped and " + std::to_string(changes.added.size()) + " added";
}

std::string result_in_words(const Answer& answer) {
  if (answer.status == Status::unsatisfiable) return "proved that there is no solution";
  if (!answer.has_solution()) return "found no solution, though there may be one";
  const std::size_t chosen = answer.solution.size();
  const bool counts_edges = exactly(answer.value) == Decimal{chosen, 0};
  std::string words = answer.problem == "schedule" ? "scheduled " + counted(chosen, "meeting")
                                                   : "chose " + std::to_string(chosen) + " of " +
                                                         counted(answer.edges, "edge");
  if (!counts_edges) words += ", weighing " + answer.value.to_string();
  if (answer.status == Status::optimal) return words + "; no choice is better";
  return words + "; a better choice may exist, by at most " + to_text(gap_of(answer));
}

void write_summary(const Answer& answer, TextWriter& out) {
  // Beside a bound, these say nothing, unless one has asked for the paper's algorithm.
  const bool shows_theory = is_from_paper(answer.algorithm);
  out << "result       " << result_in_words(answer) << "\nread as      " << answer.read_as;
  if (!answer.settings.empty()) out << "\nsettings     " << as_command_line(answer.settings);
  out << "\ninstance     " << counted(answer.vertices, "vertex", "vertices") << ", "
      << counted(answer.edges, "edge");
  if (answer.degeneracy && shows_theory) out << ", degeneracy " << *answer.degeneracy;
  if (answer.has_solution()) out << "\nvalue        " << answer.value.to_string();
  if (answer.served) out << "\nserved       " << *answer.served;
  if (!answer.shortfall) {
    out << (answer.lower_bound ? "\nlower bound  " : "\nupper bound  ")
        << answer.bound().to_string();
  }
  out << '\n';
  write_status(answer, out);
  out << "algorithm    " << name_of(answer.algorithm);
  if (answer.guarantee && shows_theory) {
    out << ", guaranteed ratio " << rounded_up(answer.guarantee->ratio) << " ("
        << answer.guarantee->rule << ')';
  }
  out << "\nseconds      " << rounded(answer.read_seconds, 3) << " reading, "
      << rounded(answer.solve_seconds, 3) << " solving\n";
  if (answer.shortfall) write_reason(*answer.shortfall, out);
  if (answer.has_solution()) write_edges(answer.solution, out);
  write_changes_and_why(answer, out);
}

}  // namespace locis::detail
