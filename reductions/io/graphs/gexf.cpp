#include "reductions/io/graphs/gexf.hpp"

#include <algorithm>
#include <map>

#include "reductions/io/bytes/xml.hpp"
#include "reductions/io/graphs/formats.hpp"
#include "reductions/model/values/text.hpp"

namespace locis::detail {
namespace {

class GexfReader final : public XmlReader {
 public:
  GexfReader(LineReader& lines, const std::function<void(const GexfElement&)>& take)
      : XmlReader(lines), take_(take) {}

  bool has_graph() const { return graphs_ > 0; }
  const GexfTimes& times() const { return times_; }

 private:
  struct Declarations {
    /// By the ids of the attributes.
    std::map<std::string, std::string> titles;
    Attributes defaults;
  };
  struct Open {
    GexfElement element;
    bool has_spell_elements = false;
    /// The values of attributes follow these.
    std::size_t own_attributes = 0;
  };

  void open(std::string_view name) override {
    if (depth() == 1 && name != "gexf") fail("this XML is not GEXF");
    if (name == "graph") open_graph();
    if (name == "attributes") declared_ = attribute("class") == "edge" ? &of_edges_ : &of_nodes_;
    if (name == "attribute") {
      title_ = attribute("title").value_or(required("id"));
      declared_->titles[std::string(required("id"))] = title_;
    }
    if (name == "default")
      collect_text(declared_->defaults.emplace_back(Attribute{title_, ""}).value);
    if (name == "node" || name == "edge") open_element(name == "edge");
    if (open_.empty()) return;
    if (name == "attvalue") open_value();
    // GEXF 1.1 calls a spell a slice.
    if (name == "spell" || name == "slice") open_spell();
  }

  void open_graph() {
    if (++graphs_ > 1) fail("a second graph; keep one in a file");
    if (attribute("mode") == "slice") slice_ = spells_given();
    is_directed_ = attribute("defaultedgetype") == "directed";
    times_ = {is_among(attribute("timeformat").value_or(""), " integer int long date "),
              std::string(attribute("timezone").value_or(""))};
  }

  void open_element(bool is_edge) {
    GexfElement element{
        std::string(required(is_edge ? "source" : "id")), {}, {}, spells_given(), line()};
    element.attributes = (is_edge ? of_edges_ : of_nodes_).defaults;
    for (Attribute& each : element.attributes) each.value = std::string(without_space(each.value));
    if (is_edge) {
      element.target = required("target");
      element.is_directed = attribute("type") ? attribute("type") == "directed" : is_directed_;
      if (element.spells.empty()) element.spells = slice_;
    }
    for (const char* name : {"label", "weight", "kind"}) {
      if (const auto value = attribute(name))
        element.attributes.push_back({name, std::string(*value)});
    }
    const std::size_t own = element.attributes.size();
    open_.push_back({std::move(element), false, own});
  }

  void open_value() {
    const std::string id(attribute("for") ? required("for") : required("id"));
    const auto& titles = (open_.back().element.target ? of_edges_ : of_nodes_).titles;
    const auto declared = titles.find(id);
    // Gephi calls the attribute for a weight that changes "weight", and gives it the title
    // "Weight".
    const std::string title = declared == titles.end() || id == "weight" ? id : declared->second;
    const std::string value(without_space(required("value")));
    Attributes& attributes = open_.back().element.attributes;
    const auto earlier = std::ranges::find(attributes.begin() + open_.back().own_attributes,
                                           attributes.end(), title, &Attribute::name);
    if (earlier == attributes.end()) return attributes.push_back({title, value});
    const auto before = parse_real(earlier->value);
    const auto now = parse_real(value);
    if (before && (!now || is_below(*before, *now))) earlier->value = value;
  }

  void open_spell() {
    std::vector<Spell>& spells = open_.back().element.spells;
    if (!std::exchange(open_.back().has_spell_elements, true)) spells.clear();
    const std::vector<Spell> given = spells_given();
    spells.push_back(given.empty() ? Spell{} : given[0]);
  }

  /// By the attributes of the element that is being opened.
  std::vector<Spell> spells_given() const {
    if (const auto time = attribute("timestamp")) return {{std::string(*time), std::string(*time)}};
    if (const auto list = attribute("timestamps")) return spells_in(*list, true);
    if (const auto list = attribute("intervals")) return spells_in(*list, false);
    const auto time = [&](const char* closed, const char* open) {
      return std::string(attribute(closed).value_or(attribute(open).value_or("")));
    };
    const Spell spell{time("start", "startopen"), time("end", "endopen"), !attribute("start"),
                      !attribute("end")};
    return spell.start.empty() && spell.end.empty() ? std::vector<Spell>() : std::vector{spell};
  }

  /// "<[1, 2, 21]>" or "<[4, 14]; [21, 124]>".
  std::vector<Spell> spells_in(std::string_view list, bool has_timestamps) const {
    std::vector<std::string> times;
    std::vector<Spell> spells;
    for (std::size_t at = 0; at < list.size();) {
      const std::size_t end = std::min(list.size(), list.find_first_of("<>[](),;", at));
      const std::string_view time = without_space(list.substr(at, end - at));
      if (!time.empty()) times.emplace_back(time);
      if (!time.empty() && !has_timestamps && times.size() % 2 == 1) {
        spells.push_back({times.back(), "", at > 0 && list[at - 1] == '(', false});
      } else if (!time.empty() && !has_timestamps) {
        spells.back().end = time;
        spells.back().excludes_end = end < list.size() && list[end] == ')';
      } else if (!time.empty()) {
        spells.push_back({times.back(), times.back()});
      }
      at = end + 1;
    }
    if (!has_timestamps && times.size() % 2 == 1)
      fail("an interval of " + in_quotes(list) + " lacks its end");
    return spells;
  }

  void close(std::string_view name) override {
    if (name != "node" && name != "edge") return;
    take_(open_.back().element);
    open_.pop_back();
  }

  const std::function<void(const GexfElement&)>& take_;
  Declarations of_nodes_;
  Declarations of_edges_;
  Declarations* declared_ = &of_nodes_;
  std::string title_;
  bool is_directed_ = false;
  GexfTimes times_;
  std::vector<Spell> slice_;
  std::vector<Open> open_;
  std::uint64_t graphs_ = 0;
};

}  // namespace

GexfTimes read_gexf_elements(LineReader& lines,
                             const std::function<void(const GexfElement&)>& take) {
  GexfReader reader(lines, take);
  reader.read();
  if (!reader.has_graph()) lines.fail_at(0, "there is no <graph>");
  return reader.times();
}

void read_gexf(LineReader& lines, GraphBuilder& graph) {
  graph.begin_nodes();
  graph.use_attributes(GraphBuilder::Unweighted::weighs_one);
  bool is_dynamic = false;
  read_gexf_elements(lines, [&](const GexfElement& element) {
    is_dynamic = is_dynamic || !element.spells.empty();
    if (!element.target) return graph.add_node(element.id, element.attributes);
    if (element.is_directed) graph.mark_directed();
    graph.add_edge(element.id, *element.target);
    graph.add_attributes(element.attributes, element.line);
  });
  if (is_dynamic) lines.note("its times are ignored; see locis timed");
}

}  // namespace locis::detail
