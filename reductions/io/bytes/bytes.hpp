// The bytes of an input, piece by piece, so that memory does not grow with the file.
#pragma once

#include <cstddef>
#include <memory>
#include <string>
#include <string_view>
#include <utility>

#include "core/run/stop.hpp"
#include "locis/input.hpp"

namespace locis::detail {

inline constexpr std::size_t kPieceBytes = std::size_t{1} << 16;

class ByteStream {
 public:
  virtual ~ByteStream() = default;

  /// The next piece, valid until the next call; empty at the end. The first is shorter than
  /// kPieceBytes only if it is all there is. Throws InputError and Stopped.
  std::string_view next() { return peeked_.empty() ? read() : std::exchange(peeked_, {}); }
  /// The same, but `next` gives it again.
  std::string_view peek() { return peeked_ = next(); }

 private:
  virtual std::string_view read() = 0;

  std::string_view peeked_;
};

using Bytes = std::unique_ptr<ByteStream>;

/// The bytes as they are stored. A pipe that stalls does not hold up the Stop.
Bytes open_bytes(const Input& input, Stop& stop);

/// Whether they start as gzip, bzip2, xz, lzma or zstd does.
bool is_compressed(std::string_view start);

/// Concatenated streams are read to the end; a truncated or corrupt one is an InputError.
Bytes decompressed(Bytes compressed, std::string name, Stop& stop);

/// XML that declares another encoding than UTF-8 becomes UTF-8. Other bytes stay as they are.
Bytes in_declared_encoding(Bytes bytes, std::string name);

}  // namespace locis::detail
