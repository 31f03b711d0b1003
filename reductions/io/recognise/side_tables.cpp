#include "reductions/io/recognise/side_tables.hpp"

#include <algorithm>

#include "reductions/io/recognise/column_profile.hpp"
#include "reductions/io/recognise/columns.hpp"
#include "reductions/io/recognise/grid_outline.hpp"
#include "reductions/io/recognise/ignored_columns.hpp"
#include "reductions/model/values/words.hpp"

namespace locis::detail {
namespace {

bool names_a_minimum(std::string_view name) {
  return has_word(name, " min minimum minimal least lower fewest ") ||
         is_among(plain_name(name), " minpapers minload mincapacity ");
}

bool names_a_capacity(std::string_view name) {
  const bool has_maximum =
      has_word(name, " capacity cap max maximum maximal most upper limit quota ") ||
      plain_name(name).starts_with("max");
  return has_maximum && !names_a_minimum(name);
}

bool names_meetings(std::string_view name) {
  return (has_word(name, " meetings appointments ") || plain_name(name) == "maxmeetings") &&
         !names_a_minimum(name);
}

class CapacitySearch {
 public:
  CapacitySearch(const Table& table, const VertexNames& names,
                 const std::vector<std::string>& end_headers)
      : table_(table), names_(names), end_headers_(end_headers) {}

  CapacityColumns find(bool has_meetings) {
    const ColumnProfiles profiles = profile_columns(table_);
    found_.side = column_where([](std::string_view name) { return plain_name(name) == "side"; });
    found_.minimum = column_where(names_a_minimum);
    if (has_meetings) found_.meetings = column_where(names_meetings);
    found_.capacity = column_where(names_a_capacity);
    found_.name = column_of_names(profiles);
    if (!found_.capacity && !found_.meetings) found_.capacity = column_of_numbers(profiles);
    found_.side_in_header = side_called(table_.name_of(*found_.name));
    show_columns(table_, roles(), "columns of the capacities");
    if (has_meetings && found_.capacity && !found_.meetings &&
        plain_name(table_.name_of(*found_.capacity)) != "capacity") {
      table_.source().warn("column " + table_.describe(*found_.capacity) +
                           " was read as the most meetings at one time; call it \"meetings\" if it "
                           "counts all of them, and else \"capacity\"");
    }
    warn_of_barring_columns(table_, profiles, unused());
    return found_;
  }

 private:
  ColumnRoles roles() const {
    return {{"name", found_.name},
            {"capacity", found_.capacity},
            {"minimum", found_.minimum},
            {"meetings", found_.meetings},
            {"side", found_.side}};
  }
  std::vector<std::size_t> unused() const { return unused_columns(table_, roles()); }

  /// A column that is called "capacity" goes before all others.
  std::optional<std::size_t> column_where(bool (*is_meant)(std::string_view)) const {
    std::vector<std::size_t> columns;
    for (std::size_t column = 0; column < table_.header().size(); ++column) {
      if (!is_meant(table_.name_of(column)) || column == found_.meetings) continue;
      if (plain_name(table_.name_of(column)) == "capacity") return column;
      columns.push_back(column);
    }
    if (columns.size() > 1) ask();
    return columns.empty() ? std::nullopt : std::optional(columns[0]);
  }

  /// The first of those with the most names that the graph has.
  std::size_t column_of_names(const ColumnProfiles& profiles) const {
    const std::vector<std::size_t> columns = unused();
    if (columns.empty()) ask();
    if (table_.header().empty() || (!found_.capacity && !found_.meetings && columns.size() == 2))
      return columns[0];
    return std::ranges::max(columns, {}, [&](std::size_t column) {
      return std::ranges::count_if(profiles[column].distinct, [&](const std::string& name) {
        return names_.find(name, false) || names_.find(name, true);
      });
    });
  }

  /// Nothing for a table of minimums alone.
  std::optional<std::size_t> column_of_numbers(const ColumnProfiles& profiles) const {
    std::vector<std::size_t> columns = unused();
    if (columns.size() > 1 || found_.minimum) {
      std::erase_if(columns, [&](std::size_t column) {
        return profiles[column].holds != ColumnProfile::Holds::numbers;
      });
    }
    if (columns.empty() && found_.minimum) return std::nullopt;
    if (columns.size() != 1) ask();
    return columns[0];
  }

  /// "1" or "2" if just that column of the graph's table has this name, and else nothing.
  std::string_view side_called(std::string_view name) const {
    const std::vector<std::string>& headers = end_headers_;
    if (!names_.two_sided || headers.size() != 2 || name.empty()) return "";
    const auto is_called = [&](std::size_t side) {
      return plain_name(headers[side]) == plain_name(name);
    };
    if (is_called(0) == is_called(1)) return "";
    return is_called(0) ? "1" : "2";
  }

  [[noreturn]] void ask() const {
    table_.source().fail_at(
        0, "it is unclear which column has the capacities; call it \"capacity\" in a header; " +
               list_columns(table_));
  }

