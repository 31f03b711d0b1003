#include "reductions/io/answers/escape.hpp"
#include "reductions/io/answers/formats.hpp"

namespace locis::detail {
namespace {

class CertificateWriter {
 public:
  CertificateWriter(const NamedCertificate& named, TextWriter& out) : named_(named), out_(out) {}

  void operator()(const RowCover& cover) {
    out_ << R"("type": "rows", "scale": )" << cover.scale << R"(, "edges": )";
    write_json(named_.edges, out_);
    out_ << R"(, "rows": [)";
    for (const RowCover::Row& row : cover.rows) {
      out_ << (&row == cover.rows.data() ? "\n  {" : ",\n  {");
      if (row.vertex) write_vertex(*row.vertex, R"("vertex": )") << ", ";
      if (row.extends_previous) out_ << R"("extends_previous": true, )";
      out_ << R"("capacity": )" << row.capacity << R"(, "weight": )" << row.weight
           << R"(, "edges": [)";
      for (const EdgeId& edge : row.edges) out_ << (&edge == row.edges.data() ? "" : ",") << edge;
      out_ << "]}";
    }
    out_ << ']';
  }

  void operator()(const TuttePair& pair) {
    write_vertices(pair.u, R"("type": "tutte", "u": [)");
    write_vertices(pair.w, R"(, "w": [)");
  }

  void operator()(const RankSplit& split) {
    write_json(named_.edges, out_ << R"("type": "rank-split", "edges": )");
    write_vertices(split.charged_end, R"(, "charged_end": [)");
  }

 private:
  TextWriter& write_vertex(VertexId place, std::string_view before) {
    write_json(named_.vertices[place], out_ << before);
    return out_;
  }

  void write_vertices(const std::vector<VertexId>& places, std::string_view opening) {
    out_ << opening;
    for (const VertexId& place : places) write_vertex(place, &place == places.data() ? "" : ",");
    out_ << ']';
  }

  const NamedCertificate& named_;
  TextWriter& out_;
};

void write_odd_sets(const NamedCertificate::OddSets& named, TextWriter& out) {
  const OddSetCover& cover = named.content;
  const auto write_set = [&](const char* name, std::uint32_t set) {
    if (set != OddSetCover::kNoSet) out << ", \"" << name << "\": " << set;
  };
  out << R"({"bound": )" << named.bound.to_string() << R"(, "type": "odd-sets", "vertices": [)";
  for (std::size_t place = 0; place < cover.vertices.size(); ++place) {
    write_json(named.vertices[place], out << (place == 0 ? "\n  " : ",\n  ") << R"({"vertex": )");
    out << R"(, "dual": )" << cover.vertices[place].dual;
    write_set("set", cover.vertices[place].set);
    out << '}';
  }
  out << R"(], "sets": [)";
  for (const OddSetCover::Set& set : cover.sets) {
    out << (&set == cover.sets.data() ? "\n  " : ",\n  ") << R"({"dual": )" << set.dual;
    write_set("parent", set.parent);
    if (set.base) out << R"(, "base": )" << *set.base;
    out << '}';
  }
  write_json(named.edges, out << R"(], "edges": )");
  out << R"(, "matching": [)";
  for (const EdgeId& edge : cover.matching)
    out << (&edge == cover.matching.data() ? "" : ",") << edge;
  out << "]}";
}

}  // namespace

void write_json(const NamedCertificate::Vertex& vertex, TextWriter& out) {
  if (!vertex.on_second_side) {
    out << JsonText{vertex.name};
  } else {
    out << R"({"name": )" << JsonText{vertex.name} << R"(, "side": 2})";
  }
}

void write_json(const NamedCertificate& certificate, TextWriter& out) {
  if (certificate.odd_sets) return write_odd_sets(*certificate.odd_sets, out);
  out << R"({"bound": )" << certificate.bound.to_string() << ", ";
  std::visit(CertificateWriter(certificate, out), certificate.content);
  out << '}';
}

}  // namespace locis::detail
