// The intersection of several local systems, with each form that they have in common.
//
// The uniform parts are kept last. They only truncate what the other parts, the rules, allow.
// Truncation keeps a k-system a k-system, so one matroid with capacities is still a matroid.
#include <algorithm>
#include <cmath>
#include <limits>
#include <utility>

#include "core/forms/cardinality.hpp"
#include "core/forms/local_helpers.hpp"
#include "core/local/uniform.hpp"

namespace locis {
namespace {

/// Whether the part has rows at the site. It is stopped at its first row.
bool offers_rows(const LocalSystem& part, const Site& site) {
  struct Probe final : RowSink {
    bool add_row(EdgeSpan /*edges*/, std::uint32_t /*capacity*/) override {
      got_row = true;
      return false;
    }
    bool got_row = false;
  } probe;
  return part.write_rows(site, probe) || probe.got_row;
}

/// Holds the rows and clauses of one site as clauses, until all parts are known to have some. The
/// first variables stand for the site's edges.
class ClauseDraft final : public RowSink, public ClauseSink {
 public:
  explicit ClauseDraft(const Site& site)
      : site_(site), entries_left_(kFreeEntries + kEntriesPerEdge * site.edges().size()) {
    formula_.variable_count = static_cast<detail::Variable>(site.edges().size());
  }

  bool add_row(EdgeSpan edges, std::uint32_t capacity) override {
    if (edges.size() > entries_left_) return false;
    entries_left_ -= edges.size();
    std::vector<int> row;
    for (const EdgeId edge : edges) row.push_back(variable_of(edge));
    detail::Stop never;
    detail::add_at_most(formula_, row, capacity, never);
    return true;
  }
  int variable_of(EdgeId edge) override {
    return static_cast<int>(detail::position_at(site_, edge)) + 1;
  }
  int new_variable() override { return formula_.new_variable(); }
  void add_clause(std::span<const int> literals) override { formula_.hard.add(literals); }

  void copy_to(ClauseSink& sink) const {
    std::vector<int> in_sink(1, 0);
    for (const EdgeId edge : site_.edges()) in_sink.push_back(sink.variable_of(edge));
    while (in_sink.size() <= formula_.variable_count) in_sink.push_back(sink.new_variable());
    std::vector<int> clause;
    for (std::uint32_t index = 0; index < formula_.hard.size(); ++index) {
      clause.clear();
      for (const int literal : formula_.hard[index]) {
        clause.push_back(literal > 0 ? in_sink[literal] : -in_sink[-literal]);
      }
      sink.add_clause(clause);
    }
  }

 private:
  // Rows can be quadratic in the degree. Past this size, the vertex is better off without clauses.
  static constexpr std::size_t kFreeEntries = 10'000;
  static constexpr std::size_t kEntriesPerEdge = 50;

  Site site_;
  std::size_t entries_left_;
  detail::Wcnf formula_;
};

class AllOfTracker final : public LocalTracker {
 public:
  /// `testing` works by the independence test of the whole intersection.
  AllOfTracker(std::vector<std::unique_ptr<LocalTracker>> parts, std::size_t rule_count,
               std::unique_ptr<LocalTracker> testing)
      : parts_(std::move(parts)), rule_count_(rule_count), testing_(std::move(testing)) {}

  bool can_add(const Site& site, EdgeSpan chosen, EdgeId edge) override {
    // From the back, because the uniform parts answer quickest.
    return std::all_of(parts_.rbegin(), parts_.rend(),
                       [&](const auto& part) { return part->can_add(site, chosen, edge); });
  }
  void add(const Site& site, EdgeId edge) override {
    for (const auto& part : parts_) part->add(site, edge);
  }
  void remove(const Site& site, EdgeId edge) override {
    for (const auto& part : parts_) part->remove(site, edge);
  }

  /// A set that is minimal for one rule may hold a smaller one that a second rule refuses. A
  /// uniform part refuses no set that is smaller than all chosen edges with the new one.
  void blockers(const Site& site, EdgeSpan chosen, EdgeId edge, std::vector<EdgeId>& out) override {
    std::size_t refusals = 0;
    for (const auto& rule : std::span(parts_).first(rule_count_)) {
      if (rule->can_add(site, chosen, edge)) continue;
      found_.clear();
      rule->blockers(site, chosen, edge, found_);
      if (++refusals == 1 || found_.size() < fewest_.size()) fewest_.swap(found_);
    }
    if (refusals > 1) return testing_->blockers(site, fewest_, edge, out);
    const EdgeSpan minimal = refusals == 0 ? chosen : EdgeSpan(fewest_);
    out.insert(out.end(), minimal.begin(), minimal.end());
  }

 private:
  std::vector<std::unique_ptr<LocalTracker>> parts_;
  std::size_t rule_count_;
  std::unique_ptr<LocalTracker> testing_;
  std::vector<EdgeId> found_;
  std::vector<EdgeId> fewest_;
};

class AllOfSystem final : public LocalSystem {
 public:
  explicit AllOfSystem(std::vector<LocalSystemPtr> parts) : parts_(std::move(parts)) {
    const auto is_rule = [](const LocalSystemPtr& part) { return !detail::is_uniform(*part); };
    rule_count_ = std::stable_partition(parts_.begin(), parts_.end(), is_rule) - parts_.begin();
  }

