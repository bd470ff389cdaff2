# Options with a value for each vertex (`fixed`, `weights`, `priority`), given in order or by name.

# Lays `x` out with one value per vertex: by name if it has names, NA where it gives none. Unnamed
# vertices go by their numbers, and then names that are all foreign are ignored.
per_vertex <- function(x, input, arg) {
  if (is_cross_table(x) && !is.null(input$names)) x <- cells_by_vertex(x, input, arg)
  given <- value_names_of(x)
  are_labels <- is_named_by_labels(x, input, arg)
  at <- if (!is.null(given)) vertices_or_rows(given, input, arg, are_labels)
  if (!is.null(at) && (!is.null(input$names) || !all(is.na(at)) || length(x) != input$n)) {
    return(spread_by_name(as.vector(x), at, given, input, arg))
  }
  in_vertex_order(x, input, arg)
}

in_vertex_order <- function(x, input, arg) {
  if (length(x) != input$n) abort_wrong_length(x, input, arg)
  if (is.null(value_names_of(x))) check_order_is_plain(as.vector(x), input, arg)
  as.vector(x)
}

abort_wrong_length <- function(x, input, arg) {
  fault <- sprintf(
    "`%s` must have one value for each of the %s, or have names, but has length %s.",
    arg, counted(input$n, "vertex", "vertices"), big(length(x))
  )
  cure <- if (arg == "result") other_result_cure(x, input)
  abort_whp("%s", paste(c(fault, cure), collapse = " "))
}

spread_by_name <- function(values, at, given, input, arg) {
  n <- input$n
  if (anyNA(at)) {
    name <- given[is.na(at)][1]
    abort_whp(
      "`%s` has the name %s, which is not the name of exactly one vertex. %s", arg, quoted(name),
      variant_cure(name, input$names, input$settings) %||% stranger_cure(at, name, input, arg)
    )
  }
  if (any(tabulate(at, n) > 1)) {
    abort_whp("`%s` has the name %s more than once.", arg, quoted(given[anyDuplicated(at)]))
  }
  replace(values[rep.int(NA_integer_, n)], at, values)
}

vertex_label <- function(input, v) {
  if (is.null(input$names)) as.character(v) else quoted(input$names[v])
}

# An integer vector with NA for the vertices that have no color.
check_colors <- function(x, input, arg) {
  as.integer(per_vertex(check_color_numbers(x, arg), input, arg))
}

# The core takes 0 for no color.
zero_for_na <- function(color) replace(color, is.na(color), 0L)

check_color_numbers <- function(x, arg) {
  if (!is_number(x) && !(is.logical(x) && all(is.na(x)))) {
    abort_wrong(x, arg, "a vector of color numbers")
  }
  x <- unclass(x)
  check_elements(
    x >= 1 & x <= .Machine$integer.max & (is.integer(x) | x == trunc(x)), x, arg,
    "whole numbers from 1 to 2^31 - 1, or NA"
  )
  x
}

check_members <- function(x, input, arg) {
  if (!is.logical(x)) abort_wrong(x, arg, "a logical vector")
  per_vertex(x, input, arg)
}

check_weights <- function(weights, input, arg = "weights", expected = "finite numbers from 0 up") {
  if (!is_number(weights)) abort_wrong(weights, arg, "a numeric vector")
  weights <- unclass(weights) # Areas come with units.
  laid_out <- as.double(per_vertex(weights, input, arg))
  check_elements(is.finite(weights) & weights >= 0, weights, arg, expected)
  check_complete(laid_out, input, arg)
  laid_out
}

check_chances <- function(prob, input) {
  laid_out <- check_weights(prob, input, "prob", "finite numbers above 0")
  if (any(laid_out == 0)) {
    abort_whp(
      "`prob` is 0 for vertex %s, but must be above 0. %s",
      vertex_label(input, which.min(laid_out)),
      "To rule a vertex out of `whp_random_mis()`, make it FALSE in `fixed`."
    )
  }
  laid_out
}

check_complete <- function(values, input, arg) {
  if (anyNA(values)) {
    abort_whp("`%s` has none for vertex %s.", arg, vertex_label(input, which(is.na(values))[1]))
  }
}

# The vertices by falling priority, with ties in their own order.
priority_order <- function(priority, input) {
  is_time <- inherits(priority, c("Date", "POSIXct")) && is_number(unclass(priority))
  if (!is_number(priority) && !is_time) abort_wrong(priority, "priority", "a numeric vector")
  laid_out <- per_vertex(unclass(priority), input, "priority")
  check_complete(laid_out, input, "priority")
  order(laid_out, decreasing = TRUE, method = "radix")
}

check_max_colors <- function(max_colors) {
  if (!is.null(max_colors)) check_whole(max_colors, "max_colors", 1, .Machine$integer.max)
}

# C++ answers with an edge or a path, not a result, if the presets clash.
check_no_clash <- function(answer, input, distance, problem) {
  if (!is.null(answer$path)) {
    abort_whp(
      "`fixed` gives two colors to the path %s, which `star = TRUE` rules out.",
      paste(vertex_label(input, answer$path), collapse = " -- "),
      class = "fixed", data = list(path = answer$path)
    )
  }
  if (!is.null(answer$clashes)) {
    abort_whp(
      "`fixed` %s, but %s -- %s %s.",
      problem, vertex_label(input, answer$from), vertex_label(input, answer$to),
      if (distance == 1) "is an edge" else "are within distance 2",
      class = "fixed", data = list(edge = c(answer$from, answer$to))
    )
  }
}
