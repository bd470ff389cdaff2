# Makers of the benchmark inputs. for_each_input() calls set.seed(1) before each.

large_graphs <- list(
  gnm = function(n = 1e6) igraph::sample_gnm(n, 10 * n),
  pa = function(n = 1e6) igraph::sample_pa(n, m = 10, directed = FALSE),
  grg = function(n = 1e6) igraph::sample_grg(n, sqrt(20 / pi / n)),
  grid = function(n = 1e6) igraph::make_lattice(rep(round(sqrt(n)), 2))
)

shuffled <- function(g) igraph::permute(g, sample.int(igraph::vcount(g)))

# A graph with heavy hubs (Chakrabarti, Zhan and Faloutsos, "R-MAT: a recursive model for graph
# mining"). Each edge draws its place in the adjacency matrix one quadrant at a time.
rmat <- function(scale = 20, draws = 10, quadrants = c(0.57, 0.19, 0.19, 0.05)) {
  n <- 2^scale
  from <- to <- 0L
  for (bit in seq_len(scale)) {
    quadrant <- sample.int(4, draws * n, replace = TRUE, prob = quadrants) - 1L
    from <- 2L * from + quadrant %/% 2L
    to <- 2L * to + quadrant %% 2L
  }
  label <- sample.int(n)
  ends <- rbind(label[from + 1L], label[to + 1L])
  igraph::simplify(igraph::make_graph(ends, n = n, directed = FALSE))
}

scattered_integers <- function(count) {
  as.integer(sample.int(2^32 - 2, count) - 2^31)
}

draw <- function(values, n, prob = NULL) {
  values[sample.int(length(values), n, replace = TRUE, prob = prob)]
}

words <- function(count) paste0("k", scattered_integers(count))

key_sets <- list(
  "integers, 10^2 values" = function(n = 1e7) draw(scattered_integers(1e2), n),
  "integers, 10^5 values" = function(n = 1e7) draw(scattered_integers(1e5), n),
  "integers, 10^7 values" = function(n = 1e7) draw(scattered_integers(n), n),
  "integers, Zipf" = function(n = 1e7) draw(scattered_integers(n), n, prob = 1 / seq_len(n)),
  "doubles, 10^6 values" = function(n = 1e7) draw(stats::rnorm(n / 10), n),
  "strings, 10^6 values" = function(n = 1e7) draw(words(n / 10), n),
  "integer and string" = function(n = 1e7) {
    data.frame(a = draw(scattered_integers(1e3), n), b = draw(words(1e3), n))
  }
)

corpus <- Sys.getenv("WHP_CORPUS")

corpus_reference <- function() {
  utils::read.csv(file.path(corpus, "reference.csv"))
}

# Makers of the corpus graphs, without loops and repeats.
corpus_graphs <- function(files) {
  reader <- new.env()
  sys.source(file.path(corpus, "read.R"), reader)
  lapply(stats::setNames(nm = files), function(file) {
    function() igraph::simplify(reader$read_corpus_graph(file.path(corpus, file)))
  })
}
