#include "reductions/io/recognise/format_marks.hpp"

#include <algorithm>
#include <array>

#include "reductions/io/bytes/json.hpp"
#include "reductions/io/graphs/formats.hpp"
#include "reductions/io/recognise/shapes.hpp"
#include "reductions/model/values/words.hpp"

namespace locis::detail {
namespace {

using TextLines = std::vector<std::string>;

/// The first lines that are not blank, trimmed, cut short and in lower case.
TextLines first_lines(std::string_view text) {
  constexpr std::size_t kMostLines = 5000;
  TextLines lines;
  while (!text.empty() && lines.size() < kMostLines) {
    const std::string_view line = trimmed(take_line(text));
    if (!line.empty()) lines.push_back(lower_case(line.substr(0, 200)));
  }
  return lines;
}

TextLines without_comments(TextLines lines, std::string_view marks) {
  std::erase_if(lines, [&](const std::string& line) {
    return marks.find(line[0]) != std::string_view::npos;
  });
  return lines;
}

bool any_starts_with(const TextLines& lines, std::string_view start, std::size_t reach = 40) {
  return std::any_of(lines.begin(), lines.begin() + std::min(reach, lines.size()),
                     [&](const std::string& line) { return line.starts_with(start); });
}

/// Its nodes, a line "#", and its edges, which name those nodes.
bool is_tgf(const TextLines& lines) {
  const auto mark = std::ranges::find(lines, "#");
  if (mark == lines.begin() || mark == lines.end() || mark + 1 == lines.end()) return false;
  NameTable nodes;
  for (auto line = lines.begin(); line != mark; ++line) {
    const std::uint32_t known = nodes.size();
    if (line->starts_with('#') || nodes.add(Words(*line).next()) != known) return false;
  }
  return std::all_of(mark + 1, lines.end() - (lines.end() - mark > 2 ? 1 : 0),
                     [&](const std::string& line) {
                       Words words(line);
                       return nodes.find(words.next()) && nodes.find(words.next());
                     });
}

/// The kinds of interaction that Cytoscape's manual lists stand between the ends.
bool is_sif(const TextLines& lines) {
  const auto has_interaction = [](const std::string& line) {
    Words words(line);
    words.next();
    return is_among(words.next(), " pp pd pr rc cr gl pm mp ") && !words.rest().empty();
  };
  return lines.size() >= 2 && has_interaction(lines[0]) && has_interaction(lines[1]);
}

struct ForeignFormat {
  const char* name;
  std::string_view extensions;
  bool (*has_marks)(const TextLines&);
  const char* advice;
};

constexpr const char* kSaveEdges = "save its edges as a table";

constexpr auto kForeignFormats = std::to_array<ForeignFormat>({
    {"GDF", " gdf ", [](const TextLines& lines) { return any_starts_with(lines, "nodedef>"); },
     kSaveEdges},
    {"TGF", " tgf ", is_tgf, kSaveEdges},
    {"SIF", " sif ", is_sif, "if each line has one target, give --columns u=1,v=3"},
    {"CATS", " cats ",
     [](const TextLines& lines) {
       const TextLines rest = without_comments(lines, "%");
       return any_starts_with(rest, "goods", 3) && any_starts_with(rest, "bids", 3);
     },
     "write each bid as a weighted hyperedge in the hMETIS format"},
    {"PrefLib", " soc soi toc toi wmd ",
     [](const TextLines& lines) { return any_starts_with(lines, "# number alternatives:"); },
     "save its preferences as a table of pairs with weights"},
    {"TSPLIB", " tsp atsp vrp hcp sop ",
     [](const TextLines& lines) {
       return any_starts_with(lines, "dimension") &&
              (any_starts_with(lines, "edge_weight_") || any_starts_with(lines, "edge_data_") ||
               any_starts_with(lines, "node_coord_"));
     },
     "save its distances as a table of edges, or as a matrix"},
    {"OPB", " opb wbo ",
     [](const TextLines& lines) {
       const TextLines rest = without_comments(lines, "*");
       return any_starts_with(lines, "* #variable=", 1) ||
              (!rest.empty() && rest[0].ends_with(';') && rest[0].find(" x") != std::string::npos &&
               (rest[0].starts_with("min:") || rest[0].find(">=") != std::string::npos));
     },
     "encode it as WCNF"},
    {"UCINET DL", " dl ",
     [](const TextLines& lines) {
       return !lines.empty() && (lines[0] == "dl" || lines[0].starts_with("dl n")) &&
              (any_starts_with(lines, "data:") || any_starts_with(lines, "format"));
     },
     kSaveEdges},
    {"SteinLib", " stp ",
     [](const TextLines& lines) { return any_starts_with(lines, "section graph"); }, kSaveEdges},
});

std::string xml_format(std::string_view text) {
  const std::size_t graphml = text.find("graphml");
  const std::size_t gexf = text.find("<gexf");
  if (gexf < graphml) return "gexf";
  return graphml != std::string_view::npos || text.find("<?xml") < 64 ? "graphml" : "";
}

bool has_json_key(std::string_view text, const std::string& key) {
  const std::string quoted = '"' + key + '"';
  for (std::size_t at = text.find(quoted); at < text.size(); at = text.find(quoted, at + 1)) {
    const std::size_t next = text.find_first_not_of(" \t\n", at + quoted.size());
    if (next < text.size() && text[next] == ':') return true;
  }
  return false;
}

std::string json_format(std::string_view text) {
  const auto has_any = [&](std::initializer_list<const char*> keys) {
    return std::ranges::any_of(keys, [&](const char* key) { return has_json_key(text, key); });
  };
  if (has_any({"ends"}) || text.find("\"locis-system\"") != std::string_view::npos) return "system";
  if (has_any({"incidences", "multigraph", "network-type"})) return "json";
  if (has_any({"vertices", "default"})) return "system";
  return has_any({"nodes", "links", "source", "edge", "metadata"}) ? "json" : "system";
}

/// DIMACS and PACE have a line such as "p edge 5 7". A row of a table could look like that alone.
std::string format_of_problem_line(const TextLines& all) {
  const TextLines lines = without_comments(all, "c%#");
  if (lines.empty()) return "";
  Words problem(lines[0]);
  std::int64_t count = 0;
  if (problem.next() != "p") return "";
  const std::string_view type = problem.next();
  if (!problem.next_integer(count) || !problem.next_integer(count)) return "";
  const std::string_view next = lines.size() > 1 ? Words(lines[1]).next() : "";
  if (type == "cnf" || type == "wcnf" || next == "e" || next == "a" || next == "n") return "dimacs";
  return parse_integer<int>(next) || (next.empty() && count == 0) ? "pace" : "";
}

/// After comments, "graph [" opens GML, and "graph {" or "digraph name {" opens DOT.
std::string format_of_graph_keyword(const TextLines& lines) {
  std::string text;
  for (const std::string& line : lines) {
    const bool is_passed_over = line[0] == '#' || line.starts_with("//") ||
                                line.starts_with("creator ") || line.starts_with("version ");
    if (!is_passed_over && text.size() < kPieceBytes) text.append(line).push_back(' ');
  }
  std::string_view rest = text;
  while (rest.starts_with("/*") && rest.find("*/") < rest.size())
    rest = trimmed(rest.substr(rest.find("*/") + 2));
  const auto take = [&](std::string_view word) {
    const bool is_there =
        rest.starts_with(word) && rest.find_first_of(" [{\"", word.size()) == word.size();
    if (is_there) rest = trimmed(rest.substr(word.size()));
    return is_there;
  };
  take("strict");
  if (!take("graph") && !take("digraph")) return "";
  if (rest.starts_with('[')) return "gml";
  const std::size_t name_end =
      rest.starts_with('"') ? rest.find('"', 1) + 1 : rest.find_first_of(" {");
  return name_end < rest.size() && trimmed(rest.substr(name_end)).starts_with('{') ? "dot" : "";
}

}  // namespace

void refuse_foreign_format(LineReader& lines) {
  const TextLines start = first_lines(lines.peek(kPieceBytes));
  for (const ForeignFormat& format : kForeignFormats) {
    if (!format.has_marks(start) && !is_among(lines.extension(), format.extensions)) continue;
    lines.fail_at(0, std::string("this is the format ") + format.name +
                         ", which locis does not read; " + format.advice);
  }
}

std::string marked_format(LineReader& lines) {
  if (lines.is_sheet()) return "";
  if (starts_like_json(lines)) return json_format(lines.peek(kPieceBytes));
  const std::string_view text = lines.peek(kPieceBytes);
  const TextLines start = first_lines(text);
  if (start.empty()) return "";
  if (start[0].starts_with('%') && start[0].find("matrixmarket") < 20) return "mtx";
  if (start[0].starts_with('<')) return xml_format(text);
  if (any_starts_with(without_comments(start, "%"), "*vertices")) return "pajek";
  const std::string format = format_of_problem_line(start);
  return format.empty() ? format_of_graph_keyword(start) : format;
}

bool is_system_file(LineReader& lines) {
  const std::string format = marked_format(lines);
  return format == "system" || (format != "json" && lines.extension() == "json");
}

std::string recognise_graph_format(OpenInput& input, bool has_named_columns) {
  if (!input.is_text()) return "table";
  LineReader& lines = input.lines();
  std::string name = marked_format(lines);
  if (!name.empty()) return name;
  if (!has_named_columns) refuse_foreign_format(lines);
  for (const GraphFormat& format : graph_formats()) {
    if (std::ranges::count(format.extensions, lines.extension()) > 0) name = format.name;
  }
  if (!name.empty() && name != "table") return name;
  if (has_named_columns) return "table";
  if (name.empty()) name = counted_format(lines);
  return name != "table" ? name : is_dense_matrix(input) ? "matrix" : "table";
}

}  // namespace locis::detail
