# ?whp_warnings: the signs that data was misread. The code is in doubts*.R and table-*.R.

#' Warnings about how your data was read
#'
#' @description
#' whp acts quietly on what your call settles, or on names that it knows exactly, such as `from` and
#' `to`, or `lon` and `lat`. If it had to read your data in one of several ways, and another would
#' change the answer, you get a warning. That says what was taken, and how to say otherwise.
#' Printing a [whp_graph()] shows what was read, too.
#'
#' Each warning has the class `whp_warning`, and one of those below. If the reading is right and no
#' argument says so, silence just that kind, as with
#' `suppressWarnings(code, classes = "whp_warning_labels")`. A call gives one warning of a kind, and
#' no more after one about the file or the columns.
#'
#' Signs in a table are sought in 4,000 of its rows and 40 of its columns. Spellings are compared
#' among all labels. Inside a database, whp sees only the first 20 rows, and those only if it has to
#' choose among more than two columns.
#'
#' @section A misread file:
#' `whp_warning_file`: the labels hold a separator, a row looks like the header or a total, or the
#' last variable has no name and no values.
#'
#' @section The choice of columns:
#' `whp_warning_columns`. Settle it with `from` and `to`, `item` and `group`, or `coords`.
#'
#' * **Pairs.** Other columns look more like the pair, as two ids do after a join. One of the two
#'   counts or names the rows, or holds fractions. They are the start and the end of intervals. The
#'   table looks like a matrix, a list of each row's neighbors, a matrix of nearest neighbors, or a
#'   map that lost its class. The names look like a title or like data.
#' * **Items and groups.** Other columns are named as those, or the table is wide and not long.
#' * **Points.** A name only resembles that of an axis, as `n.x` or `z_value` does. There are both
#'   degrees and plane coordinates, or nothing says which column is the longitude. An axis looks
#'   like an id, a count or a group, or is unlike the others. A column names a zone or a hemisphere.
#'   A grouped frame's group looks like a coordinate, as after `summarise()`. In
#'   [whp_near_pairs()], a coordinate is the same as `between`, or columns that may be covariates
#'   are left out. `within` is named like one coordinate of several.
#' * **Covariates.** One is the same as the treatment, or looks like an id. Or one varies so much
#'   more than another that this hardly counts, which `metric` settles.
#'
#' `whp_warning_roles`: only one of the two columns was given, and the other looks wrong. Or,
#' with a result for each row, one of the first two is constant, holds dates or is of another type,
#' while later columns could be the pair.
#'
#' @section Rows that may be no conflict:
#' `whp_warning_rows`. Every row, edge or cell but a zero counts, whatever values stand beside it.
#' Choose those that conflict with `subset`, or confirm all with `subset = TRUE`.
#'
#' * Over 90% of all pairs are there, and their values differ. This is a table of distances or
#'   kinships, or a melted matrix. Without values, a complete graph is taken at its word.
#' * The column of values has zeros. That is a column with a name like `weight`, `n` or `PI_HAT`, or
#'   else the only one of numbers, or the only one of 0 and 1.
#'
#' Functions with a result for each row or edge, such as [whp_match()], have no `subset`. All rows
#' of a table and all edges of an igraph object count there without a warning, except for zeros in a
#' column with a known name of counts or flags, such as `n` or `linked`. Drop those rows, or confirm
#' all by giving `cost` or `weights` if the function has them. You also get this warning if the
#' cells of a square matrix hold more than 0 and 1, or if [whp_match()] has no aim while a column
#' holds fractions or is named like costs. `cost = FALSE` confirms that those do not count.
#' [whp_schedule()] warns likewise, and of an old conflict graph that does not know its costs.
#'
#' @section Labels:
#' `whp_warning_labels`, whoever chose the columns. `vertices` settles all but the first.
#'
#' * Two labels differ only by spaces, invisible characters or Unicode form.
#' * Two differ only by case, markup, or the way to write a number, as `"1e+05"` and `"100000"` do.
#' * One looks like a note or a code for "none".
#' * The two columns number two kinds of things, such as users and items, whose numbers are merged.
#'   Costs show that if a label with itself is valued like other pairs, or a pair has two values in
#'   its two directions. `bipartite` settles it, as it does a label on both sides with `capacity`.
#' * One kind of thing counts as two: `read.csv()` has made `X11` of `11`, or a matrix of distances
#'   is not quite symmetric.
#'
#' The keys of `by` are compared as labels are. Missing ones draw a warning where units are paired.
#'
#' @section Names of values:
#' `whp_warning_names`. The names of `weights`, `fixed` and the like are those of vertices, or
#' positions if the vertices have none. But if they are exactly the row names of the frame that gave
#' the vertices, as after [rowSums()] or [predict()], the values are taken in order. You get a
#' warning if the names could be either, and it matters. That includes names from 1 to `n` in
#' another order than a vector of `vertices` has them; a [table()] is always named by labels. To
#' say "in order", drop the names with [unname()]. But values without names draw the warning if the
#' labels of a table are 1 to `n` in another order, unless you gave `vertices`.
#'
#' Values for each row or edge, such as `cost` or `between`, count in order. You get a warning if
#' they are named by the rows in another order, or if the names of a few could be row names or
#' positions.
#'
#' @section The form of the data:
#' `whp_warning_form`.
#'
#' * No group has two items, or the columns that make one label look like alternatives.
#' * A matrix has a column of ids or a margin of sums, or looks like a list of pairs. Its rows and
#'   columns have no name in common. It is read as data, but looks like correlations or covariances.
#' * Points look like a matrix of their distances. A label is in two groups of a grouped frame that
#'   is solved row by row.
#' * The numbers in a list of neighbors could be names, or the list relates two layers of shapes.
#' * With a result for each edge, a list looks like pairs, or the edges are not in the order of the
#'   table that they were read from.
#' * Coordinates look like degrees but count as a plane, or have no place on the earth. `coords`
#'   seems swapped or has a chromosome.
#' * The `result` of [whp_check()] counts as colors, but looks like the positions of a set. Or it
#'   counts as a set, but looks like a matching.
#' * The groups separate the two sides of `between` or `treated`, or all units are of one side, so
#'   there is no pair. Or each group of a grouped frame has one point.
#'
#' @name whp_warnings
#' @examples
#' melted <- data.frame(a = c("ann", "ann", "bob"), b = c("bob", "cy", "cy"), kin = c(0.5, 0, 0))
#' tryCatch(whp_graph(melted), whp_warning_rows = conditionMessage)
#' whp_graph(melted, subset = melted$kin > 0)
NULL
