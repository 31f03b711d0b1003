#pragma once

#include <string>
#include <vector>

#include "apps/report/frame.hpp"

namespace locis::detail {

struct Series {
  struct Point {
    double x = 0;
    double y = 0;
    /// Shown when the pointer rests on it.
    std::string tip = {};
  };

  std::string name;
  /// Series with the same style have the same colour and marker.
  std::size_t style = 0;
  std::vector<Point> points = {};
};

struct Plot {
  enum class Join { steps, lines, none };

  /// Their ranges come from the points.
  Axis x;
  Axis y;
  Join join = Join::none;
  std::vector<Series> series = {};
  /// Draws the line y = x.
  bool has_diagonal = false;
  bool starts_at_zero = false;
};

/// With a legend, or a sentence if there is no point.
void write_svg(Plot plot, TextWriter& out);

}  // namespace locis::detail
