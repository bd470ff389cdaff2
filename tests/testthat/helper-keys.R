oracle_id <- function(x) as.vector(vctrs::vec_group_id(x))

expect_groups <- function(x, groups = NULL, expected = oracle_id(x), threads = 2) {
  for (method in c("tuned", "paper")) {
    testthat::expect_identical(whp_group_id(x, method = method, threads = threads), expected)
    testthat::expect_identical(
      whp_group_order(x, method = method, threads = threads), order(expected)
    )
  }
  if (!is.null(groups)) testthat::expect_equal(max(expected), groups)
}

# Which of some number of values each of n keys has.
skews <- list(
  equal = function(n) rep(1L, n),
  few = function(n) sample.int(5, n, TRUE),
  some = function(n) sample.int(n %/% 50 + 1, n, TRUE),
  uniform = function(n) sample.int(n, n, TRUE),
  distinct = function(n) sample.int(n),
  zipf = function(n) as.integer(exp(stats::runif(n, 0, log(n + 1)))),
  sorted = function(n) sort(sample.int(n %/% 40 + 1, n, TRUE)),
  half_heavy = function(n) ifelse(stats::runif(n) < 0.5, 1L, seq_len(n)),
  rare_tail = function(n) ifelse(stats::runif(n) < 0.98, 1L, seq_len(n))
)

latin1 <- function(text) iconv(text, "UTF-8", "latin1")

# Each turns such numbers into keys of one type.
key_types <- list(
  logical = function(i) c(TRUE, FALSE, NA)[i %% 3 + 1],
  integer = function(i) replace(as.integer((i * 40503) %% 2^31) - 99L, i == 2, NA),
  double = function(i) c(0, -0, NA, NaN, Inf, -Inf, 1 + seq_len(max(i)) * 2^-52)[i],
  complex = function(i) complex(real = c(NA, NaN, 0:max(i))[i %/% 2 + 1], imaginary = i %% 2),
  raw = function(i) as.raw(i %% 256),
  character = function(i) c(NA, "NA", "", "\u00e9", latin1("\u00e9"), seq_len(max(i)))[i],
  factor = function(i) factor(replace(i %% 300, i == 3, NA)),
  date = function(i) as.Date("2020-01-01") + i,
  posixct = function(i) as.POSIXct("2020-01-01", tz = "UTC") + i / 4,
  posixlt = function(i) as.POSIXlt(as.POSIXct("2020-01-01", tz = "UTC") + 1000 * i),
  difftime = function(i) as.difftime(i, units = "mins"),
  list = function(i) list(1, 1L, NULL, "a", 1:2, list(1), c(0, NA))[i %% 7 + 1],
  matrix = function(i) cbind(i %% 7, i %/% 7),
  frame = function(i) {
    vctrs::data_frame(a = i %% 3, b = vctrs::data_frame(c = letters[i %% 5 + 1], d = i %/% 15))
  }
)
if (requireNamespace("bit64", quietly = TRUE)) {
  key_types$integer64 <- function(i) replace(bit64::as.integer64(3 - i), i == 5, NA)
}

# Sets some of the package's state until the calling test or function ends.
local_state <- function(..., frame = parent.frame()) {
  rlang::local_bindings(..., .env = whp:::the, .frame = frame)
}

with_bad_luck <- function(kind, code) {
  local_state(bad_luck = stats::setNames(list(TRUE, TRUE)[seq_along(kind)], kind))
  code
}
