# The paper's framework with its own constants, on a graph that its threshold leaves whole.
n <- 2^24
ring <- whp_graph(cbind(seq_len(n), c(2:n, 1L)))
partition <- whp_partition(ring, method = "paper", seed = 1)
k <- length(partition$edges)

count <- function(solve, pieces) {
  profile <- whp_profile(result <- solve(ring, method = "paper", pieces = pieces, seed = 1))
  stopifnot(whp_check(ring, unname(result))$valid)
  c(sum(profile$work[profile$phase == "solve"]), sum(profile$work)) / (2 * n)
}

measure <- function(problem, solve) {
  framework <- count(solve, NULL)
  bare <- count(solve, 1)
  data.frame(
    problem, pieces = k, culled = sum(partition$piece == 0),
    largest_piece = max(partition$edges) * k^2 / n,
    solve = framework[1], solve_bare = bare[1], work = framework[2], work_bare = bare[2]
  )
}

report(rbind(measure("coloring", whp_color), measure("MIS", whp_mis)), "literal")
