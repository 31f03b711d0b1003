// Workbooks in Office Open XML (.xlsx; ECMA-376, part 1, section 18).
#pragma once

#include <string>

#include "reductions/io/bytes/zip.hpp"

namespace locis::detail {

bool is_workbook(const ZipArchive& archive);

/// The sheet of this name or, if that is empty, the only one with data. Line n is row n.
Bytes sheet_as_csv(const ZipArchive& archive, const std::string& sheet, Reading& reading);

}  // namespace locis::detail
