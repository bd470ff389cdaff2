# Grouping, integer sorting and semisorting a frame, beside base R, data.table, collapse and vctrs.
Rcpp::sourceCpp(file.path(here, "greedy.cpp"))

forder <- function(columns) {
  order <- utils::getFromNamespace("forderv", "data.table")(columns, sort = FALSE, retGrp = TRUE)
  if (length(order) == 0) seq_along(columns[[1]]) else order # empty means already grouped
}

as_columns <- function(keys) if (is.list(keys)) unname(as.list(keys)) else list(keys)

small_codes <- list(
  "codes 1 to 100" = function() sample.int(100, 1e7, replace = TRUE),
  "codes 1 to 10^4" = function() sample.int(1e4, 1e7, replace = TRUE)
)
report(name = "group_order", for_each_input(c(key_sets, small_codes), function(keys, name) {
  columns <- as_columns(keys)
  judge <- order_judge(keys)
  t(race(verify = function(result, name) name == "copy" || judge(result, name), times = 3, list(
    copy = function() read_and_write(columns),
    whp = function() whp_group_order(keys),
    whp_paper = function() whp_group_order(keys, method = "paper"),
    order = function() do.call(order, c(columns, method = "radix")),
    grouping = function() do.call(grouping, columns),
    data.table = function() forder(columns),
    collapse = function() collapse::radixorderv(columns, sort = FALSE)
  )))
}))

grouped_keys <- list(
  "sorted" = function() sort(sample.int(1e5, 1e7, TRUE)) + 0L, # The sum drops R's note of order.
  "in runs" = function() rep(sample.int(1e5), each = 100)
)
report(name = "grouped", for_each_input(grouped_keys, function(keys, name) {
  t(race(verify = order_judge(keys), list(
    whp = function() whp_group_order(keys), order = function() order(keys, method = "radix")
  )))
}))

report(name = "group_id", for_each_input(key_sets, function(keys, name) {
  t(race(verify = equal_judge(expected_ids(keys)), times = 5, list(
    whp = function() whp_group_id(keys),
    collapse = function() collapse::group(keys),
    vctrs = function() vctrs::vec_group_id(keys)
  )))
}))

set.seed(1)
keys <- sample.int(1e7, replace = TRUE)
report(name = "int_order", data.frame(t(race(verify = equal_judge(order(keys)), list(
  whp = function() whp_int_order(keys),
  order = function() order(keys, method = "radix")
)))))

frame <- data.frame(
  key = key_sets[["integers, 10^5 values"]](), count = keys, value = stats::runif(1e7),
  word = draw(words(1e4), 1e7), level = draw(factor(letters), 1e7),
  day = draw(as.Date("2020-01-01") + 0:999, 1e7)
)
table <- data.table::as.data.table(frame)
by_key <- function(x) lapply(x, `[`, order(x$key, method = "radix"))
expected <- by_key(frame)
is_semisorted <- function(result, name) {
  identical(by_key(result), expected) && sum(diff(as.double(result$key)) != 0) == 1e5 - 1
}
report(name = "semisort", data.frame(t(race(verify = is_semisorted, list(
  whp = function() whp_semisort(frame, "key"),
  data.table = function() table[forder(list(frame$key))],
  collapse = function() collapse::ss(frame, collapse::radixorder(frame$key, sort = FALSE)),
  vctrs = function() vctrs::vec_slice(frame, unlist(vctrs::vec_group_loc(frame$key)$loc))
)))))
