#include "core/packing/decomposition.hpp"

#include <algorithm>
#include <chrono>
#include <utility>

#include "core/packing/proof/proof.hpp"
#include "core/packing/search/search.hpp"

namespace locis::detail {
namespace {

// How long an idle thread waits before it looks at its Stop again.
constexpr std::chrono::milliseconds kIdleWait{2};
constexpr double kLastResort = 1e300;

}  // namespace

struct Decomposition::Piece {
  struct Engines {
    Engines(Component& component, unsigned nesting, std::uint64_t seed)
        : proof(component, nesting, seed), search(component, nesting, mix(seed)) {}
    Proof proof;
    Search search;
  };

  Piece(Part part, ItemSpan start, Stop& stop)
      : items(std::move(part.items)), component(std::move(part.packing), start, stop) {}

  std::vector<Item> items;
  Component component;
  std::unique_ptr<Engines> engines;  // only while the piece is open
  unsigned threads_at_work = 0;
  bool has_search_task = false;
  double search_debt = 0;
  // As counted in the totals.
  Weight value = component.standing().value();
  Weight bound = component.standing().bound();
};

Decomposition::Decomposition(const Packing& packing, std::vector<Item> start, unsigned nesting,
                             std::uint64_t seed, Stop& stop)
    : presolved_(packing, stop),
      nesting_(nesting),
      seed_(seed),
      value_(presolved_.offset()),
      bound_(value_) {
  const Model kernel = presolved_.take_kernel();
  const auto in_start = as_flags(presolved_.project(std::move(start)), kernel.item_count());
  const Lists<Item> groups = components(kernel, stop);
  PartCutter cutter(kernel);
  std::vector<Item> own_start;
  for (std::size_t index = 0; index < groups.size(); ++index) {
    const ItemSpan items = groups[index];
    own_start.clear();
    for (Item own = 0; own < items.size(); ++own) {
      if (in_start[items[own]]) own_start.push_back(own);
    }
    stop.check(1000);
    pieces_.push_back(std::make_unique<Piece>(
        cutter.cut({items.begin(), items.end()}, kernel.capacities, stop), own_start, stop));
    value_ += pieces_.back()->value;
    bound_ += pieces_.back()->bound;
    tasks_.insert({0, index, false});
  }
}

Decomposition::~Decomposition() = default;

void Decomposition::step(Stop& stop) {
  stop.check(100);
  Task task{};
  if (!take_task(task)) {
    if (stop.stopped()) throw Stopped();
    return;
  }
  Piece::Engines& engines = *pieces_[task.piece]->engines;
  const std::uint64_t before = stop.spent();
  task.is_search ? engines.search.step(stop) : engines.proof.step(stop);
  finish_task(task, 1 + stop.spent() - before);
}

bool Decomposition::take_task(Task& task) {
  std::unique_lock lock(mutex_);
  while (!tasks_.empty()) {
    task = tasks_.extract(tasks_.begin()).value();
    Piece& piece = *pieces_[task.piece];
    Standing& standing = piece.component.standing();
    standing.raise_floor(floor_ - (bound_ - piece.bound));
    if (standing.settled()) continue;
    if (!piece.engines) {
      piece.engines =
          std::make_unique<Piece::Engines>(piece.component, nesting_, seed_ + task.piece);
    }
    ++piece.threads_at_work;
    // Another thread may search the same piece, but only if it has nothing else to do.
    if (task.is_search) tasks_.insert({kLastResort, task.piece, true});
    return true;
  }
  if (bound_ > std::max(value_, floor_)) task_added_.wait_for(lock, kIdleWait);
  return false;
}

void Decomposition::finish_task(Task task, std::uint64_t work) {
  const std::lock_guard lock(mutex_);
  Piece& piece = *pieces_[task.piece];
  const Standing& standing = piece.component.standing();
  // Read once: other threads may still be changing the standing.
  const Weight value = standing.value();
  const Weight bound = standing.bound();
  value_ += value - std::exchange(piece.value, value);
  bound_ += bound - std::exchange(piece.bound, bound);
  if (--piece.threads_at_work == 0 && standing.settled()) {
    piece.engines.reset();
    piece.component.publish(nullptr);
    return;
  }
  const double debt = static_cast<double>(work) / static_cast<double>(piece.items.size());
  if (!task.is_search) {
    tasks_.insert({task.debt + debt / piece.engines->proof.promise(), task.piece, false});
    if (std::exchange(piece.has_search_task, true)) return task_added_.notify_all();
  }
  tasks_.erase({kLastResort, task.piece, true});
  tasks_.erase({piece.search_debt, task.piece, true});
  piece.search_debt += debt;
  tasks_.insert({piece.search_debt, task.piece, true});
  task_added_.notify_all();
}

void Decomposition::raise_floor(Weight floor) {
  const std::lock_guard lock(mutex_);
  floor_ = std::max(floor_, floor);
}

bool Decomposition::settled() const {
  const std::lock_guard lock(mutex_);
  return bound_ <= std::max(value_, floor_);
}

Weight Decomposition::value() const {
  const std::lock_guard lock(mutex_);
  return value_;
}

Weight Decomposition::bound() const {
  const std::lock_guard lock(mutex_);
  return bound_;
}

std::vector<Item> Decomposition::chosen() const {
  std::vector<Item> in_kernel;
  for (const auto& piece : pieces_) {
    for (const Item own : piece->component.standing().chosen())
      in_kernel.push_back(piece->items[own]);
  }
  return presolved_.lift(std::move(in_kernel));
}

}  // namespace locis::detail
