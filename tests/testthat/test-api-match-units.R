test_that("pairs, ratios and full matchings equal brute force, on every route", {
  routes <- routes_but(routes_in("units"), "priced_room_released", "offers_trimmed")
  expect_routes_hold(250, routes, function() {
    how <- if (stats::runif(1) < 0.05) pick(chained_units(), spare_units()) else some_units()
    treated <- how$treated
    distance <- unit_distances(how)
    pairs <- on_any_threads(function(threads) match_quietly(how, threads = threads))
    joined <- joined_units(pairs, treated)
    ratio <- pick(2, 3)
    more <- match_quietly(how, ratio = ratio)
    all_joined <- joined_units(more, treated)
    kept <- rowSums(joined) > 0
    further <- function(x) x[kept, colSums(joined) == 0, drop = FALSE]
    full <- match_quietly(how, full = TRUE)
    linked <- joined_units(full, treated)
    is_open <- how$within > 1e9 && is.null(how$calipers) && is.null(how$by)
    c(
      pairs = is_least(joined, distance, how$within),
      once = all(c(rowSums(joined), colSums(joined)) < 2),
      total = isTRUE(all.equal(attr(pairs, "distance"), sum(distance[joined]))),
      maximal = all(distance[!kept, colSums(joined) == 0] == Inf),
      same_treated = identical(rowSums(all_joined) > 0, kept),
      ratio = all(rowSums(all_joined) <= ratio, colSums(all_joined) <= 1),
      best_ratio = if (is_open && ratio * sum(treated) <= sum(!treated)) {
        is_least(all_joined, distance, Inf, ratio)
      } else {
        !all(all_joined[joined]) ||
          is_least(further(all_joined), further(distance), how$within, ratio - 1)
      },
      full = isTRUE(
        all.equal(c(sum(distance[linked]), attr(full, "distance")), rep(least_cover(distance), 2))
      ),
      covered = identical(
        !is.na(c(full$set[treated], full$set[!treated])),
        c(rowSums(distance < Inf), colSums(distance < Inf)) > 0
      ),
      stars = !any(linked & outer(rowSums(linked) > 1, colSums(linked) > 1)),
      proved = all(vapply(list(pairs, more, full), attr, TRUE, "optimal"))
    )
  })
})

test_that("prices that are guessed from a sample lead to the least total too", {
  expect_routes_hold(25, c("priced_room_released", "offers_trimmed"), function() {
    turn_knobs(patient_steps = 1)
    x <- round(matrix(stats::rnorm(600), 300), pick(1, 9))
    ratio <- pick(1, 1, 2)
    treated <- rank(x[, 1] + stats::rnorm(300)) <= pick(100, 140, 150, 190) / ratio^2
    found <- on_any_threads(function(threads) {
      whp_match_units(x, treated, ratio = ratio, seed = 1, threads = threads)
    })
    distance <- unname(as.matrix(stats::dist(x)))[rep(which(treated), ratio), !treated]
    chosen <- whp_match(distance, cost = TRUE, bipartite = TRUE)
    c(
      least = isTRUE(all.equal(attr(found, "distance"), sum(distance[chosen]))),
      proved = attr(found, "optimal")
    )
  })
})

test_that("larger problems equal whp_match() on the listed pairs", {
  withr::local_seed(1)
  for (case in cases(60)) {
    if (case %% 2 == 0) local_knobs(small_knobs())
    how <- some_units(sample(30:250, 1))
    shift <- pick(0, 1)
    how$x[[1]] <- how$x[[1]] + shift * how$treated
    found <- match_quietly(how)
    distance <- unit_distances(how)
    listed <- data.frame(which(distance < Inf, arr.ind = TRUE))
    cost <- distance[as.matrix(listed)]
    solve <- function(...) whp_match(listed, ..., from = 1, to = 2, bipartite = TRUE)
    chosen <- if (how$within < 1e9) solve(weights = how$within - cost) else solve(cost = cost)
    score <- function(total, pairs) total - min(how$within, 1e4) * pairs
    expect_true(attr(found, "optimal"))
    expect_equal(
      score(attr(found, "distance"), max(0, found$set, na.rm = TRUE)),
      score(sum(cost[chosen]), sum(chosen)),
      tolerance = 1e-12
    )
    expect_true(attr(match_quietly(how, full = TRUE), "optimal"))
  }
})

test_that("the totals are those of the corpus", {
  studies <- utils::read.csv(corpus_file("units.csv"))
  for (i in seq_len(nrow(studies))) {
    study <- studies[i, ]
    d <- utils::read.csv(corpus_file(study$file))
    total <- function(x, ...) {
      found <- expect_silent(whp_match_units(x, d$treated, ...))
      expect_true(attr(found, "optimal"))
      attr(found, "distance") + sum(rep(study$within, sum(d$treated & is.na(found$set))))
    }
    x <- scale(d[-(1:2)])
    expect_equal(total(d$score, within = study$within), study$score_least, tolerance = 1e-6)
    expect_equal(total(x), study$covariates_least, tolerance = 1e-6)
    if (is.na(study$full)) next
    expect_equal(total(x, ratio = 2), study$two_controls, tolerance = 1e-6)
    expect_equal(total(x, full = TRUE), study$full, tolerance = 1e-6)
  }
})

