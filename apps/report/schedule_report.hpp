// What an organiser hands out: the grid of the meetings, the wishes that were not met, and an
// agenda for each person.
#pragma once

#include "reductions/io/answers/text_writer.hpp"
#include "reductions/schedule/schedule.hpp"

namespace locis::detail {

/// `instance` may have demands, and `schedule` is the same without them.
void write_schedule(const SystemInstance& instance, const ScheduleInstance& schedule,
                    const Solution& solution, TextWriter& out);
/// When the page is printed, these begin on a sheet of their own.
void write_agendas(const ScheduleInstance& schedule, const Solution& solution, TextWriter& out);

}  // namespace locis::detail
