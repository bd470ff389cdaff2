#!/usr/bin/env bash
# Lints all code, tests included. Needs lintr, clang-format, clang-tidy, and whp installed.
set -euo pipefail
cd "$(dirname "$0")/.."

Rscript -e '
  folders <- c("R", "tests", "tools", "inst", "vignettes", ".ci")
  files <- list.files(folders, "[.](R|Rmd)$", recursive = TRUE, full.names = TRUE)
  # Tests and benchmarks share names across files, which the check of object usage cannot follow.
  lint_file <- function(file) {
    shares_names <- grepl("^(tests|inst)/", file)
    Filter(function(lint) !(shares_names && lint$linter == "object_usage_linter"), lintr::lint(file))
  }
  lints <- unlist(lapply(setdiff(files, "R/RcppExports.R"), lint_file), recursive = FALSE)
  for (lint in lints) print(lint)
  quit(status = length(lints) > 0)'

mapfile -t sources < <(find src tests inst .ci -name '*.cpp' ! -name RcppExports.cpp)
mapfile -t headers < <(find src tests -name '*.h')
clang-format --dry-run --Werror "${sources[@]}" "${headers[@]}"

# Includes point down only, and only the runtime names the thread library.
above='r_|Rcpp|R\.h|Rinternals'
for layer in coloring sets framework pairs graph semisort primitives runtime; do
  if grep -rnE "#include [\"<]($above)" "src/$layer" --include='*.h' --include='*.cpp'; then
    echo "src/$layer includes a layer above it" && exit 1
  fi
  above="$above|$layer/"
done
if grep -nE '#include <(tbb|RcppParallel)' "${sources[@]}" "${headers[@]}" | grep -v ^src/runtime/; then
  echo "Only src/runtime may include TBB" && exit 1
fi

includes=$(Rscript -e 'cat(paste0("-isystem", c(R.home("include"),
  system.file("include", package = "Rcpp"), system.file("include", package = "RcppParallel"))))')
# shellcheck disable=SC2086
printf '%s\n' "${sources[@]}" |
  xargs -P "$(nproc)" -I{} clang-tidy --quiet {} -- -std=c++17 -Isrc $includes
