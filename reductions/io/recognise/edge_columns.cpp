#include "reductions/io/recognise/edge_columns.hpp"

#include <algorithm>

#include "reductions/io/recognise/ends.hpp"
#include "reductions/io/recognise/ignored_columns.hpp"
#include "reductions/io/tables/field_kinds.hpp"
#include "reductions/model/times/time_settings.hpp"

namespace locis::detail {
namespace {

using Place = std::optional<std::size_t>;

/// The roles in turn take the column that the user chose, that the header suggests, or that is
/// next.
class EdgeColumnFinder {
 public:
  EdgeColumnFinder(const Table& table, const ColumnChoice& choice)
      : table_(table),
        choice_(choice),
        profiles_(profile_columns(table)),
        u_(choice.find("u", table)),
        v_(choice.find("v", table)),
        weight_(choice.find("weight", table)),
        class_(choice.find("class", table)) {
    while (const Place end = choice.find(role_of_end(later_ends_.size() + 3), table))
      later_ends_.push_back(*end);
  }

  EdgeColumns find(bool wants_weights, bool wants_classes) {
    ends_from_header();
    if (wants_classes && unused().size() > open_ends()) class_from_header();
    ends_from_data(wants_classes && !class_);
    if (wants_weights) weight_from_header();
    if (wants_weights && wants_classes && !weight_ && !class_) ask_for("class");
    if (wants_weights && !weight_) weight_from_data();
    if (wants_classes && !class_) table_.source().mark_far_fetched();
    if (wants_classes && !class_) class_ = unused().empty() ? ask_for("class") : unused()[0];
    if (!choice_.names_both_ends() && !wants_classes) look_for_third_end();
    warn_of_ignored_columns(table_, profiles_, *u_, *v_, unused());
    return columns();
  }

 private:
  EdgeColumns columns() const {
    EdgeColumns found{{*u_, *v_}, weight_, class_};
    found.ends.insert(found.ends.end(), later_ends_.begin(), later_ends_.end());
    return found;
  }
  std::vector<std::size_t> unused() const {
    ColumnRoles roles{{"", u_}, {"", v_}, {"", weight_}, {"", class_}};
    for (const std::size_t end : later_ends_) roles.emplace_back("", end);
    return unused_columns(table_, roles);
  }
  std::size_t open_ends() const { return (u_ ? 0 : 1) + (v_ ? 0 : 1); }
  template <class Test>
  std::vector<std::size_t> unused_where(const Test& test) const {
    std::vector<std::size_t> columns = unused();
    std::erase_if(columns, [&](std::size_t column) { return !test(column); });
    return columns;
  }
  std::vector<std::size_t> meaning(Meaning wanted) const {
    return unused_where(
        [&](std::size_t column) { return meaning_of(table_.name_of(column)) == wanted; });
  }
  Place called(const std::string& name) const {
    const auto columns = unused_where(
        [&](std::size_t column) { return plain_name(table_.name_of(column)) == name; });
    return columns.empty() ? Place() : columns[0];
  }

  void ends_from_header() {
    const std::vector<std::size_t> firsts = meaning(Meaning::first_end);
    const std::vector<std::size_t> seconds = meaning(Meaning::second_end);
    if ((!u_ && firsts.empty()) || (!v_ && seconds.empty())) return;
    if (!u_) u_ = firsts[0];
    if (!v_) v_ = seconds[0];
    if (choice_.names_both_ends()) return;
    while (const Place end = called(role_of_end(later_ends_.size() + 3)))
      later_ends_.push_back(*end);
  }

  void ends_from_data(bool needs_class) {
    if (open_ends() == 0) return;
    const std::vector<std::size_t> ends =
        choose_ends(table_, profiles_, unused(), open_ends(), needs_class);
    if (ends.size() < open_ends())
      table_.source().fail_at(0, "an edge needs two columns for its ends; " + list_columns(table_));
    if (!u_) u_ = ends.front();
    if (!v_) v_ = ends.back();
  }

  void class_from_header() {
    for (const std::string& name : class_names()) {
      if (!class_) class_ = called(name);
    }
  }

  void weight_from_header() {
    if (!weight_) weight_ = called("weight");
    const std::vector<std::size_t> weights = meaning(Meaning::weight);
    if (!weight_ && !weights.empty()) weight_ = weights[0];
  }

