# The errors for a `max_colors` or a `capacity` that whp_color() has not met.

# The verdicts of the core, in the order of ColorOutcome there.
unmet_verdicts <- c("clash", "heavy", "total", "presets", "limit", "not found", "no room")

abort_unmet <- function(answer, request, loads, bans, input) {
  limit <- request$max_colors
  v <- answer$witness[1]
  capacity <- loads$capacity
  refuse <- function(impossible, ...) {
    abort_whp(..., class = "capacity", data = list(impossible = impossible))
  }
  none <- sprintf(
    "Found no coloring%s that keeps to `capacity`. %%s",
    if (is.null(limit)) "" else paste(" with", counted(limit, "color"))
  )
  switch(unmet_verdicts[answer$verdict],
    heavy = refuse(
      TRUE, "Vertex %s weighs %s, but no color has a `capacity` above %s.", vertex_label(input, v),
      big(loads$weights[v] %||% 1), big(max(capacity))
    ),
    total = refuse(
      TRUE, "The vertices weigh %s, but %s have a `capacity` of only %s in all.", big(answer$load),
      counted(limit, "color"), big(mean(capacity) * limit)
    ),
    presets = abort_whp(
      "`fixed` puts a weight of %s in color %s, whose `capacity` is %s.", big(answer$load),
      big(request$presets[v]), big(capacity[min(length(capacity), request$presets[v])]),
      class = "fixed", data = list(vertex = answer$witness)
    ),
    limit = abort_max_colors(answer, limit, bans, input),
    "no room" = refuse(
      TRUE, none, "A complete search shows that there is none: allow more colors or more room."
    ),
    refuse(
      FALSE, none,
      "One may still exist: try another `seed` or `effort = 3`, or allow one more color."
    )
  )
}

abort_max_colors <- function(answer, max_colors, bans, input) {
  if (is_grouped(input)) bans <- lapply(bans, `[`, input$by$group[bans$vertex] == answer$group)
  shut_out <- shut_out_vertex(bans, max_colors)
  witness <- if (is.na(shut_out)) answer$witness else shut_out
  reason <- if (!is.na(shut_out)) {
    sprintf("All of them are `forbidden` for vertex %s.", vertex_label(input, shut_out))
  } else if (any(witness %in% bans$vertex[bans$color <= max_colors]) &&
    answer$lower_bound == max_colors + 1) {
    paste(
      "The limit is provably impossible: `forbidden` leaves too few colors",
      witness_words(witness, input)
    )
  }
  abort_over_limit(max_colors, answer$colors, answer$lower_bound, witness, input, reason)
}

# Also for edges. `colors` is the fewest that were found, and `witness` has vertices if the limit is
# impossible.
abort_over_limit <- function(max_colors, colors, lower_bound, witness, input, reason = NULL) {
  impossible <- length(witness) > 0
  reason <- reason %||% if (impossible) {
    sprintf(
      "The limit is provably impossible: at least %s are needed. It is too low %s",
      big(lower_bound), witness_words(witness, input)
    )
  } else {
    "The limit may still be possible: try another `seed` or a higher `effort`."
  }
  abort_whp(
    "Found no coloring within `max_colors` = %s. %s The best found has %s%s.",
    big(max_colors), reason, counted(colors, "color"),
    if (colors > max(max_colors + 1, lower_bound)) ", but a looser limit may do better" else "",
    class = "max_colors",
    data = list(
      colors = as.integer(colors), lower_bound = as.integer(lower_bound), impossible = impossible,
      witness = if (impossible) input$names[witness] %||% witness
    )
  )
}

witness_words <- function(witness, input) {
  sprintf(
    "even for the %s in the error's `$witness` (%s).",
    counted(length(witness), "vertex", "vertices"),
    first_few(vertex_label(input, utils::head(witness, 6)), length(witness))
  )
}
