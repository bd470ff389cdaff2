# A graph in a workspace: the tables `edges` (distinct pairs of labels, loops among them) and
# `vertices` (labels with their degrees), and perhaps `weights`. The user's queries are read once,
# but for a row that shows their types.

lazy_source <- function(x, arg, instead) {
  if (!is_lazy(x)) {
    abort_whp("`%s` must be a lazy table of dbplyr, not %s. %s", arg, describe(x), instead)
  }
  as_source(x, arg)
}

load_graph <- function(space, x, arg, from, to, vertices, settings) {
  rows <- if (length(x$names) > 2 && is.null(c(from, to))) sampled_database_rows else 0
  table <- lazy_endpoints(x, arg, from, to, vertices, rows, settings)
  check_sampled_spellings(table, settings)
  at <- table$chosen
  if (length(at[[1]]) > 1) {
    abort_whp(
      "A label in `%s` has several columns. Join them with `dplyr::mutate()` and `paste()`.", arg
    )
  }
  ends <- select_columns(x, c(a = at[[1]], b = at[[2]]))
  match_labels(space, first_value(ends, "a"), sprintf("column %d of `%s`", at[[1]], arg))
  match_labels(space, first_value(ends, "b"), sprintf("column %d of `%s`", at[[2]], arg))
  if (identical(space$labels$kind, "text")) {
    ends <- comparable_ends(ends)
    space$text <- text_type(ends, "a")
  }
  create_table(space, "edges", "edges",
    query = ends$query, a = label_sql(space, "a"), b = label_sql(space, "b"),
    collation = space$text$collation %||% ""
  )
  if (nrow(fetch_first(space, "half_edge", labels = "a")) > 0) abort_missing_endpoint(arg)

  role <- if (is.null(vertices)) "vertices" else "degrees"
  create_table(space, role, "degrees")
  check_unmixed(space, role, arg)
  if (!is.null(vertices)) {
    load_labels(space, "listed", listed_vertices(vertices), "vertices")
    unlisted <- stranger(space, "degrees", "listed")
    if (!is.null(unlisted)) abort_unlisted(unlisted, arg)
    index_table(space, "degrees", "vertex")
    create_table(space, "vertices", "listed_degrees")
  }
}

# Engines differ on how to compare a number with text, so all labels must be of one kind. An empty
# column is neither numbers nor text, and so goes with both.
match_labels <- function(space, labels, what) {
  check_labels(labels, what)
  if (length(labels) == 0 || is.logical(labels) && all(is.na(labels))) {
    return(invisible())
  }
  kind <- if (is.character(labels) || is.factor(labels)) {
    "text"
  } else if (is.numeric(labels)) {
    "numbers"
  } else {
    sprintf("of class <%s>", class(labels)[1])
  }
  if (!is.null(space$labels) && kind != space$labels$kind) {
    abort_whp(
      "The labels are %s in %s, but %s in %s. Give them one type with `dplyr::mutate()`.",
      space$labels$kind, space$labels$what, kind, what
    )
  }
  space$labels <- space$labels %||% list(kind = kind, what = what)
}

# SQLite sorts numbers before text, so the least and greatest labels show whether there are both.
check_unmixed <- function(space, role, arg) {
  if (space$engine$untyped) {
    ends <- fetch_sql(space, "extremes", table = space$tables[[role]])
    if (is.character(ends$lo) != is.character(ends$hi)) abort_mixed(arg)
  }
}

label_sql <- function(space, column) {
  if (identical(space$labels$kind, "text")) {
    paste(c(sql_for(space, "unblanked", column = column), space$text$collation), collapse = " ")
  } else if (space$engine$untyped) {
    sql_for(space, "untyped", column = column)
  } else {
    column
  }
}

listed_vertices <- function(vertices) {
  if (is_lazy(vertices)) {
    return(select_columns(as_source(vertices, "vertices"), c(vertex = 1)))
  }
  vctrs::data_frame(vertex = local_labels(vertices))
}

local_labels <- function(vertices) {
  column <- vertex_columns(vertices, 1, NULL)[[1]]
  labels_at(column, seq_len(column$size))
}

# Makes a table of `x`, which is a source or a frame, and has a `vertex` and perhaps an `amount`.
load_labels <- function(space, role, x, arg, amount = NULL) {
  given <- if (is_lazy(x)) lazy_labels(space, x, arg) else upload_labels(space, role, x, arg)
  vertex <- label_sql(space, given$vertex)
  if (!is.null(space$text)) vertex <- fill_template(space$text$template, list(column = vertex))
  statement <- if (is.null(amount)) "labels" else "valued_labels"
  if (!is.null(amount)) amount <- sql_for(space, amount, column = "amount")
  create_table(space, role, statement, query = given$query, vertex = vertex, amount = amount)
  if (!is_lazy(x) && count_sql(space, "all", table = space$tables[[role]]) != nrow(x)) {
    abort_whp("The driver did not send all rows of `%s` to the database.", arg, class = "database")
  }
  index_table(space, role, "vertex")
  check_unmixed(space, role, arg)
  bad <- fetch_first(space, "bad_label", table = space$tables[[role]])$vertex
  if (anyNA(bad)) abort_whp("`%s` has a blank label.", arg)
  if (length(bad) > 0) abort_whp("`%s` has %s more than once.", arg, quoted(bad))
}

# This and upload_labels() return a `query`, and the SQL for its `vertex`.
lazy_labels <- function(space, source, arg) {
  if (!identical(source$link, space$link)) {
    abort_whp("`%s` must be on the same connection as the edges.", arg)
  }
  match_labels(space, first_value(source, "vertex"), sprintf("`%s`", arg))
  list(query = source$query, vertex = "vertex")
}

# A label that the table of one role has and that of another lacks, or NULL.
stranger <- function(space, role, known) {
  tables <- space$tables
  label <- fetch_first(space, "stranger", table = tables[[role]], known = tables[[known]])
  if (nrow(label) > 0) label$vertex
}
