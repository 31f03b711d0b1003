// The families that are system files.
#include <array>

#include "apps/generate/draws.hpp"
#include "core/support/lists.hpp"
#include "reductions/io/answers/system_writer.hpp"

namespace locis::detail {
namespace {

std::string vertex_name(std::uint32_t vertex) { return numbered("v", vertex); }
std::string edge_name(std::uint64_t edge) { return numbered("e", edge + 1); }

/// Vertices 1 to `last_centre` are joined to all later ones, and every set is independent.
void write_free_graph(std::uint32_t vertices, std::uint32_t last_centre, TextWriter& out) {
  SystemWriter file(out);
  std::uint64_t edges = 0;
  for (std::uint32_t centre = 1; centre <= last_centre; ++centre) {
    for (std::uint32_t other = centre + 1; other <= vertices; ++other) {
      file.add_edge(edge_name(edges++), std::array{vertex_name(centre), vertex_name(other)});
    }
  }
  write_uniform_rule(vertices, file.begin_default());
  file.end();
}

/// Random matroids of about the same rank.
class MatroidWriter {
 public:
  MatroidWriter(std::uint32_t rank, Random& random, TextWriter& out)
      : rank_(rank), random_(random), out_(out) {}

  void write(std::uint32_t type, std::span<const EdgeId> edges) {
    switch (type) {
      case 0:
        return write_uniform_rule(rank_, out_);
      case 1:
        return write_sets(edges, false);
      case 2:
        return write_sets(edges, true);
      case 3:
        return write_lists(R"("graphic", "links")", edges, [&] { write_link(); });
      case 4:
        return write_lists(R"("transversal", "slots")", edges, [&] { write_slots(); });
      default:
        return write_lists(R"("linear", "prime": 3, "vectors")", edges, [&] { write_vector(); });
    }
  }

 private:
  /// Classes that take one edge each; if `nested`, twice as many under a common capacity.
  void write_sets(std::span<const EdgeId> edges, bool nested) {
    std::vector<EdgeId> shuffled(edges.begin(), edges.end());
    random_.shuffle(shuffled);
    const std::size_t classes = std::min<std::size_t>(nested ? 2 * rank_ : rank_, edges.size());
    out_ << R"({"type": ")" << (nested ? "laminar" : "partition") << R"(", "sets": [)";
    for (std::size_t i = 0; i < classes; ++i) {
      const std::size_t start = i * edges.size() / classes;
      out_ << (i > 0 ? ", " : "");
      write_set(std::span(shuffled).subspan(start, (i + 1) * edges.size() / classes - start), 1);
    }
    if (nested) {
      out_ << ", ";
      write_set(edges, rank_);
    }
    out_ << "]}";
  }
  void write_set(std::span<const EdgeId> edges, std::uint32_t capacity) {
    write_joined(edges, out_ << R"({"edges": [)",
                 [&](EdgeId edge) { out_ << JsonText{edge_name(edge)}; });
    out_ << R"(], "capacity": )" << capacity << '}';
  }

  template <class Entries>
  void write_lists(const char* opening, std::span<const EdgeId> edges, const Entries& entries) {
    write_joined(edges, out_ << R"({"type": )" << opening << ": {", [&](EdgeId edge) {
      out_ << JsonText{edge_name(edge)} << ": [";
      entries();
      out_ << ']';
    });
    out_ << "}}";
  }
  void write_link() {
    const std::uint32_t node = random_.below(rank_ + 1);
    out_ << "\"n" << node << "\", \"n" << (node + 1 + random_.below(rank_)) % (rank_ + 1) << '"';
  }
  void write_slots() {
    const std::uint32_t slot = random_.below(rank_);
    out_ << "\"s" << slot << '"';
    if (rank_ > 1 && random_.chance(0.5)) out_ << ", \"s" << (slot + 1) % rank_ << '"';
  }
  void write_vector() {
    const std::uint32_t nonzero = random_.below(rank_);
    for (std::uint32_t i = 0; i < rank_; ++i) {
      out_ << (i > 0 ? ", " : "") << (i == nonzero ? 1 : random_.below(3));
    }
  }

  std::uint32_t rank_;
  Random& random_;
  TextWriter& out_;
};

}  // namespace

/// A star. A leaf goes first and takes its edge, which sends all others to the residual.
void write_tight_for_fixed_order(const FamilyShape& shape, TextWriter& out) {
  require_range("--vertices", shape.vertices, 3, Draws::kMostVertices);
  write_free_graph(shape.vertices, 1, out);
}

/// A complete graph. The first vertex takes its edges, which sends all others to the residual.
void write_tight_for_greedy(const FamilyShape& shape, TextWriter& out) {
  require_range("--vertices", shape.vertices, 2, 40'000);
  write_free_graph(shape.vertices, shape.vertices, out);
}

void write_matchoid(const FamilyShape& shape, TextWriter& out) {
  constexpr std::uint32_t kMatroidTypes = 6;
  require_range("--size", shape.size, 1, Draws::kMostDistinct);
  require_range("--rank", shape.rank, 1, 1000);
  require_range("--edges", static_cast<double>(shape.rows), 0, 1'000'000'000 / shape.size);
  Draws draws(shape, shape.size);
  SystemWriter file(out);
  Lists<VertexId> ends;
  std::vector<std::string> names;
  for (EdgeId edge = 0; edge < shape.rows; ++edge) {
    ends.add(draws.distinct(shape.size, shape.vertices));
    names.clear();
    for (const VertexId end : ends[edge]) names.push_back(vertex_name(end));
    file.add_edge(edge_name(edge), names, {draws.weight(), 0});
  }
  write_uniform_rule(shape.rank, file.begin_default());
  const Lists<EdgeId> edges_at = transpose(ends, shape.vertices + 1);
  MatroidWriter matroids(shape.rank, draws, out);
  for (VertexId vertex = 1; vertex <= shape.vertices; ++vertex) {
    if (edges_at[vertex].empty()) continue;
    file.begin_rule(vertex_name(vertex));
    matroids.write(draws.below(kMatroidTypes), edges_at[vertex]);
  }
  file.end();
}

}  // namespace locis::detail
