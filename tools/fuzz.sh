#!/usr/bin/env bash
# Fuzzes the core with libFuzzer, under AddressSanitizer and UBSan. Needs clang and its runtime.
#
#   bash tools/fuzz.sh              # for WHP_FUZZ_SECONDS, by default 20 minutes
#   bash tools/fuzz.sh crash-...    # runs one input again
#
# The inputs that it has found useful, and any that fail, are kept in WHP_FUZZ_DIR.
set -euo pipefail
root=$(realpath "$(dirname "$0")/..")
folder=${WHP_FUZZ_DIR:-${XDG_CACHE_HOME:-$HOME/.cache}/whp/fuzz}
mkdir -p "$folder/inputs"

make -C "$root" -f tests/core/Makefile BUILD="$folder/build" CXX=clang++ "$folder/build/fuzz-core" \
  FLAGS="-g -DWHP_PLAIN_MEMORY -fsanitize=fuzzer,address,undefined -fno-sanitize-recover=all \
    -fno-sanitize-coverage=trace-cmp"
if [ $# -eq 0 ]; then
  set -- -max_total_time="${WHP_FUZZ_SECONDS:-1200}" "$folder/inputs"
fi
# The first hundred bytes or so set the knobs, so inputs start at their full length.
"$folder/build/fuzz-core" -max_len=400 -len_control=0 -timeout=30 -print_final_stats=1 \
  -artifact_prefix="$folder/" "$@"
