// Takes off whatever holds the text of an input: compression, a zip archive, a workbook.
#pragma once

#include <string>
#include <utility>

#include "reductions/io/bytes/bytes.hpp"
#include "reductions/model/values/reading.hpp"

namespace locis::detail {

struct Unpacked {
  Bytes bytes;
  /// Of the file or, in an archive, of the member.
  std::string path;
  /// It is a sheet of a workbook, as CSV with a line for each row.
  bool is_sheet = false;
};

/// Parts FILE#SHEET. The sheet is empty if there is none, or if a file has the whole name.
std::pair<std::string, std::string> path_and_sheet(const std::string& name);

/// `name` is for messages. `sheet` may be empty. Refuses the binary formats that it knows.
Unpacked unpack(const Input& input, const std::string& name, const std::string& sheet,
                Reading& reading);

}  // namespace locis::detail
