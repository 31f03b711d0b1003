// Replays tests/fuzz/corpus/TARGET, which holds the seeds and the fuzzer's findings. The parser
// must refuse the files whose names start with "refused", and accept the others.
#include <filesystem>
#include <fstream>
#include <sstream>

#include <gtest/gtest.h>

#include "tests/fuzz/targets.hpp"

namespace locis::test {
namespace {

TEST(Fuzzing, SeedsAreAcceptedAndFindingsStayMended) {
  for (const std::string& target : fuzz_target_names()) {
    const std::string folder = LOCIS_SOURCE_DIR "/tests/fuzz/corpus/" + target;
    for (const auto& file : std::filesystem::directory_iterator(folder)) {
      SCOPED_TRACE(file.path().string());
      std::ostringstream bytes;
      bytes << std::ifstream(file.path(), std::ios::binary).rdbuf();
      const bool accepted = fuzz(target, bytes.str());
      EXPECT_EQ(accepted, !file.path().filename().string().starts_with("refused"));
    }
  }
}

}  // namespace
}  // namespace locis::test
