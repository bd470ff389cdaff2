# whp_check(of = "edges"): judging a matching or an edge coloring, and wording the verdict. The
# faults are found here in R, and the core gives the bounds.

# `rules` has the arguments of whp_check() that apply to edges, and `given` names all that it got.
check_edges <- function(graph, result, rules, given, settings) {
  has_values <- any(c("cost", "weights") %in% given)
  edges <- as_edge_input(graph, settings, rules$from, rules$to, has_values)
  result <- edge_values(result, edges, "result")
  if (inherits(result, "igraph.es")) result <- edge_sequence_as_set(result, graph, edges)
  kind <- if (is.logical(result)) "a matching" else "an edge coloring"
  applies <- if (is.logical(result)) c("cost", "weights") else c("fixed", "max_colors", "balance")
  other <- setdiff(given, applies)
  if (length(other) > 0) abort_whp("`%s` does not apply to %s. Drop it.", other[1], kind)

  if (is.logical(result)) {
    case <- c(
      list(result = in_edge_order(unclass(result), edges, "result")),
      check_edge_aim(rules$cost, rules$weights, edges)
    )
    judge <- function(case, edges) judge_matching(case, edges, rules$effort, settings)
  } else {
    case <- list(
      result = check_edge_colors(result, edges, "result"),
      fixed = if (!is.null(rules$fixed)) check_edge_colors(rules$fixed, edges, "fixed")
    )
    max_colors <- check_max_colors(rules$max_colors)
    judge <- function(case, edges) judge_edge_colors(case, edges, max_colors, settings)
  }
  check <- judge(case, edges)
  if (!is.null(edges$by)) check <- with_edge_groups(check, case, edges, judge)
  verdict <- c(
    edge_headline(check), if (check$valid) edge_proof_line(check), attr(check, "faults"),
    if (rules$balance) size_line(check)
  )
  structure(check, faults = NULL, verdict = verdict, class = "whp_check")
}

edge_sequence_as_set <- function(sequence, graph, edges) {
  at <- as.vector(unclass(sequence))
  if (!is_igraph(graph) || !all(at %in% seq_len(edges$m))) {
    abort_whp("`result` has edges of another graph.")
  }
  seq_len(edges$m) %in% at
}

# The fields of any check of edges, with the lines about its `faults` as an attribute.
edge_check <- function(clashes, faults, edges, figures) {
  faults <- faults[lengths(faults) > 0]
  listed <- seq_len(min(clashes$total, max_listed))
  lines <- vapply(names(faults), USE.NAMES = FALSE, FUN.VALUE = "", function(fault) {
    rows <- faults[[fault]]
    sprintf("%s %s: %s", counted(length(rows), edges$unit), fault, first_few(rows))
  })
  if (clashes$total > 0) {
    words <- first_few(clash_words(clashes, utils::head(listed, 2), edges), clashes$total)
    lines <- c(sprintf("%s: %s", counted(clashes$total, "clash", "clashes"), words), lines)
  }
  check <- list(
    valid = length(lines) == 0, clashes = clashes$total,
    edges = cbind(first = clashes$first[listed], second = clashes$second[listed]),
    rows = sort(unique(as.integer(unlist(faults))))
  )
  structure(c(check, figures), faults = lines)
}

judge_matching <- function(case, edges, effort, settings) {
  is_pair <- !is_no_pair(edges)
  chosen <- case$result %in% TRUE
  from <- edges$core$from
  to <- edges$core$to
  is_taken <- tabulate(c(from[chosen & is_pair], to[chosen & is_pair]), edges$core$n) > 0
  is_wanted <- if (isFALSE(case$are_costs)) is_pair & case$values > 0 else is_pair
  faults <- list(
    "without a value" = which(is.na(case$result)),
    "chosen but no pair" = which(chosen & !is_pair),
    "that could be added" = which(is_wanted & !is_taken[from] & !is_taken[to])
  )
  solve <- function(aim) cpp_match(edges$core, match_request(aim, max(1, effort), 0), settings)
  figures <- if (is.null(case$values)) {
    list(size = sum(chosen), upper_bound = solve(NULL)$most_pairs)
  } else if (case$are_costs) {
    cost_figures(chosen, case$values, solve(case), edges, solve)
  } else {
    weight_figures(chosen, case$values, solve(case), edges)
  }
  check <- edge_check(edge_clashes(replace(chosen, !chosen, NA), edges), faults, edges, figures)
  is_best <- if (is.null(check$weight)) check$size == check$upper_bound else TRUE
  check$optimal <- check$valid && is_best && (check$optimal %||% TRUE)
  if (!is.null(check$tolerance) && !check$optimal) check$tolerance <- 0
  check
}

# The least of the `values` at each vertex that has an edge.
least_at_vertices <- function(values, edges) {
  rows <- which(!is_no_pair(edges))
  rows <- rows[order(values[rows], method = "radix")]
  ends <- rbind(edges$core$from[rows], edges$core$to[rows])
  rep(values[rows], each = 2)[!duplicated(as.vector(ends))]
}

# How far the total of the `own` values is above that of the `best`, as `optimal` and `tolerance`.
# Fractions are mostly measured or computed, so totals that tie in truth may differ in their last
# digits. That excuses a tiny share of the fractions that only one of the two matchings has.
compare_totals <- function(own, best) {
  excess <- exact_sum(c(own, -best))$above
  if (excess <= 0) {
    return(list(optimal = TRUE, tolerance = 0))
  }
  distinct <- unique(c(own, best))
  times_in <- function(values) tabulate(match(values, distinct), length(distinct))
  unshared <- abs(distinct * (times_in(own) - times_in(best)))
  is_close <- excess <= matching_rounding * sum(unshared[distinct != trunc(distinct)])
  list(optimal = is_close, tolerance = if (is_close) excess else 0)
}

