// An application that .ci/packages links to the installed IPAMIR library, and to nothing else.
#include <initializer_list>

#include "apps/ipamir/ipamir.hpp"

int main() {
  void* const solver = ipamir_init();
  for (const int literal : {1, 2, 0}) ipamir_add_hard(solver, literal);
  ipamir_add_soft_lit(solver, 1, 3);
  ipamir_add_soft_lit(solver, 2, 2);
  const bool is_right = ipamir_solve(solver) == 30 && ipamir_val_obj(solver) == 2;
  ipamir_release(solver);
  return is_right ? 0 : 1;
}
