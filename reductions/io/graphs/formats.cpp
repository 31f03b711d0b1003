#include "reductions/io/graphs/formats.hpp"

#include <algorithm>

#include "reductions/model/values/text.hpp"

namespace locis::detail {

const std::vector<GraphFormat>& graph_formats() {
  using enum GraphFormat::Selects;
  static const std::vector<GraphFormat> formats = {
      {"table", {"csv", "tsv", "edges", "edgelist"}, columns, nullptr},
      {"matrix", {}, columns, nullptr},
      {"hyperedges", {}, columns, nullptr},
      {"mtx", {"mtx", "mm"}, none, read_matrix_market},
      {"metis", {"graph", "mgraph", "metis"}, none, read_metis},
      {"hmetis", {"hgr", "hmetis"}, none, read_hmetis},
      {"dimacs", {"col", "clq", "dimacs"}, none, read_dimacs},
      {"pace", {}, none, read_pace},
      {"pajek", {"paj"}, none, read_pajek},
      {"graphml", {"graphml", "xml"}, attributes, read_graphml},
      {"gexf", {"gexf"}, attributes, read_gexf},
      {"gml", {"gml"}, attributes, read_gml},
      {"dot", {"dot", "gv"}, attributes, read_dot},
      {"json", {"json", "hif"}, attributes, read_json_graph},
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
