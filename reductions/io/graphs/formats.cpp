#include "reductions/io/graphs/formats.hpp"

#include <algorithm>

#include "reductions/model/values/text.hpp"

namespace locis::detail {

const std::vector<GraphFormat>& graph_formats() {
  using enum GraphFormat::Selects;
  static const std::vector<GraphFormat> formats = {
      {"table", "table", {"csv", "tsv", "edges", "edgelist", "jsonl", "ndjson"}, columns, nullptr},
      {"matrix", "grid", {}, columns, nullptr},
      {"choices", "list of ranked choices", {}, columns, nullptr},
      {"hyperedges", "list of hyperedges", {}, columns, nullptr},
      {"mtx", "Matrix Market file", {"mtx", "mm"}, none, read_matrix_market},
      {"metis", "METIS graph", {"graph", "mgraph", "metis"}, none, read_metis},
      {"hmetis", "hypergraph of hMETIS", {"hgr", "hmetis"}, none, read_hmetis},
      {"dimacs", "DIMACS graph", {"col", "clq", "dimacs"}, none, read_dimacs},
      {"pace", "PACE graph", {}, none, read_pace},
      {"pajek", "Pajek network", {"paj"}, none, read_pajek},
      {"graphml", "GraphML graph", {"graphml", "xml"}, attributes, read_graphml},
      {"gexf", "GEXF graph", {"gexf"}, attributes, read_gexf},
      {"gml", "GML graph", {"gml"}, attributes, read_gml},
      {"dot", "DOT graph", {"dot", "gv"}, attributes, read_dot},
      {"json", "graph in JSON", {"json", "hif", "cyjs"}, attributes, read_json_graph},
  };
  return formats;
}

std::vector<std::string> graph_format_names() {
  std::vector<std::string> names;
  for (const GraphFormat& format : graph_formats()) names.push_back(format.name);
  return names;
}

const GraphFormat& graph_format_named(const std::string& name) {
  const std::string wanted = lower_case(name);
  for (const GraphFormat& format : graph_formats()) {
    if (format.name == wanted || std::ranges::count(format.extensions, wanted) > 0) return format;
  }
  throw Error("--format takes one of " + joined(graph_format_names()) + ", and not " +
              in_quotes(name));
}

}  // namespace locis::detail
