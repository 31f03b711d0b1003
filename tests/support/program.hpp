// Running the built program as a user would, in a folder of its own.
#pragma once

#include <filesystem>
#include <string>
#include <string_view>

namespace locis::test {

struct Outcome {
  int status = 0;
  std::string out;
  std::string err;
};

/// A temporary folder, removed at the end, in which datasets/ is the project's.
class Sandbox {
 public:
  Sandbox();
  Sandbox(const Sandbox&) = delete;
  Sandbox& operator=(const Sandbox&) = delete;
  ~Sandbox();

  /// Runs a bash script there, with the built `locis` first on the PATH and no standard input.
  Outcome run(const std::string& script) const;

  void write(const std::string& name, std::string_view content) const;
  std::string read(const std::string& name) const;
  const std::filesystem::path& path() const { return path_; }

 private:
  std::filesystem::path path_;
};

}  // namespace locis::test
