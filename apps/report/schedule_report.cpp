#include "apps/report/schedule_report.hpp"

#include <algorithm>
#include <map>
#include <set>

#include "apps/report/page.hpp"
#include "core/support/lists.hpp"
#include "reductions/io/answers/agenda.hpp"
#include "reductions/model/demands.hpp"
#include "reductions/model/name_index.hpp"
#include "reductions/model/values/pairs.hpp"

namespace locis::detail {
namespace {

/// No more fit across a printed page.
constexpr std::size_t kMostColumns = 8;
/// A browser opens a page of this size at once. --agenda and --output have everything.
constexpr std::size_t kMostCells = 50'000;
constexpr std::size_t kMostUnmetWishes = 2'000;

std::string time_in_words(const ScheduleProblem& problem, const Interval& time) {
  std::string start = problem.spell(time.start);
  if (problem.slots && problem.slots->names.empty() &&
      problem.slots->style.spelling == Spelling::number)
    return "slot " + start;
  if (!problem.has_ends) return start;
  // The end need not repeat the day.
  const std::string end = problem.spell(time.end);
  const std::size_t blank = start.rfind(' ');
  const bool is_one_day = blank != std::string::npos && end.starts_with(start.substr(0, blank + 1));
  return start + "–" + end.substr(is_one_day ? blank + 1 : 0);
}

/// Without --tables, the meetings still need a place in the grid.
std::vector<Meeting> seated_meetings(const ScheduleInstance& schedule, const Solution& solution) {
  std::vector<Meeting> meetings = schedule.meetings_of(NameIndex(schedule).edges(solution));
  std::map<std::int64_t, std::uint32_t> starting;
  for (std::size_t place = 0; place < meetings.size(); ++place)
    meetings[place].table = solution.table(place).value_or(++starting[meetings[place].time.start]);
  return meetings;
}

void write_grid(const ScheduleInstance& schedule, const std::vector<Meeting>& meetings,
                TextWriter& out) {
  const ScheduleProblem& problem = schedule.stated();
  // Meetings with one start may differ in length, and then share the column of the shortest.
  std::map<std::int64_t, Interval> times;
  for (const Interval& slot : problem.slots ? problem.slots->times : std::vector<Interval>())
    times[slot.start] = slot;
  std::map<std::pair<std::uint32_t, std::int64_t>, const Meeting*> cells;
  std::uint32_t table_count = 0;
  for (const Meeting& meeting : meetings) {
    Interval& time = times.try_emplace(meeting.time.start, meeting.time).first->second;
    time.end = std::min(time.end, meeting.time.end);
    cells[{meeting.table, meeting.time.start}] = &meeting;
    table_count = std::max(table_count, meeting.table);
  }
  const bool is_too_large = times.size() * table_count > kMostCells;
  write_heading("Schedule",
                counted(meetings.size(), "meeting") + ", checked against the input." +
                    (is_too_large ? " They are too many for a grid; --output saves them all." : ""),
                out);
  for (auto first = times.begin(), end = first;
       first != times.end() && !is_too_large && table_count > 0; first = end) {
    ReportTable block{{{problem.tables ? "table" : "", true}}, {}};
    for (; end != times.end() && block.columns.size() <= kMostColumns; ++end)
      block.columns.push_back({time_in_words(problem, end->second)});
    for (std::uint32_t table = 1; table <= table_count; ++table) {
      std::vector<std::string> row{std::to_string(table)};
      for (auto time = first; time != end; ++time) {
        const auto cell = cells.find({table, time->first});
        std::string& text = row.emplace_back();
        if (cell == cells.end()) continue;
        const auto& [people, own_time, own_table] = *cell->second;
        text = schedule.vertex_name(people[0]) + " – " + schedule.vertex_name(people[1]);
        if (own_time.end != time->second.end)
          text += " (until " + problem.spell(own_time.end) + ")";
      }
      if (std::ranges::count(row, "") + 1 < std::ssize(row)) block.rows.push_back(std::move(row));
    }
    out << "<div class=\"grid\">";
    write_html(block, out);
    out << "</div>\n";
  }
}

struct UnmetWish {
  std::array<VertexId, 2> people;
  std::optional<Weight> weight;
  std::string cause;
};

class UnmetWishes {
 public:
  UnmetWishes(const SystemInstance& instance, const ScheduleInstance& schedule,
              const std::vector<Meeting>& meetings)
      : schedule_(schedule),
        form_(*schedule.pair_form()),
        demands_(instance.demands()),
        loads_(form_.person_count(), 0) {
    for (const Meeting& meeting : meetings) {
      known_.insert(meeting.people);
      for (const VertexId person : meeting.people) ++loads_[person];
    }
  }

