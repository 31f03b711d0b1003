// Reads and checks the entries of "vertices" and "default".
#pragma once

#include <optional>
#include <set>
#include <string>
#include <utility>
#include <vector>

#include "core/support/index_sets.hpp"
#include "reductions/io/bytes/json.hpp"
#include "reductions/model/system_file.hpp"

namespace locis::detail {

/// The fields that the format does not have. A misspelt "weight" must not pass unnoticed.
class UnknownFields {
 public:
  void look_at(JsonValue object, std::initializer_list<std::string_view> known);
  void warn(const Source& source) const;

 private:
  std::set<std::string> names_;
};

class RuleReader {
 public:
  /// The file has its graph already.
  RuleReader(SystemFile& file, bool only_matroids, UnknownFields& unknown, Stop& stop);

  /// Adds a rule to the file. It may speak only of the edges at `only_at`, if that is given.
  void read(JsonValue rule, std::optional<VertexId> only_at);
  /// Gives the vertex the rule that was read last.
  void apply_to(VertexId vertex, JsonValue rule);

 private:
  RuleType type_of(JsonValue rule) const;
  EdgeId edge_named(std::string_view id, JsonValue where) const;
  void read_sets(JsonValue sets, RuleType type);
  void read_edge_facts(JsonValue facts, const Rule& rule);
  void read_vector(JsonValue vector, std::uint32_t prime);
  void read_intervals(JsonValue intervals);
  void close_facts(EdgeId edge);

  SystemFile& file_;
  bool only_matroids_;
  UnknownFields& unknown_;
  Stop& stop_;
  std::optional<VertexId> only_at_;
  Marks described_;  // the edges that the last rule speaks of
  std::vector<std::uint32_t> facts_of_edge_;
  std::vector<std::int64_t> facts_;
  std::uint32_t known_prime_ = 0;
};

}  // namespace locis::detail
