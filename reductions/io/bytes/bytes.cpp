#include "reductions/io/bytes/bytes.hpp"

#include <cerrno>
#include <system_error>

#include <fcntl.h>
#include <poll.h>
#include <unistd.h>

namespace locis::detail {
namespace {

class MemoryBytes final : public ByteStream {
 public:
  explicit MemoryBytes(std::shared_ptr<const std::string> content)
      : content_(std::move(content)), rest_(*content_) {}

 private:
  std::string_view read() override {
    const std::string_view piece = rest_.substr(0, kPieceBytes);
    rest_.remove_prefix(piece.size());
    return piece;
  }

  std::shared_ptr<const std::string> content_;
  std::string_view rest_;
};

class FileBytes final : public ByteStream {
 public:
  FileBytes(const Input& input, Stop& stop) : name_(input.name()), stop_(stop) {
    // Without O_NONBLOCK, opening a named pipe would wait for its writer past the time limit.
    descriptor_ = input.is_standard_input()
                      ? fcntl(STDIN_FILENO, F_DUPFD_CLOEXEC, 0)
                      : open(name_.c_str(), O_RDONLY | O_CLOEXEC | O_NONBLOCK);
    if (descriptor_ < 0) fail("cannot open it");
  }
  FileBytes(const FileBytes&) = delete;
  FileBytes& operator=(const FileBytes&) = delete;
  ~FileBytes() override { close(descriptor_); }

 private:
  std::string_view read() override {
    std::size_t filled = 0;
    while (!ended_ && filled < buffer_.size()) {
      wait_for_bytes();
      const ssize_t count = ::read(descriptor_, &buffer_[filled], buffer_.size() - filled);
      if (count < 0 && errno != EINTR && errno != EAGAIN) fail("cannot read it");
      if (count > 0) filled += static_cast<std::size_t>(count);
      ended_ = count == 0;
    }
    return {buffer_.data(), filled};
  }

  void wait_for_bytes() {
    constexpr int kPatienceMilliseconds = 20;
    pollfd request{descriptor_, POLLIN, 0};
    do {
      if (stop_.stopped()) throw Stopped();
    } while (poll(&request, 1, kPatienceMilliseconds) <= 0);
  }

  [[noreturn]] void fail(const char* action) const {
    const std::string reason = std::generic_category().message(errno);
    throw InputError(name_, 0, action + (": " + reason));
  }

  std::string name_;
  Stop& stop_;
  std::string buffer_ = std::string(kPieceBytes, '\0');
  int descriptor_ = -1;
  bool ended_ = false;
};

}  // namespace

Bytes open_bytes(const Input& input, Stop& stop) {
  if (input.value() != nullptr)
    throw InputError(input.name(), 0, "this kind of value cannot be used here");
  if (input.content()) return std::make_unique<MemoryBytes>(input.content());
  return std::make_unique<FileBytes>(input, stop);
}

}  // namespace locis::detail