  /// The next column, unless the header or its values show that it holds something else.
  void weight_from_data() {
    const std::vector<std::size_t> numbers = unused_where([&](std::size_t column) {
      const Meaning its = meaning_of(table_.name_of(column));
      const bool is_id = its == Meaning::entity || its == Meaning::record;
      return profiles_[column].holds == ColumnProfile::Holds::numbers && !is_id &&
             its != Meaning::time;
    });
    if (!numbers.empty()) {
      weight_ = numbers[0];
    } else if (const auto lengths =
                   unused_where([&](std::size_t column) { return holds_lengths(column); });
               lengths.size() == 1) {
      weight_ = lengths[0];
      if (profiles_[*weight_].holds == ColumnProfile::Holds::clocks)
        table_.source().mark_far_fetched();
    } else if (unused().size() == 1 && !profiles_[unused()[0]].has_values()) {
      weight_ = unused()[0];  // the error about its first value says more than a question would
    } else {
      ask_for("weight");
    }
  }

  /// As the times of a race, some of which may be bare seconds.
  bool holds_lengths(std::size_t column) const {
    const Fields& fields = profiles_[column].distinct;
    const auto is_length = [](const std::string& field) {
      return parse_stopwatch(field).has_value();
    };
    return std::ranges::any_of(fields, is_length) &&
           std::ranges::all_of(fields, [&](const std::string& field) {
             return is_length(field) || parse_real(field) || is_missing(field);
           });
  }

  void look_for_third_end() const {
    const auto flag = [&](std::size_t third) {
      std::string ends =
          columns_flag_value({{"u", u_}, {"v", v_}, {role_of_end(later_ends_.size() + 3), third}});
      table_.source().offer({{"--columns", ends}});
      return "--columns " + ends;
    };
    if (const Place third = find_third_end(table_, profiles_, *u_, *v_, unused())) {
      const std::string as_hyperedge = flag(*third);
      for (const Place second : {v_, third})
        table_.source().offer({{"--columns", columns_flag_value({{"u", u_}, {"v", second}})}});
      table_.source().offer({{"--format", "choices"}});
      table_.source().fail_at(0, "column " + table_.describe(*third) +
                                     " looks like a further end of a hyperedge; give " +
                                     as_hyperedge +
                                     ", or --format choices if a row is a name with its ranked "
                                     "choices, or name only u and v to ignore the column");
    }
    const std::vector<std::size_t> others =
        unused_where([&](std::size_t column) { return may_name_another_kind(column); });
    if (others.empty() || meaning_of(table_.name_of(*u_)) == Meaning::first_end) return;
    table_.source().warn("column " + table_.describe(others[0]) +
                         " is ignored; if it is an end too, give " + flag(others[0]));
  }

  /// As a machine stands beside a worker and a job. With no header, all three must be words.
  bool may_name_another_kind(std::size_t column) const {
    if (table_.layout().has_condition_on(column) || profiles_[column].holds_yes_or_no())
      return false;
    if (table_.header().empty()) {
      const auto holds_words = [&](std::size_t each) {
        return !profiles_[each].has_values() && profiles_[each].distinct.size() > 1;
      };
      return holds_words(*u_) && holds_words(*v_) && holds_words(column);
    }
    const std::string stem = stem_of(table_.name_of(column));
    return meaning_of(table_.name_of(column)) == Meaning::entity &&
           stem != stem_of(table_.name_of(*u_)) && stem != stem_of(table_.name_of(*v_));
  }

  [[noreturn]] std::size_t ask_for(const std::string& role) const {
    table_.source().fail_at(0, "found no " + role + " column; name one with --columns " + role +
                                   "=; " + list_columns(table_));
  }

  const Table& table_;
  const ColumnChoice& choice_;
  ColumnProfiles profiles_;
  Place u_;
  Place v_;
  Place weight_;
  Place class_;
  std::vector<std::size_t> later_ends_;
};

}  // namespace

ColumnRoles roles_of(const EdgeColumns& columns) {
  const std::vector<std::size_t>& ends = columns.ends;
  ColumnRoles all{{"u", ends[0]}, {"v", ends[1]}};
  for (std::size_t end = 2; end < ends.size(); ++end)
    all.emplace_back(role_of_end(end + 1), ends[end]);
  all.insert(all.end(), {{"class", columns.edge_class}, {"weight", columns.weight}});
  return all;
}

const std::vector<std::string>& class_names() {
  static const std::vector<std::string> names = {"class", "category", "topic", "genre",
                                                 "group", "type",     "label"};
  return names;
}

EdgeColumns find_edge_columns(const Table& table, const ColumnChoice& choice, bool wants_weights,
                              bool wants_classes) {
  return EdgeColumnFinder(table, choice).find(wants_weights, wants_classes);
}

}  // namespace locis::detail
