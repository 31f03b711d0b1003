#include <charconv>

#include "reductions/io/bytes/json.hpp"
#include "reductions/model/values/text.hpp"

namespace locis::detail {

JsonValue::Kind JsonValue::kind() const { return static_cast<Kind>(document_->nodes_[node_].kind); }
std::uint64_t JsonValue::line() const { return document_->nodes_[node_].line; }
std::uint32_t JsonValue::after() const { return document_->nodes_[node_].after; }

std::string_view JsonValue::key() const {
  const auto& node = document_->nodes_[node_];
  return std::string_view(document_->text_).substr(node.start, node.key_size);
}

std::string_view JsonValue::text() const {
  const auto& nodes = document_->nodes_;
  const std::size_t end =
      node_ + 1 < nodes.size() ? nodes[node_ + 1].start : document_->text_.size();
  return std::string_view(document_->text_)
      .substr(0, end)
      .substr(nodes[node_].start + nodes[node_].key_size);
}

std::string_view JsonValue::name(std::string_view what) const {
  if (kind() != Kind::string && kind() != Kind::number) fail_type(what, "a string");
  return text();
}

std::string JsonValue::plain_text(std::string_view what) const {
  if (kind() == Kind::object) fail_type(what, "a string");
  if (kind() == Kind::null) return "";
  if (kind() == Kind::array) {
    std::vector<std::string> parts;
    for (const JsonValue part : elements(what)) parts.push_back(part.plain_text(what));
    return std::string("(").append(joined(parts)).append(")");
  }
  const auto number = kind() == Kind::number ? parse_decimal(text()) : std::nullopt;
  return number && number->places == 0 ? to_text(*number) : std::string(text());
}

Decimal JsonValue::number(std::string_view what) const {
  if (kind() != Kind::number) fail_type(what, "a number");
  const std::optional<Decimal> number = parse_real(text());
  if (!number) fail(std::string(what) + " has too many digits");
  return *number;
}

std::int64_t JsonValue::integer(std::string_view what, std::int64_t least,
                                std::int64_t most) const {
  const Decimal value = number(what);
  if (value.places != 0 || value.units < least || value.units > most) {
    fail(std::string(what) + " must be a whole number from " + std::to_string(least) + " to " +
         std::to_string(most) + ", and not " + in_quotes(text()));
  }
  return static_cast<std::int64_t>(value.units);
}

double JsonValue::real(std::string_view what) const {
  if (kind() != Kind::number) fail_type(what, "a number");
  double value = 0;
  if (std::from_chars(text().data(), text().data() + text().size(), value).ec != std::errc()) {
    fail(std::string(what) + " is out of range");
  }
  return value;
}

bool JsonValue::boolean(std::string_view what) const {
  if (kind() != Kind::boolean) fail_type(what, "true or false");
  return text() == "true";
}

JsonValue::Children JsonValue::elements(std::string_view what) const {
  if (kind() != Kind::array) fail_type(what, "an array");
  return {Iterator({*document_, node_ + 1}), Iterator({*document_, after()})};
}

JsonValue::Children JsonValue::members(std::string_view what) const {
  if (kind() != Kind::object) fail_type(what, "an object");
  return {Iterator({*document_, node_ + 1}), Iterator({*document_, after()})};
}

std::optional<JsonValue> JsonValue::find(std::string_view key) const {
  std::optional<JsonValue> found;
  if (kind() != Kind::object) fail("expected an object with " + in_quotes(key));
  for (const JsonValue member : members("")) {
    if (member.key() != key) continue;
    if (found) member.fail(in_quotes(key) + " is given twice");
    found = member;
  }
  return found && found->kind() == Kind::null ? std::nullopt : found;
}

JsonValue JsonValue::at(std::string_view key) const {
  const std::optional<JsonValue> member = find(key);
  if (!member) fail(in_quotes(key) + " is missing");
  return *member;
}

void JsonValue::fail(const std::string& cause) const {
  document_->source_.fail_at(line(), document_->context_ + cause);
}

void JsonValue::fail_type(std::string_view what, const char* wanted) const {
  fail(std::string(what) + " must be " + wanted);
}

}  // namespace locis::detail
