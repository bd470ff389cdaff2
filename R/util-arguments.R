check_dots <- function(...) {
  if (...length() == 0) {
    return(invisible())
  }
  name <- c(...names(), "")[1]
  if (is.na(name) || name == "") {
    abort_whp("`...` must be empty: options must be given by name.")
  }
  for_tables <- name %in% c("from", "to", "vertices", "subset") &&
    "graph" %in% names(formals(sys.function(sys.parent())))
  cure <- if (for_tables) " Give it to `whp_graph()`, and pass that graph." else ""
  abort_whp("`...` must be empty: there is no argument `%s`.%s", name, cure)
}

check_given <- function(is_missing, arg) {
  if (is_missing) abort_whp("`%s` is missing, with no default.", arg)
}

# Integers and doubles that mean what they hold, unlike a factor or an integer64.
is_number <- function(x) {
  is.numeric(x) && !inherits(x, c("integer64", "data.frame", "POSIXlt"))
}

check_whole <- function(x, arg, min, max) {
  value <- if (is_number(x) && length(x) == 1) as.vector(unclass(x)) else NA
  if (!isTRUE(value >= min & value <= max & value == trunc(value))) {
    abort_whp(
      "`%s` must be a whole number from %s to %s, not %s.", arg, big(min), big(max), describe(x)
    )
  }
  as.double(value)
}

check_flag <- function(x, arg) {
  if (is.object(x) || !rlang::is_bool(x)) {
    abort_whp("`%s` must be TRUE or FALSE, not %s.", arg, describe(x))
  }
  x
}

# Stops at the first element of `x` for which `ok` is FALSE; NA passes.
check_elements <- function(ok, x, arg, expected) {
  if (all(ok, na.rm = TRUE)) {
    return(invisible())
  }
  at <- which(!ok)[1]
  abort_whp("`%s` must hold %s, but element %s is %s.", arg, expected, big(at), describe(x[[at]]))
}

check_size <- function(size, arg, unit, max = max_size) {
  if (size > max) {
    abort_whp("`%s` has %s %s, over the limit of %s.", arg, big(size), unit, big(max),
      class = "limit"
    )
  }
  as.integer(size)
}

# All the `choices` together are the default, and mean the first.
check_choice <- function(x, choices, arg) {
  if (identical(x, choices)) {
    return(choices[1])
  }
  if (is.object(x) || !rlang::is_string(x, choices)) {
    listed <- paste(quoted(choices), collapse = " or ")
    abort_whp("`%s` must be %s, not %s.", arg, listed, describe(x))
  }
  as.vector(x)
}

is_paper <- function(method) {
  check_choice(method, c("tuned", "paper"), "method") == "paper"
}

# The positions of the columns that `names` name.
find_columns <- function(names, columns, arg) {
  names <- as.vector(names)
  at <- match(names, columns, incomparables = NA)
  refuse <- function(bad, fault) {
    abort_whp("`%s` names the column %s, which is %s.", arg, quoted(names[bad][1]), fault)
  }
  if (anyNA(at)) refuse(is.na(at), "absent")
  repeated <- names %in% columns[duplicated(columns)]
  if (any(repeated)) refuse(repeated, "present more than once")
  at
}

# The options that whp_color(), whp_mis() and whp_partition() share.
framework_options <- function(method, pieces, seed, effort = NULL, distance = 1) {
  paper <- is_paper(method)
  list(
    paper = paper,
    pieces = if (!is.null(pieces)) check_whole(pieces, "pieces", 1, max_pieces),
    effort = check_whole(effort %||% as.integer(!paper), "effort", 0, 3),
    distance = check_whole(distance, "distance", 1, 2),
    seed = check_whole(seed %||% sample.int(.Machine$integer.max, 1), "seed", -2^53, 2^53)
  )
}
