# whp_profile(): the core reports each phase of each call to a hook, which adds up the figures.

#' See where whp calls spend their work
#'
#' @description
#' Use this to find out which phase of a call takes the time, and whether more cores would help. It
#' runs your code, and reports the steps and seconds of each phase of whp's compiled code.
#'
#' ```r
#' profile <- whp_profile(whp_group_id(mtcars, "cyl"))
#' profile[c("phase", "work", "span", "seconds")]
#' ```
#'
#' *Work* is the total number of steps. *Span* is the longest chain of steps that must wait for each
#' other, which no number of cores can shorten.
#'
#' @section Would more cores help?:
#' Work divided by span says how many cores a call could keep busy. On p cores it needs at most
#' about work / p + span steps. This holds on any machine, since a call is cut into the same tasks
#' for any number of threads.
#'
#' But steps that run on one thread tend to be the slow ones. To predict a time, also look at
#' `serial_seconds`, the part that more cores do not shorten.
#'
#' @section How steps are counted:
#' Each loop counts a step for each record, vertex, neighbor, color, table slot or byte of text that
#' it visits. Two counts are estimates. A sort or an ordered set from the C++ standard library
#' counts a logarithm for each item. And when a move of a search goes over a list a second time,
#' that counts as a whole pass.
#'
#' The span adds up the steps on one thread and the longest task of each parallel loop, nested loops
#' included. Time spent in R is left out, unless it overlaps with compiled code.
#'
#' @param expr Code that calls `whp_*` functions.
#' @return A data frame of class `whp_profile`, which you can print and plot. It has a row for each
#'   function and phase, and repeated calls add up.
#'   * `call`, `phase`: the function and the phase.
#'   * `work`, `span`: all the steps, and those on the longest chain.
#'   * `rounds`: the number of rounds, for phases that work in rounds.
#'   * `seconds`, `serial_seconds`: the time, and the part of it outside parallel loops.
#'   * `routes`: which of the routes for particular inputs the phase took, as text. In a coloring,
#'     `all_leaders` is the serial greedy pass of a small graph, `swept` the parallel sweep of a
#'     large one, and `inner_edges` the paper's randomized solver. The names may change between
#'     versions.
#'
#'   The other columns describe the semisort, the algorithm that groups keys by dealing them into
#'   buckets (see `vignette("guarantees")`):
#'   * `heavy_keys`: how many keys it judged frequent enough for a bucket of their own.
#'   * `probes`: random tries to place a record, or tries after the first in a hash table.
#'   * `rehashes`, `restarts`: how often a bucket, or the whole semisort, had to try again.
#'   * `fallbacks`: how many buckets of the tuned method used up their probes.
#' @export
#' @examples
#' keys <- sample(1000, 1e5, replace = TRUE, prob = 1 / 1:1000)
#' profile <- whp_profile(whp_group_order(keys, method = "paper"))
#' profile
#' plot(profile)
#'
#' # About how many cores this call could keep busy.
#' sum(profile$work) / sum(profile$span)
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
      known$routes <- union(known$routes, row$routes)
      totals[[key]] <- known
    }
  }
}

event_columns <- c("heavy_keys", "probes", "rehashes", "restarts", "fallbacks")

new_profile <- function(rows) {
  rows <- unname(rows[order(vapply(rows, `[[`, 0, "rank"))])
  routes <- cpp_routes(FALSE)$name
  sent <- c("work", "span", "rounds", event_columns, "seconds", "serial_seconds")
  figures <- t(vapply(rows, `[[`, rlang::rep_named(sent, 0), "figures"))
  profile <- data.frame(
    call = vapply(rows, `[[`, "", "call"), phase = vapply(rows, `[[`, "", "phase"),
    figures[, c("work", "rounds", "seconds", "serial_seconds", event_columns), drop = FALSE],
    span = figures[, "span"],
    routes = vapply(rows, function(row) toString(routes[sort(row$routes)]), ""),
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
  print(shown[names(shown) != "routes"], row.names = FALSE)
  routes <- unique(unlist(strsplit(as.character(shown$routes), ", ", fixed = TRUE)))
  if (length(routes) > 0) writeLines(strwrap(paste("Routes:", toString(routes)), exdent = 2))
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
