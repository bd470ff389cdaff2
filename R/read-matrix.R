# Graphs from matrices and from compared distances: which vertices the rows and columns stand for.
# read-matrix-cells.R reads the cells.

is_matrix_object <- function(x) isS4(x) && inherits(x, "Matrix")

is_any_matrix <- function(x) is.matrix(x) || is_matrix_object(x)

matrix_input <- function(x, arg, settings, subset = NULL) {
  size <- dim(x)
  # A `subset` that is a matrix chooses cells. A single TRUE confirms rows as well.
  is_table <- if (is.null(subset)) is_edge_matrix(x, arg) else is_row_subset(x, subset)
  if (is_table) {
    return(edge_table_input(x, arg, settings, subset = subset))
  }
  check_no_text(x, arg)
  if (size[1] != size[2]) abort_not_square(size, arg)
  n <- check_size(size[1], arg, "vertices")
  if (!is.null(subset)) x <- cell_subset(x, subset, arg)
  rows <- as.vector(rownames(x))
  columns <- as.vector(colnames(x))
  rule <- vertex_rule(n, column_vertex = column_vertices(rows, columns, arg, settings))
  read <- read_matrix(x, rule, arg, settings)
  if (is.null(subset)) check_cells(x, arg, "adjacency")
  graph_input(n, rows %||% columns, read$pending)
}

is_row_subset <- function(x, subset) isTRUE(subset) && (nrow(x) != ncol(x) || ncol(x) == 2)

abort_not_square <- function(size, arg) {
  message <- c(
    "`%1$s` is a %2$s x %3$s matrix, but must be square or have two columns of endpoints.",
    "For columns that conflict when they share a row, use `whp_conflict_graph()`.",
    if (size[1] == 2) pair_columns_cure,
    if (size[2] == size[1] + 1) "If its first column holds ids, make those its row names.",
    if (size[2] < size[1]) "If each row has a point's nearest neighbors, pass `asplit(%1$s, 1)`."
  )
  abort_whp(paste(message, collapse = " "), arg, big(size[1]), big(size[2]))
}

pair_columns_cure <- "If each column is a pair, as from `combn()`, transpose it with `t()`."

# as.matrix() of a frame makes text of all its numbers if one column or one cell is text. This names
# that one.
check_no_text <- function(x, arg) {
  if (!is.matrix(x) || !is.character(x)) {
    return(invisible())
  }
  is_text <- matrix(is_no_number(x), nrow(x))
  if (nrow(x) == 2 && all(is_text)) abort_whp("`%s` must hold numbers. %s", arg, pair_columns_cure)
  at <- arrayInd(which(is_text)[1], dim(x))
  fault <- if (anyNA(at)) {
    "its numbers are stored as text. Convert them"
  } else if (all(is_text[, at[2]])) {
    column <- column_name(new_table(x, arg), at[2])
    sprintf("its column %s is text. If that holds ids, make them the row names first", column)
  } else {
    sprintf("cell [%d, %d] is %s. Correct it, or make it NA", at[1], at[2], quoted(x[at]))
  }
  abort_whp("`%s` must be a numeric or logical matrix, but %s.", arg, fault)
}

is_no_number <- function(text) !is.na(text) & is.na(suppressWarnings(as.double(printable(text))))

# Raises the doubts about a matrix of this `use`. A logical matrix raises none, as it can only mean
# one thing.
check_cells <- function(x, arg, use) {
  if (is.matrix(x) && is_number(x)) check_table(new_table(x, arg), use)
  if (isS4(x) || is_number(x)) {
    with_whp_error(check_if_filled(x, arg, use == "adjacency"), "`%s` is not a sound Matrix.", arg)
  }
}

is_cell_subset <- function(subset) isTRUE(subset) || is_any_matrix(subset)

# The cells that `subset` chooses, under the names of those of `x`.
cell_subset <- function(x, subset, arg) {
  if (isTRUE(subset)) {
    return(x)
  }
  is_logical <- is.logical(subset) || inherits(subset, c("lMatrix", "nMatrix"))
  if (!is_logical || !identical(dim(subset), dim(x))) {
    abort_wrong(subset, "subset", sprintf("a logical matrix of the shape of `%s`", arg))
  }
  `dimnames<-`(subset, dimnames(x))
}

