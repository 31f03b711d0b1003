#include "core/forms/clause_form.hpp"

#include <algorithm>

#include "core/forms/cardinality.hpp"

namespace locis::detail {
namespace {

// Rows can be quadratic in a vertex's degree. Past this many entries in all, and this many for each
// edge of the vertices so far, a vertex is asked for another form.
constexpr std::size_t kFreeRowEntries = 20'000'000;
constexpr std::size_t kRowEntriesPerEdge = 50;
constexpr int kMostBlocksPerVertex = 64;

/// Sorts numbers below `limit` and drops repeats, in linear time if they are a fair share of all.
void sort_distinct(std::vector<std::uint32_t>& numbers, std::uint32_t limit, Stop& stop) {
  if (numbers.size() < limit / 64) {
    std::ranges::sort(numbers);
    numbers.erase(std::unique(numbers.begin(), numbers.end()), numbers.end());
  } else {
    std::vector<bool> present(limit);
    for (const std::uint32_t number : numbers) present[number] = true;
    numbers.clear();
    for (std::uint32_t number = 0; number < limit; ++number) {
      if (present[number]) numbers.push_back(number);
    }
  }
  stop.check(4 * numbers.size());
}

/// Finds dependent sets at one vertex by bisection, so that a hub takes few tests.
class DependenceFinder {
 public:
  DependenceFinder(const System& system, VertexId vertex, Stop& stop)
      : local_(system.local_system(vertex)), site_(system.site(vertex)), stop_(stop) {}

  bool independent(EdgeSpan first, EdgeSpan second = {}) {
    trial_.assign(first.begin(), first.end());
    trial_.insert(trial_.end(), second.begin(), second.end());
    stop_.check(20 + 20 * trial_.size());
    return trial_.empty() || local_.independent(site_, trial_);
  }

  /// A minimal dependent subset of a dependent set. Its first edge ends the shortest dependent
  /// prefix of `edges`.
  std::vector<EdgeId> circuit(EdgeSpan edges) {
    std::vector<EdgeId> found;
    while (!edges.empty() && independent(found)) {
      std::size_t fits = 0;
      std::size_t fails = edges.size();
      while (fails - fits > 1) {
        const std::size_t middle = (fits + fails) / 2;
        (independent(found, edges.first(middle)) ? fits : fails) = middle;
      }
      found.push_back(edges[fits]);
      edges = edges.first(fits);
    }
    return found;
  }

 private:
  const LocalSystem& local_;
  Site site_;
  Stop& stop_;
  std::vector<EdgeId> trial_;
};

}  // namespace

class ClauseForm::Writer final : public RowSink, public ClauseSink {
 public:
  Writer(ClauseForm& form, RowSink* rows, Stop& stop)
      : form_(form), formula_(form.formula_), rows_(rows), stop_(stop) {}

  bool write(const LocalSystem& local, const Site& site) {
    stop_.check(20 + site.edges().size());
    entries_left_ += kRowEntriesPerEdge * site.edges().size();
    return local.write_rows(site, *this) || local.write_clauses(site, *this);
  }

  bool add_row(EdgeSpan edges, std::uint32_t capacity) override {
    if (edges.size() > entries_left_) return false;
    entries_left_ -= edges.size();
    stop_.check(edges.size());
    if (rows_ != nullptr) return rows_->add_row(edges, capacity);
    row_.clear();
    for (const EdgeId edge : edges) {
      if (const Literal variable = form_.variable_of(edge)) row_.push_back(variable);
    }
    add_at_most(formula_, row_, capacity, stop_);
    return true;
  }

  int variable_of(EdgeId edge) override {
    if (const Literal variable = form_.variable_of(edge)) return variable;
    if (never_ == 0) {
      never_ = new_variable();
      formula_.hard.add({-never_});
    }
    return never_;
  }
  int new_variable() override { return formula_.new_variable(); }
  void add_clause(Clause literals) override {
    stop_.check(5 + literals.size());
    formula_.hard.add(literals);
  }

 private:
  const ClauseForm& form_;
  Wcnf& formula_;
  RowSink* rows_;
  Stop& stop_;
  std::vector<Literal> row_;
  std::size_t entries_left_ = kFreeRowEntries;
  Literal never_ = 0;  // stands for every edge outside the restriction
};

ClauseForm::ClauseForm(const System& system, EdgeSpan edges, Stop& stop, RowSink* rows)
    : system_(system), edges_(edges.begin(), edges.end()) {
  sort_distinct(edges_, system.graph().edge_count(), stop);
  for (const EdgeId edge : edges_) {
    stop.check(4);
    const Literal chosen = formula_.new_variable();
    const Weight weight = system.graph().weight(edge);
    if (weight > 0) formula_.add_soft({&chosen, 1}, static_cast<Cost>(weight));
  }
  Writer writer(*this, rows, stop);
  for (const VertexId vertex : touched_vertices(stop)) {
    if (!writer.write(system.local_system(vertex), system.site(vertex))) {
      lazy_vertices_.push_back(vertex);
    }
  }
}

std::vector<VertexId> ClauseForm::touched_vertices(Stop& stop) const {
  const Hypergraph& graph = system_.graph();
  std::vector<VertexId> vertices;
  for (const EdgeId edge : edges_) {
    stop.check(4);
    vertices.insert(vertices.end(), graph.ends(edge).begin(), graph.ends(edge).end());
  }
  sort_distinct(vertices, graph.vertex_count(), stop);
  return vertices;
}

Literal ClauseForm::variable_of(EdgeId edge) const {
  if (edges_.size() == system_.graph().edge_count()) return static_cast<Literal>(edge + 1);
  const auto place = std::ranges::lower_bound(edges_, edge);
  if (place == edges_.end() || *place != edge) return 0;
  return static_cast<Literal>(place - edges_.begin() + 1);
}

void ClauseForm::block_dependent_sets(Valuation& model, Lists<Literal>& broken, Stop& stop) const {
  std::vector<EdgeId> chosen;
  std::vector<EdgeId> dropped;
  for (const VertexId vertex : lazy_vertices_) {
    chosen.clear();
    for (const EdgeId edge : system_.graph().edges_at(vertex)) {
      const Literal variable = variable_of(edge);
      if (variable != 0 && holds(model, variable)) chosen.push_back(edge);
    }
    DependenceFinder finder(system_, vertex, stop);
    for (int blocks = 1; !finder.independent(chosen); ++blocks) {
      const std::vector<EdgeId> circuit = finder.circuit(chosen);
      for (const EdgeId edge : circuit) broken.push(-variable_of(edge));
      broken.close();
      const auto first = std::ranges::find(chosen, circuit.front());
      const auto last = blocks < kMostBlocksPerVertex ? first + 1 : chosen.end();
      dropped.insert(dropped.end(), first, last);
      chosen.erase(first, last);
    }
  }
  for (const EdgeId edge : dropped) model[static_cast<Variable>(variable_of(edge))] = 0;
}

}  // namespace locis::detail
