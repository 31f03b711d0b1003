// The axes of a plot in inline SVG, and where a value lies between them.
#pragma once

#include <string>
#include <vector>

#include "reductions/answer/text_writer.hpp"

namespace locis::detail {

struct Axis {
  enum class Scale { linear, whole_numbers, logarithmic, without_ticks };

  std::string label;
  Scale scale = Scale::linear;
  double low = 0;
  double high = 1;

  /// From 0 at `low` to 1 at `high`.
  double share(double value) const;
  /// Round values within the range.
  std::vector<double> ticks() const;
};

class Frame {
 public:
  static constexpr double kWidth = 960;
  static constexpr double kUsualMargin = 90;

  /// Opens the SVG element, and draws the grid and the labels. `margin` is the room on the left.
  Frame(Axis x, Axis y, double height, double margin, TextWriter& out);

  double x(double value) const { return left_ + (kWidth - kRightMargin - left_) * x_.share(value); }
  double y(double value) const { return bottom_ - (bottom_ - kTopMargin) * y_.share(value); }
  /// "x y", for a path.
  std::string point(double x_value, double y_value) const;
  /// `attributes` are markup, and the text is not.
  void write_text(double at_x, double at_y, std::string_view attributes,
                  std::string_view text) const;
  void close() const { out_ << "</svg>\n"; }

  static constexpr double kTopMargin = 12;
  static constexpr double kBottomMargin = 46;

 private:
  static constexpr double kRightMargin = 40;

  Axis x_;
  Axis y_;
  double left_;
  double bottom_;
  TextWriter& out_;
};

}  // namespace locis::detail
