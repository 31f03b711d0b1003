// Says what was read, so that a person sees a misreading at once.
//
// Each `describe` sets Reading::read_as to one sentence, which begins with `shape`, goes on with
// the first edge or clause, and ends with `remark` if there is one. It also fills in the Survey.
#pragma once

#include <string>

#include "reductions/model/formula_data.hpp"
#include "reductions/model/grid.hpp"
#include "reductions/model/system_file.hpp"

namespace locis::detail {

void describe(const NetworkData& network, const std::string& shape, const std::string& remark,
              const Source& source);
/// These three find the words for their shape themselves.
void describe(const Grid& grid, const std::string& remark, const Source& source);
void describe(const FormulaData& formula, const Source& source);
void describe(const SystemFile& file, const Source& source);

/// "5 vertices and 7 edges", with the two sides if there are two.
std::string size_in_words(const NetworkData& network);

}  // namespace locis::detail
