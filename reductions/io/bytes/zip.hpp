// A zip archive, through libzip. Its directory comes last, so it is held in memory as it is stored.
#pragma once

#include <memory>
#include <string>
#include <vector>

#include "reductions/io/bytes/bytes.hpp"
#include "reductions/model/values/reading.hpp"

struct zip;

namespace locis::detail {

class ZipArchive {
 public:
  /// Throws InputError.
  ZipArchive(ByteStream& stored, std::string name, Reading& reading);

  const std::string& name() const { return name_; }
  /// The paths of its members, folders too.
  std::vector<std::string> members() const;
  /// These two take a path in any letter case.
  bool has(const std::string& member) const;
  /// The bytes outlive the archive. Their checksum is tested at their end.
  Bytes open(const std::string& member) const;

 private:
  std::string name_;
  std::shared_ptr<zip> zip_;
};

}  // namespace locis::detail
