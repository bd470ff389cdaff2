# ?whp_by: a graph for each group of rows.

#' A graph for each group: solve many schools or years in one call
#'
#' @description
#' With the `by` of [whp_graph()] or [whp_conflict_graph()], one table holds a graph for each
#' school, year or other group of its rows. The values that tell the groups apart are their *keys*.
#' [whp_match()] and [whp_color_edges()] take `by` themselves, so that the result follows the rows.
#'
#' @section Vertices:
#' A label in two groups is two vertices, each named by its keys and its label, as `"north ann"`.
#' [whp_vertices()] lists them. `NA` is a key like any other. The groups of a frame from
#' [dplyr::group_by()] do not count: pass `by = dplyr::group_vars(x)`.
#'
#' @section Results:
#' Each group is solved as if alone, and the groups run in parallel. So the colors of each start at
#' 1, and `effort`, `max_colors`, `balance` and `capacity` apply within it. [whp_check()] gives a
#' verdict for each. A frame of `vertex` and `color`, as `forbidden` or a result to check, needs the
#' columns of the keys too. `weights` and the like can be a [table()] of the keys and the labels.
#' Groups that are alike break their ties alike, as they share the seed. Random draws have in each
#' group the law that they have alone, but not the same values for a seed.
#'
#' @name whp_by
#' @examples
#' ties <- data.frame(school = c("north", "north", "south"), from = "ann", to = c("bo", "cy", "di"))
#' schools <- whp_graph(ties, by = "school")
#' team <- whp_color(schools, seed = 1)
#' cbind(whp_vertices(schools), team)
#' whp_check(schools, team)
NULL
