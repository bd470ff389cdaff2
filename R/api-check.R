# whp_check(): is a result valid, and how good is it? The core finds clashing edges and a bound;
# the other faults are found here. api-check-print.R words the verdict.

#' Check a coloring or an independent set
#'
#' Verifies a result from any source against the graph and the constraints. It also looks for a
#' proof that no coloring has fewer colors, or that no set is larger, and says how near it came.
#'
#' @section Cost:
#' The work is linear in the graph, also for the clashes around a hub at `distance = 2`, which are
#' counted and not walked. Only many overlapping hubs or groups that all have clashes cost more, up
#' to the number of those clashes in each.
#'
#' @section In a database:
#' If `result` is a lazy table of `vertex` and `color` or `member`, as [whp_color_db()] gives, then
#' `graph` must be one on the same connection, and the check runs there. Of the constraints and aims
#' it takes `max_colors`, `balance`, and `weights` as [whp_mis_db()] does. Unless `vertices` is
#' given, labels that only `result` has are isolated vertices. It seeks no proof, so the bounds are
#' `NA`. `edges` and `vertices` hold labels as text, up to 1,000 for each kind of fault.
#'
#' @param result A numeric vector of colors from 1, or a logical vector for a set: one value per
#'   vertex, in order or by name. Or a table of `vertex` and `color` or `member`; see below.
#' @param from,to,vertices For an edge table, as in [whp_graph()].
#' @param fixed,forbidden,max_colors,priority,distance,star The constraints to check, as in
#'   [whp_color()] and [whp_mis()].
#' @param balance,weights As in those functions. They are aims, not constraints, so they never make
#'   a result invalid: the verdict reports the class sizes, or the set's weight.
#' @param effort How hard to try for the proof, from 0 to 3. At the effort with which [whp_mis()]
#'   has found a set to be largest, this finds so too. Effort 0 only covers the graph with cliques,
#'   and is the same as 1 for a coloring.
#' @inheritParams whp_color
#' @return A `whp_check`, which prints a verdict: a list of
#'   * `valid`: `TRUE` or `FALSE`;
#'   * `clashes`: the number of edges whose ends have one color, or are both in the set;
#'   * `edges`: those edges, up to a million, as a two-column matrix of vertex numbers;
#'   * `vertices`: the numbers of the vertices that have no value, differ from `fixed`, have a
#'     `forbidden` color, are above `max_colors`, could be added to the set, or are not as
#'     `priority` has them.
#'
#'   For a coloring it also has `colors` (how many), `sizes` (of the classes), `lower_bound`,
#'   `witness` (the verified clique or odd cycle that proves the bound) and `optimal`. If `optimal`
#'   is `FALSE`, the coloring may still be optimal without this proof. With `star = TRUE` it has
#'   `paths`, a matrix with a row of four vertices for each edge that is the middle of a path of two
#'   colors, up to a million.
#'
#'   If some colors are `forbidden`, the aim is the lowest highest color, as in [whp_color()]. Then
#'   `highest` is that color, no valid coloring ends below `highest_bound`, and `optimal` compares
#'   these two.
#'
#'   For a set it also has `size`, `weight` (given weights), `upper_bound` and `optimal`. No
#'   independent set that keeps `fixed` is larger than the bound, or heavier if there are weights.
#'
#'   Whole weights with a total under 2^52 are compared exactly. Other sums are rounded, and count as
#'   equal within one part in 10^13. Where a light vertex could hide in that, as with weights of 1/p,
#'   each connected part is proved on its own scale. A part whose own weights span over 10^11 may
#'   then go unproved.
#' @export
#' @examples
#' g <- igraph::make_ring(5)
#' whp_check(g, whp_color(g))
#' whp_check(g, c(1, 2, 1, 2, 1))
#' whp_check(g, c(TRUE, FALSE, FALSE, FALSE, FALSE))
whp_check <- function(graph, result, ..., fixed = NULL, forbidden = NULL, max_colors = NULL,
                      balance = FALSE, weights = NULL, priority = NULL, distance = 1, star = FALSE,
                      effort = 1, from = NULL, to = NULL, vertices = NULL, threads = NULL) {
  check_dots(...)
  check_given(missing(graph), "graph")
  check_given(missing(result), "result")
  settings <- native_settings(threads)
  distance <- check_whole(distance, "distance", 1, 2)
  effort <- check_whole(effort, "effort", 0, 3)
  given <- given_names(
    fixed = fixed, forbidden = forbidden, max_colors = max_colors,
    balance = if (check_flag(balance, "balance")) TRUE, weights = weights, priority = priority,
    star = if (check_flag(star, "star")) TRUE, distance = if (distance == 2) TRUE
  )
  if (is_lazy(result)) {
    table <- list(from = from, to = to, vertices = vertices)
    return(check_in_database(graph, result, table, given, max_colors, weights, settings))
  }
  if (is.data.frame(result) && is_result(result)) result <- collected_result(result)
  input <- as_graph_input(graph, "graph", settings, star || distance == 2, from, to, vertices)
  check_rules_apply(given, is.logical(result))
  report <- if (is.logical(result)) {
    inspect_set(result, input, fixed, weights, priority, distance, effort)
  } else {
    inspect_coloring(result, input, fixed, forbidden, max_colors, star, distance, effort)
  }
  new_check(report, input, balance)
}

