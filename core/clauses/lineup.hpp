// Which engines work on which kind of formula, and with what share of the work.
#pragma once

#include <vector>

#include "core/clauses/clause_table.hpp"
#include "core/clauses/portfolio.hpp"

namespace locis::detail {

/// For a simplified formula. Searches are repeated with other seeds until the threads are busy.
std::vector<Entrant> line_up(const ClauseTable& table, Incumbent& incumbent, std::uint64_t seed,
                             unsigned threads);

}  // namespace locis::detail
