# whp_schedule(): checks the options, gets a coloring to start from, and hands both to the core.

#' Make a timetable in a given number of slots
#'
#' @description
#' Use this when the number of slots is given, and you want to keep each student's exams apart, to
#' have the fewest clashes, or to mend a published timetable with few changes. It also serves for
#' channels of transmitters, and for groups that keep some people apart.
#'
#' ```r
#' clashes <- whp_conflict_graph(list(c("math", "art"), c("math", "art"), c("math", "law")))
#' whp_schedule(clashes, slots = 3, penalty = c(Inf, 4, 1), seed = 1)
#' #> math  art  law
#' #>    1    3    3
#' #> attr(,"cost")
#' #> [1] 3
#' ```
#'
#' @section The aim:
#' The aim is the least sum, over the pairs that conflict, of the pair's `cost` times the `penalty`
#' of its two slots; plus `move` for each vertex that leaves its slot in `start`.
#'
#' | To | Give |
#' |---|---|
#' | Have no clash | `penalty = Inf`, the default |
#' | Spread exams out | `penalty = c(Inf, 16, 8, 4, 2, 1)` |
#' | Have the fewest clashes in too few slots | `penalty = 1` |
#' | Mend a timetable | `start`, and a `move` that is worth as much as you mind a change |
#'
#' The result is good, but seldom proved to be the best. [whp_check()] takes the same aim, and
#' counts the pairs at each gap. If forbidden gaps, bans or seats cannot be met, you get the error
#' of [whp_color()].
#'
#' @section Effort:
#' Effort 0 is a greedy pass. Effort 1 anneals by single moves, swaps and Kempe chains, for a number
#' of steps that is linear in the edges: under a second for 30,000. Effort 2 takes up to about ten
#' seconds, and effort 3 a minute or two. For one seed, a higher effort is never worse. The search
#' uses two threads, and takes 32 bytes for each vertex and slot.
#'
#' @param slots The number of slots.
#' @param penalty For two slots that are 0, 1, 2 and more apart, with 0 beyond its end. Or a
#'   symmetric matrix with a row and a column for each slot, such as one that knows of nights and
#'   weekends. `Inf` forbids.
#' @param cost What each pair counts for: one number, or numbers from 0 up as in [whp_match()].
#'   Repeats add up, and a pair of cost 0 is free. The default for a [whp_conflict_graph()] is the
#'   number of groups that the pair shares, and otherwise 1. A conflict graph that was saved by whp
#'   0.3.0 or earlier does not know that number: build it again.
#' @param start The slots that the vertices have now, by name or in their order. It may lack new
#'   vertices, and may have some that are gone. If no better schedule is found, it comes back as it
#'   is.
#' @param move What it costs to take a vertex from its slot in `start`.
#' @param fixed,forbidden,weights,capacity Booked slots, barred slots and seats, as in
#'   [whp_color()].
#' @param effort How hard to search, from 0 to 3; see "Effort". `NULL` means 1.
#' @inheritParams whp_color
#' @return An integer vector with the slot of each vertex, named if the vertices are. Its attribute
#'   `cost` is the sum above. The groups of a graph with `by` each have all the slots.
#' @seealso `vignette("coloring")`.
#' @export
#' @examples
#' taken <- replicate(60, sample(LETTERS[1:12], 2), simplify = FALSE)
#' clashes <- whp_conflict_graph(taken)
#' spread <- c(Inf, 16, 8, 4, 2, 1)
#' slot <- whp_schedule(clashes, 12, penalty = spread)
#' whp_check(clashes, slot, penalty = spread)
#'
#' # One more student takes three exams. Move as few as that needs.
#' later <- whp_conflict_graph(c(taken, list(c("A", "B", "C"))))
#' attr(whp_schedule(later, 12, start = slot), "cost")
#'
#' # With only three slots, how many students have a clash?
#' attr(whp_schedule(clashes, 3, penalty = 1), "cost")
whp_schedule <- function(graph, slots, ..., penalty = Inf, cost = NULL, start = NULL, move = 1,
                         fixed = NULL, forbidden = NULL, weights = NULL, capacity = NULL,
                         effort = NULL, seed = NULL, threads = NULL) {
  check_dots(...)
  check_given(missing(graph), "graph")
  check_given(missing(slots), "slots")
  force(graph) # It may draw random numbers, which come before the seed's.
  settings <- native_settings(threads, "Scheduling")
  options <- framework_options("tuned", NULL, seed, effort)
  slots <- check_whole(slots, "slots", 1, most_slots)
  if (!is.null(weights) && is.null(capacity)) {
    abort_whp("`weights` do nothing without a `capacity`.")
  }
  penalty <- check_penalty(penalty, slots)
  input <- costed_input(graph, cost, has_finite_penalty(penalty), NULL, settings)
  aim <- schedule_aim(input, slots, penalty, start, move)
  loads <- check_loads(weights, capacity, slots, input)
  presets <- if (!is.null(fixed)) color_presets(fixed, input, slots)
  bans <- if (!is.null(forbidden)) forbidden_pairs(forbidden, input)
  if (!is.null(bans)) check_presets_allowed(presets, bans, input)
  check_room_for_slots(input$n, slots)

  request <- color_request(input$n, slots, FALSE, FALSE, presets, bans, loads)
  if (!is.null(presets)) check_presets_keep_gaps(input, aim, request)
  found <- schedule_or_abort(input, aim, options, request, loads, bans)
  structure(name_by_vertex(found$result, input), cost = found$cost)
}

