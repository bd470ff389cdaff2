# The share of a call's time that goes to checking its result, on built graphs.
share_checked <- function(solve, graph, effort) {
  stats::median(replicate(15, {
    gc()
    profile <- whp_profile(seconds <- seconds_of(solve(graph, effort = effort, seed = 1)))
    sum(profile$seconds[profile$phase == "check result"]) / seconds
  }))
}

report(name = "audit", for_each_input(large_graphs, function(g, name) {
  built <- whp_graph(g)
  data.frame(
    color_0 = share_checked(whp_color, built, 0), mis_0 = share_checked(whp_mis, built, 0),
    color_1 = share_checked(whp_color, built, 1), mis_1 = share_checked(whp_mis, built, 1)
  )
}))
