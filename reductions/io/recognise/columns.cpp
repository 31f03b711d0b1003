#include "reductions/io/recognise/columns.hpp"

#include <algorithm>

#include "reductions/model/values/words.hpp"

namespace locis::detail {
namespace {

constexpr std::size_t kMostListed = 30;

/// The exact spelling wins over one that differs in case or punctuation.
std::vector<std::size_t> columns_named(const Table& table, const std::string& name) {
  std::vector<std::size_t> exact;
  std::vector<std::size_t> alike;
  for (std::size_t column = 0; column < table.header().size(); ++column) {
    if (table.header()[column] == name) exact.push_back(column);
    if (plain_name(table.header()[column]) == plain_name(name)) alike.push_back(column);
  }
  return exact.empty() ? alike : exact;
}

}  // namespace

ColumnChoice::ColumnChoice(std::string_view text, const std::vector<std::string>& roles) {
  FieldSplitter splitter(',');
  if (!splitter.split(text, text.size())) throw Error("--columns has a quote that is not closed");
  for (const std::string_view part : splitter.fields()) {
    const std::size_t equals = part.find('=');
    if (equals == std::string_view::npos || equals + 1 == part.size()) {
      throw Error("--columns takes ROLE=COLUMN, as in u=1,v=2, and not " + in_quotes(part));
    }
    const std::string role = lower_case(trimmed(part.substr(0, equals)));
    const bool is_later_end =
        role.starts_with("end") && parse_integer<unsigned>(role.substr(3)) > 3U;
    if (std::ranges::count(roles, is_later_end ? role_of_end(3) : role) == 0) {
      throw Error("--columns has no role " + in_quotes(role) + "; the roles are " + joined(roles));
    }
    if (!column_of_role_.emplace(role, trimmed(part.substr(equals + 1))).second) {
      throw Error("--columns names the role " + role + " twice");
    }
  }
  for (const auto& [role, column] : column_of_role_) {
    const unsigned end =
        role.starts_with("end") ? parse_integer<unsigned>(role.substr(3)).value_or(0) : 0;
    if (end > 3 && !text_for(role_of_end(end - 1))) {
      throw Error("--columns names " + role + ", but not " + role_of_end(end - 1));
    }
  }
}

std::vector<std::string> ColumnChoice::header_names() const {
  std::vector<std::string> names;
  for (const auto& [role, column] : column_of_role_) {
    if (!parse_integer<std::int64_t>(column)) names.push_back(column);
  }
  return names;
}

std::optional<std::size_t> ColumnChoice::find(const std::string& role, const Table& table) const {
  const auto given = column_of_role_.find(role);
  if (given == column_of_role_.end()) return std::nullopt;
  return column_called(given->second, "for " + role + " in --columns", table);
}

std::size_t column_called(const std::string& column, const std::string& purpose,
                          const Table& table) {
  std::vector<std::size_t> found;
  if (const auto number = parse_integer<std::size_t>(column)) {
    if (*number >= 1 && (*number <= table.width() || table.width() == 0)) return *number - 1;
  } else {
    found = columns_named(table, column);
    if (found.size() == 1) return found[0];
  }
  table.source().fail_at(
      0, (found.empty() ? "there is no column " : "there is more than one column ") +
             in_quotes(column) + " " + purpose + "; " + list_columns(table));
}

std::string columns_flag_value(const ColumnRoles& roles) {
  std::vector<std::string> parts;
  for (const auto& [role, column] : roles) {
    if (column) parts.push_back(numbered(role + "=", *column + 1));
  }
  return joined(parts, ",");
}

std::vector<std::size_t> columns_meaning(const Table& table, Meaning meaning) {
  std::vector<std::size_t> columns;
  for (std::size_t column = 0; column < table.header().size(); ++column) {
    if (meaning_of(table.header()[column]) == meaning) columns.push_back(column);
  }
  return columns;
}

std::string list_columns(const Table& table) {
  const auto rows = table.sample(1);
  std::vector<std::string> columns;
  for (std::size_t column = 0; column < std::min(table.width(), kMostListed); ++column) {
    const bool by_value = table.header().empty() && !rows.empty();
    columns.push_back(table.describe(column) +
                      (by_value ? " (as in " + in_quotes(rows[0][column]) + ")" : ""));
  }
  if (table.width() > kMostListed) columns.emplace_back("...");
  return columns.empty() ? "the table is empty" : "the columns are " + joined(columns);
}

std::vector<std::size_t> used_columns(const ColumnRoles& roles) {
  std::vector<std::size_t> columns;
  for (const auto& [role, column] : roles) {
    if (column) columns.push_back(*column);
  }
  return columns;
}

std::vector<std::size_t> unused_columns(const Table& table, const ColumnRoles& roles) {
  const std::vector<std::size_t> used = used_columns(roles);
  std::vector<std::size_t> columns;
  for (std::size_t column = table.first_column(); column < table.width(); ++column) {
    if (std::ranges::count(used, column) == 0) columns.push_back(column);
  }
  return columns;
}

void show_columns(const Table& table, const ColumnRoles& roles, const std::string& title) {
  std::map<std::size_t, std::string> role_of_column;
  std::vector<std::string> shown;
  for (const auto& [role, column] : roles) {
    if (!column) continue;
    const auto [other, is_new] = role_of_column.emplace(*column, role);
    if (!is_new && (other->second != "t" || role != "end")) {
      table.source().fail_at(0, "column " + table.describe(*column) + " cannot be both " +
                                    other->second + " and " + role + "; check --columns");
    }
    shown.push_back(role + "=" + table.describe(*column));
  }
  std::vector<std::string>& notes = table.source().reading().notes;
  notes.push_back(title + ": " + joined(shown));
  std::vector<std::string> ignored;
  for (const std::size_t column : unused_columns(table, roles)) {
    if (ignored.size() <= kMostListed)
      ignored.push_back(ignored.size() < kMostListed ? table.describe(column) : "...");
  }
  if (!ignored.empty()) notes.push_back("ignored " + title + ": " + joined(ignored));
}

}  // namespace locis::detail
