#include "reductions/io/tables/kept_rows.hpp"

#include <algorithm>

#include "reductions/io/answers/escape.hpp"
#include "reductions/io/tables/dicts.hpp"

namespace locis::detail {
namespace {

/// Every cell of a row goes through the check for formulas here, or is written as CsvText.
class RowWriter {
 public:
  RowWriter(const Layout& layout, bool has_tabs, TextWriter& out)
      : layout_(layout),
        separator_(layout.delimiter == kBlanks && has_tabs ? '\t' : layout.delimiter),
        splitter_(layout.delimiter, layout.joins_dates),
        out_(out) {}

  template <class Texts>
  void write_fields(const Texts& fields) {
    for (std::size_t column = 0; column < fields.size(); ++column) {
      if (column > 0) out_ << separator_;
      out_ << CsvText{fields[column], layout_.delimiter == kBlanks};
    }
  }

  void copy_row(std::string_view text) {
    const auto row = layout_.has_dicts ? split_off_dict(text) : std::nullopt;
    const std::string_view cells = row ? row->ends : text;
    const std::string_view dict = row ? text.substr(text.find('{')) : "";
    // A spreadsheet knows nothing of dicts, and may cut one at its commas.
    FieldSplitter pieces(layout_.delimiter == kBlanks ? ',' : layout_.delimiter);
    const bool is_dict_unsafe = has_formula(pieces, dict);
    if (!has_formula(splitter_, cells) && !is_dict_unsafe) {
      out_ << text;
      return;
    }
    write_fields(splitter_.fields());
    if (!row) return;
    out_ << separator_;
    is_dict_unsafe ? out_ << CsvText{dict} : out_ << dict;
  }

 private:
  static bool has_formula(FieldSplitter& splitter, std::string_view text) {
    splitter.split(text, std::numeric_limits<std::size_t>::max());
    return std::ranges::any_of(splitter.fields(), needs_formula_guard);
  }

  const Layout& layout_;
  char separator_;
  FieldSplitter splitter_;
  TextWriter& out_;
};

}  // namespace

void TableRows::add(const Table& table) {
  const std::string_view own = keeps_text_ ? table.row_text() : "";
  places_.push_back({table.source().line_number(), text_.size(), own.size()});
  text_ += own;
}

InputRows TableRows::select(std::span<const std::uint32_t> rows) const {
  InputRows selected{.has_header = !layout_.header.empty() && !layout_.has_dicts,
                     .delimiter = layout_.delimiter};
  for (const std::uint32_t row : rows) selected.lines.push_back(places_[row].line);
  if (!keeps_text_) return selected;
  TextWriter out;
  RowWriter writer(layout_, !places_.empty() && text_of(0).find('\t') != std::string_view::npos,
                   out);
  if (selected.has_header) {
    writer.write_fields(layout_.header);
    out << '\n';
  }
  for (const std::uint32_t row : rows) {
    writer.copy_row(text_of(row));
    out << '\n';
  }
  selected.text = out.take_text();
  return selected;
}

}  // namespace locis::detail
