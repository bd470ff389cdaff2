# Knobs and routes: see src/runtime/knob.h and R/tuning.R.

# Gives knobs other values until the calling test or function ends.
local_knobs <- function(..., frame = parent.frame()) {
  wanted <- c(...)
  in_r <- names(wanted) %in% names(whp:::knobs)
  before <- whp:::cpp_knobs()$value
  stopifnot(names(wanted)[!in_r] %in% names(before))
  withr::defer(whp:::cpp_set_knobs(before), frame)
  whp:::cpp_set_knobs(replace(before, names(wanted)[!in_r], wanted[!in_r]))
  values <- utils::modifyList(as.list(whp:::the$knobs), as.list(wanted[in_r]))
  rlang::local_bindings(knobs = values, .env = whp:::the, .frame = frame)
}

# A random low value for every knob but the switches, which only a test that names them turns.
small_knobs <- function() {
  ends <- function(end) c(whp:::cpp_knobs()[[end]], vapply(whp:::knobs, `[[`, 0, end))
  most <- ends("most")
  least <- ends("least")[most > 0]
  least * 2^floor(stats::runif(length(least)) * (1 + floor(log2(most[most > 0] / least))))
}

# The routes that `code` takes.
routes_of <- function(code) {
  whp:::cpp_routes()
  force(code)
  names(which(whp:::cpp_routes() == 1))
}

all_routes <- function(pattern) grep(pattern, names(whp:::cpp_routes()), value = TRUE)
