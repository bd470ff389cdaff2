# Judging a case of whp_check(). The core finds clashing edges and a bound, and R the other faults.

# Returns a report: the clashing `edges`, the vertices with other `faults` by the fault's
# description, and the `figures` that the user gets.
inspect <- function(case, input) {
  if (is.null(case$member)) inspect_coloring(case, input) else inspect_set(case, input)
}

inspect_coloring <- function(case, input) {
  color <- case$color
  fixed <- case$fixed
  pairs <- case$pairs
  sums <- if (!is.null(case$loads)) color_loads(color, case$loads)
  faults <- list(
    "without a color" = which(is.na(color)),
    "not as fixed" = which(color != fixed),
    "with a forbidden color" = forbidden_vertices(pairs, color),
    "above `max_colors`" = which(color > case$max_colors),
    "in a color over `capacity`" = which(color %in% overloaded_colors(sums, case$loads))
  )
  classes <- sort(unique(color))
  rank <- match(color, classes, nomatch = 0L)
  request <- challenge_request(color, fixed, pairs, case$star, all(lengths(faults) == 0))
  answer <- cpp_check_coloring(
    input$core, rank, request, case$distance, case$effort, max_listed, input$settings
  )
  figures <- list(
    colors = length(classes),
    sizes = rlang::set_names(tabulate(rank, length(classes)), as.character(classes)),
    witness = name_vertices(answer$witness, input)
  )
  figures$loads <- sums
  figures <- c(figures, color_bounds(answer, classes, fixed, pairs, case$loads, input$n))
  if (length(answer$refuted) > 0) {
    refuted <- name_vertices(answer$refuted, input)
    if (startsWith(figures$proof, "search")) figures$witness <- refuted
    if (isTRUE(figures$highest_bound == answer$by_search)) figures$highest_witness <- refuted
  }
  if (case$star) figures$paths <- matrix(answer$path_vertices, ncol = 4, byrow = TRUE)
  list(edges = answer$edges, paths = answer$path_count, faults = faults, figures = figures)
}

# Asks the core whether a coloring can end below this one. Under bans that is about the highest
# color. Otherwise it is about their number, so the presets count as the colors 1, 2 and so on.
challenge_request <- function(color, fixed, pairs, star, is_valid) {
  has_bans <- length(pairs$color) > 0
  presets <- if (is_valid && !all(is.na(fixed))) {
    if (!has_bans) fixed <- match(fixed, setdiff(fixed, NA))
    replace(fixed, is.na(fixed), 0L)
  }
  to_beat <- if (!is_valid) 0 else if (has_bans) max(color) else length(unique(color))
  color_request(length(color), to_beat, star = star, presets = presets, bans = pairs)
}

# The `lower_bound` with the kind of its `proof`, and where colors differ in their bans or their
# capacities, the bound on the highest color.
color_bounds <- function(answer, classes, fixed, pairs, loads, n) {
  has_bans <- length(pairs$color) > 0
  holding <- if (!is.null(loads$capacity)) least_colors_to_hold(loads, n)
  if (!isTRUE(holding <= n)) holding <- 0
  bounds <- c(answer$lower_bound, holding, if (has_bans) 0 else answer$by_search)
  kinds <- c(
    if (length(answer$witness) > answer$lower_bound) "odd cycle" else "clique", "capacity",
    if (all(is.na(fixed))) "search" else "search with fixed"
  )
  found <- list(lower_bound = as.integer(max(bounds)), proof = kinds[which.max(bounds)])
  if (has_bans || length(loads$capacity) > 1) {
    proved <- c(
      if (has_bans) least_highest_color(pairs, n, answer$witness, answer$lower_bound),
      least_highest_to_hold(loads, n)
    )
    found$highest <- max(0L, classes)
    found$highest_bound <- as.integer(max(proved, fixed, bounds, answer$by_search, na.rm = TRUE))
  }
  found
}

inspect_set <- function(case, input) {
  given <- case$member
  member <- given & !is.na(given)
  request <- set_request(case$presets, case$weights, case$order)
  answer <- cpp_check_set(
    input$core, member, request, case$distance, case$effort, max_listed, input$settings
  )
  faults <- list(
    "without a value" = which(is.na(given)),
    "not as fixed" = which(given != request$presets),
    "that could be added" = setdiff(answer$uncovered, which(request$presets %in% FALSE)),
    "not as `priority` gives" = answer$misplaced
  )
  figures <- list(size = sum(member))
  if (!is.null(request$weights)) figures$weight <- total_of(request$weights[member])
  figures$upper_bound <- answer$upper_bound
  list(
    edges = answer$edges, faults = faults, figures = figures,
    is_heaviest = answer$is_heaviest == 1, tolerance = answer$tolerance,
    proof = if (answer$is_certified == 1) "cliques" else "search",
    has_presets = !all(is.na(request$presets))
  )
}

name_vertices <- function(vertices, input) {
  rlang::set_names(vertices, input$names[vertices])
}

# The elements of a whp_check.
check_figures <- function(report, input) {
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
    check$proof <- if (check$optimal) report$proof else NA_character_
    if (!is.null(check$weight)) check$tolerance <- if (check$optimal) report$tolerance else 0
  } else if (is.null(check$highest_bound)) {
    check$optimal <- check$valid && check$colors == check$lower_bound
  } else {
    check$optimal <- check$valid && check$highest == check$highest_bound
  }
  check
}
