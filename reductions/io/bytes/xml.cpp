#include "reductions/io/bytes/xml.hpp"

#include <algorithm>
#include <new>

#include <expat.h>

namespace locis::detail {
namespace {

constexpr std::uint64_t kMostBindings = 1000;

std::string_view without_prefix(std::string_view name) { return name.substr(name.find(':') + 1); }

}  // namespace

std::string_view without_space(std::string_view text) {
  constexpr std::string_view kSpace = " \t\n\r";
  text.remove_prefix(std::min(text.size(), text.find_first_not_of(kSpace)));
  return text.substr(0, text.find_last_not_of(kSpace) + 1);
}

/// No exception may pass through Expat's C frames.
template <auto Handler, class... Arguments>
void XmlReader::guarded(void* data, Arguments... arguments) {
  XmlReader& reader = *static_cast<XmlReader*>(data);
  if (reader.failure_) return;
  try {
    (reader.*Handler)(arguments...);
  } catch (...) {
    reader.failure_ = std::current_exception();
    XML_StopParser(reader.parser_, XML_FALSE);
  }
}

// The text has been decoded already, whatever the file declares.
XmlReader::XmlReader(LineReader& lines) : lines_(lines), parser_(XML_ParserCreate("UTF-8")) {
  if (parser_ == nullptr) throw std::bad_alloc();
  XML_SetUserData(parser_, this);
  XML_SetElementHandler(parser_, guarded<&XmlReader::on_open>, guarded<&XmlReader::on_close>);
  XML_SetCharacterDataHandler(parser_, guarded<&XmlReader::on_text>);
  XML_SetStartDoctypeDeclHandler(parser_, guarded<&XmlReader::on_doctype>);
}

XmlReader::~XmlReader() { XML_ParserFree(parser_); }

void XmlReader::read() {
  // Unless the document stands alone, Expat drops an entity that an outside DTD might define.
  parse(R"(<?xml version="1.0" standalone="yes"?>)");
  std::string_view piece = lines_.next_piece();
  const std::size_t end = piece.find("?>");
  const std::string_view start = without_space(piece);
  if (start.starts_with("<?xml") && start.find_first_of(" \t\n") == 5 &&
      end != std::string_view::npos) {
    parse(std::string(std::ranges::count(piece.substr(0, end), '\n'), '\n') + ' ');
    piece.remove_prefix(end + 2);
  }
  do {
    constexpr std::size_t kMostAtOnce = std::size_t{1} << 20;
    for (std::size_t at = 0; at < piece.size(); at += kMostAtOnce)
      parse(piece.substr(at, kMostAtOnce));
    piece = lines_.next_piece();
  } while (!piece.empty());
  parse({});
}

void XmlReader::parse(std::string_view piece) {
  // Expat scans an unfinished tag again with each piece.
  unfinished_ += piece.size();
  lines_.reading().stop.check(unfinished_);
  lines_.check_limit(unfinished_, lines_.reading().limits.line_bytes, "bytes in one element");
  const int is_last = piece.empty() ? 1 : 0;
  const auto status = XML_Parse(parser_, piece.data(), static_cast<int>(piece.size()), is_last);
  if (failure_) std::rethrow_exception(failure_);
  if (status == XML_STATUS_OK) return;
  if (XML_GetErrorCode(parser_) == XML_ERROR_NO_MEMORY) throw std::bad_alloc();
  fail(std::string(is_last != 0 ? "the XML is truncated or malformed: " : "malformed XML: ") +
       XML_ErrorString(XML_GetErrorCode(parser_)));
}

std::uint64_t XmlReader::line() const { return XML_GetCurrentLineNumber(parser_); }

std::optional<std::string_view> XmlReader::attribute(std::string_view name) const {
  for (const char** pair = attributes_; *pair != nullptr; pair += 2) {
    if (name == pair[0]) return pair[1];
  }
  for (const char** pair = attributes_; *pair != nullptr; pair += 2) {
    if (name == without_prefix(pair[0]) && namespace_of(pair[0]) == root_namespace_) return pair[1];
  }
  return std::nullopt;
}

std::optional<std::string_view> XmlReader::foreign_attribute(std::string_view name) const {
  for (const char** pair = attributes_; *pair != nullptr; pair += 2) {
    if (name != pair[0] && name == without_prefix(pair[0])) return pair[1];
  }
  return std::nullopt;
}

// Expat could do this, but would then refuse the many files that use a prefix without declaring it.
std::string_view XmlReader::namespace_of(std::string_view name) const {
  const std::size_t colon = name.find(':');
  const std::string_view prefix = name.substr(0, colon == std::string_view::npos ? 0 : colon);
  const auto binding =
      std::ranges::find(bindings_.rbegin(), bindings_.rend(), prefix, &Binding::prefix);
  return binding == bindings_.rend() ? prefix : binding->uri;
}

void XmlReader::bind_prefixes() {
  for (const char** pair = attributes_; *pair != nullptr; pair += 2) {
    const std::string_view name = pair[0];
    if (name != "xmlns" && !name.starts_with("xmlns:")) continue;
    lines_.check_limit(bindings_.size(), kMostBindings, "namespaces");
    bindings_.push_back(
        {depth_, std::string(name == "xmlns" ? "" : without_prefix(name)), pair[1]});
  }
}

std::string_view XmlReader::required(std::string_view name) const {
  const auto value = attribute(name);
  if (!value) fail("the attribute " + std::string(name) + " is missing");
  return *value;
}

void XmlReader::collect_text(std::string& into) {
  collected_ = &into;
  collected_depth_ = depth_;
}

void XmlReader::on_doctype(const char* /*name*/, const char* /*system*/, const char* /*id*/,
                           int has_subset) {
  if (has_subset != 0) fail("a DOCTYPE with declarations of its own is not supported");
}

void XmlReader::on_open(const char* name, const char** attributes) {
  if (collected_ == nullptr) unfinished_ = 0;
  if (++depth_ > lines_.reading().limits.nesting) fail("the elements are nested too deeply");
  attributes_ = attributes;
  bind_prefixes();
  const std::string_view own_namespace = namespace_of(name);
  if (depth_ == 1) root_namespace_ = own_namespace;
  if (foreign_depth_ == 0 && !own_namespace.empty() && own_namespace != root_namespace_)
    foreign_depth_ = depth_;
  foreign_depth_ == 0 ? open(without_prefix(name)) : open_foreign(without_prefix(name));
}

void XmlReader::on_text(const char* characters, int size) {
  if (collected_ == nullptr) {
    unfinished_ = 0;
  } else {
    collected_->append(characters, size);
  }
}

void XmlReader::on_close(const char* name) {
  if (depth_ == collected_depth_) collected_ = nullptr;
  if (foreign_depth_ == 0) close(without_prefix(name));
  if (foreign_depth_ == depth_) foreign_depth_ = 0;
  while (!bindings_.empty() && bindings_.back().depth == depth_) bindings_.pop_back();
  --depth_;
}

}  // namespace locis::detail
