# The table `weights` of a workspace, with a `vertex` and its `amount`.

# `table` is from weight_table().
load_weights <- function(space, table) {
  amounts <- if (is_lazy(table)) first_value(table, "amount") else table$amount
  is_blank <- is.logical(amounts) && all(is.na(amounts))
  if (!(is.numeric(amounts) && fits_class(amounts)) && !is_blank) {
    abort_wrong(amounts, "weights", "numbers")
  }
  if (!is_lazy(table)) table$amount <- as.double(table$amount)
  load_labels(space, "weights", table, "weights", "as_double")
  bad <- fetch_first(space, "bad_weight", others = "amount")
  if (nrow(bad) > 0) {
    abort_whp(
      "`weights` must hold finite numbers from 0 up, but that of vertex %s is %s.",
      quoted(bad$vertex), format(bad$amount)
    )
  }
  unweighted <- stranger(space, "vertices", "weights")
  if (!is.null(unweighted)) abort_whp("`weights` has none for vertex %s.", quoted(unweighted))
}

weight_table <- function(weights, vertices) {
  if (rlang::is_string(weights) && (is_lazy(vertices) || is.data.frame(vertices))) {
    if (is_lazy(vertices)) vertices <- as_source(vertices, "vertices")
    valued_columns(vertices, c(1, find_columns(weights, column_names(vertices), "weights")))
  } else if (is_lazy(weights) || is.data.frame(weights)) {
    if (is_lazy(weights)) weights <- as_source(weights, "weights")
    valued_columns(weights, value_positions(weights, "weight", "weights"))
  } else if (is_number(weights)) {
    weight_vector(weights, vertices)
  } else {
    abort_wrong(weights, "weights", "a column's name in `vertices`, a table or a numeric vector")
  }
}

weight_vector <- function(weights, vertices) {
  labels <- names(weights) %||% if (!is.null(vertices) && !is_lazy(vertices)) local_labels(vertices)
  if (is.null(labels) || length(labels) != length(weights)) {
    abort_whp("A vector of `weights` needs names, or as many `vertices` in a vector or a frame.")
  }
  vctrs::data_frame(vertex = labels, amount = as.vector(unclass(weights)))
}

value_positions <- function(x, name, arg) {
  vertex_and_value(column_names(x), length(column_names(x)), name, arg)
}

valued_columns <- function(x, at) {
  if (is_lazy(x)) {
    return(select_columns(x, c(vertex = at[[1]], amount = at[[2]])))
  }
  column <- function(j) checked_column(x, j, .row_names_info(x, 2L))
  vctrs::data_frame(vertex = local_labels(column(at[1])), amount = column(at[2]))
}
