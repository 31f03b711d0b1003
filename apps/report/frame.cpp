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

std::string shortened(std::string text) {
  std::size_t kept = 26;
  if (text.size() <= kept) return text;
  while ((text[kept] & 0xC0) == 0x80) --kept;  // not within a character
  return text.replace(kept, std::string::npos, "…");
}

}  // namespace

double round_step(double least) {
  const double power = std::pow(10, std::floor(std::log10(least)));
  for (const double factor : {1, 2, 5}) {
    if (factor * power >= least) return factor * power;
  }
  return 10 * power;
}

double Axis::share(double value) const {
  if (!(low < high)) return 0.5;
  if (scale == Scale::logarithmic) return std::log(value / low) / std::log(high / low);
  return (value - low) / (high - low);
}

std::vector<Axis::Tick> Axis::ticks() const {
  if (!own_ticks.empty()) return own_ticks;
  std::vector<Tick> ticks;
  for (const double value : round_values()) ticks.push_back({value, tick_text(value)});
  return ticks;
}

std::vector<double> Axis::round_values() const {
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
  const double step =
      round_step(std::max((high - low) / kMostTicks, scale == Scale::whole_numbers ? 1.0 : 0.0));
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
  for (const auto& [tick, text] : y_.ticks()) {
    left_ = std::max(left_, 32 + kLetterWidth * static_cast<double>(text.size()));
  }
  constexpr double kTallerThanAScreen = 600;
  const double right = kWidth - kRightMargin;
  // It needs nothing of the page, so that it can be saved as a picture.
  out << R"(<svg xmlns="http://www.w3.org/2000/svg" viewBox="0 0 )" << kWidth << ' ' << height
      << R"(" font-family="sans-serif" font-size="13" fill="#3b4554" role="img" aria-label=")"
      << HtmlText{y_.label.empty() ? "vertices" : y_.label} << " against " << HtmlText{x_.label}
      << R"("><rect width="100%" height="100%" fill="#fff"/>)" << '\n';
  for (const auto& [tick, text] : x_.ticks()) {
    out << R"(<path stroke="#e3e7ec" d="M)" << rounded(x(tick), 1) << ' ' << kTopMargin << 'V'
        << bottom_ << "\"/>";
    write_text(x(tick), bottom_ + 18, R"(text-anchor="middle")", text);
    if (height > kTallerThanAScreen)
      write_text(x(tick), kTopMargin - 8, R"(text-anchor="middle")", text);
  }
  for (const auto& [tick, text] : y_.ticks()) {
    out << R"(<path stroke="#e3e7ec" d="M)" << left_ << ' ' << rounded(y(tick), 1) << 'H' << right
        << "\"/>";
    write_text(left_ - 8, y(tick) + 4, R"(text-anchor="end")", text);
  }
  out << R"(<path fill="none" stroke="#8a94a3" d="M)" << left_ << ' ' << kTopMargin << 'V'
      << bottom_ << 'H' << right << "\"/>";
  write_text((left_ + right) / 2, height - 6, R"(text-anchor="middle")", x_.label);
  write_text(-(kTopMargin + bottom_) / 2, 14,
             R"svg(text-anchor="middle" transform="rotate(-90)")svg", y_.label);
}

Frame Frame::of_rows(Axis x, const std::vector<std::string>& names, TextWriter& out) {
  const auto rows = static_cast<double>(names.size());
  double margin = kUsualMargin;
  for (const std::string& name : names)
    margin = std::max(margin, 16 + kLetterWidth * static_cast<double>(shortened(name).size()));
  Frame frame(std::move(x), {"", Axis::Scale::without_ticks, 0, rows},
              kTopMargin + kRowHeight * rows + kBottomMargin, margin, out);
  for (std::size_t row = 0; row < names.size(); ++row)
    frame.write_text(margin - 8, frame.middle_of_row(row) + 4, R"(text-anchor="end")",
                     shortened(names[row]));
  return frame;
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
