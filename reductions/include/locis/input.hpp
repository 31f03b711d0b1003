#pragma once

#include <cstdint>
#include <memory>
#include <string>
#include <utility>

#include "locis/error.hpp"
#include "locis/problem.hpp"

namespace locis {

namespace detail {
struct InMemory;
}  // namespace detail

/// Where a problem comes from: a file, the bytes of one, or a value in memory.
class Input {
 public:
  /// The file may be compressed, or the only file of a zip archive. "-" is standard input, and
  /// "book.xlsx#May" is a sheet of a workbook.
  static Input file(std::string path) { return {std::move(path), nullptr}; }
  /// The bytes that a file would hold. `name` stands for them in messages.
  static Input text(std::string content, std::string name = "the text") {
    return {std::move(name), std::make_shared<const std::string>(std::move(content))};
  }
  /// A network can also list the pairs of the settings `require`, `forbid` and `start`.
  Input(const Network& network);
  Input(const Formula& formula);
  /// A grid for `solve_bmatch`, row after row, whose rows and columns are named 1, 2 and so on. A
  /// cell that is NaN or infinite is no edge. Throws Error unless there are rows * columns cells.
  static Input grid(std::size_t rows, std::size_t columns, std::vector<double> cells);
  /// A table for the setting `capacities`.
  static Input capacities(const std::vector<VertexCapacity>& rows);

  bool is_file() const { return !content_ && !value_; }
  bool is_standard_input() const { return is_file() && name_ == "-"; }
  /// The path of a file, or what messages call any other input.
  std::string name() const { return is_standard_input() ? "standard input" : name_; }
  /// Null unless the input was made by `text`.
  const std::shared_ptr<const std::string>& content() const { return content_; }

  /// These two are for the library's own use.
  Input(std::shared_ptr<const detail::InMemory> value, std::string name)
      : name_(std::move(name)), value_(std::move(value)) {}
  const detail::InMemory* value() const { return value_.get(); }

 private:
  Input(std::string name, std::shared_ptr<const std::string> content)
      : name_(std::move(name)), content_(std::move(content)) {}

  std::string name_;
  std::shared_ptr<const std::string> content_;
  std::shared_ptr<const detail::InMemory> value_;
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
