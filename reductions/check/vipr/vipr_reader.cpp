#include "reductions/check/vipr/vipr_reader.hpp"

#include <algorithm>
#include <utility>

#include "reductions/model/instance.hpp"

namespace locis::detail {
namespace {

// So that no short file takes long to check.
constexpr std::size_t kMostDigitsOfAProof = 1000;
constexpr unsigned kMostBitsOfADenominator = 10'000;

}  // namespace

bool ViprReader::has_word() {
  if (next_.empty()) next_ = words_.next();
  for (std::string_view line; next_.empty() && lines_.next(line);) {
    words_ = Words(trimmed(line).starts_with('%') ? std::string_view() : line);
    next_ = words_.next();
  }
  return !next_.empty();
}

std::string_view ViprReader::word() {
  if (!has_word()) lines_.fail("the proof ends too early");
  return std::exchange(next_, {});
}

bool ViprReader::accept(std::string_view expected) {
  if (!has_word() || next_ != expected) return false;
  next_ = {};
  return true;
}

void ViprReader::expect(std::string_view expected) {
  const std::string_view found = word();
  if (found != expected)
    lines_.fail("VIPR has " + in_quotes(expected) + " here, and not " + in_quotes(found));
}

void ViprReader::expect_end() {
  if (has_word()) lines_.fail(in_quotes(next_) + " follows the last of the steps that DER counts");
}

std::uint32_t ViprReader::count() {
  const std::string_view text = word();
  const auto value = parse_integer<std::uint32_t>(text);
  if (!value) lines_.fail(in_quotes(text) + " is no count or index");
  return *value;
}

std::uint32_t ViprReader::index_below(std::size_t end) {
  const std::uint32_t index = count();
  if (index >= end)
    throw Violation("the index " + std::to_string(index) + " is not below " + std::to_string(end));
  return index;
}

BigInteger ViprReader::digits(std::string_view text, std::string_view whole) const {
  if (!is_counting_number(text)) lines_.fail(in_quotes(whole) + " is no number");
  lines_.check_limit(text.size(), kMostDigitsOfAProof, "digits in a number");
  constexpr std::size_t kDigitsOfAWord = 18;
  constexpr std::uint64_t kBase = 1'000'000'000'000'000'000;
  BigInteger value;
  for (std::size_t size = (text.size() - 1) % kDigitsOfAWord + 1; !text.empty();
       text.remove_prefix(std::exchange(size, kDigitsOfAWord))) {
    value = value * kBase + parse_integer<std::uint64_t>(text.substr(0, size)).value();
  }
  return value;
}

Fraction ViprReader::number() {
  const std::string_view whole = word();
  const std::string_view text = whole.substr(whole[0] == '-' || whole[0] == '+' ? 1 : 0);
  const std::size_t mark = text.find_first_of("/.");
  Fraction value{digits(text.substr(0, mark), whole)};
  if (mark != std::string_view::npos) {
    const BigInteger second = digits(text.substr(mark + 1), whole);
    if (text[mark] == '.') {
      value.denominator = pow(BigInteger(10), static_cast<unsigned>(text.size() - mark - 1));
      value.numerator = value.numerator * value.denominator + second;
    } else {
      if (second == 0) lines_.fail(in_quotes(whole) + " divides by 0");
      value.denominator = second;
    }
  }
  if (whole[0] == '-') value.numerator = -value.numerator;
  return value;
}

void ViprReader::widen(BigInteger& common, const BigInteger& denominator) const {
  if (denominator == 1 || common % denominator == 0) return;
  BigInteger divisor = common;
  for (BigInteger rest = denominator; rest != 0; divisor.swap(rest)) divisor %= rest;
  common *= denominator / divisor;
  lines_.check_limit(msb(common), kMostBitsOfADenominator, "bits in a common denominator");
}

LinearForm ViprReader::form(std::size_t index_end) {
  LinearForm form;
  std::vector<BigInteger> denominators;
  for (std::uint32_t left = count(); left > 0; --left) {
    const std::uint32_t index = index_below(index_end);
    Fraction value = number();
    widen(form.denominator, value.denominator);
    form.entries.push_back({index, std::move(value.numerator)});
    denominators.push_back(std::move(value.denominator));
  }
  for (std::size_t i = 0; i < denominators.size() && form.denominator != 1; ++i)
    form.entries[i].numerator *= form.denominator / denominators[i];
  std::ranges::sort(form.entries, {}, &LinearForm::Entry::index);
  const auto repeated = std::ranges::adjacent_find(form.entries, {}, &LinearForm::Entry::index);
  if (repeated != form.entries.end())
    throw Violation("the index " + std::to_string(repeated->index) + " is listed twice");
  std::erase_if(form.entries, [](const LinearForm::Entry& entry) { return entry.numerator == 0; });
  return form;
}

LinearConstraint ViprReader::constraint(std::size_t variable_count, const LinearForm& objective) {
  word();  // its name
  if (accept("E")) throw Violation("an equation has no place in the proof of a packing");
  LinearConstraint read;
  read.sense = accept("G") ? -1 : 1;
  if (read.sense == 1) expect("L");
  read.side = number();
  read.form = accept("OBJ") ? objective : form(variable_count);
  return read;
}

}  // namespace locis::detail
