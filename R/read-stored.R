# The class whp_graph, which users may save: making one, and reading one of any format back.

# * Format 1 has the `names`, and the arrays of the edges.
# * Format 2 has `items` and the arrays of `memberships` in their place.
# * Format 3 has either, and a `reading` (read-record.R), a record `by` (option-by.R) or both.
graph_format <- 3L

is_stored_graph <- function(x) inherits(x, "whp_graph")

# The whp_graph of a graph input, in the oldest format that can hold it. The core builds or checks
# the `arrays`, unless they are given.
new_graph <- function(input, settings, arrays = NULL) {
  arrays <- arrays %||% cpp_graph(input$core, settings)
  has_groups <- !is.null(input$core$items)
  records <- Filter(Negate(is.null), input[c("reading", "by")])
  fields <- c(
    list(format = if (length(records) > 0) 3L else 1L + has_groups, names = input$names),
    if (has_groups) list(items = input$core$items, memberships = arrays) else arrays,
    records
  )
  structure(fields, class = c(if (has_groups) "whp_group_graph", "whp_graph"))
}

# Checks the shape of a whp_graph. C++ checks the contents of its arrays.
stored_input <- function(x, ...) {
  if (typeof(x) != "list") abort_damaged("It is not a list.")
  x <- unclass(x)
  if (!identical(x[["format"]], 1L)) check_format(x[["format"]])
  has_groups <- x[["format"]] == 2 || x[["format"]] == 3 && !is.null(x[["items"]])
  arrays <- stored_arrays(if (has_groups) x[["memberships"]] else x)
  n <- check_size(length(arrays$offsets) - 1, "graph", "vertices")
  items <- if (has_groups) stored_items(x[["items"]], n)
  if (!is.null(items)) n <- items
  if (!is.null(x[["names"]]) && !rlang::is_bare_character(x[["names"]], n)) {
    abort_damaged("Its `names` are not one string for each vertex.")
  }
  reading <- if (!is.null(x[["reading"]])) check_reading(x[["reading"]], n)
  if (!is.null(x[["by"]])) check_by_record(x[["by"]], n)
  graph_input(n, x[["names"]], arrays = arrays, items = items, reading = reading, by = x[["by"]])
}

stored_arrays <- function(x) {
  if (!rlang::is_bare_list(x)) abort_damaged("Its `memberships` are not a list.")
  x <- list(offsets = x[["offsets"]], neighbors = x[["neighbors"]], checksum = x[["checksum"]])
  if (!rlang::is_bare_double(x$offsets) || length(x$offsets) == 0) {
    abort_damaged("Its `offsets` are not a double vector.")
  }
  if (!rlang::is_bare_integer(x$neighbors)) abort_damaged("Its `neighbors` are not integers.")
  if (!rlang::is_bare_double(x$checksum, 1)) abort_damaged("Its `checksum` is not a number.")
  x
}

stored_items <- function(items, most) {
  if (!rlang::is_bare_integer(items, 1) || !isTRUE(items >= 0 && items <= most)) {
    abort_damaged("Its `items` are not a count of its vertices.")
  }
  items
}

# Code that reads the lists of a graph gets them from one that stores groups too.
#' @export
`[[.whp_group_graph` <- function(x, i, ...) {
  if (!rlang::is_string(i, c("offsets", "neighbors", "checksum"))) {
    return(NextMethod())
  }
  as_graph_input(x, "x", native_settings(NULL), listed = TRUE)$core$arrays[[i]]
}

#' @export
`$.whp_group_graph` <- function(x, name) {
  fields <- union(names(x), c("offsets", "neighbors", "checksum"))
  x[[fields[pmatch(name, fields)]]]
}

check_format <- function(format) {
  if (!rlang::is_scalar_integerish(format, finite = TRUE) || is.object(format) || format < 1) {
    abort_damaged("It has no format version.")
  }
  if (format > graph_format) {
    abort_whp(
      "This `whp_graph` has format %s, from a newer version of whp. This version reads up to %s.",
      big(format), graph_format,
      class = "format"
    )
  }
}

abort_damaged <- function(damage) {
  abort_whp("The `whp_graph` is damaged. %s Build it again with `whp_graph()`.", damage,
    class = "damaged"
  )
}