# Where the search sets out from does not depend on the effort, so a higher one is never worse.
schedule_or_abort <- function(input, aim, options, request, loads, bans) {
  search <- function(first, persistence) {
    first <- first %||% integer(input$n)
    cpp_schedule(input$core, options, aim, request, first, persistence, input$settings)
  }
  # A coloring is needed only if a greedy pass breaks a rule, or a short search near the start does.
  found <- search(NULL, if (is.null(aim$start)) 0 else 1)
  for (effort in c(0L, if (options$effort == 3) 3L)) {
    if (!is.null(found$result)) break
    first <- first_slots(input, aim, replace(options, "effort", effort), request, loads, bans)
    if (effort == 0 || !is.null(first$slots)) found <- search(first$slots, max(2, options$effort))
  }
  if (is.null(found$result)) abort_no_schedule(first$error, input, found$group)
  found
}

check_presets_keep_gaps <- function(input, aim, request) {
  core <- replace(input$core, "group", list(NULL))
  report <- cpp_check_schedule(core, request$presets, aim, request, 1, input$settings)[[1]]
  pair <- c(report$clash_from, report$clash_to)
  if (length(pair) > 0) {
    abort_whp(
      "`fixed` puts %s in the slots %s, which `penalty` forbids for a pair. %s",
      paste(vertex_label(input, pair), collapse = " -- "),
      paste(request$presets[pair], collapse = " and "), finite_cure,
      class = "fixed", data = list(edge = pair)
    )
  }
}

check_room_for_slots <- function(n, slots) {
  bytes <- bytes_per_slot * n * slots
  if (bytes > least_checked_bytes && bytes > free_memory()) {
    abort_whp(
      "%s in %s take %s, but the free memory is %s.", counted(n, "vertex", "vertices"),
      counted(slots, "slot"), in_gigabytes(bytes), in_gigabytes(free_memory()),
      class = "memory"
    )
  }
}

finite_cure <- "To get the least bad schedule, give a finite `penalty`."

# The `slots` of a coloring, or else the `error` of one that was not found. One that is impossible
# is raised at once. If a pair's slots must be a gap apart, then every so many slots make one color.
# That holds whatever the other rules are, but those are then left to the search.
first_slots <- function(input, aim, options, request, loads, bans) {
  gap <- least_gap(aim)
  if (gap == 0) input$core$arrays <- stored_input(whp_graph(vector("list", input$n)))$core$arrays
  if (gap > 1) {
    request <- color_request(input$n, ceiling(aim$slots / gap))
    bans <- NULL
  }
  found <- tryCatch(color_or_abort(input, options, request, loads, bans), whp_error = identity)
  if (is.integer(found)) {
    return(list(slots = 1L + max(1L, gap) * (found - 1L)))
  }
  colors <- counted(request$max_colors, "color")
  found$message <- paste(collapse = " ", c(
    if (gap > 1) sprintf("With pairs at least %s apart, the slots count as %s.", gap, colors),
    found$message,
    if (gap > 0 && !inherits(found, "whp_error_memory")) finite_cure
  ))
  if (!isFALSE(found$impossible)) stop(found)
  list(error = found)
}

abort_no_schedule <- function(error, input, group) {
  if (!is.null(error)) stop(error)
  in_group(input, group, abort_whp(
    "Found no schedule that keeps all the rules. One may still exist: try another `seed`. %s",
    finite_cure,
    class = "max_colors", data = list(impossible = FALSE)
  ))
}
