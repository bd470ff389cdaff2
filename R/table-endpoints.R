# Which columns of a table hold its endpoints. Only a kinship table's names are certain enough to
# choose by. Elsewhere the first two are taken, and table-rules.R warns if they look wrong.

# The table with its `chosen` columns: a list of two vectors of positions, since a label can span
# columns. For a kinship table, the attribute `ids` has the names under which a table of `vertices`
# lists people.
with_endpoints <- function(table, from, to, settings) {
  people <- kinship_columns(table$names)
  at <- choose_column_pair(table, list(from = from, to = to))
  is_default <- is.null(from) && is.null(to)
  is_known <- name_pairing(table$names[at[[1]][1]], table$names[at[[2]][1]]) == "ends" &&
    !(table$width > 2 && is_series(printable(table$names[1:3])))
  if (is_default && !is.null(people)) {
    both <- ids_repeat(table, people, settings)
    at <- if (both) Map(c, people$family, people$id) else as.list(people$id)
    at <- structure(at, ids = c("IID", "X.IID", "#IID"))
    is_known <- TRUE
  } else if (setequal(unlist(at), people$id) && ids_repeat(table, people, settings)) {
    pairs <- vapply(Map(c, people$family, people$id), function(j) deparse1(table$names[j]), "")
    doubt(
      "labels", "Some ids repeat across families, and count as one vertex. If not, pass %s.",
      sprintf("`from = %s, to = %s`", pairs[1], pairs[2])
    )
  }
  table$given <- c(table$given, given_names(from = from, to = to), if (is_known) "known names")
  with_chosen(table, at, c("from", "to"), "The endpoints are the columns %s and %s, but")
}

# For the arguments named `roles`. `taken` has a `%s` for each.
with_chosen <- function(table, at, roles, taken) {
  names <- vapply(at, function(j) toString(column_name(table, j)), "")
  positions <- vapply(at, function(j) deparse1(given_position(table, j)), "")
  confirm <- toString(paste(roles, "=", positions))
  c(table, list(
    chosen = at, roles = roles, taken = sprintf(taken, names[1], names[2]),
    confirm = sprintf("If they are right, give `%s`.", confirm)
  ))
}

# The `id` and `family` columns as PLINK and KING write them, if they lead the table.
kinship_columns <- function(names) {
  names <- toupper(sub("^(#|X[.])", "", printable(utils::head(names, 6))))
  id <- match(c("IID1", "IID2"), names)
  if (anyNA(id)) id <- match(c("ID1", "ID2"), names)
  family <- match(c("FID1", "FID2"), names)
  if (anyNA(family)) family <- match(c("FID", "FID"), names)
  leading <- !anyNA(id) && grepl("^[FIS]?ID[12]?$", names[1])
  is_kinship <- leading && (!anyNA(family) || min(id) == 1 && max(id) > 2)
  if (is_kinship) list(id = id, family = if (!anyNA(family)) family)
}

ids_repeat <- function(table, people, settings) {
  if (is.null(people$family) || !is.null(table$lazy)) {
    return(!is.null(people$family) && lazy_ids_repeat(table, people))
  }
  frame <- environment()
  check_size(table$rows, table$arg, "rows", max_size %/% 2)
  numbered <- lapply(people, function(at) {
    number_labels(lapply(at, table_column, table = table), settings, frame)
  })
  ids <- pair_labels(numbered$family, numbered$id, settings, frame)$second
  anyDuplicated(ids, incomparables = NA) > 0
}

column_name <- function(table, j) {
  name <- table$names[j]
  if (is.null(name) || anyNA(name)) as.character(j) else quoted(name)
}

# The position that a column had before with_keys() took others out.
given_position <- function(table, j) as.double(table$positions[j] %||% j)
