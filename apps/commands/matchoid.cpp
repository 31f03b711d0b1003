#include "reductions/matchoid/matchoid.hpp"

#include <memory>

#include "apps/commands/commands.hpp"
#include "apps/commands/graph_flags.hpp"

namespace locis::detail {

Kind matchoid_kind() {
  const auto settings = std::make_shared<MatchoidSettings>();
  Kind kind{"matchoid",
            "A matroid at each vertex: a system file, or a table of edges with classes",
            "datasets/reviewers.csv --capacity 3 --per-class 2",
            {count_flag("--per-class", "K",
                        "The most edges of one class at a first-column vertex (default 1)",
                        settings->per_class)},
            [settings](const Input& input, Reading& reading) {
              return read_matchoid(input, *settings, reading);
            }};
  add_graph_flags(kind, settings->graph, "As in u=1,v=2,class=3,weight=4, by number or name");
  return kind;
}

}  // namespace locis::detail
