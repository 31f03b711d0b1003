#include <limits>
#include <utility>

#include "reductions/check/claim.hpp"
#include "reductions/io/bytes/json.hpp"
#include "reductions/model/values/amounts.hpp"
#include "reductions/model/values/spelling.hpp"
#include "reductions/model/values/text.hpp"

namespace locis::detail {
namespace {

constexpr std::int64_t kLargest = std::numeric_limits<std::int64_t>::max();

void read_edge(JsonValue edge, Solution& into) {
  const auto id = edge.find("id");
  const auto time = edge.find("time");
  if (!id || edge.find("ends")) {
    for (const JsonValue end : edge.at("ends").elements("\"ends\""))
      into.add_end(end.name("an end"));
  }
  const auto id_text = id ? std::optional(id->name("an id")) : std::nullopt;
  const auto label =
      time ? std::optional(time->integer("a time", -kLargest, kLargest)) : std::nullopt;
  try {
    into.close_edge(id_text, label);
  } catch (const Error& mixed) {
    edge.fail(mixed.what());
  }
  // Where an edge lacks one of these, those of the later edges would be taken for its own.
  const std::size_t last = into.size() - 1;
  const auto start = edge.find("start");
  const auto table = edge.find("table");
  if (start && (last == 0 || into.start(last - 1))) into.add_start(start->name("a start"));
  if (table && (last == 0 || into.table(last - 1)))
    into.add_table(static_cast<std::uint32_t>(
        table->integer("a table", 1, std::numeric_limits<std::uint32_t>::max())));
}

/// Numbers that are well formed but make no sense are left for the check to reject.
class CertificateReader {
 public:
  explicit CertificateReader(JsonValue json) {
    const JsonValue bound = json.at("bound");
    const std::optional<Amount> amount = as_amount(bound.number("the bound"));
    if (!amount || amount->is_negative) bound.fail("the bound is out of range");
    named.bound = *amount;
    const std::string_view type = json.at("type").name("the type");
    if (type == "tutte") {
      std::vector<VertexId> u = read_vertices(json.at("u"));
      named.content = TuttePair{std::move(u), read_vertices(json.at("w"))};
      return;
    }
    if (type == "odd-sets") {
      read_odd_sets(json);
      return;
    }
    if (type != "rows" && type != "rank-split")
      json.fail("no certificate has the type " + in_quotes(type));
    for (const JsonValue edge : json.at("edges").elements("\"edges\""))
      read_edge(edge, named.edges);
    if (type == "rows") {
      named.content = read_rows(json);
    } else {
      named.content = RankSplit{read_vertices(json.at("charged_end"))};
    }
  }

  NamedCertificate named;

 private:
  static std::uint32_t read_count(JsonValue count, std::string_view what) {
    return static_cast<std::uint32_t>(
        count.integer(what, 0, std::numeric_limits<std::uint32_t>::max()));
  }

  VertexId read_vertex(JsonValue vertex) {
    const bool has_side = vertex.kind() == JsonValue::Kind::object;
    named.vertices.push_back({std::string((has_side ? vertex.at("name") : vertex).name("a vertex")),
                              has_side && vertex.at("side").integer("the side", 1, 2) == 2});
    return static_cast<VertexId>(named.vertices.size() - 1);
  }

  std::vector<VertexId> read_vertices(JsonValue list) {
    std::vector<VertexId> places;
    for (const JsonValue vertex : list.elements(in_quotes(list.key())))
      places.push_back(read_vertex(vertex));
    return places;
  }

