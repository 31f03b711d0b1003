// A proof in the VIPR format, version 1.0 (Cheung, Gleixner and Steffy 2017).
//
// Constraint 2e is x_e >= 0, and 2e + 1 is x_e <= 1. Then come the premises that the proof uses,
// and its steps.
#include <stdexcept>
#include <unordered_map>

#include <boost/multiprecision/cpp_int.hpp>

#include "core/proof/proof.hpp"
#include "reductions/io/answers/formats.hpp"
#include "reductions/io/answers/output_file.hpp"

namespace locis::detail {
namespace {

using StepRule = Derivation::Rule;

class ViprWriter {
 public:
  ViprWriter(const Proof& proof, TextWriter& out)
      : proof_(proof),
        objective_(proof.conclusion->terms),
        edge_count_(static_cast<EdgeId>(objective_.size())),
        out_(out),
        completion_(edge_count_) {}

  void write() {
    number_steps();
    write_variables();
    write_constraints();
    Weight value = 0;
    for (const EdgeId edge : proof_.solution) value += objective_[edge].coefficient;
    const std::string bound = in_input_units(proof_.conclusion->limit);
    out_ << "RTP range " << in_input_units(value) << ' ' << bound << "\nSOL 1\nbest "
         << proof_.solution.size();
    for (const EdgeId edge : proof_.solution) out_ << ' ' << edge << " 1";
    out_ << "\nDER " << steps_.size() + 1 << '\n';
    for (const Derivation* step : steps_) write_step(*step);
    out_ << "bound L " << bound << " OBJ { lin 1 " << index_of(*proof_.conclusion) << ' '
         << in_input_units(1) << " } -1\n";
  }

 private:
  /// Each step comes after those that it uses.
  void number_steps() {
    std::vector<std::pair<const Derivation*, std::size_t>> path{{proof_.conclusion.get(), 0}};
    while (!path.empty()) {
      auto& [step, next] = path.back();
      if (next < step->from.summands.size()) {
        const Derivation* const used = step->from.summands[next++].inequality.get();
        if (!places_.contains(used)) path.emplace_back(used, 0);
        continue;
      }
      auto& section = step->rule == StepRule::premise ? premises_ : steps_;
      places_.emplace(step, section.size());
      section.push_back(step);
      path.pop_back();
    }
  }

  std::size_t index_of(const Derivation& step) const {
    const std::size_t before = step.rule == StepRule::premise ? 0 : premises_.size();
    return 2 * std::size_t{edge_count_} + before + places_.at(&step);
  }

  /// In lowest terms, which viprchk needs.
  std::string in_input_units(Weight units) const {
    if (proof_.weight_places == 0) return std::to_string(units);
    using boost::multiprecision::cpp_int;
    cpp_int numerator = units;
    cpp_int denominator = 1;
    for (int place = 0; place < std::abs(proof_.weight_places); ++place) {
      for (const int prime : {2, 5}) {
        if (proof_.weight_places < 0) {
          numerator *= prime;
        } else if (numerator % prime == 0) {
          numerator /= prime;
        } else {
          denominator *= prime;
        }
      }
    }
    return numerator.str() + (denominator == 1 ? "" : '/' + denominator.str());
  }

  void write_variables() {
    out_ << "% A variable is 1 if its edge is chosen. The constraints are those that the proof "
            "uses:\n"
            "% parts of a vertex's rule, and sets of edges of which no two fit together.\n"
         << "VER 1.0\nVAR " << edge_count_ << '\n';
    for (EdgeId edge = 0; edge < edge_count_; ++edge) {
      if (proof_.names.empty()) {
        out_ << 'x' << edge << '\n';
      } else {
        out_ << std::string_view(proof_.names[edge].data(), proof_.names[edge].size()) << '\n';
      }
    }
    out_ << "INT " << edge_count_ << '\n';
    for (EdgeId edge = 0; edge < edge_count_; ++edge) out_ << edge << ' ';
    out_ << "\nOBJ max\n" << edge_count_;
    for (const EdgeTerm& term : objective_)
      out_ << ' ' << term.edge << ' ' << in_input_units(term.coefficient);
    out_ << '\n';
  }

  void write_constraints() {
    const std::size_t bounds = 2 * std::size_t{edge_count_};
    out_ << "CON " << bounds + premises_.size() << ' ' << bounds << '\n';
    for (EdgeId edge = 0; edge < edge_count_; ++edge)
      out_ << 'l' << edge << " G 0 1 " << edge << " 1\nu" << edge << " L 1 1 " << edge << " 1\n";
    for (const Derivation* premise : premises_) {
      write_inequality(*premise);
      out_ << '\n';
    }
  }

  /// VIPR wants the two cases of a split to have the same terms, so one is written as "at least".
  static int sign_of(const Derivation& step) {
    return step.rule == StepRule::assumption && step.limit < 0 ? -1 : 1;
  }

  void write_inequality(const Derivation& step) {
    const int sign = sign_of(step);
    out_ << 'c' << index_of(step) << (sign > 0 ? " L " : " G ") << sign * step.limit << ' '
         << step.terms.size();
    for (const EdgeTerm& term : step.terms)
      out_ << ' ' << term.edge << ' ' << sign * term.coefficient;
  }

  void write_step(const Derivation& step) {
    write_inequality(step);
    if (step.rule == StepRule::assumption) {
      out_ << " { asm";
    } else if (step.rule == StepRule::cases) {
      out_ << " { uns";
      for (const auto& summand : step.from.summands) out_ << ' ' << index_of(*summand.inequality);
    } else {
      write_sum(step);
    }
    out_ << " } -1\n";
  }

  void write_sum(const Derivation& step) {
    if (completion_.limit_of(step.terms, step.from) > step.limit)
      throw std::logic_error("a step of the proof failed its check");
    const auto& [divisor, summands] = step.from;
    out_ << (divisor > 1 ? " { rnd " : " { lin ")
         << summands.size() + completion_.residuals().size();
    for (const auto& [inequality, multiplier] : summands)
      write_multiplier(index_of(*inequality), sign_of(*inequality) * multiplier, divisor);
    for (const auto [edge, amount] : completion_.residuals())
      write_multiplier(2 * std::size_t{edge} + (amount > 0 ? 1 : 0), amount, divisor);
  }

  void write_multiplier(std::size_t index, Wide numerator, Wide divisor) {
    out_ << ' ' << index << (numerator < 0 ? " -" : " ");
    if (numerator < 0) numerator = -numerator;
    for (; divisor > 1 && (numerator & 1) == 0; divisor >>= 1) numerator >>= 1;
    if (numerator <= kMaxTotalWeight) {
      out_ << static_cast<Weight>(numerator);
    } else {
      out_ << boost::multiprecision::cpp_int(numerator).str();
    }
    if (divisor > 1) out_ << '/' << static_cast<Weight>(divisor);
  }

  const Proof& proof_;
  const EdgeTerms& objective_;
  EdgeId edge_count_;
  TextWriter& out_;
  Completion completion_;
  std::vector<const Derivation*> premises_;
  std::vector<const Derivation*> steps_;
  std::unordered_map<const Derivation*, std::size_t> places_;  // in either of those
};

}  // namespace

void write_vipr(const Proof& proof, TextWriter& out) { ViprWriter(proof, out).write(); }

}  // namespace locis::detail

namespace locis {

void save_proof(const Proof& proof, const std::string& path) {
  if (!detail::OutputFile(path, {}).write([&](detail::TextWriter& out) { write_vipr(proof, out); }))
    throw Error("cannot write " + path + ": its reader has closed the pipe");
}

}  // namespace locis
