#include "reductions/io/bytes/workbook.hpp"

#include <algorithm>
#include <functional>
#include <map>

#include "reductions/io/bytes/cell_values.hpp"
#include "reductions/io/bytes/xml.hpp"
#include "reductions/model/values/words.hpp"

namespace locis::detail {
namespace {

/// The folder of workbook.xml, with its slash. It is nearly always xl/.
std::optional<std::string> folder_of_workbook(const ZipArchive& archive) {
  constexpr std::string_view kRelations = "_rels/workbook.xml.rels";
  for (const std::string& member : archive.members()) {
    if (member.ends_with(kRelations)) return member.substr(0, member.size() - kRelations.size());
  }
  return std::nullopt;
}

/// One XML file of the workbook, whose elements go to two functions.
class WorkbookPart final : public XmlReader {
 public:
  using Handler = std::function<void(WorkbookPart&, std::string_view)>;
  using XmlReader::attribute;
  using XmlReader::collect_text;
  using XmlReader::fail;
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

/// The rows that hold something, as CSV. Each is filled up to the widest as it is read.
class SheetRows final : public ByteStream {
 public:
  bool empty() const { return rows_.empty(); }

  void add(std::uint32_t row, std::uint32_t column, std::string text) {
    if (rows_.empty() || rows_.back().number != row) rows_.push_back({row, 0, ""});
    Row& last = rows_.back();
    std::ranges::replace_if(
        text, [](char c) { return c == '\n' || c == '\r'; }, ' ');
    last.text.append(column - last.commas, ',').push_back('"');
    for (const char c : trimmed(text)) last.text.append(c == '"' ? 2 : 1, c);
    last.text += '"';
    last.commas = column;
    most_commas_ = std::max(most_commas_, column);
  }

 private:
  struct Row {
    std::uint32_t number;
    std::uint32_t commas;
    std::string text;
  };

  std::string_view read() override {
    piece_.clear();
    while (next_ < rows_.size() && piece_.size() < kPieceBytes) {
      const Row& row = rows_[next_];
      if (++line_ == row.number) {
        const bool is_note = row.commas == 0 && row.text.starts_with("\"#");
        piece_.append(row.text, is_note ? 1 : 0).append(most_commas_ - row.commas, ',');
        ++next_;
      }
      piece_ += '\n';
    }
    return piece_;
  }

  std::vector<Row> rows_;
  std::uint32_t most_commas_ = 0;
  std::size_t next_ = 0;
  std::uint32_t line_ = 0;
  std::string piece_;
};

struct Sheet {
  std::string name;
  std::string relation;
  bool is_hidden = false;
};

class Workbook {
 public:
  Workbook(const ZipArchive& archive, Reading& reading) : archive_(archive), reading_(reading) {
    const std::string folder = *folder_of_workbook(archive);
    read_part(folder + "workbook.xml", [&](WorkbookPart& xml, std::string_view element) {
      if (element == "workbookPr") {
        counts_from_1904_ = xml.attribute("date1904") == "1" || xml.attribute("date1904") == "true";
      } else if (element == "sheet") {
        sheets.push_back({std::string(xml.required("name")), std::string(xml.required("id")),
                          xml.attribute("state").value_or("visible") != "visible"});
      }
    });
    read_part(folder + "_rels/workbook.xml.rels", [&](WorkbookPart& xml, std::string_view element) {
      if (element != "Relationship") return;
      const std::string target(xml.required("Target"));
      const std::string path = target.starts_with('/') ? target.substr(1) : folder + target;
      path_of_relation_.emplace(xml.required("Id"), path);
      const std::string_view type = xml.required("Type");
      if (type.ends_with("/sharedStrings") && archive.has(path)) read_strings(path);
      if (type.ends_with("/styles") && archive.has(path)) read_styles(path);
    });
  }

