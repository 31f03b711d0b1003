#pragma once
#include <cstdio>
#include <cstdlib>
#include <ctime>
#define TUNE(n, d)                                             \
  ([] {                                                        \
    static const double v = getenv(n) ? atof(getenv(n)) : (d); \
    return v;                                                  \
  }())
#define LOG(...) \
  (TUNE("V", 0) ? (fprintf(stderr, "%.2f ", clock() / 1e6), fprintf(stderr, __VA_ARGS__)) : 0)
