#include "reductions/model/times/usual_step.hpp"

#include <algorithm>
#include <map>

namespace locis::detail {

std::optional<Decimal> usual_step(const RowTimes& times, Stop& stop) {
  constexpr std::size_t kMostRows = 1'000'000;
  const int places = times.starts.places();
  std::vector<Wide> starts;
  for (std::size_t row = 0; row < std::min(times.starts.size(), kMostRows); ++row) {
    stop.check(100);
    const std::optional<Wide> start = times.starts[row].at_places(places);
    const bool repeats = !starts.empty() && start == starts.back();
    if (start && !repeats && !times.has(RowTimes::kOpenStart, row)) starts.push_back(*start);
  }
  std::ranges::sort(starts);
  std::map<Wide, std::size_t> count_of_step;
  for (std::size_t next = 1; next < starts.size(); ++next) {
    if (starts[next] != starts[next - 1]) ++count_of_step[starts[next] - starts[next - 1]];
  }
  if (count_of_step.empty()) return std::nullopt;
  const auto usual =
      std::ranges::max_element(count_of_step, {}, [](const auto& step) { return step.second; });
  return Decimal{usual->first, places}.reduced();
}

}  // namespace locis::detail
