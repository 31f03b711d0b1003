// Joins the wishes, the slots and the files of free and busy times into one problem.
#pragma once

#include "reductions/io/read_demands.hpp"

namespace locis::detail {

struct StatedSchedule {
  ScheduleProblem problem;
  Minimums minimums;
};

StatedSchedule read_schedule_problem(OpenInput& wishes, const ScheduleSettings& settings);

}  // namespace locis::detail
