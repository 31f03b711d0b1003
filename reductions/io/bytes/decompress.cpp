#define ZLIB_CONST

#include <algorithm>
#include <new>
#include <span>

#include <bzlib.h>
#include <lzma.h>
#include <zlib.h>
#include <zstd.h>
#include <zstd_errors.h>

#include "reductions/io/bytes/bytes.hpp"

namespace locis::detail {
namespace {

enum class Step { going, ended, corrupt };

/// Decompresses one stream.
class Codec {
 public:
  Codec() = default;
  Codec(const Codec&) = delete;
  Codec& operator=(const Codec&) = delete;
  virtual ~Codec() = default;
  /// Takes from the front of `in`, and fills the front of `out`; both shrink.
  virtual Step step(std::string_view& in, std::span<char>& out) = 0;
};

/// Three of the libraries name their buffers alike. Returns the library's own status.
template <class Stream, class Run>
auto pump(Stream& stream, std::string_view& in, std::span<char>& out, const Run& run) {
  stream.next_in = reinterpret_cast<decltype(stream.next_in)>(const_cast<char*>(in.data()));
  stream.avail_in = static_cast<unsigned>(in.size());
  stream.next_out = reinterpret_cast<decltype(stream.next_out)>(out.data());
  stream.avail_out = static_cast<unsigned>(out.size());
  const auto status = run();
  in.remove_prefix(in.size() - stream.avail_in);
  out = out.last(stream.avail_out);
  return status;
}

class Gzip final : public Codec {
 public:
  Gzip() {
    constexpr int kWithGzipHeader = 16;
    if (inflateInit2(&stream_, MAX_WBITS + kWithGzipHeader) != Z_OK) throw std::bad_alloc();
  }
  ~Gzip() override { inflateEnd(&stream_); }

  Step step(std::string_view& in, std::span<char>& out) override {
    const int status = pump(stream_, in, out, [&] { return inflate(&stream_, Z_NO_FLUSH); });
    if (status == Z_MEM_ERROR) throw std::bad_alloc();
    if (status == Z_STREAM_END) return Step::ended;
    return status == Z_OK || status == Z_BUF_ERROR ? Step::going : Step::corrupt;
  }

 private:
  z_stream stream_{};
};

class Bzip2 final : public Codec {
 public:
  Bzip2() {
    if (BZ2_bzDecompressInit(&stream_, 0, 0) != BZ_OK) throw std::bad_alloc();
  }
  ~Bzip2() override { BZ2_bzDecompressEnd(&stream_); }

  Step step(std::string_view& in, std::span<char>& out) override {
    const int status = pump(stream_, in, out, [&] { return BZ2_bzDecompress(&stream_); });
    if (status == BZ_MEM_ERROR) throw std::bad_alloc();
    if (status == BZ_STREAM_END) return Step::ended;
    return status == BZ_OK ? Step::going : Step::corrupt;
  }

 private:
  bz_stream stream_{};
};

/// Also the older container .lzma.
class Xz final : public Codec {
 public:
  Xz() {
    // The strongest preset of xz needs 65 MiB.
    constexpr std::uint64_t kMostMemory = std::uint64_t{1} << 30;
    if (lzma_auto_decoder(&stream_, kMostMemory, 0) != LZMA_OK) throw std::bad_alloc();
  }
  ~Xz() override { lzma_end(&stream_); }

  Step step(std::string_view& in, std::span<char>& out) override {
    const lzma_ret status = pump(stream_, in, out, [&] { return lzma_code(&stream_, LZMA_RUN); });
    if (status == LZMA_MEM_ERROR) throw std::bad_alloc();
    if (status == LZMA_STREAM_END) return Step::ended;
    return status == LZMA_OK || status == LZMA_BUF_ERROR ? Step::going : Step::corrupt;
  }

