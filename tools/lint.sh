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

# Includes point down only, between subfolders too. These are the folders from the top.
layers=(
  r verdicts edges edges/{matching,coloring,base} assignment schedule designs
  coloring coloring/{rules,loads,search,exact,bounds,palettes,greedy,base}
  sets sets/{search,exact,greedy,base} effort framework audit pairs graph semisort primitives runtime
)
above=()
for layer in "${layers[@]}"; do
  folders=$(IFS='|' && echo "${above[*]}")
  if [ "$layer" != r ] &&
    grep -nE "#include [\"<](($folders)/[^/]*\"|entry_points|Rcpp|R\.h|Rinternals)" "src/$layer"/*.*; then
    echo "src/$layer includes a layer above it" && exit 1
  fi
  above+=("$layer")
done
for folder in $(cd src && find . -mindepth 1 -type d ! -name units); do
  [[ " ${layers[*]} " == *" ${folder#./} "* ]] || { echo "src/$folder is no layer" && exit 1; }
done
if grep -rnE '#include "(effort|framework|semisort|graph/(builder|square|verify))' src/audit; then
  echo "The audit may share no code with the solvers" && exit 1
fi
for source in $(cd src && find . -name '*.cpp' ! -name RcppExports.cpp ! -path './units/*'); do
  grep -qF "\"${source#./}\"" src/units/*.cpp || { echo "$source is in no unit" && exit 1; }
done
if grep -nE '#include <(tbb|RcppParallel)' "${sources[@]}" "${headers[@]}" | grep -v ^src/runtime/; then
  echo "Only src/runtime may include TBB" && exit 1
fi

includes=$(Rscript -e 'cat(paste0("-isystem", c(R.home("include"),
  system.file("include", package = "Rcpp"), system.file("include", package = "RcppParallel"))))')
# The units are much faster to check than their sources one by one. The analyzer follows the files
# that a unit includes only if it has this name.
units=$(mktemp -d)
trap 'rm -rf "$units"' EXIT
for unit in src/units/*.cpp; do cp "$unit" "$units/UnifiedSource-$(basename "$unit")"; done
# shellcheck disable=SC2086
printf '%s\n' "$units"/*.cpp "${sources[@]}" | grep -v ^src/ |
  xargs -P "$(nproc)" -I{} clang-tidy --quiet --config-file=.clang-tidy {} -- -std=c++17 -Isrc $includes
