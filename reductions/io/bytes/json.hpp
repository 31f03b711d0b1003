// JSON in flat arrays, from nlohmann's event parser. Unlike that library's own tree, it keeps each
// value's line and each number's digits, and has no heap object for each value.
#pragma once

#include <cstdint>
#include <functional>
#include <optional>
#include <string>
#include <string_view>
#include <vector>

#include "reductions/io/bytes/lines.hpp"
#include "reductions/model/values/decimal.hpp"

namespace locis::detail {

class JsonDocument;

/// A place in a document. What it cannot give, it reports as an InputError with its line.
class JsonValue {
 public:
  enum class Kind : std::uint8_t { null, boolean, number, string, array, object };

  class Iterator;
  struct Children;

  JsonValue(const JsonDocument& document, std::uint32_t node) : document_(&document), node_(node) {}

  Kind kind() const;
  std::uint64_t line() const;
  /// Its name in the object around it.
  std::string_view key() const;

  /// `what` stands for the value in a message. A number counts as a name, with its digits.
  std::string_view name(std::string_view what) const;
  /// The same for any value, as a vertex or a cell. 1.0 is the name 1, an array is named as the
  /// tuple "(1, 2)" from which NetworkX made it, and null is empty.
  std::string plain_text(std::string_view what) const;
  Decimal number(std::string_view what) const;
  std::int64_t integer(std::string_view what, std::int64_t least, std::int64_t most) const;
  /// The nearest double, for what is no amount.
  double real(std::string_view what) const;
  bool boolean(std::string_view what) const;
  Children elements(std::string_view what) const;
  Children members(std::string_view what) const;

  /// A member of an object, unless it is absent or null. Fails if it is there twice.
  std::optional<JsonValue> find(std::string_view key) const;
  JsonValue at(std::string_view key) const;

  [[noreturn]] void fail(const std::string& cause) const;

 private:
  std::string_view text() const;
  std::uint32_t after() const;
  [[noreturn]] void fail_type(std::string_view what, const char* wanted) const;

  const JsonDocument* document_;
  std::uint32_t node_;
};

class JsonValue::Iterator {
 public:
  explicit Iterator(JsonValue at) : at_(at) {}
  JsonValue operator*() const { return at_; }
  void operator++() { at_.node_ = at_.after(); }
  bool operator==(const Iterator& other) const { return at_.node_ == other.at_.node_; }

 private:
  JsonValue at_;
};

struct JsonValue::Children {
  Iterator first;
  Iterator last;

  Iterator begin() const { return first; }
  Iterator end() const { return last; }
};

class JsonDocument {
 public:
  using Consumer = std::function<void(JsonValue)>;

  /// Reads to the end. The elements of the top object's array `streamed` go to `consume` one by
  /// one, and are not kept.
  explicit JsonDocument(LineReader& lines, std::string_view streamed = {},
                        const Consumer& consume = {});
  /// A text that begins in the line that the source has read last, or else in its first line.
  JsonDocument(std::string_view text, const Source& source);

  JsonValue root() const { return {*this, 0}; }
  /// Stands in front of the cause in later errors.
  void set_context(std::string context) { context_ = std::move(context); }

 private:
  friend class JsonValue;
  class Builder;

  struct Node {
    std::uint32_t start;  // of its key in `text_`; its text follows, up to the next node's start
    std::uint32_t key_size;
    std::uint32_t after;  // the first node that is not within it
    std::uint32_t line : 29;
    std::uint32_t kind : 3;
  };

  const Source& source_;
  std::vector<Node> nodes_;
  std::string text_;
  std::string context_;
};

/// Fails if the object states a version other than 1, which a later release may have written.
void require_first_version(JsonValue root, std::string_view what);

/// Whether the input starts as a JSON object does. It consumes nothing.
bool starts_like_json(LineReader& lines);

}  // namespace locis::detail