 private:
  lzma_stream stream_{};
};

class Zstd final : public Codec {
 public:
  Zstd() {
    if (context_ == nullptr) throw std::bad_alloc();
    // By default, the library refuses the large windows of zstd --long.
    ZSTD_DCtx_setParameter(context_, ZSTD_d_windowLogMax,
                           ZSTD_dParam_getBounds(ZSTD_d_windowLogMax).upperBound);
  }
  ~Zstd() override { ZSTD_freeDCtx(context_); }

  Step step(std::string_view& in, std::span<char>& out) override {
    ZSTD_inBuffer from{in.data(), in.size(), 0};
    ZSTD_outBuffer to{out.data(), out.size(), 0};
    const std::size_t status = ZSTD_decompressStream(context_, &to, &from);
    in.remove_prefix(from.pos);
    out = out.subspan(to.pos);
    if (ZSTD_getErrorCode(status) == ZSTD_error_memory_allocation) throw std::bad_alloc();
    if (status == 0) return Step::ended;
    return ZSTD_isError(status) != 0 ? Step::corrupt : Step::going;
  }

 private:
  ZSTD_DCtx* context_ = ZSTD_createDCtx();
};

using MakeCodec = std::unique_ptr<Codec> (*)();

template <class Kind>
std::unique_ptr<Codec> make_codec() {
  return std::make_unique<Kind>();
}

/// Null for bytes that are not compressed.
MakeCodec codec_for(std::string_view start) {
  using namespace std::string_view_literals;
  if (start.starts_with("\x1F\x8B")) return make_codec<Gzip>;
  if (start.starts_with("BZh") && start.size() > 3 && start[3] >= '1' && start[3] <= '9') {
    return make_codec<Bzip2>;
  }
  if (start.starts_with("\xFD\x37zXZ") || start.starts_with("\x5D\0\0"sv)) return make_codec<Xz>;
  // pzstd begins with a frame that is to be skipped.
  if (start.starts_with("\x28\xB5\x2F\xFD") || start.starts_with("\x50\x2A\x4D\x18")) {
    return make_codec<Zstd>;
  }
  return nullptr;
}

class Decompressed final : public ByteStream {
 public:
  Decompressed(Bytes stored, std::string name, Stop& stop)
      : stored_(std::move(stored)),
        name_(std::move(name)),
        stop_(stop),
        make_codec_(codec_for(stored_->peek())) {}

 private:
  std::string_view read() override {
    buffer_.resize(kPieceBytes);
    std::span<char> out(buffer_);
    while (!out.empty() && (codec_ || start_stream())) advance(out);
    return {buffer_.data(), buffer_.size() - out.size()};
  }

  bool has_input() {
    if (stop_.stopped()) throw Stopped();
    if (in_.empty()) in_ = stored_->next();
    return !in_.empty();
  }

  /// Streams may be padded with zeros.
  bool start_stream() {
    while (has_input()) {
      in_.remove_prefix(std::min(in_.size(), in_.find_first_not_of('\0')));
      if (in_.empty()) continue;
      codec_ = make_codec_();
      return true;
    }
    return false;
  }

  void advance(std::span<char>& out) {
    const bool starved = !has_input();
    const std::size_t room = out.size();
    const Step step = codec_->step(in_, out);
    if (step == Step::corrupt) throw InputError(name_, 0, "the compressed data is corrupt");
    if (step == Step::ended) {
      codec_.reset();
    } else if (starved && out.size() == room) {
      throw InputError(name_, 0, "the compressed data is truncated");
    }
  }

  Bytes stored_;
  std::string name_;
  Stop& stop_;
  std::string_view in_;
  MakeCodec make_codec_;
  std::unique_ptr<Codec> codec_;
  std::string buffer_;
};

}  // namespace

bool is_compressed(std::string_view start) { return codec_for(start) != nullptr; }

Bytes decompressed(Bytes compressed, std::string name, Stop& stop) {
  return std::make_unique<Decompressed>(std::move(compressed), std::move(name), stop);
}

}  // namespace locis::detail
