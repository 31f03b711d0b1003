#include "tests/fuzz/targets.hpp"

#include <map>
#include <stdexcept>

#include <zlib.h>

#include "reductions/check/check_proof.hpp"
#include "reductions/check/verdict.hpp"
#include "reductions/model/values/text.hpp"
#include "reductions/readers.hpp"

namespace locis::test {
namespace {

using namespace detail;
using Target = std::function<void(const std::string& bytes, Reading& reading)>;

/// The reduction and the verifier must agree on a maximal set of whatever was read.
void cross_check(const SystemInstance& instance) {
  constexpr EdgeId kMostEdges = 40;
  const System& system = instance.system();
  std::vector<EdgeId> chosen;
  for (EdgeId edge = 0; edge < std::min(system.graph().edge_count(), kMostEdges); ++edge) {
    chosen.push_back(edge);
    bool verified = true;
    try {
      const Weight weight = instance.verify(instance.lift(chosen));
      Weight due = system.graph().weight_of(chosen);
      for (const EdgeId each : chosen) {
        if (!instance.input_weights().empty())
          due += std::min<Weight>(0, instance.input_weights()[each]);
      }
      if (weight != due) throw std::logic_error("the weights differ");
    } catch (const Violation&) {
      verified = false;
    }
    if (verified != system.independent(chosen)) throw std::logic_error("the verdicts differ");
    if (!verified) chosen.pop_back();
  }
}

/// The length picks the settings, so that any file of the format serves as a seed.
void timed(const std::string& bytes, Reading& reading) {
  TimedSettings settings;
  const std::size_t choice = bytes.size();
  settings.resolution = std::array{"", "0.5", "1h"}.at(choice % 3);
  settings.columns = std::array{"", "", "", "u=1,v=2,t=3,duration=4", "weight=4"}.at(choice % 5);
  if (choice % 7 == 1) settings.delta = 2;
  if (choice % 7 == 2) settings.gamma = 2;
  settings.weigh_by_labels = choice % 7 == 3;
  if (choice % 4 == 1) settings.instants = Instants::keep;
  settings.bipartite = choice % 13 == 1;
  settings.table.skip_incomplete = choice % 2 == 1;
  if (choice % 11 == 0) settings.time_format = "%d/%m/%y %S.%f%z";
  cross_check(*read_timed(Input::text(bytes), settings, reading));
}

Target graph(const std::string& format) {
  return [format](const std::string& bytes, Reading& reading) {
    GraphSettings settings;
    settings.format = format;
    settings.weighted = bytes.size() % 3 == 1;
    settings.bipartite = bytes.size() % 5 == 1;
    cross_check(*read_bmatch(Input::text(bytes), settings, reading));
  };
}

void gexf(const std::string& bytes, Reading& reading) {
  graph("gexf")(bytes, reading);
  TimedSettings settings;
  if (bytes.size() % 3 == 1) settings.columns = "weight=weight";
  if (bytes.size() % 2 == 1) settings.resolution = "2";
  cross_check(*read_timed(Input::text(bytes), settings, reading));
}

/// A zip archive with no compression, so that a changed byte reaches the XML and no checksum's
/// test.
std::string stored_zip(const std::vector<std::pair<std::string, std::string>>& members) {
  const auto bytes = [](std::uint64_t number, int count) {
    std::string text;
    for (; count > 0; --count, number >>= 8) text += static_cast<char>(number & 0xFF);
    return text;
  };
  std::string files;
  std::string directory;
  for (const auto& [name, content] : members) {
    const std::string facts =
        bytes(10, 10) +
        bytes(crc32_z(0, reinterpret_cast<const Bytef*>(content.data()), content.size()), 4) +
        bytes(content.size(), 4) + bytes(content.size(), 4) + bytes(name.size(), 4);
    directory += "PK\1\2" + bytes(10, 2) + facts + bytes(0, 10) + bytes(files.size(), 4) + name;
    files += "PK\3\4" + facts + name + content;
  }
  return files + directory + "PK\5\6" + bytes(0, 4) + bytes(members.size(), 2) +
         bytes(members.size(), 2) + bytes(directory.size(), 4) + bytes(files.size(), 6);
}

/// Each line is one part of the workbook.
void workbook(const std::string& bytes, Reading& reading) {
  std::vector<std::pair<std::string, std::string>> members;
  std::string_view rest = bytes;
  for (const char* name : {"workbook.xml", "_rels/workbook.xml.rels", "t", "f", "s"}) {
    members.emplace_back(std::string("xl/") + name, take_line(rest));
  }
  cross_check(*read_timed(Input::text(stored_zip(members)), {}, reading));
}

void classes_and_capacities(const std::string& bytes, Reading& reading) {
  MatchoidSettings settings;
  const bool as_capacities = bytes.size() % 2 == 1;
  if (as_capacities) settings.graph.capacities = Input::text(bytes);
  settings.graph.bipartite = bytes.size() % 3 == 1;
  const Input edges = Input::text(as_capacities ? "a b x\nb c x\na c y\n" : bytes);
  const auto instance = read_matchoid(edges, settings, reading);
  if (instance->demands() == nullptr) cross_check(*instance);
}

/// The first line is --slots, and the rest is a file of free or busy times.
void schedule(const std::string& bytes, Reading& reading) {
  const std::size_t line_end = std::min(bytes.find('\n'), bytes.size());
  ScheduleSettings settings{.slots = bytes.substr(0, line_end), .tables = 1};
  (bytes.size() % 2 == 1 ? settings.available : settings.busy) =
      Input::text(bytes.substr(line_end));
  cross_check(*read_schedule(Input::text("a b\nb c\na c\nc d\n"), settings, reading));
}

void listed_pairs(const std::string& bytes, Reading& reading) {
  GraphSettings settings;
  settings.bipartite = bytes.size() % 3 == 1;
  (bytes.size() % 2 == 1 ? settings.assignment.require : settings.assignment.forbid) =
      Input::text(bytes);
  read_bmatch(Input::text("a b\nb c\na c\n"), settings, reading);
}

void solution(const std::string& bytes, Reading& reading) {
  const Input rows = Input::text("a b 1\nb c 1\nb d 2\n");
  const std::array<std::unique_ptr<Instance>, 3> instances = {
      read_timed(rows, {}, reading), read_bmatch(rows, {}, reading),
      read_maxsat(Input::text("h 1 2 0\n3 -1 0\n2 -2 3 0\n"), {}, reading)};
  for (const auto& instance : instances) {
    try {
      judge(*instance, read_claim(Input::text(bytes), *instance, reading));
      return;
    } catch (const Error&) {
      if (instance == instances.back()) throw;
    }
  }
}

/// No proof may confirm less than the optimum of this graph: a triangle with a tail.
void proof(const std::string& bytes, Reading& reading) {
  constexpr Weight kOptimum = 2;
  const auto instance = read_bmatch(Input::text("a b\nb c\na c\nc d\nd e\n"), {}, reading);
  if (check_proof(Input::text(bytes), *instance, reading).bound < kOptimum)
    throw std::logic_error("a false bound is confirmed");
}

const std::map<std::string, Target>& targets() {
  static const std::map<std::string, Target> all = {
      {"timed", timed},
      {"maxsat",
       [](const auto& bytes, Reading& reading) { read_maxsat(Input::text(bytes), {}, reading); }},
      {"graph", graph("")},
      {"mtx", graph("mtx")},
      {"metis", graph("metis")},
      {"dimacs", graph("dimacs")},
      {"graphml", graph("graphml")},
      {"hmetis", graph("hmetis")},
      {"matrix", graph("matrix")},
      {"choices", graph("choices")},
      {"hyperedges", graph("hyperedges")},
      {"pace", graph("pace")},
      {"pajek", graph("pajek")},
      {"gexf", gexf},
      {"gml", graph("gml")},
      {"dot", graph("dot")},
      {"json", graph("json")},
      {"workbook", workbook},
      {"matchoid", classes_and_capacities},
      {"system",
       [](const auto& bytes, Reading& reading) {
         cross_check(*read_system(Input::text(bytes), {}, reading));
       }},
      {"pairs", listed_pairs},
      {"schedule", schedule},
      {"solution", solution},
      {"proof", proof},
  };
  return all;
}

}  // namespace

std::vector<std::string> fuzz_target_names() {
  std::vector<std::string> names;
  for (const auto& [name, target] : targets()) names.push_back(name);
  return names;
}

bool fuzz(const std::string& target, const std::string& bytes) {
  Stop never;
  Reading reading(never);
  Limits& limits = reading.limits;
  limits.vertices = limits.edges = limits.variables = limits.expanded_edges = limits.slots = 2000;
  limits.input_bytes = limits.line_bytes = limits.archive_bytes = 200'000;
  try {
    targets().at(target)(bytes, reading);
    return true;
  } catch (const Error&) {
    return false;
  }
}

}  // namespace locis::test
