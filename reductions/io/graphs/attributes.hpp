// The formats in which an edge has attributes by name.
#pragma once

#include <string>
#include <string_view>
#include <vector>

#include "locis/hypergraph.hpp"
#include "reductions/model/values/source.hpp"

namespace locis::detail {

struct Attribute {
  std::string name;
  std::string value;
};

/// Of two with one name, the later counts.
using Attributes = std::vector<Attribute>;

/// `name` is in lower case, and matches in any case. Empty if there is no such attribute.
std::string_view value_among(const Attributes& attributes, std::string_view name);
/// The attribute "label", or else "name"; empty if there is neither.
std::string_view label_among(const Attributes& attributes);

/// The values that the edges have for one attribute. Of the names that it may have, only the best
/// that any edge has counts, and the exact spelling is better than one in another case.
class AttributeColumn {
 public:
  /// `names` has the best first.
  AttributeColumn(std::string role, std::vector<std::string> names)
      : role_(std::move(role)), names_(std::move(names)), rank_(2 * names_.size()) {}

  void add_edge(const Attributes& attributes, std::uint64_t line, const Source& source);

  std::size_t size() const { return lines_.size(); }
  /// Empty if the edge lacks it.
  std::string_view value(std::size_t edge) const {
    return edge < first_edge_ ? std::string_view()
                              : std::string_view(values_[edge].data(), values_[edge].size());
  }
  std::uint64_t line(std::size_t edge) const { return lines_[edge]; }
  /// As the file spells it; empty if no edge has it.
  const std::string& name() const { return name_; }
  /// "has no attribute ...", and the way on.
  std::string lack() const;

 private:
  std::size_t rank_of(const std::string& name) const;

  std::string role_;
  std::vector<std::string> names_;
  std::string name_;
  std::size_t rank_;
  std::size_t first_edge_ = 0;  // that has `name_`
  Lists<char> values_;
  std::vector<std::uint64_t> lines_;
};

}  // namespace locis::detail
