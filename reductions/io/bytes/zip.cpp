#include "reductions/io/bytes/zip.hpp"

#include <new>

#include <zip.h>

#include "reductions/model/values/text.hpp"

namespace locis::detail {
namespace {

[[noreturn]] void fail_in_zip(const std::string& name, int code) {
  if (code == ZIP_ER_MEMORY) throw std::bad_alloc();
  if (code == ZIP_ER_NOPASSWD) throw InputError(name, 0, "the archive is encrypted; unpack it");
  if (code == ZIP_ER_COMPNOTSUPP) {
    throw InputError(name, 0, "the archive's way of compression is not supported; unpack it");
  }
  throw InputError(name, 0, "the zip archive is truncated or corrupt");
}

class ZipMember final : public ByteStream {
 public:
  ZipMember(std::shared_ptr<zip_t> archive, std::string name, const std::string& member)
      : archive_(std::move(archive)),
        name_(std::move(name)),
        file_(zip_fopen(archive_.get(), member.c_str(), ZIP_FL_NOCASE), zip_fclose) {
    if (!file_) fail_in_zip(name_, zip_error_code_zip(zip_get_error(archive_.get())));
  }

 private:
  std::string_view read() override {
    const zip_int64_t count = zip_fread(file_.get(), buffer_.data(), buffer_.size());
    if (count < 0) fail_in_zip(name_, zip_error_code_zip(zip_file_get_error(file_.get())));
    return {buffer_.data(), static_cast<std::size_t>(count)};
  }

  std::shared_ptr<zip_t> archive_;
  std::string name_;
  std::unique_ptr<zip_file_t, decltype(&zip_fclose)> file_;
  std::string buffer_ = std::string(kPieceBytes, '\0');
};

}  // namespace

ZipArchive::ZipArchive(ByteStream& stored, std::string name, Reading& reading)
    : name_(std::move(name)) {
  const auto content = std::make_shared<std::string>();
  for (std::string_view piece = stored.next(); !piece.empty(); piece = stored.next()) {
    reading.stop.check(piece.size());
    if (content->append(piece).size() <= reading.limits.archive_bytes) continue;
    throw InputError(name_, 0,
                     "past the limit of " + std::to_string(reading.limits.archive_bytes) +
                         " bytes in an archive; unpack it");
  }
  zip_error_t error;
  zip_error_init(&error);
  zip_source_t* const source =
      zip_source_buffer_create(content->data(), content->size(), 0, &error);
  zip_t* const opened =
      source == nullptr ? nullptr : zip_open_from_source(source, ZIP_RDONLY, &error);
  const int code = zip_error_code_zip(&error);
  zip_error_fini(&error);
  if (opened == nullptr) {
    zip_source_free(source);
    fail_in_zip(name_, code);
  }
  zip_ = {opened, [content](zip_t* archive) { zip_discard(archive); }};
}

std::vector<std::string> ZipArchive::members() const {
  std::vector<std::string> paths;
  for (zip_int64_t index = 0; index < zip_get_num_entries(zip_.get(), 0); ++index) {
    if (const char* const path = zip_get_name(zip_.get(), index, 0)) paths.emplace_back(path);
  }
  return paths;
}

bool ZipArchive::has(const std::string& member) const {
  return zip_name_locate(zip_.get(), member.c_str(), ZIP_FL_NOCASE) >= 0;
}

Bytes ZipArchive::open(const std::string& member) const {
  if (!has(member)) throw InputError(name_, 0, "the archive lacks " + in_quotes(member));
  return std::make_unique<ZipMember>(zip_, name_, member);
}

}  // namespace locis::detail
