#include "reductions/io/answers/output_file.hpp"

#include <cerrno>
#include <cstdio>
#include <filesystem>
#include <system_error>
#include <utility>

#include <fcntl.h>
#include <sys/stat.h>
#include <unistd.h>

#include "locis/error.hpp"
#include "reductions/model/values/text.hpp"

namespace locis::detail {
namespace {

namespace fs = std::filesystem;

/// Closes the file, and removes `temporary` unless it has been renamed.
struct OpenFile {
  OpenFile() = default;
  OpenFile(const OpenFile&) = delete;
  OpenFile& operator=(const OpenFile&) = delete;
  ~OpenFile() {
    if (descriptor >= 0) close(descriptor);
    if (!temporary.empty()) unlink(temporary.c_str());
  }

  int descriptor = -1;
  std::string temporary;
};

bool is_same_file(const std::string& input, const struct stat& output) {
  struct stat status {};
  const int failed = input == "-" ? fstat(STDIN_FILENO, &status) : stat(input.c_str(), &status);
  // The input may be FILE#SHEET.
  if (const std::size_t mark = input.rfind('#'); failed != 0 && mark != std::string::npos)
    return is_same_file(input.substr(0, mark), output);
  return failed == 0 && status.st_dev == output.st_dev && status.st_ino == output.st_ino;
}

void fill_and_flush(int descriptor, const std::string& name,
                    const std::function<void(TextWriter&)>& fill) {
  TextWriter out(descriptor, name);
  fill(out);
  out.flush();
}

}  // namespace

OutputFile::OutputFile(std::string path, const std::vector<std::string>& inputs)
    : path_(names_standard_output(path) ? "-" : std::move(path)) {
  if (path_ == "-") return;
  for (const char* workbook : {".xlsx", ".xlsm", ".xlsb", ".xls", ".ods", ".numbers", ".parquet"}) {
    if (!has_extension(workbook)) continue;
    throw Error("cannot write " + path_ + ": locis writes text, and no " + workbook +
                " file; name a .csv file, which any spreadsheet opens");
  }
  struct stat status {};
  if (stat(path_.c_str(), &status) == 0) {
    if (S_ISDIR(status.st_mode)) throw Error("cannot write " + path_ + ": it is a folder");
    if (access(path_.c_str(), W_OK) != 0) fail();
    if (!S_ISREG(status.st_mode)) return;
    for (const std::string& input : inputs) {
      if (is_same_file(input, status))
        throw Error(path_ + " is the input; name another output file");
    }
  }
  std::error_code error;
  const fs::path target = fs::weakly_canonical(fs::absolute(path_, error), error);
  if (error) throw Error("cannot write " + path_ + ": " + error.message());
  if (access(target.parent_path().c_str(), W_OK | X_OK) != 0) fail();
  target_ = target;
}

bool OutputFile::write(const std::function<void(TextWriter&)>& fill) const {
  try {
    if (path_ == "-") {
      fill_and_flush(STDOUT_FILENO, "standard output", fill);
    } else {
      target_.empty() ? write_directly(fill) : replace(fill);
    }
  } catch (const ClosedPipe&) {
    return false;
  }
  return true;
}

void OutputFile::write_directly(const std::function<void(TextWriter&)>& fill) const {
  OpenFile file;
  file.descriptor = open(path_.c_str(), O_WRONLY | O_CLOEXEC);
  if (file.descriptor < 0) fail();
  fill_and_flush(file.descriptor, path_, fill);
}

void OutputFile::replace(const std::function<void(TextWriter&)>& fill) const {
  OpenFile file;
  const std::string stem = fs::path(target_).parent_path() / (".locis-" + std::to_string(getpid()));
  for (int attempt = 0; file.descriptor < 0; ++attempt) {
    const std::string name = stem + "-" + std::to_string(attempt);
    file.descriptor = open(name.c_str(), O_WRONLY | O_CREAT | O_EXCL | O_CLOEXEC, 0666);
    if (file.descriptor < 0 && errno != EEXIST) fail();
    if (file.descriptor >= 0) file.temporary = name;
  }
  if (struct stat old{}; stat(target_.c_str(), &old) == 0) {
    fchmod(file.descriptor, old.st_mode & 0777);
  }
  fill_and_flush(file.descriptor, path_, fill);
  if (close(std::exchange(file.descriptor, -1)) != 0) fail();
  if (std::rename(file.temporary.c_str(), target_.c_str()) != 0) fail();
  file.temporary.clear();
}

bool OutputFile::has_extension(std::string_view extension) const {
  return lower_case(path_).ends_with(extension);
}

void OutputFile::fail() const {
  const std::string reason = std::generic_category().message(errno);
  throw Error("cannot write " + path_ + ": " + reason);
}

}  // namespace locis::detail
