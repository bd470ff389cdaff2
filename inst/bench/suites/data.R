# Graphs from points and from variables, and groups as lists, each beside the usual way.

points <- list(
  uniform = function(n = 1e6) matrix(stats::runif(2 * n), n),
  clustered = function(n = 1e6) {
    centers <- matrix(stats::runif(2000, 0, 10), 1000)
    centers[sample.int(1000, n, TRUE), ] + stats::rnorm(2 * n, sd = 0.009)
  }
)
report(name = "near", for_each_input(points, function(x, name) {
  within <- sqrt(20 / pi / nrow(x))
  graph <- whp_near_graph(x, within)
  is_right <- function(result, name) have_same_edges(whp_graph(result), graph)
  data.frame(pairs = length(graph$neighbors) / 2, t(race(verify = is_right, times = 3, list(
    whp = function() whp_near_graph(x, within),
    dbscan = function() dbscan::frNN(x, within, sort = FALSE)
  ))))
}))

# Each variable follows one of a tenth as many hidden ones.
set.seed(1)
x <- matrix(stats::rnorm(500 * 500), 500)[, sample.int(500, 5000, TRUE)]
x <- x + stats::rnorm(length(x), sd = 0.6)
expected <- whp_graph(abs(stats::cor(x)) > 0.7)
is_right <- function(result, name) name == "cor" || have_same_edges(result, expected)
seconds <- race(verify = is_right, times = 3, list(
  whp = function() whp_cor_graph(x, 0.7), cor = function() stats::cor(x)
))
report(data.frame(t(seconds), blas = basename(extSoftVersion()[["BLAS"]])), "correlated")

n <- 1e7
to_split <- list(
  "doubles by integers" = function() list(x = stats::runif(n), key = sample.int(1e5, n, TRUE)),
  "doubles by strings" = function() list(x = stats::runif(n), key = draw(words(1e5), n)),
  "frame of three columns" = function() {
    x <- data.frame(key = sample.int(1e5, n, TRUE), a = stats::runif(n), b = draw(words(1e3), n))
    list(x = x, key = x$key)
  }
)
report(name = "split", for_each_input(to_split, function(input, name) {
  first <- function(x) if (is.data.frame(x)) x$a[1] else x[1]
  expected <- sort((if (is.data.frame(input$x)) input$x$a else input$x)[!duplicated(input$key)])
  is_right <- function(result, name) identical(sort(unname(vapply(result, first, 0))), expected)
  t(race(verify = is_right, times = 3, list(
    whp = function() whp_split(input$x, list(input$key)),
    base = function() split(input$x, input$key),
    vctrs = function() vctrs::vec_split(input$x, input$key)$val,
    collapse = function() collapse::rsplit(input$x, input$key)
  )))
}))
