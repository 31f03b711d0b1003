#include <algorithm>
#include <set>

#include "core/support/wide.hpp"
#include "reductions/io/recognise/shapes.hpp"
#include "reductions/model/values/words.hpp"

namespace locis::detail {
namespace {

constexpr std::size_t kMostCountedBytes = std::size_t{1} << 26;

/// Takes the next line that is no comment off the text.
bool take_data_line(std::string_view& text, std::string_view& line) {
  while (!text.empty()) {
    line = trimmed(take_line(text));
    if (!line.starts_with('%')) return true;
  }
  return false;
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
  std::string_view first;
  while (take_data_line(text, first) && first.empty()) continue;
  Words header(first);
  std::int64_t value = 0;
  while (header.next_integer(value) && value >= 0) shape.header.push_back(value);
  if (!header.rest().empty() || shape.header.size() < 2 || shape.header.size() > 4) return {};
  std::int64_t blanks = 0;
  for (std::string_view line; take_data_line(text, line);) {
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

}  // namespace

std::string counted_format(LineReader& lines) {
  Stop& stop = lines.reading().stop;
  std::string_view sample = lines.peek(kPieceBytes);
  if (sample.size() >= kPieceBytes) sample = sample.substr(0, sample.rfind('\n'));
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
      if (shape->widths != std::set<std::int64_t>{3} || header[0] != header[1] || code != 0)
        return "hmetis";
      for (const char* format : {"hmetis", "table"}) lines.offer({{"--format", format}});
      lines.fail_at(
          0, "the lines may be hyperedges, or edges with weights; give --format hmetis or table");
    }
  }
  if (!is_ragged) return "table";
  for (const char* format : {"metis", "hmetis", "hyperedges", "table"})
    lines.offer({{"--format", format}});
  lines.fail_at(0,
                "the lines differ in length, so this is no edge list, and its format is unclear; "
                "give --format metis, "
                "hmetis, hyperedges or table");
}

}  // namespace locis::detail
