#include "reductions/io/bytes/workbook.hpp"

#include <algorithm>
#include <filesystem>
#include <functional>
#include <map>

#include "reductions/io/bytes/cell_values.hpp"
#include "reductions/io/bytes/sheet_rows.hpp"
#include "reductions/io/bytes/xml.hpp"
#include "reductions/model/values/words.hpp"

namespace locis::detail {
namespace {

/// One XML file of the workbook, whose elements go to two functions.
class WorkbookPart final : public XmlReader {
 public:
  using Handler = std::function<void(WorkbookPart&, std::string_view)>;
  using XmlReader::attribute;
  using XmlReader::collect_text;
  using XmlReader::fail;
  using XmlReader::foreign_attribute;
  using XmlReader::required;

  WorkbookPart(LineReader& lines, Handler on_open, Handler on_close)
      : XmlReader(lines), on_open_(std::move(on_open)), on_close_(std::move(on_close)) {}

  std::uint32_t number(std::string_view text) const {
    const auto number = parse_integer<std::uint32_t>(text);
    if (!number) fail(in_quotes(text) + " is no whole number");
    return *number;
  }

 private:
  // A phonetic run holds the reading of a Japanese name, and is no part of it.
  void open(std::string_view name) override {
    is_phonetic_ = is_phonetic_ || name == "rPh";
    if (!is_phonetic_) on_open_(*this, name);
  }
  void close(std::string_view name) override {
    if (!is_phonetic_ && on_close_) on_close_(*this, name);
    is_phonetic_ = is_phonetic_ && name != "rPh";
  }

  Handler on_open_;
  Handler on_close_;
  bool is_phonetic_ = false;
};

void read_part(const ZipArchive& archive, const std::string& path, Reading& reading,
               const WorkbookPart::Handler& open, const WorkbookPart::Handler& close = {}) {
  LineReader lines(archive.open(path), archive.name() + ": " + path, reading);
  WorkbookPart(lines, open, close).read();
}

struct Relationship {
  std::string id;
  std::string type;
  std::string path;
};

/// Those of a part or, for an empty path, of the whole archive.
std::vector<Relationship> relationships_of(const std::filesystem::path& part,
                                           const ZipArchive& archive, Reading& reading) {
  std::vector<Relationship> found;
  const std::string list = part.parent_path() / "_rels" / (part.filename().string() + ".rels");
  if (!archive.has(list)) return found;
  read_part(archive, list, reading, [&](WorkbookPart& xml, std::string_view element) {
    if (element != "Relationship") return;
    std::string target(xml.required("Target"));
    std::ranges::replace(target, '\\', '/');
    found.push_back({std::string(xml.required("Id")), std::string(xml.required("Type")),
                     (part.parent_path() / target).lexically_normal().relative_path()});
  });
  return found;
}

/// "B7" is row 7 and column 1. The row is 0 if the reference has none.
CellPlace place_of(std::string_view reference) {
  const std::size_t digits = std::min(reference.find_first_of("0123456789"), reference.size());
  std::uint32_t column = 0;
  for (const char c : lower_case(reference.substr(0, std::min<std::size_t>(digits, 3)))) {
    if (is_letter(c)) column = 26 * column + (c - 'a' + 1);
  }
  return {parse_integer<std::uint32_t>(reference.substr(digits)).value_or(0),
          std::max(column, 1U) - 1};
}

/// A text cell spells its control characters as _x000D_ and the like.
std::string without_escaped_blanks(std::string text) {
  for (const std::string_view escape : {"_x000D_", "_x000A_", "_x0009_"}) {
    for (std::size_t at = text.find(escape); at != std::string::npos; at = text.find(escape, at))
      text.replace(at, escape.size(), escape == "_x000D_" ? 0 : 1, ' ');
  }
  return text;
}

struct Sheet {
  std::string name;
  std::string relation;
  bool is_hidden = false;
};

class Workbook {
 public:
  Workbook(const ZipArchive& archive, const std::string& part, Reading& reading)
      : archive_(archive), reading_(reading) {
    read_part(archive, part, reading, [&](WorkbookPart& xml, std::string_view element) {
      if (element == "workbookPr") {
        counts_from_1904_ = xml.attribute("date1904") == "1" || xml.attribute("date1904") == "true";
      } else if (element == "sheet") {
        const auto relation = xml.foreign_attribute("id");
        sheets.push_back({std::string(xml.required("name")),
                          std::string(relation ? *relation : xml.required("id")),
                          xml.attribute("state").value_or("visible") != "visible"});
      }
    });
    for (const auto& [id, type, path] : relationships_of(part, archive, reading)) {
      path_of_relation_.emplace(id, path);
      if (type.ends_with("/sharedStrings") && archive.has(path)) read_strings(path);
      if (type.ends_with("/styles") && archive.has(path)) read_styles(path);
    }
  }

