# Two ways to fetch the rows of survey_columns() in batches. Each returns a function that gives the
# next batch as a frame, and NULL after the last; and lasts until `frame` ends.

# By the driver's cursor. A batch that comes short is the last, whatever dbHasCompleted() says. The
# last is asked for one row too many, so that no driver is asked for rows after its result has
# ended.
cursor_batches <- function(survey, arg, frame) {
  result <- from_driver(DBI::dbSendQuery(survey$source$link$con, survey$source$query))
  at_exit(frame, function(result) try(DBI::dbClearResult(result), silent = TRUE), result)
  left <- survey$rows
  has_ended <- FALSE
  function() {
    if (has_ended) {
      return(NULL)
    }
    wanted <- tuned("rows_per_fetch")
    if (left >= 0 && left <= wanted) wanted <- left + 1
    fetch <- function() from_driver(DBI::dbFetch(result, n = wanted))
    # RPresto refuses a count of rows. Fetching none sends the reader on to range_batches().
    batch <- unmixed(arg, if (left < survey$rows) fetch() else tryCatch(fetch(), error = \(e) NULL))
    left <<- left - NROW(batch)
    has_ended <<- NROW(batch) < wanted
    if (NROW(batch) > 0) batch
  }
}

# By a query for each range of the first column, for drivers that cannot fetch in parts. The rows in
# which it is null come first.
range_batches <- function(survey, arg, frame) {
  link <- survey$plain$link
  rows_where <- function(condition, columns) {
    sprintf("SELECT %s FROM (%s) r WHERE %s", toString(columns), survey$plain$query, condition)
  }
  ranges <- "c1 IS NULL"
  above <- "c1 IS NOT NULL"
  next_range <- function() {
    lowest <- limited_sql(link, rows_where(above, "c1"), tuned("rows_per_range"), "c1")
    last <- limited_sql(link, lowest, 1, "c1", falling = TRUE)
    top <- fetch_rows(link$con, sprintf("SELECT %s FROM (%s) t", survey$cast[1], last))
    if (nrow(top) == 0) {
      return(NULL)
    }
    top <- top[[1]]
    is_digits <- survey$wide[1] || inherits(top, "integer64")
    bound <- if (is_digits) as.character(top) else literals(link, top)
    if (identical(above, paste("c1 >", bound))) {
      return(NULL) # The bound was rounded on its way, and the count of rows will show it.
    }
    on.exit(above <<- paste("c1 >", bound))
    paste(above, "AND c1 <=", bound)
  }
  function() {
    repeat {
      range <- ranges %||% next_range()
      ranges <<- NULL
      if (is.null(range)) return(NULL)
      batch <- unmixed(arg, fetch_rows(link$con, rows_where(range, survey$cast)))
      if (nrow(batch) > 0) return(batch)
    }
  }
}

unmixed <- function(arg, expr) {
  withCallingHandlers(
    expr,
    warning = function(w) if (grepl("mixed type.*string", conditionMessage(w))) abort_mixed(arg)
  )
}
