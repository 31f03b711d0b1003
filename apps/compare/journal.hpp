// The results file of a comparison: a line of JSON for each trial, saved as it arrives.
#pragma once

#include <string>
#include <vector>

#include "apps/compare/trial.hpp"

namespace locis::detail {

class Journal {
 public:
  /// Reads what the file has already, or creates it. With an empty path, nothing is saved. Throws
  /// Error if the file holds anything else.
  explicit Journal(std::string path);
  Journal(const Journal&) = delete;
  Journal& operator=(const Journal&) = delete;
  ~Journal();

  /// The saved result of this run, unless it failed for a reason that may have been mended.
  const Trial* find(const Trial& planned) const;
  void save(const Trial& trial);

 private:
  std::string path_;
  int descriptor_ = -1;
  std::vector<Trial> saved_;
};

}  // namespace locis::detail
