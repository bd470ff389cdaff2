# Talking to a driver, which is not trusted to say that a statement failed or that a result has
# ended.
#
# A *link* is the connection that one call uses: the `owner` that the user's tables name, which may
# be a pool; the `con` itself; and the record of its `engine`.

# It lasts until the exported function that is running ends.
link_to <- function(owner) {
  known <- Find(function(link) identical(link$owner, owner), the$links)
  if (!is.null(known)) {
    return(known)
  }
  link <- rlang::env(emptyenv(), owner = owner, con = owner, is_pool = inherits(owner, "Pool"))
  if (link$is_pool) {
    link$con <- with_whp_error(pool::poolCheckout(owner), "The pool has no connection to give.")
  }
  at_exit(exported_frame()$frame, close_link, link)
  link$engine <- engine_of(link$con)
  the$links <- c(the$links, link)
  link
}

close_link <- function(link) {
  is_it <- vapply(the$links, identical, TRUE, link)
  the$links <- the$links[!is_it]
  if (any(is_it) && link$is_pool) pool::poolReturn(link$con)
}

# The value of a driver's call. Some drivers report a failure by a warning and NULL, and some warn
# of each type that they hand over as text.
from_driver <- function(expr) {
  said <- list()
  value <- withCallingHandlers(expr, warning = function(warning) {
    said[[length(said) + 1]] <<- warning
    invokeRestart("muffleWarning")
  })
  text <- vapply(said, conditionMessage, "")
  if (is.null(value)) stop(c(text, "The driver returned nothing.")[1], call. = FALSE)
  for (other in said[!grepl("unrecognized .* field type|Unknown field type", text)]) warning(other)
  value
}

# Not by dbGetQuery(), in which RPostgreSQL hides the database's error.
fetch_rows <- function(con, sql) {
  result <- from_driver(DBI::dbSendQuery(con, sql))
  on.exit(try(DBI::dbClearResult(result), silent = TRUE))
  rows <- as.data.frame(from_driver(DBI::dbFetch(result, n = -1)))
  rlang::set_names(rows, tolower(names(rows)))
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
    is.data.frame(fetch_rows(con, query)),
    error = function(error) grepl("transaction", conditionMessage(error))
  )
}

ask_database <- function(link, sql) with_database(link$con, fetch_rows(link$con, sql))

quoted_identifier <- function(link, name) {
  vapply(name, USE.NAMES = FALSE, FUN.VALUE = "", function(one) {
    as.character(dbplyr::escape(dbplyr::ident(one), con = link$con))
  })
}

# Values as SQL writes them. A number that is not finite becomes NULL.
literals <- function(link, x) {
  text <- if (is_number(x)) {
    sprintf(if (is.integer(x)) "%d" else "%.17g", x)
  } else {
    as.character(DBI::dbQuoteString(link$con, enc2utf8(label_text(x))))
  }
  replace(text, if (is_number(x)) !is.finite(x) else is.na(x), "NULL")
}

# A set from a driver that hands over booleans as text, as PostgreSQL's for ODBC does.
#' @exportS3Method dplyr::collect
collect.whp_lazy_set <- function(x, ...) { # nolint: object_name_linter.
  rows <- NextMethod()
  if (is.character(rows[["member"]])) rows$member <- text_flags(rows$member)
  rows
}

text_flags <- function(text) {
  c(TRUE, FALSE)[2 - match(tolower(text), c("1", "0", "t", "f", "true", "false")) %% 2]
}
