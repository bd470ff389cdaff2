# whp_vertices() and summary(): what a graph says of its vertices, one by one and in all.

#' List the vertices, to put results beside your data
#'
#' @description
#' Every result of whp has a value for each vertex, in one order. This gives the vertices in that
#' order as a data frame, so that [cbind()] adds a result and [merge()] brings it to your data.
#'
#' ```r
#' related <- whp_graph(data.frame(id1 = c(11, 12, 21), id2 = c(12, 13, 22)))
#' cbind(whp_vertices(related), keep = whp_mis(related))
#' #>    vertex degree component  keep
#' #> 11     11      1         1  TRUE
#' #> 12     12      2         1 FALSE
#' #> ...
#' ```
#'
#' A *component* is a connected part of the graph, such as a family. No edge joins two of them, so
#' folds that keep each component whole never split a pair.
#'
#' @inheritParams whp_color
#' @return A data frame with a row for each vertex:
#'   * the columns of `by`, if the graph was made with it. Keys without a name are called `group`,
#'     and a name that the next columns have gets a suffix.
#'   * `vertex`: its label, in the type that it had in your data, or its position if it has none.
#'     Labels of several columns or of mixed types are text, as are those of a saved graph that
#'     has no record of their type.
#'   * `degree`: its number of neighbors.
#'   * `component`: the number of its component. They count from 1, on through all groups.
#' @seealso [summary.whp_graph()], and `vignette("experiments")` for folds.
#' @export
#' @examples
#' friends <- data.frame(
#'   school = c("north", "north", "south", "south"), from = c(1, 2, 1, 3), to = c(2, 3, 2, 4)
#' )
#' graph <- whp_graph(friends, by = "school")
#' pupils <- whp_vertices(graph)
#' pupils$team <- whp_color(graph, seed = 1)
#' pupils
whp_vertices <- function(graph, ..., threads = NULL) {
  check_dots(...)
  check_given(missing(graph), "graph")
  settings <- native_settings(threads)
  input <- as_graph_input(graph, "graph", settings)
  columns <- c(list(vertex = vertex_values(input)), cpp_vertices(input$core, settings))
  beside_keys(input$by, input$by$group, columns)
}

# The user may have given a graph other `names` since its labels were recorded.
vertex_values <- function(input) {
  labels <- input$reading[["labels"]]
  are_current <- !is.null(labels) &&
    (is_grouped(input) || identical(label_text(labels), input$names))
  if (are_current) labels else input$names %||% seq_len(input$n)
}

#' Sum up a graph
#'
#' Use this to see whether a graph is what you expect: its size, the numbers of neighbors that its
#' vertices have (their *degrees*), and its connected parts (*components*).
#'
#' @param object A [whp_graph()].
#' @param ... Not used.
#' @return A list, which prints as a short report:
#'   * `vertices`, `edges`, `components`: their numbers.
#'   * `degrees`: their least, quartiles, mean and largest, as from [summary()].
#'   * `isolated`: the number of vertices without a neighbor.
#'   * `largest_component`: its number of vertices.
#'   * `groups`, if the graph was made with `by`: a frame with the keys of each group, and its
#'     `vertices`, `edges`, `largest_degree` and `components`.
#' @seealso [whp_vertices()] for each vertex's degree and component.
#' @export
#' @examples
#' summary(whp_near_graph(quakes, 50e3, longlat = TRUE))
summary.whp_graph <- function(object, ...) {
  settings <- native_settings(NULL)
  input <- as_graph_input(object, "object", settings)
  found <- cpp_vertices(input$core, settings)
  degree <- as.double(found$degree)
  sizes <- tabulate(found$component, max(0L, found$component))
  figures <- list(
    vertices = input$n, edges = sum(degree) / 2, degrees = summary(degree),
    isolated = sum(degree == 0), components = length(sizes), largest_component = max(0L, sizes)
  )
  if (!is.null(input$by)) {
    group <- input$by$group
    degrees <- unname(split(degree, input$by$group))
    figures$groups <- beside_keys(input$by, seq_along(degrees), list(
      vertices = lengths(degrees), edges = vapply(degrees, sum, 0) / 2,
      largest_degree = as.integer(vapply(degrees, max, 0)),
      components = tabulate(group[!duplicated(found$component)], length(degrees))
    ))
  }
  structure(figures, class = "summary.whp_graph")
}

#' @export
print.summary.whp_graph <- function(x, ...) {
  cat(sprintf(
    "A graph of %s and %s.\n", counted(x$vertices, "vertex", "vertices"), counted(x$edges, "edge")
  ))
  if (x$vertices > 0) {
    degree <- function(name) big(round(x$degrees[[name]], 1))
    cat(
      sprintf(
        "Degrees: %s to %s, median %s, mean %s.\n", degree("Min."), degree("Max."),
        degree("Median"), degree("Mean")
      ),
      sprintf(
        "Components: %s, the largest of %s.\n", big(x$components),
        counted(x$largest_component, "vertex", "vertices")
      ),
      sprintf("Without a neighbor: %s.\n", counted(x$isolated, "vertex", "vertices")),
      sep = ""
    )
  }
  if (NROW(x$groups) > 0) {
    cat(sprintf("Groups: %s.\n", big(nrow(x$groups))))
    print(utils::head(x$groups, shown_groups), row.names = FALSE)
    writeLines(more_groups_line(nrow(x$groups)))
  }
  invisible(x)
}
