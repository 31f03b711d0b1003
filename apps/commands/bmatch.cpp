#include "reductions/bmatch/bmatch.hpp"

#include <memory>

#include "apps/commands/commands.hpp"
#include "apps/commands/graph_flags.hpp"

namespace locis::detail {

Kind bmatch_kind() {
  const auto settings = std::make_shared<GraphSettings>();
  Kind kind{"bmatch",
            "b-matching: the most edges of a graph or hypergraph, within each vertex's capacity",
            "datasets/sparring.csv --capacity 2",
            {},
            [settings](const Input& input, Reading& reading) {
              return read_bmatch(input, *settings, reading);
            }};
  add_graph_flags(kind, *settings,
                  "As in u=1,v=2,weight=3, by number or name; end3= makes hyperedges");
  return kind;
}

}  // namespace locis::detail
