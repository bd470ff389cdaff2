# The `by` of whp_near_graph() and whp_cor_graph(): only things with equal keys can be adjacent.

# The positions of the columns of `x` that hold the keys: those that `by` names or, without `by`,
# those that dplyr or collapse has grouped it by.
key_column_positions <- function(x, by) {
  if (!is_frame(x)) {
    return(NULL)
  }
  if (is.null(by)) {
    return(find_columns(grouping_columns(x), names(x), "x"))
  }
  if (names_columns(by, x, .row_names_info(x, 2L))) find_columns(unclass(by), names(x), "by")
}

# The number of the group of each of `n` things, or NULL without keys.
group_numbers <- function(by, n, thing, settings) {
  if (is.null(by)) {
    return(NULL)
  }
  keys <- given_keys(by, n, thing)
  cpp_group_id(flatten(Map(key_columns, keys, names(keys))), n, group_options(), settings)
}
