#include "core/run/processors.hpp"

#include <algorithm>
#include <cerrno>
#include <cstdint>
#include <fstream>
#include <limits>
#include <locale>
#include <thread>
#include <vector>

#ifdef __linux__
#include <sched.h>
#endif

namespace locis::detail {
namespace {

constexpr unsigned kNoQuota = std::numeric_limits<unsigned>::max();

/// 0 if the number is not known.
unsigned processors_in_affinity() {
#ifdef __linux__
  // One set holds 1024 processors, and the kernel refuses a mask that is shorter than its own.
  constexpr std::size_t kMostSets = 1024;
  for (std::vector<cpu_set_t> mask(1); mask.size() <= kMostSets; mask.resize(2 * mask.size())) {
    const std::size_t bytes = mask.size() * sizeof(cpu_set_t);
    if (sched_getaffinity(0, bytes, mask.data()) == 0) return CPU_COUNT_S(bytes, mask.data());
    if (errno != EINVAL) break;
  }
#endif
  return std::thread::hardware_concurrency();
}

/// The numbers with which a file begins; none if it cannot be read.
std::vector<std::int64_t> leading_numbers(const std::string& path) {
  std::ifstream file(path);
  file.imbue(std::locale::classic());
  std::vector<std::int64_t> numbers;
  for (std::int64_t number = 0; file >> number;) numbers.push_back(number);
  return numbers;
}

/// A group may use `quota` microseconds in each period. Version 2 has both numbers in one file, and
/// says "max" for no limit. Version 1 has two files, and says -1.
unsigned quota_of_group(const std::string& folder, bool is_version_2) {
  auto numbers = leading_numbers(folder + (is_version_2 ? "/cpu.max" : "/cpu.cfs_quota_us"));
  if (!is_version_2) {
    for (const auto period : leading_numbers(folder + "/cpu.cfs_period_us"))
      numbers.push_back(period);
  }
  if (numbers.size() != 2 || numbers[0] <= 0 || numbers[1] <= 0) return kNoQuota;
  return static_cast<unsigned>(std::min<std::int64_t>((numbers[0] - 1) / numbers[1] + 1, kNoQuota));
}

}  // namespace

std::optional<unsigned> cpu_quota(const std::string& groups, const std::string& mount) {
  unsigned least = kNoQuota;
  std::ifstream file(groups);
  // A line is "number:controllers:path", with no controllers in version 2.
  for (std::string number, controllers, path; std::getline(file, number, ':') &&
                                              std::getline(file, controllers, ':') &&
                                              std::getline(file, path);) {
    const bool is_version_2 = controllers.empty();
    if (!is_version_2 && ("," + controllers + ",").find(",cpu,") == std::string::npos) continue;
    const std::string top = is_version_2 ? mount : mount + "/cpu";
    // The quota of every enclosing group holds too. A container sees its own group at the top.
    for (std::size_t end = path.size(); end != std::string::npos;
         end = end == 0 ? std::string::npos : path.rfind('/', end - 1)) {
      least = std::min(least, quota_of_group(top + path.substr(0, end), is_version_2));
    }
  }
  return least == kNoQuota ? std::nullopt : std::optional(least);
}

unsigned usable_processors() {
  const unsigned quota = cpu_quota("/proc/self/cgroup", "/sys/fs/cgroup").value_or(kNoQuota);
  return std::max(1U, std::min(processors_in_affinity(), quota));
}

}  // namespace locis::detail
