// The page for one run.
#pragma once

#include <string>
#include <vector>

#include "reductions/io/answers/text_writer.hpp"
#include "reductions/model/instance.hpp"

namespace locis::detail {

/// The values and bounds of a run, thinned out to what a plot can show.
class History {
 public:
  void note(const Progress& progress);
  const std::vector<Progress>& points() const { return points_; }

 private:
  std::vector<Progress> points_;
};

void write_run_report(const std::string& file, const Instance& instance, const Answer& answer,
                      const History& history, TextWriter& out);

}  // namespace locis::detail
