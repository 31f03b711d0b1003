// Starting an outside program with no shell, and ending it on time.
#pragma once

#include <atomic>
#include <filesystem>
#include <string>
#include <vector>

namespace locis::detail {

/// A new folder for temporary files, removed with the object.
class ScratchFolder {
 public:
  ScratchFolder();
  ScratchFolder(const ScratchFolder&) = delete;
  ScratchFolder& operator=(const ScratchFolder&) = delete;
  ~ScratchFolder();

  std::string file(const std::string& name) const { return path_ / name; }

 private:
  std::filesystem::path path_;
};

struct Ending {
  /// Why it could not be started; empty if it was.
  std::string failure;
  bool was_stopped = false;
  /// The signal that ended it, or else 0 and its exit status.
  int signal = 0;
  int status = 0;
  double seconds = 0;
};

/// Words apart at blanks, with single or double quotes around those that hold one. Nothing else has
/// a meaning. Throws Error.
std::vector<std::string> split_command(const std::string& line);

struct Launch {
  std::vector<std::string> arguments;
  /// The files that receive its standard output and error.
  std::string output;
  std::string errors;
  /// 0 for none.
  double time_limit = 0;
  /// Asks it for its best answer. A second later it is killed.
  int stop_signal = 0;
};

/// The program has a process group of its own, of which nothing is left afterwards.
Ending run_program(const Launch& launch, const std::atomic<bool>& cancel);

}  // namespace locis::detail
