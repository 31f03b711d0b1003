#include "reductions/stated_demands.hpp"

#include <algorithm>
#include <set>

#include "reductions/check/claim.hpp"
#include "reductions/demands/demands.hpp"
#include "reductions/io/bytes/json.hpp"
#include "reductions/io/recognise/lookalikes.hpp"
#include "reductions/io/recognise/side_tables.hpp"
#include "reductions/model/edge_names.hpp"
#include "reductions/model/name_index.hpp"

namespace locis::detail {
namespace {

StatedDemands::File read_list(const Input& input, const std::string& flag, const EdgeNaming& naming,
                              const VertexNames& names, Reading& reading) {
  OpenInput opened(input, reading);
  const Source source(opened.source().name(), reading);
  if (flag == "--keep" && opened.is_text() && starts_like_json(opened.lines())) {
    std::optional<Solution> plan = read_json_claim(opened.lines()).solution;
    if (!plan) source.fail_at(0, "this is no plan, since it has no member \"solution\"");
    std::vector<std::uint64_t> lines(plan->size(), 0);
    return {source, {std::move(*plan), std::move(lines)}};
  }
  return {source,
          read_edge_list(opened, naming, [&](const Table& table, const ListedColumns& columns) {
            if (!naming.has_ids)
              account_for_other_columns(table, columns, names, "columns of " + flag);
          })};
}

/// The entries of a file, each with its edges.
class MatchedList {
 public:
  MatchedList(const StatedDemands::File& file, const SystemInstance& base, const NameIndex& index)
      : file_(file),
        names_(file.listed.edges),
        base_(base),
        index_(index),
        edges_(index.matching(names_)) {
    for (std::uint32_t entry = 0; entry < edges_.size(); ++entry) {
      if (!has_ids() && names_.end_count(entry) != 2)
        file.source.fail_at(line_of(entry), "a pair has two ends");
      if (edges_[entry].empty() && !is_listed_pair(entry)) lacking_.push_back(entry);
    }
    if (!index.is_two_sided() || lacking_.empty()) return;
    const Lists<EdgeId> swapped = index.matching(names_, true);
    std::size_t lacking_if_swapped = 0;
    for (std::uint32_t entry = 0; entry < swapped.size(); ++entry)
      lacking_if_swapped += swapped[entry].empty() ? 1 : 0;
    if (lacking_if_swapped >= lacking_.size()) return;
    file.source.fail_at(0,
                        "the columns seem to be in the other order than those of the input; swap "
                        "them, or give them the input's header");
  }

  ListedGroups required() const {
    if (!lacking_.empty())
      file_.source.fail_at(
          line_of(lacking_[0]),
          "the required pair " + describe_edge(names_, lacking_[0]) + " is no edge of the input");
    ListedGroups groups = distinct_entries();
    file_.source.note("required: " + counted(groups.edges.size(), "edge"));
    return groups;
  }

  std::vector<EdgeId> forbidden(const ListedGroups& required) const {
    std::vector<EdgeId> edges = edges_.entries();
    std::ranges::sort(edges);
    edges.erase(std::unique(edges.begin(), edges.end()), edges.end());
    for (std::uint32_t group = 0; group < required.edges.size(); ++group) {
      const EdgeSpan needed = required.edges[group];
      if (needed.empty() || !std::ranges::all_of(needed, [&](EdgeId edge) {
            return std::ranges::binary_search(edges, edge);
          }))
        continue;
      std::uint32_t entry = 0;
      while (!std::ranges::binary_search(edges_[entry], needed[0])) ++entry;
      file_.source.fail_at(line_of(entry),
                           "the pair " + describe_edge(names_, entry) + " is also required");
    }
    if (!lacking_.empty()) {
      const std::uint32_t first = lacking_[0];
      const bool has_list =
          names_.end_count(first) > 1 && !names_listed_in(names_.end(first, 1)).empty();
      file_.source.warn(
          "the input has no edge for " + counted(lacking_.size(), "pair") + ", first " +
          describe_edge(names_, first) + " in line " + std::to_string(line_of(first)) +
          (has_list ? "; if a cell lists several names, give each pair a row of its own" : ""));
    }
    file_.source.note("forbidden: " + counted(edges.size(), "edge"));
    return edges;
  }

