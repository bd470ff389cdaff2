// Columns of labels as words, such that equal labels of one kind give equal words.
#pragma once

#include "primitives/words.h"
#include "r/call.h"

namespace whp {

// `column` is a record (see r/record.h) with one of these sets of fields:
//   data, skip, size   a stretch of a vector, whose missing numbers are blank;
//   index, part        the numbers that an index gives to one of its parts;
//   stream, numbers    the rows of a stream, with a number or NA for each of its labels;
//   high, low          two columns of such numbers together, blank if both are.
Words words_of(SEXP column);

}  // namespace whp
