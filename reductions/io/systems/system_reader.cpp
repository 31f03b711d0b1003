#include "reductions/io/systems/system_reader.hpp"

#include <algorithm>

#include "reductions/io/systems/rule_reader.hpp"
#include "reductions/model/values/text.hpp"

namespace locis::detail {
namespace {

class EdgeReader {
 public:
  EdgeReader(const Source& source, UnknownFields& unknown) : source_(source), unknown_(unknown) {}

  void read(JsonValue edge) {
    const std::string_view id = edge.at("id").name("the id of an edge");
    const auto refuse = [&](const std::string& cause) {
      edge.fail("the edge " + in_quotes(id) + cause);
    };
    const EdgeId number = ends_.size();
    if (network_.edge_ids.add(id) != number) refuse(" is listed twice");
    bool has_ends = false;
    for (const JsonValue end : edge.at("ends").elements("\"ends\"")) {
      const VertexId vertex = network_.names.first.add(end.name("an end"));
      last_edge_at_.resize(network_.names.first.size(), kNone);
      if (std::exchange(last_edge_at_[vertex], number) == number) {
        refuse(" has the vertex " + in_quotes(end.name("")) + " twice");
      }
      ends_.push(vertex);
      has_ends = true;
    }
    if (!has_ends) refuse(" has no ends");
    ends_.close();
    const auto given = edge.find("weight");
    network_.given_weights.push(given ? given->number("a weight") : Decimal{1, 0});
    unknown_.look_at(edge, {"id", "ends", "weight"});
    source_.check_limit(ends_.size(), source_.reading().limits.edges, "edges");
    source_.check_limit(last_edge_at_.size(), source_.reading().limits.vertices, "vertices");
  }

  NetworkData finish() {
    network_.hyperedges = std::move(ends_);
    return std::move(network_);
  }

 private:
  const Source& source_;
  UnknownFields& unknown_;
  Lists<VertexId> ends_;
  NetworkData network_;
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
                    RuleReader& rules, const Source& source) {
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

SystemFile read_system_file(LineReader& lines, bool only_matroids) {
  UnknownFields unknown;
  EdgeReader edges(lines, unknown);
  JsonDocument json(lines, "edges", [&](JsonValue edge) { edges.read(edge); });
  const JsonValue root = json.root();
  check_heading(root);
  unknown.look_at(root, {"format", "version", "edges", "default", "vertices"});
  SystemFile file(edges.finish(), lines);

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
