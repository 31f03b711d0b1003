#include "reductions/input/names.hpp"

#include <functional>

#include "reductions/input/text.hpp"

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

std::uint32_t hash_of(std::string_view name) {
  return static_cast<std::uint32_t>(std::hash<std::string_view>()(name));
}

}  // namespace

std::uint32_t NameTable::add(std::string_view name) {
  const std::uint32_t integer = as_integer(name);
  std::uint32_t& number = integer < kDirectBelow ? direct_entry(integer) : hashed_entry(name);
  if (number == kNone) {
    names_.add(name);
    number = size() - 1;
  }
  return number;
}

std::optional<std::uint32_t> NameTable::find(std::string_view name) const {
  const std::uint32_t integer = as_integer(name);
  const std::uint32_t page = integer / kPageSize;
  std::uint32_t number = kNone;
  if (integer >= kDirectBelow) {
    number = slots_[slot_of(name, hash_of(name))].number;
  } else if (page < page_starts_.size() && page_starts_[page] != kNone) {
    number = pages_[page_starts_[page] + integer % kPageSize];
  }
  return number == kNone ? std::nullopt : std::optional(number);
}

std::uint32_t& NameTable::direct_entry(std::uint32_t integer) {
  const std::uint32_t page = integer / kPageSize;
  if (page >= page_starts_.size()) page_starts_.resize(page + 1, kNone);
  if (page_starts_[page] == kNone) {
    page_starts_[page] = static_cast<std::uint32_t>(pages_.size());
    pages_.resize(pages_.size() + kPageSize, kNone);
  }
  return pages_[page_starts_[page] + integer % kPageSize];
}

std::uint32_t& NameTable::hashed_entry(std::string_view name) {
  if (2 * hashed_ >= slots_.size()) grow();
  const std::uint32_t hash = hash_of(name);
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
