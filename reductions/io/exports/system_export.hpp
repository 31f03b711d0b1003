#pragma once

#include <string>

#include "reductions/io/answers/system_writer.hpp"
#include "reductions/model/system_file.hpp"
#include "reductions/model/system_instance.hpp"

namespace locis::detail {

/// These two throw Error, before they have written anything, if no system file can hold the
/// instance. For a formula, the system is the paper's reduction.
void write_system_file(const SystemInstance& instance, TextWriter& out);
void write_system_file(const FormulaInstance& instance, TextWriter& out);

/// A system file in the making, in an instance's names. Its edges are written at once.
class SystemExport {
 public:
  SystemExport(const SystemInstance& instance, TextWriter& out);

  std::string id_of(EdgeId edge) const;
  /// The caller writes the rule's object.
  TextWriter& begin_rule(VertexId vertex) { return file_.begin_rule(name_of(vertex)); }
  /// A capacity of 1 is left to the default rule.
  void write_uniform(VertexId vertex, std::uint32_t capacity);
  void write_ids(EdgeSpan edges);
  void write_set(EdgeSpan edges, std::uint32_t capacity);

  SystemWriter& file() { return file_; }

 private:
  std::string name_of(VertexId vertex) const;

  const SystemInstance& instance_;
  TextWriter& out_;
  SystemWriter file_;
};

/// Writes the vertex's rule as its own system file has it.
void copy_rule(const SystemFile& source, VertexId vertex, SystemExport& file);

}  // namespace locis::detail
