# dbplyr's lazy tables, for the reader in read-lazy.R and for db-*.R. One becomes a *source*: the
# text of its `query`, the `names` of its columns, and the `link` to its database. whp wraps that
# query in SQL of its own, so it runs just as dbplyr wrote it.

is_lazy <- function(x) inherits(x, c("tbl_lazy", "whp_source"))

new_source <- function(link, query, names) {
  structure(list(link = link, query = query, names = names), class = "whp_source")
}

as_source <- function(x, arg) {
  if (inherits(x, "whp_source")) {
    return(x)
  }
  for (package in c("DBI", "dplyr", "dbplyr")) need_package(package, "lazy tables")
  owner <- with_whp_error(dbplyr::remote_con(x), "`%s` is not a sound lazy table.", arg)
  if (!inherits(x, "tbl_sql") || !inherits(owner, c("DBIConnection", "Pool"))) {
    abort_whp("`%s` is a lazy table without a DBI connection.", arg)
  }
  link <- link_to(owner)
  query <- with_database(link$con, dbplyr::sql_render(x, con = link$con))
  source <- new_source(link, as.character(query), colnames(x))
  if (link$engine$name == "DuckDB") check_arrow_source(source, arg)
  source
}

# DuckDB gives each row of an Arrow stream to the first query that asks, and no sign to the later
# ones. Its plan does not tell a stream from an Arrow table, but counting twice does.
check_arrow_source <- function(source, arg) {
  explain <- function(how) ask_database(source$link, paste(how, source$query))
  # The drawn plan leaves out branches if it is wide, but older releases have no other.
  plan <- tryCatch(explain("EXPLAIN (FORMAT JSON)"), whp_error_database = \(e) explain("EXPLAIN"))
  if (!any(grepl("ARROW_SCAN", unlist(plan), ignore.case = TRUE))) {
    return(invisible())
  }
  query <- render_sql("count", list(query = source$query, double = source$link$engine$double))
  count <- function() ask_database(source$link, query)$n
  rows <- count()
  if (count() != rows) abort_read_once(arg)
  if (rows == 0) {
    warn_whp(
      "`%s` has no rows. If it reads an Arrow stream, that may have been used up. %s", arg,
      read_once_cure
    )
  }
}

read_once_cure <- "Open it anew, and copy it with `dplyr::compute()`."

abort_read_once <- function(arg) {
  abort_whp(
    "`%s` lost its rows while it was read, as a stream does that can be read only once. %s", arg,
    read_once_cure,
    class = "database"
  )
}

# Of a frame, a lazy table or a source.
column_names <- function(x) if (inherits(x, "whp_source")) x$names else colnames(x)

# The columns at these positions, under the names of the positions, which SQL needs no quotes for.
select_columns <- function(source, at) {
  columns <- paste(quoted_identifier(source$link, source$names[at]), "AS", names(at))
  query <- sprintf("SELECT %s FROM (%s) s", toString(columns), source$query)
  new_source(source$link, query, source$link$engine$fold(names(at)))
}

numbered_columns <- function(source, at = seq_along(source$names)) {
  select_columns(source, rlang::set_names(at, paste0("c", seq_along(at))))
}

head_of <- function(source, rows) {
  link <- source$link
  found <- with_database(link$con, fetch_rows(link$con, limited_sql(link, source$query, rows)))
  # Without rows, some drivers give no columns either.
  if (nrow(found) == 0) blank_frame(source$names) else rlang::set_names(found, source$names)
}

blank_frame <- function(names) vctrs::new_data_frame(rlang::rep_named(names, list(logical())))

# One value of a column that is not null, in the type that the driver gives it; or none.
first_value <- function(source, column) {
  query <- sprintf("SELECT %1$s FROM (%2$s) f WHERE %1$s IS NOT NULL", column, source$query)
  head_of(new_source(source$link, query, column), 1)[[1]]
}

