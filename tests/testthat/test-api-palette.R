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
