// The check must reject each kind of false proof.
#include <iterator>
#include <sstream>

#include <gmock/gmock.h>

#include "reductions/bmatch/bmatch.hpp"
#include "reductions/model/values/text.hpp"
#include "tests/reductions/proof/proofs.hpp"
#include "tests/support/brute_force.hpp"

namespace locis::test {
namespace {

using namespace detail;

constexpr const char* kTriangle = "a b\nb c\na c\n";

// It shows twice that a triangle has no matching of two edges: by cases, and by a cut.
constexpr const char* kTriangleProof = R"(% a comment
VER 1.1
VAR 3 x(c,b) x(a,b) x(a,c)
INT 3 0 1 2
OBJ max 3 0 1 1 1 2 1.0
CON 4 1
low G 0 1 0 1
a L 1 2 1 1 2 1
b L 1 2 0 1 1 1
c L 1 2 0 1 2 1
RTP range 1 1
SOL 1 best 1 2 1
DER 7
out L 0 1 0 1 { asm } -1
in G 1 1 0 1 { asm } -1
without L 1 OBJ { lin 2 1 1 4 1 } 8
with L 1 OBJ { lin 3 2 1 3 1 5 -1 } -1
either L 1 OBJ { uns 6 4 7 5 } -1
cut L 1 OBJ { rnd 3 1 1/2 2 0.5 3 2/4 } -1
bound L 1 OBJ { lin 2 8 1/3 9 2/3 } -1
)";

Weight confirmed_on(const std::string& graph, const std::string& vipr,
                    const GraphSettings& settings = {}) {
  Stop never;
  Reading reading(never);
  return confirmed_by(vipr, *read_bmatch(Input::text(graph), settings, reading));
}

std::string triangle_proof_with(const std::string& old_part, const std::string& new_part) {
  std::string vipr = kTriangleProof;
  return vipr.replace(vipr.find(old_part), old_part.size(), new_part);
}

struct Tampering {
  const char* old_part;
  const char* new_part;
  const char* message;
};

template <class Fault>
void expect_refused(std::initializer_list<Tampering> cases) {
  for (const Tampering& each : cases) {
    const std::string vipr = triangle_proof_with(each.old_part, each.new_part);
    EXPECT_THAT([&] { confirmed_on(kTriangle, vipr); },
                testing::ThrowsMessage<Fault>(testing::HasSubstr(each.message)))
        << each.new_part;
  }
}

TEST(ProofChecking, AcceptsEachRuleAndGivesTheStatedBound) {
  EXPECT_EQ(confirmed_on(kTriangle, kTriangleProof), 1);
  EXPECT_EQ(confirmed_on("c a\nb a\nb c\n", kTriangleProof), 1);
  EXPECT_EQ(confirmed_on(kTriangle, triangle_proof_with("range 1 1", "range -inf 5/2")), 2);
  EXPECT_EQ(confirmed_on(kTriangle, triangle_proof_with("range 1 1", "range 0 inf")), 3);
  EXPECT_EQ(
      confirmed_on(kTriangle, triangle_proof_with("range 1 1", "range 1 1" + std::string(40, '0'))),
      3);
  EXPECT_EQ(confirmed_on(kTriangle, triangle_proof_with("low G 0 1 0 1", "clique L 1 OBJ")), 1);
}

TEST(ProofChecking, RejectsAProofOfAnotherInput) {
  const auto expect_rejected = [](const std::string& graph, const GraphSettings& settings,
                                  const char* message) {
    EXPECT_THAT([&] { confirmed_on(graph, kTriangleProof, settings); },
                testing::ThrowsMessage<Violation>(testing::HasSubstr(message)));
  };
  expect_rejected("a b\nb c\na c\nd e\n", {}, "3 variables, and the input has 4 edges");
  expect_rejected("a b\nb c\nc d\n", {}, "is no edge of the input");
  expect_rejected(kTriangle, {.capacity = 2}, "line 8: the edges");
  expect_rejected("a b 1\nb c 1\na c 2\n", {.weighted = true}, "another weight");
}

TEST(ProofChecking, RejectsEachFalseStepWithItsLine) {
  expect_refused<Violation>({
      {"x(a,c)", "x(b,a)", "line 3: \"a\" - \"b\" is listed twice"},
      {"x(a,c)", "y", "no name of an edge"},
      {"x(a,c)", "x(a,c)@1", "no name of an edge"},
      {"x(a,c)", "x(a,%6)", "no name of an edge"},
      {"INT 3 0 1 2", "INT 3 0 1 1", "not all its variables are integers"},
      {"OBJ max", "OBJ min", "minimised"},
      {"max 3 0 1 1 1 2 1.0", "max 2 0 1 1 1", "another weight"},
      {"CON 4 1", "CON 4 5", "more bounds"},
      {"low G 0", "low G 1", "excludes the empty set"},
      {"low G 0", "low E 0", "equation"},
      {"low G 0", "low L 0", "does not limit the edges to 0"},
      {"low G 0 1 0 1", "low G 0 1 0 -1", "coefficient other than 1"},
      {"a L 1 2 1 1 2 1", "a L 1 2 1 1 1 1", "index 1 is listed twice"},
      {"a L 1 2 1 1 2 1", "a L 1 2 1 1 3 1", "index 3 is not below 3"},
      {"range 1 1", "infeas", "the empty set is a solution"},
      {"range 1 1", "range 2 2", "no solution reaches"},
      {"range 1 1", "range 0 1/2", "not the bound that RTP states"},
      {"best 1 2 1", "best 2 1 1 2 1", "passes the capacity"},
      {"best 1 2 1", "best 1 2 2", "other than 0 and 1"},
      {"without L 1", "without L 0", "line 16: the step does not follow"},
      {"without L 1", "without G 1", "line 16: the step does not follow"},
      {"lin 2 1 1 4 1", "lin 2 1 1 6 1", "index 6 is not below 6"},
      {"lin 2 1 1 4 1", "lin 2 1 1 5 1", "both directions"},
      {"4 1 } 8", "4 1 } 7", "after its last use"},
      {"{ rnd", "{ lin", "line 19: the step does not follow"},
      {"rnd 3 1 1/2 2 0.5 3 2/4", "rnd 2 1 1/2 2 1/2", "not whole"},
      {"either L 1", "either L 0", "one of its cases"},
      {"in G 1", "in G 2", "not all cases"},
      {"out L 0", "out L -1", "not all cases"},
      {"uns 6 4 7 5", "uns 6 4 6 4", "not all cases"},
      {"uns 6 4 7 5", "uns 6 5 7 4", "rests on an assumption"},
      {"lin 2 8 1/3 9 2/3", "lin 1 7 1", "rests on an assumption"},
      {"lin 2 8 1/3 9 2/3", "asm", "rests on an assumption"},
  });
}

TEST(ProofChecking, ASplitMustBeOnWholeNumbers) {
  const auto with_split = [](const std::string& out, const std::string& in) {
    return triangle_proof_with("DER 7", "DER 10") + "p " + out + " { asm } -1\nq " + in +
           " { asm } -1\nr L 1 OBJ { uns 10 11 10 12 } -1\n";
  };
  EXPECT_EQ(confirmed_on(kTriangle, with_split("G 4 2 0 2 1 -3", "L 3 2 0 2 1 -3")), 1);
  EXPECT_THROW(confirmed_on(kTriangle, with_split("L 0 1 0 1/2", "G 1 1 0 1/2")), Violation);
  EXPECT_THROW(confirmed_on(kTriangle, with_split("L 1/2 1 0 1", "G 1 1 0 1")), Violation);
  EXPECT_THROW(confirmed_on(kTriangle, with_split("L 0 1 0 1", "G 1 1 1 1")), Violation);
}

TEST(ProofChecking, WhatIsNotViprIsAnErrorWithItsLine) {
  const std::string too_long = "range 1 " + std::string(1001, '1');
  expect_refused<InputError>({
      {"VER 1.1", "VER 2.0", "p: line 2: "},
      {"VAR 3", "VAR three", "line 3: \"three\" is no count"},
      {"0.5", "0.5.", "line 19: \"0.5.\" is no number"},
      {"2/4", "2/0", "divides by 0"},
      {"{ asm", "{ sol", "line 14"},
      {"DER 7", "DER 8", "ends too early"},
      {"DER 7", "DER 6", "line 20: \"bound\" follows"},
      {"range 1 1", too_long.c_str(), "digits in a number"},
  });
}

// A changed limit or index may leave a true proof, but no changed coefficient or multiplier does.
TEST(ProofChecking, NoChangedNumberMakesAFalseBoundPass) {
  unsigned rejected = 0;
  for (unsigned seed = 0; seed < 6; ++seed) {
    Random random(seed);
    const Packing packing = random_packing(random, 11, 18, 3, 1, 3);
    const auto instance = instance_of(packing);
    Options options = with_proof();
    options.without = {"cliques", seed % 2 == 0 ? "cuts" : "restart"};
    std::string vipr = vipr_of(proved(*instance, options));
    std::istringstream text(vipr.erase(0, vipr.find("VER")));
    const std::vector<std::string> words{std::istream_iterator<std::string>(text), {}};
    const Weight optimum = brute_force_optimum(packing);
    std::size_t reason = 0;  // the place of the latest "lin" or "rnd", within its braces
    for (std::size_t place = 0; place < words.size(); ++place) {
      if (words[place] == "lin" || words[place] == "rnd") reason = place;
      if (words[place] == "}") reason = 0;
      if (!is_digit(words[place].back()) || is_letter(words[place][0])) continue;
      const bool is_multiplier = reason > 0 && place > reason + 1 && (place - reason) % 2 == 1;
      std::vector<std::string> changed = words;
      changed[place].back() += changed[place].back() == '0' ? 1 : -1;
      try {
        EXPECT_GE(confirmed_by(joined(changed, " "), *instance), optimum) << seed << " " << place;
        EXPECT_FALSE(is_multiplier) << seed << " " << place;
      } catch (const Error&) {
        ++rejected;
      }
    }
  }
  EXPECT_GE(rejected, 2000U);
}

}  // namespace
}  // namespace locis::test
