#pragma once

#include <string>
#include <vector>

#include "reductions/io/answers/text_writer.hpp"

namespace locis::detail {

struct ReportTable {
  struct Column {
    std::string name;
    bool holds_numbers = false;
  };
  std::vector<Column> columns;
  std::vector<std::vector<std::string>> rows;
};

/// In aligned columns, for a terminal.
void write_text(const ReportTable& table, TextWriter& out);

}  // namespace locis::detail
