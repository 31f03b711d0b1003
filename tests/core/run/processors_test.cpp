#include "core/run/processors.hpp"

#include <filesystem>
#include <thread>

#include <gtest/gtest.h>
#include <sched.h>

#include "core/run/run.hpp"
#include "tests/support/program.hpp"

namespace locis::test {
namespace {

TEST(Processors, TheDefaultNumberOfThreadsFollowsTheAffinity) {
  // On a thread of its own, so that the other tests keep their processors.
  std::jthread([] {
    const int current = sched_getcpu();
    std::vector<cpu_set_t> mask(1 + current / CPU_SETSIZE);
    const std::size_t bytes = mask.size() * sizeof(cpu_set_t);
    CPU_SET_S(current, bytes, mask.data());
    ASSERT_EQ(sched_setaffinity(0, bytes, mask.data()), 0);
    detail::Statistics statistics;
    EXPECT_EQ(detail::Run({.threads = 0}, statistics).threads, 1U);
    EXPECT_EQ(detail::Run({.threads = 3}, statistics).threads, 3U);
  }).join();
}

/// The quota of a process in these groups, with these files below the mount point.
std::optional<unsigned> quota_with(std::string_view groups,
                                   const std::vector<std::pair<std::string, std::string>>& files) {
  const Sandbox box;
  box.write("groups", groups);
  for (const auto& [name, content] : files) {
    std::filesystem::create_directories((box.path() / name).parent_path());
    box.write(name, content);
  }
  return detail::cpu_quota(box.path() / "groups", box.path());
}

TEST(Processors, TheTightestQuotaOfVersion2IsRoundedUp) {
  EXPECT_EQ(quota_with("0::/\n", {{"cpu.max", "250000 100000\n"}}), 3U);
  EXPECT_EQ(quota_with("0::/\n", {{"cpu.max", "1000 100000\n"}}), 1U);
  EXPECT_EQ(quota_with("0::/jobs/a:1/step\n", {{"jobs/cpu.max", "800000 100000\n"},
                                               {"jobs/a:1/cpu.max", "400000 100000\n"},
                                               {"jobs/a:1/step/cpu.max", "max 100000\n"},
                                               {"jobs/b/cpu.max", "100000 100000\n"}}),
            4U);
}

TEST(Processors, AContainerOfVersion1SeesItsGroupAtTheTop) {
  EXPECT_EQ(quota_with("5:cpuset:/other\n4:cpu,cpuacct:/docker/abc\n0::/\n",
                       {{"cpu/cpu.cfs_quota_us", "200000\n"},
                        {"cpu/cpu.cfs_period_us", "100000\n"},
                        {"cpu/other/cpu.cfs_quota_us", "100000\n"},
                        {"cpu/other/cpu.cfs_period_us", "100000\n"}}),
            2U);
}

TEST(Processors, AnUnlimitedOrUnreadableGroupHasNoQuota) {
  EXPECT_FALSE(quota_with(
      "1:cpu:/\n", {{"cpu/cpu.cfs_quota_us", "-1\n"}, {"cpu/cpu.cfs_period_us", "100000\n"}}));
  for (const char* content : {"max 100000\n", "100000 0\n", "100000\n", ""}) {
    EXPECT_FALSE(quota_with("0::/\n", {{"cpu.max", content}})) << content;
  }
  EXPECT_FALSE(quota_with("0::/gone\n", {}));
  EXPECT_FALSE(quota_with("nonsense", {{"cpu.max", "100000 100000\n"}}));
}

}  // namespace
}  // namespace locis::test