  std::unique_ptr<SheetRows> rows_of(const Sheet& sheet) {
    auto rows = std::make_unique<SheetRows>();
    std::uint64_t bytes = 0;
    Cell cell;
    const auto close = [&](WorkbookPart& xml, std::string_view element) {
      if (element != "c" || trimmed(cell.text).empty()) return;
      std::string text = text_of(cell, xml);
      bytes += text.size() + cell.columns_skipped;
      reading_.stop.check(text.size() + cell.columns_skipped);
      if (bytes > reading_.limits.archive_bytes)
        xml.fail("the sheet is past the limit of its size");
      if (!trimmed(text).empty()) rows->add(cell.row, cell.column - 1, std::move(text));
    };
    const auto open = [&](WorkbookPart& xml, std::string_view element) {
      if (element == "row") open_row(xml, cell);
      if (element == "c") open_cell(xml, cell);
      if (element == "v" || element == "t") xml.collect_text(cell.text);
    };
    read_part(path_of_relation_[sheet.relation], open, close);
    return rows;
  }

  std::vector<Sheet> sheets;

 private:
  /// Rows and columns count from 1.
  struct Cell {
    std::uint32_t row = 0;
    std::uint32_t column = 0;
    std::uint32_t columns_skipped = 0;
    std::string type;
    std::uint32_t style = 0;
    std::string text;
  };

  void read_part(const std::string& path, const WorkbookPart::Handler& open,
                 const WorkbookPart::Handler& close = {}) {
    LineReader lines(archive_.open(path), archive_.name() + ": " + path, reading_);
    WorkbookPart(lines, open, close).read();
  }

  void read_strings(const std::string& path) {
    std::string text;
    read_part(
        path,
        [&](WorkbookPart& xml, std::string_view element) {
          if (element == "t") xml.collect_text(text);
        },
        [&](WorkbookPart&, std::string_view element) {
          if (element == "si") strings_.add(std::exchange(text, {}));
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
    read_part(path, open, [&](WorkbookPart&, std::string_view element) {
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
    const std::string_view place = xml.attribute("r").value_or("").substr(0, 3);
    std::uint32_t column = place.empty() ? cell.column + 1 : 0;
    for (const char c : place) {
      if (c >= 'A' && c <= 'Z') column = 26 * column + (c - 'A' + 1);
    }
    if (column <= cell.column || cell.row == 0) xml.fail("the cells are out of order");
    cell.columns_skipped = column - std::exchange(cell.column, column);
    cell.type = xml.attribute("t").value_or("n");
    cell.style = xml.number(xml.attribute("s").value_or("0"));
    cell.text.clear();
  }

  std::string text_of(const Cell& cell, const WorkbookPart& xml) const {
    if (cell.type == "s") {
      const std::uint32_t index = xml.number(without_space(cell.text));
      if (index >= strings_.size()) xml.fail("the cell refers to a text that is not there");
      return {strings_[index].begin(), strings_[index].end()};
    }
    if (cell.type == "b") return cell.text == "0" ? "FALSE" : "TRUE";
    if (cell.type != "n") return cell.text;
    const CellFormat format =
        cell.style < formats_.size() ? formats_[cell.style] : CellFormat::number;
    return spell_cell(without_space(cell.text), format, counts_from_1904_);
  }

  const ZipArchive& archive_;
  Reading& reading_;
  bool counts_from_1904_ = false;
  std::map<std::string, std::string> path_of_relation_;
  Lists<char> strings_;
  std::vector<CellFormat> formats_;
};

}  // namespace

bool is_workbook(const ZipArchive& archive) { return folder_of_workbook(archive).has_value(); }

Bytes sheet_as_csv(const ZipArchive& archive, const std::string& sheet, Reading& reading) {
  Workbook workbook(archive, reading);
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
    reading.notes.push_back("sheet: " + in_quotes(with_data[0]));
    return chosen;
  }
  const std::string cause = chosen          ? "several sheets have data; name one with --sheet"
                            : sheet.empty() ? "no visible sheet has data"
                                            : "there is no sheet " + in_quotes(sheet);
  throw InputError(archive.name(), 0, cause + "; the sheets are " + listed(names));
}

}  // namespace locis::detail
