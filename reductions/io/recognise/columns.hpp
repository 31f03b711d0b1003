// Which column of a table plays which role: as the user says with --columns, or as its header does.
#pragma once

#include <map>
#include <optional>
#include <string>
#include <string_view>
#include <utility>
#include <vector>

#include "reductions/io/recognise/header_words.hpp"
#include "reductions/io/tables/table.hpp"

namespace locis::detail {

/// "u=2,v=3,t=when": for each role, a column by its number from 1 or by its name in the header.
class ColumnChoice {
 public:
  /// `text` may be empty. Throws Error if it is malformed, or has a role that is not in `roles`.
  /// There, end3 also allows end4 and so on.
  ColumnChoice(std::string_view text, const std::vector<std::string>& roles);

  /// For TableHints.
  std::vector<std::string> header_names() const;
  /// Nothing if the role was not given. Fails, with a list of the columns, if the table has no
  /// such column.
  std::optional<std::size_t> find(const std::string& role, const Table& table) const;
  bool names_both_ends() const { return text_for("u") && text_for("v"); }
  /// What the user gave for a role.
  std::optional<std::string> text_for(const std::string& role) const {
    const auto given = column_of_role_.find(role);
    return given == column_of_role_.end() ? std::nullopt : std::optional(given->second);
  }

 private:
  std::map<std::string, std::string> column_of_role_;
};

/// By its number from 1, or its name. Fails, with a list of the columns, if there is no such
/// column; `purpose` is then said of it, as in "for u in --columns".
std::size_t column_called(const std::string& column, const std::string& purpose,
                          const Table& table);

/// The role of an edge's third or later end, which count from 1.
inline std::string role_of_end(std::size_t number) { return "end" + std::to_string(number); }

/// The columns whose names in the header have this meaning.
std::vector<std::size_t> columns_meaning(const Table& table, Meaning meaning);

/// For an error: "the columns are ...", with their names or their first values.
std::string list_columns(const Table& table);

using ColumnRoles = std::vector<std::pair<std::string, std::optional<std::size_t>>>;

/// Those from the first column on that have no role.
std::vector<std::size_t> unused_columns(const Table& table, const ColumnRoles& roles);
/// Those that have one.
std::vector<std::size_t> used_columns(const ColumnRoles& roles);

/// "u=1,v=2", for the roles that have a column.
std::string columns_flag_value(const ColumnRoles& roles);

/// Notes the columns that are used and ignored. Fails if two roles share a column,
/// unless they are the start and the end.
void show_columns(const Table& table, const ColumnRoles& roles,
                  const std::string& title = "columns");

}  // namespace locis::detail
