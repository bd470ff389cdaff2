test_that("distinct classes get distinct colors, however many", {
  for (count in c(0, 1, 9, 11, 300, 20000)) {
    rgb <- grDevices::col2rgb(whp_palette(seq_len(count)))
    expect_equal(length(unique(colSums(rgb * 256^(0:2)))), count)
  }
})

test_that("equal classes get one color, and names and NA carry over", {
  shown <- whp_palette(c(a = 2e9, b = 1, c = 2e9, d = NA))
  expect_identical(shown, c(a = "#F28E2B", b = "#4E79A7", c = "#F28E2B", d = NA))
  expect_identical(whp_palette(c(TRUE, FALSE)), c("#F28E2B", "#4E79A7"))
  expect_whp_error(whp_palette(list(1)), "`color` must be")
  expect_whp_error(whp_palette(1i), "`color` must be")
})

test_that("a class has the same hue whichever others occur", {
  all <- whp_palette(1:200000)
  some <- c(3, 1, 211, 199999)
  expect_identical(whp_palette(some), all[some])
  expect_identical(anyDuplicated(c(all, whp_palette(2^24 - 0:9))), 0L)
  expect_identical(whp_palette(TRUE), all[2])
  expect_identical(whp_palette(factor("c", letters)), all[3])
  expect_identical(whp_palette(c(2e9, 1, 3, 1e9)), all[c(4, 1, 3, 2)])
  expect_identical(whp_palette(c(1, 0, 3, -0.5)), all[c(1, 4, 3, 2)])
})
