# whp_check(of = "edges"): reading a matching or an edge coloring, and wording the verdict.

# `rules` has the arguments of whp_check() that apply to edges, and `given` names all that it got.
check_edges <- function(graph, result, rules, given, settings) {
  input <- as_edge_input(graph, rules$how, settings)
  result <- edge_values(result, input, "result")
  if (inherits(result, "igraph.es")) result <- edge_sequence_as_set(result, graph, input)
  kind <- if (is.logical(result)) "a matching" else "an edge coloring"
  applies <- if (is.logical(result)) c("cost", "weights", "capacity")
  other <- setdiff(given, c("fixed", applies %||% c("max_colors", "balance")))
  if (length(other) > 0) abort_whp("`%s` does not apply to %s. Drop it.", other[1], kind)

  if (is.logical(result)) {
    result <- on_earlier_cells(in_edge_order(unclass(result), input, "result"), input, FALSE)
    request <- match_request(rules$cost, rules$weights, rules$fixed, rules$capacity, input)
  } else {
    result <- check_edge_colors(result, input, "result")
    presets <- if (!is.null(rules$fixed)) check_edge_colors(rules$fixed, input, "fixed")
    request <- color_request(0, check_max_colors(rules$max_colors), presets = presets)
  }
  judge <- function(group) {
    core <- replace(input$core, "group", list(group))
    cpp_check_edges(core, result, rules$options, request, max_listed, settings)
  }
  report <- judge(NULL)[[1]]
  check <- check_fields(report, input)
  if (is_grouped(input)) {
    check$groups <- group_figures(judge(input$core$group), input)
    check$optimal <- check$valid && all(check$groups$optimal)
    if (!is.null(check$tolerance)) check$tolerance <- check$optimal * sum(check$groups$tolerance)
  }
  new_check(check, c(
    edge_headline(check), if (check$valid) edge_proof_line(check, isTRUE(report$has_presets)),
    edge_fault_lines(check, faults_of(report), input), if (rules$balance) size_line(check)
  ))
}

edge_sequence_as_set <- function(sequence, graph, edges) {
  at <- as.vector(unclass(sequence))
  if (!is_igraph(graph) || !all(at %in% seq_len(edges$m))) {
    abort_whp("`result` has edges of another graph.")
  }
  seq_len(edges$m) %in% at
}

edge_fault_lines <- function(check, faults, input) {
  shown <- utils::head(check$edges, 2)
  c(
    clash_line(check, clash_words(shown[, 1], shown[, 2], input)),
    unlist(use.names = FALSE, Map(function(fault, rows) {
      sprintf("%s %s: %s", counted(length(rows), input$unit), fault, first_few(rows))
    }, names(faults), faults))
  )
}

edge_headline <- function(check) {
  validity <- if (check$valid) "Valid" else "Invalid"
  if (!is.null(check$colors)) {
    return(sprintf("%s edge coloring with %s.", validity, counted(check$colors, "color")))
  }
  total <- c(
    if (!is.null(check$partnered)) paste(" among", counted(check$partnered, "thing")),
    if (!is.null(check$cost)) paste(", costing", big(check$cost)),
    if (!is.null(check$weight)) paste(", weighing", big(check$weight))
  )
  pairs <- paste(c(counted(check$size, "pair"), total), collapse = "")
  sprintf("%s maximal matching of %s.", validity, pairs)
}

edge_proof_line <- function(check, has_presets) {
  if (!is.null(check$groups)) {
    best <- big(sum(check$groups$optimal))
    groups <- counted(nrow(check$groups), "group")
    sprintf("Provably best in %s of %s%s.", best, groups, within_words(check$groups$tolerance))
  } else if (is.null(check$colors)) {
    matching_proof_line(check, has_presets)
  } else {
    proof <- switch(check$proof,
      degree = paste("one vertex has", counted(check$lower_bound, "edge")),
      load = "a color holds at most one edge for every two vertices, so fewer cannot hold them all",
      fixed = "`fixed` has that many"
    )
    needs <- sprintf("It needs at least %s", big(check$lower_bound))
    sprintf("%s: %s.", if (check$optimal) "Provably optimal" else needs, proof)
  }
}

matching_proof_line <- function(check, has_presets) {
  keeping <- if (has_presets) " that keeps `fixed`" else ""
  terms <- paste0(if (has_presets) " with these `fixed`", within_words(check$tolerance))
  if (!is.null(check$weight)) {
    bound <- sprintf("No matching%s weighs more than %s.", keeping, big(check$upper_bound))
    return(if (check$optimal) sprintf("Provably heaviest%s.", terms) else bound)
  }
  if (check$optimal) {
    things <- if (!is.null(check$partnered)) " among the most things"
    cheapest <- if (!is.null(check$cost)) ", at the least cost"
    return(paste0("Provably the most pairs", things, cheapest, terms, "."))
  }
  c(
    sprintf("No matching%s has more than %s.", keeping, counted(check$upper_bound, "pair")),
    if (!is.na(check$lower_bound %||% NA)) {
      sprintf("None of this size costs less than %s.", big(check$lower_bound))
    }
  )
}
