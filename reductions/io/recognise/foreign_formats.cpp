#include "reductions/io/recognise/foreign_formats.hpp"

#include <algorithm>
#include <array>

#include "reductions/io/recognise/first_lines.hpp"
#include "reductions/io/recognise/format_marks.hpp"
#include "reductions/model/values/decimal.hpp"
#include "reductions/model/values/names.hpp"
#include "reductions/model/values/words.hpp"

namespace locis::detail {
namespace {

bool opens_with(const TextLines& lines, std::string_view start) {
  return !lines.empty() && lines[0].starts_with(start);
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

/// Each "# vertex" stands above its neighbours, which have a line each, perhaps with a weight.
bool is_lgl(const TextLines& lines) {
  std::size_t vertices = 0;
  bool has_bare_neighbour = false;
  for (const std::string& line : lines) {
    Words words(line);
    const bool is_vertex = words.next() == "#";
    const std::string_view second = words.next();
    const bool fits = is_vertex ? !second.empty()
                                : vertices > 0 && (second.empty() || parse_real(second)) &&
                                      line.find_first_of(",;|") == std::string::npos;
    if (!fits || !words.rest().empty()) return false;
    vertices += is_vertex ? 1 : 0;
    has_bare_neighbour |= !is_vertex && (second.empty() || !parse_real(Words(line).next()));
  }
  return vertices >= 2 && has_bare_neighbour && !lines[1].starts_with('#');
}

bool is_tsplib(const TextLines& lines) {
  return !lines.empty() &&
         is_among(trimmed(lines[0].substr(0, lines[0].find(':'))),
                  " name type comment dimension ") &&
         (any_starts_with(lines, "edge_weight_") || any_starts_with(lines, "edge_data_") ||
          any_starts_with(lines, "node_coord_"));
}

bool is_opb(const TextLines& lines) {
  const TextLines rest = without_comments(lines, "*");
  return opens_with(lines, "* #variable=") ||
         (!rest.empty() && rest[0].ends_with(';') && rest[0].find(" x") != std::string::npos &&
          (rest[0].starts_with("min:") || rest[0].find(">=") != std::string::npos));
}

bool is_cats(const TextLines& lines) {
  const TextLines rest = without_comments(lines, "%");
  return opens_with(rest, "goods") && any_starts_with(rest, "bids", 3);
}

bool is_ucinet(const TextLines& lines) {
  return !lines.empty() && (lines[0] == "dl" || lines[0].starts_with("dl n")) &&
         (any_starts_with(lines, "data:") || any_starts_with(lines, "format"));
}

bool is_preflib(const TextLines& lines) {
  return opens_with(lines, "#") && any_starts_with(lines, "# number alternatives:");
}

bool is_mermaid(const TextLines& lines) {
  if (lines.size() < 2) return false;
  Words words(lines[0]);
  return is_among(words.next(), " graph flowchart ") &&
         is_among(words.rest(), " td tb bt lr rl td; lr; ");
}

bool is_yaml(const TextLines& lines) {
  const TextLines rest = without_comments(lines, "#");
  return rest.size() > 1 && (rest[0] == "---" || rest[0].ends_with(':')) &&
         rest[1].starts_with("- ");
}

struct ForeignFormat {
  const char* name;
  std::string_view extensions;
  /// How its first line begins, after any comments. A bar parts several ways.
  std::string_view openings;
  /// Null if the openings are enough.
  bool (*has_marks)(const TextLines&) = nullptr;
  const char* advice = "save its edges as a table";

  bool opens(const TextLines& lines) const {
    for (std::string_view rest = openings; !rest.empty();) {
      const std::string_view opening = rest.substr(0, rest.find('|'));
      if (opens_with(lines, opening)) return true;
      rest.remove_prefix(std::min(rest.size(), opening.size() + 1));
    }
    return false;
  }
};

constexpr auto kForeignFormats = std::to_array<ForeignFormat>({
    {"GDF", " gdf ", "nodedef>|edgedef>"},
    {"TGF", " tgf ", "", is_tgf},
    {"LGL", " lgl ", "", is_lgl},
    {"SIF", " sif ", "", is_sif, "if each line has one target, give --columns u=1,v=3"},
    {"UCINET DL", " dl ", "", is_ucinet},
    {"SteinLib", " stp ", "33d32945 |section comment|section graph"},
    {"LEDA", " gw ", "leda.graph"},
    {"Tulip", " tlp ", "(tlp "},
    {"VNA", " vna ", "*node data|*tie data|*node properties"},
    {"graph6", " g6 s6 d6 ", ">>graph6<<|>>sparse6<<|>>digraph6<<"},
    {"Mermaid", " mmd ", "", is_mermaid},
    {"PlantUML", " puml ", "@startuml"},
    {"Turtle", " ttl ", "@prefix |@base "},
    {"ARFF", " arff ", "@relation "},
    {"YAML", " yaml yml ", "", is_yaml},
    {"SQL", " sql ", "create table |insert into |pragma foreign_keys"},
    {"iCalendar", " ics ical ifb ", "begin:vcalendar|begin:vevent", nullptr,
     "export its events as CSV, with a row for each pair"},
    {"vCard", " vcf ", "begin:vcard"},
    {"CATS", " cats ", "", is_cats, "write each bid as a weighted hyperedge in the hMETIS format"},
    {"PrefLib", " soc soi toc toi wmd ", "", is_preflib,
     "save its preferences as a table of pairs with weights"},
    {"TSPLIB", " tsp atsp vrp hcp sop ", "", is_tsplib,
     "save its distances as a table of edges, or as a matrix"},
    {"OPB", " opb wbo ", "", is_opb, "encode it as WCNF"},
    {"MPS or LP", " mps lp ", "", nullptr, "state the problem as a table of edges, or as WCNF"},
});

std::string name_of_xml_format(const std::string& root) {
  if (root == "graph") return "XGMML";
  if (root == "gxl" || root == "html" || root == "svg")
    return root == "gxl" ? "GXL" : root == "html" ? "HTML" : "SVG";
  return root == "workbook" ? "SpreadsheetML 2003" : "XML with the root " + in_quotes(root);
}

}  // namespace

void refuse_foreign_format(LineReader& lines) {
  if (lines.is_sheet()) return;
  const auto refuse = [&](const std::string& name, const char* advice) {
    lines.fail_at(0, "this is the format " + name + ", which locis does not read; " + advice);
  };
  const std::string_view text = lines.peek(kPieceBytes);
  if (const std::string root = xml_root(text); !root.empty())
    refuse(name_of_xml_format(root), "save its edges as CSV, GraphML or GEXF");
  const TextLines start = first_lines(text);
  const TextLines past_comments = without_comments(start, "#%");
  // Content goes before the extension.
  for (const ForeignFormat& format : kForeignFormats) {
    if (format.opens(past_comments) || (format.has_marks != nullptr && format.has_marks(start)))
      refuse(format.name, format.advice);
  }
  for (const ForeignFormat& format : kForeignFormats) {
    if (is_among(lines.extension(), format.extensions)) refuse(format.name, format.advice);
  }
}

}  // namespace locis::detail
