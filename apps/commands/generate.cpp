#include <memory>

#include "apps/commands/commands.hpp"
#include "apps/generate/families.hpp"

namespace locis::detail {
namespace {

/// Builds the command of one family. A flag's help ends with its default.
class Family {
 public:
  Family(const std::string& name, std::string summary,
         void (*write)(const FamilyShape&, TextWriter&))
      : command_{name, std::move(summary), "locis generate " + name} {
    command_.run = [request = request_, write] {
      OutputFile(request->output, {}).write([&](TextWriter& out) { write(request->shape, out); });
      return kExitAnswer;
    };
  }

  template <class Count>
  Family& count(const std::string& flag, const std::string& help, Count FamilyShape::*member,
                std::type_identity_t<Count> first) {
    request_->shape.*member = first;
    command_.add({count_flag(flag, "N", help + " (default " + std::to_string(first) + ")",
                             request_->shape.*member)});
    return *this;
  }
  Family& vertices(std::uint32_t first) {
    return count("--vertices", "The number of vertices", &FamilyShape::vertices, first);
  }
  Family& weights() {
    return count("--max-weight", "Weights are drawn from 1 to this", &FamilyShape::max_weight, 1);
  }
  Family& hubs() {
    command_.add({number_flag("--skew", "S", "1 draws vertices evenly; more makes hubs (default 2)",
                              request_->shape.skew)});
    return *this;
  }

  Command command() {
    count("--seed", "The same seed gives the same file", &FamilyShape::seed, 1);
    command_.add({text_flag("--output", "FILE", "Where to write (default: standard output)",
                            request_->output)});
    return command_;
  }

 private:
  struct Request {
    FamilyShape shape;
    std::string output = "-";
  };

  std::shared_ptr<Request> request_ = std::make_shared<Request>();
  Command command_;
};

}  // namespace

Command generate_command() {
  Command command{"generate", "Write a seeded instance", "locis generate contacts --rows 20"};
  command.subcommands = {
      Family("tight-fixed-order", "A system on which fixed-order meets its ratio of n - 1",
             write_tight_for_fixed_order)
          .vertices(10)
          .command(),
      Family("tight-greedy", "A system on which greedy meets its ratio of n / 2",
             write_tight_for_greedy)
          .vertices(10)
          .command(),
      Family("degenerate", "A k-degenerate graph, as an edge table", write_degenerate_graph)
          .vertices(1000)
          .count("--degeneracy", "The earlier vertices that each vertex joins", &FamilyShape::width,
                 3)
          .hubs()
          .weights()
          .command(),
      Family("hypergraph", "A hypergraph of bounded width, as hMETIS", write_hypergraph)
          .vertices(1000)
          .count("--width", "The most that the width may be", &FamilyShape::width, 3)
          .count("--size", "The ends of each hyperedge", &FamilyShape::size, 3)
          .hubs()
          .weights()
          .command(),
      Family("ksat", "Uniform random k-SAT, as CNF or WCNF", write_random_formula)
          .count("--variables", "The number of variables", &FamilyShape::vertices, 50)
          .count("--clauses", "The number of clauses", &FamilyShape::rows, 400)
          .count("--size", "The literals of each clause", &FamilyShape::size, 3)
          .count("--hard", "How many of the clauses are hard", &FamilyShape::hard, 0)
          .weights()
          .command(),
      Family("contacts", "A contact network with hubs, as a table", write_contacts)
          .vertices(1000)
          .count("--rows", "The number of contacts", &FamilyShape::rows, 10'000)
          .count("--times", "The contacts are spread over this many times", &FamilyShape::times,
                 1000)
          .count("--max-duration", "If not 0, rows are intervals up to this long",
                 &FamilyShape::max_duration, 0)
          .hubs()
          .command(),
      Family("matchoid", "A matchoid with all six types of matroid, as a system file",
             write_matchoid)
          .vertices(100)
          .count("--edges", "The number of edges", &FamilyShape::rows, 400)
          .count("--size", "The ends of each edge", &FamilyShape::size, 2)
          .count("--rank", "The most edges that a vertex takes", &FamilyShape::rank, 3)
          .hubs()
          .weights()
          .command(),
  };
  return command;
}

}  // namespace locis::detail
