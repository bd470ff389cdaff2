# Which columns of a table hold its endpoints. Only a kinship table's names are certain enough to
# choose by. Elsewhere the first two are taken, and table-rules.R warns if they look wrong.

# A list of two vectors of positions, since a label can span columns. For a kinship table, the
# attribute `ids` has the names under which a table of `vertices` lists people.
endpoint_positions <- function(table, from, to, has_subset, settings) {
  people <- kinship_columns(table$names)
  if (is.null(from) && is.null(to)) {
    if (is.null(people)) {
      check_layout(table, has_subset)
      return(list(1, 2))
    }
    doubt <- find_doubt(table, "kinship", sample_table(table, people$id))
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
  doubt <- find_doubt(table, if (has_subset) "some edges" else "edges")
  if (!is.null(doubt)) {
    warn_whp(
      "The endpoints are the columns %s and %s, but %s If they are right, give `from = 1, to = 2`.",
      column_name(table, 1), column_name(table, 2), doubt
    )
  }
}

column_name <- function(table, j) {
  name <- table$names[j]
  if (is.null(name) || anyNA(name)) as.character(j) else quoted(name)
}
