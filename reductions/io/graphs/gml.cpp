// Himsolt, "GML: A portable Graph File Format": lists of keys and values, in square brackets.
#include <algorithm>
#include <array>
#include <charconv>

#include <utf8proc.h>

#include "reductions/io/bytes/characters.hpp"
#include "reductions/io/graphs/formats.hpp"

namespace locis::detail {
namespace {

/// Such as "amp" or "#233". One that is not known stays as it is.
std::string character_of_entity(std::string_view entity) {
  constexpr std::array<std::pair<std::string_view, const char*>, 5> kNamed = {
      {{"amp", "&"}, {"quot", "\""}, {"apos", "'"}, {"lt", "<"}, {"gt", ">"}}};
  for (const auto& [name, character] : kNamed) {
    if (entity == name) return character;
  }
  const bool is_hex = entity.starts_with("#x");
  std::int32_t code = 0;
  if (entity.starts_with('#'))
    std::from_chars(entity.begin() + (is_hex ? 2 : 1), entity.end(), code, is_hex ? 16 : 10);
  if (code <= 0 || !utf8proc_codepoint_valid(code))
    return std::string("&").append(entity).append(";");
  std::array<utf8proc_uint8_t, 4> bytes{};
  return {bytes.begin(), bytes.begin() + utf8proc_encode_char(code, bytes.data())};
}

std::string without_entities(std::string_view text) {
  constexpr std::size_t kLongestEntity = 10;
  std::string plain;
  while (!text.empty()) {
    const std::size_t end =
        text[0] == '&' ? text.substr(0, kLongestEntity).find(';') : std::string_view::npos;
    plain += end == std::string_view::npos ? std::string(1, text[0])
                                           : character_of_entity(text.substr(1, end - 1));
    text.remove_prefix(end == std::string_view::npos ? 1 : end + 1);
  }
  return plain;
}

class GmlReader {
 public:
  GmlReader(LineReader& lines, GraphBuilder& graph) : lines_(lines), in_(lines), graph_(graph) {}

  void read() {
    read_list(0, [&](const std::string& key) {
      if (key != "graph") return skip_list(1);
      if (std::exchange(has_graph_, true)) fail("a second graph; keep one in a file");
      read_list(1, [&](const std::string& kind) {
        kind == "node" ? read_node() : kind == "edge" ? read_edge() : skip_list(2);
      });
    });
    if (!has_graph_) lines_.fail_at(0, "there is no graph [ ... ] (read as GML; see --format)");
  }

 private:
  [[noreturn]] void fail(const std::string& cause) const {
    lines_.fail(cause + " (read as GML; see --format)");
  }

  /// Up to its closing bracket. Gives its numbers and strings; `read_inner` takes each list in it.
  Attributes read_list(std::uint64_t depth,
                       const std::function<void(const std::string&)>& read_inner) {
    lines_.check_limit(depth, lines_.reading().limits.nesting, "levels of nesting");
    Attributes values;
    for (skip_space(); in_.peek() != (depth == 0 ? Characters::kEnd : ']'); skip_space()) {
      if (in_.peek() == Characters::kEnd)
        fail("the file ends within a list, so it may be truncated");
      const std::string key = take_word();
      if (key.empty() || !(is_letter(key[0]) || key[0] == '_')) {
        fail("expected a key, and found " +
             in_quotes(key.empty() ? std::string(1, in_.peek()) : key));
      }
      skip_space();
      if (in_.peek() == '[') {
        in_.take();
        read_inner(lower_case(key));
      } else {
        values.push_back({key, take_value(key)});
      }
    }
    in_.take();
    return values;
  }

  void skip_list(std::uint64_t depth) {
    read_list(depth, [&](const std::string&) { skip_list(depth + 1); });
  }
  Attributes read_values() {
    return read_list(2, [&](const std::string&) { skip_list(3); });
  }
  static const std::string* value_of(const Attributes& values, std::string_view key) {
    const auto found = std::ranges::find(values, key, &Attribute::name);
    return found == values.end() ? nullptr : &found->value;
  }

  /// A node that no edge refers to needs no id.
  void read_node() {
    const Attributes values = read_values();
    const std::string* const id = value_of(values, "id");
    if (id == nullptr) return;
    const std::uint32_t known = ids_.size();
    if (ids_.add(*id) != known) fail("a second node has the id " + in_quotes(*id));
    graph_.add_vertex(*id);
    graph_.add_label(*id, label_among(values));
  }

  void read_edge() {
    const std::uint64_t line = lines_.line_number();
    const Attributes values = read_values();
    const std::string* const source = value_of(values, "source");
    const std::string* const target = value_of(values, "target");
    if (source == nullptr || target == nullptr)
      lines_.fail_at(line, "the edge lacks its source or its target");
    graph_.add_edge(*source, *target);
    graph_.add_attributes(values, line);
  }

  void skip_space() {
    while (in_.at_space() || in_.peek() == '#')
      in_.peek() == '#' ? in_.skip_line() : void(in_.take());
  }

  std::string take_word() {
    std::string word;
    while (!in_.at_space() &&
           std::string_view("[]\"\0", 4).find(in_.peek()) == std::string_view::npos)
      word += in_.take();
    return word;
  }

  std::string take_value(const std::string& key) {
    if (in_.peek() != '"') {
      std::string word = take_word();
      if (word.empty()) fail("the key " + in_quotes(key) + " has no value");
      return word;
    }
    const std::uint64_t line = lines_.line_number();
    std::string text;
    for (in_.take(); in_.peek() != '"';) in_.take_into(text, line);
    in_.take();
    return without_entities(text);
  }

  LineReader& lines_;
  Characters in_;
  GraphBuilder& graph_;
  NameTable ids_;
  bool has_graph_ = false;
};

}  // namespace

void read_gml(LineReader& lines, GraphBuilder& graph) {
  graph.use_attributes(GraphBuilder::Unweighted::is_doubtful);
  GmlReader(lines, graph).read();
}

}  // namespace locis::detail
