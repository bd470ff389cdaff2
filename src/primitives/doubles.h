// Consecutive doubles, on which one instruction works if the processor allows. They may be read and
// written at the address of any double. Clang heeds a lower alignment only where it stands here,
// after the name.
#pragma once

#include <cstddef>

namespace whp {

using TwoDoubles [[gnu::aligned(8), gnu::may_alias]] = double __attribute__((vector_size(16)));
using FourDoubles [[gnu::aligned(8), gnu::may_alias]] = double __attribute__((vector_size(32)));
static_assert(alignof(TwoDoubles) == 8 && alignof(FourDoubles) == 8);

// The i-th four of the cells. A pointer of a type that `auto` deduces would lose the alignment.
inline const FourDoubles& four_at(const double* cells, size_t i) {
  return *reinterpret_cast<const FourDoubles*>(cells + 4 * i);
}

}  // namespace whp
