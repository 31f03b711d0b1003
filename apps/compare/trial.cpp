#include "apps/compare/trial.hpp"

#include <algorithm>
#include <array>

#include "reductions/io/answers/escape.hpp"
#include "reductions/io/bytes/json.hpp"
#include "reductions/model/values/amounts.hpp"
#include "reductions/model/values/text.hpp"

namespace locis::detail {
namespace {

constexpr std::string_view kOpening = R"({"format": "locis-result", )";
constexpr std::array<std::string_view, 9> kOutcomeNames = {
    "optimal", "feasible", "unsatisfiable", "unknown", "missing",
    "crashed", "wrong",    "inapplicable",  "error"};

Amount read_amount(JsonValue json, bool may_be_negative = false) {
  const std::optional<Amount> amount = as_amount(json.number(in_quotes(json.key())));
  if (!amount || (amount->is_negative && !may_be_negative))
    json.fail(in_quotes(json.key()) + " is out of range");
  return *amount;
}

constexpr std::array<std::pair<const char*, std::uint64_t Standing::*>, 3> kStandingMembers = {
    {{"served", &Standing::served}, {"edges", &Standing::edges}, {"kept", &Standing::kept}}};

Trial trial_of(JsonValue json) {
  const auto text = [&](std::string_view key) {
    return std::string(json.at(key).name(in_quotes(key)));
  };
  if (text("format") != "locis-result") json.fail("this is no result of locis compare");
  require_first_version(json, "results");
  Trial trial{text("file"), text("problem"), text("solver"), text("limits")};
  const auto* const outcome = std::ranges::find(kOutcomeNames, text("status"));
  if (outcome == kOutcomeNames.end()) json.fail("there is no status " + in_quotes(text("status")));
  trial.outcome = static_cast<Trial::Outcome>(outcome - kOutcomeNames.begin());
  trial.seconds = read_amount(json.at("seconds")).to_double();
  if (const auto given = json.find("minimizes")) trial.minimizes = given->boolean("\"minimizes\"");
  const bool is_signed = !json.find("soft_weight");
  if (const auto given = json.find("value")) trial.value = read_amount(*given, is_signed);
  if (const auto given = json.find(trial.minimizes ? "lower_bound" : "upper_bound")) {
    trial.bound = read_amount(*given, is_signed);
  }
  for (const auto& [name, count] : kStandingMembers) {
    const auto given = json.find(name);
    if (given && !trial.standing) trial.standing.emplace();
    if (given) *trial.standing.*count = read_amount(*given).units;
  }
  if (const auto given = json.find("soft_weight")) trial.soft_weight = read_amount(*given);
  if (const auto given = json.find("oracle_calls")) trial.oracle_calls = read_amount(*given).units;
  if (const auto given = json.find("promised")) trial.promised = read_amount(*given).to_double();
  if (json.find("note")) trial.note = text("note");
  return trial;
}

}  // namespace

Amount Trial::shown(const Amount& amount) const {
  if (!soft_weight) return amount;
  const Decimal satisfied = exactly(amount);
  const auto cost = sum_of(exactly(*soft_weight), {-satisfied.units, satisfied.places});
  return as_amount(cost.value_or(Decimal{})).value_or(Amount{});
}

std::string name_of(Trial::Outcome outcome) {
  return std::string(kOutcomeNames[static_cast<std::size_t>(outcome)]);
}

void write_json(const Trial& trial, TextWriter& out) {
  out << kOpening << R"("version": 1, "file": )" << JsonText{trial.file} << R"(, "problem": )"
      << JsonText{trial.problem} << R"(, "solver": )" << JsonText{trial.solver} << R"(, "limits": )"
      << JsonText{trial.limits} << R"(, "status": )" << JsonText{name_of(trial.outcome)};
  const auto write_amount = [&](const std::optional<Amount>& amount, const char* name,
                                const char* as_cost) {
    if (!amount) return;
    out << ", \"" << name << "\": " << amount->to_string();
    if (trial.soft_weight) out << ", \"" << as_cost << "\": " << trial.shown(*amount).to_string();
  };
  write_amount(trial.value, "value", "cost");
  write_amount(trial.bound, trial.minimizes ? "lower_bound" : "upper_bound", "lower_bound");
  if (trial.minimizes) out << R"(, "minimizes": true)";
  if (trial.standing == Standing()) out << R"(, "edges": 0)";
  for (const auto& [name, count] : kStandingMembers) {
    if (trial.standing && *trial.standing.*count > 0)
      out << ", \"" << name << "\": " << *trial.standing.*count;
  }
  if (trial.soft_weight) out << R"(, "soft_weight": )" << trial.soft_weight->to_string();
  out << R"(, "seconds": )" << rounded(trial.seconds, 6);
  if (trial.oracle_calls) out << R"(, "oracle_calls": )" << *trial.oracle_calls;
  if (trial.promised) out << R"(, "promised": )" << *trial.promised;
  if (trial.observed) {
    out << R"(, "observed": )" << *trial.observed << R"(, "optimum_known": )"
        << (trial.optimum_is_known ? "true" : "false");
  }
  if (!trial.note.empty()) out << R"(, "note": )" << JsonText{trial.note};
  out << "}\n";
}

std::vector<Trial> read_trials(const std::string& path, std::vector<std::string>& warnings) {
  Stop never;
  Reading reading(never);
  LineReader lines(Input::file(path), reading);
  std::vector<Trial> trials;
  for (std::string_view line; lines.next(line);) {
    if (trimmed(line).empty()) continue;
    const bool is_ours = line.starts_with(kOpening) || kOpening.starts_with(line);
    try {
      trials.push_back(trial_of(JsonDocument(line, lines).root()));
    } catch (const InputError&) {
      if (!is_ours) lines.fail("this is no result of locis compare");
      if (line.ends_with('}')) throw;
      lines.warn("skipped line " + std::to_string(lines.line_number()) + ", which is cut short");
    }
  }
  warnings.insert(warnings.end(), reading.warnings.begin(), reading.warnings.end());
  return trials;
}

}  // namespace locis::detail
