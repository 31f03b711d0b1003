// Numbers the tables. Going through the meetings by their starts always finds a free table, so all
// else here only decides which of the free tables a meeting gets.
#include <algorithm>
#include <map>
#include <set>

#include "core/support/lists.hpp"
#include "reductions/schedule/schedule.hpp"

namespace locis::detail {
namespace {

/// The host is the person on the smaller of two sides, or else the one with more meetings.
std::vector<VertexId> hosts_of(const std::vector<Meeting>& meetings, VertexId person_count,
                               const std::optional<std::vector<bool>>& is_second) {
  std::vector<std::uint32_t> counts(person_count, 0);
  std::array<std::size_t, 2> people_on_side{};
  for (const Meeting& meeting : meetings) {
    for (const VertexId person : meeting.people) {
      if (counts[person]++ == 0 && is_second) ++people_on_side[(*is_second)[person] ? 1 : 0];
    }
  }
  const bool second_side_hosts = people_on_side[1] < people_on_side[0];
  std::vector<VertexId> hosts;
  for (const auto& [people, time, table] : meetings) {
    const bool is_last = is_second ? (*is_second)[people[1]] == second_side_hosts
                                   : counts[people[1]] > counts[people[0]];
    hosts.push_back(people[is_last ? 1 : 0]);
  }
  return hosts;
}

/// The times for which a table is promised: the end of each, by its start.
class Bookings {
 public:
  bool is_free(const Interval& time) const {
    const auto later = ends_.lower_bound(time.end);
    return later == ends_.begin() || std::prev(later)->second <= time.start;
  }
  /// Does nothing unless the table is free.
  void book(const Interval& time) {
    if (is_free(time)) ends_[time.start] = time.end;
  }

 private:
  std::map<std::int64_t, std::int64_t> ends_;
};

/// For each host, a table that is free for all of the host's meetings, or else 0. The busiest hosts
/// choose first, and take a table of their own while there is one.
std::vector<std::uint32_t> home_tables(const std::vector<Meeting>& meetings,
                                       const Lists<std::uint32_t>& hosted,
                                       std::uint32_t table_count) {
  std::vector<Bookings> bookings(table_count + 1);
  std::vector<std::uint32_t> homes(hosted.size(), 0);
  std::vector<bool> is_home(table_count + 1, false);
  for (VertexId host = 0; host < hosted.size(); ++host) {
    for (const std::uint32_t place : hosted[host]) {
      const Meeting& meeting = meetings[place];
      if (meeting.table == 0) continue;
      bookings[meeting.table].book(meeting.time);
      homes[host] = meeting.table;
      is_home[meeting.table] = true;
    }
  }
  std::vector<VertexId> order = all_below(hosted.size());
  std::ranges::stable_sort(order, std::greater(),
                           [&](VertexId host) { return hosted[host].size(); });
  std::uint32_t unused = 1;
  for (const VertexId host : order) {
    if (hosted[host].empty() || homes[host] != 0) continue;
    const auto suits = [&](std::uint32_t table) {
      return std::ranges::all_of(hosted[host], [&](std::uint32_t place) {
        return bookings[table].is_free(meetings[place].time);
      });
    };
    while (unused <= table_count && is_home[unused]) ++unused;
    std::uint32_t table = unused <= table_count ? unused : 1;
    while (table <= table_count && !suits(table)) ++table;
    if (table > table_count) continue;
    homes[host] = table;
    is_home[table] = true;
    for (const std::uint32_t place : hosted[host]) bookings[table].book(meetings[place].time);
  }
  return homes;
}

}  // namespace

void number_tables(std::vector<Meeting>& meetings, std::uint32_t table_count, VertexId person_count,
                   const std::optional<std::vector<bool>>& is_second) {
  // More tables than meetings are of no use, unless an earlier plan has their numbers.
  auto in_use = static_cast<std::uint32_t>(meetings.size());
  for (Meeting& meeting : meetings) {
    if (meeting.table > std::min<std::size_t>(table_count, meetings.size() + person_count))
      meeting.table = 0;
    in_use = std::max(in_use, meeting.table);
  }
  table_count = std::min(table_count, in_use);
  const std::vector<VertexId> hosts = hosts_of(meetings, person_count, is_second);
  const auto hosted = group<std::uint32_t>(person_count, [&](const auto& emit) {
    for (std::uint32_t place = 0; place < meetings.size(); ++place) emit(hosts[place], place);
  });
  const std::vector<std::uint32_t> homes = home_tables(meetings, hosted, table_count);
  std::vector<std::uint32_t> last_tables(person_count, 0);

  std::map<std::int64_t, std::vector<std::uint32_t>> by_start;
  for (std::uint32_t place = 0; place < meetings.size(); ++place)
    by_start[meetings[place].time.start].push_back(place);
  std::set<std::uint32_t> free;
  for (std::uint32_t table = 1; table <= table_count; ++table) free.insert(table);
  std::multimap<std::int64_t, std::uint32_t> taken_until;
  for (auto& [start, waiting] : by_start) {
    for (auto next = taken_until.begin(); next != taken_until.end() && next->first <= start;
         next = taken_until.erase(next))
      free.insert(next->second);
    const auto seat_at = [&, &places = waiting](const auto& wanted_table) {
      std::erase_if(places, [&](std::uint32_t place) {
        const std::uint32_t table = wanted_table(place);
        if (free.erase(table) == 0) return false;
        meetings[place].table = last_tables[hosts[place]] = table;
        taken_until.emplace(meetings[place].time.end, table);
        return true;
      });
    };
    seat_at([&](std::uint32_t place) { return meetings[place].table; });
    seat_at([&](std::uint32_t place) { return homes[hosts[place]]; });
    seat_at([&](std::uint32_t place) { return last_tables[hosts[place]]; });
    seat_at([&](std::uint32_t) { return free.empty() ? 0 : *free.begin(); });
  }
}

}  // namespace locis::detail