# All rows of the columns that can hold labels, with every digit of their numbers.
collect_labels <- function(x, arg, width, ids) {
  source <- as_source(x, arg)
  at <- c(if (width == 1) which(source$names %in% ids), seq_along(source$names))
  at <- utils::head(at, width)
  survey <- survey_columns(numbered_columns(source, at), arg)
  rows <- ask_database(source$link, survey$source$query)
  if (nrow(rows) != survey$rows) abort_miscounted(arg, nrow(rows), survey$rows)
  if (nrow(rows) == 0) rows <- blank_frame(survey$source$names)
  rlang::set_names(without_decimals(rows, survey), source$names[at])
}

# The first `rows` rows as a table with its `chosen` columns, and what is `seen` of them. They raise
# the doubts that a sample can.
lazy_endpoints <- function(source, arg, from, to, vertices, rows, settings) {
  first <- if (rows > 0) suppressWarnings(head_of(source, rows)) else blank_frame(source$names)
  table <- c(as_table(first, arg), list(lazy = source, given = given_names(vertices = vertices)))
  table <- with_endpoints(table, from, to, settings)
  seen <- sample_table(table)
  check_table(table, "edges", seen = seen)
  c(table, list(seen = seen))
}

# For a graph that stays in the database. A column there may ignore case, so a label counts only if
# the database tells it from the first of its variants.
check_sampled_spellings <- function(table, settings) {
  seen <- table$seen
  is_text <- seen$type[1:2] == "text"
  variants <- variant_labels(unique(as.character(unlist(seen$distinct[1:2][is_text]))), settings)
  link <- table$lazy$link
  is_merged <- function(label, first, at) {
    query <- render_sql("equal_spellings", list(
      query = select_columns(table$lazy, c(c1 = at))$query, first = literals(link, first),
      second = literals(link, label)
    ))
    nrow(head_of(new_source(link, query, "c1"), 1)) > 0
  }
  firsts <- variants[match(names(variants), names(variants))]
  is_apart <- function(i) {
    variants[i] == firsts[i] ||
      !any(vapply(seen$at[1:2][is_text], is_merged, TRUE, label = variants[i], first = firsts[i]))
  }
  if (length(variants) > 0 && !is_settled("labels", table$given)) {
    apart <- unname(variants[vapply(seq_along(variants), is_apart, TRUE)])
    labels <- c(apart, setdiff(unlist(seen$distinct[1:2][is_text]), variants))
    check_spellings(list(labels), table$arg, table$given, settings, seen$values[1:2])
  }
}

# Whether an id of a kinship table occurs in two families.
lazy_ids_repeat <- function(table, people) {
  sides <- lapply(1:2, function(i) {
    select_columns(table$lazy, c(family = people$family[i], id = people$id[i]))$query
  })
  query <- render_sql("repeated_ids", list(first = sides[[1]], second = sides[[2]]))
  nrow(head_of(new_source(table$lazy$link, query, "id"), 1)) > 0
}

abort_miscounted <- function(arg, fetched, counted) {
  abort_whp(
    "The database counts %s rows in `%s`, but its driver handed over %s. %s", big(counted), arg,
    big(fetched), "If the table changes or is drawn at random, copy it with `dplyr::compute()`.",
    class = "database"
  )
}

abort_missing_endpoint <- function(arg) {
  abort_whp("A row of `%s` has a missing endpoint. Drop such rows with `dplyr::filter()`.", arg)
}

# SQLite lets any column hold both, and its driver would read the text as 0.
abort_mixed <- function(arg) {
  abort_whp(
    "`%s` has both numbers and text as labels. Make all text, with `dplyr::mutate()` and %s.",
    arg, "`as.character()`"
  )
}

abort_unlisted <- function(label, arg) {
  abort_whp("`%s` has the endpoint %s, which is not in `vertices`.", arg, quoted(label))
}

# Drivers give every wide integer column as integer64, which is slow to name.
narrowed <- function(x) {
  fits <- inherits(x, "integer64") && all(abs(x) <= .Machine$integer.max, na.rm = TRUE)
  if (fits) as.integer(x) else x
}
