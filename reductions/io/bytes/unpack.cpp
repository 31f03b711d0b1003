#include "reductions/io/bytes/unpack.hpp"

#include <algorithm>
#include <array>
#include <filesystem>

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
    {0, "ARROW1\0"sv, "an Arrow or Feather file; save it as CSV"},
    {0, "\x89HDF\r\n", "an HDF5 file; save its table as CSV"},
    {0, "MATLAB 5.0 MAT", "a MATLAB file; save its matrix as CSV"},
    {0, "\x80\x04\x95", "a Python pickle; load it in Python, and pass the value to locis"},
    {0, "\x80\x05\x95", "a Python pickle; load it in Python, and pass the value to locis"},
    {0, "X\n\0\0\0"sv, "a data file of R; save its table as CSV"},
    {0, "RDX3\nX\n", "a data file of R; save its table as CSV"},
    {0, "%PDF-", "a PDF document; save its table as CSV"},
    {0, "{\\rtf", "an RTF document; save its table as CSV"},
    {0, "7z\xBC\xAF", "a 7-Zip archive; unpack it"},
    {0, "\x04\x22\x4D\x18", "compressed with LZ4; unpack it"},
    {0, "LZIP\x01", "compressed with lzip; unpack it"},
    {0, "\x1F\x9D", "compressed with the old compress; unpack it"},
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
  if (archive.has("word/document.xml")) refuse("this is a Word document; save its table as CSV");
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

std::pair<std::string, std::string> path_and_sheet(const std::string& name) {
  std::error_code error;
  if (std::filesystem::exists(name, error)) return {name, ""};
  for (std::size_t mark = name.rfind('#'); mark != std::string::npos && mark > 0;
       mark = name.rfind('#', mark - 1)) {
    if (std::filesystem::is_regular_file(name.substr(0, mark), error))
      return {name.substr(0, mark), name.substr(mark + 1)};
  }
  return {name, ""};
}

Unpacked unpack(const Input& input, const std::string& name, const std::string& sheet,
                Reading& reading) {
  constexpr int kMostLayers = 4;
  if (input.is_file() && !input.is_standard_input()) {
    const auto [path, own_sheet] = path_and_sheet(input.name());
    if (!own_sheet.empty() && !sheet.empty())
      throw InputError(name, 0, "the name has a sheet already, so --sheet does not apply");
    if (!own_sheet.empty()) return unpack(Input::file(path), name, own_sheet, reading);
  }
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
    if (const auto part = workbook_part_of(archive, reading))
      return {sheet_as_csv(archive, *part, sheet, reading), "", true};
    unpacked.path = only_member(archive);
    unpacked.bytes = archive.open(unpacked.path);
    reading.notes.push_back("read " + in_quotes(unpacked.path) + " from the archive");
  }
  refuse_binary_formats(unpacked.bytes->peek(), name);
  if (!sheet.empty()) throw InputError(name, 0, "only a workbook has sheets, and this is none");
  unpacked.bytes = in_declared_encoding(std::move(unpacked.bytes), name);
  return unpacked;
}

}  // namespace locis::detail