  const Table& table_;
  const VertexNames& names_;
  const std::vector<std::string>& end_headers_;
  CapacityColumns found_;
};

bool names_an_end(const std::string& plain) {
  return plain == "u" || plain == "v" ||
         (plain.starts_with("end") && parse_integer<unsigned>(plain.substr(3)));
}

/// Empty unless the table has all the columns that the input has its ends in.
std::vector<std::size_t> ends_as_in_input(const Table& table,
                                          const std::vector<std::string>& headers) {
  std::vector<std::size_t> ends;
  for (const std::string& name : headers) {
    const auto found = std::ranges::find(table.header(), plain_name(name), plain_name);
    if (name.empty() || found == table.header().end()) return {};
    ends.push_back(found - table.header().begin());
  }
  return std::ranges::adjacent_find(ends) == ends.end() ? ends : std::vector<std::size_t>();
}

void find_listed_times(const Table& table, EdgeNaming::Times times, ListedColumns& columns) {
  const std::size_t third = table.first_column() + 2;
  for (std::size_t column = 0; column < table.header().size(); ++column) {
    const std::string name = plain_name(table.header()[column]);
    if (name == "time" || (name == "slot" && !columns.time)) columns.time = column;
    if (name == "start" && times == EdgeNaming::Times::optional) columns.start = column;
    if (name == "table") columns.table = column;
  }
  const bool has_bare_third = table.header().empty() && table.width() > third;
  if (!columns.time && (times == EdgeNaming::Times::needed || has_bare_third)) columns.time = third;
  if (times == EdgeNaming::Times::needed || !columns.time) return;
  const auto is_label = [](const std::string& field) {
    return parse_integer<std::int64_t>(field).has_value();
  };
  if (std::ranges::all_of(column_of(table.sample(1000), *columns.time), is_label)) return;
  columns.start = columns.start.value_or(*columns.time);
  columns.time.reset();
}

}  // namespace

CapacityColumns find_capacity_columns(const Table& table, const VertexNames& names,
                                      const std::vector<std::string>& end_headers,
                                      bool has_meetings) {
  return table.width() == 0 ? CapacityColumns()
                            : CapacitySearch(table, names, end_headers).find(has_meetings);
}

void account_for_other_columns(const Table& table, const ListedColumns& columns,
                               const VertexNames& names, const std::string& title) {
  const ColumnRoles roles{{"u", columns.ends[0]},
                          {"v", columns.ends[1]},
                          {"time", columns.time},
                          {"start", columns.start},
                          {"table", columns.table}};
  const std::vector<std::size_t> ignored = unused_columns(table, roles);
  if (ignored.empty()) return;
  show_columns(table, roles, title);
  const ColumnProfiles profiles = profile_columns(table);
  warn_of_barring_columns(table, profiles, ignored);
  const auto is_vertex = [&](const std::string& name) {
    return names.find(name, false) || names.find(name, true);
  };
  for (const std::size_t column : ignored) {
    const Fields& values = profiles[column].distinct;
    // A weight may well equal a vertex's number.
    const bool is_described = meaning_of(table.name_of(column)) == Meaning::weight;
    if (is_described || values.empty() ||
        2 * std::ranges::count_if(values, is_vertex) < std::ssize(values))
      continue;
    table.source().warn(
        "column " + table.describe(column) + " is ignored, but holds names of the input, such as " +
        in_quotes(*std::ranges::find_if(values, is_vertex)) + "; give each pair a row of its own");
    return;
  }
}

ListedColumns find_listed_columns(const Table& table, const EdgeNaming& naming) {
  const bool has_ids = naming.has_ids;
  ListedColumns columns;
  const std::size_t first = table.first_column();
  for (std::size_t column = first; column < table.header().size(); ++column) {
    const std::string name = plain_name(table.header()[column]);
    if (name == "id" && has_ids) columns.id = column;
    if (names_an_end(name)) columns.ends.push_back(column);
  }
  // We write u and v for the first and the second end, whatever the input calls them.
  const bool is_ours = columns.ends.size() >= 2 && table.name_of(columns.ends[0]) == "u";
  if (auto own = ends_as_in_input(table, naming.end_headers); !own.empty() && !is_ours) {
    columns.ends = std::move(own);
    columns.id.reset();
  }
  if (has_ids && !columns.id && columns.ends.empty()) columns.id = first;
  if (naming.times != EdgeNaming::Times::none) find_listed_times(table, naming.times, columns);
  if (!has_ids && columns.ends.size() < 2) {
    const auto firsts = columns_meaning(table, Meaning::first_end);
    const auto seconds = columns_meaning(table, Meaning::second_end);
    const bool are_named = !firsts.empty() && !seconds.empty();
    columns.ends = {are_named ? firsts[0] : first, are_named ? seconds[0] : first + 1};
  }
  // Above a single column of words, the search for the layout cannot tell a header.
  if (columns.id && table.header().empty()) {
    const std::vector<Fields> first_rows = table.sample(1);
    columns.skips_first_row =
        !first_rows.empty() && *columns.id < table.width() && first_rows[0][*columns.id] == "id";
  }
  return columns;
}

}  // namespace locis::detail
