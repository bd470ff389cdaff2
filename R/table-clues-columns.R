# What the rules of table-rules.R look for, where a table was read well but its first two columns
# are not the labels that whp wants.

# Two other columns that make better endpoints than the first two. Each pair gets a score.
# * Its names count most: names of ends, such as `from` and `to`; then one id with two suffixes, as
#   after a join; then names that differ in one opposed word, such as `home` and `away`.
# * Next it counts that both could be labels, and last that they are text with labels in common.
#
# Two later columns with opposed names, such as `age1` and `age2`, mostly describe the first two. So
# they score only if they hold labels, and the first two are not both text or have nothing to link
# them. A later `start` and `end` score only if the first two are not both text.
better_pair <- function(table, seen) {
  pairs <- utils::combn(length(seen$at), 2)
  i <- pairs[1, ]
  j <- pairs[2, ]
  named <- name_pairing(seen$names[i], seen$names[j], length(i))
  stem <- sub("^i[.]|(?<=id)[._].*", "", tolower(seen$names), perl = TRUE)
  is_fit <- is.na(vapply(seen$at, unfitness, "", table, seen)) & seen$type %in% c("text", "whole")
  sizes <- lengths(seen$distinct)
  # A later column must be about as varied as the one that it would replace.
  may_share <- seen$type[i] == "text" & i <= 2 & sizes[j] > min(sizes[1:2]) / 2 | j == 2
  shares <- function(k) any(seen$distinct[[i[k]]] %in% seen$distinct[[j[k]]])
  are_shared <- replace(may_share, may_share, vapply(which(may_share), shares, TRUE))
  are_labels <- seen$type == "text" | grepl("[0-9]$", seen$names) | has_word(seen$names, kind_words)
  are_weak <- !are_shared[1] && !are_named_apart(seen)
  may_lead <- any(seen$type[1:2] != "text") | are_weak & !has_word(seen$names, "start")
  are_joined <- (stem[i] == stem[j]) %in% TRUE & has_word(seen$names, "id")[i] & (i <= 2 | are_weak)
  are_opposites <- named == "opposites" & (i <= 2 | (are_labels & may_lead)[i])
  by_names <- pmax(12 * (named == "ends"), 8 * are_joined, 4 * are_opposites)
  score <- by_names + 2 * (is_fit[i] & is_fit[j]) + are_shared
  score[j > 2 & !(seen$type[i] == seen$type[j] & is_fit[j] | named != "none" & is_fit[j])] <- 0
  if (max(score) > score[1] && named[1] == "none" || max(score) >= 12) {
    best <- order(-score, named == "none", seen$type[i] != "text", -pmin(sizes[i], sizes[j]))[1]
    running <- c(exported_frame()$name, "")[1]
    takes_columns <- endsWith(running, "_db") || !is.null(table$cures)
    c(column_name(table, pairs[, best]), if (takes_columns) running else "whp_graph")
  }
}

# The reason why a column plainly holds no labels, or NA if there is none. In a tree, the column of
# children may also run 1, 2, 3, so the name must suggest a row number too.
unfitness <- function(j, table, seen) {
  values <- seen$values[[j]]
  other <- if (j == 1) 2 else 1
  is_unnamed <- is_invented(seen$names[j]) & (!is_invented(seen$names[2]) | seen$type[2] == "text")
  counts_rows <- j == 1 && is.numeric(values) && values[1] %in% 0:1 &&
    isTRUE(all(values == seen$rows + values[1] - 1))
  signs <- c(
    "holds fractions" = seen$type[j] == "fraction" &&
      mean(seen$distinct[[j]] %in% seen$distinct[[other]]) < 0.5,
    "is constant" = all(length(unique(values)) == 1, j <= 2, seen$type[j] != seen$type[other]),
    "only counts the rows" = counts_rows & (is_unnamed | is_id_name(seen$names[j]))
  )
  names(signs)[signs & length(values) > 1][1]
}

# A table of two columns leaves no other choice, so it is doubted only if just one of them has
# fractions. A constant column is no fault: it may be the center of a star, or the only group.
unfit_column <- function(table, seen) {
  is_unnamed <- all(table$width > 2, is_invented(seen$names[1:2]))
  if (is_unnamed && identical(seen$values[1], seen$values[2])) {
    return(c(column_name(table, seen$at[2]), "repeats the first"))
  }
  signs <- vapply(1:2, unfitness, "", table, seen)
  are_edges <- table$roles[1] == "from"
  is_odd <- if (are_edges) signs %in% "holds fractions" else c(!is.na(signs[1]), FALSE)
  has_choice <- table$width > 2 || are_edges && sum(seen$type == "fraction") == 1
  j <- which(is_odd & has_choice & seen$pairing == "none")[1]
  if (!is.na(j)) c(column_name(table, j), signs[j])
}

# The side that has a new label in each row, none of which the other has, while a further column
# could be labels. A true table of pairs can look the same, such as runners with one coach each. So
# the column must also look like row ids (`like_ids`).
row_key_column <- function(table, seen, like_ids = has_word(seen$names[1:2], row_words)) {
  is_key <- lengths(seen$distinct[1:2]) == length(seen$rows) & like_ids
  has_other <- any(seen$type[-(1:2)] %in% setdiff(c("text", seen$type[1:2]), "fraction"))
  are_apart <- !any(seen$distinct[[1]] %in% seen$distinct[[2]])
  if (any(is_key) && has_other && are_apart && seen$pairing == "none") {
    column_name(table, seen$at[which(is_key)[1]])
  }
}

# Whether the two columns look like intervals: numbers or times of which the second is never the
# lower. Whole numbers count only under names such as `start` and `end`.
has_intervals <- function(table, seen) {
  is_named <- has_word(seen$names[1], c("start", "begin", "onset", "lower", "lo", "min")) &&
    has_word(seen$names[2], c("end", "stop", "finish", "offset", "upper", "hi", "max"))
  if (all(seen$type[1:2] == "text")) {
    return(is_named && all(grepl("^[0-9]+[-:/][0-9]", unlist(seen$distinct[1:2]))))
  }
  is.numeric(unlist(seen$values[1:2])) && (is_named || all(seen$type[1:2] == "other")) &&
    all(seen$values[[1]] <= seen$values[[2]], na.rm = TRUE)
}

# The argument that was left to its default, and a column whose name fits it better. For edges, that
# is a column whose name is the opposite of the one that was given, as `away` is of `home`.
better_role <- function(table, seen) {
  is_given <- table$roles %in% table$given
  for (side in which(!is_given & (any(is_given) || table$roles[1] == "item"))) {
    fits <- switch(table$roles[side],
      item = has_word(seen$names, item_words) | has_position_names(table, seen) & seen$at == 2,
      group = has_word(seen$names, group_words),
      name_pairing(seen$names, seen$names[3 - side], length(seen$names)) != "none"
    )
    fits[which(is_given)] <- FALSE
    if (any(fits) && !fits[side]) {
      return(c(table$roles[side], given_position(table, seen$at[which(fits)[1]])))
    }
  }
}

# The argument with several columns, if those draw on the same labels, as home and away teams do.
alternative_columns <- function(table, seen) {
  are_alike <- vapply(table$chosen, FUN.VALUE = TRUE, function(at) {
    j <- match(at, seen$at)[1:2]
    length(at) > 1 && (name_pairing(seen$names[j[1]], seen$names[j[2]]) != "none" ||
      all(seen$type[j] == "text") && mean(seen$values[[j[1]]] %in% seen$values[[j[2]]]) > 0.5)
  })
  utils::head(table$roles[are_alike], 1)
}
