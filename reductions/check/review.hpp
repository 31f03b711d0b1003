// The whole of `verify`, once the input is read: it judges an answer and a proof, and says so.
#pragma once

#include <optional>
#include <string>

#include "reductions/check/verdict.hpp"
#include "reductions/io/answers/text_writer.hpp"

namespace locis::detail {

class Review {
 public:
  /// At least one of the two files is given. With `is_strict`, what is only claimed is rejected.
  /// Throws Error if a file cannot be read.
  Review(const Instance& instance, const std::optional<Input>& solution,
         const std::optional<Input>& proof, bool is_strict, Reading& reading);

  bool is_accepted() const { return violation_.empty(); }
  void write_text(TextWriter& out) const;
  /// In the format locis-verdict.
  void write_json(TextWriter& out) const;

 private:
  const Instance& instance_;
  std::optional<Verdict> verdict_;
  std::string violation_;
};

}  // namespace locis::detail
