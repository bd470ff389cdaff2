# Which columns of a table are its coordinates. Names that settle it are followed, and any guess
# beyond them comes with a warning.
#
# Both choosers return the `columns`; whether those are named as `degrees`; and whether they are a
# guess (`is_guess`), made only because no other columns were there.

# What a word of a column's name must match, for each kind of axis.
axis_words <- c(
  longitude = "longitud|^(gps|geo|dec|dd|wgs)?(lon|long|lng)(dd|deg|dec|wgs)?$|^laenge(ngrad)?$",
  latitude = "latitud|^(gps|geo|dec|dd|wgs)?lat(dd|deg|dec|wgs)?$|^breite(ngrad)?$",
  x = "^(utm|coord|pos)?(x|east|easting)(utm|coord|pos)?$",
  y = "^(utm|coord|pos)?(y|north|northing)(utm|coord|pos)?$",
  z = "^(coord|pos)?z(coord|pos)?$",
  third = "^(elev|elevation|alt|altitude|height|depth|t|time)$"
)

# For each kind of axis, the positions of the columns that are named like it. Text counts only if no
# number does, so that a coordinate which was read as text is reported as such.
named_axes <- function(columns) {
  word_start <- "(?<=[a-z])(?=[A-Z])|(?<=[A-Z])(?=[A-Z][a-z])"
  spaced <- gsub(word_start, " ", printable(as.character(names(columns))), perl = TRUE)
  words <- strsplit(tolower(spaced), "[^a-z]+")
  lapply(axis_words, function(pattern) {
    at <- which(vapply(words, function(x) any(grepl(pattern, x)), TRUE))
    numeric <- Filter(function(j) is_number(columns[[j]]), at)
    if (length(numeric) > 0) numeric else at
  })
}

axes <- function(columns, degrees = FALSE, is_guess = FALSE) {
  list(columns = columns, degrees = degrees, is_guess = is_guess)
}

given_axes <- function(columns, coords, longlat) {
  at <- choose_columns(coords, list(names = names(columns), width = length(columns)), "coords")
  if (anyDuplicated(at)) abort_whp("`coords` must be different columns.")
  named <- named_axes(columns[at])
  if (isTRUE(longlat) && (identical(named$latitude, 1L) || identical(named$longitude, 2L))) {
    warn_whp(
      "%s counts as the longitude, since it comes first in `coords`. Swap them if that is wrong.",
      column_label(columns, at[1])
    )
  }
  # A chromosome is no axis, even if it is named as one.
  words <- unlist(name_words(as.character(names(columns)[at])))
  has_key <- length(at) > 1 && any(words %in% c("chr", "chrom", "chromosome"))
  axes(columns[at], length(named$longitude) > 0 && length(named$latitude) > 0, has_key)
}

guess_axes <- function(columns, longlat, is_frame) {
  named <- named_axes(columns)
  has <- function(pair) all(lengths(named[pair]) > 0) & !anyDuplicated(named[pair])
  degrees <- c("longitude", "latitude")
  has_plane <- has(c("x", "y"))
  if (has(degrees) && (isTRUE(longlat) || !has_plane)) {
    pair <- columns[only_pair(columns, named[degrees])]
    warn_if_zoned(columns, pair)
    return(axes(pair, degrees = TRUE))
  }
  if (has_plane) {
    warn_if_zoned(columns)
    return(plane_axes(columns, named, longlat, has(degrees)))
  }
  if (is_frame) find_doubt(new_table(columns, "x", NROW(columns[[1]])), "shapes")
  if (isTRUE(longlat) && length(columns) == 2) {
    return(axes(order_degrees(columns, named, is_frame)))
  }
  axes(columns, is_guess = is_frame | !is.null(names(columns)))
}

warn_if_zoned <- function(columns, degrees = NULL) {
  table <- new_table(columns, "x", NROW(columns[[1]]))
  doubt <- find_doubt(c(table, list(degrees = degrees)), "beside axes")
  if (!is.null(doubt)) warn_whp("%s", doubt)
}

only_pair <- function(columns, named) {
  # read.csv() calls the numbers of the rows "X".
  if (all(c("X", "x", "y") %in% names(columns)) && !"Y" %in% names(columns)) {
    named <- lapply(named, setdiff, match("X", names(columns)))
  }
  # A name that is just the word beats those that only contain it, such as `lat_error`.
  bare <- lapply(named, function(at) at[grepl("^[A-Za-z][a-z]*$", names(columns)[at])])
  is_paired <- lengths(named)[1] == lengths(named)[2]
  if (!is_paired && all(lengths(bare) == 1)) named <- bare
  if (any(lengths(named) > 1)) {
    abort_whp(
      "`x` has several columns that could be coordinates: %s. Choose two, as with `coords = %s`.",
      first_few(quoted(names(columns)[sort(unique(unlist(named)))])),
      deparse1(names(columns)[c(named[[1]][1], named[[2]][1])])
    )
  }
  unlist(named, use.names = FALSE)
}

plane_axes <- function(columns, named, longlat, has_degrees) {
  at <- only_pair(columns, named[c("x", "y")])
  if (isTRUE(longlat)) {
    return(axes(columns[at]))
  }
  third <- if (length(columns) == 3) setdiff(named$third, at)
  is_doubtful <- length(third) == 1 && is_number(columns[[third]])
  if (is_doubtful) at <- c(at, third)
  z <- setdiff(named$z, at)
  # In a wide frame, names such as `z_score` are common.
  is_score <- length(columns) > 3 & grepl("score|stat", tolower(names(columns)[z]))
  at <- c(at, z[length(z) == 1 & !is_score])
  if (is_doubtful || has_degrees && is.null(longlat)) {
    warn_whp(
      "The coordinates are the columns %s. To confirm that, or to choose others, give `coords`.",
      toString(quoted(names(columns)[at]))
    )
  }
  axes(columns[at])
}

# Two columns as longitude and latitude. One name settles it, and so does a value beyond the poles.
order_degrees <- function(columns, named, is_frame) {
  if (identical(named$latitude, 1L) || identical(named$longitude, 2L)) {
    return(columns[2:1])
  }
  is_beyond <- function(x) !is_number(x) || any(abs(unclass(x)) > 90, na.rm = TRUE)
  beyond <- vapply(columns, is_beyond, TRUE)
  is_settled <- any(beyond) || length(c(named$longitude, named$latitude)) > 0
  if (!is_settled && (is_frame || !is.null(names(columns)))) {
    warn_whp(
      "%s counts as the longitude, and the other as the latitude. To confirm that, give %s.",
      column_label(columns, 1), "`coords = 1:2`, or to swap them `coords = 2:1`"
    )
  }
  columns
}
