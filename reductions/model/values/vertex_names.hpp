#pragma once

#include <algorithm>
#include <array>
#include <optional>
#include <string>
#include <string_view>
#include <vector>

#include "reductions/model/values/names.hpp"

namespace locis::detail {

using EndPairs = std::vector<std::array<VertexId, 2>>;

inline std::array<VertexId, 2> ascending(const std::array<VertexId, 2>& pair) {
  return {std::min(pair[0], pair[1]), std::max(pair[0], pair[1])};
}

/// With two sides, the same name may stand on both. The second side is numbered after the first.
struct VertexNames {
  bool two_sided = false;
  NameTable first;
  NameTable second;

  VertexId count() const { return first.size() + second.size(); }
  bool is_on_second_side(VertexId vertex) const { return vertex >= first.size(); }
  std::string_view operator[](VertexId vertex) const {
    return is_on_second_side(vertex) ? second[vertex - first.size()] : first[vertex];
  }
  /// The vertex that a name means in the first column, or in the second.
  std::optional<VertexId> find(std::string_view name, bool in_second_column) const {
    if (!two_sided || !in_second_column) return first.find(name);
    const auto number = second.find(name);
    return number ? std::optional(first.size() + *number) : std::nullopt;
  }
  NameTable& of_second_column() { return two_sided ? second : first; }

  /// While a file is read, the second ends count within their side. This ends that.
  void number_second_side(EndPairs& pairs) const {
    if (!two_sided) return;
    for (auto& pair : pairs) pair[1] += first.size();
  }
};

/// What some formats show in place of a node's name.
class VertexLabels {
 public:
  void set(std::string_view name, std::string_view label) {
    if (label.empty() || label == name) return;
    if (names_.add(name) == labels_.size()) labels_.emplace_back(label);
  }
  /// Nothing if the file has no labels. Else a node without one goes by its name.
  std::optional<std::string> of(std::string_view name) const {
    if (labels_.empty()) return std::nullopt;
    const auto number = names_.find(name);
    return number ? labels_[*number] : std::string(name);
  }

 private:
  NameTable names_;
  std::vector<std::string> labels_;
};

}  // namespace locis::detail
