// The words, numbers and constraints of a VIPR file (Cheung, Gleixner and Steffy 2017), exactly.
#pragma once

#include <cstdint>
#include <string>
#include <string_view>
#include <vector>

#include <boost/multiprecision/cpp_int.hpp>

#include "reductions/io/bytes/lines.hpp"
#include "reductions/model/values/words.hpp"

namespace locis::detail {

/// Unlike GMP, it throws when memory runs out.
using BigInteger = boost::multiprecision::number<boost::multiprecision::cpp_int_backend<>,
                                                 boost::multiprecision::et_off>;

/// Neither this nor a form need be in lowest terms. Denominators are positive.
struct Fraction {
  BigInteger numerator;
  BigInteger denominator = 1;

  friend int compare(const Fraction& one, const Fraction& other) {
    return (one.numerator * other.denominator).compare(other.numerator * one.denominator);
  }
  bool is_whole() const { return numerator % denominator == 0; }
  BigInteger floor() const {
    return numerator / denominator - (numerator < 0 && !is_whole() ? 1 : 0);
  }
};

struct LinearForm {
  struct Entry {
    std::uint32_t index;
    BigInteger numerator;
  };
  /// By ascending index, and none is 0.
  std::vector<Entry> entries;
  BigInteger denominator = 1;

  Fraction value_of(const Entry& entry) const { return {entry.numerator, denominator}; }
};

struct LinearConstraint {
  LinearForm form;
  /// 1 for "at most", and -1 for "at least".
  int sense = 1;
  Fraction side;
};

/// Each member throws InputError for what is not VIPR.
class ViprReader {
 public:
  explicit ViprReader(LineReader& lines) : lines_(lines) {}

  /// Valid until the next call of any member.
  std::string_view word();
  /// Takes the next word only if it is this one.
  bool accept(std::string_view expected);
  void expect(std::string_view expected);
  void expect_end();

  std::uint32_t count();
  std::uint32_t index_below(std::size_t end);
  Fraction number();
  /// A count, and so many pairs of an index and a number.
  LinearForm form(std::size_t index_end);
  /// Throws Violation for an equation, of which a packing has none.
  LinearConstraint constraint(std::size_t variable_count, const LinearForm& objective);

  /// Makes `common` a multiple of `denominator`.
  void widen(BigInteger& common, const BigInteger& denominator) const;

 private:
  bool has_word();
  BigInteger digits(std::string_view text, std::string_view whole) const;

  LineReader& lines_;
  Words words_{{}};
  std::string_view next_;
};

}  // namespace locis::detail
