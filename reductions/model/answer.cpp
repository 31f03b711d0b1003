#include "locis/answer.hpp"

#include <charconv>

#include "reductions/model/values/amounts.hpp"

namespace locis {

double Amount::to_double() const {
  const std::string text = to_string();
  double nearest = 0;
  std::from_chars(text.data(), text.data() + text.size(), nearest);
  return nearest;
}

std::string Amount::to_string() const { return detail::to_text(detail::exactly(*this)); }

void Solution::close_edge(std::optional<std::string_view> id, std::optional<std::int64_t> time) {
  if (ids_.size() != (id ? size() : 0) || times_.size() != (time ? size() : 0)) {
    throw Error("only some of the edges have an id or a time");
  }
  if (id) ids_.add(*id);
  if (time) times_.push_back(*time);
  first_ends_.push_back(names_.size());
}

}  // namespace locis
