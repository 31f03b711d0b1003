// Workbooks in Office Open XML (.xlsx; ECMA-376, part 1, section 18).
#pragma once

#include <optional>
#include <string>

#include "reductions/io/bytes/zip.hpp"

namespace locis::detail {

/// The path of the archive's workbook.xml, whatever that is called. Nothing if it is no workbook.
std::optional<std::string> workbook_part_of(const ZipArchive& archive, Reading& reading);

/// The sheet of this name or, if that is empty, the only one with data. Line n is row n.
Bytes sheet_as_csv(const ZipArchive& archive, const std::string& workbook_part,
                   const std::string& sheet, Reading& reading);

}  // namespace locis::detail
