#include "reductions/io/formulas/dimacs_cnf.hpp"

#include <algorithm>
#include <optional>
#include <string>
#include <utility>

#include "reductions/io/bytes/lines.hpp"
#include "reductions/model/values/words.hpp"

namespace locis::detail {
namespace {

// An assignment covers the variables that only the header has, up to this many.
constexpr std::uint64_t kMostUnusedVariables = 10'000'000;

struct Header {
  bool weighted = true;
  std::uint64_t variables = 0;
  std::uint64_t clauses = 0;
  std::optional<Decimal> top;
};

std::optional<Decimal> parse_weight(std::string_view word) {
  const auto weight = word.find(',') == std::string_view::npos ? parse_real(word) : std::nullopt;
  return weight && weight->units >= 0 ? weight : std::nullopt;
}

class DimacsReader {
 public:
  explicit DimacsReader(LineReader& lines) : lines_(lines), limits_(lines.reading().limits) {}

  FormulaData read() {
    for (std::string_view line; lines_.next(line);) {
      line = trimmed(line);
      if (line.empty() || line[0] == 'c' || line[0] == 'C') continue;
      if (line[0] == '%') {
        skip_trailer();
      } else if (line[0] == 'p' || line[0] == 'P') {
        read_header(line);
      } else {
        read_clauses(Words(line));
      }
    }
    const bool is_miscounted = header_ && header_->clauses != problem_.weights.size();
    if (shared_line_ != 0 && (has_stray_zero_ || is_miscounted))
      lines_.warn((has_stray_zero_ ? "there is an empty clause; " : "") + doubt_of_zero());
    end_last_clause();
    compare_with_header();
    return std::move(problem_);
  }

 private:
  void read_header(std::string_view line) {
    if (header_) lines_.fail("a second header");
    if (!problem_.weights.empty()) lines_.fail("the header comes after a clause");
    Words words(line);
    const bool is_header = words.next().size() == 1;
    const std::string kind = lower_case(words.next());
    const auto variables = parse_integer<std::uint64_t>(words.next());
    const auto clauses = parse_integer<std::uint64_t>(words.next());
    const std::string_view top = kind == "wcnf" ? words.next() : "";
    if (!is_header || (kind != "cnf" && kind != "wcnf") || !variables || !clauses ||
        !words.next().empty()) {
      lines_.fail("the header " + in_quotes(line) +
                  " is neither \"p cnf VARIABLES CLAUSES\" nor \"p wcnf VARIABLES CLAUSES [TOP]\"");
    }
    header_ = {kind == "wcnf", *variables, *clauses, parse_weight(top)};
    if (!top.empty() && !header_->top) {
      lines_.fail("the top weight " + in_quotes(top) + " is no number from 0 on");
    }
  }

  void read_clauses(Words words) {
    for (bool has_ended_clause = false;;) {
      if (!in_clause_) {
        if (words.rest().empty()) return;
        if (has_ended_clause && shared_line_ == 0) shared_line_ = lines_.line_number();
        begin_clause(words);
      }
      std::int64_t literal = 0;
      if (!words.next_integer(literal)) {
        const std::string_view word = words.next();
        if (word.empty()) return;
        literal = unusual_literal(word);
      }
      if (literal == 0) {
        problem_.clauses.close();
        in_clause_ = false;
        const bool is_empty = problem_.clauses[problem_.clauses.size() - 1].empty();
        has_stray_zero_ =
            has_stray_zero_ || (is_empty && (has_ended_clause || !words.rest().empty()));
        has_ended_clause = true;
        continue;
      }
      highest_ = std::max<std::uint64_t>(highest_, std::abs(literal));
      lines_.check_limit(highest_, limits_.variables, "variables");
      problem_.clauses.push(static_cast<Literal>(literal));
    }
  }

  std::int64_t unusual_literal(std::string_view word) const {
    if (const auto literal = parse_integer<Literal>(word)) return *literal;
    if (is_counting_number(word.substr(word[0] == '-' ? 1 : 0)))
      return std::numeric_limits<std::int64_t>::max();
    lines_.fail(in_quotes(word) + " is not a literal" +
                (word == "h" ? ": the clause before it lacks its 0, or the header says cnf" : ""));
  }

