// Grids, which are solved as dense problems when they are large, and as graphs otherwise.
#include "reductions/bmatch/grid.hpp"

#include <gmock/gmock.h>

#include "core/support/random.hpp"
#include "reductions/loaded_input.hpp"
#include "reductions/readers.hpp"

namespace locis::test {
namespace {

constexpr double kNoEdge = std::numeric_limits<double>::quiet_NaN();

struct RandomGrid {
  explicit RandomGrid(unsigned seed) {
    detail::Random random(seed);
    const auto side = [&] { return random.chance(0.6) ? 100 : 100 + random.below(20); };
    height = side();
    width = side();
    const double spread = random.chance(0.3) ? 4 : 5000;
    const double shift = random.chance(0.5) ? 0 : -std::floor(spread * random.unit());
    const double missing = random.chance(0.5) ? 0 : 0.1;
    const double divisor = random.chance(0.3) ? 100 : 1;
    for (std::size_t cell = 0; cell < height * width; ++cell) {
      const double units = std::floor(spread * random.unit()) + shift;
      cells.push_back(random.chance(missing) ? kNoEdge : units / divisor);
    }
    AssignmentSettings& demands = settings.assignment;
    demands.minimize = seed % 2 == 1;
    demands.most_edges = seed / 2 % 3 == 1;
    if (seed / 2 % 3 == 2) {
      demands.minimum = height <= width ? 1 : 0;
      demands.second_minimum = width <= height ? 1 : 0;
    }
  }

  Input array() const { return Input::grid(height, width, cells); }

  Input text() const {
    std::string rows;
    for (std::size_t cell = 0; cell < cells.size(); ++cell) {
      rows += std::isnan(cells[cell]) ? "-" : Number(cells[cell]).amount().to_string();
      rows += cell % width + 1 == width ? '\n' : ',';
    }
    return Input::text(rows);
  }

  detail::Reader reader() const {
    return [this](const Input& input, detail::Reading& reading) {
      return read_bmatch_or_grid(input, settings, reading);
    };
  }

  std::size_t height = 0;
  std::size_t width = 0;
  std::vector<double> cells;
  GraphSettings settings{.bipartite = true, .weighted = true, .format = "matrix"};
};

bool is_dense(const detail::LoadedInput& loaded) {
  return dynamic_cast<const detail::GridInstance*>(&loaded.instance()) != nullptr;
}

TEST(Grids, HaveTheSameOptimumAsDenseProblemsAndAsGraphs) {
  for (unsigned seed = 0; seed < 36; ++seed) {
    SCOPED_TRACE(seed);
    const RandomGrid grid(seed);
    const Options options{.time_limit = 0};
    const detail::LoadedInput graph(grid.reader(), grid.array(), options);
    const detail::LoadedInput dense(grid.reader(), seed % 5 == 0 ? grid.text() : grid.array(),
                                    options, {.system = false});
    ASSERT_TRUE(is_dense(dense) && !is_dense(graph));
    const Answer best = graph.solve(options);
    const Answer answer = dense.solve(options);
    EXPECT_EQ(answer.status, Status::optimal);
    EXPECT_EQ(answer.value.to_string(), best.value.to_string());
    EXPECT_EQ(answer.bound(), answer.value);
    EXPECT_EQ(answer.edges, best.edges);

    const Answer stopped = dense.solve({.time_limit = 0, .work_limit = 500 * (seed + 1)});
    const double sign = grid.settings.assignment.minimize ? -1 : 1;
    EXPECT_LE(sign * stopped.value.to_double(), sign * best.value.to_double());
    EXPECT_GE(sign * stopped.bound().to_double(), sign * best.value.to_double());
  }
}

TEST(Grids, RejectAFalseSolutionWithoutListingTheirEdges) {
  RandomGrid grid(4);
  grid.cells[0] = kNoEdge;
  const detail::LoadedInput dense(grid.reader(), grid.array(), {}, {.system = false});
  ASSERT_TRUE(is_dense(dense));
  const detail::GridProblem& problem =
      dynamic_cast<const detail::GridInstance&>(dense.instance()).stated();
  const Solution best = dense.solve({}).solution;
  const auto changed = [&](std::size_t kept, const char* row, const char* column) {
    Solution solution;
    for (std::size_t edge = 0; edge <= kept; ++edge) {
      solution.add_end(edge < kept ? best.end(edge, 0) : row);
      solution.add_end(edge < kept ? best.end(edge, 1) : column);
      solution.close_edge();
    }
    return solution;
  };
  const auto fails_for = [](const char* cause) {
    return testing::ThrowsMessage<detail::Violation>(testing::HasSubstr(cause));
  };
  EXPECT_THAT([&] { verify(problem, changed(0, "1", "1")); }, fails_for("no edge of"));
  EXPECT_THAT([&] { verify(problem, changed(0, "1", "999")); }, fails_for("no edge of"));
  EXPECT_THAT([&] { verify(problem, changed(best.size(), "2", "2")); }, fails_for("capacity"));
  EXPECT_THAT([&] { verify(problem, changed(0, "2", "2")); }, fails_for("minimum"));
}

TEST(Grids, TakeAZeroAsTheCheapestCostAndOtherwiseAsNoEdge) {
  GraphSettings settings{.bipartite = true, .weighted = true, .format = "matrix"};
  settings.assignment.perfect = true;
  for (const Input& grid : {Input::text("0,1\n1,0\n"), Input::grid(2, 2, {0, 1, 1, 0})}) {
    settings.assignment.minimize = true;
    EXPECT_EQ(solve_bmatch(grid, settings).value.to_string(), "0");
    settings.assignment.minimize = false;
    EXPECT_EQ(solve_bmatch(grid, settings).edges, 2);
  }
}

TEST(Grids, MayHaveAnyWidth) {
  for (const std::size_t width : {1, 2, 5, 200'000}) {
    std::vector<double> cells(2 * width, 1);
    cells.back() = 7;
    const Answer answer = solve_bmatch(Input::grid(2, width, cells),
                                       {.bipartite = true, .weighted = true}, {.time_limit = 0});
    EXPECT_EQ(answer.value.units, width == 1 ? 7 : 8);
  }
  EXPECT_THROW(Input::grid(2, 2, {1, 2, 3}), Error);
}

}  // namespace
}  // namespace locis::test
