# whp_near_pairs(): the pairs of whp_near_graph() as a frame, with their distances.

#' List the pairs of points or units that are close
#'
#' @description
#' Use this to list the pairs that could be matched, such as treated people and controls whose
#' propensity scores lie within a caliper. [whp_match()] then chooses among them.
#'
#' ```r
#' score <- c(0.30, 0.32, 0.35, 0.80)
#' whp_near_pairs(score, within = 0.1, between = c(TRUE, FALSE, FALSE, TRUE))
#' #>   from to distance
#' #> 1    1  2     0.02
#' #> 2    1  3     0.05
#' ```
#'
#' It reads points and measures distances as [whp_points] describes. So the pairs are those of
#' `dist(x) <= within`, and rounding decides one at just that distance: `0.4 - 0.3` is above `0.1`.
#' `within = Inf` gives all pairs, and `by` keeps those that agree exactly on some columns.
#'
#' @section Covariates:
#' There can be any number of coordinates, if they are named in `coords`, or are a matrix with no
#' columns named as axes, such as `x` and `y`. Put them on one scale with `metric`. A factor or text
#' in `coords` counts as a column for each level, such that two levels are 1 apart.
#'
#' With up to three coordinates, the work is proportional to the number of points and of pairs
#' found. More of them, `calipers` and `nearest` use a k-d tree, which is exact, but slows down from
#' about ten. More than `getOption("whp.max_edges", 5e8)` pairs are refused, as are more than the
#' free memory holds. [whp_match_units()] matches without listing the pairs.
#'
#' @param coords The names or positions of the columns that hold the coordinates, with the longitude
#'   first. By default they are chosen by name; see [whp_points].
#' @param between `TRUE` or `FALSE` (or 1 or 0) for each point, such as whether it is treated; or
#'   the name of such a column. Only pairs with one of each are listed, and no others are compared.
#' @param nearest List just this many nearest others for each point or, with `between`, for each
#'   that is `TRUE`. `within` is then optional. Two points that choose each other have one row.
#' @param calipers Limits for single columns, be they coordinates or not: with `c(age = 5)`, the
#'   ages of a pair differ by 5 at most. They are in the columns' own units, whatever the `metric`.
#' @param metric `"euclidean"`, or `"scaled"` to divide each coordinate by its standard deviation,
#'   or `"mahalanobis"`. With two kinds of units, variances and covariances are pooled within them.
#' @param by Groups, such as sex or clinic: only points of one group are paired. The names of
#'   columns, or a vector with a key for each point, or a list of such vectors. The default for a
#'   grouped frame is its groups.
#' @inheritParams whp_near_graph
#' @return A data frame with a row for each pair, in order:
#'   * `from`, `to`: the positions of its two rows in `x`. With `between`, that is `TRUE` at `from`.
#'     Otherwise `from` is the earlier.
#'   * `distance`: in the unit that a plain number has as `within`.
#' @seealso `vignette("pairs")`.
#' @export
#' @examples
#' # Give each manual car an automatic one of about its weight.
#' pairs <- whp_near_pairs(mtcars, within = 0.2, coords = "wt", between = "am")
#' chosen <- pairs[whp_match(pairs, cost = "distance"), ]
#' data.frame(manual = rownames(mtcars)[chosen$from], automatic = rownames(mtcars)[chosen$to])
#'
#' # The two states that are most like each, by four covariates.
#' head(whp_near_pairs(USArrests, nearest = 2, metric = "mahalanobis"))
whp_near_pairs <- function(x, within, ..., between = NULL, nearest = NULL, calipers = NULL,
                           metric = c("euclidean", "scaled", "mahalanobis"), coords = NULL,
                           by = NULL, longlat = NULL, seed = NULL, threads = NULL) {
  check_dots(...)
  check_given(missing(x), "x")
  check_given(missing(within) && is.null(nearest %||% calipers), "within")
  if (missing(within)) within <- Inf
  settings <- native_settings(threads)
  near <- read_units(x, within, settings = settings, how = list(
    coords = coords, by = by, longlat = longlat, calipers = calipers, metric = metric,
    side = between, side_arg = "between", may_lack_axes = FALSE,
    has_covariates = length(metric) == 1 || !is.null(nearest %||% calipers)
  ))
  core <- near$core
  rows <- if (!is.null(between)) order(!near$is_first, method = "radix")
  if (!is.null(rows)) {
    core[c("columns", "groups")] <- list(lapply(core$columns, `[`, rows), core$groups[rows])
  }
  firsts <- if (!is.null(rows)) sum(near$is_first)
  request <- near_request(near$n, nearest, seed, bytes_per_near_pair, firsts)
  pairs <- cpp_near_pairs(core, request, group_options(), settings)
  if (is.null(pairs)) {
    cure <- "Lower `within`, give `nearest` or `by`, use `whp_match_units()`, which lists no pairs"
    abort_too_many_pairs(cure, request$max_edges)
  }
  if (!is.null(rows)) pairs[1:2] <- list(rows[pairs$from], rows[pairs$to])
  if (near$unit != 1) pairs$distance <- pairs$distance * near$unit
  vctrs::new_data_frame(pairs)
}
