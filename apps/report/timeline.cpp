#include "apps/report/timeline.hpp"

#include <algorithm>
#include <bit>
#include <cmath>

#include "apps/report/frame.hpp"
#include "apps/report/page.hpp"
#include "core/support/lists.hpp"
#include "core/support/sort.hpp"
#include "core/support/wide.hpp"
#include "reductions/frontend/edge_names.hpp"

namespace locis::detail {
namespace {

constexpr std::uint32_t kMostNamedRows = 50;
constexpr std::size_t kGridRows = 120;
constexpr std::size_t kGridColumns = 280;

struct Timeline {
  const Lists<Interval>& held;
  /// The edges by their first time.
  std::vector<std::uint32_t> order;
  Axis time;
  /// What the time axis counts from, where labels are too large for a double.
  std::int64_t origin = 0;

  double at(std::int64_t label) const { return static_cast<double>(Wide{label} - origin); }
};

Timeline timeline_of(const Lists<Interval>& held) {
  constexpr std::int64_t kLongestTick = 100'000'000'000;
  Timeline line{held, all_below(held.size()), {"time label", Axis::Scale::whole_numbers}};
  sort_by_key(line.order, [&](std::uint32_t edge) { return held[edge][0].start; });
  const std::int64_t first = held[line.order[0]][0].start;
  if (first > kLongestTick || first < -kLongestTick) {
    line.origin = first;
    line.time.label = "time labels after " + std::to_string(first);
  }
  line.time.low = line.at(first);
  line.time.high = line.at(std::ranges::max(held.entries(), {}, &Interval::end).end);
  return line;
}

std::string shortened(std::string text) {
  std::size_t kept = 30;
  if (text.size() <= kept) return text;
  while ((text[kept] & 0xC0) == 0x80) --kept;  // not within a character
  return text.replace(kept, std::string::npos, "…");
}

void write_named_rows(const Timeline& line, const Solution& solution, TextWriter& out) {
  const auto rows = static_cast<double>(line.order.size());
  const Frame frame(line.time, {"", Axis::Scale::without_ticks, 0, rows},
                    Frame::kTopMargin + 20 * rows + Frame::kBottomMargin, 230, out);
  double middle = rows + 0.5;
  for (const std::uint32_t edge : line.order) {
    --middle;
    const std::string name = describe_edge(solution, edge);
    frame.write_text(frame.x(line.time.low) - 8, frame.y(middle) + 4, R"(text-anchor="end")",
                     shortened(name));
    out << R"(<path stroke="#0072b2" stroke-width="13" d=")";
    double drawn_to = 0;
    for (const Interval& interval : line.held[edge]) {
      const double end = frame.x(line.at(interval.end));
      if (end <= drawn_to) continue;
      drawn_to = std::max(end, frame.x(line.at(interval.start)) + 1.5);
      out << 'M' << frame.point(line.at(interval.start), middle) << 'H' << rounded(drawn_to, 1);
    }
    out << "\"><title>" << HtmlText{name} << "</title></path>\n";
  }
  frame.close();
}

/// For each cell, row by row, the number of intervals that touch it.
std::vector<std::uint32_t> count_cells(const Timeline& line, std::size_t rows) {
  std::vector<std::uint32_t> cells(rows * kGridColumns + 1, 0);
  const auto column = [&](std::int64_t label) {
    return line.time.share(line.at(label)) * kGridColumns;
  };
  for (std::size_t rank = 0; rank < line.order.size(); ++rank) {
    const std::size_t row = rank * rows / line.order.size() * kGridColumns;
    for (const Interval& interval : line.held[line.order[rank]]) {
      const std::size_t first =
          std::min(kGridColumns - 1, static_cast<std::size_t>(column(interval.start)));
      ++cells[row + first];
      --cells[row + std::clamp(static_cast<std::size_t>(std::ceil(column(interval.end))), first + 1,
                               kGridColumns)];
    }
  }
  std::partial_sum(cells.begin(), cells.end(), cells.begin());
  return cells;
}

void write_grid(const Timeline& line, TextWriter& out) {
  const std::size_t rows = std::min(kGridRows, line.order.size());
  const auto edges = static_cast<double>(line.order.size());
  const std::vector<std::uint32_t> cells = count_cells(line, rows);
  const Frame frame(line.time, {"edges, by their first time", Axis::Scale::whole_numbers, 0, edges},
                    480, Frame::kUsualMargin, out);
  out << R"(<g stroke="#0072b2" transform="translate()" << frame.point(line.time.low, 0)
      << ") scale(" << (frame.x(line.time.high) - frame.x(line.time.low)) / kGridColumns << ' '
      << (frame.y(edges) - frame.y(0)) / static_cast<double>(rows) << ")\">\n";
  // A shade for each power of two.
  const unsigned shades = std::bit_width(std::ranges::max(cells));
  for (unsigned shade = 1; shade <= shades; ++shade) {
    out << R"(<path opacity=")" << rounded(0.25 + 0.75 * shade / shades, 2) << R"(" d=")";
    for (std::size_t cell = 0; cell < rows * kGridColumns;) {
      const std::size_t first = cell;
      const auto has_shade = [&] { return std::bit_width(cells[cell]) == shade; };
      while (cell / kGridColumns == first / kGridColumns && has_shade()) ++cell;
      if (cell > first) {
        out << 'M' << first % kGridColumns << ' ' << first / kGridColumns << ".5h" << cell - first;
      } else {
        ++cell;
      }
    }
    out << "\"/>\n";
  }
  out << "</g>";
  frame.close();
}

}  // namespace

void write_timeline(const Solution& solution, const Lists<Interval>& held, TextWriter& out) {
  if (held.empty()) return;
  const bool few = held.size() <= kMostNamedRows;
  write_heading(
      "Timeline",
      few ? "When each chosen edge holds its ends."
          : "When the chosen edges hold their ends. Neighbouring edges share a row, and a "
            "darker cell has more of them.",
      out);
  const Timeline line = timeline_of(held);
  few ? write_named_rows(line, solution, out) : write_grid(line, out);
}

}  // namespace locis::detail
