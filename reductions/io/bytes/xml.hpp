// XML as events, streamed through Expat. An entity that XML does not define is an error.
#pragma once

#include <exception>
#include <memory>
#include <optional>
#include <string>
#include <string_view>
#include <vector>

#include "reductions/io/bytes/lines.hpp"

struct XML_ParserStruct;

namespace locis::detail {

/// Elements and attributes go by their names without a prefix. Those of another namespace than the
/// root's are foreign, and so is all that lies within a foreign element.
class XmlReader {
 public:
  explicit XmlReader(LineReader& lines);
  XmlReader(const XmlReader&) = delete;
  XmlReader& operator=(const XmlReader&) = delete;
  virtual ~XmlReader();

  void read();

 protected:
  /// These three are for the element that is being opened.
  std::optional<std::string_view> attribute(std::string_view name) const;
  std::string_view required(std::string_view name) const;
  std::optional<std::string_view> foreign_attribute(std::string_view name) const;
  /// Appends all text within the element that is being opened.
  void collect_text(std::string& into);

  /// 1 for the root.
  std::uint64_t depth() const { return depth_; }
  std::uint64_t line() const;
  LineReader& lines() const { return lines_; }
  [[noreturn]] void fail(const std::string& cause) const { lines_.fail_at(line(), cause); }

 private:
  struct Binding {
    std::uint64_t depth;
    std::string prefix;
    std::string uri;
  };

  virtual void open(std::string_view name) = 0;
  virtual void open_foreign(std::string_view /*name*/) {}
  virtual void close(std::string_view /*name*/) {}

  template <auto Handler, class... Arguments>
  static void guarded(void* data, Arguments... arguments);
  void on_doctype(const char* name, const char* system, const char* id, int has_subset);
  void on_open(const char* name, const char** attributes);
  void on_text(const char* characters, int size);
  void on_close(const char* name);
  void parse(std::string_view piece);
  void bind_prefixes();
  std::string_view namespace_of(std::string_view name) const;

  LineReader& lines_;
  XML_ParserStruct* parser_;
  std::exception_ptr failure_;
  const char** attributes_ = nullptr;
  std::string* collected_ = nullptr;
  std::uint64_t collected_depth_ = 0;
  std::uint64_t depth_ = 0;
  std::vector<Binding> bindings_;
  std::string root_namespace_;
  std::uint64_t foreign_depth_ = 0;  // of the outermost foreign element that is open
  std::uint64_t unfinished_ = 0;     // bytes since the last element began
};

/// Without the white space at either end.
std::string_view without_space(std::string_view text);

}  // namespace locis::detail
