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
  if (sum(weights) == Inf) abort_whp("The sum of `weights` is too large for a number.")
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
