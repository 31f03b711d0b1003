#pragma once

#include <memory>
#include <utility>

namespace locis::detail {

/// Owns an object of a library that is not exception-safe. After an exception, its pointers may
/// dangle, and even its destructor can corrupt the heap. So it is then never freed or used again.
template <class T>
class Abandonable {
 public:
  Abandonable() : object_(std::make_unique<T>()) {}

  /// For every call that may throw.
  template <class Call>
  decltype(auto) use(const Call& call) {
    try {
      return call(*object_);
    } catch (...) {
      [[maybe_unused]] const T* const abandoned = object_.release();
      throw;
    }
  }

  const T* operator->() const { return object_.get(); }

 private:
  std::unique_ptr<T> object_;
};

}  // namespace locis::detail