  /// The heaviest come first, and those that have no possible time last.
  std::vector<UnmetWish> list() {
    std::vector<UnmetWish> wishes;
    for (std::uint32_t pair = 0; pair < form_.pair_count(); ++pair) {
      if (!known_.insert(form_.pairs[pair]).second) continue;
      const auto weight_of = [&](EdgeId edge) { return schedule_.input_weight(edge); };
      const Weight weight = weight_of(std::ranges::max(form_.edges_of(pair), {}, weight_of));
      wishes.push_back({form_.pairs[pair], weight, cause_for(pair, weight)});
    }
    std::ranges::stable_sort(wishes, std::greater(), &UnmetWish::weight);
    for (const auto& people : schedule_.stated().pairs) {
      if (known_.insert(people).second)
        wishes.push_back({people, {}, "they have no free time in common"});
    }
    return wishes;
  }

 private:
  std::string cause_for(std::uint32_t pair, Weight weight) const {
    const auto is_forbidden = [&](EdgeId edge) {
      return std::ranges::binary_search(demands_->forbidden, edge);
    };
    if (demands_ != nullptr && std::ranges::all_of(form_.edges_of(pair), is_forbidden))
      return "it is forbidden";
    if (weight <= 0) return "it adds no weight";
    std::vector<std::string> full;
    for (const VertexId person : form_.pairs[pair]) {
      if (loads_[person] == form_.most_meetings[person])
        full.push_back(schedule_.vertex_name(person));
    }
    if (!full.empty())
      return joined_with_and(full) + (full.size() == 1 ? " is" : " are") + " fully booked";
    return schedule_.stated().tables ? "other meetings take their times or the tables"
                                     : "other meetings take their times";
  }

  const ScheduleInstance& schedule_;
  const PairForm& form_;
  const Demands* demands_;
  std::vector<std::uint32_t> loads_;
  std::set<std::array<VertexId, 2>> known_;
};

void write_unmet_wishes(const ScheduleInstance& schedule, std::vector<UnmetWish> wishes,
                        std::size_t met, TextWriter& out) {
  const std::size_t count = wishes.size();
  write_heading("Wishes not met",
                count == 0 ? "Every pair meets."
                           : std::to_string(count) + " of " + counted(count + met, "pair") +
                                 (count == 1 ? " does" : " do") + " not meet." +
                                 (count > kMostUnmetWishes
                                      ? numbered(" These are the heaviest ", kMostUnmetWishes) + "."
                                      : "") +
                                 " For one pair, --why A,B says what a meeting would cost.",
                out);
  if (count == 0) return;
  wishes.resize(std::min(count, kMostUnmetWishes));
  const bool has_weights = !schedule.stated().weights.empty();
  ReportTable table{{{"pair"}, {"cause"}}, {}};
  if (has_weights) table.columns.push_back({"weight", true});
  for (const auto& [people, weight, cause] : wishes) {
    table.rows.push_back(
        {schedule.vertex_name(people[0]) + " – " + schedule.vertex_name(people[1]), cause});
    if (has_weights)
      table.rows.back().push_back(weight ? schedule.weight_scale().amount(*weight).to_string()
                                         : "");
  }
  // A long list would push all else out of sight.
  constexpr std::size_t kMostShownAtOnce = 30;
  out << (count > kMostShownAtOnce ? "<details><summary>Show them</summary>\n" : "");
  write_html(table, out);
  out << (count > kMostShownAtOnce ? "</details>\n" : "");
}

}  // namespace

void write_schedule(const SystemInstance& instance, const ScheduleInstance& schedule,
                    const Solution& solution, TextWriter& out) {
  const std::vector<Meeting> meetings = seated_meetings(schedule, solution);
  write_grid(schedule, meetings, out);
  write_unmet_wishes(schedule, UnmetWishes(instance, schedule, meetings).list(), meetings.size(),
                     out);
}

void write_agendas(const ScheduleInstance& schedule, const Solution& solution, TextWriter& out) {
  const ScheduleProblem& problem = schedule.stated();
  const bool is_too_large = 2 * solution.size() + schedule.named_vertex_count() > kMostCells;
  out << "<section class=\"new-sheet\">\n";
  write_heading("Agendas",
                is_too_large ? "They are too many for one page; --agenda saves them all."
                             : "One for each person, to print and hand out.",
                out);
  if (is_too_large) {
    out << "</section>\n";
    return;
  }
  const std::vector<Interval> times = times_of(problem, solution);
  const Lists<AgendaEntry> agendas = agendas_of(schedule, solution);
  out << "<div class=\"agendas\">\n";
  for (const VertexId person : vertices_by_name(schedule)) {
    ReportTable table{{{"time"}, {"with"}}, {}};
    if (problem.tables) table.columns.push_back({"table", true});
    for (const auto& [place, with] : agendas[person]) {
      table.rows.push_back({time_in_words(problem, times[place]), with});
      if (const auto number = solution.table(place))
        table.rows.back().push_back(std::to_string(*number));
    }
    out << "<article><h3>" << HtmlText{schedule.vertex_name(person)} << "</h3>\n";
    agendas[person].empty() ? void(out << "<p>No meeting.</p>\n") : write_html(table, out);
    out << "</article>\n";
  }
  out << "</div></section>\n";
}

}  // namespace locis::detail
