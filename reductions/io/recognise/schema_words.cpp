#include "reductions/io/recognise/schema_words.hpp"

#include "reductions/io/graphs/formats.hpp"
#include "reductions/io/recognise/columns.hpp"
#include "reductions/model/description.hpp"

namespace locis::detail {
namespace {

std::string column_in_words(const Layout& layout, std::size_t column) {
  const bool is_named = column < layout.header.size() && !layout.header[column].empty();
  return is_named ? in_quotes(layout.header[column]) : std::to_string(column + 1);
}

}  // namespace

std::string shape_in_words(const Schema& schema, const NetworkData& network) {
  const std::string opening = std::string("a ") + graph_format_named(schema.format).title + " of ";
  if (schema.format == "choices") {
    return opening + counted(network.names.first.size(), "name") + " among " +
           counted(network.names.second.size(), "option");
  }
  if (schema.format != "table") return opening + size_in_words(network);
  std::vector<std::string> roles;
  for (const auto& [role, column] : schema.roles)
    roles.push_back(role + "=" + column_in_words(schema.layout, column));
  return opening + counted(network.edge_count(), "row") +
         (roles.empty() ? "" : " with " + joined_with_and(roles)) +
         (network.names.two_sided ? ", as two sides" : "");
}

std::string ignored_in_words(const Schema& schema, std::vector<std::string> further_names) {
  constexpr std::size_t kMostNamed = 8;
  std::vector<std::string> clauses;
  std::vector<std::string> names;
  for (const std::size_t column : schema.ignored_columns) {
    if (names.size() < kMostNamed) names.push_back(column_in_words(schema.layout, column));
  }
  const std::size_t count = schema.ignored_columns.size();
  if (count > kMostNamed) names.push_back(std::to_string(count - kMostNamed) + " more");
  if (count > 0)
    clauses.push_back(count == 1 ? "column " + names[0] + " is ignored"
                                 : "columns " + joined_with_and(names) + " are ignored");
  for (std::string& name : further_names) name = in_quotes(name);
  if (!further_names.empty())
    clauses.push_back(joined_with_and(further_names) +
                      (further_names.size() == 1 ? " is" : " are") + " left out");
  return joined(clauses, "; ");
}

void pin_schema(const Schema& schema, bool has_two_sides, const Source& source) {
  const Layout& layout = schema.layout;
  if (!schema.is_temporal) source.pin({"--format", schema.format});
  if (layout.has_header_row) source.pin({"--header", "yes"});
  if (schema.has_rows && layout.header.empty() && layout.titles.empty())
    source.pin({"--header", "no"});
  if (!schema.roles.empty())
    source.pin({"--columns", columns_flag_value({schema.roles.begin(), schema.roles.end()})});
  if (has_two_sides && schema.format != "choices") source.pin({"--bipartite"});
}

}  // namespace locis::detail
