// Standard output, standard error and signals.
#pragma once

#include <atomic>
#include <functional>
#include <string_view>

#include "reductions/io/answers/text_writer.hpp"

namespace locis::detail {

/// Writes to standard output and flushes it. False if nobody reads it any more. Throws Error if
/// the write fails in any other way.
bool print(const std::function<void(TextWriter&)>& fill);
bool print(std::string_view text);

/// One line on standard error, after "locis: ".
void tell(std::string_view message);
/// Whole lines on standard error, as they are.
void tell(const std::function<void(TextWriter&)>& fill);

/// From the first call on, SIGINT and SIGTERM set the flag and no longer end the program.
const std::atomic<bool>& interruption();
/// Sets that flag, as a signal would.
void interrupt();

/// A closed pipe or a file-size limit then fails the write, and does not end the program.
void survive_failed_writes();

}  // namespace locis::detail
