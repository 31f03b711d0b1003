// Small random inputs for each front end, each with its edges and its rules written out by
// definition.
#pragma once

#include <algorithm>
#include <functional>
#include <map>
#include <optional>
#include <set>
#include <string>
#include <vector>

#include "core/support/random.hpp"
#include "locis/local_system.hpp"
#include "reductions/model/values/text.hpp"

namespace locis::test {

struct SmallEdge {
  std::vector<unsigned> ends;
  Weight weight = 1;
  /// As the answer gives it.
  std::optional<std::int64_t> time = {};
  std::vector<Interval> held = {};
  unsigned edge_class = 0;
};
using SmallEdges = std::vector<const SmallEdge*>;

struct SmallProblem {
  std::string command;
  std::string text;
  /// The value of a flag that names a file is that file's text.
  std::vector<std::pair<std::string, std::string>> flags = {};
  std::vector<SmallEdge> edges = {};
  /// The vertices that the input names.
  std::set<unsigned> vertices = {};
  bool has_ids = false;
  /// No minimum may be larger.
  unsigned most_edges = 2;
  std::function<bool(const SmallEdges&)> is_independent = {};
};

inline std::string name_of_vertex(unsigned vertex) { return detail::numbered("p", vertex); }

inline SmallEdges edges_at(unsigned vertex, SmallEdges edges) {
  std::erase_if(edges,
                [&](const SmallEdge* edge) { return std::ranges::count(edge->ends, vertex) == 0; });
  return edges;
}

/// The most of the edges that hold one label, if each also holds the gap after its times.
inline unsigned most_at_once(const SmallEdges& edges, std::int64_t gap) {
  std::ptrdiff_t most = 0;
  for (std::int64_t label = 0; label < 12; ++label) {
    most = std::max(most, std::ranges::count_if(edges, [&](const SmallEdge* edge) {
                      return std::ranges::any_of(edge->held, [&](Interval time) {
                        return time.start <= label && label < time.end + gap;
                      });
                    }));
  }
  return static_cast<unsigned>(most);
}

class SmallProblems {
 public:
  static constexpr unsigned kKinds = 8;
  static constexpr unsigned kVertices = 5;

  explicit SmallProblems(detail::Random& random)
      : random_(random), is_weighted_(random.chance(0.7)) {}

  SmallProblem make(unsigned kind) {
    kind < 2   ? schedule(kind == 0)
    : kind < 4 ? timed(kind == 3)
    : kind < 6 ? graph(kind == 5)
               : hypergraph(kind == 7);
    return std::move(made_);
  }

 private:
  Weight weight() { return is_weighted_ ? Weight{random_.below(9)} - 2 : 1; }
  std::vector<unsigned> ends(unsigned count = 2) {
    std::set<unsigned> chosen;
    while (chosen.size() < count) chosen.insert(random_.below(kVertices));
    made_.vertices.insert(chosen.begin(), chosen.end());
    return {chosen.begin(), chosen.end()};
  }
  void add_row(const std::vector<unsigned>& row_ends, const std::vector<std::int64_t>& numbers) {
    std::vector<std::string> fields;
    for (const unsigned end : row_ends) fields.push_back(name_of_vertex(end));
    for (const std::int64_t number : numbers) fields.push_back(std::to_string(number));
    made_.text += detail::joined(fields, ",") + "\n";
  }
  unsigned flag(const char* name, unsigned value) {
    made_.flags.emplace_back(name, std::to_string(value));
    return value;
  }
  SmallEdge* find(const std::vector<unsigned>& of, std::optional<std::int64_t> time = {}) {
    const auto found = std::ranges::find_if(
        made_.edges, [&](const SmallEdge& edge) { return edge.ends == of && edge.time == time; });
    return found == made_.edges.end() ? nullptr : &*found;
  }

  void schedule(bool has_slots) {
    made_.command = "schedule";
    has_slots ? wishes_in_slots() : wishes_with_times();
    const unsigned capacity = flag("--capacity", random_.chance(0.2) ? 2 : 1);
    const unsigned gap = random_.chance(0.2) ? flag("--gap", 1) : 0;
    const unsigned tables = random_.chance(0.5) ? flag("--tables", 1 + random_.below(2)) : 99;
    const unsigned meetings = random_.chance(0.3) ? flag("--meetings", 1 + random_.below(2)) : 99;
    made_.most_edges = std::min(meetings, 2U);
    made_.is_independent = [=](const SmallEdges& edges) {
      std::set<std::vector<unsigned>> pairs;
      for (const SmallEdge* edge : edges) pairs.insert(edge->ends);
      for (unsigned person = 0; person < kVertices; ++person) {
        const SmallEdges own = edges_at(person, edges);
        if (own.size() > meetings || most_at_once(own, gap) > capacity) return false;
      }
      return pairs.size() == edges.size() && most_at_once(edges, 0) <= tables;
    };
  }

