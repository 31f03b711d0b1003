#include "reductions/io/recognise/ends.hpp"

#include <algorithm>
#include <set>

#include "reductions/io/recognise/columns.hpp"
#include "reductions/model/values/words.hpp"

namespace locis::detail {
namespace {

/// Why a column is no end.
struct Objection {
  std::string reason;
  bool is_sure = false;
};

/// Each value of the one goes with one value of the other.
bool go_together(const ColumnProfile& one, const ColumnProfile& other) {
  std::set<std::pair<std::string_view, std::string_view>> pairs;
  for (std::size_t row = 0; row < one.fields.size(); ++row)
    pairs.emplace(one.fields[row], other.fields[row]);
  return pairs.size() == one.distinct.size() && pairs.size() == other.distinct.size();
}

class EndChoice {
 public:
  EndChoice(const Table& table, const ColumnProfiles& profiles,
            const std::vector<std::size_t>& candidates, bool needs_class)
      : table_(table), profiles_(profiles), candidates_(candidates), needs_class_(needs_class) {}

  std::vector<std::size_t> choose(std::size_t count) {
    std::vector<std::size_t> first(candidates_.begin(),
                                   candidates_.begin() + std::min(count, candidates_.size()));
    std::optional<std::pair<std::size_t, Objection>> weakest;
    for (const std::size_t column : candidates_) {
      if (chosen_.size() == count) break;
      const auto objection = object_to(column);
      if (!objection) {
        chosen_.push_back(column);
      } else if (!weakest ||
                 (weakest->second.is_sure && !objection->is_sure && column <= first.back())) {
        weakest.emplace(column, *objection);
      }
    }
    // A table of people and days, or a star, has no better columns.
    if (!weakest || chosen_.size() < count) return first;
    const auto& [column, objection] = *weakest;
    const bool has_better = std::ranges::all_of(
        chosen_, [&](std::size_t each) { return each <= first.back() || holds_names(each); });
    if (has_better && objection.is_sure) return chosen_;
    // Numbers after the ends are most often weights, so it takes a bad first column to doubt that.
    if (!has_better && (column != first[0] || !are_alike(chosen_))) return first;
    for (const auto& ends : {first, chosen_}) {
      if (count == 2)
        table_.source().offer(
            {{"--columns", columns_flag_value({{"u", ends[0]}, {"v", ends[1]}})}});
    }
    table_.source().fail_at(0, "column " + table_.describe(column) + " " + objection.reason +
                                   ", so the ends are unclear; name them with --columns u=,v=; " +
                                   list_columns(table_));
  }

 private:
  Meaning meaning(std::size_t column) const { return meaning_of(table_.name_of(column)); }
  bool names_vertices(std::size_t column) const {
    const Meaning its = meaning(column);
    return its == Meaning::entity || its == Meaning::first_end || its == Meaning::second_end;
  }
  bool holds_names(std::size_t column) const {
    return names_vertices(column) || (meaning(column) == Meaning::unknown &&
                                      profiles_[column].holds == ColumnProfile::Holds::text &&
                                      !profiles_[column].distinct.empty());
  }
  /// As the two ends of an edge list of numbers are, unlike a star's leaves and their weights.
  bool are_alike(const std::vector<std::size_t>& columns) const {
    return columns.size() == 2 && profiles_[columns[0]].holds == profiles_[columns[1]].holds &&
           (!profiles_[candidates_[0]].is_constant() || profiles_[columns[0]].has_repeats());
  }
  std::size_t others_that_name_vertices(std::size_t column) const {
    return std::ranges::count_if(
        candidates_, [&](std::size_t each) { return each != column && names_vertices(each); });
  }

  std::optional<Objection> object_to(std::size_t column) const {
    const ColumnProfile& profile = profiles_[column];
    const Meaning its = meaning(column);
    const bool others_are_named = !names_vertices(column) && others_that_name_vertices(column) >= 2;
    if (its == Meaning::weight && plain_name(table_.name_of(column)) != "w")
      return {{"holds weights", true}};
    if (profile.holds_times() || its == Meaning::time) return {{"holds times", true}};
    if (profile.has_fractions && !names_vertices(column)) return {{"holds fractions", true}};
    if (column == candidates_[0] && !profile.has_repeats() && numbers_the_rows(column)) {
      return {{"numbers the rows", its == Meaning::record}};
    }
    if (column == candidates_[0] && is_running_code(column))
      return {{"is a running code of the rows", false}};
    if (profile.holds_yes_or_no() && profile.distinct.back().size() > 1)
      return {{"holds a yes or no", true}};
    const bool heads_named_ends = others_are_named && chosen_.empty();
    if (profile.is_constant() && (heads_named_ends || profile.fields.size() >= 3)) {
      return {{"has one value in all rows", heads_named_ends}};
    }
    for (const std::size_t earlier : chosen_) {
      if (!go_together(profile, profiles_[earlier])) continue;
      const bool describes_it = its == Meaning::description || describes(column, earlier);
      if (describes_it || (profile.has_repeats() && profile.distinct.size() > 1)) {
        return {{"only repeats column " + table_.describe(earlier), describes_it}};
      }
    }
    if ((its == Meaning::category || its == Meaning::description) && others_are_named) {
      return {{"names no vertices, it seems", false}};
    }
    return std::nullopt;
  }

