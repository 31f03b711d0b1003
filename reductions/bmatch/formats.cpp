#include "reductions/bmatch/formats.hpp"

#include <algorithm>
#include <set>

#include "reductions/input/words.hpp"

namespace locis::detail {
namespace {

constexpr std::size_t kSampleBytes = std::size_t{1} << 16;
constexpr std::size_t kMostCountedBytes = std::size_t{1} << 26;

/// Takes the next line that starts with none of the comment marks off the text.
bool take_line(std::string_view& text, std::string_view marks, std::string_view& line) {
  while (!text.empty()) {
    line = text.substr(0, text.find('\n'));
    text.remove_prefix(std::min(text.size(), line.size() + 1));
    line = trimmed(line);
    if (line.empty() || marks.find(line[0]) == std::string_view::npos) return true;
  }
  return false;
}

std::string_view first_filled_line(std::string_view& text, std::string_view marks) {
  std::string_view line;
  while (take_line(text, marks, line) && line.empty()) continue;
  return line;
}

/// By the marks that only one format has.
std::string marked_format(std::string_view text) {
  std::string_view rest = text;
  const std::string first = lower_case(first_filled_line(rest, "").substr(0, 20));
  if (first.starts_with('%') && first.find("matrixmarket") != std::string::npos) return "mtx";
  if (first.starts_with('<') && text.find("graphml") != std::string_view::npos) return "graphml";
  Words problem(first_filled_line(text, "c%#"));
  std::int64_t count = 0;
  const bool has_problem_line = problem.next() == "p" && !problem.next().empty() &&
                                problem.next_integer(count) && problem.next_integer(count);
  // A row of a table could look like that line alone.
  const std::string_view next = Words(first_filled_line(text, "c%#")).next();
  const bool goes_on = next == "e" || next == "a" || next == "n" || parse_integer<int>(next);
  return has_problem_line && goes_on ? "dimacs" : "";
}

/// The shape of a text that holds only integers.
struct IntegerLines {
  std::vector<std::int64_t> header;
  std::int64_t lines = 0;  // up to the last one that is not blank
  std::int64_t blank_lines = 0;
  std::int64_t integers = 0;
  std::set<std::int64_t> widths;
};

std::optional<IntegerLines> integer_lines(std::string_view text, Stop& stop) {
  IntegerLines shape;
  Words header(first_filled_line(text, "%"));
  std::int64_t value = 0;
  while (header.next_integer(value) && value >= 0) shape.header.push_back(value);
  if (!header.rest().empty() || shape.header.size() < 2 || shape.header.size() > 4) return {};
  std::int64_t blanks = 0;
  for (std::string_view line; take_line(text, "%", line);) {
    stop.check(line.size() + 1);
    Words words(line);
    std::int64_t width = 0;
    while (words.next_integer(value)) ++width;
    if (!words.rest().empty()) return {};
    if (width == 0) {
      ++blanks;
      continue;
    }
    shape.lines += 1 + blanks;
    shape.blank_lines += std::exchange(blanks, 0);
    shape.integers += width;
    shape.widths.insert(width);
  }
  return shape;
}

/// METIS and hMETIS have no mark. Their lines differ in length, unlike a table's, and their
/// headers count them.
std::string counted_format(LineReader& lines) {
  Stop& stop = lines.reading().stop;
  std::string_view sample = lines.peek(kSampleBytes);
  if (sample.size() >= kSampleBytes) sample = sample.substr(0, sample.rfind('\n'));
  auto shape = integer_lines(sample, stop);
  if (!shape || shape->widths.empty() || shape->widths == std::set{std::ssize(shape->header)}) {
    return "table";
  }
  const bool is_ragged = shape->widths.size() > 2;
  const std::string_view text = lines.peek(kMostCountedBytes);
  shape = text.size() < kMostCountedBytes ? integer_lines(text, stop) : std::nullopt;
  if (shape) {
    std::vector<std::int64_t>& header = shape->header;
    header.resize(4, 0);
    const std::int64_t code = header[2];
    const Wide leading = code / 100 + Wide{code / 10 % 10} * std::max<std::int64_t>(header[3], 1);
    if (shape->lines <= header[0] &&
        shape->integers == Wide{header[1]} * 2 * (1 + code % 10) + leading * header[0]) {
      return "metis";
    }
    if (shape->lines - shape->blank_lines == header[0] + (code >= 10 ? header[1] : 0)) {
      return "hmetis";
    }
  }
  if (!is_ragged) return "table";
  lines.fail_at(0,
                "the lines differ in length, so the format is unclear; give --format metis, "
                "hmetis or table");
}

std::string recognised_format(LineReader& lines) {
  std::string name = marked_format(lines.peek(kSampleBytes));
  for (const GraphFormat& format : graph_formats()) {
    if (name.empty() && std::ranges::count(format.extensions, lines.extension()) > 0) {
      name = format.name;
    }
  }
  return name.empty() ? counted_format(lines) : name;
}

}  // namespace

const std::vector<GraphFormat>& graph_formats() {
  static const std::vector<GraphFormat> formats = {
      {"table", {"csv", "tsv", "edges", "edgelist"}, read_edge_table},
      {"mtx", {"mtx", "mm"}, read_matrix_market},
      {"metis", {"graph", "mgraph", "metis"}, read_metis},
      {"dimacs", {"col", "clq", "dimacs"}, read_dimacs},
      {"graphml", {"graphml", "xml"}, read_graphml},
      {"hmetis", {"hgr", "hmetis"}, read_hmetis},
  };
  return formats;
}

std::vector<std::string> graph_format_names() {
  std::vector<std::string> names;
  for (const GraphFormat& format : graph_formats()) names.push_back(format.name);
  return names;
}

const GraphFormat& choose_format(LineReader& lines, const std::string& name) {
  const std::string wanted = name.empty() ? recognised_format(lines) : lower_case(name);
  for (const GraphFormat& format : graph_formats()) {
    if (format.name == wanted || std::ranges::count(format.extensions, wanted) > 0) return format;
  }
  throw Error("--format takes one of " + joined(graph_format_names()) + ", and not " +
              in_quotes(name));
}

}  // namespace locis::detail
