#include <algorithm>
#include <cerrno>
#include <cstdint>

#include <iconv.h>

#include "reductions/io/bytes/bytes.hpp"
#include "reductions/io/bytes/decoder.hpp"
#include "reductions/model/values/text.hpp"

namespace locis::detail {
namespace {

std::string declared_encoding(std::string_view start) {
  if (!start.starts_with("<?xml")) return "";
  const std::string_view declaration = start.substr(0, start.find("?>"));
  const std::size_t quote = declaration.find_first_of("\"'", declaration.find("encoding"));
  if (quote == std::string_view::npos) return "";
  const std::string_view rest = declaration.substr(quote + 1);
  return lower_case(rest.substr(0, rest.find(declaration[quote])));
}

bool is_utf8(std::string_view piece) {
  Decoder decoder;
  std::string text;
  decoder.decode(piece, text);
  return !decoder.met_windows_1252();
}

class Transcoded final : public ByteStream {
 public:
  Transcoded(Bytes bytes, std::string name, std::string encoding)
      : bytes_(std::move(bytes)), name_(std::move(name)), encoding_(std::move(encoding)) {}
  Transcoded(const Transcoded&) = delete;
  Transcoded& operator=(const Transcoded&) = delete;
  ~Transcoded() override {
    if (converter_ != nullptr) iconv_close(converter_);
  }

 private:
  std::string_view read() override {
    const std::string_view piece = bytes_->next();
    if (!is_decided_ && std::ranges::any_of(piece, [](char c) { return (c & 0x80) != 0; })) {
      is_decided_ = true;
      // An editor that saves as UTF-8 leaves the declaration. No other text is valid UTF-8 by
      // chance.
      if (!is_utf8(piece)) open_converter();
    }
    if (converter_ != nullptr) return convert(piece);
    line_ += std::ranges::count(piece, '\n');
    return piece;
  }

  void open_converter() {
    const bool is_plain_name = std::ranges::all_of(
        encoding_, [](char c) { return is_letter(c) || is_digit(c) || c == '-' || c == '_'; });
    iconv_t opened = is_plain_name ? iconv_open("UTF-8", encoding_.c_str()) : nullptr;
    if (opened == nullptr || reinterpret_cast<std::intptr_t>(opened) == -1) {
      throw InputError(name_, 1, "the encoding " + in_quotes(encoding_) + " is not known");
    }
    converter_ = opened;
  }

  std::string_view convert(std::string_view piece) {
    constexpr std::size_t kMostBytesPerByte = 12;
    pending_.append(piece);
    text_.resize(kMostBytesPerByte * pending_.size());
    char* in = pending_.data();
    char* out = text_.data();
    std::size_t in_left = pending_.size();
    std::size_t out_left = text_.size();
    const bool failed = iconv(converter_, &in, &in_left, &out, &out_left) == SIZE_MAX;
    const bool is_cut = failed && errno == EINVAL;
    text_.resize(text_.size() - out_left);
    line_ += std::ranges::count(text_, '\n');
    if (failed && (!is_cut || text_.empty())) {
      throw InputError(name_, line_, "the text is not in its declared encoding " + encoding_);
    }
    pending_.erase(0, pending_.size() - in_left);
    return text_;
  }

  Bytes bytes_;
  std::string name_;
  std::string encoding_;
  bool is_decided_ = false;
  iconv_t converter_ = nullptr;
  std::string pending_;  // the start of a character that the last piece cut
  std::string text_;
  std::uint64_t line_ = 1;
};

}  // namespace

Bytes in_declared_encoding(Bytes bytes, std::string name) {
  std::string encoding = declared_encoding(bytes->peek());
  // Text that is really in UTF-16 has no declaration that reads as ASCII.
  const bool is_unicode = encoding.starts_with("utf") || encoding.ends_with("ascii");
  if (encoding.empty() || is_unicode) return bytes;
  // As browsers do, since files that claim Latin-1 often hold the signs that Windows adds to it.
  if (encoding == "iso-8859-1" || encoding == "latin1") encoding = "windows-1252";
  return std::make_unique<Transcoded>(std::move(bytes), std::move(name), std::move(encoding));
}

}  // namespace locis::detail
