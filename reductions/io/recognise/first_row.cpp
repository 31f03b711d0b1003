#include "reductions/io/recognise/first_row.hpp"

#include <algorithm>

#include "reductions/io/tables/field_kinds.hpp"
#include "reductions/model/values/words.hpp"

namespace locis::detail {
namespace {

/// In fewer rows, an edge has these numbers by chance too often to stop the run.
constexpr std::uint64_t kRowsToBeSure = 10;

}  // namespace

FirstRow::FirstRow(const Table& table, std::optional<bool> has_header) : table_(table) {
  const std::vector<Fields> rows = table.sample(2);
  if (has_header || !table.header().empty() || rows.size() < 2) return;
  fields_ = rows[0];
  reads_like_header_ =
      std::ranges::none_of(fields_, is_value) && std::ranges::none_of(rows[1], is_value);
  for (std::size_t column = 0; column < fields_.size(); ++column) {
    const std::string shape = shape_of(fields_[column]);
    const bool is_like_next =
        shape.find_first_of("9@") != std::string::npos && shape == shape_of(rows[1][column]);
    reads_like_header_ = reads_like_header_ && !is_like_next;
  }
  reads_like_header_ =
      reads_like_header_ && fields_.size() >= 2 && fields_[0].size() + fields_[1].size() > 2;
}

void FirstRow::offer_both_readings() const {
  for (const char* answer : {"no", "yes"}) table_.source().offer({{"--header", answer}});
}

void FirstRow::check_for_counts(const VertexNames& names) const {
  if (fields_.size() > 3) return;
  std::vector<std::uint64_t> numbers;
  for (const std::string& field : fields_) {
    const auto number = parse_integer<std::uint64_t>(field);
    if (!number) return;
    numbers.push_back(*number);
  }
  const std::uint64_t other_rows = table_.row_count() - 1;
  const auto count = std::ranges::find(numbers, other_rows);
  if (count == numbers.end() || numbers.size() < 2) return;
  const bool has_usual_order =
      numbers.back() == other_rows && numbers[0] == numbers[numbers.size() - 2];
  numbers.erase(count);
  const std::uint64_t vertices = std::ranges::max(numbers);
  if (other_rows < kRowsToBeSure &&
      !(has_usual_order && names.find(std::to_string(vertices - 1), false)))
    return;
  for (VertexId vertex = 0; vertex < names.count(); ++vertex) {
    const auto number = parse_integer<std::uint64_t>(names[vertex]);
    if (number && *number > vertices && *number != other_rows) return;
  }
  if (names.first.size() > vertices + 2) return;
  const std::string doubt = "the first row, " + in_quotes(joined(fields_, " ")) +
                            ", seems to count the vertices and the edges; give --header yes to "
                            "skip it, or --header no if it is an edge";
  offer_both_readings();
  if (other_rows >= kRowsToBeSure) table_.source().fail_at(0, doubt);
  table_.source().warn(doubt);
}

void FirstRow::check_for_header(const VertexNames& names, const EndPairs& pairs) const {
  if (!reads_like_header_ || pairs.empty()) return;
  const auto [u, v] = pairs[0];
  const auto meets_it = [&, u = u, v = v](const auto& pair) {
    return pair[0] == u || pair[1] == v || (!names.two_sided && (pair[0] == v || pair[1] == u));
  };
  if (std::any_of(pairs.begin() + 1, pairs.end(), meets_it)) return;
  offer_both_readings();
  table_.source().warn("the first row, " + listed(fields_) +
                       ", was read as an edge, but may be a header; give --header yes or no");
}

}  // namespace locis::detail
