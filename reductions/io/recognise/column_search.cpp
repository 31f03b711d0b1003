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

TimedColumns chosen_timed_columns(const Table& table, const ColumnChoice& choice) {
  TimedColumns chosen;
  for (const auto& [role, member] : kTimedRoles) chosen.*member = choice.find(role, table);
  if (!chosen.year && !chosen.month && !chosen.date) std::swap(chosen.date, chosen.day);
  const auto refuse = [](bool is_wrong, const char* rule) {
    if (is_wrong) throw Error(std::string("--columns takes ") + rule);
  };
  const bool splits_day = chosen.year || chosen.month || chosen.day;
  const bool splits_hour = chosen.minute || chosen.second;
  refuse(chosen.end && chosen.duration, "end= or duration=, not both");
  refuse(chosen.date && splits_day, "date= or year=, month= and day=, not both");
  refuse(chosen.t && (chosen.hour || splits_hour), "t= or hour=, minute= and second=, not both");
  refuse(splits_hour && !chosen.hour, "minute= and second= only with hour=");
  return chosen;
}

ColumnRoles roles_of(const TimedColumns& columns) {
  ColumnRoles all;
  for (const auto& [role, member] : kTimedRoles) all.emplace_back(role, columns.*member);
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

void ColumnSearch::offer(const TimedColumns& reading) const {
  table.source().offer({{"--columns", columns_flag_value(roles_of(reading))}});
}

void ColumnSearch::ask(const std::string& doubt) const {
  table.source().fail_at(0, doubt +
                                "; say which is which, as in --columns u=1,v=2,t=3 (with end= or "
                                "duration= for intervals, and date= for a day apart); " +
                                list_columns(table));
}

}  // namespace locis::detail
