// One self-contained HTML page. It has no script, and its policy forbids any.
#pragma once

#include <string>
#include <string_view>
#include <vector>

#include "apps/report/table.hpp"
#include "reductions/io/answers/text_writer.hpp"

namespace locis::detail {

/// `out << HtmlText{name}` writes text that stays text, in an element or a quoted attribute.
struct HtmlText {
  std::string_view text;
};
TextWriter& operator<<(TextWriter& out, HtmlText html);

/// All arguments are plain text.
void open_page(std::string_view title, std::string_view subtitle, TextWriter& out);
void write_heading(std::string_view heading, std::string_view explanation, TextWriter& out);
void write_html(const ReportTable& table, TextWriter& out);
void close_page(TextWriter& out);

}  // namespace locis::detail
