// Writes an instance for other solvers, with comments that map the numbers back to its names.
#pragma once

#include <optional>
#include <string>
#include <vector>

#include "reductions/io/answers/text_writer.hpp"
#include "reductions/model/instance.hpp"
#include "reductions/model/values/decimal.hpp"

namespace locis::detail {

enum class ExportFormat { wcnf, wcnf_2022, cnf, lp, metis, system };

/// In the order of the enumerators.
inline std::vector<std::string> export_format_names() {
  return {"wcnf", "wcnf-2022", "cnf", "lp", "metis", "system"};
}

struct ExportSettings {
  ExportFormat format = ExportFormat::wcnf;
  /// For cnf, which is satisfiable just if some solution has at least this value.
  Decimal at_least = {};
};

/// Throws Error, before it has written anything, if the instance has no compact form in the format.
void export_instance(const Instance& instance, const ExportSettings& settings, TextWriter& out);

}  // namespace locis::detail
