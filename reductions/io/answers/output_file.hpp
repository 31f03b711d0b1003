// A file that is written whole or not at all.
#pragma once

#include <functional>
#include <string>
#include <vector>

#include "reductions/io/answers/text_writer.hpp"

namespace locis::detail {

inline bool names_standard_output(std::string_view path) {
  return path == "-" || path == "/dev/stdout";
}

class OutputFile {
 public:
  /// Make it before the work, since it throws Error at once if the file cannot be written or is
  /// one of `inputs` under any name. "-" is standard output, and among `inputs` standard input.
  OutputFile(std::string path, const std::vector<std::string>& inputs);

  /// Writes beside the file and then renames, so that an old file survives any failure. A device
  /// or a pipe is written directly. False if the pipe's reader left early, which is its right and
  /// no error. Throws Error.
  bool write(const std::function<void(TextWriter&)>& fill) const;

  bool is_standard_output() const { return path_ == "-"; }
  /// Whether both are one regular file, under any names.
  bool replaces(const OutputFile& other) const {
    return !target_.empty() && target_ == other.target_;
  }
  /// In any letter case; `extension` is in lower case, with its dot.
  bool has_extension(std::string_view extension) const;

 private:
  void write_directly(const std::function<void(TextWriter&)>& fill) const;
  void replace(const std::function<void(TextWriter&)>& fill) const;
  [[noreturn]] void fail() const;

  std::string path_;
  std::string target_;  // after symbolic links; empty for what is no regular file
};

}  // namespace locis::detail
