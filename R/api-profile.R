# whp_profile(): the core reports each phase of each call to a hook, which adds up the figures.

#' Count the work of whp calls
#'
#' Runs `expr` and reports what each phase of the package's compiled code did in it. Work is counted
#' in the loops that do it, a step for each record, vertex, neighbor, color, table slot or byte of
#' text visited. Two figures are estimates: a sort or an ordered set of the standard library counts
#' a logarithm for each item, and a search move counts a second pass over a list as a whole one.
#' Time spent in R is not included, but for the fetching of a large igraph object's edges.
#'
#' The span is the length of the longest chain of steps that depend on each other: serial steps,
#' plus the longest task of each parallel loop, nested loops included. Tasks are cut without regard
#' to the threads, so work over span is the parallelism on any machine. On p cores a call needs at
#' most about work / p + span steps. But serial steps tend to be the dear ones, so for a time, also
#' see `serial_seconds`, which no number of cores shortens.
#'
#' @param expr Code that calls `whp_*` functions.
#' @return A data frame of class `whp_profile`, which prints and plots, with a row per function and
#'   phase; repeated calls add up.
#'   * `call`, `phase`: the function and the phase.
#'   * `work`, `rounds`: the steps, and the rounds of those phases that have rounds.
#'   * `span`: the steps on the longest chain.
#'   * `seconds`, `serial_seconds`: the time, and the part of it outside parallel loops.
#'   * `heavy_keys`: how many keys a semisort took for heavy.
#'   * `probes`: random probes in placement, or probes past the first in a hash table.
#'   * `rehashes`, `restarts`: how often a bucket, or the whole semisort, had to try again.
#'   * `fallbacks`: how many buckets of the tuned semisort used up their probes.
#' @export
#' @examples
#' keys <- sample(1000, 1e5, replace = TRUE, prob = 1 / 1:1000)
#' profile <- whp_profile(whp_group_order(keys, method = "paper"))
#' profile
#' sum(profile$work) / sum(profile$span)
#' plot(profile)
whp_profile <- function(expr) {
  check_given(missing(expr), "expr")
  outer <- the$profiles
  totals <- new.env()
  the$profiles <- c(outer, totals)
  on.exit(the$profiles <- outer)
  force(expr)
  new_profile(as.list(totals))
}

# Adds a phase's figures to each running profile, an environment with a row per call and phase.
profile_hook <- function(call) {
  force(call)
  function(row) {
    key <- paste(call, row$phase)
    for (totals in the$profiles) {
      known <- totals[[key]] %||%
        list(call = call, phase = row$phase, rank = length(totals), figures = 0)
      known$figures <- known$figures + row$figures
      totals[[key]] <- known
    }
  }
}

event_columns <- c("heavy_keys", "probes", "rehashes", "restarts", "fallbacks")

new_profile <- function(rows) {
  rows <- unname(rows[order(vapply(rows, `[[`, 0, "rank"))])
  sent <- c("work", "span", "rounds", event_columns, "seconds", "serial_seconds")
  figures <- t(vapply(rows, `[[`, rlang::rep_named(sent, 0), "figures"))
  profile <- data.frame(
    call = vapply(rows, `[[`, "", "call"), phase = vapply(rows, `[[`, "", "phase"),
    figures[, c("work", "rounds", "seconds", "serial_seconds", event_columns), drop = FALSE],
    span = figures[, "span"],
    row.names = NULL
  )
  structure(profile, class = c("whp_profile", "data.frame"))
}

#' @export
print.whp_profile <- function(x, ...) {
  shown <- as.data.frame(x)
  shown <- shown[order(!names(shown) %in% c("call", "phase", "work", "span"))]
  unused <- vapply(shown, function(column) isTRUE(all(column == 0)), TRUE)
  shown <- shown[!(unused & names(shown) %in% event_columns)]
  times <- names(shown) %in% c("seconds", "serial_seconds")
  counts <- vapply(shown, is.numeric, TRUE) & !times
  shown[times] <- lapply(shown[times], sprintf, fmt = "%.4f")
  shown[counts] <- lapply(shown[counts], big)
  print(shown, row.names = FALSE)
  invisible(x)
}

#' @export
plot.whp_profile <- function(x, ...) {
  if (nrow(x) == 0) abort_whp("The profile is empty: its code made no `whp_*` call.")
  if (!all(c("phase", "work", "seconds") %in% names(x))) {
    abort_whp("A profile needs its columns `phase`, `work` and `seconds` to be plotted.")
  }
  labels <- if (length(unique(x$call)) > 1) paste0(x$call, ": ", x$phase) else x$phase
  old <- graphics::par(
    mfrow = c(1, 2), oma = c(0, 0.45 * max(nchar(labels)), 0, 0), mar = c(4, 1, 1, 1)
  )
  on.exit(graphics::par(old))
  panel <- function(values, title, names) {
    list(
      height = rev(values), names.arg = rev(names), xlab = title,
      horiz = TRUE, las = 1, col = bar_color, xpd = NA
    )
  }
  draw_bars(panel(x$work / 1e6, "Work (million steps)", labels), ...)
  draw_bars(panel(x$seconds * 1000, "Time (ms)", NULL), ...)
  invisible(x)
}
