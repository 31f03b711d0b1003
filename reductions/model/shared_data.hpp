#pragma once

#include <memory>
#include <string>

#include "locis/error.hpp"

namespace locis::detail {

/// The data of a Network or a Formula, for a change that must not show in its copies.
template <class Data>
Data& unshared(std::shared_ptr<Data>& data) {
  if (data.use_count() > 1) data = std::make_shared<Data>(*data);
  return *data;
}

/// Throws Error unless the number is below the count.
inline void check_number(const std::string& noun, std::size_t number, std::size_t count) {
  if (number < count) return;
  throw Error("there is no " + noun + " " + std::to_string(number) + "; the numbers end before " +
              std::to_string(count));
}

}  // namespace locis::detail
