// Consecutive doubles, on which one instruction works if the processor allows.
#pragma once

#include <cstddef>

namespace whp {

using TwoDoubles = double __attribute__((vector_size(16)));
using FourDoubles = double __attribute__((vector_size(32)));

// Such a vector at the address of any double. Compilers heed that for the member of a packed
// structure. A lower alignment of the type itself gets lost, and the program then crashes.
template <class Vector>
struct __attribute__((packed, may_alias)) Unaligned {
  Vector all;
};

// The i-th four of the cells.
inline const Unaligned<FourDoubles>& four_at(const double* cells, size_t i) {
  return *reinterpret_cast<const Unaligned<FourDoubles>*>(cells + 4 * i);
}

}  // namespace whp
