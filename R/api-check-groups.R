# whp_check() on a graph with `by`: each group is judged as if alone, and the verdicts are joined.

check_by_groups <- function(case, input) {
  groups <- per_group(seq_len(input$n), input)
  parts <- Map(function(at, arrays) {
    items <- if (!is.null(input$core$items)) length(at)
    graph_input(length(at), input$names[at], NULL, arrays, items, settings = input$settings)
  }, groups, cpp_strata(input$core, input$settings))
  reports <- Map(inspect, cases_by_group(case, input, groups), parts)
  checks <- Map(check_figures, reports, parts)
  check <- joined_check(checks, groups, input)

  worst <- order(check$groups$valid, check$groups$optimal)
  lines <- lapply(utils::head(worst, shown_groups), function(group) {
    own <- verdict_lines(checks[[group]], reports[[group]], parts[[group]], case$balance)
    paste0(c(paste0(group_label(input, group), ": "), rep("  ", length(own) - 1)), own)
  })
  verdict <- c(groups_headline(check), unlist(lines), more_groups_line(length(groups)))
  structure(check, verdict = verdict, class = "whp_check")
}

cases_by_group <- function(case, input, groups) {
  place <- integer(input$n)
  place[unlist(groups)] <- sequence(lengths(groups))
  banned <- case$pairs$vertex
  colors <- case$pairs$color
  pairs <- if (!is.null(banned)) per_group(seq_along(banned), input, banned)
  orders <- if (!is.null(case$order)) per_group(place[case$order], input, case$order)
  by_vertex <- intersect(c("color", "fixed", "member", "presets", "weights"), names(case))
  lapply(seq_along(groups), function(group) {
    at <- groups[[group]]
    case[by_vertex] <- lapply(case[by_vertex], `[`, at)
    if (!is.null(case$loads$weights)) case$loads$weights <- case$loads$weights[at]
    own <- pairs[[group]]
    case$pairs <- if (!is.null(own)) list(vertex = place[banned[own]], color = colors[own])
    case$order <- orders[[group]]
    case
  })
}

joined_check <- function(checks, groups, input) {
  figures <- c(
    "valid", "clashes", "optimal", "colors", "lower_bound", "proof", "highest", "highest_bound",
    "size", "weight", "upper_bound", "tolerance"
  )
  figures <- intersect(figures, unlist(lapply(checks, names)))
  columns <- lapply(rlang::set_names(figures), function(name) {
    unlist(lapply(checks, function(check) check[[name]] %||% NA))
  })
  columns <- c(list(vertices = lengths(groups)), columns)
  # A group's own positions of vertices, as the whole graph's.
  listed <- function(name) {
    in_whole <- function(check, at) replace(check[[name]], TRUE, at[check[[name]]])
    rows <- do.call(rbind, Map(in_whole, checks, groups))
    rows[seq_len(min(nrow(rows), max_listed)), , drop = FALSE]
  }
  vertices <- unlist(Map(function(check, at) at[check$vertices], checks, groups))
  c(
    list(
      valid = all(columns$valid), clashes = sum(columns$clashes), edges = listed("edges"),
      vertices = name_vertices(sort(vertices), input), optimal = all(columns$optimal)
    ),
    lapply(columns[intersect(c("colors", "lower_bound"), figures)], max),
    lapply(columns[intersect(c("size", "weight", "upper_bound", "tolerance"), figures)], sum),
    if (!is.null(checks[[1]]$paths)) list(paths = listed("paths")),
    list(groups = beside_keys(input$by, seq_along(groups), columns))
  )
}

groups_headline <- function(check) {
  groups <- check$groups
  kind <- if (is.null(check$colors)) "maximal independent set" else "coloring"
  of_all <- function(holds) paste(big(sum(holds)), "of", counted(nrow(groups), "group"))
  if (!check$valid) {
    return(sprintf("Invalid %s in %s.", kind, of_all(!groups$valid)))
  }
  best <- of_all(groups$optimal)
  if (is.null(check$colors) && "search" %in% groups$proof) {
    best <- paste0(best, within_words(groups$tolerance))
    return(sprintf("Valid %s in every group, and best in %s, %s.", kind, best, uncertified_words))
  }
  sprintf("Valid %s in every group, and provably best in %s.", kind, best)
}
