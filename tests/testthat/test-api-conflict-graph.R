test_that("items that share a group are adjacent, from a table or a matrix", {
  skip_if_not_installed("Matrix")
  withr::local_seed(1)
  for (case in cases(30)) {
    long <- data.frame(group = sample(30, 80, TRUE), item = sample(letters, 80, TRUE))
    member <- unclass(table(long$group, factor(long$item, unique(long$item))))
    expected <- whp_graph(crossprod(member) > 0)
    named <- whp_conflict_graph(long, item = "item", group = "group")
    expect_identical(bare_graph(named), bare_graph(expected))
    expect_identical(whp_conflict_graph(long, group = 1), named)
    for (form in list(member, Matrix::Matrix(member, sparse = TRUE))) {
      expect_identical(bare_graph(whp_conflict_graph(form)), bare_graph(expected))
    }
  }
})

test_that("a symmetric matrix counts with both its triangles", {
  skip_if_not_installed("Matrix")
  band <- Matrix::bandSparse(6, k = 0:1, symmetric = TRUE)
  expect_identical(whp_conflict_graph(band), whp_conflict_graph(as.matrix(band)))
  expect_equal(max(whp_color(whp_conflict_graph(band))), 3)
})

test_that("empty rows cost nothing", {
  skip_if_not_installed("Matrix")
  tall <- Matrix::sparseMatrix(c(1, 1), 1:2, dims = c(1, 3))
  tall@Dim[1] <- .Machine$integer.max
  expect_equal(whp_conflict_graph(tall)$offsets, c(0, 1, 2, 2))
})

test_that("a result too large is refused, naming the largest group", {
  long <- data.frame(item = c(1:2, 1:1e5), group = rep(c("pair", "everyone"), c(2, 1e5)))
  stored <- whp_conflict_graph(long)
  expect_whp_error(whp_color(stored, distance = 2), "2, with 100,000 items", "whp_error_limit")

  withr::local_options(whp.max_edges = 3)
  expect_length(whp_conflict_graph(matrix(1, 50, 3))$neighbors, 6)
  expect_whp_error(whp_conflict_graph(rbind(c(1, 0, 0, 1), c(1, 1, 1, 0))), "row 2, with 3 items")
})

test_that("bad input is named", {
  expect_whp_error(whp_conflict_graph(data.frame(1:2, c(1, NA))), "Row 2 of `x` has a missing item")
  expect_whp_error(whp_conflict_graph(diag(3), item = "a"), "apply to a data frame")
  expect_whp_error(whp_conflict_graph(1:3), "must be a data frame, a matrix or a list")
})

test_that("a frame of 0 and 1, or a list of groups, has the exams as its vertices", {
  taken <- list(ann = c("art", "law"), bob = c("law", "math"), cy = "math", di = NULL)
  wide <- data.frame(art = c(1, 0, 0, 0), law = c(1, 1, 0, 0), math = c(0, 1, 1, 0))
  forms <- list(
    taken, lapply(taken, factor), wide, cbind(student = names(taken), wide),
    cbind(id = 1:4, as.data.frame(wide > 0))
  )
  for (form in forms) {
    graph <- expect_silent(whp_conflict_graph(form))
    expect_identical(graph$names, names(wide))
    expect_identical(lists_of(graph), list(2L, c(1L, 3L), 2L))
  }
  wide$law[3] <- NA
  expect_whp_error(whp_conflict_graph(wide), '"law" has blanks')
  expect_whp_error(whp_conflict_graph(list(1, list(2))), "Element 2 of `x` must be")
  withr::local_options(whp.max_edges = 0)
  expect_whp_error(whp_conflict_graph(taken), '"ann", with 2 items')
})

test_that("a frame that is not long draws a warning", {
  rows <- utils::read.table(text = c("1 2 3", "2 3"), fill = TRUE)
  expect_warning(whp_conflict_graph(rows), "as a list", class = "whp_warning")
  expect_warning(whp_conflict_graph(data.frame(student = 1, exam = "art")), "`item = 2`")
  counts <- data.frame(student = c("a", "b", "c"), art = c(2, 0, 1), law = c(0, 1, 1))
  expect_warning(whp_conflict_graph(counts), "like a matrix")
  expect_warning(whp_conflict_graph(as.data.frame(table(a = 1:2, b = 1:2))), "`Freq` is 0")
})

test_that("stored zeros count only in a pattern, and an item can have several columns", {
  long <- data.frame(term = c(1, 2, 1), exam = "art", student = c("a", "a", "b"))
  expect_identical(whp_conflict_graph(long, item = 1:2)$names, c("1 art", "2 art"))
  skip_if_not_installed("Matrix")
  x <- Matrix::sparseMatrix(c(1, 1), 1:2, x = c(1, 0))
  expect_length(whp_conflict_graph(x)$neighbors, 0)
  expect_length(whp_conflict_graph(methods::as(x, "nMatrix"))$neighbors, 2)
})

test_that("`vertices` gives the order of the items, and values in another order are doubted", {
  enrolled <- data.frame(student = c(1, 1, 2, 2), exam = c(2, 1, 2, 3))
  exams <- data.frame(exam = 1:3)
  build <- function(...) whp_conflict_graph(enrolled, item = "exam", group = "student", ...)
  graphs <- list(build(), whp_conflict_graph(list(2:1, 2:3)), whp_graph(cbind(2, c(1, 3, 3))))
  for (graph in graphs) {
    exams$slot <- whp_color(graph, seed = 1)
    expect_one_doubt(whp_check(graph, exams$slot), "names", "`vertices = 1:3`")
    expect_one_doubt(whp_mis(graph, weights = 1:3), "names", "order of the vertices: 2, 1, 3")
    expect_silent(whp_check(graph, whp_color(graph)))
    expect_silent(whp_mis(graph, weights = c(1, 1, 5)))
  }
  listed <- list(
    build(vertices = exams$exam), build(vertices = exams),
    whp_conflict_graph(list(2:1, 2:3), vertices = 1:3)
  )
  for (graph in listed) {
    exams$slot <- whp_color(graph, seed = 1)
    expect_true(exams$slot[2] != exams$slot[1] && exams$slot[1] == exams$slot[3])
    expect_true(expect_silent(whp_check(graph, exams$slot))$optimal)
  }
  expect_identical(lists_of(build(vertices = 4:1)), list(integer(), 3L, c(2L, 4L), 3L))
  expect_silent(whp_check(build(vertices = 3:1), c(1, 2, 1)))
  expect_whp_error(build(vertices = 1:2), "Row 4 of `x` has the item \"3\"")
  expect_whp_error(whp_conflict_graph(list(1:3), vertices = 1:2), "the item \"3\"")
  expect_whp_error(whp_conflict_graph(diag(3), vertices = 1:3), "Drop `vertices`")
  enrolled$term <- c("b", "b", "a", "a")
  terms <- data.frame(term = rep(c("a", "b"), 3:2), exam = c(1:3, 1:2))
  expect_identical(lists_of(build(by = "term", vertices = terms)), list(integer(), 3L, 2L, 5L, 4L))
})
