# From the reports of the core, one for each group of `by` or one for the whole, to a whp_check.
# src/check/ finds all that they hold.

# The faults that a report can list, beside the clashes.
fault_words <- c(
  no_color = "without a color", no_value = "without a value", not_as_fixed = "not as fixed",
  forbidden = "with a forbidden color", above_limit = "above `max_colors`",
  over_capacity = "in a color over `capacity`", no_pair = "chosen but no pair",
  too_many_pairs = "of a thing that is over its `capacity`",
  could_be_added = "that could be added", not_by_priority = "not as `priority` gives"
)

# The fields that are single values, and so can be columns of `groups`.
figure_names <- c(
  "valid", "clashes", "optimal", "colors", "lower_bound", "proof", "highest", "highest_bound",
  "size", "partnered", "cost", "moves", "weight", "upper_bound", "tolerance"
)

faults_of <- function(report) {
  Filter(length, rlang::set_names(report[names(fault_words)], fault_words))
}

# The fields of a check that is about one report.
check_fields <- function(report, input) {
  faulty <- sort(unique(as.integer(unlist(faults_of(report)))))
  clashes <- if (is_by_edge(input)) {
    list(edges = cbind(first = report$clash_from, second = report$clash_to), rows = faulty)
  } else {
    edges <- cbind(from = report$clash_from, to = report$clash_to)
    list(edges = edges, vertices = name_vertices(faulty, input))
  }
  fields <- function(names, f = identity, ...) lapply(report[names(report) %in% names], f, ...)
  report$sizes <- if (!is.null(report$sizes)) as.integer(report$sizes)
  c(
    fields(figure_names, `%||%`, NA_character_), clashes,
    fields(c("sizes", "loads"), rlang::set_names, label_text(report$classes)),
    fields(c("witness", "highest_witness"), name_vertices, input),
    fields("paths", matrix, ncol = 4, byrow = TRUE)
  )
}

name_vertices <- function(vertices, input) rlang::set_names(vertices, input$names[vertices])

new_check <- function(fields, verdict) structure(fields, verdict = verdict, class = "whp_check")

# A frame with the keys of each group, the columns in `...`, and its figures.
group_figures <- function(reports, input, ...) {
  names <- rlang::set_names(intersect(figure_names, unlist(lapply(reports, names))))
  columns <- lapply(names, function(name) unlist(lapply(reports, \(report) report[[name]] %||% NA)))
  if (!is.null(columns$proof)) columns$proof <- as.character(columns$proof)
  beside_keys(input$by, seq_along(reports), c(list(...), columns))
}

# For vertices, each group is judged as if alone, and the worst are shown.
joined_check <- function(reports, input, balance) {
  groups <- group_figures(reports, input, vertices = tabulate(input$by$group, length(reports)))
  over_groups <- function(names, f) lapply(groups[intersect(names, names(reports[[1]]))], f)
  listed <- function(name, most) utils::head(unlist(lapply(reports, `[[`, name)), most)
  names <- intersect(c(names(fault_words), "clash_from", "clash_to", "paths"), names(reports[[1]]))
  most <- ifelse(names %in% names(fault_words), input$n, max_listed * (1 + 3 * (names == "paths")))
  check <- check_fields(input = input, c(
    Map(listed, names, most), over_groups(c("valid", "optimal"), all),
    over_groups(c("colors", "lower_bound"), max),
    over_groups(c("clashes", "size", "weight", "upper_bound", "tolerance"), sum)
  ))
  check$groups <- groups
  lines <- lapply(utils::head(order(groups$valid, groups$optimal), shown_groups), function(group) {
    own <- verdict_lines(check_fields(reports[[group]], input), reports[[group]], input, balance)
    paste0(c(paste0(group_label(input, group), ": "), rep("  ", length(own) - 1)), own)
  })
  new_check(check, c(groups_headline(check), unlist(lines), more_groups_line(length(reports))))
}
