#include "reductions/io/recognise/ignored_columns.hpp"

#include <algorithm>
#include <map>

#include "reductions/io/answers/command_line.hpp"
#include "reductions/io/recognise/columns.hpp"
#include "reductions/io/tables/field_kinds.hpp"

namespace locis::detail {
namespace {

bool is_barring_word(const std::string& field) {
  return words_of(field).size() <= 3 &&
         has_word(field,
                  " no not conflict conflicted coi cancelled canceled declined rejected withdrawn "
                  "unavailable inactive deleted blocked excluded forbidden absent ");
}

/// A value that sets some rows apart from the others, as a yes, a 1 or "cancelled" does.
std::optional<std::string> barring_value(const ColumnProfile& profile, std::string_view name) {
  constexpr std::size_t kMostStates = 8;
  Fields values = profile.distinct;
  std::erase_if(values, is_missing);
  const Meaning meaning = meaning_of(name);
  if (values.empty() || values.size() > kMostStates || meaning == Meaning::weight)
    return std::nullopt;
  if (values.size() == 1 && !profile.has_blanks()) return std::nullopt;
  if (profile.holds_yes_or_no()) return values[0];
  if (profile.has_values()) {
    const bool is_binary = profile.only_counting_numbers && profile.largest == 1;
    return is_binary && !name.empty() ? std::optional(values[0]) : std::nullopt;
  }
  const auto barring = std::ranges::find_if(values, is_barring_word);
  if (barring != values.end()) return *barring;
  const bool is_mark = values.size() == 1 && meaning != Meaning::description;
  return is_mark ? std::optional(values[0]) : std::nullopt;
}

/// The value that opens an edge, if the column has two that take turns for each pair.
std::optional<std::string> opening_value(const ColumnProfile& events, const ColumnProfile& u,
                                         const ColumnProfile& v) {
  if (events.distinct.size() != 2 || events.has_blanks()) return std::nullopt;
  // KONECT marks an edge that is added with +1, and one that is removed with -1.
  if (events.distinct == Fields{"+1", "-1"}) return "+1";
  if (events.distinct == Fields{"-1", "1"}) return "1";
  const std::string& opening = events.fields[0];
  const auto is_event = [](const std::string& value) {
    return is_among(lower_case(value),
                    " + - add added insert delete deleted del remove removed on off up down ");
  };
  if (std::ranges::all_of(events.distinct, is_event)) return opening;
  std::map<std::pair<std::string_view, std::string_view>, std::size_t> count_of_pair;
  std::size_t closings = 0;
  for (std::size_t row = 0; row < events.fields.size(); ++row) {
    const bool is_open =
        count_of_pair[std::minmax<std::string_view>(u.fields[row], v.fields[row])]++ % 2 == 1;
    if ((events.fields[row] != opening) != is_open) return std::nullopt;
    closings += is_open ? 1 : 0;
  }
  return closings >= 2 ? std::optional(opening) : std::nullopt;
}

/// As the third column of "10 binds 20" does.
bool draws_on_first_end(const ColumnProfile& column, const ColumnProfile& u,
                        const ColumnProfile& v) {
  const std::size_t shared = count_shared(column, u);
  return column.holds == u.holds && v.holds == ColumnProfile::Holds::text && u.has_values() &&
         shared > 0 && 2 * shared >= column.distinct.size();
}

std::string condition_in_words(const Table& table, std::size_t column, const char* relation,
                               const std::string& value) {
  const std::string name(table.name_of(column));
  const bool has_plain_name =
      !name.empty() && !is_counting_number(name) && name.find('=') == std::string::npos;
  return "--where " +
         as_shell_word((has_plain_name ? name : std::to_string(column + 1)) + relation + value);
}

}  // namespace

void warn_of_ignored_columns(const Table& table, const ColumnProfiles& profiles, std::size_t u,
                             std::size_t v, const std::vector<std::size_t>& ignored) {
  // A table of features may have hundreds of such columns.
  constexpr int kMostWarnings = 3;
  int warnings = 0;
  const auto warn = [&](std::size_t column, const std::string& doubt) {
    if (++warnings <= kMostWarnings)
      table.source().warn("column " + table.describe(column) + " is ignored, but " + doubt);
  };
  for (const std::size_t column : ignored) {
    const ColumnProfile& profile = profiles[column];
    if (table.layout().has_condition_on(column)) continue;
    const Meaning meaning = meaning_of(table.name_of(column));
    if (meaning == Meaning::weight) continue;
    if (const auto opening = opening_value(profile, profiles[u], profiles[v])) {
      warn(column, "its events " + listed(profile.distinct) +
                       " seem to switch edges on and off; give each edge one row with its start "
                       "and end, or give " +
                       condition_in_words(table, column, "=", *opening));
    } else if (const auto value = barring_value(profile, table.name_of(column))) {
      warn(column, "may bar some rows; give " + condition_in_words(table, column, "!=", *value) +
                       " to leave out those with that value, or = to read only those");
    } else if (column == ignored[0] && meaning != Meaning::other &&
               meaning_of(table.name_of(v)) != Meaning::entity &&
               draws_on_first_end(profile, profiles[u], profiles[v])) {
      const std::string ends = columns_flag_value({{"u", u}, {"v", column}});
      table.source().offer({{"--columns", ends}});
      warn(column, "shares its values with column " + table.describe(u) +
                       "; if these two are the ends, give --columns " + ends);
    }
  }
}

void warn_of_barring_columns(const Table& table, const ColumnProfiles& profiles,
                             const std::vector<std::size_t>& ignored) {
  const auto barring = std::ranges::find_if(ignored, [&](std::size_t column) {
    return barring_value(profiles[column], table.name_of(column)).has_value();
  });
  if (barring == ignored.end()) return;
  table.source().warn("column " + table.describe(*barring) +
                      " is ignored, but seems to say which rows are meant; every row of this file "
                      "counts, so remove the others");
}

}  // namespace locis::detail
