// Holds back the named ends of a few hundred rows, so that they can be numbered together.
#pragma once

#include <string_view>

#include "reductions/model/values/vertex_names.hpp"

namespace locis::detail {

class PairQueue {
 public:
  /// True when it is time to `flush`.
  bool push(std::string_view first, std::string_view second) {
    constexpr std::uint32_t kMostNames = 512;
    ends_.add(first);
    ends_.add(second);
    return ends_.size() >= kMostNames;
  }

  /// Appends the rows to `pairs`.
  void flush(VertexNames& names, EndPairs& pairs);

 private:
  Lists<char> ends_;
};

}  // namespace locis::detail
