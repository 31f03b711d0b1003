// A solution from the side of each vertex: with whom it has an edge, and when.
#pragma once

#include <string>
#include <vector>

#include "reductions/io/answers/text_writer.hpp"
#include "reductions/model/system_instance.hpp"

namespace locis::detail {

struct AgendaEntry {
  /// The edge's place in the solution.
  std::uint32_t place = 0;
  /// Its other ends.
  std::string with;
};

/// For each named vertex its edges, by their times.
Lists<AgendaEntry> agendas_of(const SystemInstance& instance, const Solution& solution);
/// The named vertices by their sides and then their names, where "p9" comes before "p10".
std::vector<VertexId> vertices_by_name(const SystemInstance& instance);

/// As CSV with the header name,with. As far as they apply, it goes on with side, id, time, start,
/// end and table.
void write_agenda(const SystemInstance& instance, const Solution& solution, TextWriter& out);

}  // namespace locis::detail
