#include "reductions/answer/escape.hpp"
#include "reductions/answer/formats.hpp"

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
    const NamedCertificate::Vertex& vertex = named_.vertices[place];
    if (!vertex.on_second_side) return out_ << before << JsonText{vertex.name};
    return out_ << before << R"({"name": )" << JsonText{vertex.name} << R"(, "side": 2})";
  }

  void write_vertices(const std::vector<VertexId>& places, std::string_view opening) {
    out_ << opening;
    for (const VertexId& place : places) write_vertex(place, &place == places.data() ? "" : ",");
    out_ << ']';
  }

  const NamedCertificate& named_;
  TextWriter& out_;
};

}  // namespace

void write_json(const NamedCertificate& certificate, TextWriter& out) {
  out << R"({"bound": )" << certificate.bound.to_string() << ", ";
  std::visit(CertificateWriter(certificate, out), certificate.content);
  out << '}';
}

}  // namespace locis::detail
