# Makers of an igraph object's graph in each other form.
graph_forms <- function(g) {
  ends <- igraph::as_edgelist(g, names = FALSE)
  n <- igraph::vcount(g)
  from <- as.integer(ends[, 1])
  to <- as.integer(ends[, 2])
  ids <- paste0("v", sample.int(n))
  lists <- function(entries) unname(split(entries, factor(c(from, to), seq_len(n))))
  sparse <- function(...) Matrix::sparseMatrix(c(from, to), c(to, from), x = 1, dims = c(n, n), ...)
  list(
    "igraph" = function() g,
    "igraph with names" = function() igraph::set_vertex_attr(g, "name", value = ids),
    "two-column matrix" = function() ends,
    "frame of integers" = function() data.frame(from, to),
    "frame of scattered doubles" = function() data.frame(from = from * 1e6, to = to * 1e6),
    "frame of factors" = function() data.frame(from = factor(ids[from]), to = factor(ids[to])),
    "frame of text" = function() data.frame(from = ids[from], to = ids[to]),
    "dgCMatrix" = function() sparse(dimnames = list(ids, ids)),
    "dsCMatrix" = function() Matrix::forceSymmetric(sparse()),
    "dgTMatrix" = function() sparse(repr = "T"),
    "nb list" = function() structure(lists(c(to, from)), class = "nb", region.id = seq_len(n)),
    "list of names" = function() stats::setNames(lists(ids[c(to, from)]), ids)
  )
}
