// The program's operator new, which asks Linux to back large arrays with huge pages.
//
// At ten million edges, page faults and misses in the address cache otherwise take over a third of
// the time. The library leaves allocation to its user, and the sanitizers bring their own.
#include <cstdint>
#include <cstdlib>
#include <new>

#include <sys/mman.h>
#include <unistd.h>

#if defined(MADV_HUGEPAGE) && !defined(__SANITIZE_ADDRESS__) && !defined(__SANITIZE_THREAD__)

void* operator new(std::size_t size) {
  constexpr std::size_t kLeastBytes = std::size_t{3} << 20;
  char* const block = static_cast<char*>(std::malloc(size == 0 ? 1 : size));
  if (block == nullptr) throw std::bad_alloc();
  if (size >= kLeastBytes) {
    const std::size_t into_page = reinterpret_cast<std::uintptr_t>(block) % getpagesize();
    madvise(block - into_page, size + into_page, MADV_HUGEPAGE);
  }
  return block;
}

void operator delete(void* block) noexcept { std::free(block); }
void operator delete(void* block, std::size_t /*size*/) noexcept { std::free(block); }

#endif
