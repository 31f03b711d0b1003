// CPLEX's LP format. A variable x0, held at 0, keeps the objective and the rows from being empty.
#include "reductions/io/exports/writers.hpp"
#include "reductions/model/values/amounts.hpp"

namespace locis::detail {
namespace {

/// Readers keep a line in a buffer of fixed size, and cbc aborts on a long one. It goes on in
/// lines that start with "\+".
void write_comments(const Legend& legend, TextWriter& out) {
  constexpr std::size_t kLongestLine = 500;
  TextWriter whole;
  legend("\\ ", whole);
  std::size_t length = 0;
  for (const char byte : whole.take_text()) {
    const bool starts_character = (byte & 0xC0) != 0x80;
    if (length >= kLongestLine && starts_character && byte != '\n') {
      out << "\n\\+";
      length = 0;
    }
    out << byte;
    length = byte == '\n' ? 0 : length + 1;
  }
}

class LpWriter {
 public:
  LpWriter(const char* sense, const Legend& legend, TextWriter& out) : out_(out) {
    write_comments(legend, out);
    out_ << sense << "\n objective: 0 x0";
  }

  /// `factor` has its sign. Lines stay short, since readers limit their length.
  void add_term(std::string_view factor, char letter, std::uint64_t number) {
    constexpr int kTermsPerLine = 6;
    out_ << (++terms_ % kTermsPerLine == 0 ? "\n  " : " ") << factor << ' ' << letter << number;
    std::vector<bool>& used = letter == 'x' ? used_x_ : used_f_;
    if (number >= used.size()) used.resize(number + 1);
    used[number] = true;
  }
  void end_objective() { out_ << "\nSubject To\n zero: x0 = 0\n"; }
  void begin_row() {
    out_ << " r" << ++rows_ << ':';
    terms_ = 0;
  }
  void end_row(std::string_view relation, std::int64_t side) {
    out_ << (terms_ == 0 ? " x0 " : " ") << relation << ' ' << side << '\n';
  }

  void add_rows(const Packing& rows, std::string_view relation) {
    for (Row row = 0; row < rows.row_count(); ++row) {
      begin_row();
      for (const Item item : rows.rows[row]) add_term("+", 'x', item + 1);
      end_row(relation, rows.capacities[row]);
    }
  }

  /// With a `number`, the variable f of that number may satisfy the clause too.
  void add_clause(Clause clause, std::uint64_t number = 0) {
    begin_row();
    std::int64_t least = 1;
    for (const Literal literal : clause) {
      add_term(literal > 0 ? "+" : "-", 'x', variable_of(literal));
      least -= literal < 0 ? 1 : 0;
    }
    if (number > 0) add_term("+", 'f', number);
    end_row(">=", least);
  }
  void add_clauses(const Lists<Literal>& clauses) {
    for (std::uint32_t clause = 0; clause < clauses.size(); ++clause) add_clause(clauses[clause]);
  }

  void end() {
    out_ << "Binaries\n x0\n";
    for (std::size_t i = 0; i < used_x_.size(); ++i) {
      if (used_x_[i]) out_ << " x" << i << '\n';
    }
    for (std::size_t i = 1; i < used_f_.size(); ++i) out_ << " f" << i << '\n';
    out_ << "End\n";
  }

 private:
  TextWriter& out_;
  std::uint64_t terms_ = 0;
  std::uint64_t rows_ = 0;
  std::vector<bool> used_x_;
  std::vector<bool> used_f_;
};

}  // namespace

void write_lp(const ItemProgram& program, const Wcnf& clauses, int places, const Legend& legend,
              TextWriter& out) {
  // Solvers take a gain below about 10^-5 for none.
  constexpr int kFinestPlace = 4;
  if (places > kFinestPlace || places < 0) {
    out << "\\ value = objective * " << Amount{1, places}.to_string() << '\n';
    places = 0;
  }
  LpWriter lp(program.minimizes ? "Minimize" : "Maximize", legend, out);
  for (Item item = 0; item < program.at_most.item_count(); ++item) {
    const Weight weight = program.at_most.weights[item];
    lp.add_term((weight < 0 ? "- " : "+ ") + amount_of(std::abs(weight), places).to_string(), 'x',
                item + 1);
  }
  lp.end_objective();
  lp.add_rows(program.at_most, "<=");
  lp.add_rows(program.at_least, ">=");
  lp.add_clauses(clauses.hard);
  lp.end();
}

void write_lp(const Wcnf& formula, const Legend& legend, TextWriter& out) {
  LpWriter lp("Minimize", legend, out);
  for (std::uint32_t clause = 0; clause < formula.soft.size(); ++clause) {
    lp.add_term("+ " + std::to_string(formula.weights[clause]), 'f', clause + 1);
  }
  lp.end_objective();
  lp.add_clauses(formula.hard);
  for (std::uint32_t clause = 0; clause < formula.soft.size(); ++clause) {
    lp.add_clause(formula.soft[clause], clause + 1);
  }
  lp.end();
}

}  // namespace locis::detail
