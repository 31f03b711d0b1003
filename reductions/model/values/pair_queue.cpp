#include "reductions/model/values/pair_queue.hpp"

namespace locis::detail {

void PairQueue::flush(VertexNames& names, EndPairs& pairs) {
  NameTable& first = names.first;
  NameTable& second = names.of_second_column();
  const auto name = [&](std::size_t end) {
    return std::string_view(ends_[end].data(), ends_[end].size());
  };
  std::array<std::vector<NameTable::Key>, 2> keys;
  for (auto& side : keys) side.reserve(ends_.size() / 2);
  for (std::size_t end = 0; end < ends_.size(); ++end) {
    keys[end % 2].push_back(NameTable::key_of(name(end)));
  }
  first.prefetch(keys[0]);
  second.prefetch(keys[1]);
  for (std::size_t row = 0; row < keys[0].size(); ++row) {
    pairs.push_back(
        {first.add(name(2 * row), keys[0][row]), second.add(name(2 * row + 1), keys[1][row])});
  }
  Lists<char> emptied;
  emptied.reserve(ends_.size(), ends_.entries().size());
  ends_ = std::move(emptied);
}

}  // namespace locis::detail
