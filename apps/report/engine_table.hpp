#pragma once

#include <vector>

#include "apps/report/table.hpp"
#include "locis/solve.hpp"

namespace locis::detail {

inline ReportTable table_of_engines(const std::vector<EngineStats>& engines) {
  ReportTable table{
      {{"engine"}, {"work", true}, {"seconds", true}, {"values", true}, {"bounds", true}}, {}};
  for (const EngineStats& engine : engines) {
    table.rows.push_back({engine.name, std::to_string(engine.work), rounded(engine.seconds, 3),
                          std::to_string(engine.value_improvements),
                          std::to_string(engine.bound_improvements)});
  }
  return table;
}

}  // namespace locis::detail
