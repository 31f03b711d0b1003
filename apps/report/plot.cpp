#include "apps/report/plot.hpp"

#include <algorithm>
#include <array>
#include <cmath>

#include "apps/report/page.hpp"

namespace locis::detail {
namespace {

constexpr std::array kMarkers = {"m-4 0a4 4 0 1 0 8 0a4 4 0 1 0-8 0",
                                 "m-4-4h8v8h-8z",
                                 "m0-5l5 9h-10z",
                                 "m0-5l5 5l-5 5l-5-5z",
                                 "m-4-4l8 8m0-8l-8 8",
                                 "m0 5l5-9h-10z",
                                 "m-5 0h10m-5-5v10",
                                 "m-5-2h10v4h-10z"};

void open_path(const Series& series, TextWriter& out) {
  out << R"(<path fill="none" stroke-width="1.8" stroke=")"
      << kColours[series.style % kColours.size()] << R"(" d="M)";
}

void write_marker(const Series& series, std::string_view place, std::string_view tip,
                  TextWriter& out) {
  open_path(series, out);
  out << place << kMarkers[series.style % kMarkers.size()] << R"(" pointer-events="all"><title>)"
      << HtmlText{tip} << "</title></path>\n";
}

void fit(Axis& axis, const std::vector<Series>& all, double Series::Point::*coordinate) {
  axis.low = HUGE_VAL;
  axis.high = -HUGE_VAL;
  for (const Series& series : all) {
    for (const Series::Point& point : series.points) {
      axis.low = std::min(axis.low, point.*coordinate);
      axis.high = std::max(axis.high, point.*coordinate);
    }
  }
  const bool is_logarithmic = axis.scale == Axis::Scale::logarithmic;
  const double span = is_logarithmic ? std::log(axis.high / axis.low) : axis.high - axis.low;
  const double margin = span > 0 ? span / 25 : 0.5;
  axis.low = is_logarithmic ? axis.low / std::exp(margin) : std::max(0.0, axis.low - margin);
  axis.high = is_logarithmic ? axis.high * std::exp(margin) : axis.high + margin;
}

void draw(const Series& series, Plot::Join join, const Frame& frame, TextWriter& out) {
  if (join != Plot::Join::none) {
    open_path(series, out);
    double level = series.points[0].y;
    out << frame.point(series.points[0].x, level);
    for (const Series::Point& point : series.points) {
      if (join == Plot::Join::steps) out << 'L' << frame.point(point.x, level);
      out << 'L' << frame.point(point.x, level = point.y);
    }
    out << "\"/>\n";
  }
  for (const Series::Point& point : series.points) {
    if (join != Plot::Join::steps || &point == &series.points.back()) {
      write_marker(series, frame.point(point.x, point.y),
                   point.tip.empty() ? series.name : point.tip, out);
    }
  }
}

}  // namespace

void write_svg(Plot plot, TextWriter& out) {
  constexpr double kHeight = 360;
  std::erase_if(plot.series, [](const Series& series) { return series.points.empty(); });
  if (plot.series.empty()) {
    out << "<p>There is nothing to plot.</p>\n";
    return;
  }
  fit(plot.x, plot.series, &Series::Point::x);
  fit(plot.y, plot.series, &Series::Point::y);
  if (plot.starts_at_zero) plot.x.low = 0;
  if (plot.has_diagonal) plot.x.low = plot.y.low = std::min(plot.x.low, plot.y.low);
  const Frame frame(plot.x, plot.y, kHeight, Frame::kUsualMargin, out);
  if (plot.has_diagonal) {
    const double end = std::min(plot.x.high, plot.y.high);
    out << R"(<path stroke="#8a94a3" stroke-dasharray="5 4" d="M)"
        << frame.point(plot.x.low, plot.y.low) << 'L' << frame.point(end, end) << "\"/>\n";
  }
  for (const Series& series : plot.series) draw(series, plot.join, frame, out);
  frame.close();
  out << R"(<p class="legend">)";
  for (const Series& series : plot.series) {
    write_marker(series, "7 7", series.name, out << R"(<span><svg viewBox="0 0 14 14">)");
    out << "</svg> " << HtmlText{series.name} << "</span>";
  }
  out << "</p>\n";
}

}  // namespace locis::detail
