#include "apps/report/timeline.hpp"

#include <algorithm>
#include <cmath>
#include <functional>

#include "apps/report/frame.hpp"
#include "apps/report/page.hpp"
#include "core/support/wide.hpp"

namespace locis::detail {
namespace {

/// Beyond so many, the intervals of a row are drawn as one path, with no tips.
constexpr std::size_t kMostBars = 1500;
constexpr double kThinnestBar = 1.5;

/// In labels: at least `least`, and round on a clock where labels allow that.
Wide tick_step(double least, std::optional<double> seconds_per_label) {
  constexpr double kHour = 3600;
  constexpr double kDay = 24 * kHour;
  for (const double seconds :
       {1.,       5.,       15.,       30.,       60.,       300.,       900.,
        1800.,    kHour,    2 * kHour, 3 * kHour, 6 * kHour, 12 * kHour, kDay,
        2 * kDay, 7 * kDay, 14 * kDay, 28 * kDay, 91 * kDay, 364 * kDay}) {
    const double labels = seconds_per_label ? seconds / *seconds_per_label : 0;
    if (labels >= least && labels < 10 * least && std::abs(labels - std::round(labels)) < 1e-6)
      return static_cast<Wide>(std::round(labels));
  }
  return static_cast<Wide>(round_step(least));
}

class Timeline {
 public:
  Timeline(const VertexUses& uses, const Lists<Interval>& held, TextWriter& out)
      : uses_(uses),
        held_(held),
        out_(out),
        first_(std::ranges::min(held.entries(), {}, &Interval::start).start),
        end_(std::ranges::max(held.entries(), {}, &Interval::end).end) {}

  void write() const {
    const std::vector<VertexId> shown = shown_vertices();
    std::vector<std::string> names;
    std::size_t bars = 0;
    for (const VertexId vertex : shown) {
      names.push_back(uses_.name(vertex));
      for (const std::uint32_t place : uses_.places_at[vertex]) bars += held_[place].size();
    }
    std::string explanation = "When each vertex is busy.";
    if (shown.size() < uses_.vertex_count()) {
      explanation += " These are the " + std::to_string(shown.size()) + " busiest of " +
                     std::to_string(uses_.vertex_count()) + ".";
    }
    if (bars <= kMostBars) explanation += " The two ends of an edge have one colour.";
    write_heading("Timeline", explanation, out_);
    const Frame frame = Frame::of_rows(time_axis(), names, out_);
    for (std::size_t row = 0; row < shown.size(); ++row) {
      bars <= kMostBars ? write_bars(shown[row], frame.middle_of_row(row), frame)
                        : write_path(shown[row], frame.middle_of_row(row), frame);
    }
    frame.close();
  }

 private:
  /// Labels may be too large for a double, so the axis counts from the first.
  double at(Wide label) const { return static_cast<double>(label - first_); }

  std::vector<VertexId> shown_vertices() const {
    std::vector<VertexId> vertices = all_below(uses_.vertex_count());
    if (vertices.size() <= kMostVertexRows) return vertices;
    std::vector<double> busy(vertices.size(), 0);
    for (std::uint32_t place = 0; place < held_.size(); ++place) {
      for (const Interval& interval : held_[place]) {
        for (const VertexId end : uses_.ends(place))
          busy[end] += at(interval.end) - at(interval.start);
      }
    }
    std::ranges::stable_sort(vertices, std::greater(),
                             [&](VertexId vertex) { return busy[vertex]; });
    vertices.resize(kMostVertexRows);
    return vertices;
  }

  Axis time_axis() const {
    constexpr double kRoomForTicks = 700;
    const SystemInstance& instance = uses_.instance;
    const auto letters = static_cast<double>(
        std::max(instance.spell_time(first_).size(), instance.spell_time(end_).size()));
    const double most_ticks = kRoomForTicks / (Frame::kLetterWidth * std::max(letters, 10.0));
    const Wide step = tick_step(std::max(1.0, at(end_) / most_ticks), instance.seconds_per_label());
    Axis axis{"time", Axis::Scale::without_ticks, 0, at(end_)};
    for (Wide label = first_ + (step - first_ % step) % step; label <= end_; label += step)
      axis.own_ticks.push_back({at(label), instance.spell_time(static_cast<std::int64_t>(label))});
    return axis;
  }

  void write_bars(VertexId vertex, double middle, const Frame& frame) const {
    for (const std::uint32_t place : uses_.places_at[vertex]) {
      const std::span<const VertexId> ends = uses_.ends(place);
      const std::string other = uses_.name(ends[0] == vertex ? ends[1] : ends[0]);
      for (const Interval& interval : held_[place]) {
        const double left = frame.x(at(interval.start));
        const double width = std::max(kThinnestBar, frame.x(at(interval.end)) - left - 1);
        out_ << R"(<path stroke-width="15" opacity=".85" stroke=")"
             << kColours[place % kColours.size()] << R"(" d="M)" << rounded(left, 1) << ' '
             << middle << 'h' << rounded(width, 1) << R"("><title>)" << HtmlText{uses_.name(vertex)}
             << " with " << HtmlText{other} << ", from "
             << HtmlText{uses_.instance.spell_time(interval.start)} << " to "
             << HtmlText{uses_.instance.spell_time(interval.end)} << "</title></path>\n";
        if (uses_.instance.capacity(vertex) == 1U &&
            Frame::kLetterWidth * static_cast<double>(other.size()) < width) {
          frame.write_text(
              left + width / 2, middle + 4,
              R"(text-anchor="middle" font-size="11" fill="#fff" pointer-events="none")", other);
        }
      }
    }
  }

  void write_path(VertexId vertex, double middle, const Frame& frame) const {
    std::vector<bool> is_busy(static_cast<std::size_t>(Frame::kWidth), false);
    for (const std::uint32_t place : uses_.places_at[vertex]) {
      for (const Interval& interval : held_[place]) {
        const auto left = static_cast<std::ptrdiff_t>(frame.x(at(interval.start)));
        const auto right = static_cast<std::ptrdiff_t>(frame.x(at(interval.end)));
        std::fill(is_busy.begin() + left, is_busy.begin() + std::max(right, left + 1), true);
      }
    }
    out_ << R"(<path stroke-width="15" stroke=")" << kColours[0] << R"(" d=")";
    for (auto from = is_busy.begin();
         (from = std::find(from, is_busy.end(), true)) != is_busy.end();) {
      out_ << 'M' << from - is_busy.begin() << ' ' << middle;
      from = std::find(from, is_busy.end(), false);
      out_ << 'H' << from - is_busy.begin();
    }
    out_ << "\"/>\n";
  }

  const VertexUses& uses_;
  const Lists<Interval>& held_;
  TextWriter& out_;
  std::int64_t first_;
  std::int64_t end_;
};

}  // namespace

void write_timeline(const VertexUses& uses, const Lists<Interval>& held, TextWriter& out) {
  if (!held.empty()) Timeline(uses, held, out).write();
}

}  // namespace locis::detail
