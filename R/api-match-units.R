# whp_match_units(): checks the options, and hands the units to the core. read-units.R reads them.

#' Match treated units to controls, optimally
#'
#' @description
#' Use this to compare treated units with controls that are like them. You supply a propensity score
#' or some covariates, and who is treated. Each row gets a matched *set* and a *weight*, which
#' [lm()], cobalt and sandwich take as they are.
#'
#' ```r
#' score <- c(0.30, 0.32, 0.35, 0.80)
#' whp_match_units(score, treated = c(TRUE, FALSE, FALSE, TRUE), within = 0.1)
#' #>   set weight
#' #> 1   1      1
#' #> 2   1      1
#' #> 3  NA      0
#' #> 4  NA      0
#' ```
#'
#' The result is the best over all pairs, but those are never listed, so a million units take about
#' a second. Equally good units have equal chances; [whp_matching] has the small print.
#'
#' @section The aim:
#' The aim is the least total distance, where each treated unit that is left out adds `within`
#' (Rosenbaum, "Optimal matching of an optimally chosen subset", 2012). So no pair is farther apart
#' than `within`, and a lower one gives fewer and closer pairs. With `Inf`, as many are matched as
#' can be. For the most pairs within a caliper, pass [whp_near_pairs()] to [whp_match()].
#'
#' With a `ratio` above 1, the same treated units are kept as with 1, for that seed. With no limit
#' on distance and enough controls, the total is the least possible; [whp_matching] has the aim
#' otherwise.
#'
#' With `full = TRUE`, every unit that has a possible partner is in a set, which has one treated
#' unit or one control. The total of the distances between the treated and the controls of each set
#' is the least possible.
#'
#' @param x The units: a vector of scores, or a matrix or data frame with a row for each, or points
#'   of sf. In a frame, factors and text count too, such that two levels are 1 apart. Give `coords`
#'   if it has other columns than covariates. For exact matching alone, give `NULL` and `by`.
#' @param treated `TRUE` or `FALSE` (or 1 or 0) for each unit, or the name of such a column.
#' @param within The greatest distance of a pair, and the cost of leaving a treated unit out.
#' @param ratio The most controls of a treated unit.
#' @param full Whether to make a full matching.
#' @param coords The names or positions of the columns that distances are measured on.
#' @param by Exact strata, such as sex or clinic: only units of one are matched. The names of
#'   columns, or a vector with a key for each unit, or a list of such vectors. The default for a
#'   grouped frame is its groups.
#' @inheritParams whp_near_pairs
#' @inheritParams whp_color
#' @return A data frame with a row for each unit:
#'   * `set`: the number of its matched set, or `NA`.
#'   * `weight`: for the effect on the treated. That is 1 for a matched treated unit, and 0 for an
#'     unmatched unit. Controls share the weight of their set's treated units, and are then scaled
#'     to a mean of 1, as in MatchIt.
#'
#'   Its attribute `distance` is the total within the sets, without `within` for those left out.
#'   `optimal` says whether separate code has proved the aim to be met.
#' @seealso `vignette("pairs")`, which goes on to balance and an effect.
#' @export
#' @examples
#' # Give each manual car an automatic one of about its weight and power.
#' cars <- whp_match_units(mtcars, "am", coords = c("wt", "hp"), metric = "mahalanobis", within = 1)
#' split(rownames(mtcars), cars$set)
#' coef(lm(mpg ~ am, mtcars, weights = cars$weight))
#'
#' # Up to two controls by a score, with as many cylinders and about the same speed.
#' d <- transform(mtcars, score = predict(glm(am ~ hp + qsec, binomial, mtcars)))
#' whp_match_units(d, "am", coords = "score", ratio = 2, by = "cyl", calipers = c(qsec = 3))
whp_match_units <- function(x, treated, ..., within = Inf, ratio = 1, full = FALSE, calipers = NULL,
                            metric = c("euclidean", "scaled", "mahalanobis"), coords = NULL,
                            by = NULL, longlat = NULL, seed = NULL, threads = NULL) {
  check_dots(...)
  check_given(missing(x), "x")
  check_given(missing(treated), "treated")
  if (is.null(treated)) abort_wrong(treated, "treated", "TRUE or FALSE for each unit")
  settings <- native_settings(threads, "Matching")
  ratio <- check_whole(ratio, "ratio", 1, max_size)
  if (check_flag(full, "full") && ratio > 1) {
    abort_whp("`full = TRUE` puts no limit on a set, and so does not go with `ratio`.")
  }
  units <- read_units(x, within, settings = settings, how = list(
    coords = coords, by = by, longlat = longlat, calipers = calipers, metric = metric,
    side = treated, side_arg = "treated", may_lack_axes = TRUE, has_covariates = TRUE
  ))
  for (column in units$core$columns) {
    if (max(0, column, -min(0, column)) > most_coordinate) {
      abort_whp("`x` has coordinates that are too large to square. Scale them down.")
    }
  }
  request <- list(treated = units$is_first, ratio = ratio, full = full, seed = tie_seed(seed))
  found <- cpp_match_units(units$core, request, settings)
  vctrs::new_data_frame(found[c("set", "weight")],
    distance = found$distance * units$unit, optimal = found$is_best == 1
  )
}
