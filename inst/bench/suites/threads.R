# One thread against all, beside the counted work and span, the share of the time that is serial,
# and the time that a cache line takes to pass between two cores, before and after each race.
Rcpp::sourceCpp(file.path(here, "greedy.cpp"))

# All of one thread's time that is not in a parallel loop, whether in C++ or in R.
serial_share <- function(call) {
  stats::median(replicate(5, {
    gc()
    profile <- whp_profile(seconds <- seconds_of(call(1)))
    1 - sum(profile$seconds - profile$serial_seconds) / seconds
  }))
}

scaling <- function(call, verify) {
  before <- line_nanoseconds()
  seconds <- race(list(whp_one = function() call(1), whp_all = function() call(threads)), verify, 7)
  profile <- whp_profile(call(threads))
  data.frame(
    one = seconds[["whp_one"]], all = seconds[["whp_all"]], line_before = before,
    line_after = line_nanoseconds(), work = sum(profile$work), span = sum(profile$span),
    serial_share = serial_share(call)
  )
}

scale_calls <- function(calls, verify) {
  data.frame(call = names(calls), do.call(rbind, lapply(calls, scaling, verify)))
}

on_graphs <- for_each_input(large_graphs, function(g, name) {
  built <- whp_graph(g)
  scale_calls(verify = graph_judge(g), list(
    "color, effort 0" = function(t) whp_color(built, effort = 0, threads = t),
    "MIS, effort 0" = function(t) whp_mis(built, effort = 0, threads = t),
    "color" = function(t) whp_color(built, threads = t),
    "MIS" = function(t) whp_mis(built, threads = t)
  ))
})

on_keys <- for_each_input(key_sets, function(keys, name) {
  rbind(
    scale_calls(list(order = function(t) whp_group_order(keys, threads = t)), order_judge(keys)),
    scale_calls(
      list(id = function(t) whp_group_id(keys, threads = t)), equal_judge(expected_ids(keys))
    )
  )
})

report(rbind(on_graphs, on_keys), "threads")
