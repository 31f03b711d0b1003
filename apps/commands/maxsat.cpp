// Without --json, this command speaks the protocol of the MaxSAT Evaluation.

#include <memory>
#include <utility>

#include "apps/cli/console.hpp"
#include "apps/commands/commands.hpp"
#include "reductions/io/answers/formats.hpp"
#include "reductions/model/values/text.hpp"

namespace locis::detail {
namespace {

struct Conclusion {
  const char* words;
  int exit_status;
};

Conclusion conclusion_of(Status status) {
  switch (status) {
    case Status::optimal:
      return {"OPTIMUM FOUND", 30};
    case Status::unsatisfiable:
      return {"UNSATISFIABLE", kExitUnsatisfiable};
    case Status::feasible:
      return {"SATISFIABLE", 10};
    default:
      return {"UNKNOWN", 0};
  }
}

class Protocol {
 public:
  explicit Protocol(bool old_values) : old_values_(old_values) {}

  void count_in(int places) { places_ = places; }

  /// Every better cost at once; the bound, which can rise by ones, a few times a second. False if
  /// nobody reads the output any more.
  bool note(const Progress& progress) {
    constexpr double kSecondsBetweenBounds = 0.2;
    bool is_read = true;
    if (progress.value && std::exchange(cost_, progress.value) != progress.value) {
      is_read = print("o " + Amount{*cost_, places_}.to_string() + "\n");
    }
    if (progress.bound > bound_ && progress.seconds >= bound_shown_at_ + kSecondsBetweenBounds) {
      bound_ = progress.bound;
      bound_shown_at_ = progress.seconds;
      is_read = print("c LB " + Amount{bound_, places_}.to_string() + "\n");
    }
    return is_read;
  }

  void conclude(const Answer& answer, TextWriter& out) const {
    const Assignment& assignment = *answer.assignment;
    if (answer.guarantee) {
      out << "c ratio " << answer.guarantee->ratio << " (" << answer.guarantee->rule << ")\n";
    }
    if (assignment.falsified) {
      for (const Assignment::Clause& clause : *assignment.falsified) {
        out << "c falsified clause " << clause.number << " line " << clause.line << " weight "
            << cost_text(assignment, clause.weight) << '\n';
      }
    }
    if (assignment.conflict) write_conflict(*assignment.conflict, out);
    if (assignment.solutions) write_ranking(*assignment.solutions, out);
    if (answer.status != Status::unsatisfiable)
      out << "c LB " << cost_text(assignment, assignment.lower_bound) << '\n';
    out << "s " << conclusion_of(answer.status).words << '\n';
    if (assignment.cost) write_values(assignment.values, out << "v");
  }

 private:
  static void write_conflict(const Assignment::Conflict& conflict, TextWriter& out) {
    for (const Assignment::HardClause& clause : conflict.clauses) {
      out << "c conflict clause " << clause.number << " line " << clause.line << " literals";
      for (const std::int64_t literal : clause.literals) out << ' ' << literal;
      out << " 0\n";
    }
    out << "c the conflict has " << counted(conflict.clauses.size(), "hard clause")
        << (conflict.is_minimal ? ", and is minimal\n"
                                : ", and may not be minimal, since the search was stopped\n");
  }

  void write_ranking(const Assignment::Ranking& ranking, TextWriter& out) const {
    std::uint64_t rank = 0;
    for (const auto& [cost, values] : ranking.assignments) {
      out << "c solution " << ++rank << " cost " << Amount{cost, places_}.to_string() << " values";
      write_values(values, out);
    }
    out << "c the list has " << counted(rank, "solution")
        << (ranking.is_proved ? ", and is proved to hold the best ones\n"
                              : ", and is not proved to hold the best ones\n");
  }

  void write_values(const std::string& values, TextWriter& out) const {
    if (!old_values_) {
      out << ' ' << values << '\n';
      return;
    }
    std::uint64_t variable = 0;
    for (const char value : values) out << (value == '1' ? " " : " -") << ++variable;
    out << '\n';
  }

  bool old_values_;
  int places_ = 0;
  std::optional<std::uint64_t> cost_;
  std::uint64_t bound_ = 0;
  double bound_shown_at_ = 0;
};

int speak_protocol(FrontEnd maxsat, SolveCommandLine request, bool old_values) {
  Protocol protocol(old_values);
  const bool writes_files = !request.paths.answer.empty() || !request.paths.report.empty();
  request.options.on_progress = [&, also = request.options.on_progress](const Progress& progress) {
    // Once nobody reads the lines, only a file is worth searching on for.
    if (!protocol.note(progress) && !writes_files) interrupt();
    if (also) also(progress);
  };
  Status status = Status::unknown;
  maxsat.read = [&, read = maxsat.read](const Input& input, Reading& reading) {
    std::unique_ptr<Instance> instance = read(input, reading);
    protocol.count_in(instance->weight_places());
    print("c read as " + reading.read_as + "\n");
    return instance;
  };
  try {
    solve_request(maxsat, request, [&](const Answer& answer) {
      status = answer.status;
      print([&](TextWriter& out) { protocol.conclude(answer, out); });
    });
  } catch (const ReadingStopped& stopped) {
    tell(stopped.what());
    print("s UNKNOWN\n");
  }
  return conclusion_of(status).exit_status;
}

}  // namespace

Command maxsat_command(const FrontEnd& maxsat) {
  const auto old_values = std::make_shared<bool>(false);
  Command command = solve_command(
      maxsat, [old_values](const FrontEnd& front_end, const SolveCommandLine& request) {
        const bool other_output = request.json || names_standard_output(request.paths.answer);
        return other_output ? solve_and_print(front_end, request)
                            : speak_protocol(front_end, request, *old_values);
      });
  command.add({switch_flag(
      "--old-values", "Print signed literals in the v line, not a string of bits", *old_values)});
  return command;
}

}  // namespace locis::detail
