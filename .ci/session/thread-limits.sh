#!/usr/bin/env bash
# On what looks like 64 cores, each limit of the system means fewer threads and the right results.
# Needs root, to become a user for whom a process limit holds, and whp in a library open to all.
set -euo pipefail
scratch=$(mktemp -d)
trap 'rm -rf "$scratch"' EXIT
cp "$(dirname "$0")"/{count-threads.R,many-cores.cpp} "$scratch"
cd "$scratch"
g++ -shared -fPIC many-cores.cpp -o many-cores.so
echo "options(parallelly.cgroups2.cpu.max = 2)" >quota.R  # what parallelly would read
chmod -R a+rX .

# expect TITLE LEAST MOST COMMAND...: runs the count under the command.
expect() {
  printf '%s: ' "$1"
  LD_PRELOAD=$scratch/many-cores.so OPENBLAS_NUM_THREADS=1 OMP_NUM_THREADS=1 \
    "${@:4}" Rscript count-threads.R "$2" "$3" ${FORK:-}
}
as_user=(setpriv --reuid=54321 --regid=54321 --clear-groups env HOME=/)

expect "no limit" 63 63 env
expect "tinythread" 63 63 env RCPP_PARALLEL_BACKEND=tinythread
# TBB may start a few spare workers, which do not run at once.
expect "a scheduler's grant" 2 8 env SLURM_CPUS_PER_TASK=3
expect "a container's quota" 1 8 env R_PROFILE_USER=quota.R
FORK=fork expect "a forked child" 0 0 env
for processes in 8 40 100; do
  expect "$processes processes" 1 $((processes - 1)) prlimit --nproc=$processes "${as_user[@]}"
done
for megabytes in 1200 2000 4000; do
  expect "$megabytes MB" 1 $((megabytes / 4 / 72)) prlimit --as=$((megabytes << 20))
done
