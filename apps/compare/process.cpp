#include "apps/compare/process.hpp"

#include <algorithm>
#include <cerrno>
#include <chrono>
#include <csignal>
#include <cstring>
#include <thread>
#include <utility>

#include <fcntl.h>
#include <spawn.h>
#include <sys/wait.h>
#include <unistd.h>

#include "locis/error.hpp"
#include "reductions/model/values/text.hpp"

namespace locis::detail {
namespace {

/// The number of the error, or 0.
int start(const Launch& launch, pid_t& child) {
  posix_spawn_file_actions_t files;
  posix_spawn_file_actions_init(&files);
  posix_spawn_file_actions_addopen(&files, STDIN_FILENO, "/dev/null", O_RDONLY, 0);
  posix_spawn_file_actions_addopen(&files, STDOUT_FILENO, launch.output.c_str(),
                                   O_WRONLY | O_CREAT | O_TRUNC, 0600);
  posix_spawn_file_actions_addopen(&files, STDERR_FILENO, launch.errors.c_str(),
                                   O_WRONLY | O_CREAT | O_TRUNC, 0600);
  sigset_t all;
  sigfillset(&all);
  posix_spawnattr_t attributes;
  posix_spawnattr_init(&attributes);
  posix_spawnattr_setsigdefault(&attributes, &all);
  posix_spawnattr_setflags(&attributes, POSIX_SPAWN_SETPGROUP | POSIX_SPAWN_SETSIGDEF);
  std::vector<std::string> words = launch.arguments;
  std::vector<char*> arguments;
  for (std::string& word : words) arguments.push_back(word.data());
  arguments.push_back(nullptr);
  const int error =
      posix_spawnp(&child, arguments[0], &files, &attributes, arguments.data(), environ);
  posix_spawnattr_destroy(&attributes);
  posix_spawn_file_actions_destroy(&files);
  return error;
}

/// Leaves the child to be reaped, so that the number of its group cannot pass to another process.
bool has_ended(pid_t child) {
  siginfo_t info{};
  return waitid(P_PID, child, &info, WEXITED | WNOHANG | WNOWAIT) != 0 || info.si_pid != 0;
}

}  // namespace

ScratchFolder::ScratchFolder() {
  std::error_code failure;
  std::string name = std::filesystem::temp_directory_path(failure) / "locis-XXXXXX";
  if (failure || mkdtemp(name.data()) == nullptr) {
    throw Error("cannot make a temporary folder: " +
                (failure ? failure.message() : std::strerror(errno)));
  }
  path_ = std::filesystem::absolute(name);
}

ScratchFolder::~ScratchFolder() {
  std::error_code ignored;
  std::filesystem::remove_all(path_, ignored);
}

std::vector<std::string> split_command(const std::string& line) {
  std::vector<std::string> words;
  bool in_word = false;
  char quote = 0;
  for (const char c : line) {
    if (quote == 0 && is_blank(c)) {
      in_word = false;
      continue;
    }
    if (!std::exchange(in_word, true)) words.emplace_back();
    if (quote == 0 ? c == '"' || c == '\'' : c == quote) {
      quote = quote == 0 ? c : '\0';
    } else {
      words.back() += c;
    }
  }
  if (quote != 0) throw Error("the command " + in_quotes(line) + " has a quote that is not closed");
  if (words.empty()) throw Error("--with needs a solver's name or command line");
  return words;
}

Ending run_program(const Launch& launch, const std::atomic<bool>& cancel) {
  using Seconds = std::chrono::duration<double>;
  constexpr double kGrace = 1;
  Ending ending;
  const auto began = std::chrono::steady_clock::now();
  pid_t child = 0;
  if (const int error = start(launch, child); error != 0) {
    ending.failure = std::strerror(error);
    return ending;
  }
  double stopped_at = 0;
  while (!has_ended(child) && !(ending.was_stopped && ending.seconds >= stopped_at + kGrace)) {
    std::this_thread::sleep_for(Seconds(std::clamp(ending.seconds / 100, 0.0005, 0.01)));
    ending.seconds = Seconds(std::chrono::steady_clock::now() - began).count();
    const bool is_due = cancel || (launch.time_limit > 0 && ending.seconds >= launch.time_limit);
    if (is_due && !std::exchange(ending.was_stopped, true)) {
      kill(-child, launch.stop_signal);
      stopped_at = ending.seconds;
    }
  }
  kill(-child, SIGKILL);
  int status = 0;
  while (waitpid(child, &status, 0) < 0 && errno == EINTR) continue;
  ending.signal = WIFSIGNALED(status) ? WTERMSIG(status) : 0;
  ending.status = WIFEXITED(status) ? WEXITSTATUS(status) : 0;
  return ending;
}

}  // namespace locis::detail
