#include <algorithm>

#include "reductions/check/claim.hpp"
#include "reductions/model/values/words.hpp"

namespace locis::detail {
namespace {

bool is_bits(std::string_view word) {
  return word.find_first_not_of("01") == std::string_view::npos;
}

/// The v lines of one model.
class ModelText {
 public:
  explicit ModelText(std::uint64_t variables) : variables_(variables) {}

  void add_line(Words words, std::uint64_t line) {
    if (is_complete_) *this = ModelText(variables_);
    line_ = line;
    std::uint64_t count = 0;
    std::string_view last;
    for (std::string_view word = words.next(); !word.empty(); word = words.next(), ++count) {
      text_.append(last = word).push_back(' ');
      bits_ += word.size();
      only_bits_ = only_bits_ && is_bits(word);
      has_long_word_ = has_long_word_ || word.size() > 1;
    }
    one_word_a_line_ = one_word_a_line_ && count <= 1;
    is_complete_ = has_bits() ? bits_ >= variables_ : last == "0";
  }
  void close() { is_complete_ = true; }
  bool is_given() const { return line_ != 0; }

  std::string assignment(const Source& source) const {
    std::string values;
    if (has_bits()) {
      std::erase(values = text_, ' ');
      return values;
    }
    Words words(text_);
    for (std::string_view word = words.next(); !word.empty(); word = words.next()) {
      std::string_view digits = word.substr(word[0] == '-' ? 1 : 0);
      if (digits.starts_with('x')) digits.remove_prefix(1);
      const auto variable = parse_integer<std::uint64_t>(digits);
      if (!variable)
        source.fail_at(line_, "the model holds " + in_quotes(word) + ", which is no literal");
      if (*variable >= 1 && *variable <= variables_) assign(values, *variable, word[0] != '-');
    }
    return values;
  }

 private:
  /// Where a text could be read both ways, such as "1" for one variable, they agree.
  bool has_bits() const { return only_bits_ && (one_word_a_line_ || !has_long_word_); }

  std::uint64_t variables_;
  std::string text_;
  std::uint64_t line_ = 0;
  std::uint64_t bits_ = 0;
  bool only_bits_ = true;
  bool has_long_word_ = false;
  bool one_word_a_line_ = true;
  bool is_complete_ = false;
};

Status status_of(std::string_view words) {
  if (words.starts_with("OPTIMUM")) return Status::optimal;
  if (words.starts_with("UNSATISFIABLE")) return Status::unsatisfiable;
  return words.starts_with("SATISFIABLE") ? Status::feasible : Status::unknown;
}

}  // namespace

Claim read_solver_output(LineReader& lines, std::uint64_t variables) {
  Claim claim;
  ModelText model(variables);
  for (std::string_view line; lines.next(line);) {
    Words words(line);
    const std::string_view kind = words.next();
    if (kind == "v") {
      model.add_line(words, lines.line_number());
    } else if (kind == "o") {
      claim.cost = parse_decimal(words.next());
      if (!claim.cost) lines.fail("an o line holds a cost");
      model.close();
    } else if (kind == "s") {
      claim.status = status_of(words.rest());
    } else if (kind == "c" && words.next() == "LB") {
      claim.bound = parse_decimal(words.rest());
    }
  }
  if (!model.is_given() && !claim.status && !claim.cost) {
    lines.fail_at(0, "this is no answer: it has no line that starts with o, s or v");
  }
  if (model.is_given()) claim.assignment = model.assignment(lines);
  // Many solvers say UNKNOWN for a model that they have not proved optimal.
  if (model.is_given() && claim.status == Status::unknown) claim.status = Status::feasible;
  return claim;
}

}  // namespace locis::detail
