// Numbers the names of an input from 0, in the order they first appear.
//
// Most files name vertices by small integers, which index pages of a table directly. Other names
// go through open addressing. "7" and "07" are different names.
#pragma once

#include <cstdint>
#include <limits>
#include <optional>
#include <string_view>
#include <vector>

#include "locis/hypergraph.hpp"

namespace locis::detail {

class NameTable {
 public:
  /// The name's number. It is new if it equals the size before the call.
  std::uint32_t add(std::string_view name);
  std::optional<std::uint32_t> find(std::string_view name) const;

  /// A name's small integer, or else its hash.
  struct Key {
    bool is_direct;
    std::uint32_t value;
  };
  static Key key_of(std::string_view name);
  /// Lets the cache misses of many names overlap, which on a large table is most of their cost.
  void prefetch(const std::vector<Key>& keys);
  std::uint32_t add(std::string_view name, Key key);

  std::uint32_t size() const { return names_.size(); }
  /// Valid until the next `add`.
  std::string_view operator[](std::uint32_t number) const {
    return {names_[number].data(), names_[number].size()};
  }

 private:
  static constexpr std::uint32_t kNone = std::numeric_limits<std::uint32_t>::max();
  struct Slot {
    std::uint32_t hash = 0;
    std::uint32_t number = kNone;
  };

  inline std::uint32_t& direct_entry(std::uint32_t integer);
  void add_page(std::uint32_t page);
  std::uint32_t& hashed_entry(std::string_view name, std::uint32_t hash);
  std::size_t slot_of(std::string_view name, std::uint32_t hash) const;
  void grow();

  Lists<char> names_;
  std::vector<std::uint32_t> page_starts_;  // into pages_, or kNone
  std::vector<std::uint32_t> pages_;
  std::vector<Slot> slots_ = std::vector<Slot>(16);
  std::size_t hashed_ = 0;
};

}  // namespace locis::detail
