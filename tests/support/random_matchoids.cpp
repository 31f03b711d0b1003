#include "tests/support/random_matchoids.hpp"

#include <array>

#include "core/local/explicit.hpp"
#include "core/local/graphic.hpp"
#include "core/local/laminar.hpp"
#include "core/local/linear.hpp"
#include "core/local/transversal.hpp"

namespace locis::test {
namespace {

Lists<std::uint32_t> random_subsets(Random& random, std::uint32_t count, std::uint32_t of,
                                    double density) {
  Lists<std::uint32_t> subsets;
  for (std::uint32_t subset = 0; subset < count; ++subset) {
    for (std::uint32_t member = 0; member < of; ++member) {
      if (random.chance(density)) subsets.push(member);
    }
    subsets.close();
  }
  return subsets;
}

std::vector<std::uint32_t> random_numbers(Random& random, std::size_t count, std::uint32_t below) {
  std::vector<std::uint32_t> numbers(count);
  for (std::uint32_t& number : numbers) number = random.below(below);
  return numbers;
}

struct Families {
  LocalSystemPtr add(Random& random, LocalType type, VertexId vertex, std::uint32_t degree) const {
    const std::uint32_t size = 2 + random.below(3);
    switch (type) {
      case LocalType::laminar:
        for (bool crossing = true; crossing;) {
          const auto sets = random_subsets(random, random.below(5), degree, 0.3 + random.unit());
          auto capacities = random_numbers(random, sets.size(), 3);
          for (std::uint32_t& capacity : capacities) capacity += random.chance(0.8) ? 1 : 0;
          crossing = laminar->add_vertex(vertex, degree, sets, capacities).has_value();
        }
        return laminar;
      case LocalType::graphic: {
        std::vector<detail::GraphicMatroids::Link> links(degree);
        for (auto& link : links) link = {random.below(size + 1), random.below(size + 1)};
        graphic->add_vertex(vertex, links);
        return graphic;
      }
      case LocalType::transversal:
        transversal->add_vertex(vertex, random_subsets(random, degree, size, 0.5));
        return transversal;
      case LocalType::linear: {
        const std::uint32_t prime = std::array{2U, 3U, 7U, 4294967291U}[random.below(4)];
        auto entries = random_numbers(random, std::size_t{degree} * size, 3);
        for (std::uint32_t& entry : entries) entry = (entry + prime - 1) % prime;
        linear->add_vertex(vertex, prime, size, entries);
        return linear;
      }
      case LocalType::explicit_sets:
        break;
    }
    explicit_sets->add_vertex(vertex, degree, random_subsets(random, random.below(5), degree, 0.6));
    return explicit_sets;
  }

  std::shared_ptr<detail::LaminarMatroids> laminar = std::make_shared<detail::LaminarMatroids>();
  std::shared_ptr<detail::GraphicMatroids> graphic = std::make_shared<detail::GraphicMatroids>();
  std::shared_ptr<detail::TransversalMatroids> transversal =
      std::make_shared<detail::TransversalMatroids>();
  std::shared_ptr<detail::LinearMatroids> linear = std::make_shared<detail::LinearMatroids>();
  std::shared_ptr<detail::ExplicitSystems> explicit_sets =
      std::make_shared<detail::ExplicitSystems>();
};

}  // namespace

System listed_system(Random& random, Hypergraph graph, const std::vector<LocalType>& types) {
  System system(std::move(graph), uniform_system(0));
  const Families families;
  for (VertexId vertex = 0; vertex < system.graph().vertex_count(); ++vertex) {
    const auto degree = static_cast<std::uint32_t>(system.graph().edges_at(vertex).size());
    const LocalType type = types[random.below(types.size())];
    system.set_local_system(vertex, is_own_end(system.graph(), vertex)
                                        ? uniform_system(1)
                                        : families.add(random, type, vertex, degree));
  }
  return system;
}

System random_matchoid(Random& random, Hypergraph graph) {
  return listed_system(
      random, std::move(graph),
      {LocalType::laminar, LocalType::graphic, LocalType::transversal, LocalType::linear});
}

System varied_system(Random& random, unsigned most_edges) {
  Hypergraph graph = varied_hypergraph(random, most_edges);
  switch (random.below(5)) {
    case 0:
      return random_matchoid(random, std::move(graph));
    case 1:
      return arbitrary_system(random, std::move(graph), 2);
    case 2:
      return listed_system(random, std::move(graph),
                           {LocalType::explicit_sets, LocalType::laminar});
    case 3:
      return listed_system(random, std::move(graph), {LocalType::laminar});
    default:
      return {std::move(graph), uniform_system(1 + random.below(2))};
  }
}

Hypergraph sparse_graph(Random& random, VertexId vertices, bool two_sided, Weight heaviest) {
  Lists<VertexId> ends;
  std::vector<Weight> weights;
  for (unsigned tries = vertices + random.below(2 * vertices); tries > 0; --tries) {
    const VertexId a = random.below(vertices);
    const VertexId b = random.below(vertices);
    if (a == b || (two_sided && a % 2 == b % 2)) continue;
    ends.add({a, b});
    weights.push_back(1 + random.below(heaviest));
  }
  return {vertices, std::move(ends), std::move(weights)};
}

}  // namespace locis::test
