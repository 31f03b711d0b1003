#include "apps/report/page.hpp"

namespace locis::detail {
namespace {

constexpr std::string_view kStyle = R"(
body { font: 15px/1.45 system-ui, sans-serif; color: #1c2430; background: #fff; max-width: 960px;
       margin: 2em auto; padding: 0 1em; overflow-wrap: break-word }
h1 { font-size: 1.6em; margin-bottom: 0 }
h2 { font-size: 1.15em; margin: 1.8em 0 0 }
p { color: #525c6b; margin: .2em 0 .7em }
.table { overflow-x: auto }
table { border-collapse: collapse; font-size: 14px }
th, td { padding: .25em .7em; text-align: left; vertical-align: top; border-bottom: 1px solid #e3e7ec }
td:nth-child(2) { min-width: 6.5em }
th { border-bottom-color: #8a94a3 }
.number { text-align: right; font-variant-numeric: tabular-nums; white-space: nowrap }
svg { width: 100%; height: auto }
.legend { text-align: center }
.legend span { display: inline-block; margin: 0 .7em }
.legend svg { width: 14px; height: 14px; vertical-align: -2px }
.grid { margin-bottom: 1.2em }
.grid table { font-size: 13px }
.grid th, .grid td { border: 1px solid #d5dbe3; padding: .25em .5em; min-width: 0 }
.grid th { background: #f1f4f8; white-space: nowrap }
.agendas { display: grid; grid-template-columns: repeat(auto-fill, minmax(270px, 1fr)); gap: 1em }
.agendas article { border: 1px solid #8a94a3; border-radius: 4px; padding: .6em .8em; break-inside: avoid }
.agendas h3 { margin: 0 0 .3em }
.agendas table { width: 100% }
.agendas td:first-child { white-space: nowrap }
@media print {
  body { margin: 0; max-width: none }
  .table { overflow: visible }
  .new-sheet { break-before: page; break-after: page }
  tr { break-inside: avoid }
}
)";

}  // namespace

TextWriter& operator<<(TextWriter& out, HtmlText html) {
  for (const char c : html.text) {
    if (c == '<' || c == '>' || c == '&' || c == '"' || c == '\'') {
      out << "&#" << int{c} << ';';
    } else {
      out << c;
    }
  }
  return out;
}

void open_page(std::string_view title, std::string_view subtitle, TextWriter& out) {
  out << R"(<!DOCTYPE html>
<html lang="en"><head><meta charset="utf-8">
<meta name="viewport" content="width=device-width, initial-scale=1">
<meta http-equiv="Content-Security-Policy" content="default-src 'none'; style-src 'unsafe-inline'">
<title>)"
      << HtmlText{title} << "</title>\n<style>" << kStyle << "</style></head>\n<body>\n<h1>"
      << HtmlText{title} << "</h1>\n<p>" << HtmlText{subtitle} << "</p>\n";
}

void write_heading(std::string_view heading, std::string_view explanation, TextWriter& out) {
  out << "<h2>" << HtmlText{heading} << "</h2>\n<p>" << HtmlText{explanation} << "</p>\n";
}

void write_html(const ReportTable& table, TextWriter& out) {
  const auto write_cell = [&](const char* tag, std::size_t column, std::string_view text) {
    out << '<' << tag << (table.columns[column].holds_numbers ? R"( class="number">)" : ">")
        << HtmlText{text} << "</" << tag << '>';
  };
  out << "<div class=\"table\"><table>\n<tr>";
  for (std::size_t column = 0; column < table.columns.size(); ++column) {
    write_cell("th", column, table.columns[column].name);
  }
  for (const std::vector<std::string>& row : table.rows) {
    out << "</tr>\n<tr>";
    for (std::size_t column = 0; column < row.size(); ++column)
      write_cell("td", column, row[column]);
  }
  out << "</tr>\n</table></div>\n";
}

void close_page(TextWriter& out) { out << "</body></html>\n"; }

}  // namespace locis::detail
