# Coloring inside a database, beside streaming the same table into R and coloring it there.
source(file.path(here, "databases.R"), local = TRUE)

report(name = "in_database", on_engines(function(con, connector, engine) {
  write_pairs(con, 5e6)
  call <- quote(whp_color_db(edges, seed = 1))
  run <- in_new_process(connector, call, quote(whp_check(edges, dplyr::collect(result))$valid))
  streamed <- in_new_process(connector, quote(whp_color(edges)))[["seconds"]]
  data.frame(edges = 5e6, seconds = run[["seconds"]], streamed, peak = run[["peak"]])
}))