# The `bound` below the total of any rival of the `chosen` values, and whether they reach it.
# Without a proof of the `best`, each end of a pair has at least half of its vertex's `least` value.
lowest_total <- function(values, chosen, best, least) {
  own <- values[chosen]
  if (best$is_best == 1) {
    found <- values[best$result]
    return(c(list(bound = exact_sum(found)$below), compare_totals(own, found)))
  }
  is_reached <- exact_sum(c(own, own, -least))$above <= 0
  list(bound = half_sum_below(least), optimal = is_reached, tolerance = 0)
}

cost_figures <- function(chosen, cost, best, edges, solve) {
  is_proved <- best$is_best == 1
  most <- if (is_proved) sum(best$result) else solve(NULL)$most_pairs
  lowest <- lowest_total(
    cost, chosen, best, utils::head(sort(least_at_vertices(cost, edges)), 2 * sum(chosen))
  )
  list(
    size = sum(chosen), upper_bound = as.double(most), cost = total_of(cost[chosen]),
    lower_bound = if (is_proved && sum(chosen) != most) NA_real_ else lowest$bound,
    optimal = lowest$optimal, tolerance = lowest$tolerance
  )
}

weight_figures <- function(chosen, weights, best, edges) {
  lowest <- lowest_total(-weights, chosen, best, pmin(0, least_at_vertices(-weights, edges)))
  list(
    size = sum(chosen), weight = total_of(weights[chosen]), upper_bound = 0 - lowest$bound,
    optimal = lowest$optimal, tolerance = lowest$tolerance
  )
}

judge_edge_colors <- function(case, edges, max_colors, settings) {
  is_pair <- !is_no_pair(edges)
  color <- replace(case$result, !is_pair, NA)
  faults <- list(
    "without a color" = which(is.na(color) & is_pair), "not as fixed" = which(color != case$fixed),
    "above `max_colors`" = which(color > max_colors)
  )
  classes <- sort(unique(color))
  bounds <- c(
    edge_color_needs(edges, settings)$bounds,
    fixed = length(setdiff(case$fixed[is_pair], NA))
  )
  check <- edge_check(edge_clashes(color, edges), faults, edges, list(
    colors = length(classes),
    sizes = rlang::set_names(tabulate(match(color, classes), length(classes)), classes),
    lower_bound = as.integer(max(bounds)), proof = names(which.max(bounds))
  ))
  check$optimal <- check$valid && check$colors == check$lower_bound
  check
}

with_edge_groups <- function(check, case, edges, judge) {
  by_edge <- setdiff(names(case), "are_costs")
  checks <- lapply(edges_by_group(edges), function(part) {
    judge(replace(case, by_edge, lapply(case[by_edge], `[`, part$rows)), part)
  })
  figures <- setdiff(names(check), c("edges", "rows", "sizes"))
  columns <- lapply(rlang::set_names(figures), function(name) unlist(lapply(checks, `[[`, name)))
  check$optimal <- check$valid && all(columns$optimal)
  if (!is.null(check$tolerance)) check$tolerance <- check$optimal * sum(columns$tolerance)
  check$groups <- beside_keys(edges$by, seq_along(checks), columns)
  check
}

edge_headline <- function(check) {
  validity <- if (check$valid) "Valid" else "Invalid"
  if (!is.null(check$colors)) {
    return(sprintf("%s edge coloring with %s.", validity, counted(check$colors, "color")))
  }
  total <- c(
    if (!is.null(check$cost)) paste(", costing", big(check$cost)),
    if (!is.null(check$weight)) paste(", weighing", big(check$weight))
  )
  sprintf("%s maximal matching of %s%s.", validity, counted(check$size, "pair"), toString(total))
}

edge_proof_line <- function(check) {
  if (!is.null(check$groups)) {
    best <- big(sum(check$groups$optimal))
    groups <- counted(nrow(check$groups), "group")
    sprintf("Provably best in %s of %s%s.", best, groups, within_words(check$groups$tolerance))
  } else if (is.null(check$colors)) {
    matching_proof_line(check)
  } else {
    proof <- switch(check$proof,
      degree = paste("one vertex has", counted(check$lower_bound, "edge")),
      load = "fewer colors cannot hold all edges, as each leaves a vertex out",
      fixed = "`fixed` has that many"
    )
    needs <- sprintf("It needs at least %s", big(check$lower_bound))
    sprintf("%s: %s.", if (check$optimal) "Provably optimal" else needs, proof)
  }
}

matching_proof_line <- function(check) {
  within <- within_words(check$tolerance)
  if (!is.null(check$weight)) {
    bound <- sprintf("No matching weighs more than %s.", big(check$upper_bound))
    return(if (check$optimal) sprintf("Provably heaviest%s.", within) else bound)
  }
  if (check$optimal) {
    cheapest <- if (!is.null(check$cost)) ", at the least cost"
    return(paste0("Provably the most pairs", cheapest, within, "."))
  }
  c(
    sprintf("No matching has more than %s.", counted(check$upper_bound, "pair")),
    if (!is.na(check$lower_bound %||% NA)) {
      sprintf("None of this size costs less than %s.", big(check$lower_bound))
    }
  )
}
