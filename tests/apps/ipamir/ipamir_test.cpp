// libipamirlocis.so, through its C functions alone.
#include "apps/ipamir/ipamir.hpp"

#include <functional>
#include <limits>
#include <memory>
#include <thread>

#include <gmock/gmock.h>

#include "tests/support/random_formulas.hpp"

namespace locis::test {
namespace {

struct Ipamir {
  void add(detail::Clause clause) const {
    for (const int literal : clause) ipamir_add_hard(get(), literal);
    ipamir_add_hard(get(), 0);
  }
  void* get() const { return solver.get(); }

  std::unique_ptr<void, decltype(&ipamir_release)> solver{ipamir_init(), ipamir_release};
};

TEST(Ipamir, FollowsTheSpecification) {
  constexpr int kLargest = std::numeric_limits<int>::max();
  EXPECT_THAT(ipamir_signature(), testing::StartsWith("locis "));
  const Ipamir solver;
  EXPECT_EQ(ipamir_solve(solver.get()), 30);
  solver.add(std::vector{7, -kLargest});
  ipamir_add_soft_lit(solver.get(), 7, 3);
  ipamir_add_soft_lit(solver.get(), -kLargest, 2);
  EXPECT_EQ(ipamir_solve(solver.get()), 30);
  EXPECT_EQ(ipamir_val_obj(solver.get()), 2U);
  EXPECT_EQ(ipamir_val_lit(solver.get(), 7), -7);
  EXPECT_EQ(ipamir_val_lit(solver.get(), -7), -7);
  EXPECT_EQ(ipamir_val_lit(solver.get(), -kLargest), -kLargest);
  EXPECT_EQ(ipamir_val_lit(solver.get(), 8), 0);

  ipamir_assume(solver.get(), kLargest);
  ipamir_assume(solver.get(), -7);
  EXPECT_EQ(ipamir_solve(solver.get()), 20);
  ipamir_add_soft_lit(solver.get(), 7, 1);
  ipamir_add_soft_lit(solver.get(), -7, 10);
  EXPECT_EQ(ipamir_solve(solver.get()), 30);
  EXPECT_EQ(ipamir_val_obj(solver.get()), 1U);
  solver.add({});
  EXPECT_EQ(ipamir_solve(solver.get()), 20);
}

TEST(Ipamir, AnswersWithAnErrorOnceItHasLostAPartOfTheProblem) {
  const std::vector<std::function<void(void*)>> faults{
      [](void* solver) { ipamir_add_hard(solver, std::numeric_limits<int>::min()); },
      [](void* solver) { ipamir_add_hard(solver, 1); },
      [](void* solver) { ipamir_assume(solver, 0); },
      [](void* solver) { ipamir_add_soft_lit(solver, 0, 1); },
      [](void* solver) { ipamir_add_soft_lit(solver, 1, std::uint64_t{1} << 63); },
      [](void* solver) {
        ipamir_set_terminate(solver, nullptr,
                             [](void*) -> int { throw std::range_error("enough"); });
      }};
  for (const auto& fault : faults) {
    const Ipamir solver;
    fault(solver.get());
    EXPECT_EQ(ipamir_solve(solver.get()), 40);
    EXPECT_EQ(ipamir_solve(solver.get()), 40);
    EXPECT_EQ(ipamir_val_lit(solver.get(), 1), 0);
  }
  ipamir_add_hard(nullptr, 1);
  EXPECT_EQ(ipamir_solve(nullptr), 40);
}

TEST(Ipamir, EndsWhenItIsToldOnTheCallersThread) {
  struct Patience {
    int questions_left = 0;
    std::thread::id caller = std::this_thread::get_id();
  } patience;
  const Ipamir solver;
  ipamir_set_terminate(solver.get(), &patience, [](void* state) {
    auto& own = *static_cast<Patience*>(state);
    EXPECT_EQ(std::this_thread::get_id(), own.caller);
    return --own.questions_left < 0 ? 1 : 0;
  });
  // Two pigeons that share a hole cost 1. It is hard to prove that some must.
  const detail::Wcnf pigeons = pigeons_in_holes(25, 24);
  constexpr int kFirstShare = 1000;
  for (std::uint32_t clause = 0; clause < pigeons.hard.size(); ++clause) {
    ipamir_add_hard(solver.get(), kFirstShare + static_cast<int>(clause));
    solver.add(pigeons.hard[clause]);
    ipamir_add_soft_lit(solver.get(), kFirstShare + static_cast<int>(clause), 1);
  }
  for (std::uint32_t clause = 0; clause < pigeons.soft.size(); ++clause)
    solver.add(pigeons.soft[clause]);
  EXPECT_EQ(ipamir_solve(solver.get()), 0);
  int status = 0;
  for (int questions = 10; status == 0; questions *= 2) {
    patience.questions_left = questions;
    status = ipamir_solve(solver.get());
  }
  EXPECT_EQ(status, 10);
  EXPECT_GE(ipamir_val_obj(solver.get()), 1U);
  ipamir_set_terminate(solver.get(), nullptr, nullptr);
  solver.add({});
  EXPECT_EQ(ipamir_solve(solver.get()), 20);
}

}  // namespace
}  // namespace locis::test
