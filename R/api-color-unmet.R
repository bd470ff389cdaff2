# The errors for a `max_colors` or a `capacity` that whp_color() has not met.

abort_unmet <- function(answer, max_colors, bans, input) {
  if (answer$colors > (max_colors %||% Inf)) abort_max_colors(answer, max_colors, bans, input)
  impossible <- answer$has_no_room == 1
  abort_capacity(
    impossible, "Found no coloring%s that keeps to `capacity`. %s",
    if (is.null(max_colors)) "" else paste(" with", counted(max_colors, "color")),
    if (impossible) {
      "A complete search shows that there is none: allow more colors or more room."
    } else {
      "One may still exist: try another `seed` or `effort = 3`, or allow one more color."
    }
  )
}

abort_max_colors <- function(answer, max_colors, bans, input) {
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
    "even for the %s in the error's `$witness` (%s).", counted(length(witness), "vertex", "vertices"),
    first_few(vertex_label(input, utils::head(witness, 6)), length(witness))
  )
}
