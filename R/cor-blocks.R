# The pairs of correlated columns, found block by block, so that the matrix of all correlations
# never exists. A *comparer*, here or in cor-sparse.R, is a function of a block of column numbers.
# It returns a function of a later block, which gives the pairs between the two: those that are
# `strong`, and those that are `borderline`. Each is a vector of first columns, and then of second
# ones.

# Sorts the columns by group and position, so that each is compared with a stretch of those after
# it. Returns their `order`, and for each place in it the `last` place of that stretch.
line_up <- function(columns, window, position, group) {
  if (is.null(position)) {
    window <- if (!is.null(window)) check_whole(window, "window", 0, Inf)
    position <- seq_len(columns$n)
  } else {
    if (is.null(window)) abort_whp("`position` does nothing alone. Give a `window` too.")
    window <- check_number(window, "window", "a number from 0 up", 0)
    position <- check_positions(position, columns)
  }
  group <- group %||% rep(1L, columns$n)
  order <- order(group, position, method = "radix")
  last <- cumsum(tabulate(group))[group[order]]
  position <- position[order]
  # A binary search for all columns at once. Adding the window to a position would round otherwise.
  reached <- if (is.null(window)) last else seq_along(order)
  while (any(reached < last)) {
    middle <- ceiling((as.double(reached) + last) / 2)
    near <- position[middle] - position <= window
    reached <- ifelse(near, middle, reached)
    last <- ifelse(near, last, middle - 1)
  }
  list(order = order, last = last)
}

check_positions <- function(position, columns) {
  if (!is_number(position)) abort_wrong(position, "position", "a numeric vector")
  position <- as.double(per_vertex(unclass(position), columns, "position"))
  check_elements(is.finite(position), position, "position", "finite numbers")
  position
}

# The ends of the edges that a matrix of correlations has.
strong_cells <- function(x, above, line) {
  cells <- if (is.matrix(x)) which(abs(x) > above, TRUE) else Matrix::which(abs(x) > above, TRUE)
  place <- matrix(order(line$order)[cells], ncol = 2)
  c(cells[pmax(place[, 1], place[, 2]) <= line$last[pmin(place[, 1], place[, 2])], ])
}

# A function that gives the edges from some more blocks of columns to the later ones, or NULL.
correlated_fetcher <- function(x, compare, line, rule) {
  width <- block_width(x, mean(line$last - seq_along(line$last)))
  block <- function(first, last = ncol(x)) first:min(last, first + width - 1)
  inside <- function(ends) {
    pairs <- matrix(ends, ncol = 2)
    pairs[pairs[, 2] <= line$last[pairs[, 1]], , drop = FALSE]
  }
  limit <- max_edges()
  edges <- 0
  first <- 1
  next_block <- function() {
    left <- block(first)
    first <<- first + width
    with_left <- compare(left, max(line$last[left] - left))
    last <- line$last[max(left)]
    do.call(rbind, lapply(seq.int(left[1], last, by = width), function(second) {
      pairs <- with_left(block(second, last))
      rbind(inside(pairs$strong), settle_pairs(inside(pairs$borderline), x, rule))
    }))
  }
  function(...) {
    # The builder has a cost for each batch, so blocks with few edges are joined.
    blocks <- list()
    enough <- edges + tuned("edges_per_fetch")
    while (first < ncol(x) && nrow(x) >= 2 && edges < enough) {
      blocks[[length(blocks) + 1]] <- next_block()
      edges <<- edges + nrow(blocks[[length(blocks)]])
    }
    if (edges > limit) abort_too_many_pairs("Raise `above`, give a `window`")
    if (length(blocks) > 0) line$order[do.call(rbind, blocks)]
  }
}

# A product of sparse blocks has a high fixed cost, so those are not narrowed to a short window.
block_width <- function(x, mean_stretch) {
  widest <- tuned("block_columns")
  if (is.matrix(x)) widest <- min(widest, tuned("block_cells") %/% max(1, nrow(x)), mean_stretch)
  max(tuned("least_block_columns"), ceiling(widest), na.rm = TRUE)
}

# The core standardizes the columns, and R's BLAS multiplies them. The cost is rows times pairs.
dense_comparer <- function(x, rule, settings, frame = parent.frame()) {
  prepared <- cpp_correlations(x, nrow(x), ncol(x), rule$method == "spearman", settings)
  at_exit(frame, cpp_release, prepared$handle)
  function(left, farthest) {
    # Without a tuned BLAS, this layout is the faster.
    scores <- t(prepared$scores[, left, drop = FALSE])
    function(right) {
      products <- scores %*% prepared$scores[, right, drop = FALSE]
      cpp_correlated_pairs(
        prepared$handle, products, left[1], right[1], rule$above, farthest, settings
      )
    }
  }
}

# Of the pairs whose correlation is within rounding of the threshold, those that cor() puts above
# it. `use` is as in the manual, since it changes the rounding even where no value is missing.
settle_pairs <- function(pairs, x, rule) {
  if (nrow(pairs) == 0 || rule$above == 1) {
    return(NULL)
  }
  turn <- (seq_len(nrow(pairs)) - 1) %/% tuned("pairs_per_settling")
  passes <- lapply(split(seq_len(nrow(pairs)), turn), function(rows) {
    columns <- sort(unique(c(pairs[rows, ])))
    values <- if (is.matrix(x)) x[, columns] else as.matrix(sparse_columns(x, columns))
    found <- suppressWarnings(stats::cor(values, use = "pairwise", method = rule$method))
    abs(found[matrix(match(pairs[rows, ], columns), ncol = 2)]) > rule$above
  })
  pairs[which(unlist(passes)), , drop = FALSE]
}