  /// A plan may well have edges that the input has lost.
  ListedGroups plan() const {
    if (edges_.entries().empty() && !edges_.empty())
      file_.source.warn(
          "none of its edges is possible in the input, so nothing can be kept; the first is " +
          describe_edge(names_, 0));
    warn_of_other_spellings();
    return distinct_entries();
  }

 private:
  void warn_of_other_spellings() const {
    if (lacking_.empty()) return;
    NameTable keys;
    for (VertexId vertex = 0; vertex < base_.named_vertex_count(); ++vertex) {
      file_.source.reading().stop.check(100);
      keys.add(lookalike_key(base_.vertex_name(vertex)));
    }
    for (const std::uint32_t entry : lacking_) {
      for (std::size_t index = 0; index < names_.end_count(entry); ++index) {
        const std::string_view name = names_.end(entry, index);
        if (index_.find_vertex(name, false) || index_.find_vertex(name, true) ||
            !keys.find(lookalike_key(name)))
          continue;
        return file_.source.warn(in_quotes(name) +
                                 " is spelled differently in the input, so its edges are not kept");
      }
    }
  }

  bool has_ids() const {
    return names_.id(0) || (base_.system().graph().edge_count() > 0 && base_.edge_id(0));
  }
  std::uint64_t line_of(std::uint32_t entry) const { return file_.listed.lines[entry]; }

  bool is_listed_pair(std::uint32_t entry) const {
    const std::vector<VertexId> ends = index_.ends_of(names_, entry);
    return ends.size() == 2 && base_.lists_pair(ends[0], ends[1]);
  }

  ListedGroups distinct_entries() const {
    ListedGroups groups;
    std::set<std::vector<EdgeId>> seen;
    for (std::uint32_t entry = 0; entry < edges_.size(); ++entry) {
      file_.source.reading().stop.check(100);
      const EdgeSpan edges = edges_[entry];
      if (!edges.empty() && !seen.emplace(edges.begin(), edges.end()).second) continue;
      copy_edge(names_, entry, groups.names);
      groups.edges.add(edges);
    }
    return groups;
  }

  const StatedDemands::File& file_;
  const Solution& names_;
  const SystemInstance& base_;
  const NameIndex& index_;
  Lists<EdgeId> edges_;
  std::vector<std::uint32_t> lacking_;
};

}  // namespace

StatedDemands::StatedDemands(const DemandSettings& settings, Aims aims, const EdgeNaming& naming,
                             const VertexNames& names, Reading& reading)
    : aims_(std::move(aims)) {
  if (settings.fair == 0U)
    throw Error("--fair counts the edges that each vertex should get, and must be 1 or more");
  aims_.fair = settings.fair;
  reading.why = settings.why;
  if (settings.require)
    require_.emplace(read_list(*settings.require, "--require", naming, names, reading));
  if (settings.forbid)
    forbid_.emplace(read_list(*settings.forbid, "--forbid", naming, names, reading));
  if (settings.keep) keep_.emplace(read_list(*settings.keep, "--keep", naming, names, reading));
}

std::unique_ptr<SystemInstance> StatedDemands::applied_to(std::unique_ptr<SystemInstance> base,
                                                          const Source& source) && {
  if (require_ || forbid_ || keep_) {
    const NameIndex index(*base);
    if (require_) aims_.required = MatchedList(*require_, *base, index).required();
    if (forbid_) aims_.forbidden = MatchedList(*forbid_, *base, index).forbidden(aims_.required);
    if (keep_) aims_.plan = MatchedList(*keep_, *base, index).plan();
  }
  return with_demands(std::move(base), std::move(aims_), source);
}

}  // namespace locis::detail
