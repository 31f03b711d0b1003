// Boisvert, Pozo and Remington, "The Matrix Market Exchange Formats: Initial Design" (1996).
#include <algorithm>

#include "reductions/io/graphs/formats.hpp"
#include "reductions/io/graphs/numbered_lines.hpp"

namespace locis::detail {
namespace {

struct Banner {
  bool is_array = false;
  unsigned numbers_per_entry = 1;
  /// Only the lower triangle is stored.
  bool is_mirrored = false;
  bool is_skew = false;
};

Banner read_banner(LineReader& lines) {
  std::string_view line;
  while (lines.next(line) && trimmed(line).empty()) continue;
  const std::string text = lower_case(trimmed(line));
  const std::size_t mark = text.find("matrixmarket");
  if (!text.starts_with('%') || mark == std::string::npos) {
    lines.fail("a Matrix Market file starts with %%MatrixMarket; see --format");
  }
  Words words(std::string_view(text).substr(mark));
  words.next();
  const auto one_of = [&](const std::vector<std::string>& allowed) {
    const std::string_view word = words.next();
    if (std::ranges::count(allowed, word) > 0) return word;
    lines.fail("the banner has " + in_quotes(word) + " in place of " + joined(allowed, " or "));
  };
  one_of({"matrix"});
  const bool is_array = one_of({"coordinate", "array"}) == "array";
  const std::string_view field = one_of({"real", "double", "integer", "complex", "pattern"});
  const std::string_view symmetry = one_of({"general", "symmetric", "skew-symmetric", "hermitian"});
  if (is_array && field == "pattern") lines.fail("an array cannot be a pattern");
  const unsigned numbers = field == "complex" ? 2 : static_cast<unsigned>(field != "pattern");
  return {is_array, numbers, symmetry != "general", symmetry == "skew-symmetric"};
}

class MatrixReader {
 public:
  MatrixReader(LineReader& lines, GraphBuilder& graph)
      : source_(lines),
        graph_(graph),
        banner_(read_banner(lines)),
        in_(lines, "%", "Matrix Market") {
    if (graph.wants_weights() && banner_.numbers_per_entry == 2) {
      lines.fail("--weighted needs entries that are real");
    }
    in_.go_to_header();
    check_size_line();
    rows_ = in_.integer("the number of rows");
    columns_ = in_.integer("the number of columns");
    if (rows_ != columns_ && banner_.is_mirrored) in_.fail("a symmetric matrix must be square");
    if (rows_ != columns_) graph.make_two_sided();
    graph.declare_numbers(rows_, columns_, banner_.numbers_per_entry > 0);
  }

  void read() { banner_.is_array ? read_array() : read_coordinates(); }

 private:
  /// Some collections leave it out, and then the first entry stands in its place.
  void check_size_line() {
    Words words(in_.rest());
    std::int64_t numbers = 0;
    for (std::int64_t number = 0; words.next_integer(number);) ++numbers;
    if (numbers < (banner_.is_array ? 2 : 3)) {
      source_.fail(
          "the size line is missing, or is not whole numbers; to read the entries without one, "
          "give --format table");
    }
    in_.add_to_format(", with line " + std::to_string(source_.line_number()) + " as its size line");
  }

  void read_coordinates() {
    const std::int64_t declared = in_.integer("the number of entries");
    in_.expect_end();
    std::int64_t entries = 0;
    while (in_.next_filled_line() && ++entries <= declared) {
      const VertexId row = in_.vertex(rows_, "the row");
      read_entry(row, in_.vertex(columns_, "the column"));
      if (banner_.numbers_per_entry > 0) in_.expect_end();
    }
    in_.expect_count(entries, declared, "data line");
  }

  void read_array() {
    in_.expect_end();
    const std::int64_t side = rows_ - (banner_.is_skew ? 1 : 0);
    const std::int64_t declared = banner_.is_mirrored ? side * (side + 1) / 2 : rows_ * columns_;
    std::int64_t entries = 0;
    bool has_zero = false;
    for (std::int64_t column = 0; entries < declared; ++column) {
      for (auto row = banner_.is_mirrored ? column + rows_ - side : 0; row < rows_; ++row) {
        if (in_.at_end() && !in_.next_filled_line()) in_.expect_count(entries, declared, "value");
        const bool is_zero = read_entry(row, column);
        has_zero = has_zero || (is_zero && (row != column || graph_.is_two_sided()));
        ++entries;
      }
    }
    if (!in_.at_end() || in_.next_filled_line()) in_.expect_count(entries + 1, declared, "value");
    if (has_zero && !graph_.wants_weights()) {
      source_.warn("the zeros of an array are stored, and so are edges; --weighted ignores them");
    }
  }

  /// True if the entry is zero.
  bool read_entry(VertexId row, VertexId column) {
    std::string_view value;
    bool is_zero = true;
    for (unsigned part = 0; part < banner_.numbers_per_entry; ++part) {
      value = in_.word();
      if (value.empty()) in_.fail("the value is missing");
      if (banner_.is_array) is_zero = is_zero && parse_real(value) == Decimal{};
    }
    const bool has_weight = graph_.wants_weights() && !is_loop(row, column);
    const Decimal weight =
        has_weight ? graph_.parse_weight(value, source_.line_number()) : Decimal{};
    const auto add = [&](VertexId first, VertexId second, int sign) {
      graph_.add_edge(first, second);
      if (graph_.wants_weights()) graph_.add_weight(Decimal{sign * weight.units, weight.places});
    };
    add(row, column, 1);
    const bool mirror_differs = graph_.is_two_sided() || (banner_.is_skew && has_weight);
    if (banner_.is_mirrored && mirror_differs && row != column)
      add(column, row, banner_.is_skew ? -1 : 1);
    return is_zero;
  }

  /// The diagonal of a graph is dropped, so its values do not matter.
  bool is_loop(VertexId row, VertexId column) const {
    return row == column && !graph_.is_two_sided();
  }

  const Source& source_;
  GraphBuilder& graph_;
  Banner banner_;
  NumberedLines in_;
  std::int64_t rows_ = 0;
  std::int64_t columns_ = 0;
};

}  // namespace

void read_matrix_market(LineReader& lines, GraphBuilder& graph) {
  MatrixReader(lines, graph).read();
}

}  // namespace locis::detail
