#include "reductions/io/bytes/lines.hpp"

#include <algorithm>

#include "reductions/io/bytes/unpack.hpp"
#include "reductions/model/values/text.hpp"

namespace locis::detail {

LineReader::LineReader(const Input& input, Reading& reading, const std::string& sheet)
    : Source(as_utf8(input.name()), reading) {
  const double asked = reading.stop.seconds_elapsed();
  Unpacked unpacked = unpack(input, name_, sheet, reading);
  bytes_ = std::move(unpacked.bytes);
  unpacked_path_ = std::move(unpacked.path);
  is_sheet_ = unpacked.is_sheet;
  reading.stream_seconds += reading.stop.seconds_elapsed() - asked;
}

void LineReader::continue_as_table(std::string csv, std::vector<std::string> header) {
  text_ = std::move(csv);
  position_ = 0;
  line_number_ = 0;
  ended_ = true;
  is_sheet_ = true;
  known_header_ = std::move(header);
}

bool LineReader::next_across_pieces(std::string_view& line) {
  std::size_t end = std::string::npos;
  while (end == std::string::npos) {
    const std::size_t searched = text_.size() - position_;
    if (searched > reading_.limits.line_bytes) {
      ++line_number_;
      fail_limit(reading_.limits.line_bytes, "bytes in one line");
    }
    if (read_more()) {
      end = text_.find('\n', position_ + searched);
    } else if (searched == 0) {
      return false;
    } else {
      end = text_.size();
      text_ += '\n';
    }
  }
  return next(line);
}

std::string_view LineReader::next_piece() {
  const std::string_view piece = peek(1);
  position_ = text_.size();
  line_number_ += std::ranges::count(piece, '\n');
  return piece;
}

std::string_view LineReader::peek(std::size_t bytes) {
  while (text_.size() - position_ < bytes && read_more()) continue;
  return std::string_view(text_).substr(position_);
}

bool LineReader::read_more() {
  if (ended_) return false;
  text_.erase(0, position_);
  position_ = 0;
  const double asked = reading_.stop.seconds_elapsed();
  const std::string_view piece = bytes_->next();
  reading_.stream_seconds += reading_.stop.seconds_elapsed() - asked;
  ended_ = piece.empty();
  reading_.stop.check(piece.size());
  bytes_read_ += piece.size();
  check_limit(bytes_read_, reading_.limits.input_bytes, "bytes of text");

  const std::size_t known = text_.size();
  const bool warned = decoder_.met_windows_1252();
  if (!decoder_.decode(piece, text_)) {
    fail_at(line_at(text_.size()), "the UTF-16 or UTF-32 text is broken or truncated");
  }
  if (const std::size_t zero = text_.find('\0', known); zero != std::string::npos) {
    fail_at(line_at(zero), "a zero byte: this is not a text file");
  }
  if (decoder_.met_windows_1252() && !warned) {
    reading_.notes.push_back(name_ + " is not UTF-8, and was read as Windows-1252");
  }
  return !ended_ || text_.size() > known;
}

std::uint64_t LineReader::line_at(std::size_t position) const {
  return line_number_ + 1 + std::count(text_.data() + position_, text_.data() + position, '\n');
}

std::string LineReader::extension() const {
  if (is_sheet_) return "csv";
  std::string name = lower_case(unpacked_path_.substr(unpacked_path_.rfind('/') + 1));
  for (const std::string_view packed : {".gz", ".bz2", ".xz", ".lzma", ".zst"}) {
    if (name.ends_with(packed)) name.resize(name.size() - packed.size());
  }
  const std::size_t dot = name.rfind('.');
  return dot == std::string::npos ? "" : name.substr(dot + 1);
}

}  // namespace locis::detail
