// The entry point for libFuzzer; see tools/fuzz.sh. An exception that escapes is a finding.
#include "../core/choices.h"
#include "runtime/call.h"

extern "C" int LLVMFuzzerTestOneInput(const uint8_t* bytes, size_t size) {
  const whp::Call call({1, 0, false, nullptr});
  Choices choices(bytes, size);
  try_case(choices);
  return 0;
}
