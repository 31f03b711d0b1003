// One local system of each type serves all the vertices of that type.
#include <algorithm>

#include "core/local/explicit.hpp"
#include "core/local/graphic.hpp"
#include "core/local/laminar.hpp"
#include "core/local/linear.hpp"
#include "core/local/timed.hpp"
#include "core/local/transversal.hpp"
#include "core/support/lists.hpp"
#include "reductions/model/values/text.hpp"
#include "reductions/system/system.hpp"

namespace locis::detail {
namespace {

class LocalSystems {
 public:
  LocalSystems(const SystemFile& file, const Source& source)
      : file_(file), source_(source), stop_(source.reading().stop) {}

  LocalSystemPtr uniform() const {
    std::vector<std::uint32_t> capacities;
    for (const std::uint32_t rule : file_.rule_of_vertex)
      capacities.push_back(file_.rules[rule].number);
    return uniform_system(std::move(capacities));
  }

  /// For a vertex of any type but uniform.
  LocalSystemPtr add(VertexId vertex) {
    const Rule& rule = file_.rule_at(vertex);
    if (rule.type == RuleType::timed) return timed();
    if (rule.type == RuleType::linear) return add_linear(vertex, rule);
    const Lists<std::uint32_t> facts = renumbered_facts(vertex);
    if (rule.type == RuleType::graphic) return add_graphic(vertex, facts);
    if (rule.type == RuleType::transversal) {
      transversal_->add_vertex(vertex, facts);
      return transversal_;
    }
    const auto sets = transpose(facts, static_cast<std::uint32_t>(in_use_.size()), stop_);
    if (rule.type != RuleType::listed) return add_laminar(vertex, rule, sets);
    explicit_->add_vertex(vertex, facts.size(), sets);
    return explicit_;
  }

 private:
  /// The sets, nodes or slots of each edge, numbered as in `in_use_`. A default rule has many more
  /// than one vertex uses.
  Lists<std::uint32_t> renumbered_facts(VertexId vertex) {
    for (const std::int64_t number : in_use_) new_number_[number] = kNone;
    in_use_.clear();
    Lists<std::uint32_t> facts;
    for (const EdgeId edge : file_.graph.edges_at(vertex)) {
      for (const std::size_t number : file_.facts_at(vertex, edge)) {
        stop_.check(8);
        if (number >= new_number_.size()) new_number_.resize(number + 1, kNone);
        if (new_number_[number] == kNone) {
          new_number_[number] = static_cast<std::uint32_t>(in_use_.size());
          in_use_.push_back(number);
        }
        facts.push(new_number_[number]);
      }
      facts.close();
    }
    return facts;
  }

  LocalSystemPtr add_laminar(VertexId vertex, const Rule& rule, const Lists<std::uint32_t>& sets) {
    std::vector<std::uint32_t> capacities;
    for (const std::size_t set : in_use_)
      capacities.push_back(file_.set_capacities[rule.first_set + set]);
    const auto degree = static_cast<std::uint32_t>(file_.graph.edges_at(vertex).size());
    if (const auto crossing = laminar_->add_vertex(vertex, degree, sets, capacities)) {
      const auto [one, other] = std::minmax(in_use_[crossing->first], in_use_[crossing->second]);
      source_.fail_at(rule.line, "vertex " + in_quotes(file_.vertex_names[vertex]) + ": the sets " +
                                     std::to_string(one + 1) + " and " + std::to_string(other + 1) +
                                     " cross; they must be disjoint or nested");
    }
    return laminar_;
  }

  LocalSystemPtr add_graphic(VertexId vertex, const Lists<std::uint32_t>& nodes) {
    std::vector<GraphicMatroids::Link> links;
    for (std::uint32_t edge = 0; edge < nodes.size(); ++edge)
      links.push_back({nodes[edge][0], nodes[edge][1]});
    graphic_->add_vertex(vertex, links);
    return graphic_;
  }

  LocalSystemPtr add_linear(VertexId vertex, const Rule& rule) {
    const EdgeSpan edges = file_.graph.edges_at(vertex);
    std::vector<std::uint32_t> entries;
    for (const EdgeId edge : edges) {
      const auto vector = file_.facts_at(vertex, edge);
      stop_.check(vector.size());
      entries.insert(entries.end(), vector.begin(), vector.end());
    }
    linear_->add_vertex(vertex, rule.number,
                        static_cast<std::uint32_t>(entries.size() / edges.size()), entries);
    return linear_;
  }

  LocalSystemPtr timed() {
    if (timed_) return timed_;
    std::vector<Interval> intervals;
    const auto intervals_at = [&](VertexId vertex, EdgeId edge) {
      intervals.clear();
      if (file_.rule_at(vertex).type == RuleType::timed) {
        const auto times = file_.facts_at(vertex, edge);
        for (std::size_t i = 0; i < times.size(); i += 2)
          intervals.push_back({times[i], times[i + 1]});
      }
      return std::span<const Interval>(intervals);
    };
    std::vector<std::uint32_t> capacities;
    for (const std::uint32_t rule : file_.rule_of_vertex) {
      capacities.push_back(file_.rules[rule].type == RuleType::timed ? file_.rules[rule].number
                                                                     : 1);
    }
    return timed_ = timed_system(file_.graph, intervals_at, std::move(capacities), stop_);
  }

  const SystemFile& file_;
  const Source& source_;
  Stop& stop_;
  std::vector<std::size_t> in_use_;
  std::vector<std::uint32_t> new_number_;
  std::shared_ptr<LaminarMatroids> laminar_ = std::make_shared<LaminarMatroids>();
  std::shared_ptr<GraphicMatroids> graphic_ = std::make_shared<GraphicMatroids>();
  std::shared_ptr<TransversalMatroids> transversal_ = std::make_shared<TransversalMatroids>();
  std::shared_ptr<LinearMatroids> linear_ = std::make_shared<LinearMatroids>();
  std::shared_ptr<ExplicitSystems> explicit_ = std::make_shared<ExplicitSystems>();
  LocalSystemPtr timed_;
};

}  // namespace

System reduce(const SystemFile& file, const Source& source) {
  LocalSystems locals(file, source);
  System system(file.graph, locals.uniform());
  for (VertexId vertex = 0; vertex < file.graph.vertex_count(); ++vertex) {
    source.reading().stop.check(8 * file.graph.edges_at(vertex).size());
    if (file.rule_at(vertex).type != RuleType::uniform)
      system.set_local_system(vertex, locals.add(vertex));
  }
  return system;
}

}  // namespace locis::detail
