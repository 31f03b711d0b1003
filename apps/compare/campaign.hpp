// Runs every solver on every file, under the same limits.
#pragma once

#include <string>
#include <vector>

#include "apps/compare/journal.hpp"
#include "reductions/model/instance.hpp"

namespace locis::detail {

struct Campaign {
  Reader read;
  /// As in Trial.
  std::string problem;
  std::vector<std::string> files;
  /// If empty, all that apply to each file.
  std::vector<Algorithm> algorithms;
  /// Names and command lines.
  std::vector<std::string> outside_solvers;
  Options options;
  /// From 0.
  unsigned shard = 0;
  unsigned shard_count = 1;
  bool quiet = false;
};

/// The trials of the shard, run now or found in the journal. After an interruption, those that
/// were complete.
std::vector<Trial> run_campaign(const Campaign& campaign, Journal& journal);

}  // namespace locis::detail
