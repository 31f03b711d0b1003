#include "reductions/io/recognise/time_words.hpp"

#include "reductions/io/recognise/header_words.hpp"
#include "reductions/model/times/time_settings.hpp"
#include "reductions/model/values/text.hpp"

namespace locis::detail {
namespace {

constexpr std::string_view kDepartures = " departure departs depart dep abfahrt ";
constexpr std::string_view kArrivals = " arrival arrives arrive arr ankunft ";

bool is_about_time(std::string_view name, bool holds_times) {
  return holds_times || unit_in_name(name) ||
         has_word(name, " time timestamp datetime ts t at period slot step frame tick year ");
}

}  // namespace

bool suggests_departure(std::string_view name) { return has_word(name, kDepartures); }
bool suggests_arrival(std::string_view name) { return has_word(name, kArrivals); }

bool suggests_start(std::string_view name, bool holds_times) {
  const bool has_start =
      has_word(
          name,
          " start starts begin begins from onset pickup login entry in beginn von début inicio ") ||
      suggests_departure(name) || plain_name(name).starts_with("checkin");
  return has_start && !names_a_duration(name) && !(has_word(name, " in ") && !holds_times) &&
         is_about_time(name, holds_times);
}

bool suggests_end(std::string_view name, bool holds_times) {
  const bool has_end =
      has_word(
          name,
          " end ends stop finish to until till dropoff logout exit out return ende bis fin ") ||
      has_word(name, " through thru ") ||
      is_among(plain_name(name), " lastday lastdate lastnight lastperiod lastslot ") ||
      suggests_arrival(name) || plain_name(name).starts_with("checkout");
  return has_end && !names_a_duration(name) && is_about_time(name, holds_times);
}

bool names_a_duration(std::string_view name) {
  return meaning_of(name) == Meaning::duration ||
         has_word(name, " duration dur dauer durée duración ") ||
         (has_word(name, " length ") && unit_in_name(name) && !has_word(name, " m "));
}

bool suggests_a_duration(std::string_view name) {
  return names_a_duration(name) || plain_name(name) == "length" ||
         has_word(name, " seconds secs minutes mins hours hrs days nights elapsed ");
}

bool suggests_a_day(std::string_view name) {
  return has_word(
             name,
             " year month week weeks day days weekday weekdays dow date jahr monat woche wochen "
             "tag wochentag datum ") &&
         !has_word(name, " birth time ");
}

bool suggests_part_of_day(std::string_view name) {
  return has_word(name, " time hour minute period slot timeslot shift stunde uhrzeit ") &&
         !has_word(name, " zone ");
}

std::optional<Decimal> unit_in_name(std::string_view name) {
  const std::vector<std::string> words = words_of(name);
  if (words.empty() || (words.size() == 1 && words[0].size() <= 3)) return std::nullopt;
  return unit_named(words.back());
}

}  // namespace locis::detail
