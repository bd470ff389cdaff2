# Which vertex each name stands for, in an option or a result that is given by name.

# The names of a vector, or of a matrix with one column or one row.
value_names_of <- function(x) {
  if (!is.matrix(x)) {
    return(names(x))
  }
  (if (ncol(x) == 1) rownames(x)) %||% if (nrow(x) == 1) colnames(x)
}

# Such as table() makes of several columns.
is_cross_table <- function(x) {
  is.array(x) && length(dim(x)) > 1 && all(lengths(dimnames(x)) > 0) && !is.null(dimnames(x))
}

# With `by`, the cell of each vertex in a table by keys and labels, with the labels last or first.
# Any other table stays as it is, and its cells count in order.
cells_by_vertex <- function(x, input, arg) {
  cells <- expand.grid(unname(dimnames(x)), stringsAsFactors = FALSE)
  find <- function(ways) match_names(input$names, do.call(paste, cells[ways]), input$settings)
  ways <- seq_along(cells)
  found <- if (is_grouped(input)) Filter(Negate(anyNA), list(find(ways), find(c(ways[-1], 1))))
  if (length(found) == 0) {
    if (sum(dim(x) > 1) > 1 && length(x) == input$n) {
      doubt(
        "names", "The cells of `%s` count in the order of the vertices, whatever their names. %s",
        arg, "Give a vector that is named by the vertices, or else `c()` of the cells."
      )
    }
    return(x)
  }
  first <- c(names(dimnames(x)), "")[1]
  if (length(found) == 2 && first != names(input$by$keys)[1]) {
    if (any(names(dimnames(x)) %in% names(input$by$keys))) {
      found <- found[2]
    } else if (!identical(x[found[[1]]], x[found[[2]]])) {
      doubt("names", "The rows of `%s` count as the groups. If not, transpose it.", arg)
    }
  }
  as.vector(x)[found[[1]]]
}

# The vertex of each name, or NULL if they are just the vertices' names. Vertices that are integers
# are matched as such, since writing out a million of them takes longer than coloring them.
find_vertices <- function(given, input) {
  settings <- input$settings
  integers <- if (is.null(input$names)) seq_len(input$n) else input$integers
  if (is.null(integers) && identical(given, input$names)) {
    return(NULL)
  }
  find <- function(text) {
    if (is.null(integers)) {
      return(match_names(text, input$names, settings))
    }
    match_names(cpp_plain_integers(text, settings), integers, settings)
  }
  at <- find(given)
  # R names the number 100000 "1e+05", and vertices have it written out.
  short <- which(is.na(at))
  short <- short[grepl("^-?[0-9]([.][0-9]+)?e[+][0-9]+$", given[short], useBytes = TRUE)]
  if (length(short) > 0) at[short] <- find(label_text(as.numeric(given[short])))
  # Whether a midnight is written with its clock depends on the times around it, and on R's version.
  if (anyNA(at)) at[is.na(at)] <- find(other_midnight(given[is.na(at)]))
  at
}

# As find_vertices(), but R also names many results by a frame's row names. Those are numbers that a
# sorted or filtered frame keeps, so that they look like positions or labels and are not. That
# cannot be if they `are_labels` by their source.
vertices_or_rows <- function(given, input, arg, are_labels = FALSE) {
  rows <- if (!are_labels) input$reading[["row_names"]]
  at <- find_vertices(given, input)
  if (is.null(at) || is.null(rows)) {
    return(at)
  }
  if (length(rows) == input$n && !anyNA(rows)) {
    numbers <- cpp_plain_integers(given, input$settings)
    return(choose_meaning(at, match_names(numbers, as.integer(rows), input$settings), input, arg))
  }
  if (length(at) == input$n && isTRUE(is.unsorted(at))) doubt_names(arg, input, "may be row names")
  at
}

# table() and tapply() name their values by labels, and so does whp its results.
is_named_by_labels <- function(x, input, arg) {
  !is.null(input$names) && identical(input$reading[["row_names"]], NA) &&
    (length(dim(x)) == 1 || arg == "result")
}

# The names can be read in two ways: as those of the vertices `at`, or as those of the rows `row`.
# Where vertices have labels, the two are confused only if the names are all the row names, in
# order. The default row names 1, 2, 3 may be meant either way.
choose_meaning <- function(at, row, input, arg) {
  are_rows <- identical(row, seq_len(input$n))
  may_be_rows <- are_rows || is.null(input$names)
  if (are_rows && !identical(input$reading[["row_names"]], row)) {
    return(row)
  }
  if (anyNA(at)) {
    return(if (may_be_rows && !anyNA(row)) row else at)
  }
  if (may_be_rows && !identical(at, row)) doubt_names(arg, input, "may be the frame's row names")
  at
}

