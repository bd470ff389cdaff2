# whp_check(): is a result valid, and how good is it? This reads the result and its rules.
# src/check/ judges them, and the other files api-check-*.R make the fields and the verdict.

#' Check a coloring, a schedule, an independent set or a matching
#'
#' @description
#' Does this timetable have a clash, and could it use fewer slots? Are any two of these people
#' related, and could more have been kept? `whp_check()` answers such questions for a result from
#' whp or from anywhere else.
#'
#' ```r
#' clashes <- data.frame(exam1 = c("math", "math", "art"), exam2 = c("art", "law", "music"))
#' whp_check(clashes, c(math = 1, art = 1, law = 2, music = 2))
#' #> Invalid coloring with 2 colors.
#' #> 1 clash: "math" -- "art"
#' ```
#'
#' In `graph`, each thing is a *vertex* and each conflicting pair is an *edge*. A *coloring* is
#' valid if the two ends of every edge have different colors. A *maximal independent set* is valid
#' if it holds both ends of no edge, and no vertex could be added to it.
#'
#' For a valid result, the verdict also says how much better any other could be. "Provably" means
#' that no better result exists, by a proof that separate code has checked on your own numbers.
#' Without that word, the result may still be the best.
#'
#' @section Edges:
#' With `of = "edges"`, `result` has a value for each row or edge. `TRUE` and `FALSE` are a
#' *matching*, as from [whp_match()]: valid if no vertex is in two chosen pairs, and no pair could
#' be added. Numbers are an *edge coloring*, as from [whp_color_edges()]: valid if no vertex has two
#' edges of one color.
#'
#' @param result What to check, with a value for each vertex, in the order of the vertices or named:
#'   colors (numbers from 1) for a coloring, or `TRUE` and `FALSE` for a set. Or a table with the
#'   columns `vertex` and either `color` or `member`, even in a database (see [whp_databases]). Or a
#'   set as igraph's vertices. With `of = "edges"`, a value for each row or edge, or the name of
#'   such a column.
#' @param from,to,vertices,by If `graph` is a table of pairs: its two columns, the full list of
#'   vertices and the groups, as in [whp_graph()].
#' @param fixed,forbidden,max_colors,capacity,priority,distance,star The constraints that the result
#'   must meet, as in the function that makes such a result.
#' @param balance,weights As in those functions. They are aims, not constraints: the verdict reports
#'   the sizes or loads of the classes, or the total weight.
#' @param effort How hard to try for the proof, from 0 to 3. The default is 1, or for a matching 2,
#'   which finds the exact best to compare with.
#' @param of What `result` has a value for: the `"vertices"`, or the `"edges"`; see "Edges".
#' @param cost,bipartite With `of = "edges"`, as in [whp_match()].
#' @param penalty,start,move The aim of a schedule, with `cost`, as in [whp_schedule()]. Either of
#'   the first two makes `result` one. `max_colors` is then the number of slots.
#' @inheritParams whp_color
#' @return A list of class `whp_check`, which prints as a verdict. It always has:
#'   * `valid`: `TRUE` or `FALSE`.
#'   * `optimal`: whether the result is proved to be the best possible.
#'   * `clashes`, `edges`: the number of clashes, and a matrix that lists them.
#'
#'   [whp_verdicts] has the other fields, such as the bounds, and explains each proof.
#' @seealso [whp_clique()], for the vertices that force a number of colors.
#' @export
#' @examples
#' # Five vertices in a ring, each in conflict with the next.
#' ring <- igraph::make_ring(5)
#' whp_check(ring, whp_color(ring))
#'
#' # The first and the last have the same color.
#' check <- whp_check(ring, c(1, 2, 1, 2, 1))
#' check$valid
#' check$edges
#'
#' # This set has no clash, but it has room for another vertex.
#' whp_check(ring, c(TRUE, FALSE, FALSE, FALSE, FALSE))
#'
#' # A column of a table of vertices is in the order of its ids.
#' edges <- data.frame(from = c("b", "c"), to = c("a", "b"))
#' nodes <- data.frame(id = c("a", "b", "c"), k = c(1, 2, 1))
#' whp_check(edges, nodes$k, vertices = nodes$id)
#'
#' # The cheapest pair leaves no room for another, but two pairs are possible.
#' pairs <- data.frame(from = 1:3, to = 2:4, gap = c(2, 1, 2), chosen = c(FALSE, TRUE, FALSE))
#' whp_check(pairs, "chosen", of = "edges", cost = "gap")
whp_check <- function(graph, result, ..., fixed = NULL, forbidden = NULL, max_colors = NULL,
                      balance = FALSE, weights = NULL, capacity = NULL, priority = NULL,
                      distance = 1, star = FALSE, effort = NULL, from = NULL, to = NULL,
                      vertices = NULL, by = NULL, of = c("vertices", "edges"), cost = NULL,
                      bipartite = NULL, penalty = NULL, start = NULL, move = 1, threads = NULL) {
  check_dots(...)
  check_given(missing(graph), "graph")
  check_given(missing(result), "result")
  settings <- native_settings(threads)
  of_edges <- check_choice(of, c("vertices", "edges"), "of") == "edges"
  options <- framework_options("tuned", NULL, 0, effort %||% (1 + of_edges), distance)
  given <- given_names(
    fixed = fixed, forbidden = forbidden, max_colors = max_colors,
    balance = if (check_flag(balance, "balance")) TRUE, weights = weights, capacity = capacity,
    priority = priority, cost = cost, penalty = penalty, start = start,
    star = if (check_flag(star, "star")) TRUE, distance = if (options$distance == 2) TRUE
  )
  if (of_edges) {
    rules <- mget(c("cost", "weights", "fixed", "capacity", "max_colors", "balance", "options"))
    rules$how <- edge_reading(from, to, by, bipartite, cost, weights, capacity)
    given <- c(given, given_names(vertices = vertices))
    return(check_edges(graph, result, rules, given, settings))
  }
  check_not_for_edges(given, bipartite)
  if (any(c("penalty", "start") %in% given)) {
    rules <- mget(setdiff(names(formals()), c("graph", "result", "...")))
    return(check_schedule(graph, result, rules, given, settings))
  }
  if (is_lazy(result)) {
    check_no_by_in_database(by)
    table <- list(from = from, to = to, vertices = vertices)
    return(check_in_database(graph, result, table, given, max_colors, weights, settings))
  }
  listed <- star || options$distance == 2
  input <- as_graph_input(graph, "graph", settings, listed, from, to, vertices, by = by)
  result <- result_as_vector(result, input)
  if (missing(of)) check_not_of_edges(result, input)
  check_rules_apply(given, is.logical(result))
  case <- if (is.logical(result)) {
    member <- check_members(result, input, "result")
    list(member, checked_set_request(input, fixed, weights, priority))
  } else {
    coloring_case(result, input, fixed, forbidden, max_colors, weights, capacity, star)
  }
  reports <- cpp_check(input$core, case[[1]], options, case[[2]], max_listed, settings)
  if (is_grouped(input)) {
    return(joined_check(reports, input, balance))
  }
  check <- check_fields(reports[[1]], input)
  new_check(check, verdict_lines(check, reports[[1]], input, balance))
}

