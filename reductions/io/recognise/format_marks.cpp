#include "reductions/io/recognise/format_marks.hpp"

#include <algorithm>
#include <set>

#include "reductions/io/bytes/loose_json.hpp"
#include "reductions/io/recognise/first_lines.hpp"
#include "reductions/model/values/decimal.hpp"
#include "reductions/model/values/words.hpp"

namespace locis::detail {
namespace {

constexpr std::string_view kWhiteSpace = " \t\n";

std::string_view from_first_word(std::string_view text) {
  return text.substr(std::min(text.size(), text.find_first_not_of(kWhiteSpace)));
}

/// Empty if `end` does not come.
std::string_view past(std::string_view end, std::string_view text) {
  const std::size_t at = text.find(end);
  return at == std::string_view::npos ? "" : from_first_word(text.substr(at + end.size()));
}

/// A line of a log or a table may begin with a bracket too.
bool starts_like_json_data(std::string_view text, std::string_view extension) {
  text = from_first_word(text);
  if (!text.starts_with('{') && !text.starts_with('[')) return false;
  const std::string_view rest = from_first_word(text.substr(1));
  if (rest.empty() || is_among(extension, " json jsonl ndjson ")) return true;
  if (text[0] == '{') return rest.find_first_of("\"'}") == 0;
  if (rest.find_first_of("{[(") == 0) return true;
  const std::string_view line = trimmed(take_line(text));
  return line.ends_with(']') && line.find(']') + 1 == line.size() && line.find(',') < line.size();
}

/// The keys that lie at most two objects deep in the start of a JSON text. "edges/ends" is a key of
/// an element of "edges", and "/data" one of an element of the outermost array.
std::set<std::string> key_paths(std::string_view json) {
  std::set<std::string> paths;
  std::vector<std::string> open;  // for each open object or array, its path
  std::string path;
  for (std::size_t at = 0; at < json.size(); ++at) {
    if (json[at] == '{' || json[at] == '[') {
      open.push_back(open.empty() ? (json[at] == '[' ? "/" : "") : path);
      path = open.back();
    } else if ((json[at] == '}' || json[at] == ']') && !open.empty()) {
      open.pop_back();
      path = open.empty() ? "" : open.back();
    } else if (json[at] == '"') {
      const std::size_t start = at + 1;
      for (++at; at < json.size() && json[at] != '"';) at += json[at] == '\\' ? 2 : 1;
      if (at >= json.size() || open.empty() || open.size() > 3) continue;
      const std::string text(json.substr(start, at - start));
      const bool is_key = from_first_word(json.substr(at + 1)).starts_with(':');
      if (is_key) path = open.back() + text + "/";
      paths.insert(is_key ? open.back() + text : path + "=" + text);
    }
  }
  return paths;
}

std::string json_format(std::string_view text) {
  const std::set<std::string> paths = key_paths(as_strict_json(text));
  const auto has_any = [&](std::initializer_list<const char*> some) {
    return std::ranges::any_of(some, [&](const char* path) { return paths.contains(path); });
  };
  if (has_any({"format/=locis-system"})) return "system";
  if (has_any({"incidences", "network-type", "links", "multigraph", "directed", "elements", "graph",
               "edges/source", "edges/from", "edges/edge", "edges/data", "/data/id",
               "/data/source"})) {
    return "json";
  }
  if (has_any({"edges/ends"})) return "system";
  if (has_any({"nodes"})) return "json";
  if (has_any({"vertices", "default", "format", "edges/id"}) ||
      (paths.empty() && text.find('[') > text.size()))
    return "system";
  return has_any({"edges", "metadata"}) && !has_any({"data"}) ? "json" : "records";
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
std::string format_of_graph_keyword(std::string_view text) {
  const std::string lower = lower_case(text.substr(0, kPieceBytes));
  std::string_view rest = from_first_word(lower);
  const auto take = [&](std::string_view word) {
    const bool is_there =
        rest.starts_with(word) && rest.find_first_of(" \t\n[{\"/", word.size()) == word.size();
    if (is_there) rest = from_first_word(rest.substr(word.size()));
    return is_there;
  };
  const auto skip_comments = [&] {
    while (rest.starts_with('#') || rest.starts_with("//") || rest.starts_with("/*"))
      rest = rest.starts_with("/*") ? past("*/", rest.substr(2)) : past("\n", rest);
  };
  const auto skip_value = [&] {
    rest = rest.starts_with('"')
               ? past("\"", rest.substr(1))
               : from_first_word(rest.substr(std::min(rest.size(), rest.find_first_of(" \t\n{"))));
    skip_comments();
  };
  skip_comments();
  while (take("creator") || take("version") || take("comment")) skip_value();
  take("strict");
  if (!take("graph") && !take("digraph")) return "";
  skip_comments();
  if (rest.starts_with('[')) return "gml";
  skip_value();
  return rest.starts_with('{') ? "dot" : "";
}

}  // namespace

std::string xml_root(std::string_view text) {
  std::string_view rest = from_first_word(text);
  const bool has_prologue = rest.starts_with("<?") || rest.starts_with("<!");
  while (rest.starts_with("<?") || rest.starts_with("<!")) {
    const bool has_subset = rest.starts_with("<!DOCTYPE") && rest.find('[') < rest.find('>');
    rest = rest.starts_with("<!--") ? past("-->", rest)
                                    : past(">", has_subset ? past("]", rest) : rest);
  }
  if (!rest.starts_with('<')) return "";
  const std::string_view tag = rest.substr(1, rest.find_first_of(" \t\n/>") - 1);
  std::string name = lower_case(tag.substr(tag.find(':') + 1));
  // A name in a table may stand in angle brackets too, as in N-Triples.
  const bool has_end_tag = rest.find("</") != std::string_view::npos;
  const bool is_xml = has_prologue || name == "graphml" || name == "gexf" ||
                      (has_end_tag && trimmed(take_line(rest)).ends_with('>'));
  return is_xml ? std::move(name) : "";
}

std::string marked_format(LineReader& lines) {
  if (lines.is_sheet()) return "";
  const std::string_view text = lines.peek(kPieceBytes);
  if (starts_like_json_data(text, lines.extension())) return json_format(text);
  const TextLines start = first_lines(text);
  if (start.empty()) return "";
  if (start[0].starts_with('%') && start[0].find("matrixmarket") < 20) return "mtx";
  if (std::string root = xml_root(text); !root.empty())
    return root == "graphml" || root == "gexf" ? std::move(root) : "";
  const TextLines past_comments = without_comments(start, "%");
  if (!past_comments.empty() &&
      is_among(Words(past_comments[0]).next(), " *vertices *network *description ")) {
    return "pajek";
  }
  const std::string format = format_of_problem_line(start);
  return format.empty() ? format_of_graph_keyword(text) : format;
}

bool is_system_file(LineReader& lines) { return marked_format(lines) == "system"; }

bool looks_like_formula(LineReader& lines) {
  if (is_among(lines.extension(), " cnf wcnf ")) return true;
  TextLines start = without_comments(first_lines(lines.peek(kPieceBytes)), "c");
  if (start.empty() || lines.is_sheet()) return false;
  Words first(start[0]);
  if (first.next() == "p") return is_among(first.next(), " cnf wcnf ");
  if (start.size() > 1) start.pop_back();  // it may be cut short
  return std::ranges::all_of(start, [](const std::string& line) {
    Words words(line.starts_with("h ") ? std::string_view(line).substr(2) : line);
    return parse_real(words.next()) && (line.ends_with(" 0") || line.size() == kMostOfALine);
  });
}

}  // namespace locis::detail
