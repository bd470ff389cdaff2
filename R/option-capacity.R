# The `weights` and `capacity` of a coloring. The *load* of a color is the weight of its vertices.

# NULL if neither is given. Otherwise the `weights` (or NULL for 1 each), the `capacity` (or NULL),
# the highest color that it allows as `limit`, and the capacity that is `usable`, rounding included.
check_loads <- function(weights, capacity, max_colors, input) {
  if (is.null(weights) && is.null(capacity)) {
    return(NULL)
  }
  if (is_grouped(input)) check_not_by_group(capacity, input)
  capacity <- in_unit_of(weights, capacity)
  if (!is.null(weights)) weights <- check_weights(weights, input)
  if (exact_sum(weights)$above == Inf) abort_whp("The sum of `weights` is too large for a number.")
  if (!is.null(capacity)) capacity <- check_capacity(capacity, max_colors)
  # Whole weights add up exactly. Others get a margin, so that ten times 0.1 fits into 1.
  margin <- if (all(weights == trunc(weights %||% 0))) 0 else load_rounding
  list(
    weights = weights, capacity = capacity,
    usable = if (!is.null(capacity)) capacity * (1 + margin),
    limit = if (length(capacity) > 1) length(capacity) else max_colors
  )
}

# Several capacities are those of the colors, and may be named by their numbers.
check_not_by_group <- function(capacity, input) {
  names <- value_names_of(capacity)
  if (length(names) > 0 && nrow(input$by$keys) > 1 && all(names %in% key_words(input$by$keys))) {
    text <- paste(
      "`capacity` is named like the groups, but holds for every group, with a number for each",
      "color. For a capacity of each group's own, divide its `weights` by that, and give 1."
    )
    if (setequal(names, seq_along(names))) doubt("names", text) else abort_whp(text)
  }
}

in_unit_of <- function(weights, capacity) {
  if (inherits(weights, "units") && inherits(capacity, "units")) {
    need_package("units", "a capacity with a unit")
    with_whp_error(units(capacity) <- units(weights), "`capacity` is not in a unit like `weights`.")
  }
  capacity
}

check_capacity <- function(capacity, max_colors) {
  if (!is_number(capacity) || length(capacity) == 0) {
    abort_wrong(capacity, "capacity", "one number, or a number for each color")
  }
  colors <- as.character(seq_along(capacity))
  names <- value_names_of(capacity)
  at <- if (setequal(names, colors)) match(colors, names) else TRUE
  capacity <- as.double(unclass(capacity))[at]
  check_elements(!is.na(capacity) & capacity >= 0, capacity, "capacity", "numbers from 0 up")
  if (length(capacity) > 1 && length(capacity) < (max_colors %||% 0)) {
    abort_whp(
      "`capacity` has %s, but `max_colors` is %s. Give one for all colors, or one for each.",
      counted(length(capacity), "number"), big(max_colors)
    )
  }
  utils::head(capacity, max_colors %||% length(capacity))
}

# The load of each color that occurs, in increasing order of color, and named by it. It is rounded
# up, so it is above a capacity just if the true sum is.
color_loads <- function(color, loads) {
  weights <- loads$weights %||% rep(1, length(color))
  has <- !is.na(color) & color > 0
  colors <- sort(unique(color[has]))
  sums <- exact_sum(weights[has], match(color[has], colors), length(colors))
  rlang::set_names(sums$above, as.character(colors))
}

capacity_of <- function(color, capacity) {
  if (length(capacity) == 1) rep(capacity, length(color)) else capacity[color]
}

# The colors whose load is over their capacity.
overloaded_colors <- function(sums, loads) {
  color <- as.integer(names(sums))
  color[which(sums > capacity_of(color, loads$usable))]
}

# Rounded down, so that no bound which follows from it is too high.
total_weight <- function(loads, n) if (is.null(loads$weights)) n else exact_sum(loads$weights)$below

# How many of the first capacities it takes to hold the `total`, or Inf. Found by halving.
colors_to_hold <- function(capacity, total) {
  holds <- function(count) exact_sum(pmin(capacity[seq_len(count)], total))$above >= total
  too_few <- 0
  enough <- length(capacity)
  if (!holds(enough)) {
    return(Inf)
  }
  while (enough - too_few > 1) {
    middle <- (too_few + enough) %/% 2
    if (holds(middle)) enough <- middle else too_few <- middle
  }
  enough
}

# The fewest colors that can hold all the weight, even if it could be cut up at will; or Inf.
least_colors_to_hold <- function(loads, n) {
  total <- total_weight(loads, n)
  if (total == 0) {
    0
  } else if (length(loads$usable) == 1) {
    ceiling(total / loads$usable)
  } else {
    colors_to_hold(sort(loads$usable, decreasing = TRUE), total)
  }
}

# With several capacities, the colors up to this one are needed: for all the weight, and for the
# heaviest vertex. NA if no color serves.
least_highest_to_hold <- function(loads, n) {
  if (length(loads$usable) > 1 && n > 0) {
    for_heaviest <- match(TRUE, loads$usable >= max(loads$weights %||% 1))
    highest <- max(colors_to_hold(loads$usable, total_weight(loads, n)), for_heaviest)
    if (is.finite(highest)) highest else NA
  }
}

# Refuses a capacity that the weights alone rule out, in the graph or in any of its groups.
check_capacities <- function(loads, presets, input) {
  if (!is_grouped(input)) {
    return(check_capacity_suffices(loads, presets, input))
  }
  groups <- per_group(seq_len(input$n), input)
  for (group in seq_along(groups)) {
    at <- groups[[group]]
    own <- replace(loads, "weights", list(loads$weights[at]))
    part <- graph_input(length(at), input$names[at])
    in_group(input, group, check_capacity_suffices(own, presets[at], part))
  }
}

check_capacity_suffices <- function(loads, presets, input) {
  weights <- loads$weights %||% rep(1, input$n)
  v <- which(weights > max(loads$usable))[1]
  if (!is.na(v)) {
    abort_capacity(
      TRUE, "Vertex %s weighs %s, but no color has a `capacity` above %s.",
      vertex_label(input, v), big(weights[v]), big(max(loads$capacity))
    )
  }
  if (least_colors_to_hold(loads, input$n) > (loads$limit %||% Inf)) {
    abort_capacity(
      TRUE, "The vertices weigh %s, but %s have a `capacity` of only %s in all.", big(sum(weights)),
      counted(loads$limit, "color"), big(mean(loads$capacity) * loads$limit)
    )
  }
  sums <- if (!is.null(presets)) color_loads(presets, loads)
  over <- overloaded_colors(sums, loads)[1]
  if (!is.na(over)) {
    abort_whp(
      "`fixed` puts a weight of %s in color %s, whose `capacity` is %s.",
      big(sums[[as.character(over)]]), big(over), big(capacity_of(over, loads$capacity)),
      class = "fixed", data = list(vertex = which(presets == over))
    )
  }
}

abort_capacity <- function(impossible, template, ...) {
  abort_whp(template, ..., class = "capacity", data = list(impossible = impossible))
}