check_no_by_in_database <- function(by) {
  if (!is.null(by)) abort_whp("A check in a database takes no `by`: use `dplyr::collect()`.")
}

check_not_for_edges <- function(given, bipartite) {
  cure <- "give `of = \"edges\"` too."
  if ("cost" %in% given && !any(c("penalty", "start") %in% given)) {
    abort_whp("`cost` applies to a matching: %s For a schedule, give `penalty`.", cure)
  }
  if (!is.null(bipartite)) abort_whp("`bipartite` applies to pairs: %s", cure)
}

# The colors and the request, as the core takes them.
coloring_case <- function(result, input, fixed, forbidden, max_colors, weights, capacity, star) {
  max_colors <- check_max_colors(max_colors)
  loads <- check_loads(weights, capacity, max_colors, input)
  check_not_positions(result, input)
  color <- zero_for_na(check_colors(result, input, "result"))
  list(color, color_request(input$n, loads$limit %||% max_colors, FALSE, star,
    presets = if (!is.null(fixed)) zero_for_na(check_colors(fixed, input, "fixed")),
    bans = if (!is.null(forbidden)) forbidden_pairs(forbidden, input), loads = loads
  ))
}

result_as_vector <- function(result, input) {
  if (is.data.frame(result) && is_result(result)) {
    values <- collected_result(result)
    return(rlang::set_names(values, names_in_groups(names(values), result, input, "result")))
  }
  sequence_as_set(result, input, "result")
}

# A matching is known by its attribute `optimal`. A clique has that too, but also has names.
check_not_of_edges <- function(result, input) {
  is_marked <- !is.null(attr(result, "optimal")) && is.null(value_names_of(result))
  if (is_marked && !is.null(input$names) && length(result) == input$n) {
    doubt("form", "`result` counts as a set of vertices, but looks like a matching. %s", edges_cure)
  }
}

edges_cure <- "If it has a value for each row or edge, give `of = \"edges\"`."
set_cure <- "To check a set or show one, give TRUE or FALSE for each vertex, as `%in%` does."

# What a `result` without names may be, if it has no value for each vertex.
other_result_cure <- function(result, input) {
  if (length(result) > input$n || isTRUE(length(result) == input$reading[["rows"]][1])) {
    edges_cure
  } else if (is_number(result)) {
    set_cure
  }
}

check_rules_apply <- function(given, is_set) {
  refuse <- function(rules, text) if (any(rules %in% given)) abort_whp(text)
  if (is_set) {
    for (rules in list(c("max_colors", "balance"), c("forbidden", "star"))) {
      both <- sprintf("`%s` and `%s`", rules[1], rules[2])
      refuse(rules, paste(both, "apply to a coloring, but `result` is a set."))
    }
    refuse("capacity", "`capacity` applies to a coloring, but `result` is a set.")
  } else {
    refuse("priority", "`priority` applies to a set, but `result` is not logical.")
  }
}

# which() of a set gives the positions of its members, under their names if they have any.
check_not_positions <- function(result, input) {
  if (is.character(result)) abort_whp("`result` must be a vector of color numbers. %s", set_cure)
  is_partial <- is_number(result) && length(result) > 1 && length(result) < input$n
  names <- if (is_partial) value_names_of(result)
  if (!is.null(names) && isTRUE(all(find_vertices(names, input) == unclass(result)))) {
    doubt(
      "form", "`result` counts as colors, but looks like the positions of vertices. %s", set_cure
    )
  }
}
