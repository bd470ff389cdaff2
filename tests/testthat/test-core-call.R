test_that("threads follow setThreadOptions(), and a check run is held to two cores", {
  withr::local_envvar(RCPP_PARALLEL_NUM_THREADS = NA, "_R_CHECK_LIMIT_CORES_" = "TRUE")
  expect_null(whp:::thread_settings(NULL)$threads)
  RcppParallel::setThreadOptions(3)
  expect_equal(whp:::thread_settings(NULL)$threads, 3)
  expect_equal(
    whp:::thread_settings(5)[c("threads", "max_cores")], list(threads = 5, max_cores = 2)
  )
})

test_that("a scheduler's grant limits the default threads, but not those asked for", {
  # A job starts with these variables, and parallelly reads them only once in a process.
  withr::local_envvar(
    RCPP_PARALLEL_NUM_THREADS = NA, SLURM_CPUS_PER_TASK = "1", R_TESTS = NA,
    R_LIBS = paste(c(dirname(find.package("whp")), .libPaths()), collapse = .Platform$path.sep)
  )
  script <- withr::local_tempfile(fileext = ".R")
  writeLines('for (n in list(NULL, 2)) cat(whp:::thread_settings(n)$max_cores, "\\n")', script)
  cores <- as.numeric(system2(file.path(R.home("bin"), "Rscript"), shQuote(script), stdout = TRUE))
  expect_equal(cores[1], 1)
  expect_gte(cores[2], 2)
})

test_that("RcppParallel's other back end means plain threads, and the same results", {
  withr::local_seed(1)
  g <- igraph::sample_gnm(5e4, 3e5)
  expected <- whp_color(g, seed = 1)
  withr::local_envvar(RCPP_PARALLEL_BACKEND = "tinythread")
  expect_true(whp:::thread_settings(2)$plain_threads)
  expect_identical(whp_color(g, seed = 1, threads = 2), expected)
})

test_that("a long search reports progress, and an error raised while polling ends it", {
  withr::local_seed(1)
  withr::local_options(cli.progress_show_after = 0, cli.progress_handlers_only = "cli")
  g <- igraph::sample_gnp(400, 0.5)
  for (solve in list(whp_color, whp_mis)) {
    expected <- solve(g, seed = 1)
    shown <- tryCatch(solve(g, effort = 3), message = conditionMessage)
    expect_match(shown, "Searching")
    expect_identical(solve(g, seed = 1), expected)
  }
})

test_that("running out of scratch memory is a classed error", {
  expect_whp_error(whp:::native_failure(list(kind = "memory")), "memory", "whp_error_memory")
})

test_that("the core refuses arrays that R's checks would have caught", {
  settings <- whp:::native_settings(1)
  expect_whp_error(whp:::read_ends(c(1, 3), 2, settings), "does not have")
  options <- whp:::group_options()
  expect_whp_error(whp:::cpp_group_id(list(1:2), 3L, options, settings), "one value for each row")
})
