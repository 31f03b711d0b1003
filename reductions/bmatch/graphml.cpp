// GraphML, streamed through Expat. Nested graphs are flattened, and ports are passed over. Weights
// and classes are edge attributes, by default those named "weight" and "class".
#include <algorithm>
#include <exception>
#include <memory>
#include <new>

#include <expat.h>

#include "reductions/bmatch/formats.hpp"
#include "reductions/input/text.hpp"

namespace locis::detail {
namespace {

/// An edge attribute that is wanted.
struct Attribute {
  std::string role;
  std::string name;
  std::vector<std::string> keys = {};
  std::string fallback = {};
  std::string value = {};
};

std::string_view without_prefix(std::string_view name) { return name.substr(name.find(':') + 1); }

std::optional<std::string_view> find(const char** attributes, std::string_view name) {
  for (; *attributes != nullptr; attributes += 2) {
    if (name == *attributes) return attributes[1];
  }
  return std::nullopt;
}

std::string_view without_space(std::string_view text) {
  constexpr std::string_view kSpace = " \t\n";
  text.remove_prefix(std::min(text.size(), text.find_first_not_of(kSpace)));
  return text.substr(0, text.find_last_not_of(kSpace) + 1);
}

class GraphmlReader {
 public:
  GraphmlReader(LineReader& lines, GraphBuilder& graph) : lines_(lines), graph_(graph) {
    if (!parser_) throw std::bad_alloc();
    const ColumnChoice& choice = graph.columns();
    if (choice.text_for("u") || choice.text_for("v")) {
      lines.fail_at(0, "in GraphML, --columns names only attributes of the edges");
    }
    if (graph.wants_weights())
      wanted_.push_back({"weight", choice.text_for("weight").value_or("weight")});
    if (graph.wants_classes())
      wanted_.push_back({"class", choice.text_for("class").value_or("class")});
    XML_SetUserData(parser_.get(), this);
    XML_SetElementHandler(parser_.get(), guarded<&GraphmlReader::open>,
                          guarded<&GraphmlReader::close>);
    XML_SetCharacterDataHandler(parser_.get(), guarded<&GraphmlReader::text>);
    XML_SetStartDoctypeDeclHandler(parser_.get(), guarded<&GraphmlReader::doctype>);
  }

  void read() {
    constexpr std::size_t kMostAtOnce = std::size_t{1} << 20;
    for (std::string_view piece = lines_.next_piece(); !piece.empty();
         piece = lines_.next_piece()) {
      for (std::size_t at = 0; at < piece.size(); at += kMostAtOnce) {
        parse(piece.substr(at, kMostAtOnce));
      }
    }
    parse({});
    if (graphs_ == 0) lines_.fail_at(0, "there is no <graph>");
  }

 private:
  /// No exception may pass through Expat's C frames.
  template <auto Handler, class... Arguments>
  static void guarded(void* data, Arguments... arguments) {
    GraphmlReader& reader = *static_cast<GraphmlReader*>(data);
    if (reader.failure_) return;
    try {
      (reader.*Handler)(arguments...);
    } catch (...) {
      reader.failure_ = std::current_exception();
      XML_StopParser(reader.parser_.get(), XML_FALSE);
    }
  }

  void parse(std::string_view piece) {
    // Expat scans an unfinished tag again with each piece.
    unfinished_ += piece.size();
    lines_.reading().stop.check(unfinished_);
    lines_.check_limit(unfinished_, lines_.reading().limits.line_bytes, "bytes in one element");
    const int is_last = piece.empty() ? 1 : 0;
    const auto status =
        XML_Parse(parser_.get(), piece.data(), static_cast<int>(piece.size()), is_last);
    if (failure_) std::rethrow_exception(failure_);
    if (status == XML_STATUS_OK) return;
    fail(std::string(is_last != 0 ? "the XML is truncated or malformed: " : "malformed XML: ") +
         XML_ErrorString(XML_GetErrorCode(parser_.get())));
  }

  std::uint64_t line() const { return XML_GetCurrentLineNumber(parser_.get()); }
  [[noreturn]] void fail(const std::string& cause) const { lines_.fail_at(line(), cause); }
  std::string_view need(const char** attributes, const char* name) const {
    const auto value = find(attributes, name);
    if (!value) fail(std::string("the attribute ") + name + " is missing");
    return *value;
  }

