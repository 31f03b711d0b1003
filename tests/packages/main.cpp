#include <locis/front_ends.hpp>

int main() {
  try {
    locis::solve_timed(locis::Input::text("a b 1\nb c soon\n"));
    return 1;
  } catch (const locis::InputError& error) {
    if (error.line() != 2) return 1;
  }
  const locis::Answer answer = locis::solve_timed(locis::Input::text("a b 1\nb c 1\nb d 2\n"));
  const locis::Hypergraph path(4, {{0, 1}, {1, 2}, {2, 3}});
  const locis::Result result = locis::solve({path, locis::uniform_system(1)});
  return answer.value.units == 2 && result.value == 2 ? 0 : 1;
}
