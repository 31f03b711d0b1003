#include "reductions/io/graphs/formats.hpp"

#include <algorithm>

#include "reductions/model/values/text.hpp"

namespace locis::detail {

const std::vector<GraphFormat>& graph_formats() {
  static const std::vector<GraphFormat> formats = {
      {"table", {"csv", "tsv", "edges", "edgelist"}, read_edge_table},
      {"matrix", {}, read_dense_matrix},
      {"hyperedges", {}, read_hyperedge_list},
      {"mtx", {"mtx", "mm"}, read_matrix_market},
      {"metis", {"graph", "mgraph", "metis"}, read_metis},
      {"hmetis", {"hgr", "hmetis"}, read_hmetis},
      {"dimacs", {"col", "clq", "dimacs"}, read_dimacs},
      {"pace", {}, read_pace},
      {"pajek", {"paj"}, read_pajek},
      {"graphml", {"graphml", "xml"}, read_graphml},
      {"gexf", {"gexf"}, read_gexf},
      {"gml", {"gml"}, read_gml},
      {"dot", {"dot", "gv"}, read_dot},
      {"json", {"json", "hif"}, read_json_graph},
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
