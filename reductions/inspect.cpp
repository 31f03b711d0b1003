#include "reductions/inspect.hpp"

#include <algorithm>
#include <exception>
#include <filesystem>

#include "reductions/io/answers/command_line.hpp"
#include "reductions/io/bytes/unpack.hpp"
#include "reductions/io/recognise/format_marks.hpp"
#include "reductions/io/tables/open_input.hpp"

namespace locis::detail {
namespace {

bool has_flag(const GivenFlags& flags, const std::string& name) {
  return std::ranges::count(flags, name, &GivenFlag::name) > 0;
}

/// A later flag replaces an earlier one of its name, as on the command line.
GivenFlags followed_by(GivenFlags flags, const GivenFlags& more) {
  flags.insert(flags.end(), more.begin(), more.end());
  return flags;
}

/// False if the front end lacks one of the flags.
bool give_flags(const GivenFlags& given, const FrontEnd& front_end) {
  return std::ranges::all_of(given, [&](const GivenFlag& each) {
    const auto flag = std::ranges::find(front_end.flags, each.name, &Flag::name);
    if (flag != front_end.flags.end()) flag->take(each.value);
    return flag != front_end.flags.end();
  });
}

/// A pipe can be read only once.
Input rereadable(const Input& input, Stop& stop) {
  std::error_code error;
  const bool is_regular =
      !input.is_standard_input() &&
      std::filesystem::is_regular_file(path_and_sheet(input.name()).first, error);
  if (!input.is_file() || is_regular) return input;
  std::string content;
  const Bytes bytes = open_bytes(input, stop);
  for (std::string_view piece = bytes->next(); !piece.empty(); piece = bytes->next())
    content += piece;
  return Input::text(std::move(content), input.name());
}

class Inspector {
 public:
  Inspector(const Input& input, Stop& stop) : input_(rereadable(input, stop)), stop_(stop) {}

  Inspection run(const GivenFlags& given) {
    for (const std::string& command : likely_commands(given)) {
      if (give_flags(given, front_end_named(command))) explore(command, given, 0);
    }
    if (!found_.readings.empty()) return std::move(found_);
    if (failure_) std::rethrow_exception(failure_);
    throw Error("no command that could read " + input_.name() + " takes all of these flags");
  }

 private:
  /// One run of a reader.
  struct Attempt {
    std::optional<OneReading> reading;
    std::exception_ptr failure;
    std::string refusal;
    Survey survey;
  };

  std::vector<std::string> likely_commands(const GivenFlags& given) const {
    if (std::ranges::any_of(
            std::array{"--slots", "--available", "--busy", "--tables", "--meetings"},
            [&](const char* flag) { return has_flag(given, flag); }))
      return {"schedule"};
    if (has_flag(given, "--format")) return {"bmatch", "matchoid"};
    Reading reading(stop_);
    try {
      OpenInput opened(input_, reading);
      if (opened.is_text() && is_system_file(opened.lines())) return {"system", "matchoid"};
      if (opened.is_text() && looks_like_formula(opened.lines())) {
        // A table of numbers may end each row with 0 too.
        const bool has_only_numbers =
            opened.lines().peek(kPieceBytes).find_first_of("hp") == std::string_view::npos;
        if (!has_only_numbers || opened.lines().extension().ends_with("cnf")) return {"maxsat"};
        return {"maxsat", "timed", "bmatch"};
      }
    } catch (const InputError&) {
      // The readers meet the same fault, and may offer ways around it.
    }
    return {"timed", "bmatch", "matchoid"};
  }

  Attempt attempt(const std::string& command, const GivenFlags& flags) const {
    const FrontEnd front_end = front_end_named(command);
    Reading reading(stop_);
    reading.allows_grid = true;
    reading.survey.emplace();
    try {
      give_flags(flags, front_end);
      front_end.read(input_, reading);
    } catch (const Error& error) {
      return {{}, std::current_exception(), error.what(), std::move(*reading.survey)};
    }
    Survey& survey = *reading.survey;
    give_flags(survey.pinning_flags, front_end);
    const GivenFlags all = followed_by(flags, survey.pinning_flags);
    std::vector<Flag> stated = front_end.flags;
    std::erase_if(stated, [&](const Flag& flag) { return !has_flag(all, flag.name); });
    return {OneReading{command, stated_settings(stated), reading.read_as, survey.counts,
                       survey.first_edges, reading.warnings},
            {},
            "",
            std::move(survey)};
  }

  /// The weights of a graph count if it has any.
  Attempt best_attempt(const std::string& command, const GivenFlags& flags) const {
    if (!has_flag(flags, "--weighted") && give_flags({{"--weighted"}}, front_end_named(command))) {
      Attempt weighted = attempt(command, followed_by(flags, {{"--weighted"}}));
      if (weighted.reading && weighted.survey.has_telling_weights &&
          !weighted.survey.is_far_fetched)
        return weighted;
    }
    return attempt(command, flags);
  }

  void explore(const std::string& command, const GivenFlags& flags, int doubts) {
    constexpr int kMostDoubts = 3;
    Attempt tried = best_attempt(command, flags);
    if (tried.survey.is_far_fetched && command != "bmatch") return;
    const std::size_t known = found_.readings.size();
    if (tried.reading && is_new(*tried.reading))
      found_.readings.push_back(std::move(*tried.reading));
    for (const GivenFlags& other : tried.survey.other_readings) {
      if (doubts < kMostDoubts && !has_flag(flags, other[0].name))
        explore(command, followed_by(flags, other), doubts + 1);
    }
    if (!tried.failure || doubts > 0 || found_.readings.size() > known || command == "matchoid")
      return;
    found_.refusals.emplace_back(command, tried.refusal);
    // The last of the commands reads the most formats, and so has the most fitting error.
    failure_ = tried.failure;
  }

  /// An answer to a doubt may only confirm the guess, and then has the same flags.
  bool is_new(const OneReading& reading) const {
    return std::ranges::none_of(found_.readings, [&](const OneReading& other) {
      return other.command == reading.command &&
             as_arguments(other.settings) == as_arguments(reading.settings);
    });
  }

  Input input_;
  Stop& stop_;
  Inspection found_;
  std::exception_ptr failure_;
};

}  // namespace

std::vector<Flag> inspect_flags(GivenFlags& given) {
  std::vector<Flag> all;
  for (const FrontEnd& front_end : front_ends()) {
    for (Flag flag : front_end.flags) {
      if (std::ranges::count(all, flag.name, &Flag::name) > 0) continue;
      flag.set = [&given, name = flag.name](const std::string& value) {
        given.push_back({name, value});
      };
      flag.get = nullptr;
      flag.input = nullptr;
      all.push_back(std::move(flag));
    }
  }
  return all;
}

Inspection inspect(const Input& input, const GivenFlags& given, Stop& stop) {
  return Inspector(input, stop).run(given);
}

}  // namespace locis::detail
