#include "reductions/io/exports/system_export.hpp"

#include <utility>

#include "core/forms/packing.hpp"
#include "core/support/lists.hpp"
#include "reductions/model/overlap.hpp"
#include "reductions/model/values/amounts.hpp"
#include "reductions/system/system.hpp"

namespace locis::detail {
namespace {

struct RowCollector final : RowSink {
  bool add_row(EdgeSpan edges, std::uint32_t capacity) override {
    rows.add_row(edges, capacity);
    return true;
  }
  Packing rows;
};

void write_timed_rule(const Lists<Interval>& held, EdgeSpan edges, std::uint32_t capacity,
                      const SystemExport& to, TextWriter& out) {
  out << R"({"type": "timed", )";
  if (capacity != 1) out << R"("capacity": )" << capacity << ", ";
  write_joined(edges, out << R"("intervals": {)", [&](EdgeId edge) {
    write_joined(held[edge], out << "\n  " << JsonText{to.id_of(edge)} << ": [",
                 [&](Interval time) { out << '[' << time.start << ", " << time.end << ']'; });
    out << ']';
  });
  out << "}}";
}

void write_timed_rules(const SystemInstance& instance, SystemExport& to) {
  const Hypergraph& graph = instance.system().graph();
  const std::vector<EdgeId> all = all_below(graph.edge_count());
  const Lists<Interval> held =
      with_gap(instance.held_times(instance.lift(all)).value(), instance.gap());
  const std::uint32_t usual = graph.vertex_count() == 0 ? 1 : instance.capacity(0).value();
  write_timed_rule(held, all, usual, to, to.file().begin_default());
  for (VertexId vertex = 0; vertex < graph.vertex_count(); ++vertex) {
    const std::uint32_t capacity = instance.capacity(vertex).value();
    if (capacity == usual || graph.edges_at(vertex).empty()) continue;
    write_timed_rule(held, graph.edges_at(vertex), capacity, to, to.begin_rule(vertex));
  }
}

/// The rows must be nested.
void write_rows_as_rule(const System& system, VertexId vertex, SystemExport& file) {
  RowCollector collector;
  system.local_system(vertex).write_rows(system.site(vertex), collector);
  const Packing& rows = collector.rows;
  if (rows.row_count() == 1 && rows.rows[0].size() == system.graph().edges_at(vertex).size()) {
    return file.write_uniform(vertex, rows.capacities[0]);
  }
  TextWriter& out = file.begin_rule(vertex) << R"({"type": "laminar", "sets": [)";
  write_joined(all_below(rows.row_count()), out,
               [&](Row row) { file.write_set(rows.rows[row], rows.capacities[row]); });
  out << "]}";
}

std::string id_in_file(const SystemInstance& instance, EdgeId edge) {
  if (auto id = instance.edge_id(edge)) return std::move(*id);
  const auto time = instance.edge_time(edge);
  return numbered("e", edge + 1) + (time ? numbered("@", *time) : "");
}

/// A system file has one rule at a vertex, and a person in a schedule has several. So each row of
/// those rules becomes a vertex with a capacity, and the people themselves allow everything.
void write_rows_as_vertices(const SystemInstance& instance, TextWriter& out) {
  Stop never;
  const std::optional<Packing> packing = packing_form(instance.system(), never);
  if (!packing) throw Error("cannot export to system: the times overlap in too many ways");
  const Lists<Row> rows_of = transpose(packing->rows, packing->item_count());
  const auto name_of = [&](VertexId vertex) {
    return (instance.is_on_second_side(vertex) ? "2:" : "1:") + instance.vertex_name(vertex);
  };
  const auto name_of_row = [&](Row row) {
    return numbered("row ", row + 1) + " of " + name_of(packing->row_vertices[row]);
  };
  SystemWriter file(out);
  for (EdgeId edge = 0; edge < packing->item_count(); ++edge) {
    std::vector<std::string> ends;
    for (const VertexId end : instance.named_ends(edge)) ends.push_back(name_of(end));
    for (const Row row : rows_of[edge]) ends.push_back(name_of_row(row));
    file.add_edge(id_in_file(instance, edge), ends,
                  instance.weight_scale().amount(instance.input_weight(edge)));
  }
  write_uniform_rule(packing->item_count(), file.begin_default());
  for (Row row = 0; row < packing->row_count(); ++row)
    write_uniform_rule(packing->capacities[row], file.begin_rule(name_of_row(row)));
  file.end();
}

}  // namespace

SystemExport::SystemExport(const SystemInstance& instance, TextWriter& out)
    : instance_(instance), out_(out), file_(out) {
  const Hypergraph& graph = instance.system().graph();
  std::vector<std::string> ends;
  for (EdgeId edge = 0; edge < graph.edge_count(); ++edge) {
    ends.clear();
    for (const VertexId end : graph.ends(edge)) ends.push_back(name_of(end));
    file_.add_edge(id_of(edge), ends, instance.weight_scale().amount(instance.input_weight(edge)));
  }
}

std::string SystemExport::id_of(EdgeId edge) const { return id_in_file(instance_, edge); }

/// The two sides of a table may use the same names.
std::string SystemExport::name_of(VertexId vertex) const {
  const bool two_sided = instance_.is_on_second_side(instance_.system().graph().vertex_count() - 1);
  const char* const side = instance_.is_on_second_side(vertex) ? "2:" : "1:";
  return (two_sided ? side : "") + instance_.vertex_name(vertex);
}

void SystemExport::write_uniform(VertexId vertex, std::uint32_t capacity) {
  if (capacity != 1) write_uniform_rule(capacity, begin_rule(vertex));
}

void SystemExport::write_ids(EdgeSpan edges) {
  write_joined(edges, out_ << '[', [&](EdgeId edge) { out_ << JsonText{id_of(edge)}; });
  out_ << ']';
}

void SystemExport::write_set(EdgeSpan edges, std::uint32_t capacity) {
  out_ << R"({"edges": )";
  write_ids(edges);
  out_ << R"(, "capacity": )" << capacity << '}';
}

void write_system_file(const SystemInstance& instance, TextWriter& out) {
  const Hypergraph& graph = instance.system().graph();
  const auto* const of_file = dynamic_cast<const SystemFileInstance*>(&instance);
  if (instance.pair_form() != nullptr) return write_rows_as_vertices(instance, out);
  SystemExport to(instance, out);
  if (instance.held_times({})) {
    write_timed_rules(instance, to);
  } else {
    write_uniform_rule(1, to.file().begin_default());
    for (VertexId vertex = 0; vertex < graph.vertex_count(); ++vertex) {
      if (graph.edges_at(vertex).empty()) continue;
      of_file != nullptr ? copy_rule(of_file->file(), vertex, to)
                         : write_rows_as_rule(instance.system(), vertex, to);
    }
  }
  to.file().end();
}

}  // namespace locis::detail
