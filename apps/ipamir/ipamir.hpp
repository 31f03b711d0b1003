// IPAMIR, the incremental interface of the MaxSAT Evaluation, as Niskanen, Berg and Järvisalo
// specify it in "Incremental Maximum Satisfiability" (2022). An application brings its own copy of
// that interface's header, so this one is not installed. docs/maxsat-tools.md has our limits.
#pragma once

#include <cstdint>

extern "C" {

const char* ipamir_signature() noexcept;
/// Null if there is no memory. All other functions take that for a solver in the state of error.
void* ipamir_init() noexcept;
void ipamir_release(void* solver) noexcept;

/// Adds a literal to the hard clause at hand, or ends that clause with 0.
void ipamir_add_hard(void* solver, std::int32_t literal) noexcept;
/// An assignment pays the weight if the literal is true. A second call replaces the weight.
void ipamir_add_soft_lit(void* solver, std::int32_t literal, std::uint64_t weight) noexcept;
/// For the next call of `ipamir_solve` alone.
void ipamir_assume(void* solver, std::int32_t literal) noexcept;
/// `terminate` is called on the thread of `ipamir_solve`, which ends once it returns other than 0.
void ipamir_set_terminate(void* solver, void* state, int (*terminate)(void* state)) noexcept;

/// 30 for an optimum and 20 for no solution. A search that was ended gives 10 with an assignment,
/// and 0 without one. An error gives 40.
int ipamir_solve(void* solver) noexcept;
std::uint64_t ipamir_val_obj(void* solver) noexcept;
/// The literal if it is true, its negation if it is false, and 0 if the solver has never seen it.
std::int32_t ipamir_val_lit(void* solver, std::int32_t literal) noexcept;
}
