// Writes a system file as a stream: first all edges, then the rules.
#pragma once

#include <string>
#include <string_view>

#include "locis/answer.hpp"
#include "reductions/io/answers/escape.hpp"
#include "reductions/model/values/text.hpp"

namespace locis::detail {

/// Writes `each(item)` for the items of a range, with commas between them.
template <class Range, class Each>
void write_joined(const Range& range, TextWriter& out, const Each& each) {
  const char* separator = "";
  for (const auto& item : range) {
    out << separator;
    separator = ", ";
    each(item);
  }
}

class SystemWriter {
 public:
  explicit SystemWriter(TextWriter& out) : out_(out) {
    out_ << "{\"format\": \"locis-system\", \"version\": 1,\n \"edges\": [";
  }

  template <class Names>
  void add_edge(std::string_view id, const Names& ends, Amount weight = {1, 0}) {
    next_entry() << R"({"id": )" << JsonText{id} << R"(, "ends": [)";
    write_joined(ends, out_, [&](std::string_view end) { out_ << JsonText{end}; });
    out_ << ']';
    if (weight != Amount{1, 0}) out_ << R"(, "weight": )" << weight.to_string();
    out_ << '}';
  }

  /// Ends the edges. The caller writes the default rule's object.
  TextWriter& begin_default() { return out_ << "],\n \"default\": "; }
  /// The caller writes the rule's object.
  TextWriter& begin_rule(std::string_view vertex) {
    if (!has_rules_) {
      out_ << ",\n \"vertices\": {";
      has_entries_ = false;
      has_rules_ = true;
    }
    return next_entry() << JsonText{vertex} << ": ";
  }
  void end() { out_ << (has_rules_ ? "}}\n" : "}\n"); }

 private:
  TextWriter& next_entry() {
    out_ << (has_entries_ ? ",\n  " : "\n  ");
    has_entries_ = true;
    return out_;
  }

  TextWriter& out_;
  bool has_entries_ = false;
  bool has_rules_ = false;
};

inline void write_uniform_rule(std::uint64_t capacity, TextWriter& out) {
  out << R"({"type": "uniform", "capacity": )" << capacity << '}';
}

}  // namespace locis::detail
