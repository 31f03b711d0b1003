// The bytes of an input, piece by piece, so that memory does not grow with the file.
#pragma once

#include <cstddef>
#include <memory>
#include <string>
#include <string_view>

#include "core/run/stop.hpp"
#include "locis/input.hpp"

namespace locis::detail {

inline constexpr std::size_t kPieceBytes = std::size_t{1} << 16;

class ByteStream {
 public:
  virtual ~ByteStream() = default;
  /// The next piece, valid until the next call; empty at the end. Only the last piece is shorter
  /// than kPieceBytes. Throws InputError and Stopped.
  virtual std::string_view next() = 0;
};

/// The bytes as they are stored. A pipe that stalls does not hold up the Stop.
std::unique_ptr<ByteStream> open_bytes(const Input& input, Stop& stop);

/// Undoes gzip, bzip2 or xz, known by their first bytes. Concatenated streams are read to the
/// end; a truncated or corrupt one is an InputError.
std::unique_ptr<ByteStream> decompressed(std::unique_ptr<ByteStream> stored, std::string name,
                                         Stop& stop);

}  // namespace locis::detail
