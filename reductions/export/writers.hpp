// The formats of export. Each writer refuses, if at all, before it writes.
#pragma once

#include <functional>
#include <string_view>

#include "core/forms/formula.hpp"
#include "core/forms/packing.hpp"
#include "core/support/wide.hpp"
#include "locis/answer.hpp"
#include "reductions/answer/text_writer.hpp"

namespace locis::detail {

/// Writes comment lines, each after `mark`, that say what the numbers of a file stand for.
using Legend = std::function<void(std::string_view mark, TextWriter& out)>;

void write_wcnf(const Formula& formula, bool with_header, const Legend& legend, TextWriter& out);
/// Satisfiable just if an assignment costs at most `most`, which may be negative.
void write_cnf(Formula formula, Wide most, const Legend& legend, TextWriter& out);

/// Maximises the weight of the items x1, x2, ..., which are also the first variables of `clauses`.
/// Weights are in units of 10^-places. If that is finer than a solver's tolerances, the
/// objective counts those units, and a comment says so.
void write_lp(const Packing& packing, const Formula& clauses, int places, const Legend& legend,
              TextWriter& out);
/// Minimises the cost.
void write_lp(const Formula& formula, const Legend& legend, TextWriter& out);

/// The conflict graph, whose heaviest independent set is the best packing. No row that can be
/// broken has a capacity above 1.
void write_metis(const Packing& packing, const Legend& legend, TextWriter& out);

}  // namespace locis::detail