  std::unique_ptr<SheetRows> rows_of(const Sheet& sheet) {
    auto rows = std::make_unique<SheetRows>();
    const std::uint64_t most_bytes = reading_.limits.archive_bytes;
    Cell cell;
    const auto close = [&](WorkbookPart& xml, std::string_view element) {
      const std::uint64_t before = rows->bytes();
      if (element == "c") rows->add({cell.row, cell.column - 1}, text_of(cell, xml));
      reading_.stop.check(rows->bytes() - before);
      if (rows->bytes() > most_bytes) xml.fail("the sheet is past the limit of its size");
    };
    const auto open = [&](WorkbookPart& xml, std::string_view element) {
      if (element == "row") open_row(xml, cell);
      if (element == "c") open_cell(xml, cell);
      if (element == "f") cell.has_formula = true;
      if (element == "v" || element == "t") xml.collect_text(cell.text);
      if (element != "mergeCell") return;
      const std::string_view range = xml.required("ref");
      rows->fill_merged(place_of(range.substr(0, range.find(':'))),
                        place_of(range.substr(range.find(':') + 1)), reading_.stop, most_bytes);
    };
    read_part(archive_, path_of_relation_[sheet.relation], reading_, open, close);
    return rows;
  }

  std::vector<Sheet> sheets;

 private:
  /// Rows and columns count from 1.
  struct Cell {
    std::uint32_t row = 0;
    std::uint32_t column = 0;
    std::string type;
    std::uint32_t style = 0;
    bool has_formula = false;
    std::string text;
  };

  void read_strings(const std::string& path) {
    std::string text;
    read_part(
        archive_, path, reading_,
        [&](WorkbookPart& xml, std::string_view element) {
          if (element == "t") xml.collect_text(text);
        },
        [&](WorkbookPart&, std::string_view element) {
          if (element == "si") strings_.add(without_escaped_blanks(std::exchange(text, {})));
        });
  }

  void read_styles(const std::string& path) {
    std::map<std::uint32_t, CellFormat> own_formats;
    bool lists_cell_styles = false;
    const auto open = [&](WorkbookPart& xml, std::string_view element) {
      lists_cell_styles = lists_cell_styles || element == "cellXfs";
      const auto number = [&] { return xml.number(xml.attribute("numFmtId").value_or("0")); };
      if (element == "numFmt") {
        own_formats.emplace(number(), cell_format_of(xml.attribute("formatCode").value_or("")));
      } else if (element == "xf" && lists_cell_styles) {
        const auto own = own_formats.find(number());
        formats_.push_back(own == own_formats.end() ? cell_format_of(number()) : own->second);
      }
    };
    read_part(archive_, path, reading_, open, [&](WorkbookPart&, std::string_view element) {
      lists_cell_styles = lists_cell_styles && element != "cellXfs";
    });
  }

