#include "core/run/scheduler.hpp"

#include <algorithm>
#include <atomic>
#include <chrono>
#include <exception>
#include <limits>
#include <thread>

#include "core/run/tuning/scheduler.hpp"

namespace locis::detail {

void Scheduler::add(std::optional<EngineId> id, Share share, EngineFactory factory) {
  tasks_.push_back({id, share, std::move(factory)});
  if (tasks_.size() > 1) return enqueue(tasks_.size() - 1);
  queue_.emplace(0, 0);
}

bool Scheduler::take_turn(std::uint64_t work, Stop& stop) {
  Budget budget(work, stop);
  do {
    if (incumbent_.settled() || !give_turn(stop)) return false;
  } while (!budget.over());
  return !incumbent_.settled();
}

bool Scheduler::has_room() const {
  const std::lock_guard lock(mutex_);
  return queue_.size() > threads_at_work_ || std::ranges::any_of(queue_, [&](const auto& entry) {
           const Task& task = tasks_[entry.second];
           return task.has_engine && task.engine->has_room();
         });
}

bool Scheduler::give_turn(Stop& stop) {
  stop.check(tuning::kWorkPerTurn);
  std::unique_lock lock(mutex_);
  const std::optional<std::size_t> index = claim();
  if (!index) {
    if (threads_at_work_ == 0) return false;
    turn_ended_.wait_for(lock, tuning::kIdleWait);
    if (stop.stopped()) throw Stopped();
    return true;
  }
  Task& task = tasks_[*index];
  const std::uint64_t work = turn_of(task);
  lock.unlock();
  release(*index, run_task(task, work, stop));
  return true;
}

/// A task stays in the queue during its turn, since a nested run may have room for more threads.
std::optional<std::size_t> Scheduler::claim() {
  std::erase_if(waiting_, [&](std::size_t index) {
    Task& task = tasks_[index];
    if (!task.factory.ready()) return false;
    task.virtual_time = std::max(task.virtual_time, virtual_time_);
    enqueue(index);
    return true;
  });
  for (auto next = queue_.begin(); next != queue_.end();) {
    const std::size_t index = next->second;
    Task& task = tasks_[index];
    if (task.threads == 0 && task.factory.ready && !task.factory.ready()) {
      waiting_.push_back(index);
      next = queue_.erase(next);
    } else if (task.threads > 0 && !(task.has_engine && task.engine->has_room())) {
      ++next;
    } else {
      virtual_time_ = std::max(virtual_time_, task.virtual_time);
      ++task.threads;
      ++threads_at_work_;
      return index;
    }
  }
  return std::nullopt;
}

Scheduler::Outcome Scheduler::run_task(Task& task, std::uint64_t work, Stop& stop) {
  const std::uint64_t gap = incumbent_.gap();
  const Turn turn(task.id, incumbent_, statistics_, stop);
  if (!task.engine) task.engine = task.factory.create(stop);
  if (!task.engine || !task.engine->take_turn(work, stop)) return {};
  const bool closed_much = gap - incumbent_.gap() > gap / tuning::kProgressOneIn;
  return {1 + turn.work(), turn.improved_value() || (turn.improved_bound() && closed_much), true,
          task.engine->promise(), turn.improved_value()};
}

void Scheduler::release(std::size_t index, const Outcome& outcome) {
  std::unique_ptr<Engine> finished;  // freed after the lock, since that can take long
  const std::lock_guard lock(mutex_);
  Task& task = tasks_[index];
  queue_.erase({task.deadline, index});
  --task.threads;
  --threads_at_work_;
  turn_ended_.notify_all();
  task.retired |= !outcome.goes_on;
  task.has_engine = !task.retired;
  if (task.retired) {
    if (task.threads == 0) finished = std::move(task.engine);
    return;
  }
  task.spent += outcome.work;
  if (outcome.progressed) task.spent_at_progress = task.spent;
  const double grace = tuning::kGraceTurns * static_cast<double>(length_.first);
  const double freshness = (static_cast<double>(task.spent_at_progress) + grace) /
                           (static_cast<double>(task.spent) + grace);
  if (outcome.improved_value) latest_improver_ = index;
  const double claim = outcome.promise
                           ? task.share.full * *outcome.promise
                           : (leads(index) ? task.share.most : task.share.full) * freshness;
  task.present_share = std::clamp(claim, task.share.least, task.share.most);
  if (task.present_share > 0) {
    task.virtual_time += static_cast<double>(outcome.work) / task.present_share;
  }
  enqueue(index);
}

/// The first engines always improve a poor start, which says nothing about those that come later.
bool Scheduler::leads(std::size_t index) const {
  const auto was_tried = [&](const auto& entry) {
    const Task& task = tasks_[entry.second];
    return task.share.full == 0 || task.spent > tuning::kTurnsBeforeALead * length_.first;
  };
  return latest_improver_ == index && tasks_[index].share.most > tasks_[index].share.full &&
         std::ranges::all_of(queue_, was_tried);
}

void Scheduler::enqueue(std::size_t index) {
  Task& task = tasks_[index];
  task.deadline = task.present_share > 0
                      ? task.virtual_time + static_cast<double>(turn_of(task)) / task.present_share
                      : std::numeric_limits<double>::infinity();
  queue_.emplace(task.deadline, index);
}

std::uint64_t Scheduler::turn_of(const Task& task) const {
  return length_.first +
         static_cast<std::uint64_t>(length_.growth * static_cast<double>(task.spent));
}

void run_to_end(Engine& engine, unsigned threads, Stop& stop) {
  const auto take_turns = [&](Stop& own) {
    while (engine.take_turn(0, own)) own.check();
  };
  if (threads <= 1) return take_turns(stop);

  std::atomic<bool> done = false;
  std::mutex mutex;
  std::exception_ptr failure;
  std::atomic<bool> was_stopped = false;
  std::uint64_t most_spent = 0;
  const auto work = [&] {
    std::exception_ptr thrown;
    std::uint64_t spent = 0;
    try {
      Stop own = stop.for_thread(done);
      try {
        take_turns(own);
      } catch (const Stopped&) {
        // Being stopped by another thread is no failure.
        if (!done) was_stopped = true;
      }
      spent = own.spent();
    } catch (...) {
      thrown = std::current_exception();
    }
    done = true;
    const std::lock_guard lock(mutex);
    most_spent = std::max(most_spent, spent);
    if (!failure) failure = thrown;
  };
  {
    std::vector<std::jthread> others;
    others.reserve(threads);
    try {
      while (others.size() + 1 < threads) others.emplace_back(work);
    } catch (const std::exception&) {
      // The machine gives no more threads: go on with those that started.
    }
    work();
  }
  stop.spend(most_spent);
  if (failure) std::rethrow_exception(failure);
  if (was_stopped) throw Stopped();
}

}  // namespace locis::detail
