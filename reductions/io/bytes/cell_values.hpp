// A workbook keeps a date as a number of days. Only the cell's format shows that it is one.
#pragma once

#include <string>
#include <string_view>

namespace locis::detail {

enum class CellFormat { number, date, clock };

/// By a format's code, such as "yyyy-mm-dd".
CellFormat cell_format_of(std::string_view code);
/// By the number of a format that is built in.
CellFormat cell_format_of(unsigned number);

/// A number in its shortest spelling, or a date or time of day to the millisecond.
std::string spell_cell(std::string_view number, CellFormat format, bool counts_from_1904);
/// The same for a cell of a strict workbook, which holds a date, a time or a length in ISO 8601.
std::string spell_iso_cell(std::string_view text);

}  // namespace locis::detail
