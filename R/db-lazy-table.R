# dbplyr's lazy tables and their connections, for the reader in read-lazy.R and for db-*.R.

is_lazy <- function(x) inherits(x, "tbl_lazy")

lazy_connection <- function(x, arg) {
  for (package in c("DBI", "dplyr", "dbplyr")) need_package(package, "lazy tables")
  con <- with_whp_error(dbplyr::remote_con(x), "`%s` is not a sound lazy table.", arg)
  if (!inherits(x, "tbl_sql") || !inherits(con, "DBIConnection")) {
    abort_whp("`%s` is a lazy table without a DBI connection.", arg)
  }
  con
}

# Turns a driver's error into a whp_error that says whether the connection is lost. RPostgres
# reconnects unasked, so a `table` that only the old session has may be needed to tell.
with_database <- function(con, expr, template = "The database refused a statement.",
                          class = "database", table = NULL) {
  tryCatch(expr, error = function(error) {
    if (inherits(error, "whp_error")) stop(error)
    cut_off <- grepl("server closed|terminating connection", conditionMessage(error))
    if (cut_off || !answers(con, table)) {
      abort_whp("The connection to the database is lost.", class = "connection", parent = error)
    }
    abort_whp(template, class = class, parent = error)
  })
}

# Whether the connection is alive. After an error in a transaction, a live PostgreSQL refuses any
# query, but says why.
answers <- function(con, table) {
  query <- paste(c("SELECT 1", table), collapse = " FROM ")
  tryCatch(
    DBI::dbIsValid(con) && is.data.frame(DBI::dbGetQuery(con, query)),
    error = function(error) grepl("transaction", conditionMessage(error))
  )
}

collect_lazy <- function(x, rows = Inf) {
  con <- lazy_connection(x, "vertices")
  x <- dplyr::ungroup(x)
  with_database(con, as.data.frame(dplyr::collect(if (rows < Inf) utils::head(x, rows) else x)))
}

# The columns at these positions, under the names of the positions. A position may repeat. They go
# by way of unused names, since in mutate() a new column hides an old one of its name.
select_lazy <- function(x, at) {
  unused <- make.unique(c(colnames(x), rep("whp_column", length(at))), "_")[-seq_along(colnames(x))]
  copies <- rlang::set_names(rlang::syms(colnames(x)[at]), unused)
  copied <- dplyr::mutate(dplyr::ungroup(x), !!!copies)
  dplyr::select(copied, !!!rlang::set_names(unused, names(at)))
}

lazy_sql <- function(x, at) {
  with_database(dbplyr::remote_con(x), as.character(dbplyr::sql_render(select_lazy(x, at))))
}

# The endpoint columns, chosen as for a frame. Only the first `rows` rows are searched for doubts.
lazy_endpoints <- function(x, arg, from, to, rows, settings) {
  names <- colnames(x)
  seen <- if (is.null(from) && is.null(to) && rows > 0) {
    collect_lazy(x, rows)
  } else {
    vctrs::new_data_frame(rlang::rep_named(names, list(logical())))
  }
  endpoint_positions(c(as_table(seen, arg), list(lazy = x)), from, to, FALSE, settings)
}

# Whether an id of a kinship table occurs in two families.
lazy_ids_repeat <- function(table, people) {
  sides <- lapply(1:2, function(i) {
    select_lazy(table$lazy, c(family = people$family[i], id = people$id[i]))
  })
  id <- rlang::sym("id")
  families <- dplyr::count(dplyr::filter(dplyr::union(sides[[1]], sides[[2]]), !is.na(!!id)), !!id)
  nrow(collect_lazy(dplyr::filter(families, !!rlang::sym("n") > 1), 1)) > 0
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