  void read_odd_sets(JsonValue json) {
    const auto dual_of = [](JsonValue entry) {
      return entry.at("dual").integer("a dual", -kLargest, kLargest);
    };
    const auto place = [](JsonValue entry, std::string_view key) {
      const auto found = entry.find(key);
      return found ? std::optional(read_count(*found, in_quotes(key))) : std::nullopt;
    };
    NamedCertificate::OddSets& into = named.odd_sets.emplace();
    OddSetCover& cover = into.content;
    into.bound = named.bound;
    for (const JsonValue entry : json.at("vertices").elements("\"vertices\"")) {
      read_vertex(entry.at("vertex"));
      cover.vertices.push_back({dual_of(entry), place(entry, "set").value_or(OddSetCover::kNoSet)});
    }
    into.vertices = std::exchange(named.vertices, {});
    for (const JsonValue entry : json.at("sets").elements("\"sets\"")) {
      cover.sets.push_back({dual_of(entry), place(entry, "parent").value_or(OddSetCover::kNoSet),
                            place(entry, "base")});
    }
    for (const JsonValue edge : json.at("edges").elements("\"edges\"")) read_edge(edge, into.edges);
    for (const JsonValue edge : json.at("matching").elements("\"matching\"")) {
      cover.matching.push_back(read_count(edge, "the place of an edge"));
    }
  }

  RowCover read_rows(JsonValue json) {
    RowCover cover{json.at("scale").integer("the scale", -kLargest, kLargest), {}};
    for (const JsonValue entry : json.at("rows").elements("\"rows\"")) {
      RowCover::Row& row = cover.rows.emplace_back();
      row.capacity = read_count(entry.at("capacity"), "a capacity");
      row.weight = entry.at("weight").integer("a weight", -kLargest, kLargest);
      if (const auto vertex = entry.find("vertex")) row.vertex = read_vertex(*vertex);
      if (const auto extends = entry.find("extends_previous")) {
        row.extends_previous = extends->boolean("\"extends_previous\"");
      }
      for (const JsonValue edge : entry.at("edges").elements("\"edges\"")) {
        row.edges.push_back(read_count(edge, "the place of an edge"));
      }
    }
    return cover;
  }
};

Guarantee guarantee_of(JsonValue json) {
  Guarantee guarantee{json.at("ratio").real("the ratio"), 1, ""};
  if (const auto alpha = json.find("alpha")) guarantee.alpha = alpha->real("alpha");
  if (const auto rule = json.find("rule")) guarantee.rule = rule->name("the rule");
  return guarantee;
}

Status status_of(JsonValue json) {
  for (const Status status :
       {Status::optimal, Status::feasible, Status::unsatisfiable, Status::unknown}) {
    if (name_of(status) == json.name("the status")) return status;
  }
  json.fail("there is no status " + in_quotes(json.name("")));
}

}  // namespace

Claim read_json_claim(LineReader& lines) {
  Solution solution;
  const JsonDocument json(lines, "solution", [&](JsonValue edge) { read_edge(edge, solution); });
  const JsonValue root = json.root();
  // Another program's answer may have a version of its own.
  const auto format = root.find("format");
  if (format && format->kind() == JsonValue::Kind::string && format->name("") == "locis-answer")
    require_first_version(root, "answer");
  const auto number = [&](std::string_view key) {
    const auto found = root.find(key);
    return found ? std::optional(found->number(in_quotes(key))) : std::nullopt;
  };
  Claim claim;
  if (const auto status = root.find("status")) claim.status = status_of(*status);
  claim.value = number("value");
  claim.cost = number("cost");
  claim.served = number("served");
  claim.bound_is_lower = !root.find("upper_bound");
  claim.bound = number(claim.bound_is_lower ? "lower_bound" : "upper_bound");
  if (const auto edges = root.find("solution")) {
    edges->elements("\"solution\"");
    claim.solution = std::move(solution);
  }
  if (const auto bits = root.find("assignment")) {
    claim.assignment = bits->name("the assignment");
    if (claim.assignment->find_first_not_of("01") != std::string::npos) {
      bits->fail("the assignment may hold only 0 and 1");
    }
  }
  if (const auto guarantee = root.find("guarantee")) claim.guarantee = guarantee_of(*guarantee);
  if (const auto proof = root.find("certificate"))
    claim.certificate = CertificateReader(*proof).named;
  return claim;
}

}  // namespace locis::detail
