// The formats of export. Each writer refuses, if at all, before it writes.
#pragma once

#include <functional>
#include <string_view>

#include "core/forms/packing.hpp"
#include "core/forms/wcnf.hpp"
#include "core/support/wide.hpp"
#include "locis/answer.hpp"
#include "reductions/io/answers/text_writer.hpp"
#include "reductions/io/exports/export.hpp"

namespace locis::detail {

/// Writes comment lines, each after `mark`, that say what the numbers of a file stand for.
using Legend = std::function<void(std::string_view mark, TextWriter& out)>;

/// As WCNF or CNF. `total` is the value at the cost 0; from there it falls with the cost, or rises
/// if the input `minimizes`.
void write_dimacs(const Wcnf& formula, Amount total, bool minimizes, const ExportSettings& settings,
                  const Legend& names, TextWriter& out);

/// Over the items x1, x2, ...
struct ItemProgram {
  /// Its weights may be negative.
  Packing at_most;
  /// Rows "at least c of these items".
  Packing at_least;
  bool minimizes = false;
};

/// The items are also the first variables of `clauses`. Weights are in units of 10^-places. If that
/// is finer than a solver's tolerances, the objective counts those units, and a comment says so.
void write_lp(const ItemProgram& program, const Wcnf& clauses, int places, const Legend& legend,
              TextWriter& out);
/// Minimises the cost.
void write_lp(const Wcnf& formula, const Legend& legend, TextWriter& out);

/// The conflict graph, whose heaviest independent set is the best packing. No row that can be
/// broken has a capacity above 1.
void write_metis(const Packing& packing, const Legend& legend, TextWriter& out);

}  // namespace locis::detail
