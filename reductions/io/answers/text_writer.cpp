#include "reductions/io/answers/text_writer.hpp"

#include <cerrno>
#include <system_error>
#include <utility>

#include <poll.h>
#include <unistd.h>

#include "locis/error.hpp"

namespace locis::detail {

void TextWriter::flush() { deliver({buffer_.data(), std::exchange(used_, 0)}); }

std::string TextWriter::take_text() {
  flush();
  return std::exchange(text_, {});
}

TextWriter& TextWriter::spill(std::string_view text) {
  flush();
  deliver(text);
  return *this;
}

void TextWriter::deliver(std::string_view text) {
  if (descriptor_ < 0) {
    text_ += text;
    return;
  }
  while (!text.empty()) {
    const ssize_t count = write(descriptor_, text.data(), text.size());
    if (count >= 0) {
      text.remove_prefix(static_cast<std::size_t>(count));
    } else if (errno == EAGAIN) {
      pollfd request{descriptor_, POLLOUT, 0};
      poll(&request, 1, -1);
    } else if (errno != EINTR) {
      const int code = errno;
      const std::string fault =
          "cannot write " + name_ + ": " + std::generic_category().message(code);
      if (code == EPIPE) throw ClosedPipe(fault);
      throw Error(fault);
    }
  }
}

std::string rounded(double number, int places) {
  std::array<char, 400> digits{};
  const auto end =
      std::to_chars(digits.begin(), digits.end(), number, std::chars_format::fixed, places);
  return {digits.data(), end.ptr};
}

}  // namespace locis::detail
