#include "reductions/io/bytes/json.hpp"

#include <iterator>
#include <limits>

#include <nlohmann/json.hpp>

#include "reductions/model/values/text.hpp"

namespace locis::detail {
namespace {

using Kind = JsonValue::Kind;

/// The text that is still to be parsed, and the line of the last character that is no space.
struct Cursor {
  LineReader* more = nullptr;
  std::string_view piece;
  std::uint64_t line = 1;
  std::uint64_t line_ends_since = 0;
  std::uint64_t bytes_since_value = 0;

  bool at_end() {
    if (!piece.empty() || more == nullptr) return piece.empty();
    more->check_limit(bytes_since_value, more->reading().limits.line_bytes, "bytes in one value");
    piece = more->next_piece();
    bytes_since_value += piece.size();
    return piece.empty();
  }
  void advance() {
    if (piece[0] > ' ') line += std::exchange(line_ends_since, 0);
    if (piece[0] == '\n') ++line_ends_since;
    piece.remove_prefix(1);
  }
};

/// The parser compares it only with the end.
struct CursorIterator {
  using iterator_category = std::input_iterator_tag;
  using value_type = char;
  using difference_type = std::ptrdiff_t;
  using pointer = const char*;
  using reference = const char&;

  const char& operator*() const { return cursor->piece[0]; }
  CursorIterator& operator++() {
    cursor->advance();
    return *this;
  }
  bool operator==(const CursorIterator& /*end*/) const { return cursor->at_end(); }

  Cursor* cursor;
};

}  // namespace

/// Its public members are the parser's events.
class JsonDocument::Builder {
 public:
  Builder(JsonDocument& document, Cursor cursor, std::string_view streamed, const Consumer& consume)
      : document_(document), cursor_(cursor), streamed_(streamed), consume_(consume) {
    nlohmann::json::sax_parse(CursorIterator{&cursor_}, CursorIterator{&cursor_}, this);
  }

  bool null() { return scalar(Kind::null, "null"); }
  bool boolean(bool value) { return scalar(Kind::boolean, value ? "true" : "false"); }
  bool number_integer(std::int64_t value) { return scalar(Kind::number, std::to_string(value)); }
  bool number_unsigned(std::uint64_t value) { return scalar(Kind::number, std::to_string(value)); }
  bool number_float(double /*rounded*/, const std::string& digits) {
    return scalar(Kind::number, digits);
  }
  bool string(std::string& text) { return scalar(Kind::string, text); }
  bool binary(nlohmann::json::binary_t& /*bytes*/) { return false; }
  bool key(std::string& text) {
    key_ = text;
    return true;
  }
  bool start_object(std::size_t /*size*/) { return open(Kind::object, ""); }
  bool start_array(std::size_t /*size*/) { return open(Kind::array, ""); }
  bool end_object() { return close(); }
  bool end_array() { return close(); }

  bool parse_error(std::size_t /*position*/, const std::string& token,
                   const nlohmann::json::exception& error) {
    // The library's text is "[code] parse error at ...: syntax error ... - CAUSE; last read: ...".
    std::string_view cause = error.what();
    cause = cause.substr(0, cause.find("; last read"));
    const std::size_t dash = cause.find(" - ");
    cause.remove_prefix(dash != std::string_view::npos ? dash + 3 : cause.find(']') + 2);
    const std::string_view near =
        std::string_view(token).substr(token.size() - std::min<std::size_t>(token.size(), 20));
    document_.source_.fail_at(cursor_.line, "malformed JSON near " + in_quotes(near) + ": " +
                                                std::string(cause.substr(0, 200)));
  }

 private:
  bool scalar(Kind kind, std::string_view text) { return open(kind, text) && close(); }

  bool open(Kind kind, std::string_view text) {
    constexpr std::uint64_t kMostLines = (1U << 29U) - 1;
    constexpr std::uint64_t kMostKept = std::numeric_limits<std::uint32_t>::max();
    const Source& source = document_.source_;
    if (open_.size() >= source.reading().limits.nesting) {
      source.fail_at(cursor_.line,
                     "past the limit of " + std::to_string(open_.size()) + " levels of nesting");
    }
    source.check_limit(document_.text_.size() + document_.nodes_.size(), kMostKept,
                       "bytes of JSON");
    source.reading().stop.check(10);
    cursor_.bytes_since_value = 0;
    open_.push_back(static_cast<std::uint32_t>(document_.nodes_.size()));
    document_.nodes_.push_back({static_cast<std::uint32_t>(document_.text_.size()),
                                static_cast<std::uint32_t>(key_.size()), 0,
                                static_cast<std::uint32_t>(std::min(cursor_.line, kMostLines)),
                                static_cast<std::uint32_t>(kind)});
    document_.text_.append(key_).append(text);
    key_.clear();
    return true;
  }

  bool close() {
    const std::uint32_t node = open_.back();
    open_.pop_back();
    document_.nodes_[node].after = static_cast<std::uint32_t>(document_.nodes_.size());
    if (open_.size() != 2 || !consume_) return true;
    const JsonValue around(document_, open_.back());
    if (around.kind() != Kind::array || around.key() != streamed_) return true;
    consume_({document_, node});
    document_.text_.resize(document_.nodes_[node].start);
    document_.nodes_.resize(node);
    return true;
  }

  JsonDocument& document_;
  Cursor cursor_;
  std::string_view streamed_;
  const Consumer& consume_;
  std::string key_;
  std::vector<std::uint32_t> open_;
};

JsonDocument::JsonDocument(LineReader& lines, std::string_view streamed, const Consumer& consume)
    : source_(lines) {
  const Builder built(*this, {&lines, {}}, streamed, consume);
}

JsonDocument::JsonDocument(std::string_view text, const Source& source) : source_(source) {
  const Builder built(*this, {nullptr, text, std::max<std::uint64_t>(source.line_number(), 1)}, {},
                      {});
}

void require_first_version(JsonValue root, std::string_view what) {
  const auto version = root.find("version");
  if (version && version->number("the version") != Decimal{1, 0})
    version->fail("only version 1 of the " + std::string(what) + " is known");
}

bool starts_like_json(LineReader& lines) {
  constexpr std::string_view kSpace = " \t\n";
  const std::string_view text = lines.peek(1024);
  const std::size_t brace = text.find_first_not_of(kSpace);
  if (brace == std::string_view::npos || text[brace] != '{') return false;
  const std::size_t next = text.find_first_not_of(kSpace, brace + 1);
  return next == std::string_view::npos || text[next] == '"' || text[next] == '}' ||
         lines.extension() == "json";
}

}  // namespace locis::detail
