// The networks of Pajek (Batagelj and Mrvar): "*Vertices n" with labels, then sections of edges,
// lists of neighbours or a matrix. What a line says of drawing and of time is passed over.
#include "reductions/io/bytes/entities.hpp"
#include "reductions/io/graphs/formats.hpp"
#include "reductions/io/graphs/numbered_lines.hpp"

namespace locis::detail {
namespace {

class PajekReader {
 public:
  PajekReader(LineReader& lines, GraphBuilder& graph)
      : lines_(lines), in_(lines, "%", "Pajek"), graph_(graph) {}

  void read() {
    while (in_.next_filled_line()) {
      if (in_.rest().starts_with('*')) {
        open_section(lower_case(in_.word()));
      } else if (read_line_ != nullptr) {
        (this->*read_line_)();
      }
    }
    close_section();
    if (!vertices_) lines_.fail_at(0, "there is no line *Vertices (read as Pajek; see --format)");
  }

 private:
  void open_section(const std::string& name) {
    close_section();
    // In a project file, each of these has a line *Vertices of its own.
    if (is_among(name, " *partition *vector *permutation *cluster *hierarchy "))
      is_past_network_ = true;
    if (name == "*network") is_past_network_ = false;
    if (is_past_network_ || name == "*network" || name == "*description") return;
    if (name == "*vertices") return open_vertices();
    if (!vertices_) in_.fail("the section " + in_quotes(name) + " comes before *Vertices");
    is_directed_ = name.starts_with("*arcs") || name == "*matrix";
    if (name == "*edges" || name == "*arcs") {
      read_line_ = &PajekReader::read_edge;
    } else if (name == "*edgeslist" || name == "*arcslist") {
      read_line_ = &PajekReader::read_neighbours;
    } else if (name == "*matrix") {
      read_line_ = &PajekReader::read_cells;
    } else {
      in_.fail("the section " + in_quotes(name) + " is not known");
    }
  }

  void open_vertices() {
    if (vertices_) in_.fail("a second network; keep one in a file");
    vertices_ = in_.integer("the number of vertices");
    first_mode_ = in_.at_end() ? 0 : in_.integer("the size of the first mode", 0, *vertices_);
    graph_.declare_numbers(*vertices_, *vertices_, true);
    if (first_mode_ > 0) graph_.declare_first_side(first_mode_);
    read_line_ = &PajekReader::read_vertex;
  }

  void close_section() {
    if (read_line_ == &PajekReader::read_cells)
      in_.expect_count(cells_, rows() * columns(), "cell");
    read_line_ = nullptr;
    cells_ = 0;
  }

  void read_vertex() {
    const VertexId vertex = in_.vertex(*vertices_);
    const std::string_view rest = in_.rest();
    const bool is_quoted = rest.starts_with('"');
    graph_.add_label(
        std::to_string(vertex + 1),
        without_entities(is_quoted ? rest.substr(1, rest.find('"', 1) - 1) : in_.word()));
  }

  void add_edge(VertexId first, VertexId second, std::string_view weight) {
    if (is_directed_) graph_.mark_directed();
    graph_.add_edge(first, second);
    if (graph_.wants_weights()) graph_.add_weight(weight);
  }

  /// A minus sign before an end only says how its line is drawn.
  VertexId read_end() {
    const std::int64_t number = in_.integer("the vertex", -*vertices_, *vertices_);
    if (number == 0) in_.fail("the vertex 0 is below 1");
    return static_cast<VertexId>(std::abs(number) - 1);
  }

  /// "2: 1 3" is an edge of the second relation.
  void skip_relation() {
    if (Words(in_.rest()).next().ends_with(':')) in_.word();
  }

  void read_edge() {
    skip_relation();
    const VertexId first = read_end();
    const VertexId second = read_end();
    const std::string_view weight = in_.word();
    add_edge(first, second,
             weight.empty() || weight[0] == '[' || (is_letter(weight[0]) && !in_.at_end())
                 ? "1"
                 : weight);
  }

  void read_neighbours() {
    skip_relation();
    const VertexId first = read_end();
    while (!in_.at_end()) add_edge(first, read_end(), "1");
  }

  /// The matrix of a network with two modes has the first in its rows, and the second in its
  /// columns.
  std::int64_t rows() const { return first_mode_ > 0 ? first_mode_ : *vertices_; }
  std::int64_t columns() const { return *vertices_ - first_mode_; }

  void read_cells() {
    for (; !in_.at_end(); ++cells_) {
      if (cells_ == rows() * columns()) in_.expect_count(cells_ + 1, cells_, "cell");
      const std::string_view cell = in_.word();
      if (graph_.parse_weight(cell, lines_.line_number()).units == 0) continue;
      add_edge(static_cast<VertexId>(cells_ / columns()),
               static_cast<VertexId>(first_mode_ + cells_ % columns()), cell);
    }
  }

  LineReader& lines_;
  NumberedLines in_;
  GraphBuilder& graph_;
  void (PajekReader::*read_line_)() = nullptr;
  std::optional<std::int64_t> vertices_;
  std::int64_t first_mode_ = 0;
  std::int64_t cells_ = 0;
  bool is_past_network_ = false;
  bool is_directed_ = false;
};

}  // namespace

void read_pajek(LineReader& lines, GraphBuilder& graph) {
  graph.begin_nodes();
  PajekReader(lines, graph).read();
}

}  // namespace locis::detail
