#include <memory>

#include "apps/cli/console.hpp"
#include "apps/commands/commands.hpp"
#include "reductions/answer/escape.hpp"
#include "reductions/frontend/demands.hpp"
#include "reductions/verify/verdict.hpp"

namespace locis::detail {
namespace {

struct VerifyRequest {
  VerifyRequest() { options.time_limit = 0; }

  std::string file;
  std::string solution;
  std::string proof;
  Options options;
  bool strict = false;
  bool json = false;
  bool quiet = false;
};

/// How a problem speaks of its values and bounds.
struct Terms {
  const char* value;
  const char* bound;
  std::string no_better;
  const char* no_solution;
};

Terms terms_of(const SystemInstance& instance) {
  const Demands* const demands = instance.demands();
  const bool minimizes = demands != nullptr && demands->minimizes;
  const std::string rivals = demands != nullptr && demands->wants_most_edges
                                 ? "no solution with the most edges"
                                 : "no solution";
  return {"value", minimizes ? "lower_bound" : "upper_bound",
          rivals + " has a value " + (minimizes ? "below " : "above "),
          "no solution meets all minimums and requirements"};
}
Terms terms_of(const FormulaInstance& /*instance*/) {
  return {"cost", "lower_bound", "no solution has a cost below ",
          "the hard clauses cannot be satisfied"};
}

void write_text(const Verdict& verdict, const Terms& terms, TextWriter& out) {
  if (!verdict.value) {
    out << (verdict.confirms_no_solution ? "confirmed  " : "confirmed  nothing\nclaimed    ")
        << terms.no_solution << '\n';
    return;
  }
  out << "confirmed  the solution is feasible, and its " << terms.value << " is "
      << verdict.value->to_string() << "\nconfirmed  " << terms.no_better
      << verdict.confirmed_bound->to_string() << " (" << verdict.confirmed_by << ")\n";
  if (verdict.is_optimal()) out << "confirmed  the solution is optimal\n";
  const auto write_ratio = [&](const char* how, std::optional<double> ratio) {
    if (ratio) out << how << "the optimum is at most " << *ratio << " times the value\n";
  };
  write_ratio("confirmed  ", verdict.confirmed_ratio);
  if (verdict.claimed_bound) {
    out << "claimed    " << terms.no_better << to_text(*verdict.claimed_bound) << '\n';
  }
  write_ratio("claimed    ", verdict.claimed_ratio);
}

void write_json_members(const Verdict& verdict, const Terms& terms, TextWriter& out) {
  if (!verdict.value) {
    out << (verdict.confirms_no_solution
                ? R"("confirmed": {"unsatisfiable": true}, "claimed": {})"
                : R"("confirmed": {}, "claimed": {"unsatisfiable": true})");
    return;
  }
  out << R"("confirmed": {")" << terms.value << R"(": )" << verdict.value->to_string() << R"(, ")"
      << terms.bound << R"(": )" << verdict.confirmed_bound->to_string() << R"(, "optimal": )"
      << (verdict.is_optimal() ? "true" : "false");
  if (verdict.confirmed_ratio) out << R"(, "ratio": )" << *verdict.confirmed_ratio;
  out << R"(}, "claimed": {)";
  if (verdict.claimed_bound)
    out << '"' << terms.bound << R"(": )" << to_text(*verdict.claimed_bound);
  if (verdict.claimed_ratio) {
    out << (verdict.claimed_bound ? ", " : "") << R"("ratio": )" << *verdict.claimed_ratio;
  }
  out << '}';
}

void write(const std::optional<Verdict>& verdict, const std::string& violation, const Terms& terms,
           bool json, TextWriter& out) {
  if (!json) {
    if (verdict) write_text(*verdict, terms, out);
    if (!violation.empty()) out << "rejected   " << violation << '\n';
    return;
  }
  out << R"({"format": "locis-verdict", "version": 1, "accepted": )"
      << (violation.empty() ? "true" : "false");
  if (!violation.empty()) out << R"(, "violation": )" << JsonText{violation};
  if (verdict) write_json_members(*verdict, terms, out << ", ");
  out << "}\n";
}

int verify(const Reader& read, const VerifyRequest& request) {
  if (request.solution.empty() && request.proof.empty())
    throw Error("--solution is required, or --proof");
  if (request.file == "-" && request.solution == "-") {
    throw Error("the input and the solution cannot both be standard input");
  }
  if (request.proof == "-" && (request.file == "-" || request.solution == "-")) {
    throw Error("the proof and another file cannot both be standard input");
  }
  const LoadedInput loaded = load(read, request.file, request.options, request.quiet);
  Stop never;
  Reading reading(never);
  std::optional<Verdict> verdict;
  std::string violation;
  try {
    const Instance& instance = loaded.instance();
    std::optional<Claim> claim;
    if (!request.solution.empty())
      claim = read_claim(Input::file(request.solution), instance, reading);
    verdict = request.proof.empty() ? judge(instance, *claim)
                                    : judge(instance, claim, Input::file(request.proof), reading);
    if (request.strict && !verdict->confirms_everything())
      violation = "--strict, and a claim is not confirmed";
  } catch (const Violation& found) {
    violation = found.what();
  }
  for (const std::string& warning : reading.warnings) tell("warning: " + warning);
  const Terms terms = loaded.instance().visit([](const auto& form) { return terms_of(form); });
  print([&](TextWriter& out) { write(verdict, violation, terms, request.json, out); });
  return violation.empty() ? kExitAnswer : kExitRejected;
}

Command verify_kind(const Kind& kind) {
  const auto request = std::make_shared<VerifyRequest>();
  const std::string arguments = kind.name + " " + kind.sample;
  Command command{
      kind.name, "Check an answer of locis " + kind.name,
      "locis " + arguments + " --json --certificate | locis verify " + arguments + " --solution -"};
  command.add({input_flag(request->file),
               text_flag("--solution", "FILE", "Our JSON or CSV, or a MaxSAT solver's output",
                         request->solution),
               text_flag("--proof", "FILE",
                         "A proof of the bound in the VIPR format, which also holds a solution",
                         request->proof)});
  command.add(kind.flags);
  command.add({
      switch_flag("--strict", "Also reject an answer whose bound or ratio is only claimed",
                  request->strict),
      number_flag("--time-limit", "S", "Wall seconds for reading the input (default: none)",
                  request->options.time_limit),
      switch_flag("--json", "Print the verdict as one JSON object", request->json),
      switch_flag("--quiet", "Show no notes", request->quiet),
  });
  command.run = [kind, request] { return verify(kind.read, *request); };
  return command;
}

}  // namespace

Command verify_command() {
  Command command{"verify", "Check an answer against its input, with no solver",
                  verify_kind(bmatch_kind()).example};
  for (const Kind& kind : kinds()) command.subcommands.push_back(verify_kind(kind));
  return command;
}

}  // namespace locis::detail
