# What the rules of table-rules.R look for in tables of shapes and points.

# The name of a column of sf's shapes or of their text, and what st_as_sf() needs to be told of it.
shape_column <- function(table, seen) {
  is_sfc <- function(j) !table$is_matrix && inherits(.subset2(table$x, j), "sfc")
  as_text <- "^(MULTI)?(POLYGON|LINESTRING|POINT) ?Z?M? ?[(]"
  j <- Position(is_sfc, seq_len(table$width))
  text <- seen$at[Position(function(x) grepl(as_text, x[1]), seen$values)]
  if (!is.na(j)) return(c(column_name(table, j), ""))
  if (!is.na(text)) paste0(c("", ", wkt = "), column_name(table, text))
}

# The edges of a road network have shapes too, but their columns are named as a pair.
unpaired_shapes <- function(table, seen) {
  if (seen$pairing == "none") shape_column(table, seen)
}

# Where columns were taken as coordinates only because the table has no others, this finds one that
# is unlikely to be a coordinate. Its name may suggest an id, a count or a position on a line. Its
# range may be too small to matter beside the others, given the table's `within`. Or its name may be
# unlike theirs, as `age` is beside `x1` and `x2`.
odd_axis <- function(table, seen) {
  at <- if (isTRUE(table$is_guess) && !is.null(table$names)) unlist(table$chosen)
  names <- printable(table$names[at])
  family <- sub("^[a-z]$|^(lon|long|lng|lat)(g?itude)?$", "a", gsub("[0-9]+", "", tolower(names)))
  ranges <- vapply(table$x[at], \(x) if (length(x) > 0) diff(extremes(x)) else 0, 0)
  is_code <- vapply(table$x[at], \(x) all(is_whole(x), anyDuplicated(x) > 0), TRUE)
  is_serial <- are_like_ids(table$x[at], table$within) & !all(family == family[1])
  signs <- list(
    "looks like an id, a count or a group" = has_word(names, "id") | is_serial | length(at) > 1 &
      (has_word(names, c(chromosome_words, "species", "group", "count", "freq")) | names == "n"),
    "is a place on a line by itself" = length(at) > 1 & !all(family == family[1]) &
      (tolower(names) == "x" | has_word(names, c("start", "pos", "position"))),
    "varies too little to keep points apart" = ranges > 0 & 1000 * ranges < max(0, ranges) &
      (ranges < table$within | is_code),
    "is named unlike the others" = length(unique(family)) == 2 & length(at) == 3 &
      !family %in% family[duplicated(family)]
  )
  sign <- Position(any, signs)
  if (!is.na(sign)) c(column_label(table$x, at[signs[[sign]]][1]), names(signs)[sign])
}

chromosome_words <- c("chr", "chrom", "chromosome", "scaffold", "contig", "seqnames")

# UTM coordinates start anew in each zone, and degrees without signs in each hemisphere.
zone_column <- function(table, seen) {
  if (table$degrees) {
    is_signed <- vapply(table$x[unlist(table$chosen)], function(x) any(unclass(x) < 0), TRUE)
    sides <- list(c("E", "W"), c("N", "S"))[!is_signed]
    is_zone <- vapply(seen$distinct, function(x) any(vapply(sides, setequal, TRUE, x)), TRUE)
  } else {
    is_utm <- any(grepl("utm|easting", tolower(seen$names)))
    is_zone <- is_utm & grepl("^(utm)?[._ ]?zone$", tolower(seen$names))
  }
  j <- which(is_zone & lengths(seen$distinct) > 1 & !seen$at %in% table$keys)[1]
  if (!is.na(j)) column_name(table, seen$at[j])
}
