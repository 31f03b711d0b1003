#include "apps/cli/console.hpp"

#include <csignal>
#include <cstdio>

#include "reductions/io/answers/output_file.hpp"

namespace locis::detail {
namespace {

std::atomic<bool> interrupted{false};

void note_interruption(int /*signal*/) { interrupted.store(true); }

}  // namespace

bool print(const std::function<void(TextWriter&)>& fill) { return OutputFile("-", {}).write(fill); }

bool print(std::string_view text) {
  return print([&](TextWriter& out) { out << text; });
}

void tell(std::string_view message) {
  std::fprintf(stderr, "locis: %.*s\n", static_cast<int>(message.size()), message.data());
}

void tell(const std::function<void(TextWriter&)>& fill) {
  TextWriter out;
  fill(out);
  std::fputs(out.take_text().c_str(), stderr);
}

const std::atomic<bool>& interruption() {
  std::signal(SIGINT, note_interruption);
  std::signal(SIGTERM, note_interruption);
  return interrupted;
}

void interrupt() { interrupted.store(true); }

void survive_failed_writes() {
  std::signal(SIGPIPE, SIG_IGN);
  std::signal(SIGXFSZ, SIG_IGN);
}

}  // namespace locis::detail
