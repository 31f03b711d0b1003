#include "apps/report/frame.hpp"

#include <algorithm>
#include <array>
#include <charconv>
#include <cmath>
#include <utility>

#include "apps/report/page.hpp"

namespace locis::detail {
namespace {

std::string tick_text(double value) {
  std::array<char, 32> digits{};
  return {
      digits.data(),
      std::to_chars(digits.begin(), digits.end(), value + 0.0, std::chars_format::general, 14).ptr};
}

}  // namespace

double Axis::share(double value) const {
  if (!(low < high)) return 0.5;
  if (scale == Scale::logarithmic) return std::log(value / low) / std::log(high / low);
  return (value - low) / (high - low);
}

std::vector<double> Axis::ticks() const {
  constexpr int kMostTicks = 7;
  std::vector<double> ticks;
  if (scale == Scale::without_ticks) return ticks;
  if (!(low < high)) return {low};
  if (scale == Scale::logarithmic && high > 4 * low) {
    for (auto exponent = static_cast<int>(std::floor(std::log10(low)));
         exponent <= std::log10(high); ++exponent) {
      for (const double factor : {1, 2, 5}) {
        const double tick = factor * std::pow(10, exponent);
        if (tick >= low && tick <= high && (factor == 1 || high < 1000 * low))
          ticks.push_back(tick);
      }
    }
    return ticks;
  }
  const double least =
      std::max((high - low) / kMostTicks, scale == Scale::whole_numbers ? 1.0 : 0.0);
  const double power = std::pow(10, std::floor(std::log10(least)));
  double step = 10 * power;
  for (const double factor : {5, 2, 1}) {
    if (factor * power >= least) step = factor * power;
  }
  for (int index = 0; index <= kMostTicks; ++index) {
    const double tick = (std::ceil(low / step) + index) * step;
    if (tick <= high) ticks.push_back(tick);
  }
  return ticks;
}

Frame::Frame(Axis x_axis, Axis y_axis, double height, double margin, TextWriter& out)
    : x_(std::move(x_axis)),
      y_(std::move(y_axis)),
      left_(margin),
      bottom_(height - kBottomMargin),
      out_(out) {
  constexpr double kLetterWidth = 8;
  for (const double tick : y_.ticks()) {
    left_ = std::max(left_, 32 + kLetterWidth * static_cast<double>(tick_text(tick).size()));
  }
  const double right = kWidth - kRightMargin;
  out << R"(<svg viewBox="0 0 )" << kWidth << ' ' << height << R"(" role="img" aria-label=")"
      << HtmlText{y_.label} << " against " << HtmlText{x_.label} << "\">\n";
  for (const double tick : x_.ticks()) {
    out << R"(<path class="grid" d="M)" << rounded(x(tick), 1) << ' ' << kTopMargin << 'V'
        << bottom_ << "\"/>";
    write_text(x(tick), bottom_ + 18, R"(text-anchor="middle")", tick_text(tick));
  }
  for (const double tick : y_.ticks()) {
    out << R"(<path class="grid" d="M)" << left_ << ' ' << rounded(y(tick), 1) << 'H' << right
        << "\"/>";
    write_text(left_ - 8, y(tick) + 4, R"(text-anchor="end")", tick_text(tick));
  }
  out << R"(<path fill="none" stroke="#8a94a3" d="M)" << left_ << ' ' << kTopMargin << 'V'
      << bottom_ << 'H' << right << "\"/>";
  write_text((left_ + right) / 2, height - 6, R"(text-anchor="middle")", x_.label);
  write_text(-(kTopMargin + bottom_) / 2, 14,
             R"svg(text-anchor="middle" transform="rotate(-90)")svg", y_.label);
}

std::string Frame::point(double x_value, double y_value) const {
  return rounded(x(x_value), 1) + " " + rounded(y(y_value), 1);
}

void Frame::write_text(double at_x, double at_y, std::string_view attributes,
                       std::string_view text) const {
  out_ << R"(<text x=")" << rounded(at_x, 1) << R"(" y=")" << rounded(at_y, 1) << "\" "
       << attributes << '>' << HtmlText{text} << "</text>\n";
}

}  // namespace locis::detail
