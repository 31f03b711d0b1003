#include "reductions/io/tables/row_splitter.hpp"

#include <algorithm>

#include "reductions/io/tables/dicts.hpp"
#include "reductions/model/values/text.hpp"

namespace locis::detail {
namespace {

bool has_row(std::string_view text) {
  while (text.find('\n') != std::string_view::npos) {
    const std::string_view line = trimmed(take_line(text));
    if (!line.empty() && !is_comment(line)) return true;
  }
  return false;
}

}  // namespace

std::string_view start_of(LineReader& lines) {
  constexpr std::size_t kMostBytes = std::size_t{1} << 24;
  for (std::size_t bytes = kPieceBytes;; bytes *= 4) {
    const std::string_view start = lines.peek(bytes);
    if (start.size() < bytes) return start;
    if (bytes >= kMostBytes || has_row(start.substr(0, bytes / 2))) {
      return start.substr(0, start.rfind('\n'));
    }
  }
}

bool RowSplitter::split_with_dict(std::string_view text) {
  of_dict_.clear();
  if (trimmed(text).empty()) return true;
  const auto row = split_off_dict(text);
  if (!splitter_.split(row ? row->ends : text, 3) || splitter_.fields().size() != 2) return false;
  of_dict_ = splitter_.fields();
  for (std::size_t column = 2; column < keys_.size(); ++column) {
    // In NetworkX, an edge with no weight weighs 1.
    of_dict_.emplace_back(keys_[column] == "weight" ? "1" : "");
    if (!row) continue;
    for (const auto& [key, value] : row->items) {
      if (key == keys_[column]) of_dict_.back() = value;
    }
  }
  return true;
}

std::vector<Fields> sample_rows(LineReader& lines, const Layout& layout, std::size_t count) {
  std::vector<Fields> rows;
  RowSplitter splitter(layout);
  std::uint64_t number = lines.line_number();
  for (std::string_view text = start_of(lines); !text.empty() && rows.size() < count;) {
    const std::string_view line = take_line(text);
    if (++number < layout.first_line || holds_no_row(trimmed(line), layout)) continue;
    if (!splitter.split(line, lines.reading().limits.columns)) continue;
    const auto& fields = splitter.fields();
    if (!std::ranges::all_of(fields, &std::string_view::empty))
      rows.emplace_back(fields.begin(), fields.end());
  }
  return rows;
}

}  // namespace locis::detail
