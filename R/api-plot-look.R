# How a result shows in plot() of a graph.

clash_color <- "red2"

# The `fill` and `size` of each vertex, the color of each `edge`, and any `centers` or `pairs`. An
# invalid result also has edges that are `clashes`, or vertices that are `overbooked`.
result_look <- function(result, edges, of = NULL) {
  n <- edges$input$n
  look <- list(fill = rep(bar_color, n), size = rep(1, n), edge = rep("grey80", length(edges$to)))
  if (is.null(result)) {
    return(look)
  }
  if (is_of_edges(result, edges, of)) {
    look$fill[] <- "white"
    pairs <- shown_pairs(result, edges)
    ends <- vctrs::data_frame(vertex = c(pairs$from, pairs$to), class = rep(pairs$class, 2))
    overbooked <- unique(ends$vertex[vctrs::vec_duplicate_detect(ends)])
    return(c(look, list(pairs = pairs[c("from", "to", "hue")], overbooked = overbooked)))
  }
  values <- plotted_values(result, edges$input)
  if (is.logical(values)) {
    look$fill <- ifelse(values, bar_color, "white")
    look$size <- ifelse(values %in% TRUE, 1.3, 0.6)
    is_clique <- !is.null(attr(result, "optimal"))
    if (!is_clique) look$clashes <- which(values[edges$from] & values[edges$to])
    return(look)
  }
  # Clusters and colors are both numbers. If neighbors share a number, the result must be clusters.
  inner <- which(values[edges$from] == values[edges$to])
  if (length(inner) > 0 && are_clusters(values, edges, inner)) {
    look$centers <- unique(values)
    look$fill <- whp_palette(match(values, look$centers))
    look$size[look$centers] <- 1.6
    look$edge <- replace(rep("grey90", length(look$edge)), inner, look$fill[edges$from[inner]])
  } else {
    look$fill <- whp_palette(values)
    look$clashes <- inner
  }
  look
}

# Whether the values are clusters: each is the number of a center that belongs to its own cluster,
# and the `inner` edges connect each cluster.
are_clusters <- function(values, edges, inner) {
  n <- length(values)
  if (!is.numeric(values) || !all(values %in% seq_len(n)) || any(values[values] != values)) {
    return(FALSE)
  }
  within <- list(from = edges$from[inner], to = edges$to[inner], input = edges$input)
  igraph::count_components(plain_igraph(within)) == length(unique(values))
}

plotted_values <- function(result, input) {
  result <- sequence_as_set(result, input, "result")
  if (is.matrix(result) && ncol(result) > 1 && nrow(result) == input$n) {
    abort_whp("`result` has %s. Show one, as `result[, 1]`.", counted(ncol(result), "draw"))
  }
  if (!is.atomic(result)) abort_wrong(result, "result", "a vector with a value for each vertex")
  if (is.factor(result)) result <- rlang::set_names(as.integer(result), names(result))
  per_vertex(result, input, "result")
}

is_of_edges <- function(result, edges, of) {
  if (!is.null(of)) {
    return(check_choice(of, c("vertices", "edges"), "of") == "edges")
  }
  fits <- all(is_cell_column(result), is.null(c(dim(result), names(result)))) &&
    length(result) == length(edges$to)
  if (!fits || length(result) != edges$input$n) {
    return(fits || is_frame(result))
  }
  class <- class_of_result(result)
  inner <- sum(class[edges$from] == class[edges$to], na.rm = TRUE)
  # Of logical results, only a matching and a clique have the attribute `optimal`.
  is_of_vertices <- inner == if (is.null(attr(result, "optimal"))) 0 else choose(sum(result), 2)
  !is_of_vertices && is_valid_for_edges(class, edges)
}

# A set is drawn as one class, and the vertices outside it have no class.
class_of_result <- function(x) if (is.logical(x)) ifelse(x, 1L, NA) else as.vector(x)

is_valid_for_edges <- function(class, edges) {
  edge_clash(match(class, setdiff(class, NA), 0L), listed_edges(edges))$clashes == 0
}

# The `from`, `to`, `class` and `hue` of each pair that stands out.
shown_pairs <- function(result, edges) {
  if (is_frame(result)) {
    input <- edges$input
    keys <- if (is_grouped(input)) intersect(names(input$by$keys), names(result))
    table <- with_keys(as_table(result, "result"), if (length(keys) > 0) keys, list())
    edges[c("from", "to")] <- lapply(1:2, function(j) {
      labels <- labels_at(table_column(table, j), seq_len(table$rows))
      match_vertices(names_in_groups(labels, result, input, "result"), input, "result")
    })
    has_classes <- table$width > 2 && !identical(table$names[table$width], "distance")
    class <- if (has_classes) .subset2(table$x, table$width) else rep(TRUE, table$rows)
    check_labels(class, "The last column of `result`")
    class <- class_of_result(class)
  } else {
    check_labels(result, "`result`")
    class <- class_of_result(in_edge_order(result, listed_edges(edges), "result"))
    if (!is_valid_for_edges(class, edges)) {
      doubt(
        "form", "`result` counts in the order of `as.data.frame(x)`, and has clashes there. %s",
        "If it is for the rows of a table, pass a frame of the two columns and the result."
      )
    }
  }
  at <- which(!is.na(class))
  list(from = edges$from[at], to = edges$to[at], class = class[at], hue = whp_palette(class[at]))
}
