// The axes of a plot in inline SVG, and where a value lies between them.
#pragma once

#include <array>
#include <string>
#include <vector>

#include "reductions/io/answers/text_writer.hpp"

namespace locis::detail {

/// Okabe and Ito's, which stay apart for colour-blind readers.
inline constexpr std::array kColours = {"#0072b2", "#d55e00", "#009e73", "#cc79a7",
                                        "#e69f00", "#56b4e9", "#333333"};

/// The smallest of 1, 2 and 5 times a power of ten that is at least `least`.
double round_step(double least);

struct Axis {
  enum class Scale { linear, whole_numbers, logarithmic, without_ticks };
  struct Tick {
    double value;
    std::string text;
  };

  std::string label;
  Scale scale = Scale::linear;
  double low = 0;
  double high = 1;
  /// In place of round values.
  std::vector<Tick> own_ticks = {};

  /// From 0 at `low` to 1 at `high`.
  double share(double value) const;
  std::vector<Tick> ticks() const;
  /// Within the range.
  std::vector<double> round_values() const;
};

class Frame {
 public:
  static constexpr double kWidth = 960;
  static constexpr double kUsualMargin = 90;

  /// Opens the SVG element, and draws the grid and the labels. `margin` is the room on the left.
  Frame(Axis x, Axis y, double height, double margin, TextWriter& out);

  /// With a row for each name, the first at the top.
  static Frame of_rows(Axis x, const std::vector<std::string>& names, TextWriter& out);
  double middle_of_row(std::size_t row) const {
    return y(y_.high - 0.5 - static_cast<double>(row));
  }
  static constexpr double kRowHeight = 20;
  static constexpr double kLetterWidth = 8;

  double x(double value) const { return left_ + (kWidth - kRightMargin - left_) * x_.share(value); }
  double y(double value) const { return bottom_ - (bottom_ - kTopMargin) * y_.share(value); }
  /// "x y", for a path.
  std::string point(double x_value, double y_value) const;
  /// `attributes` are markup, and the text is not.
  void write_text(double at_x, double at_y, std::string_view attributes,
                  std::string_view text) const;
  void close() const { out_ << "</svg>\n"; }

  static constexpr double kTopMargin = 22;
  static constexpr double kBottomMargin = 46;

 private:
  static constexpr double kRightMargin = 70;

  Axis x_;
  Axis y_;
  double left_;
  double bottom_;
  TextWriter& out_;
};

}  // namespace locis::detail