  const std::vector<LocalSystemPtr>& parts() const { return parts_; }

  bool applies_to(const Hypergraph& graph) const override {
    return std::ranges::all_of(parts_, [&](const auto& part) { return part->applies_to(graph); });
  }

  bool independent(const Site& site, EdgeSpan edges) const override {
    return std::all_of(parts_.rbegin(), parts_.rend(),
                       [&](const auto& part) { return part->independent(site, edges); });
  }

  /// Each part's oracle in turn thins out the answer of the one before. The bound is the least that
  /// a part gives for all candidates.
  Weight oracle(const Site& site, EdgeSpan candidates, std::vector<EdgeId>& chosen) const override {
    chosen.clear();
    if (candidates.empty()) return 0;
    Weight bound = parts_[0]->oracle(site, candidates, chosen);
    const bool first_is_exact = bound == site.graph.weight_of(chosen);
    std::vector<EdgeId> answer;
    for (const LocalSystemPtr& part : std::span(parts_).subspan(1)) {
      answer.clear();
      bound = std::min(bound, part->oracle(site, candidates, answer));
      if (chosen.empty()) continue;
      if (chosen.size() < candidates.size()) {
        answer.clear();
        part->oracle(site, chosen, answer);
      }
      chosen.swap(answer);
    }
    const Weight value = site.graph.weight_of(chosen);
    // The heaviest edges of a matroid's heaviest set are the heaviest set of its truncation.
    if (value == bound || (first_is_exact && k(site) == 1.0)) return value;
    fill_up(site, candidates, chosen);
    return bound;
  }

  /// A maximal set of the intersection is maximal for each rule among the edges that this rule
  /// keeps out, so the rules' k add up. Rounding each up keeps the sum exact.
  std::optional<double> k(const Site& site) const override {
    double sum = 0;
    for (const LocalSystemPtr& rule : rules()) {
      const std::optional<double> own = rule->k(site);
      if (!own) return std::nullopt;
      sum += std::ceil(*own);
    }
    return std::max(sum, 1.0);
  }

  std::unique_ptr<LocalTracker> track(const Hypergraph& graph) const override {
    std::vector<std::unique_ptr<LocalTracker>> trackers;
    for (const LocalSystemPtr& part : parts_) trackers.push_back(part->track(graph));
    return std::make_unique<AllOfTracker>(std::move(trackers), rule_count_,
                                          LocalSystem::track(graph));
  }

  bool write_rows(const Site& site, RowSink& sink) const override {
    // The later rules are asked first, so that the sink gets nothing if one of them has no rows.
    for (std::size_t rule = 1; rule < rule_count_; ++rule) {
      if (!offers_rows(*parts_[rule], site)) return false;
    }
    return std::ranges::all_of(parts_,
                               [&](const auto& part) { return part->write_rows(site, sink); });
  }

  bool write_clauses(const Site& site, ClauseSink& sink) const override {
    ClauseDraft draft(site);
    for (const LocalSystemPtr& part : parts_) {
      if (!part->write_rows(site, draft) && !part->write_clauses(site, draft)) return false;
    }
    draft.copy_to(sink);
    return true;
  }

 private:
  std::span<const LocalSystemPtr> rules() const { return std::span(parts_).first(rule_count_); }

  /// Adds the heaviest candidates that still fit. Each test can take time linear in the degree, so
  /// only a few are made.
  void fill_up(const Site& site, EdgeSpan candidates, std::vector<EdgeId>& chosen) const {
    constexpr std::size_t kMostTests = 32;
    std::ranges::sort(chosen);
    std::vector<EdgeId> others = detail::heaviest_first(site.graph, candidates);
    std::erase_if(others, [&](EdgeId edge) { return std::ranges::binary_search(chosen, edge); });
    others.resize(std::min(others.size(), kMostTests));
    for (const EdgeId edge : others) {
      chosen.push_back(edge);
      if (!independent(site, chosen)) chosen.pop_back();
    }
  }

  std::vector<LocalSystemPtr> parts_;
  std::size_t rule_count_ = 0;
};

}  // namespace

LocalSystemPtr all_of(std::vector<LocalSystemPtr> parts) {
  if (parts.size() == 1 && parts[0]) return parts[0];
  if (parts.empty()) return uniform_system(std::numeric_limits<std::uint32_t>::max());
  std::vector<LocalSystemPtr> flat;
  for (LocalSystemPtr& part : parts) {
    if (!part) throw Error("a part of all_of must not be null");
    if (const auto* const nested = dynamic_cast<const AllOfSystem*>(part.get())) {
      flat.insert(flat.end(), nested->parts().begin(), nested->parts().end());
    } else {
      flat.push_back(std::move(part));
    }
  }
  return std::make_shared<AllOfSystem>(std::move(flat));
}

}  // namespace locis
