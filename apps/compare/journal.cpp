#include "apps/compare/journal.hpp"

#include <cerrno>
#include <cstring>
#include <filesystem>

#include <fcntl.h>
#include <unistd.h>

#include "apps/cli/console.hpp"

namespace locis::detail {

Journal::Journal(std::string path) : path_(std::move(path)) {
  if (path_.empty()) return;
  if (std::error_code unknown; std::filesystem::is_regular_file(path_, unknown)) {
    std::vector<std::string> warnings;
    saved_ = read_trials(path_, warnings);
    for (const std::string& warning : warnings) tell("warning: " + warning);
  }
  descriptor_ = open(path_.c_str(), O_RDWR | O_CREAT | O_APPEND | O_CLOEXEC, 0666);
  if (descriptor_ < 0) throw Error("cannot write " + path_ + ": " + std::strerror(errno));
}

Journal::~Journal() {
  if (descriptor_ >= 0) close(descriptor_);
}

const Trial* Journal::find(const Trial& planned) const {
  const Trial* latest = nullptr;
  for (const Trial& trial : saved_) {
    if (trial.is_same_run(planned)) latest = &trial;
  }
  const bool tries_again = latest != nullptr && (latest->outcome == Trial::Outcome::missing ||
                                                 latest->outcome == Trial::Outcome::error);
  return tries_again ? nullptr : latest;
}

void Journal::save(const Trial& trial) {
  if (descriptor_ < 0) return;
  TextWriter out(descriptor_, path_);
  // A crash may have left a line unfinished.
  char last = '\n';
  if (pread(descriptor_, &last, 1, lseek(descriptor_, 0, SEEK_END) - 1) == 1 && last != '\n')
    out << '\n';
  write_json(trial, out);
  out.flush();
}

}  // namespace locis::detail
