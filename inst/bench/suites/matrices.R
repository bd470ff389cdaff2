# Coloring the columns of sparse patterns, conversion included, beside ColPack if it is installed;
# star colorings beside the corpus's figures; and a hub at distance 2.

stencil <- function(side, line) {
  band <- Matrix::bandSparse(side, k = -1:1) * 1
  methods::as(line(line(band, band), band) != 0, "nMatrix")
}
kronecker_sum <- function(a, b) {
  kronecker(a, Matrix::Diagonal(nrow(b))) + kronecker(Matrix::Diagonal(nrow(a)), b)
}
makers <- list(
  "band of 101" = function() Matrix::bandSparse(20000, k = -50:50),
  "7-point stencil" = function() stencil(30, kronecker_sum),
  "27-point stencil" = function() stencil(30, kronecker)
)
if (nzchar(corpus)) {
  reference <- utils::read.csv(file.path(corpus, "patterns.csv"))
  files <- stats::setNames(reference$file, sub("[.].*", "", basename(reference$file)))
  read <- lapply(files, function(file) function() Matrix::readMM(file.path(corpus, file)))
  makers <- c(makers, read[reference$columns > 5000])
  stars <- for_each_input(read[reference$symmetric], function(pattern, name) {
    color <- whp_color(pattern, star = TRUE, seed = 1)
    stopifnot(whp_check(pattern, color, star = TRUE)$valid)
    data.frame(colors = max(color))
  })
  report(cbind(stars, colpack = reference$colpack_star[reference$symmetric]), "stars")
}

race_columns <- function(pattern, name) {
  pattern <- methods::as(methods::as(pattern, "generalMatrix"), "CsparseMatrix")
  cells <- Matrix::summary(pattern)
  # ColPack gets its own layout for free.
  by_row <- split(cells$j - 1L, factor(cells$i, seq_len(nrow(pattern))))
  rows <- unlist(Map(c, lengths(by_row), by_row), use.names = FALSE)
  colpack_color <- function(order) {
    .C("colpack_color", rows, dim(pattern), order, color = integer(ncol(pattern)))$color
  }
  colors <- list()
  is_right <- function(color, name) {
    colors[[name]] <<- max(color)
    anyDuplicated(cells$i + as.double(nrow(pattern)) * color[cells$j]) == 0
  }
  seconds <- race(verify = is_right, times = 3, list(
    whp = function() whp_color(whp_conflict_graph(pattern)),
    natural = function() colpack_color("NATURAL"),
    smallest_last = function() colpack_color("SMALLEST_LAST")
  ))
  data.frame(longest_row = max(lengths(by_row)), t(seconds), colors = colors)
}

peer <- file.path(tempdir(), paste0("colpack", c(".cpp", .Platform$dynlib.ext)))
file.copy(file.path(here, "colpack.cpp"), peer[1])
if (tools::Rcmd(c("SHLIB", shQuote(peer[1]), "-lColPack"), stdout = FALSE, stderr = FALSE) == 0) {
  dyn.load(peer[2])
  report(for_each_input(makers, race_columns), "matrices")
}

hubs <- lapply(c("6,000" = 6e3, "60,000" = 6e4, "600,000" = 6e5), function(n) {
  function() igraph::make_star(n, "undirected")
})
report(name = "hubs", for_each_input(hubs, function(star, name) {
  is_right <- function(result, name) {
    if (name == "mis") sum(result) == 1 else anyDuplicated(result) == 0
  }
  t(race(verify = is_right, times = 7, list(
    color = function() whp_color(star, distance = 2), mis = function() whp_mis(star, distance = 2)
  )))
}))
