// The uniform matroid: at most a given number of edges at each vertex.
#include "core/local/uniform.hpp"

#include <algorithm>
#include <string>
#include <utility>

namespace locis {
namespace {

class UniformSystem final : public LocalSystem {
 public:
  explicit UniformSystem(std::uint32_t capacity) : shared_(capacity) {}
  explicit UniformSystem(std::vector<std::uint32_t> capacities) : own_(std::move(capacities)) {}

  std::uint32_t capacity(const Site& site) const {
    if (shared_) return *shared_;
    if (site.vertex >= own_.size()) {
      throw Error("vertex " + std::to_string(site.vertex) + " has no capacity");
    }
    return own_[site.vertex];
  }

  bool independent(const Site& site, EdgeSpan edges) const override {
    return edges.size() <= capacity(site);
  }

  Weight oracle(const Site& site, EdgeSpan candidates, std::vector<EdgeId>& chosen) const override {
    const std::size_t size = std::min<std::size_t>(capacity(site), candidates.size());
    const Hypergraph& graph = site.graph;
    chosen.assign(candidates.begin(),
                  graph.has_unit_weights() ? candidates.begin() + size : candidates.end());
    if (size < chosen.size()) {
      std::ranges::nth_element(chosen, chosen.begin() + size, [&](EdgeId a, EdgeId b) {
        return graph.weight(a) > graph.weight(b);
      });
      chosen.resize(size);
    }
    return graph.weight_of(chosen);
  }

  std::optional<double> k(const Site& /*site*/) const override { return 1; }

  std::unique_ptr<LocalTracker> track(const Hypergraph& graph) const override;

  bool write_rows(const Site& site, RowSink& sink) const override {
    return sink.add_row(site.edges(), capacity(site));
  }

 private:
  std::optional<std::uint32_t> shared_;
  std::vector<std::uint32_t> own_;
};

class UniformTracker final : public LocalTracker {
 public:
  explicit UniformTracker(const UniformSystem& local) : local_(local) {}

  bool can_add(const Site& site, EdgeSpan chosen, EdgeId /*edge*/) override {
    return chosen.size() < local_.capacity(site);
  }
  void blockers(const Site& /*site*/, EdgeSpan chosen, EdgeId /*edge*/,
                std::vector<EdgeId>& out) override {
    out.insert(out.end(), chosen.begin(), chosen.end());
  }

 private:
  const UniformSystem& local_;
};

std::unique_ptr<LocalTracker> UniformSystem::track(const Hypergraph& /*graph*/) const {
  return std::make_unique<UniformTracker>(*this);
}

}  // namespace

bool detail::is_uniform(const LocalSystem& local) {
  return dynamic_cast<const UniformSystem*>(&local) != nullptr;
}

LocalSystemPtr uniform_system(std::uint32_t capacity) {
  return std::make_shared<UniformSystem>(capacity);
}

LocalSystemPtr uniform_system(std::vector<std::uint32_t> capacities) {
  return std::make_shared<UniformSystem>(std::move(capacities));
}

}  // namespace locis
