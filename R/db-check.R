# Checks inside a database: whp_check() for a result that is a lazy table, which seeks no bound and
# fetches only the first faults, and the check of the package's own results.

# `table` has `from`, `to` and `vertices`. `given` names the other options that the user gave.
check_in_database <- function(graph, result, table, given, max_colors, weights, settings) {
  graph <- lazy_source(graph, "graph", "Or else pass `result` as a named vector.")
  result <- as_source(result, "result")
  if (is_result(graph) && !is_result(result)) abort_whp("`graph` and `result` seem to be swapped.")
  is_set <- "member" %in% result$names && !"color" %in% result$names
  refused <- setdiff(given, if (is_set) "weights" else c("max_colors", "balance"))
  if (length(refused) > 0) {
    kind <- if (is_set) "set" else "coloring"
    abort_whp("`%s` does not apply to a %s in a database.", refused[1], kind)
  }
  at <- value_positions(result, if (is_set) "member" else "color", "result")
  result <- valued_columns(result, at)
  check_result_type(first_value(result, "amount"), is_set)
  weights <- if (!is.null(weights)) weight_table(weights, table$vertices)

  space <- local_workspace(graph$link)
  load_graph(space, graph, "graph", table$from, table$to, table$vertices, settings)
  amount <- if (is_set) "as_flag" else "as_double"
  load_labels(space, "given", result, "result", amount)
  if (!is.null(table$vertices)) {
    extra <- stranger(space, "given", "listed")
    if (!is.null(extra)) abort_whp("`result` has %s, which is not in `vertices`.", quoted(extra))
  }
  if (!is.null(weights)) load_weights(space, weights)
  report <- if (is_set) set_report(space, weights) else coloring_report(space, max_colors)
  database_check(report, first_faults(space, "clashes", c("a", "b")), "balance" %in% given)
}

is_result <- function(x) {
  "vertex" %in% column_names(x) && any(c("color", "member") %in% column_names(x))
}

as_flags <- function(values) {
  if (is.character(values) && !anyNA(text_flags(values))) text_flags(values) else values
}

check_result_type <- function(values, is_set) {
  if (is_set) values <- as_flags(values)
  if (is.logical(values) && !is_set && !all(is.na(values))) {
    abort_whp("`result` seems to be a set: name its column `member`.")
  }
  if (!is.numeric(values) && !is.logical(values)) {
    wanted <- if (is_set) "TRUE and FALSE" else "numbers"
    abort_whp("`result` must hold %s, not %s.", wanted, describe(values))
  }
}

# Such a table, once collected, as a named vector.
collected_result <- function(result) {
  values <- .subset2(result, "color") %||% .subset2(result, "member")
  if (!"color" %in% names(result) && is_number(values)) values <- values != 0
  labels <- label_text(local_labels(.subset2(result, "vertex")))
  with_whp_error(rlang::set_names(values, labels), "`result` is malformed.")
}

# The first faults, with the `total` of all.
first_faults <- function(space, statement, columns = "vertex", ...) {
  found <- fetch_first(space, statement, ..., labels = columns, rows = max_listed_in_database)
  total <- nrow(found)
  if (total == max_listed_in_database) total <- count_sql(space, statement, ...)
  found$total <- rep(as.double(total), nrow(found))
  found
}

coloring_report <- function(space, max_colors) {
  classes <- fetch_sql(space, "classes")
  color <- as.double(classes$amount)
  bad <- color[color < 1 | color > .Machine$integer.max | color != trunc(color)]
  if (length(bad) > 0) {
    abort_whp(
      "`result` must hold whole numbers from 1 to 2^31 - 1, but has %s. %s", format(bad[1]),
      "If it is a set, name its column `member`."
    )
  }
  max_colors <- check_max_colors(max_colors)
  valueless <- first_faults(space, "valueless")
  too_high <- if (!is.null(max_colors)) first_faults(space, "too_high", most = max_colors)
  list(
    faults = list("without a color" = valueless, "above `max_colors`" = too_high),
    figures = list(
      colors = length(color), sizes = rlang::set_names(classes$members, label_text(color)),
      lower_bound = NA_integer_
    )
  )
}

set_report <- function(space, weights) {
  classes <- fetch_sql(space, "classes")
  figures <- list(size = sum(classes$members[classes$amount == 1]))
  if (!is.null(weights)) figures$weight <- as.double(fetch_sql(space, "set_weight")$weight)
  statements <- c("without a value" = "valueless", "that could be added" = "addable")
  faults <- lapply(statements, first_faults, space = space)
  list(faults = faults, figures = c(figures, upper_bound = NA_real_))
}

database_check <- function(report, clashes, balance) {
  faults <- Filter(NROW, report$faults)
  labels <- lapply(faults, function(fault) label_text(fault$vertex))
  check <- c(
    list(
      valid = nrow(clashes) == 0 && length(faults) == 0, clashes = max(0, clashes$total),
      edges = cbind(from = label_text(clashes$a), to = label_text(clashes$b)),
      vertices = unique(as.character(unlist(labels)))
    ),
    report$figures,
    optimal = FALSE
  )
  totals <- lapply(faults, function(fault) fault$total[1])
  lines <- fault_lines(check, labels, quoted, totals)
  new_check(check, c(headline(check), lines, if (balance) size_line(check)))
}

# Makes the table that the user gets, a "coloring" or a "set", and checks it. The check goes back to
# the labels and the edges as they were loaded, so it leans on nothing that the solving made.
make_checked_result <- function(space, kind, seed) {
  create_table(space, "result", kind)
  for (role in c("arcs", "ordered", "solved")) drop_table(space, role)
  is_set <- kind == "set"
  create_table(space, "given", "valued_labels",
    query = sql_for(space, "all", table = space$tables$result), vertex = "vertex",
    amount = if (is_set) sql_for(space, "as_flag", column = "member") else "color"
  )
  index_table(space, "given", "vertex", "amount")
  finds <- function(statement) count_sql(space, statement) > 0
  fault <- if (finds("valueless") || finds("miscounted")) {
    "The result does not have one value for each vertex."
  } else if (finds("clashes")) {
    if (is_set) "Two members of the set are neighbors." else "Two neighbors have one color."
  } else if (finds(if (is_set) "addable" else "beyond_degrees")) {
    if (is_set) "A vertex could be added to the set." else "A color is out of range."
  }
  if (!is.null(fault)) abort_internal(sprintf("%s The seed was %.0f.", fault, seed))
}
