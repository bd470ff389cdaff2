# The option `forbidden`: the colors that some vertices may not take.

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

check_presets_allowed <- function(presets, pairs, input) {
  clash <- pairs$vertex[which(presets[pairs$vertex] == pairs$color)[1]]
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
