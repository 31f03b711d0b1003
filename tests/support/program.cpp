#include "tests/support/program.hpp"

#include <cstdlib>
#include <fstream>
#include <sstream>
#include <stdexcept>

#include <sys/wait.h>

namespace locis::test {

Sandbox::Sandbox() {
  std::string name = std::filesystem::temp_directory_path() / "locis-test-XXXXXX";
  if (mkdtemp(name.data()) == nullptr) throw std::runtime_error("cannot make " + name);
  path_ = name;
  std::filesystem::create_directory_symlink(LOCIS_SOURCE_DIR "/datasets", path_ / "datasets");
}

Sandbox::~Sandbox() {
  std::error_code ignored;
  std::filesystem::remove_all(path_, ignored);
}

Outcome Sandbox::run(const std::string& script) const {
  write(".script", "PATH='" LOCIS_BINARY_DIR "':$PATH\n" + script + "\n");
  const std::string command = "cd '" + path_.string() + "' && bash .script </dev/null >.out 2>.err";
  const int status = std::system(command.c_str());
  return {WIFEXITED(status) ? WEXITSTATUS(status) : -1, read(".out"), read(".err")};
}

void Sandbox::write(const std::string& name, std::string_view content) const {
  std::ofstream(path_ / name, std::ios::binary) << content;
}

std::string Sandbox::read(const std::string& name) const {
  std::ostringstream content;
  content << std::ifstream(path_ / name, std::ios::binary).rdbuf();
  return content.str();
}

}  // namespace locis::test