doubt_names <- function(arg, input, reason) {
  doubt(
    "names", "The names of `%s` count as %s, but %s. %s", arg,
    if (is.null(input$names)) "positions" else "labels", reason,
    "To be sure, give a value for each vertex in order, without names."
  )
}

# For values without names. If the vertices are labelled 1 to n, but in their order of appearance,
# the values may well be in the order of those numbers.
check_order_is_plain <- function(values, input, arg) {
  reading <- input$reading
  has_labels <- any(c("from", "item") %in% names(reading$columns), is_number(reading$labels))
  if (!has_labels || !is.null(reading$row_names) || !any(grepl("^[0-9]+$", input$names[1]))) {
    return(invisible())
  }
  numbers <- input$integers %||% cpp_plain_integers(input$names, input$settings)
  if (isTRUE(all(range(numbers) == c(1, input$n))) && !identical(values[numbers], values)) {
    doubt(
      "names", "`%s` has no names, so it counts in the order of the vertices: %s. %s %s", arg,
      first_few(input$names), "If it is in the order of their numbers, build the graph with",
      sprintf("`vertices = 1:%d`. If not, name it by the vertices.", input$n)
    )
  }
}

# For values that count in the order of some rows. If their names are in another order, either those
# or the frame's row names may be out of date, so this only warns.
check_names_agree <- function(x, row_names, arg) {
  given <- value_names_of(x)
  rows <- if (!is.null(given) && !is.null(row_names)) as.character(row_names)
  if (!is.null(rows) && !identical(given, rows) && setequal(given, rows)) {
    doubt(
      "names", "`%s` counts in order, but is named by the rows in another. %s", arg,
      "Reorder it by name, or drop its names with `unname()`."
    )
  }
}

# For a `name` of `arg` that found no vertex.
stranger_cure <- function(at, name, input, arg) {
  if (is.null(input$names)) {
    "These vertices have no names: give a value for each in order, without names."
  } else if (name %in% input$names) {
    "Make the vertices' names unique, or give a value for each in order, without names."
  } else if (is_grouped(input) && name %in% own_labels(input)) {
    whole <- input$names[match(name, own_labels(input))]
    sprintf("With `by`, a name has the keys and then the label, as %s.", quoted(whole))
  } else if (all(is.na(at)) && length(at) == input$n) {
    sprintf("If the values are in the order of the vertices, pass `unname(%s)`.", arg)
  } else if (is_from_table(input)) {
    "If it is in no pair, add it with `vertices` in `whp_graph()`. Or else drop it."
  } else {
    "Drop the values of things that are not in the graph."
  }
}

# Numbers are labels if any vertex is named by a number, and otherwise positions.
match_vertices <- function(labels, input, arg) {
  text <- label_text(labels)
  own <- own_labels(input)
  by_position <- is_number(labels) && !is.null(own) && all(is.na(suppressWarnings(as.numeric(own))))
  if (by_position) input[c("names", "integers")] <- NULL
  at <- find_vertices(text, input) %||% seq_len(input$n)
  if (anyNA(at)) {
    abort_whp(
      "`%s` has the vertex %s, which is not exactly one of the graph's.%s", arg,
      quoted(text[is.na(at)][1]), if (is_grouped(input)) " Give the columns of `by` too." else ""
    )
  }
  at
}

# igraph gives a set as a sequence of its vertices. Anything else stays as it is. A table's vertices
# are in their order of appearance, so for a table a number is always a label and never a position.
sequence_as_set <- function(x, input, arg) {
  if (!inherits(x, "igraph.vs")) {
    return(x)
  }
  names <- if (!is.null(input$names) && !anyDuplicated(input$names)) attr(x, "names")
  at <- as.vector(unclass(x))
  if (!is.null(names) || is_from_table(input)) at <- match_vertices(names %||% at, input, arg)
  if (!all(at %in% seq_len(input$n))) abort_whp("`%s` has vertices of another graph.", arg)
  set <- replace(logical(input$n), at, TRUE)
  if (is_from_table(input) && !anyDuplicated(input$names)) name_by_vertex(set, input) else set
}

is_from_table <- function(input) !is.null(input$reading[["columns"]][["from"]])