test_that("equally good units have equal chances, wherever their rows are", {
  chosen <- function(x, treated, ...) {
    vapply(1:900, FUN.VALUE = "", function(seed) {
      found <- whp_match_units(x, treated, seed = seed, ...)
      toString(which(found$weight > 0 & xor(treated, sum(treated) == 1)))
    })
  }
  for (x in list(c(0, 1, 1, 1, -1, 5), cbind(c(0, 1, 1, 0, -1, 5), c(0, 0, 0, 1, 0, 0)))) {
    for (treated in list(1:6 == 1, 1:6 != 1)) {
      expect_gt(p_of_law(chosen(x, treated, within = 3), equal_chances(2:5)), least_p)
    }
  }
  pairs <- apply(utils::combn(2:5, 2), 2, toString)
  expect_gt(
    p_of_law(chosen(NULL, 1:5 == 1, by = rep(1, 5), ratio = 2), equal_chances(pairs)), least_p
  )
})

test_that("rows that are sorted by a null outcome show no effect", {
  withr::local_seed(1)
  effects <- replicate(200, {
    d <- data.frame(
      age = sample(5, 200, TRUE), sex = sample(2, 200, TRUE), y = sort(stats::rnorm(200))
    )
    d$treated <- stats::runif(200) < 0.25
    found <- whp_match_units(
      d, "treated", coords = pick("age", c("age", "sex")), ratio = pick(1, 2)
    )
    stats::coef(stats::lm(y ~ treated, d, weights = found$weight))[[2]]
  })
  expect_gt(stats::t.test(effects)$p.value, 1e-4)
})

test_that("they show none with poor overlap either, where prices are guessed from a sample", {
  withr::local_seed(1)
  local_knobs(patient_steps = 1)
  routes <- routes_of(effects <- replicate(100, {
    x <- matrix(sample(8, 600, TRUE), 300)
    y <- sort(stats::rnorm(300))
    treated <- stats::runif(300) < stats::plogis((x[, 1] - 6.1) / 2)
    stats::coef(stats::lm(y ~ treated, weights = whp_match_units(x, treated)$weight))[[2]]
  }))
  expect_true("prices_guessed" %in% routes)
  expect_gt(stats::t.test(effects)$p.value, 1e-4)
})

test_that("weights and metrics are MatchIt's", {
  skip_if_not_installed("MatchIt")
  d <- MatchIt::lalonde
  covariates <- c("age", "educ", "race", "married", "re74")
  formula <- stats::reformulate(covariates, "treat")
  for (how in list(list(), list(ratio = 3, within = 1), list(full = TRUE))) {
    found <- do.call(
      whp_match_units, c(list(d, "treat", coords = covariates, metric = "scaled"), how)
    )
    expect_identical(unique(stats::na.omit(found$set)), seq_len(max(found$set, na.rm = TRUE)))
    theirs <- MatchIt::matchit(treat ~ set, cbind(d, found)[found$weight > 0, ], method = "exact")
    expect_equal(found$weight[found$weight > 0], unname(theirs$weights))
  }
  distances <- list(
    euclidean = MatchIt::euclidean_dist(formula, d),
    mahalanobis = MatchIt::mahalanobis_dist(formula, d),
    scaled = MatchIt::scaled_euclidean_dist(treat ~ age + educ + re74, d)
  )
  for (metric in names(distances)) {
    coords <- setdiff(covariates, if (metric == "scaled") c("race", "married"))
    pairs <- whp_near_pairs(d, Inf, between = "treat", coords = coords, metric = metric)
    expect_equal(pairs$distance, c(t(distances[[metric]])))
  }
})

test_that("units can be places on the globe, dates, or only strata", {
  places <- data.frame(lon = c(179.5, -179.5, 178, 0), lat = 0, treated = c(1, 0, 0, 1))
  found <- whp_match_units(places, "treated", longlat = TRUE, within = 1e6)
  expect_identical(found$set, c(1L, 1L, NA, NA))
  expect_equal(attr(found, "distance"), 6371010 * pi / 180)
  withr::local_seed(1)
  places <- cbind(stats::runif(80, -180, 180), stats::runif(80, -90, 90))
  pairs <- whp_near_pairs(places, Inf, between = 1:80 <= 30, longlat = TRUE)
  expect_equal(
    attr(whp_match_units(places, 1:80 <= 30, longlat = TRUE), "distance"),
    sum(pairs$distance[whp_match(pairs, cost = "distance")])
  )
  days <- as.Date("2024-01-01") + c(0, 7, 30, 38)
  found <- whp_match_units(days, c(1, 0, 1, 0), within = as.difftime(1, units = "weeks"))
  expect_identical(found$set, c(1L, 1L, NA, NA))
  d <- data.frame(sex = rep(c("f", "m"), c(8, 2)), treated = c(1, 1, rep(0, 8)), age = 1:10)
  exact <- whp_match_units(NULL, d$treated, by = d$sex, full = TRUE, seed = 1)
  expect_identical(c(tabulate(exact$set), exact$weight), c(4, 4, rep(1, 8), 0, 0))
  expect_identical(whp_match_units(d[1:2], "treated", by = "sex", full = TRUE, seed = 1), exact)
  near <- whp_match_units(d, "treated", coords = character(), calipers = c(age = 1))
  expect_identical(which(near$weight > 0), 2:3)
  expect_identical(dim(whp_match_units(numeric(), logical())), c(0L, 2L))
})