  /// As "paper_title" does "paper_id", and "member2" does not "member1".
  bool describes(std::size_t column, std::size_t earlier) const {
    const std::string_view name = table_.name_of(column);
    return (stem_of(name) == stem_of(table_.name_of(earlier)) &&
            has_word(name, " name ") != has_word(table_.name_of(earlier), " name ")) ||
           (has_word(name, " email ") && profiles_[column].has_repeats());
  }

  bool numbers_the_rows(std::size_t column) const {
    if (meaning(column) == Meaning::record) return true;
    const ColumnProfile& profile = profiles_[column];
    const bool counts_up =
        profile.only_counting_numbers && profile.values.size() >= 2 && profile.least <= 1 &&
        profile.ascends() &&
        profile.largest - profile.least < static_cast<double>(profile.values.size());
    const auto is_text = [&](std::size_t place) {
      return place < candidates_.size() &&
             profiles_[candidates_[place]].holds == ColumnProfile::Holds::text;
    };
    return counts_up && !names_vertices(column) && is_text(1) && is_text(2);
  }

  /// As SL001, SL002 and so on are, if two further columns of names are left to be the ends.
  bool is_running_code(std::size_t column) const {
    constexpr std::size_t kFewestTellingRows = 4;
    const Fields& codes = profiles_[column].fields;
    if (codes.size() < kFewestTellingRows || names_a_person(table_.name_of(column))) return false;
    const auto digits_of = [](const std::string& code) {
      return code.find_last_not_of("0123456789") + 1;
    };
    const auto does_not_follow = [&](const std::string& code, const std::string& next) {
      const auto number = parse_integer<std::uint64_t>(code.substr(digits_of(code)));
      return !number || code.substr(0, digits_of(code)) != next.substr(0, digits_of(next)) ||
             parse_integer<std::uint64_t>(next.substr(digits_of(next))) <= number;
    };
    std::vector<std::size_t> others(candidates_.begin() + 1, candidates_.end());
    std::erase_if(others, [&](std::size_t each) {
      return !holds_names(each) || profiles_[each].is_constant() ||
             profiles_[each].holds_yes_or_no();
    });
    return std::ranges::adjacent_find(codes, does_not_follow) == codes.end() &&
           others.size() >= (needs_class_ ? 3 : 2) &&
           std::ranges::any_of(others,
                               [&](std::size_t each) { return profiles_[each].has_repeats(); });
  }

  const Table& table_;
  const ColumnProfiles& profiles_;
  const std::vector<std::size_t>& candidates_;
  bool needs_class_;
  std::vector<std::size_t> chosen_;
};

}  // namespace

std::vector<std::size_t> choose_ends(const Table& table, const ColumnProfiles& profiles,
                                     const std::vector<std::size_t>& candidates, std::size_t count,
                                     bool needs_class) {
  if (candidates.size() <= count) return candidates;
  return EndChoice(table, profiles, candidates, needs_class).choose(count);
}

std::optional<std::size_t> find_third_end(const Table& table, const ColumnProfiles& profiles,
                                          std::size_t u, std::size_t v,
                                          const std::vector<std::size_t>& unused) {
  const std::string stem = stem_of(table.name_of(u));
  const auto is_end = [&](const std::string& name) {
    return std::ranges::binary_search(profiles[u].distinct, name) ||
           std::ranges::binary_search(profiles[v].distinct, name);
  };
  for (const std::size_t column : unused) {
    const ColumnProfile& profile = profiles[column];
    if (table.layout().has_condition_on(column)) continue;
    // Such as the winner of a game.
    std::size_t repeats_an_end = 0;
    for (std::size_t row = 0; row < profile.fields.size(); ++row) {
      const std::string& field = profile.fields[row];
      repeats_an_end +=
          field == profiles[u].fields[row] || field == profiles[v].fields[row] ? 1 : 0;
    }
    if (2 * repeats_an_end > profile.fields.size()) continue;
    const std::string_view name = table.name_of(column);
    const bool is_called_alike = !stem.empty() && stem == stem_of(table.name_of(v)) &&
                                 stem == stem_of(name) && !has_word(name, " name ");
    const std::size_t shared = std::ranges::count_if(profile.distinct, is_end);
    const bool draws_on_ends = profile.holds == ColumnProfile::Holds::text && shared > 0 &&
                               4 * shared >= profile.distinct.size();
    if (is_called_alike || draws_on_ends) return column;
  }
  return std::nullopt;
}

}  // namespace locis::detail
