skip_if_not_installed("Matrix")

count_colors <- function(pattern, ...) {
  color <- whp_color(whp_conflict_graph(pattern), ..., seed = 1)
  if (splits_rows(pattern, color)) max(color)
}

test_that("bands take as many colors as a row has entries", {
  expect_equal(count_colors(Matrix::bandSparse(2000, k = -50:50)), 101)
  expect_equal(count_colors(Matrix::bandSparse(2000, k = -50:50), fixed = c("1" = 1)), 101)
  expect_equal(count_colors(Matrix::bandSparse(1000, k = -150:150)), 301)
})

test_that("so do stencils, on grids of any shape", {
  for (sides in list(c(12, 12, 12), c(15, 8, 11), c(29, 14), c(6, 7, 6, 5))) {
    cross <- stencil_pattern(sides, function(step) sum(abs(step)) <= 1)
    expect_equal(count_colors(cross), 2 * length(sides) + 1)
    expect_equal(count_colors(stencil_pattern(sides, function(step) TRUE)), 3^length(sides))
  }
})

test_that("a grid with a stray edge is still colored properly", {
  pattern <- stencil_pattern(c(14, 14, 14), function(step) sum(abs(step)) <= 1)
  stray <- Matrix::sparseMatrix(rep(1, 8), 100 + 97 * (1:8), dims = c(1, 14^3))
  expect_gte(count_colors(rbind(pattern, stray)), 8)
})

test_that("a shuffled band of over 63 colors is colored optimally", {
  withr::local_seed(1)
  expect_equal(count_colors(Matrix::bandSparse(1500, k = -40:40)[, sample(1500)]), 81)
})

test_that("the counties get four colors from any seed", {
  data("USCounties", package = "Matrix", envir = environment())
  graph <- whp_graph(USCounties)
  expect_setequal(vapply(cases(200), function(seed) max(whp_color(graph, seed = seed)), 0), 4)
})

test_that("real patterns take no more colors than ColPack's", {
  reference <- utils::read.csv(corpus_file("patterns.csv"))
  patterns <- lapply(corpus_file(reference$file), Matrix::readMM)
  expect_true(all(vapply(patterns, count_colors, 0) <= reference$colpack_colors))
  stars <- vapply(patterns[reference$symmetric], FUN.VALUE = 0, function(pattern) {
    max(whp_color(pattern, star = TRUE, seed = 1))
  })
  expect_lte(sum(log(stars / reference$colpack_star[reference$symmetric])), 0)
})