check_rules_apply <- function(given, is_set) {
  refuse <- function(rules, text) if (any(rules %in% given)) abort_whp(text)
  if (is_set) {
    for (rules in list(c("max_colors", "balance"), c("forbidden", "star"))) {
      both <- sprintf("`%s` and `%s`", rules[1], rules[2])
      refuse(rules, paste(both, "apply to a coloring, but `result` is a set."))
    }
  } else {
    refuse("weights", "`weights` apply to a set, but `result` is not logical.")
    refuse("priority", "`priority` applies to a set, but `result` is not logical.")
  }
}

# This and inspect_set() return a report: the clashing `edges`, the vertices with other `faults` by
# the fault's description, and the `figures` that the user gets.
inspect_coloring <- function(result, input, fixed, forbidden, max_colors, star, distance, effort) {
  color <- check_colors(result, input, "result")
  fixed <- if (!is.null(fixed)) check_colors(fixed, input, "fixed")
  pairs <- if (!is.null(forbidden)) forbidden_pairs(forbidden, input)
  faults <- list(
    "without a color" = which(is.na(color)),
    "not as fixed" = which(color != fixed),
    "with a forbidden color" = forbidden_vertices(pairs, color),
    "above `max_colors`" = which(color > check_max_colors(max_colors))
  )
  classes <- sort(unique(color))
  rank <- match(color, classes, nomatch = 0L)
  answer <- cpp_check_coloring(input$core, rank, star, distance, effort, max_listed, input$settings)
  figures <- list(
    colors = length(classes),
    sizes = rlang::set_names(tabulate(rank, length(classes)), as.character(classes)),
    lower_bound = as.integer(answer$lower_bound),
    witness = name_vertices(answer$witness, input)
  )
  if (length(pairs$color) > 0) {
    figures$highest <- max(0L, classes)
    proved <- least_highest_color(pairs, input$n, answer$witness, answer$lower_bound)
    figures$highest_bound <- max(proved, fixed, na.rm = TRUE)
  }
  if (star) figures$paths <- matrix(answer$path_vertices, ncol = 4, byrow = TRUE)
  list(edges = answer$edges, paths = answer$path_count, faults = faults, figures = figures)
}

inspect_set <- function(result, input, fixed, weights, priority, distance, effort) {
  given <- check_members(result, input, "result")
  member <- given & !is.na(given)
  request <- checked_set_request(input, fixed, weights, priority)
  answer <- cpp_check_set(input$core, member, request, distance, effort, max_listed, input$settings)
  faults <- list(
    "without a value" = which(is.na(given)),
    "not as fixed" = which(given != request$presets),
    "that could be added" = setdiff(answer$uncovered, which(request$presets %in% FALSE)),
    "not as `priority` gives" = answer$misplaced
  )
  figures <- list(size = sum(member))
  if (!is.null(weights)) figures$weight <- sum(request$weights[member])
  figures$upper_bound <- answer$upper_bound
  list(
    edges = answer$edges, faults = faults, figures = figures,
    is_heaviest = answer$is_heaviest == 1, has_presets = !all(is.na(request$presets))
  )
}

name_vertices <- function(vertices, input) {
  rlang::set_names(vertices, input$names[vertices])
}

new_check <- function(report, input, balance) {
  edges <- report$edges
  paths <- report$paths %||% 0
  faults <- report$faults[lengths(report$faults) > 0]
  check <- c(
    list(
      valid = edges$clashes + paths == 0 && length(faults) == 0,
      clashes = edges$clashes,
      edges = cbind(from = edges$from, to = edges$to),
      vertices = name_vertices(sort(unique(as.integer(unlist(faults, use.names = FALSE)))), input)
    ),
    report$figures
  )
  if (is.null(check$colors)) {
    check$optimal <- check$valid && report$is_heaviest
    # Rounding can leave the bound a hair to either side of a heaviest set's weight.
    if (check$optimal) check$upper_bound <- as.double(check$weight %||% check$size)
    proof <- function(check) bound_line(check, report$has_presets)
  } else if (is.null(check$highest_bound)) {
    check$optimal <- check$valid && check$colors == check$lower_bound
    proof <- proof_line
  } else {
    check$optimal <- check$valid && check$highest == check$highest_bound
    proof <- highest_line
  }
  verdict <- c(
    headline(check),
    if (check$valid) proof(check),
    if (paths > 0) path_line(check$paths, paths, input),
    fault_lines(edges, faults, function(v) vertex_label(input, v)), if (balance) size_line(check)
  )
  structure(check, verdict = verdict, class = "whp_check")
}
