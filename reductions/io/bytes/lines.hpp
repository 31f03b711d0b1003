// The one way into an input: unpacked, decoded to UTF-8, within the limits and the Stop.
#pragma once

#include <cstdint>
#include <cstring>
#include <memory>
#include <string>
#include <string_view>
#include <vector>

#include "locis/input.hpp"
#include "reductions/io/bytes/bytes.hpp"
#include "reductions/io/bytes/decoder.hpp"
#include "reductions/model/values/source.hpp"

namespace locis::detail {

/// Spends on the Stop as it reads, and throws Stopped and InputError. The text that it gives is
/// valid until its next call.
class LineReader : public Source {
 public:
  /// `sheet` is for a workbook.
  LineReader(const Input& input, Reading& reading, const std::string& sheet = "");
  LineReader(Bytes unpacked, std::string name, Reading& reading)
      : Source(std::move(name), reading), bytes_(std::move(unpacked)) {}

  /// The next line, without its end. False at the end of the input.
  bool next(std::string_view& line) {
    const char* const start = text_.data() + position_;
    // NOLINTNEXTLINE(bugprone-not-null-terminated-result): this searches, and copies nothing
    const void* const end = std::memchr(start, '\n', text_.size() - position_);
    if (end == nullptr) return next_across_pieces(line);
    line = {start, static_cast<const char*>(end)};
    position_ += line.size() + 1;
    ++line_number_;
    return true;
  }

  /// The next stretch of text, whatever its lines, for a parser of JSON or XML; empty at the end.
  /// It is UTF-8 whatever encoding the file declares. `line_number` counts the line ends given.
  std::string_view next_piece();

  /// What is still to be read, without consuming it: at least `bytes`, unless it is all there is.
  std::string_view peek(std::size_t bytes);

  /// In lower case, with no dot, and without that of a compression.
  std::string extension() const;
  /// It is CSV that locis has made from a sheet of a workbook, or from records.
  bool is_sheet() const { return is_sheet_; }
  /// Replaces the text, which has been read to its end, with its rows as CSV. A header that is not
  /// empty stands in no line of that.
  void continue_as_table(std::string csv, std::vector<std::string> header);
  const std::vector<std::string>& known_header() const { return known_header_; }

 private:
  bool next_across_pieces(std::string_view& line);
  bool read_more();
  std::uint64_t line_at(std::size_t position) const;

  Bytes bytes_;
  std::string unpacked_path_;
  bool is_sheet_ = false;
  std::vector<std::string> known_header_;
  Decoder decoder_;
  std::string text_;
  std::size_t position_ = 0;
  std::uint64_t bytes_read_ = 0;
  bool ended_ = false;
};

}  // namespace locis::detail
