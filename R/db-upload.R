# Sending rows from R to a workspace. Drivers differ most in this, so it takes SQL where that is fast.

# Makes a table of a frame of numbers and text.
upload_table <- function(space, role, frame) {
  if (space$engine$upload == "staged" && nrow(frame) > 0) {
    return(stage_rows(space, role, frame))
  }
  types <- vapply(frame, FUN.VALUE = "", function(column) {
    if (is.integer(column)) {
      "INTEGER"
    } else if (is.double(column)) {
      space$engine$double
    } else {
      space$engine$column %||% space$engine$text
    }
  })
  execute_sql(space, creation(space, role, "create_empty", columns = toString(paste(names(frame), types))))
  append_rows(space, role, frame)
}

# On Spark, the driver's temporary table is a view.
stage_rows <- function(space, role, frame) {
  space$tables[[role]] <- quoted_name(space, role)
  names(frame) <- space$engine$fold(names(frame))
  in_workspace(space, {
    DBI::dbWriteTable(space$link$con, table_name(space, role), as.data.frame(frame), temporary = TRUE)
  })
}

append_rows <- function(space, role, rows) {
  insert <- function(query) run_sql(space, "insert", table = space$tables[[role]], query = query)
  if (nrow(rows) == 0) {
    return(invisible())
  }
  if (space$engine$upload == "staged") {
    stage_rows(space, "staged", rows)
    insert(sql_for(space, "all", table = space$tables$staged))
    return(drop_table(space, "staged"))
  }
  as_arrays <- space$engine$upload == "arrays" && all(vapply(rows, is.integer, TRUE))
  for (at in split(seq_len(nrow(rows)), (seq_len(nrow(rows)) - 1) %/% tuned("rows_per_insert"))) {
    values <- lapply(rows, function(column) literals(space$link, column[at]))
    insert(if (as_arrays) {
      arrays <- sprintf("CAST('{%s}' AS INTEGER[])", vapply(values, paste, "", collapse = ","))
      sprintf("SELECT * FROM unnest(%s)", toString(arrays))
    } else {
      paste("VALUES", toString(sprintf("(%s)", do.call(paste, c(unname(values), sep = ", ")))))
    })
  }
}