  void begin_clause(Words& words) {
    if (header_ && !header_->weighted) {
      problem_.begin_soft({1, 0}, lines_.line_number());
    } else {
      begin_weighted_clause(words.next());
    }
    lines_.check_limit(problem_.weights.size(), limits_.edges, "clauses");
    in_clause_ = true;
  }

  void begin_weighted_clause(std::string_view word) {
    if (word == "h" || word == "H") return problem_.begin_hard(lines_.line_number());
    const auto integer = parse_integer<Cost>(word);
    const auto weight = integer ? Decimal{*integer, 0} : parse_weight(word);
    if (weight && header_ && header_->top && !is_below(*weight, *header_->top))
      return problem_.begin_hard(lines_.line_number());
    const char* const fault = weight           ? problem_.begin_soft(*weight, lines_.line_number())
                              : word[0] == '-' ? "is negative"
                                               : "is not a number";
    if (fault == nullptr) return;
    lines_.fail(
        "the weight " + in_quotes(word) + " " + fault +
        (header_ ? "" : " (with no \"p cnf\" header, a clause begins with its weight or h)") +
        (shared_line_ == 0 ? "" : "; " + doubt_of_zero()));
  }

  std::string doubt_of_zero() const {
    return "a 0 within line " + std::to_string(shared_line_) +
           " ends a clause, since 0 is no literal; if the variables count from 0, add 1 to each";
  }

  /// SATLIB's files end with a line "%" and a line "0".
  void skip_trailer() {
    const std::uint64_t start = lines_.line_number();
    std::uint64_t ignored = 0;
    for (std::string_view line; lines_.next(line);) {
      line = trimmed(line);
      if (!line.empty() && line != "0" && line[0] != 'c') ++ignored;
    }
    if (ignored == 0) return;
    lines_.warn("the % on line " + std::to_string(start) + " ends the formula: ignored " +
                counted(ignored, "line") + " after it");
  }

  void end_last_clause() {
    if (!in_clause_) return;
    Lists<Literal>& clauses = problem_.clauses;
    if (clauses.entries().size() == clauses.start(clauses.size())) {
      lines_.fail_at(problem_.lines.back(), "the file ends after a weight: it may be truncated" +
                                                (shared_line_ == 0 ? "" : "; " + doubt_of_zero()));
    }
    clauses.close();
    lines_.warn("the last clause, on line " + std::to_string(problem_.lines.back()) +
                ", does not end with 0");
  }

  void compare_with_header() {
    problem_.variable_count = static_cast<Variable>(highest_);
    if (!header_) {
      if (problem_.clauses.empty()) {
        lines_.warn("there is no header and no clause");
      } else if (lines_.extension() == "cnf" && problem_.hard_count == 0) {
        lines_.warn("there is no \"p cnf\" header, so each clause's first number is its weight");
      }
      return;
    }
    if (header_->clauses != problem_.clauses.size()) {
      lines_.warn("the header says " + counted(header_->clauses, "clause") + ", but the file has " +
                  std::to_string(problem_.clauses.size()));
    }
    if (header_->variables < highest_ || header_->variables - highest_ > kMostUnusedVariables) {
      lines_.warn("the header says " + counted(header_->variables, "variable") +
                  ", but the highest in a clause is " + std::to_string(highest_));
    } else {
      problem_.variable_count = static_cast<Variable>(header_->variables);
    }
  }

  LineReader& lines_;
  const Limits& limits_;
  FormulaData problem_;
  std::optional<Header> header_;
  std::uint64_t highest_ = 0;
  bool in_clause_ = false;
  std::uint64_t shared_line_ = 0;  // the first in which a clause follows the end of another
  bool has_stray_zero_ = false;    // an empty clause shares its line
};

}  // namespace

FormulaData read_dimacs_formula(LineReader& lines) { return DimacsReader(lines).read(); }

}  // namespace locis::detail
