# The `value` of some code, the messages of its `warnings`, and that of its `error`.
outcome_of <- function(code) {
  found <- list(warnings = character())
  note <- function(warning) {
    found$warnings <<- c(found$warnings, gsub("\\s+", " ", conditionMessage(warning)))
    names(found$warnings)[length(found$warnings)] <<- class(warning)[1]
    invokeRestart("muffleWarning")
  }
  tryCatch(
    found$value <- withCallingHandlers(code, whp_warning = note),
    whp_error = function(error) found$error <<- conditionMessage(error)
  )
  found
}

# Exactly one warning, on this subject and with this text. Returns the value.
expect_one_doubt <- function(code, subject, text) {
  found <- outcome_of(code)
  testthat::expect_null(found$error)
  testthat::expect_named(found$warnings, paste0("whp_warning_", subject))
  testthat::expect_match(found$warnings, text, fixed = TRUE)
  invisible(found$value)
}

# A graph's vertices and edges, without its record of what was read.
bare_graph <- function(graph) unclass(graph)[c("names", "offsets", "neighbors")]

# The edges as sorted text, by the vertices' names or by these `ids`.
edge_text <- function(graph, ids = graph$names) {
  from <- as.character(ids)[rep(seq_along(diff(graph$offsets)), diff(graph$offsets))]
  sort(paste(from, as.character(ids)[graph$neighbors + 1]), method = "radix")
}

csv_lines <- function(x, row_names = FALSE) {
  utils::capture.output(utils::write.csv(x, row.names = row_names))
}
