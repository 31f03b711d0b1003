// Himsolt, "GML: A portable Graph File Format": lists of keys and values, in square brackets.
#include <algorithm>

#include "reductions/io/bytes/characters.hpp"
#include "reductions/io/bytes/entities.hpp"
#include "reductions/io/graphs/formats.hpp"

namespace locis::detail {
namespace {

class GmlReader {
 public:
  GmlReader(LineReader& lines, GraphBuilder& graph) : lines_(lines), in_(lines), graph_(graph) {}

  void read() {
    read_list(0, [&](const std::string& key) {
      if (key != "graph") return skip_list(1);
      if (std::exchange(has_graph_, true)) fail("a second graph; keep one in a file");
      const Attributes values = read_list(1, [&](const std::string& kind) {
        kind == "node" ? read_node() : kind == "edge" ? read_edge() : skip_list(2);
      });
      if (value_among(values, "directed") == "1") graph_.mark_directed();
    });
    if (!has_graph_) lines_.fail_at(0, "there is no graph [ ... ] (read as GML; see --format)");
    add_nodes_without_id();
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
    if (id == nullptr) return without_id_.push_back(values);
    const std::uint32_t known = ids_.size();
    if (ids_.add(*id) != known) fail("a second node has the id " + in_quotes(*id));
    graph_.add_node(*id, values);
  }

  /// Each goes by its label, which edges may then refer to, or else by a name that no node has.
  void add_nodes_without_id() {
    std::uint64_t number = 0;
    for (const Attributes& values : without_id_) {
      std::string name(label_among(values));
      while (name.empty() || ids_.find(name)) name = numbered("node ", ++number);
      ids_.add(name);
      graph_.add_node(name, values);
    }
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
      // An id is an integer, so 01 and 1 are the same node.
      const auto id = is_among(key, " id source target ") ? parse_decimal(word) : std::nullopt;
      return id && id->places == 0 ? to_text(*id) : std::move(word);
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
  std::vector<Attributes> without_id_;
  bool has_graph_ = false;
};

}  // namespace

void read_gml(LineReader& lines, GraphBuilder& graph) {
  graph.begin_nodes();
  graph.use_attributes(GraphBuilder::Unweighted::is_doubtful);
  GmlReader(lines, graph).read();
}

}  // namespace locis::detail
