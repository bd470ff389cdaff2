# Which columns of a table hold its endpoints. Only a kinship table's names are certain enough to
# choose by. Elsewhere the first two are taken, and whatever speaks against them is said.

# A list of two vectors of positions.
endpoint_positions <- function(table, from, to, has_subset, settings) {
  people <- kinship_columns(table$names)
  if (is.null(from) && is.null(to)) {
    if (is.null(people)) {
      check_layout(table, has_subset)
      return(list(1, 2))
    }
    seen <- sample_table(table)
    seen[c("type", "values")] <- list(seen$type[people$id], seen$values[people$id])
    doubt <- stray_doubt(seen)
    if (!is.null(doubt)) warn_whp("The endpoints are the people's ids, but %s", doubt)
    both <- ids_repeat(table, people, settings)
    at <- if (both) Map(c, people$family, people$id) else as.list(people$id)
    return(structure(at, ids = c("IID", "X.IID", "#IID")))
  }
  at <- choose_column_pair(table, list(from = from, to = to))
  if (setequal(unlist(at), people$id) && ids_repeat(table, people, settings)) {
    pairs <- vapply(Map(c, people$family, people$id), function(j) deparse1(table$names[j]), "")
    warn_whp(
      paste(
        "Some ids repeat across families, and count as one vertex.",
        "If not, pass `from = %s, to = %s`."
      ),
      pairs[1], pairs[2]
    )
  }
  at
}

# The `id` and `family` columns as PLINK and KING write them, if they lead the table.
kinship_columns <- function(names) {
  names <- toupper(sub("^(#|X[.])", "", printable(utils::head(names, 6))))
  id <- match(c("IID1", "IID2"), names)
  if (anyNA(id)) id <- match(c("ID1", "ID2"), names)
  family <- match(c("FID1", "FID2"), names)
  if (anyNA(family)) family <- match(c("FID", "FID"), names)
  leading <- !anyNA(id) && grepl("^[FIS]?ID[12]?$", names[1])
  if (!leading || anyNA(family) && (min(id) > 1 || max(id) == 2)) {
    return(NULL)
  }
  list(id = id, family = if (!anyNA(family)) family)
}

ids_repeat <- function(table, people, settings) {
  if (is.null(people$family)) {
    return(FALSE)
  }
  if (!is.null(table$lazy)) {
    return(lazy_ids_repeat(table, people))
  }
  frame <- environment()
  check_size(table$rows, table$arg, "rows", max_size %/% 2)
  numbered <- lapply(people, function(at) {
    suppressWarnings(number_labels(lapply(at, table_column, table = table), settings, frame))
  })
  ids <- pair_labels(numbered$family, numbered$id, settings, frame)$second
  anyDuplicated(ids, incomparables = NA) > 0
}

check_layout <- function(table, has_subset) {
  if (is_map(table$x)) {
    abort_whp("`%s` is a map: pass it alone, or give `from` and `to` if it lists edges.", table$arg)
  }
  check_not_square(table)
  seen <- sample_table(table)
  if (!has_subset) check_not_empty(table, seen)
  doubt <- reading_doubt(table, seen) %||% indicator_doubt(table, seen) %||%
    column_doubt(table, seen) %||% if (!has_subset) count_doubt(table, seen)
  if (!is.null(doubt)) {
    warn_whp(
      "The endpoints are the columns %s and %s, but %s If they are right, give `from = 1, to = 2`.",
      column_name(table, 1), column_name(table, 2), doubt
    )
  }
}

# A matrix that was read as a frame: its rows, or its first column, have the names of its columns.
check_not_square <- function(table) {
  labelled <- table$width - table$rows
  if (table$is_matrix || table$rows < 2 || !labelled %in% 0:1) {
    return(invisible())
  }
  rows <- if (labelled) .subset2(table$x, 1) else attr(table$x, "row.names")
  cells <- .subset(table$x, labelled + seq_len(table$rows))
  if (are_square_cells(cells, rows, labelled)) {
    cure <- if (labelled) "as.matrix(data.frame(%1$s, row.names = 1))" else "as.matrix(%1$s)"
    abort_whp(
      paste0(
        "`%1$s` has the same names on its rows and columns: pass `", cure, "`. ",
        "If it holds correlations or distances, compare that with a threshold."
      ),
      table$arg
    )
  }
}

are_square_cells <- function(cells, rows, labelled) {
  if (!is.atomic(rows) || !fits_class(rows) || !all(vapply(cells, is_cell_column, TRUE))) {
    return(FALSE)
  }
  rows <- printable(as.character(if (is.factor(rows)) rows else unclass(rows)))
  columns <- printable(names(cells))
  # Numbered rows also agree with the names that data.frame() invents, which say nothing.
  invented <- identical(columns, paste0("X", seq_along(rows))) && !labelled
  !invented && (setequal(rows, columns) || setequal(make.names(rows), columns))
}

is_cell_column <- function(column) {
  is_number(column) || is.logical(column)
}

check_not_empty <- function(table, seen) {
  empty <- seen$type == "empty"
  if (table$rows == 0 || !any(empty[1:2]) || all(empty)) {
    return(invisible())
  }
  j <- which(empty)[1]
  values <- unique(labels_at(table_column(table, j), seq_len(table$rows)))
  if (all(is.na(values) | trimws(printable(as.character(values))) == "")) {
    abort_whp(
      "Column %d of `%s`, %s, is empty. Drop it, or say which columns to use.",
      j, table$arg, column_name(table, j)
    )
  }
}

abort_narrow <- function(table) {
  values <- if (table$width == 1) sample_table(table)$values[[1]]
  separator <- common_separator(c(values, if (length(values) == 0) table$names), "[;,\t| ]")
  if (!is.null(separator)) {
    abort_whp(
      "`%s` has one column, whose values hold %s. Read the file again with `sep = %2$s`.",
      table$arg, quoted(separator)
    )
  }
  abort_whp(
    "`%s` must have at least two columns.%s", table$arg,
    if (table$width == 1 && !table$is_matrix && .row_names_info(table$x) > 0) {
      " Its rows have names, as when a file has a title above its header: read it with `skip`."
    } else {
      ""
    }
  )
}

column_name <- function(table, j) {
  name <- table$names[j]
  if (is.null(name) || anyNA(name)) as.character(j) else quoted(name)
}
