// Users' text in JSON and CSV, where it must stay text.
#pragma once

#include <string_view>

#include "reductions/io/answers/text_writer.hpp"

namespace locis::detail {

/// `out << JsonText{name}` writes a JSON string, with its quotes.
struct JsonText {
  std::string_view text;
};
TextWriter& operator<<(TextWriter& out, JsonText json);

/// `out << CsvText{name}` writes a field that Table reads back. What a spreadsheet would
/// take for a formula gets an apostrophe in front.
struct CsvText {
  std::string_view text;
  bool blanks_delimit = false;
};
TextWriter& operator<<(TextWriter& out, CsvText csv);

bool needs_formula_guard(std::string_view text);
/// Takes that apostrophe off a field again.
std::string_view without_formula_guard(std::string_view field);

}  // namespace locis::detail
