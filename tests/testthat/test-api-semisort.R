test_that("all key types and skews match the oracle, and leave the generator alone", {
  withr::local_seed(1)
  for (case in cases(2)) {
    for (type in key_types) {
      for (skew in skews) {
        keys <- type(skew(pick(1, 2, 3, 17, 64, 65, 300, 5000)))
        before <- .Random.seed
        expect_groups(keys)
        expect_identical(.Random.seed, before)
      }
    }
  }
})

test_that("sizes on both sides of every cut-off match the oracle at 1, 2 and 8 threads", {
  withr::local_seed(2)
  for (n in c(2048 + 0:1, 4096 + 0:1, 2^14 + 0:1, 2^15 + 0:1, 2^17 + 0:1)) {
    for (skew in skews) {
      type <- key_types[[pick("integer", "double", "character", "matrix")]]
      expect_groups(type(skew(n)), threads = pick(1, 2, 8))
    }
  }
  for (groups in c(2^11 + 0:1, 2^14 + 0:1, 2^16 + 0:1)) {
    expect_groups(sample(rep_len(seq_len(groups), 3e5)), groups, threads = 8)
  }
  expect_groups(skews$zipf(1e6))
})

test_that("any number of columns of mixed types match the oracle", {
  withr::local_seed(3)
  for (case in cases(60)) {
    n <- pick(5, 200, 6000)
    columns <- lapply(sample(key_types, sample.int(5, 1)), function(type) {
      type(sample(skews, 1)[[1]](n))
    })
    expect_groups(vctrs::new_data_frame(columns, n = as.integer(n)))
  }
})

test_that("a text is one key in any encoding, wherever the odd one stands", {
  expect_groups(c("\u00e9", "x", latin1("\u00e9")), 2)
  bytes <- `Encoding<-`("\xe9", "bytes")
  expect_groups(c(bytes, latin1("\u00e9"), bytes), expected = c(1L, 2L, 1L))
  skip_if_not(l10n_info()[["UTF-8"]])
  unmarked <- `Encoding<-`("\u00e9", "unknown")
  for (at in c(1, 5000, 1e5)) {
    for (odd in c(latin1("\u00e9"), unmarked)) {
      expect_groups(replace(rep(c("\u00e9", "x"), 5e4), at, odd), 2)
    }
  }
  expect_groups(c(unmarked, latin1("\u00e9")), 1)
})

test_that("equality is exact", {
  expect_groups(c(0, 1, round(-0.1)), 2)
  expect_groups(c(NA, NaN, NA_real_ + 1, -NaN), 2)
  expect_groups(c(1, 1 + 2^-52, 1), 2)
  expect_groups(c("NA", NA), 2)
  skip_if_not_installed("bit64")
  expect_groups(bit64::as.integer64(c(-1, -2, 0, NA)), 4)
})

test_that("ALTREP vectors are grouped and gathered", {
  expect_identical(whp_group_order(1:1e6), 1:1e6)
  expect_identical(whp_group_id(as.character(1:1e5)), 1:1e5)
  frame <- data.frame(key = 1:1e5 %% 2, text = as.character(1:1e5), row = 1:1e5)
  expect_identical(whp_semisort(frame, "key"), frame[order(-frame$key), ])
})

test_that("no rows give an empty result, and no columns one group", {
  expect_identical(whp_group_id(character()), integer())
  expect_identical(whp_semisort(NULL), NULL)
  expect_identical(whp_semisort(iris[0, ]), iris[0, ])
  expect_groups(iris[0], 1)
  expect_identical(whp_group_id(iris, character()), rep(1L, 150))
})

test_that("a restart, a rehash and the fallback each happen and change nothing", {
  withr::local_seed(4)
  keys <- skews$zipf(50000)
  forced <- function(luck, method, event) {
    profile <- with_bad_luck(luck, whp_profile(ids <- whp_group_id(keys, method = method)))
    expect_identical(ids, oracle_id(keys))
    sum(profile[[event]])
  }
  expect_equal(forced(character(), "paper", "restarts"), 0)
  expect_equal(forced("full_destinations", "paper", "restarts"), 1)
  expect_gt(forced("colliding_hash", "paper", "rehashes"), 200)
  expect_equal(forced(character(), "tuned", "fallbacks"), 0)
  expect_equal(forced("long_probes", "tuned", "fallbacks"), 4)
  expect_equal(forced(c("long_probes", "colliding_hash"), "tuned", "rehashes"), 4)
  with_bad_luck("long_probes", expect_groups(c(3, 1, 3)))
})