  void doctype(const char* /*name*/, const char* /*system*/, const char* /*id*/, int has_subset) {
    if (has_subset != 0) fail("a DOCTYPE with declarations of its own is not supported");
  }

  void open(const char* qualified_name, const char** attributes) {
    unfinished_ = 0;
    if (++depth_ > lines_.reading().limits.json_depth) fail("the elements are nested too deeply");
    if (data_depth_ != 0) return;
    const std::string_view name = without_prefix(qualified_name);
    if (depth_ == 1 && name != "graphml") fail("this XML is not GraphML");
    if (name == "graph" && depth_ == 2 && ++graphs_ > 1) fail("a second graph; keep one in a file");
    if (name == "hyperedge") fail("hyperedges need the hMETIS format or a system file");
    if (name == "node") graph_.add_vertex(need(attributes, "id"));
    if (name == "key") open_key(attributes);
    if (name == "edge") open_edge(attributes);
    if (name == "data" || name == "default") open_data(name, attributes);
  }

  void open_key(const char** attributes) {
    const std::string_view domain = find(attributes, "for").value_or("all");
    key_ = need(attributes, "id");
    if (domain != "edge" && domain != "all") return;
    const std::string name = lower_case(find(attributes, "attr.name").value_or(key_));
    for (Attribute& attribute : wanted_) {
      if (name != lower_case(attribute.name)) continue;
      // NetworkX declares a key for each type of number.
      attribute.keys.push_back(key_);
    }
  }

  void open_edge(const char** attributes) {
    if (edge_depth_ != 0) fail("a graph within an edge is not supported");
    edge_depth_ = depth_;
    const std::string_view source = need(attributes, "source");
    graph_.add_edge(source, need(attributes, "target"));
    for (Attribute& attribute : wanted_) attribute.value = attribute.fallback;
  }

  void open_data(std::string_view element, const char** attributes) {
    data_depth_ = depth_;
    const bool is_default = element == "default";
    if (!is_default && depth_ != edge_depth_ + 1) return;
    const std::string_view key = is_default ? key_ : need(attributes, "key");
    for (Attribute& attribute : wanted_) {
      if (std::ranges::count(attribute.keys, key) == 0) continue;
      collected_ = is_default ? &attribute.fallback : &attribute.value;
      collected_->clear();
    }
  }

  void text(const char* characters, int size) {
    if (collected_ == nullptr) {
      unfinished_ = 0;
    } else {
      collected_->append(characters, size);
    }
  }

  void close(const char* /*name*/) {
    if (depth_ == data_depth_) {
      data_depth_ = 0;
      collected_ = nullptr;
    }
    if (depth_-- != edge_depth_) return;
    edge_depth_ = 0;
    for (const Attribute& attribute : wanted_) {
      const std::string_view value = without_space(attribute.value);
      if (value.empty()) {
        fail("the edge has no attribute " + in_quotes(attribute.name) +
             "; name another with --columns " + attribute.role + "=");
      }
      if (attribute.role == "class") {
        graph_.add_class(value);
      } else {
        graph_.add_weight(graph_.parse_weight(value, line()));
      }
    }
  }

  LineReader& lines_;
  GraphBuilder& graph_;
  // The text has been decoded already, whatever the file declares.
  std::unique_ptr<XML_ParserStruct, decltype(&XML_ParserFree)> parser_{XML_ParserCreate("UTF-8"),
                                                                       XML_ParserFree};
  std::exception_ptr failure_;
  std::vector<Attribute> wanted_;
  std::string key_;
  std::string* collected_ = nullptr;
  std::uint64_t unfinished_ = 0;
  std::uint64_t graphs_ = 0;
  std::uint64_t depth_ = 0;
  std::uint64_t edge_depth_ = 0;  // 0 outside an edge
  std::uint64_t data_depth_ = 0;  // 0 outside data, whose content may be any XML
};

}  // namespace

void read_graphml(LineReader& lines, GraphBuilder& graph) { GraphmlReader(lines, graph).read(); }

}  // namespace locis::detail
