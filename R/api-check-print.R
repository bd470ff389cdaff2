# The lines that a whp_check prints.

verdict_lines <- function(check, report, input, balance) {
  proof <- if (!check$valid) {
    NULL
  } else if (is.null(check$colors)) {
    bound_line(check, report$has_presets)
  } else if (is.null(check$highest_bound)) {
    proof_line(check)
  } else {
    highest_line(check)
  }
  c(
    headline(check), proof,
    if (isTRUE(report$path_count > 0)) path_line(check$paths, report$path_count, input),
    fault_lines(check, faults_of(report), function(v) vertex_label(input, v)),
    if (balance) size_line(check), load_line(check)
  )
}

headline <- function(check) {
  validity <- if (check$valid) "Valid" else "Invalid"
  if (is.null(check$colors)) {
    weighing <- if (is.null(check$weight)) "" else paste(", weighing", big(check$weight))
    size <- counted(check$size, "vertex", "vertices")
    return(sprintf("%s maximal independent set of %s%s.", validity, size, weighing))
  }
  kind <- if (is.null(check$paths)) "coloring" else "star coloring"
  sprintf("%s %s with %s.", validity, kind, counted(check$colors, "color"))
}

proof_line <- function(check) {
  size <- counted(length(check$witness), "vertex", "vertices")
  proof <- switch(check$proof,
    clique = paste("it has a clique of", size),
    "odd cycle" = paste("it has an odd cycle of", size),
    capacity = "fewer colors lack the `capacity`",
    search = "a complete search found no coloring with fewer",
    "search with fixed" = "a complete search found no coloring with fewer that keeps `fixed`"
  )
  is_of_graph <- !check$proof %in% c("capacity", "search with fixed")
  if (check$optimal) {
    sprintf("Provably optimal%s: %s.", if (is_of_graph) " for this graph" else "", proof)
  } else {
    subject <- if (is_of_graph) "The graph needs" else "The constraints need"
    sprintf("%s at least %s: %s.", subject, big(check$lower_bound), proof)
  }
}

highest_line <- function(check) {
  if (check$optimal) {
    sprintf("Provably optimal: the constraints need colors up to %s.", big(check$highest))
  } else {
    sprintf(
      "The highest color is %s, and the constraints need colors up to at least %s.",
      big(check$highest), big(check$highest_bound)
    )
  }
}

uncertified_words <- "by a complete search that leaves no certificate"

bound_line <- function(check, has_presets) {
  aim <- if (is.null(check$weight)) "largest" else "heaviest"
  keeping <- if (has_presets) " that keeps `fixed`" else ""
  if (check$optimal) {
    among <- if (has_presets) "of the sets that keep `fixed`" else "for this graph"
    if (check$proof == "cliques") {
      return(sprintf("Provably %s %s.", aim, among))
    }
    sprintf("The %s %s%s, %s.", aim, among, within_words(check$tolerance), uncertified_words)
  } else if (is.null(check$weight)) {
    most <- counted(check$upper_bound, "vertex", "vertices")
    sprintf("No set%s has more than %s.", keeping, most)
  } else {
    sprintf("No set%s weighs more than %s.", keeping, big(check$upper_bound))
  }
}

# The words for a claim that holds only up to a `tolerance`, which is rounded up.
within_words <- function(tolerance) {
  most <- max(0, tolerance)
  if (most > 0) sprintf(", to within %s", format(signif(1.05 * most, 2))) else ""
}

# `label()` gives the words for vertices, which `faults` lists by the words for each fault.
fault_lines <- function(check, faults, label, totals = lengths(faults)) {
  few <- function(vertices) label(utils::head(vertices, 6))
  c(
    clash_line(check, paste(few(check$edges[, 1]), "--", few(check$edges[, 2]))),
    unlist(use.names = FALSE, Map(function(fault, listed, total) {
      sprintf("%s %s: %s", counted(total, "vertex", "vertices"), fault, first_few(listed, total))
    }, names(faults), lapply(faults, few), totals))
  )
}

clash_line <- function(check, words) {
  total <- check$clashes
  if (total > 0) sprintf("%s: %s", counted(total, "clash", "clashes"), first_few(words, total))
}

groups_headline <- function(check) {
  groups <- check$groups
  kind <- if (is.null(check$colors)) "maximal independent set" else "coloring"
  of_all <- function(holds) paste(big(sum(holds)), "of", counted(nrow(groups), "group"))
  if (!check$valid) {
    return(sprintf("Invalid %s in %s.", kind, of_all(!groups$valid)))
  }
  best <- of_all(groups$optimal)
  if (is.null(check$colors) && "search" %in% groups$proof) {
    best <- paste0(best, within_words(groups$tolerance))
    return(sprintf("Valid %s in every group, and best in %s, %s.", kind, best, uncertified_words))
  }
  sprintf("Valid %s in every group, and provably best in %s.", kind, best)
}

path_line <- function(paths, total, input) {
  shown <- apply(paths[seq_len(min(2, total)), , drop = FALSE], 1, function(path) {
    paste(vertex_label(input, path), collapse = " -- ")
  })
  sprintf("%s of two colors: %s", counted(total, "path"), first_few(shown, total))
}

size_line <- function(check) {
  sizes <- check$sizes
  if (length(sizes) > 0) sprintf("Class sizes: %s to %s.", big(min(sizes)), big(max(sizes)))
}

load_line <- function(check) {
  loads <- check[["loads"]]
  if (length(loads) > 0) sprintf("Class loads: %s to %s.", big(min(loads)), big(max(loads)))
}

#' @export
print.whp_check <- function(x, ...) {
  writeLines(attr(x, "verdict"))
  invisible(x)
}
