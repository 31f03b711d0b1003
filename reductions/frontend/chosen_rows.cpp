#include "reductions/frontend/chosen_rows.hpp"

#include <algorithm>
#include <limits>

#include "reductions/io/answers/escape.hpp"

namespace locis::detail {
namespace {

template <class Texts>
void write_fields(const Texts& fields, const KeptRows& kept, TextWriter& out) {
  const bool by_blanks = kept.layout.delimiter == kBlanks;
  const bool has_tabs = !kept.rows.empty() && kept.text_of(0).find('\t') != std::string_view::npos;
  for (std::size_t column = 0; column < fields.size(); ++column) {
    if (column > 0) out << (by_blanks && has_tabs ? '\t' : kept.layout.delimiter);
    out << CsvText{fields[column], by_blanks};
  }
}

}  // namespace

InputRows input_rows(const KeptRows& kept, std::span<const std::uint32_t> chosen) {
  const Layout& layout = kept.layout;
  InputRows rows{.has_header = !layout.header.empty() && !layout.has_dicts,
                 .delimiter = layout.delimiter};
  for (const std::uint32_t row : chosen) rows.lines.push_back(kept.rows[row].line);
  if (!kept.has_text) return rows;
  TextWriter out;
  if (rows.has_header) {
    write_fields(layout.header, kept, out);
    out << '\n';
  }
  FieldSplitter splitter(layout.delimiter, layout.joins_dates);
  for (const std::uint32_t row : chosen) {
    const std::string_view text = kept.text_of(row);
    if (layout.has_dicts) {
      out << (needs_formula_guard(text) ? "'" : "") << text;
    } else if (splitter.split(text, std::numeric_limits<std::size_t>::max()) &&
               std::ranges::any_of(splitter.fields(), needs_formula_guard)) {
      write_fields(splitter.fields(), kept, out);
    } else {
      out << text;
    }
    out << '\n';
  }
  rows.text = out.take_text();
  return rows;
}

}  // namespace locis::detail
