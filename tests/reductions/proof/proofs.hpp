#pragma once

#include <string>

#include "reductions/check/check_proof.hpp"
#include "reductions/io/answers/formats.hpp"
#include "reductions/readers.hpp"
#include "tests/support/random_systems.hpp"

namespace locis::test {

/// As a system file in which each row is a vertex.
inline std::unique_ptr<detail::SystemInstance> instance_of(const detail::Packing& packing) {
  std::vector<std::string> ends(packing.item_count());
  detail::TextWriter out;
  out << R"({"default": {"type": "uniform", "capacity": 1}, "vertices": {)";
  const char* comma = "";
  for (detail::Row row = 0; row < packing.row_count(); ++row) {
    if (packing.rows[row].empty()) continue;
    out << std::exchange(comma, ", ") << "\"r" << row << R"(": {"type": "uniform", "capacity": )"
        << packing.capacities[row] << '}';
    for (const detail::Item item : packing.rows[row])
      ends[item].append(", \"r").append(std::to_string(row)) += '"';
  }
  out << R"(}, "edges": [)";
  for (detail::Item item = 0; item < packing.item_count(); ++item) {
    out << (item > 0 ? ", " : "") << R"({"id": "e)" << item << R"(", "weight": )"
        << packing.weights[item] << R"(, "ends": ["own)" << item << '"' << ends[item] << "]}";
  }
  out << "]}";
  detail::Stop never;
  detail::Reading reading(never);
  return detail::read_system(Input::text(out.take_text()), {}, reading);
}

inline std::string vipr_of(const Answer& answer) {
  detail::TextWriter out;
  detail::write_vipr(*answer.proof, out);
  return out.take_text();
}

inline Options with_proof(std::uint64_t seed = 1) {
  Options options;
  options.time_limit = 0;
  options.seed = seed;
  options.proof = true;
  return options;
}

inline Answer proved(const detail::Instance& instance, const Options& options = with_proof()) {
  detail::Stop stop(options);
  return instance.solve(options, {}, stop);
}

inline Weight confirmed_by(const std::string& vipr, const detail::SystemInstance& instance) {
  detail::Stop never;
  detail::Reading reading(never);
  return detail::check_proof(Input::text(vipr, "p"), instance, reading).bound;
}

}  // namespace locis::test
