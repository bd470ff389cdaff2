# The record of what was read, which a whp_graph keeps and prints. It is a list whose fields are all
# optional, so that a reader can record more without a new format.
#
# * `columns`: for each argument that chooses columns (`from`, `coords`, `by` and so on), their
#   names or positions, whether the call gave it or not.
# * `rows`: the numbers of rows that were `read`, `outside` the subset, and `blank`.
# * `in_order`: TRUE if the rows are just those of as.data.frame() of the graph, or else absent.
# * `labels`: the label of each vertex in its own type, unless the vertices' names say as much.
# * `memberships`: of a conflict graph that stores its pairs, the arrays of its items and groups.
# * `places`: for points or shapes, the `x` and `y` of each, and whether those are `longlat`.
# * `row_names`: if the vertices are rows, the row names if those are numbers, or NA without any.

# `read` is the core's answer. Its `rows_used` gave an edge, a loop or a repeat.
table_reading <- function(table, subset, read, labels) {
  outside <- if (is.null(subset)) 0 else table$rows - sum(subset)
  reading <- list(
    columns = chosen_columns(table$names, table$chosen, table$roles),
    rows = c(read = table$rows, outside = outside, blank = table$rows - outside - read$rows_used)
  )
  if (length(table$key_names) > 0) reading$columns$by <- table$key_names
  reading$labels <- labels
  if (read$is_in_order == 1 && table$roles[1] == "from") reading$in_order <- TRUE
  reading
}

chosen_columns <- function(names, chosen, roles) {
  columns <- lapply(unname(chosen), function(at) if (is.null(names)) as.double(at) else names[at])
  rlang::set_names(columns, roles)[lengths(columns) > 0]
}

# For vertices that are rows. If they have `names`, there is no need for those of the rows.
rows_reading <- function(row_names, names) {
  if (!is.null(row_names) && is.null(names)) list(row_names = row_names)
}

points_reading <- function(x, points) {
  names <- if (is_frame(x)) names(x) else colnames(x)
  chosen <- list(unlist(points$table$chosen), points$keys)
  reading <- list(
    columns = if (!is.null(names)) chosen_columns(names, chosen, c("coords", "by")),
    row_names = row_numbers(x), places = new_places(points$columns, points$longlat)
  )
  reading[lengths(reading) > 0]
}

# Of the first two columns. Points on one axis lie on a level line.
new_places <- function(columns, longlat) {
  axes <- lapply(utils::head(unclass(columns), 2), function(column) as.double(unclass(column)))
  y <- if (length(axes) > 1) axes[[2]] else numeric(length(axes[[1]]))
  list(x = axes[[1]], y = y, longlat = longlat)
}

are_places <- function(x) {
  rlang::is_bare_list(x) && rlang::is_bool(x$longlat) && rlang::is_bare_double(x$x) &&
    rlang::is_bare_double(x$y, length(x$x))
}

check_reading <- function(reading, n) {
  is_choice <- function(at) rlang::is_bare_character(at) || rlang::is_bare_double(at)
  tests <- list(
    columns = function(x) rlang::is_bare_list(x) && all(vapply(x, is_choice, TRUE)),
    rows = function(x) rlang::is_bare_numeric(x, 3) && !anyNA(x),
    row_names = function(x) rlang::is_bare_integer(x) || identical(x, NA),
    labels = function(x) is.atomic(x) && fits_class(x),
    places = are_places
  )
  is_sound <- function(field) tests[[field]](reading[[field]])
  fields <- intersect(names(reading), names(tests))
  if (!rlang::is_bare_list(reading) || !all(vapply(fields, is_sound, TRUE))) {
    abort_damaged("Its `reading` is not a record of columns and rows.")
  }
  # A user's code may have added a vertex to the arrays, and not to these records.
  if (length(reading[["labels"]]) != n) reading$labels <- NULL
  if (length(reading[["places"]]$x) != n) reading$places <- NULL
  reading
}

read_words <- function(columns) {
  sprintf("Columns: %s.", toString(paste(names(columns), "=", vapply(columns, deparse1, ""))))
}

reading_lines <- function(input) {
  reading <- input$reading
  rows <- reading[["rows"]]
  # In a table of memberships, a row is no edge, and a stored group has no count of its pairs.
  is_of_pairs <- !"item" %in% names(reading[["columns"]]) && is.null(input$core$items)
  idle <- if (is_of_pairs) rows[1] - sum(rows[2:3]) - length(input$core$arrays$neighbors) / 2
  dropped <- c(rows[2:3], idle)
  reasons <- c("outside `subset`", "blank", "looped or repeated")
  dropped <- paste(big(dropped), reasons)[which(dropped > 0)]
  as.character(c(
    if (length(reading[["columns"]]) > 0) sub("[.]$", "", read_words(reading[["columns"]])),
    if (!is.null(input$by)) {
      paste0("Groups: ", big(nrow(input$by$keys)), if (input$by$alone) ", each solved alone")
    },
    if (!is.null(rows)) {
      paste0("Rows: ", big(rows[1]), if (length(dropped) > 0) paste0(", less ", toString(dropped)))
    }
  ))
}
