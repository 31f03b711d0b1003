// How many threads a run can keep busy. A batch system or a container may grant far fewer
// processors than the machine has.
#pragma once

#include <optional>
#include <string>

namespace locis::detail {

/// The processors that the calling thread may run on, within the CPU quota. At least 1.
unsigned usable_processors();

/// The tightest CPU quota of the process's control groups, in processors and rounded up. `groups`
/// is a file like /proc/self/cgroup, and `mount` a folder like /sys/fs/cgroup.
std::optional<unsigned> cpu_quota(const std::string& groups, const std::string& mount);

}  // namespace locis::detail
