# The table `weights` of a workspace, with a `vertex` and its `amount`.

# `table` is from weight_table().
load_weights <- function(space, table) {
  amounts <- if (is_lazy(table)) collect_lazy(table, 1)$amount else table$amount
  if (!(is.numeric(amounts) && fits_class(amounts)) && !(is.logical(amounts) && anyNA(amounts))) {
    abort_wrong(amounts, "weights", "numbers")
  }
  if (!is_lazy(table)) table$amount <- as.double(table$amount)
  load_labels(space, "weights", table, "weights", "as_double")
  bad <- fetch_sql(space, "bad_weight")
  if (nrow(bad) > 0) {
    abort_whp(
      "`weights` must hold finite numbers from 0 up, but that of vertex %s is %s.",
      quoted(label_text(bad$vertex)), format(bad$amount)
    )
  }
  unweighted <- stranger(space, "vertices", "weights")
  if (!is.null(unweighted)) abort_whp("`weights` has none for vertex %s.", quoted(unweighted))
}

weight_table <- function(weights, vertices) {
  if (rlang::is_string(weights) && (is_lazy(vertices) || is.data.frame(vertices))) {
    valued_columns(vertices, c(1, find_columns(weights, colnames(vertices), "weights")))
  } else if (is_lazy(weights) || is.data.frame(weights)) {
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
  if (is_lazy(x)) lazy_connection(x, arg)
  vertex_and_value(colnames(x), length(colnames(x)), name, arg)
}

valued_columns <- function(x, at) {
  if (is_lazy(x)) {
    return(select_lazy(x, c(vertex = at[[1]], amount = at[[2]])))
  }
  vctrs::data_frame(vertex = local_labels(.subset2(x, at[1])), amount = .subset2(x, at[2]))
}
