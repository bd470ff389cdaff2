# Graphs from lists of neighbors, by position or by name, as base R, spdep, sf and dbscan make them.

is_adjacency_list <- function(x) {
  classes <- c("nb", "listw", "sgbp", "NN", "list", "AsIs")
  typeof(x) == "list" && (!is.object(x) || inherits(x, classes))
}

list_input <- function(x, arg, settings) {
  row_names <- list_row_names(x, settings)
  if (inherits(x, "listw")) x <- .subset2(x, "neighbours")
  if (inherits(x, "NN")) {
    x <- .subset2(x, "id")
    if (is.matrix(x) && is.numeric(x)) {
      return(neighbor_matrix_input(x, arg, settings))
    }
  }
  if (typeof(x) != "list") abort_whp("`%s` has no list of neighbors.", arg)
  n <- check_size(length(unclass(x)), arg, "vertices")
  if (inherits(x, "sgbp") && !isTRUE(attr(x, "ncol") == n)) {
    abort_whp("`%s` relates two different sets of geometries, but must relate one to itself.", arg)
  }
  names <- list_names(x, n, arg)
  x <- named_neighbors(x, names) %||% x
  by_name <- FALSE
  find <- function(given) {
    by_name <<- TRUE
    at <- match_names(given, as.character(names), settings)
    replace(at, is.na(at), n + 1L)
  }
  read <- cpp_read_lists(x, inherits(x, "nb"), find, group_options(), settings)
  if (!is.null(read$fault)) abort_neighbor(x, read$fault, n, arg)
  if (!by_name) warn_if_numbered(x, arg, settings)
  warn_if_two_layers(x, arg)
  graph_input(n, names, read$pending, reading = rows_reading(row_names, names))
}

# Positions that are named as the list's elements are, as igraph's are, stay right when the list is
# reordered only by those names. Returns the list of the names, or NULL if they do not serve.
named_neighbors <- function(x, names) {
  first <- if (!is.null(names)) Find(function(element) length(unclass(element)) > 0, unclass(x))
  is_named <- is.numeric(first) && !inherits(first, "igraph.es") &&
    (inherits(first, "igraph.vs") || any(attr(first, "names") %in% names))
  if (is_named && !anyDuplicated(names) && !anyNA(names)) {
    named <- lapply(unclass(x), attr, "names")
    if (identical(lengths(named), lengths(lapply(unclass(x), unclass)))) named
  }
}

# The vertices of sf's and dbscan's lists are rows, whose names only sf keeps, as text.
list_row_names <- function(x, settings) {
  ids <- attr(x, "region.id")
  numbers <- if (is.character(ids)) cpp_plain_integers(ids, settings)
  if (inherits(x, c("sgbp", "NN"))) if (length(numbers) == 0 || anyNA(numbers)) NA else numbers
}

# Within one layer, most predicates hold both ways round, and many hold of a shape and itself.
warn_if_two_layers <- function(x, arg) {
  if (!inherits(x, "sgbp") || isTRUE(attr(x, "retain_unique"))) {
    return(invisible())
  }
  both <- c("intersects", "is_within_distance", "equals")
  reflexive <- c(both, "contains", "within", "covers", "covered_by")
  symmetric <- c(both, "touches", "overlaps", "crosses")
  predicate <- as.character(attr(x, "predicate"))[1]
  lists <- unclass(x)
  rows <- sample_rows(length(lists))
  lacks <- function(lists, wanted) !as.logical(mapply(`%in%`, wanted, lists))
  # An empty shape meets nothing, not even itself.
  filled <- rows[lengths(lists[rows]) > 0]
  lacks_self <- predicate %in% reflexive && !isTRUE(attr(x, "remove_self")) &&
    (any(lacks(lists[filled], filled)) || length(filled) < length(rows) / 2)
  is_one_way <- predicate %in% symmetric &&
    any(lacks(lists[vapply(lists[filled], function(x) as.double(x[1]), 0)], filled))
  if (lacks_self || is_one_way) {
    doubt(
      "form", "`%s` seems to relate two layers, but shape i of both counts as one vertex. %s", arg,
      "Join the layers with `rbind()`, and relate the result to itself."
    )
  }
}

# dbscan's kNN has a row of positions per point.
neighbor_matrix_input <- function(x, arg, settings) {
  if (!is.integer(x)) storage.mode(x) <- "integer"
  read <- cpp_read_neighbor_matrix(x, nrow(x), settings)
  if (!is.null(read$fault)) {
    abort_whp("Point %s of `%s` has a neighbor among other points.", big(read$fault[1]), arg)
  }
  graph_input(nrow(x), rownames(x), read$pending, reading = rows_reading(NA, rownames(x)))
}

abort_neighbor <- function(x, fault, n, arg) {
  if (fault[2] == 0) {
    abort_whp(
      "The elements of `%s` must be all positions or all names, but element %s is not.",
      arg, big(fault[1])
    )
  }
  element <- .subset2(x, fault[1])
  if (!is.factor(element)) element <- as.vector(unclass(element))
  given <- labels_at(label_column(element), fault[2])
  abort_whp(
    "Element %s of `%s` has the neighbor %s, which is not %s.%s",
    big(fault[1]), arg, describe(given),
    if (is.character(given)) "the name of one element" else paste("a position from 1 to", big(n)),
    if (is_list_of_pairs(x)) paste0(" ", pair_list_cure) else ""
  )
}

is_list_of_pairs <- function(x) typeof(x) == "list" && length(x) > 0 && all(lengths(x) == 2)

pair_list_cure <- "If each element is a pair, make rows of them with `do.call(rbind, x)`."

# split(to, from) names its elements by ids, which its numbers may also be.
warn_if_numbered <- function(x, arg, settings) {
  ids <- attr(x, "names")
  numbered <- !is.null(ids) && all(grepl("^[0-9]+$", utils::head(ids, 1000), useBytes = TRUE))
  if (!numbered || identical(cpp_plain_integers(ids, settings), seq_along(ids))) {
    return(invisible())
  }
  first <- Position(function(element) length(unclass(element)) > 0, unclass(x))
  if (!is.na(first) && !is.object(.subset2(x, first))) {
    doubt(
      "form", "The numbers in `%s` count as positions. To match its names, pass them as text.", arg
    )
  }
}

list_names <- function(x, n, arg) {
  names <- (if (inherits(x, "nb")) attr(x, "region.id")) %||% attr(x, "names")
  if (is.null(names)) {
    return(NULL)
  }
  check_labels(names, sprintf("The `region.id` of `%s`", arg))
  if (length(names) != n) abort_whp("`%s` does not have one `region.id` a region.", arg)
  label_text(names)
}
