#!/usr/bin/env bash
# Builds the package in the current folder, and checks it as CRAN would, with any options given.
set -euo pipefail
ci=$(dirname "$0")
R --version | sed -n 1p
R CMD build "$ci/.."

# The installed package is over CRAN's usual 5 MB, half of it compiled code. From R 4.5 on the check
# only mentions that. An older R holds it to 6 MB, without debugging information and local symbols.
export R_STRIP_SHARED_LIB="strip --strip-debug --discard-all" _R_CHECK_PKG_SIZES_THRESHOLD_=6
strip=$(Rscript -e 'if (getRversion() < "4.5") cat("--install-args=--strip")')
# The checks of new submissions and of the clock need the network.
WHP_CORPUS="" _R_CHECK_CRAN_INCOMING_REMOTE_=false _R_CHECK_SYSTEM_CLOCK_=false \
  R CMD check --as-cran --no-manual ${strip:+"$strip"} "$@" whp_*.tar.gz ||
  { tail -n 100 whp.Rcheck/00install.out whp.Rcheck/tests/*.fail; exit 1; }
Rscript "$ci/check-log.R" whp.Rcheck/00check.log
