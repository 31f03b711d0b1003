// libFuzzer's entry point. --target=NAME picks the parser; libFuzzer ignores flags with two dashes.
#include <cstdint>
#include <string_view>

#include "tests/fuzz/targets.hpp"

namespace {

std::string target;

}  // namespace

extern "C" int LLVMFuzzerInitialize(int* argc, char*** argv) {
  constexpr std::string_view kFlag = "--target=";
  for (int index = 1; index < *argc; ++index) {
    const std::string_view argument = (*argv)[index];
    if (argument.starts_with(kFlag)) target = argument.substr(kFlag.size());
  }
  return 0;
}

extern "C" int LLVMFuzzerTestOneInput(const std::uint8_t* data, std::size_t size) {
  locis::test::fuzz(target, {data, data + size});
  return 0;
}
