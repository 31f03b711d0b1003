#include <algorithm>

#include "reductions/io/recognise/lookalikes.hpp"
#include "reductions/io/systems/rule_reader.hpp"
#include "reductions/model/values/text.hpp"
#include "reductions/model/values/weights.hpp"
#include "reductions/system/system.hpp"

namespace locis::detail {
namespace {

class EdgeReader {
 public:
  EdgeReader(SystemFile& file, const LineReader& source, UnknownFields& unknown)
      : file_(file), source_(source), unknown_(unknown) {}

  void read(JsonValue edge) {
    const std::string_view id = edge.at("id").name("the id of an edge");
    const auto refuse = [&](const std::string& cause) {
      edge.fail("the edge " + in_quotes(id) + cause);
    };
    const EdgeId number = ends_.size();
    if (file_.edge_ids.add(id) != number) refuse(" is listed twice");
    bool has_ends = false;
    for (const JsonValue end : edge.at("ends").elements("\"ends\"")) {
      const VertexId vertex = file_.vertex_names.add(end.name("an end"));
      last_edge_at_.resize(file_.vertex_names.size(), kNone);
      if (std::exchange(last_edge_at_[vertex], number) == number) {
        refuse(" has the vertex " + in_quotes(end.name("")) + " twice");
      }
      ends_.push(vertex);
      has_ends = true;
    }
    if (!has_ends) refuse(" has no ends");
    ends_.close();
    const auto given = edge.find("weight");
    weights_.push(given ? given->number("a weight") : Decimal{1, 0});
    unknown_.look_at(edge, {"id", "ends", "weight"});
    source_.check_limit(ends_.size(), source_.reading().limits.edges, "edges");
    source_.check_limit(last_edge_at_.size(), source_.reading().limits.vertices, "vertices");
  }

  void finish() {
    ScaledWeights weights = scale_weights(weights_, source_);
    file_.input_weights = lift_negative_weights(weights.units);
    warn_of_lookalikes(file_.vertex_names, source_);
    file_.weight_places = weights.places;
    file_.graph = Hypergraph(file_.vertex_names.size(), std::move(ends_), std::move(weights.units));
  }

 private:
  SystemFile& file_;
  const LineReader& source_;
  UnknownFields& unknown_;
  Lists<VertexId> ends_;
  DecimalColumn weights_;
  std::vector<EdgeId> last_edge_at_;
};

void check_heading(JsonValue root) {
  if (const auto format = root.find("format");
      format && format->name("the format") != "locis-system") {
    format->fail("the format is " + in_quotes(format->name("")) + ", and not \"locis-system\"");
  }
  require_first_version(root, "system file");
  root.at("edges").elements("\"edges\"");
}

void read_own_rules(JsonDocument& json, JsonValue vertices, const SystemFile& file,
                    RuleReader& rules, const LineReader& source) {
  std::vector<std::string> idle;
  for (const JsonValue rule : vertices.members("\"vertices\"")) {
    const auto vertex = file.vertex_names.find(rule.key());
    if (!vertex) {
      idle.push_back(in_quotes(rule.key()));
      continue;
    }
    json.set_context("vertex " + in_quotes(rule.key()) + ": ");
    if (file.rule_of_vertex[*vertex] != kNone) rule.fail("it has two entries");
    rules.read(rule, vertex);
    rules.apply_to(*vertex, rule);
  }
  if (!idle.empty()) {
    source.warn("no edge ends at " + counted(idle.size(), "name") + " in \"vertices\", first " +
                idle[0]);
  }
}

}  // namespace

SystemFile read_problem(LineReader& lines, bool only_matroids) {
  SystemFile file;
  UnknownFields unknown;
  EdgeReader edges(file, lines, unknown);
  JsonDocument json(lines, "edges", [&](JsonValue edge) { edges.read(edge); });
  const JsonValue root = json.root();
  check_heading(root);
  unknown.look_at(root, {"format", "version", "edges", "default", "vertices"});
  edges.finish();

  RuleReader rules(file, only_matroids, unknown, lines.reading().stop);
  const auto fallback = root.find("default");
  if (const auto own = root.find("vertices")) read_own_rules(json, *own, file, rules, lines);
  json.set_context("\"default\": ");
  if (fallback) rules.read(*fallback, std::nullopt);
  for (VertexId vertex = 0; vertex < file.graph.vertex_count(); ++vertex) {
    if (file.rule_of_vertex[vertex] != kNone) continue;
    if (!fallback) {
      lines.fail_at(0, "vertex " + in_quotes(file.vertex_names[vertex]) +
                           " is not in \"vertices\", and there is no \"default\"");
    }
    rules.apply_to(vertex, *fallback);
  }
  unknown.warn(lines);
  return file;
}

}  // namespace locis::detail