  void wishes_in_slots() {
    const unsigned slots = flag("--slots", 1 + random_.below(3));
    const bool lists_busy = random_.chance(0.5);
    std::set<std::pair<unsigned, unsigned>> busy;
    std::string file = "name,slot\n";
    for (unsigned person = 0; person < kVertices; ++person) {
      file += name_of_vertex(person) + ",\n";
      for (unsigned slot = 1; slot <= slots; ++slot) {
        const bool is_busy = random_.chance(0.2);
        if (is_busy) busy.emplace(person, slot);
        if (is_busy == lists_busy)
          file += detail::numbered(name_of_vertex(person) + ",", slot) + "\n";
      }
    }
    made_.flags.emplace_back(lists_busy ? "--busy" : "--available", file);
    if (is_weighted_) made_.flags.emplace_back("--weighted", "");
    made_.text = "u,v,weight\n";
    std::map<std::vector<unsigned>, Weight> sums;
    for (unsigned row = 0; row < 7; ++row) {
      std::vector<unsigned> pair = ends();
      const Weight own = weight();
      sums[pair] = is_weighted_ ? sums[pair] + own : 1;
      random_.shuffle(pair);
      add_row(pair, {own});
    }
    for (const auto& [pair, sum] : sums) {
      for (unsigned slot = 1; slot <= slots; ++slot) {
        if (!busy.contains({pair[0], slot}) && !busy.contains({pair[1], slot}))
          made_.edges.push_back({pair, sum, slot, {{slot, slot + 1}}});
      }
    }
  }

  void wishes_with_times() {
    made_.flags.emplace_back("--columns", "weight=weight");
    made_.text = "u,v,start,end,weight\n";
    for (unsigned row = 0; row < 11; ++row) {
      const std::int64_t start = random_.below(5);
      const SmallEdge edge{ends(), weight(), start, {{start, start + 1 + random_.below(2)}}};
      if (find(edge.ends, start) != nullptr) continue;
      made_.edges.push_back(edge);
      add_row(edge.ends, {start, edge.held[0].end, edge.weight});
    }
  }

  void timed(bool has_delta) {
    made_.command = "timed";
    made_.flags.emplace_back("--columns", "u=1,v=2,t=3,weight=4");
    const unsigned delta = has_delta ? flag("--delta", 2) : 1;
    for (unsigned row = 0; row < 11; ++row) {
      const std::int64_t time = random_.below(6);
      const SmallEdge edge{
          ends(), weight(), has_delta ? std::optional(time) : std::nullopt, {{time, time + delta}}};
      add_row(edge.ends, {time, edge.weight});
      if (SmallEdge* const same = find(edge.ends, edge.time)) {
        same->weight = std::max(same->weight, edge.weight);
        same->held.push_back(edge.held[0]);
      } else {
        made_.edges.push_back(edge);
      }
    }
    const unsigned capacity = flag("--capacity", random_.chance(0.3) ? 2 : 1);
    const unsigned gap = random_.chance(0.3) ? flag("--gap", 1 + random_.below(2)) : 0;
    made_.is_independent = [=](const SmallEdges& edges) {
      for (unsigned vertex = 0; vertex < kVertices; ++vertex) {
        if (most_at_once(edges_at(vertex, edges), gap) > capacity) return false;
      }
      return true;
    };
  }

  void graph(bool has_classes) {
    made_.command = has_classes ? "matchoid" : "bmatch";
    made_.flags.emplace_back("--columns",
                             has_classes ? "u=1,v=2,weight=3,class=4" : "u=1,v=2,weight=3");
    for (unsigned row = 0; row < 10; ++row) {
      const SmallEdge edge{ends(), weight(), {}, {}, random_.below(2)};
      if (find(edge.ends) != nullptr) continue;
      made_.edges.push_back(edge);
      add_row(edge.ends, {edge.weight, edge.edge_class});
    }
    use_capacity(flag("--capacity", 1 + random_.below(3)), has_classes);
  }

  void hypergraph(bool is_system_file) {
    made_.command = is_system_file ? "system" : "bmatch";
    made_.has_ids = true;
    std::vector<std::string> entries;
    for (unsigned row = 0; row < 9; ++row) {
      const SmallEdge& edge = made_.edges.emplace_back(
          SmallEdge{ends(is_system_file ? 1 + random_.below(3) : 3), weight()});
      add_row(edge.ends, {edge.weight});
      std::vector<std::string> names;
      for (const unsigned end : edge.ends) names.push_back('"' + name_of_vertex(end) + '"');
      entries.push_back(detail::numbered(R"({"id": ")", row + 1) + R"(", "ends": [)" +
                        detail::joined(names) + detail::numbered(R"(], "weight": )", edge.weight) +
                        "}");
    }
    const unsigned capacity = 1 + random_.below(3);
    if (is_system_file) {
      made_.text = detail::numbered(R"({"default": {"type": "uniform", "capacity": )", capacity) +
                   R"(}, "edges": [)" + detail::joined(entries) + "]}";
    } else {
      made_.flags.emplace_back("--columns", "u=1,v=2,end3=3,weight=4");
      flag("--capacity", capacity);
    }
    use_capacity(capacity, false);
  }

  void use_capacity(unsigned capacity, bool has_classes) {
    made_.most_edges = std::min(capacity, 2U);
    made_.is_independent = [=](const SmallEdges& edges) {
      std::set<std::pair<unsigned, unsigned>> classes;
      for (const SmallEdge* edge : edges) classes.emplace(edge->ends[0], edge->edge_class);
      for (unsigned vertex = 0; vertex < kVertices; ++vertex) {
        if (edges_at(vertex, edges).size() > capacity) return false;
      }
      return !has_classes || classes.size() == edges.size();
    };
  }

  detail::Random& random_;
  bool is_weighted_;
  SmallProblem made_;
};

}  // namespace locis::test