# The row that has each column's name, or NULL if the columns are taken in order.
column_vertices <- function(rows, columns, arg, settings) {
  if (is.null(rows)) warn_if_named_as_ends(columns, arg)
  if (is.null(rows) || is.null(columns) || identical(rows, columns)) {
    return(NULL)
  }
  at <- match_names(columns, rows, settings)
  if (is_one_to_one(at)) {
    return(at)
  }
  # read.csv() passes column names through make.names(), so those may differ and still be the same.
  rows <- printable(rows)
  columns <- printable(columns)
  if (identical(make.names(rows, unique = TRUE), columns)) {
    return(NULL)
  }
  if (any(rows %in% columns)) {
    abort_whp(
      "`%s` has different vertices as rows and as columns: %s is not once in each.",
      arg, quoted(c(setdiff(columns, rows), setdiff(rows, columns), rows[duplicated(rows)])[1])
    )
  }
  mangled_vertices(rows, columns, arg)
}

warn_if_named_as_ends <- function(columns, arg) {
  if (name_pairing(columns[1], columns[2]) == "ends") {
    doubt("form", "`%1$s` is square, so an adjacency matrix. For edges, pass `%1$s[, 1:2]`.", arg)
  }
}

is_one_to_one <- function(at) {
  !anyNA(at) && !anyDuplicated(at)
}

# For rows and columns with no name in common. They are matched if make.names() makes them agree.
# Otherwise they are taken in order, with a warning unless one side is only numbered.
mangled_vertices <- function(rows, columns, arg) {
  plain <- function(names) {
    tolower(gsub("^X(?=[^A-Za-z])|[^A-Za-z0-9]|<..>", "", names, perl = TRUE))
  }
  at <- match(make.names(columns), make.names(rows))
  if (is_one_to_one(at)) {
    return(at)
  }
  if (!is_counting(rows) && !is_counting(columns) && !identical(plain(rows), plain(columns))) {
    doubt(
      "form",
      paste(
        "The rows and columns of `%1$s` have no name in common, yet row i and column i count as",
        "one vertex. If they are, drop the column names. If not, pass the edges",
        "`which(%1$s != 0, arr.ind = TRUE)` by name, or use `whp_conflict_graph()`."
      ),
      arg
    )
  }
  NULL
}

# Names that only count the rows or the columns, as V1, V2 and so on do.
is_counting <- function(names) {
  numbers <- strtoi(gsub("[^0-9]", "", printable(names)), 10)
  all(is_invented(names)) && all(diff(numbers) %in% 1) && numbers[1] %in% 0:2
}

is_edge_matrix <- function(x, arg) {
  if (isS4(x) || ncol(x) != 2 || is.logical(x) || is.table(x)) {
    return(FALSE)
  }
  if (nrow(x) == 2 && is.numeric(x)) {
    abort_whp(
      paste(
        "`%1$s` is a numeric 2 x 2 matrix, which could be two edges or an adjacency matrix.",
        "Pass `as.data.frame(%1$s)` for edges, or `%1$s != 0` for adjacency.", cells_cure
      ),
      arg
    )
  }
  is.atomic(x)
}

# The number of points whose distances make a vector of this length, or NA.
triangle_side <- function(size) {
  n <- round((1 + sqrt(1 + 8 * size)) / 2)
  if (size > 0 && n * (n - 1) / 2 == size) n else NA
}

# A comparison of dist() with a threshold, which R leaves as a bare logical vector.
is_triangle <- function(x) {
  is.logical(x) && (!is.object(x) || inherits(x, "dist")) && is.null(attr(x, "dim")) &&
    !is.na(triangle_side(length(x)))
}

triangle_input <- function(x, arg, settings) {
  n <- as.integer(triangle_side(length(x)))
  labels <- attr(x, "Labels")
  read <- read_cells(x, c(n, n), vertex_rule(n), arg, settings, "below diagonal", packed = TRUE)
  names <- if (is.atomic(labels) && length(labels) == n) label_text(labels)
  graph_input(n, names, read$pending, reading = rows_reading(NA, names))
}
