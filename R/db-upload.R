# Sending rows from R to a workspace. Drivers differ most in this, so it takes SQL where that is
# fast.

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
  columns <- toString(paste(names(frame), types))
  execute_sql(space, creation(space, role, "create_empty", columns = columns))
  append_rows(space, role, frame)
}

# On Spark, the driver's temporary table is a view.
stage_rows <- function(space, role, frame) {
  space$tables[[role]] <- quoted_name(space, role)
  names(frame) <- space$engine$fold(names(frame))
  name <- table_name(space, role)
  in_workspace(space, DBI::dbWriteTable(space$link$con, name, frame, temporary = TRUE))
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

# Whole numbers that are no R integers travel as text, since drivers round them.
upload_labels <- function(space, role, frame, arg) {
  labels <- like_labels(frame$vertex, space$labels$kind)
  match_labels(space, labels$like, sprintf("`%s`", arg))
  frame$vertex <- labels$sent
  type <- if (!is.null(labels$type)) space$engine[[labels$type]]
  upload_table(space, paste0(role, "_upload"), frame)
  list(
    query = sql_for(space, "all", table = space$tables[[paste0(role, "_upload")]]),
    vertex = if (is.null(type)) "vertex" else sprintf("CAST(vertex AS %s)", type)
  )
}

# Labels from R take the kind of those in the database, if they can: names are always text. Returns
# what is `sent`, the `type` to which it must be cast, and a value that is `like` it then.
like_labels <- function(labels, kind) {
  text <- label_text(labels)
  if (identical(kind, "text")) {
    return(list(sent = text, like = text))
  }
  numbers <- suppressWarnings(as.numeric(replace(text, !validEnc(text), NA)))
  spells_numbers <- is.character(labels) && !is.null(kind) && !anyNA(numbers)
  if (is.numeric(labels) || spells_numbers) {
    return(like_numbers(whole_as_integers(numbers), text))
  }
  list(sent = if (is.logical(labels)) text else labels, like = labels)
}

like_numbers <- function(numbers, text) {
  if (is.integer(numbers) || !all(grepl("^-?[0-9]+$", text) | is.na(text))) {
    return(list(sent = numbers, like = numbers))
  }
  type <- if (all(abs(numbers) <= 2^63, na.rm = TRUE)) "big" else "decimal"
  list(sent = text, like = numbers, type = type)
}