test_that("an outlier or a large offset costs no proof", {
  withr::local_seed(1)
  for (axes in 1:2) {
    x <- matrix(stats::rnorm(600 * axes), 600)
    treated <- c(FALSE, stats::runif(599) < 0.4)
    for (moved in list(x + 1.7e9, replace(x, 1, 1e99), x * 1e-100)) {
      for (within in c(Inf, 0.1)) {
        found <- whp_match_units(moved, treated, within = within, metric = "euclidean")
        expect_true(attr(found, "optimal"))
      }
    }
  }
})

test_that("bad units and options are refused, and doubtful ones draw a warning", {
  d <- data.frame(id = 1:10, age = c(3:7, 2, 9, 1, 5, 4), sex = c("f", "m"), treated = 1:10 < 5)
  d$income <- 1e5 * rev(d$age)
  run <- function(...) whp_match_units(d, "treated", ...)
  expect_whp_error(run(), "4 columns, which may not all be covariates")
  expect_one_doubt(whp_match_units(d[1:3], d$treated), "columns", "\"id\" of `x` counts as a")
  expect_one_doubt(whp_match_units(d[2:4], d$treated), "columns", "the same as `treated`")
  expect_one_doubt(run(coords = c("age", "income")), "columns", "`metric = \"scaled\"`")
  expect_silent(run(coords = c("age", "sex", "income"), metric = "mahalanobis"))
  expect_one_doubt(whp_match_units(d$age, logical(10)), "form", "FALSE for every point")
  expect_whp_error(run(coords = "age", ratio = 2, full = TRUE), "does not go with `ratio`")
  expect_whp_error(run(coords = "age", ratio = 0.5), "`ratio` must be a whole number")
  expect_whp_error(run(coords = "age", metric = "city"), "`metric` must be")
  expect_whp_error(run(coords = "age", calipers = 2), "named by columns")
  expect_whp_error(run(coords = "age", calipers = c(sex = 1)), "use `by`")
  expect_whp_error(run(coords = "age", calipers = c(age = -1)), "numbers from 0 up")
  expect_whp_error(whp_match_units(d$age, replace(d$treated, 2, NA)), "element 2 is NA")
  expect_whp_error(whp_match_units(d$age, d$sex), "`treated` must be TRUE or FALSE")
  expect_whp_error(whp_match_units(NULL, d$treated), "only with `by`")
  expect_whp_error(whp_match_units(1e200 * d$age, d$treated), "too large to square")
  expect_whp_error(whp_match_units(data.frame(name = letters[1:10]), d$treated), "too many")
  typed <- data.frame(age = replace(as.character(d$age), 4, "n/a"))
  expect_whp_error(whp_match_units(typed, d$treated), "the text \"n/a\" in row 4")
  local_knobs(spoil_results = 1)
  expect_whp_error(run(coords = "age"), "A matched set", "whp_error_internal")
})

test_that("the totals are optmatch's, and cobalt takes the weights as they are", {
  for (package in c("MatchIt", "optmatch", "cobalt")) skip_if_not_installed(package)
  d <- MatchIt::lalonde
  x <- scale(d[c("age", "educ", "re74")])
  treated <- d$treat == 1
  distance <- as.matrix(stats::dist(x))[treated, !treated]
  total <- function(set) sum(distance[outer(set[treated], set[!treated], "==") %in% TRUE])
  full <- whp_match_units(x, treated, full = TRUE)
  theirs <- optmatch::fullmatch(distance, data = d, tol = 1e-7)
  expect_equal(attr(full, "distance"), total(theirs), tolerance = 1e-5)
  theirs <- optmatch::pairmatch(distance, controls = 2, data = d, tol = 1e-7)
  expect_equal(
    attr(whp_match_units(x, treated, ratio = 2), "distance"), total(theirs), tolerance = 1e-5
  )
  balance <- cobalt::bal.tab(treat ~ age, d, weights = full$weight, estimand = "ATT")$Balance
  gap <- mean(d$age[treated]) - stats::weighted.mean(d$age[!treated], full$weight[!treated])
  expect_equal(balance$Diff.Adj, gap / stats::sd(d$age[treated]))
})
