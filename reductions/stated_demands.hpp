// The demands of the settings: their files are read before the reduction, and their names are
// looked up after it.
#pragma once

#include <memory>
#include <optional>
#include <string>

#include "reductions/io/read_demands.hpp"
#include "reductions/model/demands.hpp"

namespace locis::detail {

class StatedDemands {
 public:
  /// `aims` has all that needs no file. `names` are the vertices of the input.
  StatedDemands(const DemandSettings& settings, Aims aims, const EdgeNaming& naming,
                const VertexNames& names, Reading& reading);

  const Aims& aims() const { return aims_; }
  std::size_t required_count() const { return require_ ? require_->listed.edges.size() : 0; }
  std::size_t planned_count() const { return keep_ ? keep_->listed.edges.size() : 0; }
  bool asks_for_anything() const {
    return aims_.asks_for_anything() || require_ || forbid_ || keep_;
  }

  /// The instance with these demands. `source` is its own input.
  std::unique_ptr<SystemInstance> applied_to(std::unique_ptr<SystemInstance> base,
                                             const Source& source) &&;

  struct File {
    Source source;
    ListedEdges listed;
  };

 private:
  Aims aims_;
  std::optional<File> require_;
  std::optional<File> forbid_;
  std::optional<File> keep_;
};

}  // namespace locis::detail
