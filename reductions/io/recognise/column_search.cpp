#include "reductions/io/recognise/column_search.hpp"

#include <array>

namespace locis::detail {
namespace {

using Role = std::pair<const char*, Column TimedColumns::*>;

constexpr auto kTimedRoles = std::to_array<Role>({
    {"u", &TimedColumns::u},
    {"v", &TimedColumns::v},
    {"t", &TimedColumns::t},
    {"end", &TimedColumns::end},
    {"duration", &TimedColumns::duration},
    {"date", &TimedColumns::date},
    {"end_date", &TimedColumns::end_date},
    {"year", &TimedColumns::year},
    {"month", &TimedColumns::month},
    {"day", &TimedColumns::day},
    {"hour", &TimedColumns::hour},
    {"minute", &TimedColumns::minute},
    {"second", &TimedColumns::second},
    {"weight", &TimedColumns::weight},
});

}  // namespace

TimedColumns::TimedColumns(const TableReader& table, const ColumnChoice& choice) {
  for (const auto& [role, member] : kTimedRoles) this->*member = choice.find(role, table);
  if (day && !year && !month && !date) date = std::exchange(day, std::nullopt);
  const auto refuse = [](bool is_wrong, const char* rule) {
    if (is_wrong) throw Error(std::string("--columns takes ") + rule);
  };
  refuse(end && duration, "end= or duration=, not both");
  refuse(date && (year || month || day), "date= or year=, month= and day=, not both");
  refuse(t && (hour || minute || second), "t= or hour=, minute= and second=, not both");
  refuse((minute || second) && !hour, "minute= and second= only with hour=");
}

ColumnRoles TimedColumns::roles() const {
  ColumnRoles all;
  for (const auto& [role, member] : kTimedRoles) all.emplace_back(role, this->*member);
  return all;
}

ColumnChoice timed_column_choice(std::string_view text) {
  std::vector<std::string> roles;
  for (const auto& [role, member] : kTimedRoles) roles.emplace_back(role);
  return {text, roles};
}

Column ColumnSearch::spelled(std::string_view words) const {
  const Columns columns =
      free_columns([&](std::size_t column) { return is_among(plain_name(name(column)), words); });
  return columns.empty() ? Column() : columns[0];
}

void ColumnSearch::ask(const std::string& doubt) const {
  table.lines().fail_at(0, doubt +
                               "; say which is which, as in --columns u=1,v=2,t=3 (with end= or "
                               "duration= for intervals, and date= for a day apart); " +
                               list_columns(table));
}

}  // namespace locis::detail
