# Knobs and routes: see src/runtime/knob.h and R/tuning.R.

# Gives knobs other values until the calling test or function ends.
local_knobs <- function(..., frame = parent.frame()) {
  wanted <- c(...)
  in_r <- names(wanted) %in% names(whp:::knobs)
  before <- whp:::cpp_knobs()$value
  withr::defer(whp:::cpp_set_knobs(before), frame)
  turn_knobs(wanted[!in_r])
  values <- utils::modifyList(as.list(whp:::the$knobs), as.list(wanted[in_r]))
  rlang::local_bindings(knobs = values, .env = whp:::the, .frame = frame)
}

# The same for knobs of the compiled code, until the innermost local_knobs() ends.
turn_knobs <- function(...) {
  wanted <- c(...)
  values <- whp:::cpp_knobs()$value
  stopifnot(names(wanted) %in% names(values))
  whp:::cpp_set_knobs(replace(values, names(wanted), wanted))
}

# A random low value for every knob but the switches, which only a test that names them turns. Each
# follows from two draws and the knob's name, so a new knob changes no other value and no later
# draw.
small_knobs <- function() {
  ends <- function(end) c(whp:::cpp_knobs()[[end]], vapply(whp:::knobs, `[[`, 0, end))
  most <- ends("most")
  least <- ends("least")[most > 0]
  prime <- 67108859
  draws <- sample.int(prime - 1, 2)
  share <- function(name) {
    hash <- Reduce(function(hash, byte) (hash * draws[1] + byte) %% prime, utf8ToInt(name), 1)
    (hash * draws[2]) %% prime / prime
  }
  least * 2^floor(vapply(names(least), share, 0) * (1 + floor(log2(most[most > 0] / least))))
}

knob_value <- function(name) whp:::cpp_knobs()$value[[name]]

# The routes that `code` takes.
routes_of <- function(code) {
  whp:::cpp_routes(TRUE)
  force(code)
  with(whp:::cpp_routes(TRUE), name[taken])
}

# All routes of some areas of src/runtime/route_list.h.
routes_in <- function(...) {
  routes <- whp:::cpp_routes(FALSE)
  stopifnot(c(...) %in% routes$area)
  routes$name[routes$area %in% c(...)]
}

routes_but <- function(routes, ...) {
  stopifnot(c(...) %in% routes)
  setdiff(routes, c(...))
}

# The value of solve(threads) if it is the same on one thread, on two, and with the tasks run
# backwards on three lanes. Otherwise an error.
on_any_threads <- function(solve) {
  found <- solve(1)
  if (!identical(solve(2), found)) stop("Two threads give another result.")
  local_knobs(backwards = 1)
  if (!identical(solve(3), found)) stop("Another order of the tasks gives another result.")
  found
}

# Runs `count` seeded cases under small knobs. try_case() returns named flags that must all be TRUE.
# Between them the cases must take the `routes`, and none may need a candidate to be refused. Some
# routes are rare, so up to three times as many cases follow while one is missing.
expect_routes_hold <- function(count, routes, try_case, seed = 0) {
  stopifnot(length(routes) > 0, routes %in% whp:::cpp_routes(FALSE)$name)
  withr::local_preserve_seed()
  faults_of <- function(case) {
    set.seed(1e6 * seed + case)
    local_knobs(small_knobs())
    holds <- tryCatch(try_case(), error = function(e) stats::setNames(FALSE, conditionMessage(e)))
    sprintf("case %d: %s", case, names(holds)[!holds %in% TRUE])
  }
  taken <- routes_of(faults <- unlist(lapply(cases(count), faults_of)))
  for (case in count + seq_len(3 * count)) {
    if (all(routes %in% taken)) break
    taken <- union(taken, routes_of(faults <- c(faults, faults_of(case))))
  }
  testthat::expect_identical(faults, character())
  testthat::expect_identical(setdiff(routes, taken), character())
  testthat::expect_false("refused_candidate" %in% taken)
}

# Makes whp believe that so many bytes are free, until the calling test ends.
local_free_memory <- function(bytes, frame = parent.frame()) {
  set <- function(value) utils::assignInNamespace("free_memory", value, "whp")
  before <- whp:::free_memory
  withr::defer(set(before), frame)
  set(function() bytes)
}
