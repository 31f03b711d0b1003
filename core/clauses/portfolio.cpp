#include "core/clauses/portfolio.hpp"

#include <algorithm>
#include <chrono>
#include <mutex>
#include <thread>

#include "core/support/parallel.hpp"

namespace locis::detail {
namespace {

// An engine keeps its full share for about this many first turns without progress.
constexpr double kGraceTurns = 3;
// A better bound is progress if it closes one of this many parts of the gap.
constexpr Cost kGapParts = 16;
// A proof that is this far along gets its full share.
constexpr double kPromisingPart = 0.1;

class Portfolio {
 public:
  Portfolio(const std::vector<Entrant>& entrants, const Incumbent& incumbent,
            std::uint64_t first_turn)
      : incumbent_(incumbent), first_turn_(first_turn) {
    for (const Entrant& entrant : entrants) seats_.push_back({&entrant, nullptr});
  }

  void work(Stop& stop) {
    try {
      while (!incumbent_.settled() && !stop.stopped()) {
        bool others_busy = false;
        if (Seat* seat = claim(others_busy)) {
          give_turn(*seat, stop);
        } else if (others_busy) {
          std::this_thread::sleep_for(std::chrono::milliseconds(5));
        } else {
          return;
        }
      }
    } catch (const Stopped&) {
      return;
    }
  }

 private:
  struct Seat {
    const Entrant* entrant;
    std::unique_ptr<Engine> engine;
    std::uint64_t spent = 0;
    std::uint64_t spent_at_progress = 0;
    /// The sum of each turn's work over the share that it had then.
    double clock = 0;
    bool busy = false;
    bool retired = false;
  };

  Seat* claim(bool& others_busy) {
    const std::lock_guard lock(mutex_);
    Seat* next = nullptr;
    for (Seat& seat : seats_) {
      others_busy |= seat.busy;
      if (seat.busy || seat.retired) continue;
      if (!seat.entrant->ready()) {
        seat.clock = now_;
        continue;
      }
      if (next == nullptr || end_of_turn(seat) < end_of_turn(*next)) next = &seat;
    }
    if (next != nullptr) now_ = std::max(now_, next->clock);
    if (next != nullptr) next->busy = true;
    return next;
  }

  std::uint64_t turn_of(const Seat& seat) const { return first_turn_ + seat.spent / 4; }

  double end_of_turn(const Seat& seat) const {
    if (&seat == seats_.data() && seat.spent == 0) return 0;
    return seat.clock + static_cast<double>(turn_of(seat)) / share_of(seat);
  }

  double share_of(const Seat& seat) const {
    const double grace = kGraceTurns * static_cast<double>(first_turn_);
    double fresh = (static_cast<double>(seat.spent_at_progress) + grace) /
                   (static_cast<double>(seat.spent) + grace);
    if (const auto done = seat.engine ? seat.engine->part_done() : std::nullopt) {
      fresh = std::min(1.0, *done / kPromisingPart);
    }
    return std::max(seat.entrant->share.least, seat.entrant->share.full * fresh);
  }

  void give_turn(Seat& seat, Stop& stop) {
    const std::uint64_t began = stop.spent();
    const Cost cost = incumbent_.cost();
    const Cost bound = incumbent_.bound();
    if (!seat.engine) seat.engine = seat.entrant->create(stop);
    const bool goes_on = seat.engine->take_turn(turn_of(seat), stop);
    if (!goes_on) seat.engine.reset();

    const std::lock_guard lock(mutex_);
    const std::uint64_t work = stop.spent() - began + 1;
    seat.spent += work;
    if (incumbent_.cost() < cost || incumbent_.bound() - bound > (cost - bound) / kGapParts) {
      seat.spent_at_progress = seat.spent;
    }
    seat.clock += static_cast<double>(work) / share_of(seat);
    seat.busy = false;
    seat.retired = !goes_on;
  }

  const Incumbent& incumbent_;
  std::uint64_t first_turn_;
  std::mutex mutex_;
  std::vector<Seat> seats_;
  double now_ = 0;  // the clock at which a late entrant joins
};

}  // namespace

void run_portfolio(const std::vector<Entrant>& entrants, const Incumbent& incumbent,
                   std::uint64_t first_turn, unsigned threads, Stop& stop) {
  Portfolio portfolio(entrants, incumbent, first_turn);
  race(std::min<unsigned>(threads, entrants.size()), stop,
       [&](unsigned /*thread*/, Stop& own) { portfolio.work(own); });
}

}  // namespace locis::detail
