#include "reductions/model/values/names.hpp"

#include <functional>

#include "reductions/model/values/text.hpp"

namespace locis::detail {
namespace {

constexpr std::uint32_t kPageSize = 256;
// Sparse integers below this cost at most 64 MiB of pages.
constexpr std::uint32_t kDirectBelow = 1U << 24;

/// kDirectBelow or more unless the name is a small integer in its one plain spelling.
std::uint32_t as_integer(std::string_view name) {
  if (name.empty() || name.size() > 8 || (name[0] == '0' && name.size() > 1)) return kDirectBelow;
  std::uint32_t integer = 0;
  for (const char c : name) {
    if (!is_digit(c)) return kDirectBelow;
    integer = integer * 10 + (c - '0');
  }
  return integer;
}

}  // namespace

NameTable::Key NameTable::key_of(std::string_view name) {
  const std::uint32_t integer = as_integer(name);
  if (integer < kDirectBelow) return {true, integer};
  return {false, static_cast<std::uint32_t>(std::hash<std::string_view>()(name))};
}

std::uint32_t NameTable::add(std::string_view name) { return add(name, key_of(name)); }

std::uint32_t NameTable::add(std::string_view name, Key key) {
  std::uint32_t& number = key.is_direct ? direct_entry(key.value) : hashed_entry(name, key.value);
  if (number == kNone) {
    names_.add(name);
    number = size() - 1;
  }
  return number;
}

/// One pass for each link in the chain from a hash to its slot, and on to the stored name.
void NameTable::prefetch(const std::vector<Key>& keys) {
  const std::size_t mask = slots_.size() - 1;
  for (const Key key : keys) {
    __builtin_prefetch(key.is_direct ? &direct_entry(key.value) : &slots_[key.value & mask].hash);
  }
  std::vector<std::uint32_t> likely;
  for (const Key key : keys) {
    if (key.is_direct) continue;
    std::size_t index = key.value & mask;
    if (slots_[index].hash != key.value) index = (index + 1) & mask;
    if (slots_[index].number != kNone) likely.push_back(slots_[index].number);
  }
  for (const std::uint32_t number : likely) __builtin_prefetch(names_[number].data());
}

std::optional<std::uint32_t> NameTable::find(std::string_view name) const {
  const Key key = key_of(name);
  const std::uint32_t page = key.value / kPageSize;
  std::uint32_t number = kNone;
  if (!key.is_direct) {
    number = slots_[slot_of(name, key.value)].number;
  } else if (page < page_starts_.size() && page_starts_[page] != kNone) {
    number = pages_[page_starts_[page] + key.value % kPageSize];
  }
  return number == kNone ? std::nullopt : std::optional(number);
}

inline std::uint32_t& NameTable::direct_entry(std::uint32_t integer) {
  const std::uint32_t page = integer / kPageSize;
  if (page >= page_starts_.size() || page_starts_[page] == kNone) add_page(page);
  return pages_[page_starts_[page] + integer % kPageSize];
}

// It is rare, and inlining it would keep `direct_entry` from being inlined.
[[gnu::noinline]] void NameTable::add_page(std::uint32_t page) {
  if (page >= page_starts_.size()) page_starts_.resize(page + 1, kNone);
  page_starts_[page] = static_cast<std::uint32_t>(pages_.size());
  pages_.resize(pages_.size() + kPageSize, kNone);
}

std::uint32_t& NameTable::hashed_entry(std::string_view name, std::uint32_t hash) {
  if (2 * hashed_ >= slots_.size()) grow();
  Slot& slot = slots_[slot_of(name, hash)];
  if (slot.number == kNone) ++hashed_;
  slot.hash = hash;
  return slot.number;
}

std::size_t NameTable::slot_of(std::string_view name, std::uint32_t hash) const {
  const std::size_t mask = slots_.size() - 1;
  for (std::size_t index = hash & mask;; index = (index + 1) & mask) {
    const Slot& slot = slots_[index];
    if (slot.number == kNone || (slot.hash == hash && (*this)[slot.number] == name)) return index;
  }
}

void NameTable::grow() {
  std::vector<Slot> larger(2 * slots_.size());
  const std::size_t mask = larger.size() - 1;
  for (const Slot& slot : slots_) {
    if (slot.number == kNone) continue;
    std::size_t index = slot.hash & mask;
    while (larger[index].number != kNone) index = (index + 1) & mask;
    larger[index] = slot;
  }
  slots_ = std::move(larger);
}

}  // namespace locis::detail
