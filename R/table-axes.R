# Which columns of a table are its coordinates. Both choosers return the positions `at` of those,
# whether they are named as `degrees`, and whether they were taken only because no others were there
# (`is_guess`). If names suggested them and did not settle it, `unsettled` says why.

# What a word of a column's name must match, for each kind of axis.
axis_words <- c(
  longitude = "longitud|^(gps|geo|dec|dd|wgs)?(lon|long|lng)(dd|deg|dec|wgs)?$|^laenge(ngrad)?$",
  latitude = "latitud|^(gps|geo|dec|dd|wgs)?lat(dd|deg|dec|wgs)?$|^breite(ngrad)?$",
  x = "^(utm|coord|pos)?(x|east|easting)(utm|coord|pos)?$",
  y = "^(utm|coord|pos)?(y|north|northing)(utm|coord|pos)?$",
  z = "^(coord|pos)?z(coord|pos)?$",
  third = "^(elev|elevation|alt|altitude|height|depth|t|time)$"
)
# The other words that the exact name of an axis may have.
qualifiers <- c(
  "gps", "geo", "dec", "decimal", "dd", "deg", "wgs", "utm", "coord", "coords", "coordinate", "pos",
  "position", "loc", "location", "point", "center", "centre", "centroid", "m", "km"
)

# For each kind of axis, the positions among `among` of the columns that are named like it. Text
# counts only if no number does, so that a coordinate which was read as text is reported as such.
named_axes <- function(columns, among = seq_along(columns)) {
  names <- as.character(names(columns))
  if (all(c("E", "N") %in% names) && !any(c("y", "Y", "northing") %in% names)) {
    names[match(c("E", "N"), names)] <- c("easting", "northing")
  }
  # read.csv() calls the numbers of the rows "X".
  if (!"Y" %in% names && any(c("x", "easting") %in% names)) names[names %in% "X"] <- ""
  words <- name_words(names)
  lapply(axis_words, function(pattern) {
    at <- intersect(among, which(vapply(words, function(x) any(grepl(pattern, x)), TRUE)))
    numeric <- Filter(function(j) is_number(columns[[j]]), at)
    if (length(numeric) > 0) numeric else at
  })
}

# What each name says beside its axis. merge() adds ".x" and ".y" to any name.
other_words <- function(names) {
  any_axis <- paste(c(axis_words[1:5], "^[0-9]"), collapse = "|")
  others <- function(words) toString(setdiff(words[!grepl(any_axis, words)], qualifiers))
  rest <- vapply(name_words(names), others, "")
  ifelse(names %in% c("E", "N"), "", ifelse(grepl("[.][xy]$", names), names, rest))
}

has_pair <- function(named) all(lengths(named) > 0) && !anyDuplicated(named)

given_axes <- function(columns, coords) {
  at <- choose_columns(coords, list(names = names(columns), width = length(columns)), "coords")
  if (anyDuplicated(at)) abort_whp("`coords` must be different columns.")
  list(at = at, degrees = has_pair(named_axes(columns, at)[1:2]))
}

# Chooses among the positions `among`, or gives NULL if no names make a pair.
axes_by_name <- function(columns, among, longlat) {
  named <- named_axes(columns, among)
  degrees <- has_pair(named[1:2]) && (isTRUE(longlat) || !has_pair(named[3:4]))
  if (!degrees && !has_pair(named[3:4])) {
    return(NULL)
  }
  at <- only_pair(columns, named[if (degrees) 1:2 else 3:4])
  third <- if (!degrees && !isTRUE(longlat)) third_axis(columns, among, named, at)
  names <- printable(names(columns))
  rest <- other_words(names[at])
  has_others <- any(vapply(columns[setdiff(among, at)], is_number, TRUE))
  # A third axis is settled only if it is named just as the first is.
  signs <- c(
    any(names[third] != chartr("xX", "zZ", names[at[1]])),
    has_others & any(rest != "") & !(degrees & rest[1] == rest[2]),
    has_pair(named[1:2]) & !degrees & is.null(longlat)
  )
  reasons <- c(
    paste(toString(quoted(names[third])), "may be a measurement"),
    "their names only resemble those of axes", "others are named as degrees"
  )
  list(at = c(at, third), degrees = degrees, unsettled = utils::head(reasons[signs], 1))
}

third_axis <- function(columns, among, named, at) {
  z <- setdiff(named$z[!grepl("score|stat", tolower(printable(names(columns)[named$z])))], at)
  third <- if (length(among) == 3) setdiff(named$third, at)
  if (length(z) == 1) z else Filter(function(j) is_number(columns[[j]]), third)
}

only_pair <- function(columns, named) {
  # A name that is just the word beats those that only contain it, such as `lat_error` or `n.x`.
  names <- printable(names(columns))
  bare <- lapply(named, function(at) at[grepl("^[A-Za-z][a-z]*$", names[at])])
  are_odd <- diff(lengths(named)) != 0 || any(grepl("[.][xy]$", names[unlist(named)]))
  if (are_odd && all(lengths(bare) == 1)) named <- bare
  if (any(lengths(named) > 1)) {
    abort_whp(
      "`x` has several columns that could be coordinates: %s. Choose two, as with `coords = %s`.",
      first_few(quoted(names(columns)[sort(unique(unlist(named)))])),
      deparse1(names(columns)[c(named[[1]][1], named[[2]][1])])
    )
  }
  unlist(named, use.names = FALSE)
}

# All the columns `at`. Of two in degrees, one name settles the order, and so does a value beyond
# the poles.
all_as_axes <- function(columns, at, longlat, is_labeled) {
  named <- if (isTRUE(longlat) && length(at) == 2) named_axes(columns, at)
  is_within <- function(x) is_number(x) && all(abs(unclass(x)) <= 90, na.rm = TRUE)
  is_open <- is_labeled && !is.null(named) && length(unlist(named[1:2])) == 0 &&
    all(vapply(columns[at], is_within, TRUE))
  unsettled <- if (is_open) paste(column_label(columns, at[1]), "counts as the longitude")
  if (are_swapped(named, at)) at <- rev(at)
  list(at = at, degrees = FALSE, is_guess = TRUE, unsettled = unsettled)
}

are_swapped <- function(named, at) at[1] %in% named$latitude || at[2] %in% named$longitude
