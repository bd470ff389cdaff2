# What the rules of table-rules.R look for in tables of shapes and points.

# The name of a column of sf's shapes or of their text, and what st_as_sf() needs to be told of it.
shape_column <- function(table, seen) {
  if (table$is_matrix) {
    return(NULL)
  }
  j <- Position(function(column) inherits(column, "sfc"), unclass(table$x))
  if (!is.na(j)) {
    return(c(column_name(table, j), ""))
  }
  as_text <- "^(MULTI)?(POLYGON|LINESTRING|POINT) ?Z?M? ?[(]"
  j <- Position(function(x) is.character(x) && grepl(as_text, x[1]), seen$values)
  if (!is.na(j)) c(column_name(table, j), paste(", wkt =", column_name(table, j)))
}

# The edges of a road network have shapes too, but their columns are named as a pair.
unpaired_shapes <- function(table, seen) {
  found <- shape_column(table, seen)
  if (!is.null(found) && first_pairing(table) == "none") found
}

id_column <- function(table, seen) {
  keys <- c("id", "chr", "chrom", "chromosome", "species", "group")
  j <- Position(function(words) any(words %in% keys), name_words(as.character(table$names)))
  if (!is.na(j) && (table$width > 1 || "id" %in% name_words(table$names)[[1]])) {
    column_label(table$x, j)
  }
}

# A column whose whole range is tiny beside both `within` and the range of another column.
idle_axis <- function(table, seen) {
  ranges <- vapply(table$x, function(x) diff(as.double(range(unclass(x)))), 0)
  j <- which(ranges > 0 & 10 * ranges < table$within & 1000 * ranges < max(ranges))[1]
  if (!is.na(j)) column_label(table$x, j)
}

has_interval_names <- function(table, seen) {
  words <- unlist(name_words(as.character(table$names)))
  "start" %in% words && any(c("end", "stop") %in% words)
}

# UTM coordinates start anew in each zone, and degrees without signs in each hemisphere. The table
# has `degrees`, the columns of those if they were chosen.
zone_column <- function(table, seen) {
  distinct <- lapply(seen$values, function(x) unique(x[!is.na(x)]))
  if (is.null(table$degrees)) {
    names <- tolower(printable(table$names[seq_along(distinct)]))
    is_zone <- grepl("^(utm)?[._ ]?zone$", names) & any(grepl("utm|easting", names))
  } else {
    has_sign <- function(x) is_number(x) && any(unclass(x) < 0, na.rm = TRUE)
    is_signed <- vapply(table$degrees, has_sign, TRUE)
    sides <- list(c("E", "W"), c("N", "S"))[!is_signed]
    is_zone <- vapply(distinct, function(x) any(vapply(sides, setequal, TRUE, x)), TRUE)
  }
  j <- which(is_zone & lengths(distinct) > 1)[1]
  if (!is.na(j)) column_name(table, j)
}
