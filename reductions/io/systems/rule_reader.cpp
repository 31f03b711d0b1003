#include "reductions/io/systems/rule_reader.hpp"

#include <algorithm>
#include <limits>
#include <unordered_map>

#include "core/support/sort.hpp"
#include "reductions/model/values/text.hpp"

namespace locis::detail {
namespace {

constexpr std::int64_t kLargest = std::numeric_limits<std::int64_t>::max();

/// The field that holds a type's data.
std::string_view field_of(RuleType type) {
  constexpr std::array<std::string_view, 8> kFields = {
      "capacity", "sets", "sets", "links", "slots", "vectors", "intervals", "maximal"};
  return kFields[static_cast<std::size_t>(type)];
}

std::uint32_t capacity_of(JsonValue object) {
  const std::int64_t capacity = object.at("capacity").integer("the capacity", 0, kLargest);
  return static_cast<std::uint32_t>(std::min<std::int64_t>(capacity, kNone));
}

bool is_prime(std::uint64_t number) {
  for (std::uint64_t divisor = 2; divisor * divisor <= number; ++divisor) {
    if (number % divisor == 0) return false;
  }
  return number >= 2;
}

}  // namespace

void UnknownFields::look_at(JsonValue object, std::initializer_list<std::string_view> known) {
  constexpr std::size_t kMostNamed = 10;
  for (const JsonValue member : object.members("it")) {
    if (std::ranges::count(known, member.key()) == 0 && names_.size() < kMostNamed) {
      names_.insert(in_quotes(member.key()));
    }
  }
}

void UnknownFields::warn(const Source& source) const {
  if (names_.empty()) return;
  source.warn("ignored the unknown " + std::string(names_.size() == 1 ? "field " : "fields ") +
              joined({names_.begin(), names_.end()}));
}

RuleReader::RuleReader(SystemFile& file, bool only_matroids, UnknownFields& unknown, Stop& stop)
    : file_(file),
      only_matroids_(only_matroids),
      unknown_(unknown),
      stop_(stop),
      described_(file.graph.edge_count()),
      facts_of_edge_(file.graph.edge_count()) {
  file.facts.close();
  file.facts_of_end.assign(file.graph.all_ends().entries().size(), 0);
  file.rule_of_vertex.assign(file.graph.vertex_count(), kNone);
}

void RuleReader::read(JsonValue rule, std::optional<VertexId> only_at) {
  stop_.check(100);
  only_at_ = only_at;
  described_.clear();
  const RuleType type = type_of(rule);
  unknown_.look_at(rule, {"type", field_of(type), type == RuleType::linear ? "prime" : "type",
                          type == RuleType::timed ? "capacity" : "type"});
  Rule& read = file_.rules.emplace_back(
      Rule{type, 0, static_cast<std::uint32_t>(file_.set_capacities.size()), rule.line()});
  if (type == RuleType::timed) read.number = rule.find("capacity") ? capacity_of(rule) : 1;
  if (type == RuleType::linear) {
    const JsonValue prime = rule.at("prime");
    read.number = static_cast<std::uint32_t>(prime.integer("the prime", 2, kNone));
    if (std::exchange(known_prime_, read.number) != read.number && !is_prime(read.number)) {
      prime.fail("the modulus " + std::to_string(read.number) + " is not prime");
    }
  }
  if (type == RuleType::uniform) {
    read.number = capacity_of(rule);
  } else if (type <= RuleType::laminar || type == RuleType::listed) {
    read_sets(rule.at(field_of(type)), type);
  } else {
    read_edge_facts(rule.at(field_of(type)), read);
  }
}

void RuleReader::apply_to(VertexId vertex, JsonValue rule) {
  file_.rule_of_vertex[vertex] = static_cast<std::uint32_t>(file_.rules.size() - 1);
  const RuleType type = file_.rules.back().type;
  if (type == RuleType::uniform) return;
  for (const EdgeId edge : file_.graph.edges_at(vertex)) {
    stop_.check(4 + file_.graph.ends(edge).size());
    if (described_.contains(edge)) {
      file_.facts_of_end[pin_at({file_.graph, vertex}, edge)] = facts_of_edge_[edge];
    } else if (type >= RuleType::graphic && type <= RuleType::timed) {
      rule.fail(in_quotes(field_of(type)) + " lacks the edge " + in_quotes(file_.edge_ids[edge]) +
                (only_at_ ? "" : " of vertex " + in_quotes(file_.vertex_names[vertex])));
    }
  }
}

RuleType RuleReader::type_of(JsonValue rule) const {
  const JsonValue name = rule.at("type");
  const auto* const found = std::ranges::find(kRuleTypeNames, name.name("the type"));
  if (found == kRuleTypeNames.end()) {
    name.fail("there is no type " + in_quotes(name.name("")) + "; the types are " +
              joined({kRuleTypeNames.begin(), kRuleTypeNames.end()}));
  }
  const auto type = static_cast<RuleType>(found - kRuleTypeNames.begin());
  if (only_matroids_ && type > RuleType::linear) {
    name.fail("the type " + std::string(*found) + " is no matroid; use locis system");
  }
  return type;
}

EdgeId RuleReader::edge_named(std::string_view id, JsonValue where) const {
  stop_.check(32);
  const auto edge = file_.edge_ids.find(id);
  if (!edge) where.fail("unknown edge " + in_quotes(id));
  if (only_at_ && !std::ranges::binary_search(file_.graph.edges_at(*only_at_), *edge)) {
    where.fail("the edge " + in_quotes(id) + " does not end at this vertex");
  }
  return *edge;
}

void RuleReader::read_sets(JsonValue sets, RuleType type) {
  using Member = std::pair<EdgeId, std::uint32_t>;
  std::vector<Member> members;
  std::uint32_t count = 0;
  for (const JsonValue set : sets.elements(in_quotes(field_of(type)))) {
    const bool has_capacity = type != RuleType::listed;
    for (const JsonValue id : (has_capacity ? set.at("edges") : set).elements("a set of edges")) {
      members.emplace_back(edge_named(id.name("an edge id"), id), count);
    }
    if (has_capacity) {
      file_.set_capacities.push_back(capacity_of(set));
      unknown_.look_at(set, {"edges", "capacity"});
    }
    stop_.check(16);
    ++count;
  }
  sort_by_key(
      members, [](const Member& member) { return member.first; }, stop_);
  members.erase(std::unique(members.begin(), members.end()), members.end());
  for (std::size_t next = 0; next < members.size();) {
    const EdgeId edge = members[next].first;
    facts_.clear();
    for (; next < members.size() && members[next].first == edge; ++next) {
      facts_.push_back(members[next].second);
    }
    if (type == RuleType::partition && facts_.size() > 1) {
      sets.fail("the edge " + in_quotes(file_.edge_ids[edge]) +
                " is in two sets of a partition; nested sets need the type laminar");
    }
    close_facts(edge);
  }
}

void RuleReader::read_edge_facts(JsonValue facts, const Rule& rule) {
  std::unordered_map<std::string_view, std::size_t> numbers;  // of nodes or slots
  std::optional<std::size_t> dimension;
  for (const JsonValue entry : facts.members(in_quotes(field_of(rule.type)))) {
    const EdgeId edge = edge_named(entry.key(), entry);
    const auto refuse = [&](const char* cause) {
      entry.fail("the edge " + in_quotes(entry.key()) + cause);
    };
    if (described_.contains(edge)) refuse(" is given twice");
    facts_.clear();
    if (rule.type == RuleType::linear) {
      read_vector(entry, rule.number);
      if (facts_.size() != dimension.value_or(facts_.size()))
        refuse(" has a vector of another length");
      dimension = facts_.size();
    } else if (rule.type == RuleType::timed) {
      read_intervals(entry);
    } else {
      for (const JsonValue name : entry.elements("a link or a list of slots")) {
        facts_.push_back(
            numbers.try_emplace(name.name("a node or slot"), numbers.size()).first->second);
      }
      if (rule.type == RuleType::graphic && facts_.size() != 2)
        refuse(" needs a link of two nodes");
    }
    close_facts(edge);
  }
}

void RuleReader::read_vector(JsonValue vector, std::uint32_t prime) {
  for (const JsonValue entry : vector.elements("a vector")) {
    const Decimal number = entry.number("an entry of a vector");
    if (number.places > 0) entry.fail("the entries of a vector must be whole numbers");
    facts_.push_back(static_cast<std::int64_t>((number.units % prime + prime) % prime));
  }
}

void RuleReader::read_intervals(JsonValue intervals) {
  for (const JsonValue interval : intervals.elements("a list of intervals")) {
    const std::size_t start = facts_.size();
    for (const JsonValue time : interval.elements("an interval")) {
      facts_.push_back(time.integer("a time", -kLargest, kLargest));
    }
    if (facts_.size() != start + 2) interval.fail("an interval must be [start, end]");
    if (facts_[start + 1] < facts_[start]) interval.fail("an interval ends before it starts");
    if (facts_[start + 1] == facts_[start]) facts_.resize(start);
  }
}

void RuleReader::close_facts(EdgeId edge) {
  stop_.check(16 * facts_.size());
  described_.insert(edge);
  facts_of_edge_[edge] = file_.facts.size();
  file_.facts.add(facts_);
}

}  // namespace locis::detail
