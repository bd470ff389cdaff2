# The doubts about points, once their coordinates are chosen and `distance` is known.

check_points <- function(points, x, distance, how, groups) {
  given <- given_names(coords = how$coords, by = how$by, longlat = how$longlat)
  is_located <- is.null(points$table)
  if (!"longlat" %in% given && !points$longlat) warn_if_degrees(points, distance, is_located)
  if (!any(c("by", "coords") %in% given)) check_group_is_no_axis(x, points)
  if (all(!"by" %in% given, length(groups$group) > 1, nrow(groups$keys) == length(groups$group))) {
    doubt("form", "`x` is grouped, and no group has two points, so none are near. Ungroup it.")
  }
  if ("coords" %in% given) check_given_axes(points) else check_not_distances(points$columns)
  rules <- table_rules[names(table_rules) != "no_axis" | !isTRUE(how$has_covariates)]
  if (!is_located) check_table(c(points$table, within = distance), "points", rules)
}

distances_cure <- paste(
  "Pass the points, or else `as.matrix(x) <= within` as a graph, or",
  "`as.data.frame(as.table(as.matrix(x)))` as a table of pairs."
)

check_not_distances <- function(columns) {
  n <- length(columns)
  cells <- if (n > 2 && length(columns[[1]]) == n) matrix(unlist(columns, use.names = FALSE), n)
  if (!is.null(cells) && all(diag(cells) == 0, cells == t(cells), cells >= 0, any(cells > 0))) {
    doubt("form", "`x` counts as points, but looks like their distances. %s", distances_cure)
  }
}

# For whp_near_pairs(). In a matrix, any column may be a covariate. In a frame, names such as
# `easting` say that the rows are places, but `x` and `y` may be just two variables among several.
# The vectors that the call has `used` as other arguments are accounted for.
check_no_covariate_is_left <- function(points, is_matrix, used) {
  table <- points$table
  names <- printable(table$names)
  are_variables <- is_matrix || all(grepl("^[xyzXYZ][0-9]*$", names[table$at]))
  if (any(is.null(table), points$longlat, !are_variables)) {
    return(invisible())
  }
  used <- c(used, unlist(Filter(is.list, used), recursive = FALSE))
  is_same <- function(one, x) is_cell_column(one) && identical(as.double(one), as.double(x))
  is_left <- function(x) is_coordinate(x) && !any(vapply(used, is_same, TRUE, x))
  ids <- which(is_id_name(names) | has_word(names, "id"))
  left <- setdiff(seq_len(table$width), c(table$at, table$keys, ids))
  left <- left[vapply(table$x[left], is_left, TRUE)]
  if (length(left) > 0) {
    doubt(
      "columns", "%s %s may count too, as covariates do. %s", table$taken,
      first_few(column_name(table, left)), table$confirm
    )
  }
}

# Which columns look like ids. They hold whole numbers that never repeat, and either their steps
# alone are longer than the distance, or they are the only column that is sorted.
are_like_ids <- function(columns, within) {
  columns <- lapply(columns, unclass)
  are_distinct <- vapply(columns, function(x) all(is_whole(x)) && !anyDuplicated(x), TRUE)
  are_sorted <- !vapply(columns, is.unsorted, TRUE) & lengths(columns) >= least_ordered_ids
  are_distinct & lengths(columns) > 2 & (within < 1 | are_sorted & sum(are_sorted) == 1)
}

warn_if_degrees <- function(points, distance, is_located) {
  if (points$degrees || is.null(points$seconds) && covers_all_degrees(points$columns, distance)) {
    doubt(
      "form",
      paste(
        "The coordinates look like degrees, but count as points in a plane. Pass %s with `within`",
        "in meters, or `longlat = FALSE` if a plane is right."
      ),
      if (is_located) "`sf::st_set_crs(x, 4326)`" else "`longlat = TRUE`"
    )
  }
}

# Whether two coordinates could be degrees, and the distance would join all their points, as one in
# meters or kilometers does. Small examples in a plane do that too, but lie around the origin.
covers_all_degrees <- function(columns, distance) {
  if (length(columns) != 2 || length(columns[[1]]) < 2) {
    return(FALSE)
  }
  ends <- vapply(columns, extremes, c(0, 0))
  across <- sqrt(sum((ends[2, ] - ends[1, ])^2))
  is_placed <- any(ends != round(ends)) && max(abs(ends)) > max(10, 2 * across)
  fits <- all(abs(ends) <= 360, min(apply(abs(ends), 2, max)) <= 90)
  all(fits, is.finite(distance), distance > across, distance >= 50 || is_placed)
}

# Even `coords` does not settle it if the names that it gives say otherwise.
check_given_axes <- function(points) {
  columns <- points$columns
  if (points$longlat && are_swapped(named_axes(columns), 1:2)) {
    doubt(
      "form", "%s counts as the longitude, since it comes first in `coords`. %s",
      column_label(columns, 1), "Swap them if that is wrong."
    )
  }
  j <- which(has_word(names(columns), chromosome_words))[1]
  if (length(columns) > 1 && !is.na(j)) {
    doubt(
      "form", "%s of `x` counts as a coordinate. If it is a group, put it in `by`.",
      column_label(columns, j)
    )
  }
}

# A grouped frame's group of numbers may be a coordinate: it is named like one or, where no names
# show the axes, it has fractions or stands beside two other columns.
check_group_is_no_axis <- function(x, points) {
  is_axis <- function(j) {
    is_odd <- length(points$columns) > 1 || !all(is_whole(.subset2(x, j)), na.rm = TRUE)
    length(unlist(named_axes(unclass(x), j)[1:4])) > 0 || isTRUE(points$table$is_guess) && is_odd
  }
  j <- Find(is_axis, Filter(function(j) is_number(.subset2(x, j)), points$keys))
  if (!is.null(j)) {
    doubt(
      "columns", "Only points with the same %s can be near, since `x` is grouped by it. %s",
      quoted(names(x)[j]), "If it is a coordinate, ungroup `x`. If not, give `by`."
    )
  }
}
