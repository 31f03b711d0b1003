#include "reductions/io/bytes/unpack.hpp"

#include <algorithm>
#include <array>

#include "reductions/io/bytes/workbook.hpp"
#include "reductions/model/values/text.hpp"

namespace locis::detail {
namespace {

using namespace std::string_view_literals;

struct BinaryFormat {
  std::size_t offset;
  std::string_view magic;
  const char* refusal;
};

constexpr auto kBinaryFormats = std::to_array<BinaryFormat>({
    {0, "\x93NUMPY", "a NumPy array; save it with numpy.savetxt, and give --format matrix"},
    {0, "\xD0\xCF\x11\xE0", "an .xls or encrypted workbook; save it as .xlsx or CSV"},
    {0, "PAR1\x15", "a Parquet file; save it as CSV"},
    {0, "SQLite format 3\0"sv, "an SQLite database; save its table as CSV"},
    {0, "7z\xBC\xAF", "a 7-Zip archive; unpack it"},
    {0, "Rar!\x1A", "a RAR archive; unpack it"},
    {257, "ustar\0"sv, "a tar archive; unpack it"},
    {257, "ustar  \0"sv, "a tar archive; unpack it"},
});

void refuse_binary_formats(std::string_view start, const std::string& name) {
  for (const BinaryFormat& format : kBinaryFormats) {
    if (start.size() > format.offset && start.substr(format.offset).starts_with(format.magic)) {
      throw InputError(name, 0, std::string("this is ") + format.refusal);
    }
  }
}

std::string file_name_of(const std::string& path) {
  return lower_case(path.substr(path.rfind('/') + 1));
}

/// Folders, and what macOS and Windows add by themselves.
bool is_clutter(const std::string& member) {
  const std::string file = file_name_of(member);
  return file.empty() || file.starts_with('.') || member.starts_with("__MACOSX/") ||
         file == "thumbs.db" || file == "desktop.ini";
}

bool is_documentation(const std::string& member) {
  const std::string file = file_name_of(member);
  return file.starts_with("readme") || file.starts_with("licen");
}

std::string only_member(const ZipArchive& archive) {
  const auto refuse = [&](const std::string& cause) { throw InputError(archive.name(), 0, cause); };
  if (archive.has("content.xml") || archive.has("xl/workbook.bin")) {
    refuse("this is an .ods or .xlsb workbook; save it as .xlsx or CSV");
  }
  std::vector<std::string> members = archive.members();
  std::erase_if(members, is_clutter);
  if (!std::ranges::all_of(members, is_documentation)) std::erase_if(members, is_documentation);
  if (members.empty()) refuse("the archive holds no file");
  if (members[0].ends_with(".npy")) refuse("this is an archive of NumPy arrays; save one as text");
  if (members.size() > 1) {
    refuse("the archive holds " + counted(members.size(), "file") + ", " + listed(members) +
           "; unpack the one that you mean");
  }
  return members[0];
}

}  // namespace

Unpacked unpack(const Input& input, const std::string& name, const std::string& sheet,
                Reading& reading) {
  constexpr int kMostLayers = 4;
  Unpacked unpacked{open_bytes(input, reading.stop), name};
  for (int layers = 0;; ++layers) {
    const std::string_view start = unpacked.bytes->peek();
    const bool is_zip = start.starts_with("PK\x03\x04") || start.starts_with("PK\x05\x06");
    if (!is_zip && !is_compressed(start)) break;
    if (layers == kMostLayers) throw InputError(name, 0, "it is packed too many times over");
    if (!is_zip) {
      unpacked.bytes = decompressed(std::move(unpacked.bytes), name, reading.stop);
      continue;
    }
    const ZipArchive archive(*unpacked.bytes, name, reading);
    if (is_workbook(archive)) return {sheet_as_csv(archive, sheet, reading), "sheet.csv", true};
    unpacked.path = only_member(archive);
    unpacked.bytes = archive.open(unpacked.path);
    reading.notes.push_back("read " + in_quotes(unpacked.path) + " from the archive");
  }
  refuse_binary_formats(unpacked.bytes->peek(), name);
  if (!sheet.empty()) throw InputError(name, 0, "--sheet is for a workbook, and this is none");
  unpacked.bytes = in_declared_encoding(std::move(unpacked.bytes), name);
  return unpacked;
}

}  // namespace locis::detail
