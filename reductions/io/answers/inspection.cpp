#include "reductions/io/answers/inspection.hpp"

#include <algorithm>

#include "reductions/io/answers/command_line.hpp"
#include "reductions/io/answers/escape.hpp"
#include "reductions/io/answers/formats.hpp"
#include "reductions/model/values/decimal.hpp"

namespace locis::detail {
namespace {

void write_fact(std::string label, const std::string& text, TextWriter& out) {
  constexpr std::size_t kLabelWidth = 16;
  label.resize(std::max(label.size() + 1, kLabelWidth), ' ');
  out << "  " << label << text << '\n';
}

void write_texts(const std::vector<std::string>& texts, TextWriter& out) {
  out << '[';
  for (const std::string& text : texts)
    out << (&text == texts.data() ? "" : ", ") << JsonText{text};
  out << ']';
}

void write_reading(const OneReading& reading, TextWriter& out) {
  out << R"({"command": )" << JsonText{reading.command} << R"(, "flags": )";
  write_texts(as_arguments(reading.settings), out);
  write_json(reading.settings, out << ",\n   \"settings\": ");
  out << ",\n   \"read_as\": " << JsonText{reading.read_as} << ",\n   \"counts\": {";
  for (const auto& count : reading.counts) {
    std::string name = count.first;
    std::ranges::replace(name, ' ', '_');
    out << (&count == reading.counts.data() ? "" : ", ") << JsonText{name} << ": ";
    const std::optional<Decimal> number = parse_real(count.second);
    number ? out << to_text(*number) : out << JsonText{count.second};
  }
  write_texts(reading.first_edges, out << "},\n   \"first_edges\": ");
  write_texts(reading.warnings, out << ",\n   \"warnings\": ");
  out << '}';
}

}  // namespace

void write_summary(const Inspection& inspection, const std::string& file, TextWriter& out) {
  const std::size_t count = inspection.readings.size();
  if (count > 1) out << "There are " << count << " readings.\n\n";
  for (const OneReading& reading : inspection.readings) {
    if (&reading != inspection.readings.data()) out << '\n';
    out << "locis " << reading.command << ' ' << as_shell_word(file)
        << (reading.settings.empty() ? "" : " ") << as_command_line(reading.settings) << '\n';
    write_fact("read as", reading.read_as, out);
    for (const auto& [name, number] : reading.counts) write_fact(name, number, out);
    const char* const label = reading.command == "maxsat" ? "first clauses" : "first edges";
    for (const std::string& edge : reading.first_edges)
      write_fact(&edge == reading.first_edges.data() ? label : "", edge, out);
    for (const std::string& warning : reading.warnings) write_fact("warning", warning, out);
  }
  for (const auto& [command, refusal] : inspection.refusals)
    out << "\nlocis " << command << " cannot read it: " << refusal << '\n';
}

void write_json(const Inspection& inspection, TextWriter& out) {
  out << R"({"format": "locis-inspection", "version": 1, "readings": [)";
  for (const OneReading& reading : inspection.readings)
    write_reading(reading, out << (&reading == inspection.readings.data() ? "\n  " : ",\n  "));
  out << "],\n \"refusals\": {";
  for (const auto& refusal : inspection.refusals) {
    out << (&refusal == inspection.refusals.data() ? "" : ", ") << JsonText{refusal.first} << ": "
        << JsonText{refusal.second};
  }
  out << "}}\n";
}

}  // namespace locis::detail
