# The option `forbidden`: reading it, and what it implies for the highest color.

# The pairs that `forbidden` rules out, as a list of `vertex` numbers and `color`s. They are in the
# order of the vertices, and none repeats.
forbidden_pairs <- function(forbidden, input) {
  pairs <- if (is.data.frame(forbidden)) {
    frame_pairs(forbidden, input)
  } else if (is_group_list(forbidden)) {
    list_pairs(forbidden, input)
  } else {
    forms <- "a frame of `vertex` and `color`, or a list of colors by vertex"
    abort_wrong(forbidden, "forbidden", forms)
  }
  color <- check_color_numbers(pairs$color, "forbidden")
  pairs <- vctrs::data_frame(vertex = pairs$vertex, color = as.integer(color))
  pairs <- vctrs::vec_unique(vctrs::vec_slice(pairs, !is.na(color)))
  as.list(vctrs::vec_slice(pairs, order(pairs$vertex, method = "radix")))
}

frame_pairs <- function(forbidden, input) {
  table <- as_table(forbidden, "forbidden")
  at <- vertex_and_value(table$names, table$width, "color", "forbidden")
  column <- table_column(table, at[1])
  color <- .subset2(forbidden, at[2])
  if (length(unclass(color)) != table$rows) {
    abort_whp("`forbidden` must have one color in each row.")
  }
  labels <- names_in_groups(labels_at(column, seq_len(table$rows)), forbidden, input, "forbidden")
  list(vertex = match_vertices(labels, input, "forbidden"), color = color)
}

# The positions of the columns `vertex` and `name`, or else of the only two.
vertex_and_value <- function(columns, width, name, arg) {
  at <- match(c("vertex", name), columns)
  if (width == 2) at[is.na(at)] <- setdiff(1:2, at)
  if (anyNA(at)) {
    abort_whp("`%s` must have the columns `vertex` and `%s`, or just two in that order.", arg, name)
  }
  at
}

list_pairs <- function(forbidden, input) {
  lists <- per_vertex(unclass(forbidden), input, "forbidden")
  given <- which(!vapply(lists, is.null, TRUE))
  for (v in given[!vapply(lists[given], rlang::is_bare_numeric, TRUE)]) {
    lists[[v]] <- check_color_numbers(lists[[v]], "forbidden")
  }
  list(
    vertex = rep.int(given, lengths(lists[given])),
    color = unlist(lists[given], use.names = FALSE) %||% integer()
  )
}

# The vertices whose color is forbidden.
forbidden_vertices <- function(pairs, color) {
  pairs$vertex[which(color[pairs$vertex] == pairs$color)]
}

check_presets_allowed <- function(presets, pairs, input) {
  clash <- forbidden_vertices(pairs, presets %||% integer())[1]
  if (!is.na(clash)) {
    abort_whp(
      "`fixed` gives vertex %s the color %s, which is `forbidden` for it.",
      vertex_label(input, clash), big(presets[clash]),
      class = "fixed", data = list(vertex = clash)
    )
  }
}

# The first vertex for which every color up to the limit is forbidden, or NA.
shut_out_vertex <- function(pairs, max_colors) {
  match(max_colors, tabulate(as.integer(pairs$vertex[pairs$color <= max_colors])))
}

# A bound on the highest color. Each vertex needs at least its first allowed color. The `witness` is
# a clique or an odd cycle that needs `count` colors, and cannot use those forbidden to all of it.
least_highest_color <- function(pairs, n, witness, count) {
  sorted <- order(pairs$vertex, pairs$color, method = "radix")
  is_leading <- pairs$color[sorted] == sequence(tabulate(pairs$vertex, n))
  first <- 1L + tabulate(pairs$vertex[sorted][is_leading], n)

  bans <- vctrs::vec_count(pairs$color[pairs$vertex %in% witness], sort = "none")
  shut <- bans$key[bans$count == length(witness)]
  usable <- setdiff(seq_len(max(first) + count + length(shut)), shut)
  # The i members of a clique that start highest need i colors from the lowest of their starts.
  starts <- sort(first[witness], decreasing = TRUE)
  if (length(witness) > count) starts <- rep(min(starts), count)
  max(first, usable[match(starts, usable) + seq_along(starts) - 1L])
}
