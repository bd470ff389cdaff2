# whp_check() with the aim of a schedule: reading it, and wording the verdict.

# `rules` has the arguments of whp_check(), and `given` names those that it got.
check_schedule <- function(graph, result, rules, given, settings) {
  other <- intersect(given, c("priority", "star", "distance"))
  if (length(other) > 0) abort_whp("`%s` does not apply to a schedule. Drop it.", other[1])
  if (is_lazy(result)) abort_whp("A schedule is checked in memory: use `dplyr::collect()`.")
  slots <- check_max_colors(rules$max_colors) %||% if (is.matrix(rules$penalty)) nrow(rules$penalty)
  penalty <- check_penalty(rules$penalty %||% Inf, slots %||% max_size)
  input <- costed_input(graph, rules$cost, has_finite_penalty(penalty), rules, settings)
  case <- coloring_case(
    result_as_vector(result, input), input, rules$fixed, rules$forbidden, slots, rules$weights,
    rules$capacity, FALSE
  )
  aim <- schedule_aim(input, slots %||% most_slots, penalty, rules$start, rules$move)
  case[[2]]$max_colors <- case[[2]]$max_colors %||% aim$slots
  judge <- function(group) {
    core <- replace(input$core, "group", list(group))
    cpp_check_schedule(core, case[[1]], aim, case[[2]], max_listed, settings)
  }
  reports <- judge(input$core$group)
  whole <- if (is_grouped(input)) judge(NULL)[[1]] else reports[[1]]
  # Each group has the capacity to itself.
  whole$over_capacity <- unlist(lapply(reports, `[[`, "over_capacity"))
  whole$valid <- all(vapply(reports, `[[`, TRUE, "valid"))
  whole$optimal <- whole$valid && whole$cost == 0
  check <- check_fields(whole, input)
  check$gaps <- data.frame(
    gap = seq_along(whole$gap_pairs) - 1L, pairs = whole$gap_pairs, cost = whole$gap_costs
  )
  if (is_grouped(input)) check$groups <- group_figures(reports, input)
  new_check(check, c(
    schedule_lines(check, !is.null(input$costs)),
    fault_lines(check, faults_of(whole), function(v) vertex_label(input, v)),
    if (rules$balance) size_line(check), if (!is_grouped(input)) load_line(check)
  ))
}

schedule_lines <- function(check, has_costs) {
  moves <- if (!is.null(check$moves)) paste(", with", counted(check$moves, "move")) else ""
  by_gap <- function(values) first_few(vapply(values, big, ""))
  verdict <- if (check$valid) "Valid" else "Invalid"
  c(
    sprintf("%s schedule that costs %s%s.", verdict, big(check$cost), moves),
    if (check$optimal) "Provably optimal: nothing costs less than 0.",
    paste("Pairs by gap from 0:", by_gap(check$gaps$pairs)),
    if (has_costs) paste("Their total `cost` by gap:", by_gap(check$gaps$cost))
  )
}
