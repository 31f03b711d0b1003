// The files of tests/inputs, saved as people really save them, against their known results.
#include <fstream>

#include <gmock/gmock.h>

#include "tests/support/program.hpp"

namespace locis::test {
namespace {

/// `expected` is a value (for MAX-SAT a cost), a status, or "error:" and a pattern for the message.
void check(const std::string& file, const std::string& command, const std::string& expected) {
  SCOPED_TRACE(file);
  // Under another name, so that the message cannot match by naming the file.
  const std::string copy = "in" + file.substr(file.find('.'));
  const Sandbox box;
  std::filesystem::copy(LOCIS_SOURCE_DIR "/tests/inputs/" + file, box.path() / copy);
  const Outcome outcome = box.run("locis " + command + " --json " + copy);
  if (expected.starts_with("error:")) {
    EXPECT_EQ(outcome.status, 2);
    EXPECT_THAT(outcome.err, testing::ContainsRegex(copy + ": .*(" + expected.substr(6) + ")"));
    return;
  }
  const std::string member = expected == "unsatisfiable" ? R"("status": "unsatisfiable")"
                             : command == "maxsat"       ? R"("cost": )" + expected
                                                         : R"("value": )" + expected;
  EXPECT_EQ(outcome.status, 0);
  EXPECT_THAT(outcome.out, testing::HasSubstr(member + ","));
}

TEST(Inputs, GiveTheirKnownResults) {
  std::ifstream cases(LOCIS_SOURCE_DIR "/tests/inputs/cases.tsv");
  std::string file;
  std::string command;
  std::string expected;
  std::string rest;
  int count = 0;
  std::getline(cases, rest);
  while (std::getline(cases, file, '\t') && std::getline(cases, command, '\t') &&
         std::getline(cases, expected, '\t') && std::getline(cases, rest)) {
    check(file, command, expected);
    ++count;
  }
  EXPECT_GE(count, 24);
}

}  // namespace
}  // namespace locis::test
