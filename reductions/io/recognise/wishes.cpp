#include "reductions/io/recognise/wishes.hpp"

#include <algorithm>

#include "reductions/io/recognise/column_search.hpp"
#include "reductions/io/recognise/find_layout.hpp"
#include "reductions/io/recognise/format_marks.hpp"
#include "reductions/io/recognise/grid_outline.hpp"
#include "reductions/io/recognise/time_words.hpp"
#include "reductions/io/tables/row_splitter.hpp"

namespace locis::detail {

namespace {

/// A table of the text itself would consume its header.
Input first_rows_as_input(LineReader& lines, const Layout& layout) {
  constexpr std::size_t kSampledRows = 1000;
  const std::vector<Fields> rows = sample_rows(lines, layout, kSampledRows);
  Arrays arrays{layout.header, {}, rows.size()};
  for (std::size_t column = 0; column < layout.width; ++column) {
    ArrayColumn& cells = arrays.columns.emplace_back(
        ArrayColumn{.kind = ArrayColumn::Kind::texts, .texts = column_of(rows, column)});
    for (std::int64_t row = 0; row < std::ssize(rows); ++row) cells.integers.push_back(row);
  }
  return input_of(std::move(arrays), lines.name());
}

}  // namespace

WishesOutline outline_wishes(OpenInput& input, const ScheduleSettings& settings) {
  WishesOutline outline;
  if (const auto* const network = value_in<Network>(input.input())) {
    outline.has_times = network->data().times.starts.size() > 0;
    outline.names_weight = true;
    return outline;
  }
  const ColumnChoice choice = timed_column_choice(settings.columns);
  outline.names_weight = choice.text_for("weight").has_value();
  const bool has_other_slots = !settings.slots.empty() || settings.available || settings.busy;
  const std::string marked = input.is_text() ? marked_format(input.lines()) : "";
  const bool is_table =
      (settings.format.empty() || settings.format == "table") &&
      (input.is_text() ? marked.empty() || marked == "records" : input.arrays() != nullptr);
  outline.has_times =
      !settings.resolution.empty() || (marked == "gexf" && !has_other_slots) ||
      std::ranges::any_of(std::array{"t", "date", "day", "hour"},
                          [&](const char* role) { return choice.text_for(role).has_value(); });
  if (!is_table) return outline;

  // The reader says again whatever there is to say of the layout.
  Remarks& remarks = input.source().reading();
  const Remarks before = remarks;
  const Layout layout = find_layout(input, {2, choice.header_names(), settings.table.header});
  remarks = before;
  OpenInput sample(input.is_text() ? first_rows_as_input(input.lines(), layout) : input.input(),
                   input.source().reading());
  const auto table = sample.table(layout);
  const ColumnProfiles profiles = profile_columns(*table);
  const std::size_t width = table->width() - table->first_column();
  const std::vector<std::size_t> given =
      used_columns(roles_of(chosen_timed_columns(*table, choice)));
  outline.has_only_ends = width == 2;
  for (std::size_t column = table->first_column(); column < table->width() && width > 2; ++column) {
    const std::string_view name = table->name_of(column);
    const ColumnProfile& profile = profiles[column];
    if (std::ranges::count(given, column) > 0) continue;
    if (meaning_of(name) == Meaning::weight && !outline.weight_column)
      outline.weight_column = column + 1;
    // A form stamps each answer with the time at which it was sent.
    if (has_other_slots && plain_name(name) == "timestamp") continue;
    const bool is_time = profile.holds_times() || profile.holds == ColumnProfile::Holds::weekdays ||
                         (profile.has_values() &&
                          (meaning_of(name) == Meaning::time || meaning_of(name) == Meaning::date ||
                           suggests_part_of_day(name) || has_word(name, " round ")));
    if (!is_time || outline.has_times) continue;
    outline.has_times = true;
    outline.time_column = table->describe(column);
  }
  return outline;
}

}  // namespace locis::detail
