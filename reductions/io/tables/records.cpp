#include "reductions/io/tables/records.hpp"

#include <algorithm>

#include "reductions/io/bytes/json.hpp"
#include "reductions/io/bytes/loose_json.hpp"
#include "reductions/io/bytes/sheet_rows.hpp"
#include "reductions/model/values/names.hpp"
#include "reductions/model/values/text.hpp"

namespace locis::detail {
namespace {

using JsonKind = JsonValue::Kind;

bool is_structured(JsonValue value) {
  return value.kind() == JsonKind::array || value.kind() == JsonKind::object;
}

class RecordTable {
 public:
  explicit RecordTable(const Source& source) : source_(source) {}

  void name_column(std::string_view name) {
    names_.add(name);
    source_.check_limit(names_.size(), source_.reading().limits.columns, "columns");
  }

  /// A record, or a list of cells. The members of an object within it are columns too.
  void add_row(JsonValue row) {
    cells_.clear();
    if (row.kind() == JsonKind::object) {
      add_members(row, "");
      return write_row(row.line());
    }
    std::size_t place = 0;
    for (const JsonValue cell : row.elements("a row")) {
      if (cell.kind() != JsonKind::object) {
        set(place++, cell);
        continue;
      }
      // NetworkX lists an edge as its two ends and a dict.
      if (place != 2) cell.fail("only the two ends of an edge may stand before its attributes");
      name_column("u");
      name_column("v");
      add_members(cell, "");
    }
    write_row(row.line());
  }

  /// Each member of the object holds the cells of a column.
  void add_columns(JsonValue columns) {
    std::vector<JsonValue::Children> rests;
    for (const JsonValue column : columns.members("")) {
      name_column(column.key());
      rests.push_back(column.kind() == JsonKind::array ? column.elements("")
                                                       : column.members("a column"));
    }
    const auto has_ended = [](const JsonValue::Children& rest) { return rest.first == rest.last; };
    while (!std::ranges::all_of(rests, has_ended)) {
      if (std::ranges::any_of(rests, has_ended)) columns.fail("the columns differ in length");
      const std::string_view index = (*rests[0].first).key();
      for (std::size_t column = 0; column < rests.size(); ++column) {
        const JsonValue cell = *rests[column].first;
        if (cell.key() != index) cell.fail("the columns list their rows in different orders");
        set(column, cell);
        ++rests[column].first;
      }
      write_row(0);
    }
  }

  void hand_to(LineReader& lines) {
    Fields header;
    for (std::uint32_t column = 0; column < names_.size(); ++column)
      header.emplace_back(names_[column]);
    lines.continue_as_table(std::move(csv_), std::move(header));
  }

 private:
  /// A member of an inner object is named by its whole path, unless that object holds attributes.
  void add_members(JsonValue object, const std::string& path) {
    for (const JsonValue member : object.members("")) {
      const std::string name = path + std::string(member.key());
      if (member.kind() == JsonKind::object) {
        add_members(member, is_among(name, " data attributes attrs properties ") ? "" : name + ".");
        continue;
      }
      name_column(name);
      const std::uint32_t column = *names_.find(name);
      if (column < cells_.size() && !cells_[column].empty())
        member.fail(in_quotes(name) + " is given twice");
      set(column, member);
    }
  }

  void set(std::size_t column, JsonValue cell) {
    source_.check_limit(column, source_.reading().limits.columns, "columns");
    cells_.resize(std::max(cells_.size(), column + 1));
    cells_[column] = cell.plain_text("a cell");
  }

  void write_row(std::uint64_t line) {
    for (; lines_written_ + 1 < line; ++lines_written_) csv_ += '\n';
    for (const std::string& cell : cells_) {
      if (&cell != cells_.data()) csv_ += ',';
      append_csv_field(cell, csv_);
    }
    csv_ += '\n';
    ++lines_written_;
    source_.reading().stop.check(10 * cells_.size());
    source_.check_limit(csv_.size(), source_.reading().limits.archive_bytes, "bytes of rows");
  }

  const Source& source_;
  NameTable names_;
  Fields cells_;
  std::string csv_;
  std::uint64_t lines_written_ = 0;
};

/// The list of rows in an object that wraps one, as pandas writes it with "split" or "table".
std::optional<JsonValue> wrapped_rows(JsonValue root) {
  std::optional<JsonValue> found;
  for (const JsonValue member : root.members("")) {
    if (member.kind() != JsonKind::array) continue;
    const JsonValue::Children rows = member.elements("");
    if (rows.first == rows.last || !is_structured(*rows.first)) continue;
    if (found) return std::nullopt;
    found = member;
  }
  return found;
}

}  // namespace

void unfold_records(LineReader& lines, const std::function<bool(const Fields&)>& is_header) {
  const JsonDocument json(read_as_strict_json(lines), lines);
  const JsonValue root = json.root();
  RecordTable table(lines);
  if (root.kind() == JsonKind::array) {
    const JsonValue::Children rows = root.elements("");
    if (rows.first != rows.last && !is_structured(*rows.first)) {
      table.add_row(root);
    } else {
      for (const JsonValue row : rows) table.add_row(row);
    }
    return table.hand_to(lines);
  }
  Fields keys;
  std::size_t lists = 0;
  for (const JsonValue member : root.members("the file")) {
    keys.emplace_back(member.key());
    lists += is_structured(member) ? 1 : 0;
  }
  if (const auto rows = wrapped_rows(root)) {
    if (const auto names = root.find("columns")) {
      for (const JsonValue name : names->elements("\"columns\""))
        table.name_column(name.plain_text("a name"));
    }
    for (const JsonValue row : rows->elements("")) table.add_row(row);
  } else if (is_header(keys)) {
    lists == keys.size() ? table.add_columns(root) : table.add_row(root);
  } else {
    root.fail(
        R"(this JSON is no list of records, and has no "edges" or "links"; save its edges as CSV)");
  }
  table.hand_to(lines);
}

}  // namespace locis::detail