test_that("keys that the sample misses overflow the direct tables, and are still grouped", {
  # The sample sees the middling keys about twice each, and so underrates the rare ones.
  keys <- c(rep(0L, 842000), rep(1:1000, 128), 1000L + 1:30000)
  profile <- whp_profile(ids <- whp_group_id(keys, threads = 1))
  expect_true(all(c("direct tables", "distribute") %in% profile$phase))
  expect_identical(ids, oracle_id(keys))
})

test_that("bad input is named before any large allocation", {
  twice <- data.frame(a = 1, a = 2, check.names = FALSE)
  ragged <- structure(list(a = 1:2, b = 1:3), class = "data.frame", row.names = 1:2)
  expect_snapshot(error = TRUE, {
    whp_semisort(iris, "petal")
    whp_semisort(twice, "a")
    whp_semisort(iris, 1)
    whp_semisort(1:3, "a")
    whp_group_id(1:2^31)
    whp_group_id(ragged)
    whp_semisort(ragged, "a")
  })
  expect_whp_error(whp_group_id(sum), "must be a vector")
  nest <- function(wrap) Reduce(function(x, i) wrap(x), 1:200, 1)
  expect_whp_error(whp_group_id(nest(list)), "nested over 64", "whp_error_limit")
  frames <- nest(function(x) vctrs::new_data_frame(list(a = x), n = 1L))
  expect_whp_error(whp_group_id(frames), "nested over 64", "whp_error_limit")
})

test_that("whether two strings are equal does not depend on the others", {
  marked <- function(text, encoding) `Encoding<-`(text, encoding)
  texts <- c(
    "\xe9", "<e9>", marked("\xe9", "UTF-8"), marked("\xe9", "bytes"), marked("\xe9", "latin1"),
    "\u00e9", "\xc3\xa9", marked("\x81", "latin1"), "<81>", "a<\xff", "a<<ff>", NA
  )
  for (ctype in c(Sys.getlocale("LC_CTYPE"), "C")) {
    withr::local_locale(c(LC_CTYPE = ctype))
    ids <- whp_group_id(texts)
    in_pairs <- outer(texts, texts, Vectorize(function(a, b) whp_group_id(c(a, b))[2] == 1))
    expect_identical(outer(ids, ids, "=="), in_pairs)
    expect_identical(ids[c(1, 2, 5, 6, 10, 11)] == ids[c(2, 1, 6, 5, 11, 10)], 1:6 %in% 3:4)
  }
})

test_that("keys in runs are grouped, whether or not a key comes back", {
  withr::local_seed(5)
  n <- 50000
  patterns <- list(
    seq_len(n), n:1, sort(sample.int(n, n, TRUE)), rep(sample.int(500), each = 100),
    rep(sample.int(300, 5000, TRUE), each = 10), c(rep(1:10, each = 5000), 1L), c(2:n, 2L),
    c(rep(7L, n), 3L, 7L)
  )
  for (pattern in patterns) {
    for (type in key_types[c("integer", "double", "character", "frame", "date")]) {
      expect_groups(type(pattern))
    }
    expect_groups(pattern - 20.5)
  }
  phases <- function(keys) whp_profile(whp_group_order(keys))$phase
  expect_identical(phases(patterns[[3]]), "runs")
  expect_false("order groups" %in% phases(as.character(patterns[[4]])))
})

test_that("one text in two encodings is one group where the buckets' groups are merged", {
  withr::local_seed(1)
  local_knobs(unsampled_keys = 2, most_direct_keys = 8, grain = 64, window_page_bits = 2)
  words <- paste0("\u00e9", sample(300, 900, replace = TRUE))
  expected <- order(match(words, unique(words)))
  expect_true("merged_groups" %in% routes_of(found <- whp_group_order(words)))
  expect_identical(found, expected)
  mixed <- ifelse(stats::runif(900) < 0.5, words, iconv(words, "UTF-8", "latin1"))
  expect_identical(whp_group_order(mixed), expected)
})

test_that("codes are ordered by first appearance, with gaps, NA, late ones and at either end", {
  withr::local_seed(2)
  local_knobs(rows_per_direct_key = 1, grain = 64)
  for (least in c(1L, -.Machine$integer.max, .Machine$integer.max - 20L)) {
    codes <- least + c(sample(c(0:3, 9L, NA), 2000, replace = TRUE), 20L, 5L, 0L, 20L)
    expect_true("small_codes" %in% routes_of(found <- whp_group_order(codes)))
    expect_identical(found, order(match(codes, unique(codes))))
  }
})
