#include "apps/report/loads.hpp"

#include <algorithm>
#include <functional>
#include <map>

#include "apps/report/frame.hpp"
#include "apps/report/page.hpp"
#include "reductions/model/values/text.hpp"

namespace locis::detail {
namespace {

struct VertexLoad {
  std::size_t edges = 0;
  std::size_t capacity = 0;

  auto operator<=>(const VertexLoad&) const = default;
};

void write_load_bars(const VertexUses& uses, const std::vector<VertexLoad>& loads,
                     TextWriter& out) {
  std::vector<std::string> names;
  // A capacity far beyond every load would flatten the bars.
  const std::size_t widest = std::min(std::ranges::max(loads, {}, &VertexLoad::capacity).capacity,
                                      2 * std::ranges::max(loads).edges);
  for (VertexId vertex = 0; vertex < loads.size(); ++vertex) names.push_back(uses.name(vertex));
  const double high = std::max(1.0, static_cast<double>(widest));
  const Frame frame = Frame::of_rows({"edges", Axis::Scale::whole_numbers, 0, high}, names, out);
  for (std::size_t row = 0; row < loads.size(); ++row) {
    const auto write_bar = [&](std::size_t length, const char* colour) {
      out << R"(<path stroke-width="13" stroke=")" << colour << R"(" d="M)" << frame.x(0) << ' '
          << frame.middle_of_row(row) << 'H'
          << rounded(frame.x(std::min(high, static_cast<double>(length))), 1) << "\"/>";
    };
    write_bar(loads[row].capacity, "#d5dbe3");
    write_bar(loads[row].edges, kColours[0]);
    frame.write_text(
        frame.x(high) + 8, frame.middle_of_row(row) + 4, "",
        std::to_string(loads[row].edges) + " of " + std::to_string(loads[row].capacity));
  }
  frame.close();
}

void write_load_counts(const std::vector<VertexLoad>& loads, TextWriter& out) {
  std::map<VertexLoad, std::size_t, std::greater<>> counts;
  for (const VertexLoad& load : loads) ++counts[load];
  ReportTable table{{{"edges", true}, {"capacity", true}, {"vertices", true}}, {}};
  std::size_t unlisted = 0;
  for (const auto& [load, count] : counts) {
    if (table.rows.size() == kMostVertexRows) {
      unlisted += count;
    } else {
      table.rows.push_back(
          {std::to_string(load.edges), std::to_string(load.capacity), std::to_string(count)});
    }
  }
  if (unlisted > 0) table.rows.push_back({"no more", "others", std::to_string(unlisted)});
  write_html(table, out);
}

}  // namespace

void write_loads(const VertexUses& uses, TextWriter& out) {
  std::vector<VertexLoad> loads;
  for (VertexId vertex = 0; vertex < uses.vertex_count(); ++vertex)
    loads.push_back({uses.places_at[vertex].size(), uses.instance.capacity(vertex).value()});
  const auto full =
      std::ranges::count_if(loads, [](VertexLoad load) { return load.edges == load.capacity; });
  write_heading("Loads",
                "The chosen edges of each vertex, against its capacity. Full: " +
                    std::to_string(full) + " of " + std::to_string(loads.size()) + ".",
                out);
  loads.size() <= kMostVertexRows ? write_load_bars(uses, loads, out)
                                  : write_load_counts(loads, out);
}

void write_left_out(const VertexUses& uses, TextWriter& out) {
  constexpr std::size_t kMostNamed = 300;
  std::vector<std::string> names;
  std::size_t count = 0;
  for (VertexId vertex = 0; vertex < uses.vertex_count(); ++vertex) {
    if (uses.places_at[vertex].empty() && ++count <= kMostNamed) names.push_back(uses.name(vertex));
  }
  if (count > kMostNamed) names.push_back("and " + std::to_string(count - kMostNamed) + " more");
  write_heading("Left out",
                count == 0 ? "Every vertex has a chosen edge."
                           : "With no chosen edge, " + std::to_string(count) + " of " +
                                 std::to_string(uses.vertex_count()) + ": " + joined(names),
                out);
}

}  // namespace locis::detail
