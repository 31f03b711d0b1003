#pragma once

#include <cstdint>
#include <memory>
#include <string>
#include <utility>

#include "locis/error.hpp"

namespace locis {

/// Where a problem is read from. It may be compressed, or the only file of a zip archive.
class Input {
 public:
  /// "-" is standard input.
  static Input file(std::string path) { return {std::move(path), nullptr}; }
  /// The bytes that a file would hold. `name` stands for them in messages.
  static Input text(std::string content, std::string name = "the text") {
    return {std::move(name), std::make_shared<const std::string>(std::move(content))};
  }

  bool is_standard_input() const { return !content_ && name_ == "-"; }
  /// The path of a file.
  std::string name() const { return is_standard_input() ? "standard input" : name_; }
  /// Null for a file.
  const std::shared_ptr<const std::string>& content() const { return content_; }

 private:
  Input(std::string name, std::shared_ptr<const std::string> content)
      : name_(std::move(name)), content_(std::move(content)) {}

  std::string name_;
  std::shared_ptr<const std::string> content_;
};

/// Input that cannot be read. The message is "file: line N: cause".
class InputError : public Error {
 public:
  InputError(const std::string& file, std::uint64_t line, const std::string& cause)
      : Error(file + (line > 0 ? ": line " + std::to_string(line) : "") + ": " + cause),
        line_(line) {}

  /// From 1, or 0 if the fault lies in no one line.
  std::uint64_t line() const { return line_; }

 private:
  std::uint64_t line_;
};

}  // namespace locis
