// Vertices and edges are numbered from 0, as the front end numbers them on reading the input.
#include <span>

#include "reductions/answer/formats.hpp"

namespace locis::detail {
namespace {

void write_numbers(std::span<const std::uint32_t> numbers, TextWriter& out) {
  out << '[';
  for (const std::uint32_t& number : numbers)
    out << (&number == numbers.data() ? "" : ",") << number;
  out << ']';
}

void write_members(const RowCover& cover, TextWriter& out) {
  out << R"("type": "rows", "scale": )" << cover.scale << R"(, "rows": [)";
  for (const RowCover::Row& row : cover.rows) {
    out << (&row == cover.rows.data() ? "\n  {" : ",\n  {");
    if (row.vertex) out << R"("vertex": )" << *row.vertex << ", ";
    out << R"("capacity": )" << row.capacity << R"(, "weight": )" << row.weight << R"(, "edges": )";
    write_numbers(row.edges, out);
    out << '}';
  }
  out << ']';
}

void write_members(const TuttePair& pair, TextWriter& out) {
  out << R"("type": "tutte", "u": )";
  write_numbers(pair.u, out);
  out << R"(, "w": )";
  write_numbers(pair.w, out);
}

void write_members(const RankSplit& split, TextWriter& out) {
  out << R"("type": "rank-split", "charged_end": )";
  write_numbers(split.charged_end, out);
}

}  // namespace

void write_json(const Certificate& certificate, TextWriter& out) {
  out << '{';
  std::visit([&](const auto& kind) { write_members(kind, out); }, certificate);
  out << '}';
}

}  // namespace locis::detail
