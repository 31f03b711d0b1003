// One entry for each parser, shared by libFuzzer and by the test that replays its findings.
#pragma once

#include <string>
#include <vector>

namespace locis::test {

std::vector<std::string> fuzz_target_names();

/// Gives the bytes to a parser under small limits. Returns whether it accepted them; anything that
/// it throws but locis::Error is a finding.
bool fuzz(const std::string& target, const std::string& bytes);

}  // namespace locis::test
