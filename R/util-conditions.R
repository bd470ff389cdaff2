# Raising errors and warnings, and writing values into their messages.

# Raises a whp_error. The message is sprintf(template, ...), so that the user's names and values
# are only ever arguments, and their braces and percent signs stay text.
abort_whp <- function(template, ..., class = NULL, data = list(), parent = NULL) {
  rlang::abort(
    sprintf(template, ...),
    class = c(if (!is.null(class)) paste0("whp_error_", class), "whp_error"),
    !!!data,
    call = exported_frame()$call,
    parent = parent
  )
}

warn_whp <- function(template, ..., class = NULL) {
  rlang::warn(sprintf(template, ...), class = c(sprintf("whp_warning_%s", class), "whp_warning"))
}

# Turns an error of another package, met while reading the user's object, into a whp_error.
with_whp_error <- function(expr, template, ...) {
  withCallingHandlers(expr, error = function(error) {
    if (!inherits(error, "whp_error")) abort_whp(template, ..., parent = error)
  })
}

# The name, call and frame of the exported function that is running.
exported_frame <- function(innermost = sys.nframe()) {
  namespace <- topenv()
  the$exports <- the$exports %||% grep("^whp_", getNamespaceExports(namespace), value = TRUE)
  for (frame in rev(seq_len(innermost))) {
    running <- sys.function(frame)
    if (!identical(environment(running), namespace)) next
    for (name in the$exports) {
      if (identical(running, namespace[[name]])) {
        return(list(name = name, call = call(name), frame = sys.frame(frame)))
      }
    }
  }
}

quoted <- function(text) {
  encodeString(text, quote = "\"")
}

big <- function(number) {
  format(number, big.mark = ",", decimal.mark = ".", scientific = FALSE, trim = TRUE)
}

counted <- function(number, one, many = paste0(one, "s")) {
  paste(big(number), if (number == 1) one else many)
}

describe <- function(x) {
  if (is.null(x)) {
    "NULL"
  } else if (is.object(x)) {
    sprintf("an object of class <%s>", class(x)[1])
  } else if (is.array(x)) {
    sprintf("a %s %s array", paste(dim(x), collapse = " x "), typeof(x))
  } else if (is.atomic(x) && length(x) == 1) {
    if (is.character(x)) quoted(x) else format(unname(x), digits = 15)
  } else if (is.vector(x)) {
    sprintf("a vector of type %s and length %s", typeof(x), big(length(x)))
  } else {
    sprintf("an object of type %s", typeof(x))
  }
}
