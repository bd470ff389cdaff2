# A graph in a workspace: the tables `edges` (distinct pairs of labels, loops among them) and
# `vertices` (labels with their degrees), and perhaps `weights`. The user's queries are read once,
# but for a row that shows their types.

check_lazy <- function(x, arg, instead) {
  if (!is_lazy(x)) {
    abort_whp("`%s` must be a lazy table of dbplyr, not %s. %s", arg, describe(x), instead)
  }
  lazy_connection(x, arg)
}

load_graph <- function(space, x, arg, from, to, vertices, settings) {
  rows <- if (length(colnames(x)) > 2) sampled_database_rows else 0
  at <- lazy_endpoints(x, arg, from, to, rows, settings)
  if (length(at[[1]]) > 1) {
    abort_whp(
      "A label in `%s` has several columns. Join them with `dplyr::mutate()` and `paste()`.", arg
    )
  }
  query <- lazy_sql(x, c(a = at[[1]], b = at[[2]]))
  first <- fetch_sql(space, "first_row", query = query, column = "a")
  match_labels(space, first$a, sprintf("column %d of `%s`", at[[1]], arg))
  match_labels(space, first$b, sprintf("column %d of `%s`", at[[2]], arg))
  ends <- lapply(c("a", "b"), label_sql, space = space)
  create_table(space, "edges", "edges", query = query, a = ends[[1]], b = ends[[2]])
  if (nrow(fetch_sql(space, "half_edge")) > 0) abort_missing_endpoint(arg)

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
# column has no kind, and so fits any.
match_labels <- function(space, labels, what) {
  check_labels(labels, what)
  if (all(is.na(labels))) {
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
  if (space$dialect$untyped) {
    ends <- fetch_sql(space, "extremes", table = space$tables[[role]])
    if (is.character(ends$lo) != is.character(ends$hi)) abort_mixed(arg)
  }
}

label_sql <- function(space, column) {
  if (identical(space$labels$kind, "text")) {
    sql_for(space, "unblanked", column = column)
  } else if (space$dialect$untyped) {
    sql_for(space, "untyped", column = column)
  } else {
    column
  }
}

listed_vertices <- function(vertices) {
  if (is_lazy(vertices)) {
    lazy_connection(vertices, "vertices")
    return(select_lazy(vertices, c(vertex = 1)))
  }
  vctrs::data_frame(vertex = local_labels(vertices))
}

local_labels <- function(vertices) {
  column <- vertex_columns(vertices, 1, NULL)[[1]]
  labels_at(column, seq_len(column$size))
}

# Makes a table of `x`, which is lazy or a frame, and has a `vertex` and perhaps an `amount`.
load_labels <- function(space, role, x, arg, amount = NULL) {
  if (is_lazy(x)) {
    if (!identical(lazy_connection(x, arg), space$con)) {
      abort_whp("`%s` must be on the same connection as the edges.", arg)
    }
    query <- lazy_sql(x, rlang::set_names(seq_along(colnames(x)), colnames(x)))
    first <- fetch_sql(space, "first_row", query = query, column = "vertex")$vertex
  } else {
    x$vertex <- like_labels(x$vertex, space$labels$kind)
    query <- uploaded(space, paste0(role, "_upload"), x)
    first <- x$vertex
  }
  match_labels(space, first, sprintf("`%s`", arg))
  statement <- if (is.null(amount)) "labels" else "valued_labels"
  vertex <- label_sql(space, "vertex")
  if (!is.null(amount)) amount <- sql_for(space, amount, column = "amount")
  create_table(space, role, statement, query = query, vertex = vertex, amount = amount)
  index_table(space, role, "vertex")
  check_unmixed(space, role, arg)
  bad <- fetch_sql(space, "bad_label", table = space$tables[[role]])$vertex
  if (anyNA(bad)) abort_whp("`%s` has a blank label.", arg)
  if (length(bad) > 0) abort_whp("`%s` has %s more than once.", arg, quoted(label_text(bad)))
}

# Labels from R take the kind of those in the database, if they can: names are always text.
like_labels <- function(labels, kind) {
  if (identical(kind, "text")) {
    return(label_text(labels))
  }
  numbers <- if (is.character(labels) && !is.null(kind)) suppressWarnings(as.numeric(labels))
  if (is.null(numbers) || anyNA(numbers)) {
    labels
  } else if (all(abs(numbers) < 2^53)) {
    whole_as_integers(numbers)
  } else {
    need_package("bit64", "integer64 labels")
    bit64::as.integer64(labels)
  }
}

# A label that the table of one role has and that of another lacks, or NULL.
stranger <- function(space, role, known) {
  label <- fetch_sql(space, "stranger", table = space$tables[[role]], known = space$tables[[known]])
  if (nrow(label) > 0) label_text(label$vertex)
}
