#!/usr/bin/env bash
# Builds the package in the current folder, and checks it as CRAN would, with any options given.
set -euo pipefail
ci=$(dirname "$0")
R --version | sed -n 1p
R CMD build "$ci/.."

# Debugging information makes the library larger than 5 MB. From R 4.5 on the check only mentions
# that; an older R is asked to strip it, and so measures the rest. The check needs the symbols.
export R_STRIP_SHARED_LIB="strip --strip-debug"
strip=$(Rscript -e 'if (getRversion() < "4.5") cat("--install-args=--strip")')
# The checks of new submissions and of the clock need the network.
WHP_CORPUS="" _R_CHECK_CRAN_INCOMING_REMOTE_=false _R_CHECK_SYSTEM_CLOCK_=false \
  R CMD check --as-cran --no-manual ${strip:+"$strip"} "$@" whp_*.tar.gz ||
  { tail -n 100 whp.Rcheck/00install.out whp.Rcheck/tests/*.fail; exit 1; }
Rscript "$ci/check-log.R" whp.Rcheck/00check.log