  static void open_row(const WorkbookPart& xml, Cell& cell) {
    constexpr std::uint32_t kMostRows = 1U << 24;
    const auto given = xml.attribute("r");
    const std::uint32_t row = given ? xml.number(*given) : cell.row + 1;
    if (row <= cell.row || row > kMostRows) xml.fail("the rows are out of order");
    cell.row = row;
    cell.column = 0;
  }

  static void open_cell(const WorkbookPart& xml, Cell& cell) {
    const auto reference = xml.attribute("r");
    const std::uint32_t column = 1 + (reference ? place_of(*reference).column : cell.column);
    if (column <= cell.column || cell.row == 0) xml.fail("the cells are out of order");
    cell.column = column;
    cell.has_formula = false;
    cell.type = xml.attribute("t").value_or("n");
    cell.style = xml.number(xml.attribute("s").value_or("0"));
    cell.text.clear();
  }

  std::string text_of(const Cell& cell, const WorkbookPart& xml) const {
    const std::string_view value = without_space(cell.text);
    // A formula whose result is an empty text has the type "str".
    if (value.empty())
      return std::string(cell.has_formula && cell.type != "str" ? kUnsavedFormula : "");
    if (cell.type == "s") {
      const std::uint32_t index = xml.number(value);
      if (index >= strings_.size()) xml.fail("the cell refers to a text that is not there");
      return {strings_[index].begin(), strings_[index].end()};
    }
    if (cell.type == "b") return value == "0" || value == "false" ? "FALSE" : "TRUE";
    const CellFormat format =
        cell.style < formats_.size() ? formats_[cell.style] : CellFormat::number;
    if (cell.type == "d") return spell_iso_cell(value);
    return cell.type == "n" ? spell_cell(value, format, counts_from_1904_)
                            : without_escaped_blanks(cell.text);
  }

  const ZipArchive& archive_;
  Reading& reading_;
  bool counts_from_1904_ = false;
  std::map<std::string, std::string> path_of_relation_;
  Lists<char> strings_;
  std::vector<CellFormat> formats_;
};

}  // namespace

std::optional<std::string> workbook_part_of(const ZipArchive& archive, Reading& reading) {
  for (const auto& [id, type, path] : relationships_of("", archive, reading)) {
    if (!type.ends_with("/officeDocument")) continue;
    const std::string plain = lower_case(path);
    const bool is_workbook = plain.ends_with(".xml") && !plain.starts_with("word/");
    return is_workbook ? std::optional(path) : std::nullopt;
  }
  return archive.has("xl/workbook.xml") ? std::optional("xl/workbook.xml") : std::nullopt;
}

Bytes sheet_as_csv(const ZipArchive& archive, const std::string& workbook_part,
                   const std::string& sheet, Reading& reading) {
  Workbook workbook(archive, workbook_part, reading);
  std::vector<std::string> names;
  std::vector<std::string> with_data;
  std::unique_ptr<SheetRows> chosen;
  for (const Sheet& each : workbook.sheets) {
    names.push_back(each.name);
    if (sheet.empty() ? each.is_hidden : lower_case(each.name) != lower_case(sheet)) continue;
    auto rows = workbook.rows_of(each);
    if (rows->empty() && sheet.empty()) continue;
    with_data.push_back(each.name);
    chosen = std::move(rows);
  }
  if (with_data.size() == 1) {
    if (sheet.empty()) Source(archive.name(), reading).pin({"--sheet", with_data[0]});
    reading.notes.push_back("sheet: " + in_quotes(with_data[0]));
    return chosen;
  }
  for (const std::string& name : with_data)
    Source(archive.name(), reading).offer({{"--sheet", name}});
  const std::string cause = chosen
                                ? "several sheets have data; name one with --sheet or as FILE#SHEET"
                            : sheet.empty() ? "no visible sheet has data"
                                            : "there is no sheet " + in_quotes(sheet);
  throw InputError(archive.name(), 0, cause + "; the sheets are " + listed(names));
}

}  // namespace locis::detail
