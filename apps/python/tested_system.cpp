#include "apps/python/tested_system.hpp"

#include "reductions/system/system.hpp"

namespace locis::detail {
namespace {

class RefusedByTest : public Violation {
 public:
  RefusedByTest() : Violation("the independence test refuses the chosen edges") {}
};

class TestedInstance final : public SystemInstance {
 public:
  TestedInstance(std::unique_ptr<SystemFileInstance> edges, const NamedTest& test,
                 std::optional<double> k)
      : edges_(std::move(edges)),
        test_([this, test](VertexId vertex, EdgeSpan chosen) {
          return test(vertex_name(vertex), {chosen.begin(), chosen.end()});
        }),
        system_(edges_->system().graph(), custom_system(test_, k)) {}

  std::string problem() const override { return edges_->problem(); }
  const System& system() const override { return system_; }
  int weight_places() const override { return edges_->weight_places(); }
  std::string vertex_name(VertexId vertex) const override { return edges_->vertex_name(vertex); }
  std::optional<std::string> edge_id(EdgeId edge) const override { return edges_->edge_id(edge); }
  std::span<const Weight> input_weights() const override { return edges_->input_weights(); }
  RankLimit rank_limit() const override { return edges_->rank_limit(); }

  /// The test is the input, so it is the caller's fault if our answer fails the check.
  Answer solve(const Options& options, const Start& start, Stop& stop) const override {
    try {
      return SystemInstance::solve(options, start, stop);
    } catch (const RefusedByTest&) {
      throw Error(
          "the independence test contradicts itself: it must always give the same answer, "
          "and accept every subset of a set that it accepts");
    }
  }

  Weight verify(const Solution& solution) const override {
    const Weight weight = edges_->verify(solution);
    std::vector<EdgeId> chosen;
    for (std::size_t edge = 0; edge < solution.size(); ++edge) {
      chosen.push_back(*edges_->file().edge_ids.find(*solution.id(edge)));
    }
    if (!system_.independent(chosen)) throw RefusedByTest();
    return weight;
  }

 private:
  std::unique_ptr<SystemFileInstance> edges_;
  IndependenceTest test_;
  System system_;
};

}  // namespace

Reader tested_system_reader(NamedTest test, std::optional<double> k) {
  return [test = std::move(test), k](const Input& source, Reading& reading) {
    return std::make_unique<TestedInstance>(read_system(source, reading), test, k);
  };
}

}  // namespace locis::detail
