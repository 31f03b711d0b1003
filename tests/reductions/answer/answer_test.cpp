#include <gmock/gmock.h>

#include "reductions/io/answers/escape.hpp"
#include "reductions/io/answers/formats.hpp"
#include "reductions/io/recognise/find_layout.hpp"
#include "reductions/loaded_input.hpp"
#include "reductions/model/system_instance.hpp"

namespace locis::test {
namespace {

using namespace detail;
using testing::HasSubstr;

std::string csv_of(const Answer& answer) {
  TextWriter out;
  write_csv(answer, out);
  return out.take_text();
}

TEST(Answers, KeepNamesAsTextInCsvAndReadThemBack) {
  const std::vector<std::string> names = {"=1+1", "'=1",   "+x", "@a",   "-5",     "-x", "it's",
                                          "#tag", "a,\"b", " c", "d\ne", "\t=cmd", "'",  "f;g"};
  Answer answer;
  for (const std::string& name : names) {
    answer.solution.add_end(name);
    answer.solution.add_end("hub");
    answer.solution.close_edge();
  }
  const std::string csv = csv_of(answer);
  EXPECT_THAT(csv, testing::StartsWith("u,v\n'=1+1,hub\n''=1,hub\n'+x,hub\n'@a,hub\n-5,hub\n'-x,"));
  Stop never;
  Reading reading(never);
  OpenInput input(Input::text(csv), reading);
  const auto table = open_table(input, {});
  std::vector<std::string> back;
  while (table->next()) back.emplace_back(without_formula_guard(table->field(0)));
  EXPECT_EQ(back, names);
}

TEST(Answers, WriteHyperedgesWithTheirIds) {
  Answer answer;
  for (const char* end : {"a", "b\"\\", "c\n"}) answer.solution.add_end(end);
  answer.solution.close_edge("p");
  answer.solution.add_end("d");
  answer.solution.close_edge("q");
  EXPECT_EQ(csv_of(answer), "id,u,v,end3\np,a,\"b\"\"\\\",\"c\n\"\nq,d,,\n");
  EXPECT_THAT(answer.to_json(), HasSubstr(R"({"id": "p", "ends": ["a", "b\"\\", "c\u000a"]})"));
  EXPECT_THROW(answer.solution.close_edge(), Error);
}

TEST(Answers, OfMaxSatAreExactInSixtyFourBits) {
  Answer answer;
  answer.assignment = Assignment{18446744073709551614U, 9007199254740993, "01", {}};
  EXPECT_THAT(answer.to_json(),
              HasSubstr(R"("cost": 18446744073709551614, "lower_bound": 9007199254740993)"));
  EXPECT_EQ(csv_of(answer), "variable,value\n1,0\n2,1\n");
}

/// One edge, which its check finds to weigh `checked_weight`.
class OneEdge final : public SystemInstance {
 public:
  explicit OneEdge(Weight checked_weight) : checked_weight_(checked_weight) {}
  std::string problem() const override { return "one"; }
  const System& system() const override { return system_; }
  std::string vertex_name(VertexId vertex) const override { return std::to_string(vertex); }
  Weight verify(const Solution& /*solution*/) const override { return checked_weight_; }
  RankLimit rank_limit() const override { return {}; }

 private:
  System system_{Hypergraph(2, {{0, 1}}), uniform_system(1)};
  Weight checked_weight_;
};

Answer solve_one_edge(Weight checked_weight, const Options& options = {}) {
  const auto read = [&](const Input&, Reading& reading) {
    reading.stop.check(1000);
    return std::make_unique<OneEdge>(checked_weight);
  };
  return LoadedInput(read, Input::text(""), options).solve(options);
}

TEST(Answers, AreNeverGivenIfTheirCheckFails) {
  EXPECT_EQ(solve_one_edge(1).status, Status::optimal);
  EXPECT_THROW(solve_one_edge(2), std::logic_error);
}

TEST(Answers, NeedTimeToReadButNoWork) {
  Options options;
  options.work_limit = 900;
  EXPECT_EQ(solve_one_edge(1, options).value.units, 1);
  options.time_limit = 1e-9;
  EXPECT_THROW(solve_one_edge(1, options), ReadingStopped);
}

}  // namespace
}  // namespace locis::test
