# Checks of plain arguments. Each raises a whp_error, or returns the value in the form that is used.

check_dots <- function(...) {
  if (...length() == 0) {
    return(invisible())
  }
  name <- c(...names(), "")[1]
  if (is.na(name) || name == "") {
    abort_whp("`...` must be empty: options must be given by name.")
  }
  taken <- names(formals(sys.function(sys.parent())))
  cure <- if (!name %in% c("from", "to", "vertices", "subset", "by") || !"graph" %in% taken) {
    ""
  } else if (all(c("from", "seed") %in% taken)) { # A whp_graph would lose the rows and repeats.
    " Pass just the rows that count."
  } else {
    " Give it to `whp_graph()`, and pass that graph."
  }
  abort_whp("`...` must be empty: there is no argument `%s`.%s", name, cure)
}

check_given <- function(is_missing, arg) {
  if (is_missing) abort_whp("`%s` is missing, with no default.", arg)
}

# Integers and doubles that mean what they hold, unlike a factor or an integer64.
is_number <- function(x) {
  is.numeric(x) && !inherits(x, c("integer64", "data.frame", "POSIXlt"))
}

is_whole <- function(x) unclass(x) == trunc(unclass(x))

is_cell_column <- function(column) is_number(column) || is.logical(column)

# The value of a single number, and otherwise NA.
single_number <- function(x) {
  if (is_number(x) && length(unclass(x)) == 1) as.double(unclass(x)) else NA
}

check_whole <- function(x, arg, min, max) {
  # A bare number is the rule, and every call checks several.
  value <- if (is.double(x) && length(x) == 1 && is.null(attributes(x))) x else single_number(x)
  is_sound <- value >= min & value <= max & value == trunc(value)
  if (is.na(is_sound) || !is_sound) {
    abort_wrong(x, arg, sprintf("a whole number from %s to %s", big(min), big(max)))
  }
  value
}

# `expected` says in words what `min` and `max` allow.
check_number <- function(x, arg, expected, min, max = Inf) {
  value <- single_number(x)
  if (!isTRUE(value >= min && value <= max)) abort_wrong(x, arg, expected)
  value
}

abort_wrong <- function(x, arg, expected) {
  abort_whp("`%s` must be %s, not %s.", arg, expected, describe(x))
}

check_flag <- function(x, arg) {
  if (is.object(x) || !is.logical(x) || length(x) != 1 || is.na(x)) {
    abort_wrong(x, arg, "TRUE or FALSE")
  }
  x
}

# Stops at the first element of `x` for which `ok` is FALSE; NA passes.
check_elements <- function(ok, x, arg, expected) {
  if (!all(ok, na.rm = TRUE)) {
    i <- which(!ok)[1]
    abort_whp("`%s` must hold %s, but element %s is %s.", arg, expected, big(i), describe(x[[i]]))
  }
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
    abort_wrong(x, arg, paste(quoted(choices), collapse = " or "))
  }
  as.vector(x)
}

is_paper <- function(method) {
  methods <- c("tuned", "paper")
  !identical(method, methods) && check_choice(method, methods, "method") == "paper"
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

# The names of the arguments that are not NULL.
given_names <- function(...) ...names()[!vapply(list(...), is.null, TRUE)]
