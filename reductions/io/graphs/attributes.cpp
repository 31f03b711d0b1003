#include "reductions/io/graphs/attributes.hpp"

#include <algorithm>

#include "reductions/model/values/text.hpp"

namespace locis::detail {

std::string_view value_among(const Attributes& attributes, std::string_view name) {
  const auto last =
      std::find_if(attributes.rbegin(), attributes.rend(), [&](const auto& attribute) {
        return lower_case(attribute.name) == name && !attribute.value.empty();
      });
  return last == attributes.rend() ? std::string_view() : last->value;
}

std::string_view label_among(const Attributes& attributes) {
  const std::string_view label = value_among(attributes, "label");
  return label.empty() ? value_among(attributes, "name") : label;
}

std::size_t AttributeColumn::rank_of(const std::string& name) const {
  for (std::size_t place = 0; place < names_.size(); ++place) {
    if (lower_case(name) == lower_case(names_[place]))
      return 2 * place + (name == names_[place] ? 0 : 1);
  }
  return 2 * names_.size();
}

void AttributeColumn::add_edge(const Attributes& attributes, std::uint64_t line,
                               const Source& source) {
  std::string_view value;
  for (const Attribute& attribute : attributes) {
    const std::size_t rank = rank_of(attribute.name);
    if (rank < rank_) {
      rank_ = rank;
      name_ = attribute.name;
      first_edge_ = size();
    } else if (rank == rank_ && !name_.empty() && attribute.name != name_) {
      source.fail_at(line, "the edges have both " + in_quotes(name_) + " and " +
                               in_quotes(attribute.name) + "; name one with --columns " + role_ +
                               "=");
    }
    if (!name_.empty() && attribute.name == name_) value = attribute.value;
  }
  values_.add(value);
  lines_.push_back(line);
}

std::string AttributeColumn::lack() const {
  return "has no attribute " + in_quotes(name_.empty() ? names_[0] : name_) +
         "; name another with --columns " + role_ + "=";
}

}  // namespace locis::detail
