# What the names of columns say about them.

# The names that readers and data.frame() give to columns that have none.
is_invented <- function(names) {
  invented <- "^([VX]?[.]?[0-9]*|[.]{3}[0-9]+|Unnamed.*|Col(umn)?[ ._]?[0-9]+)$"
  grepl(invented, names, perl = TRUE, useBytes = TRUE)
}

end_words <- c(
  "from to", "source target", "source destination", "source dest", "src dst", "src dest", "src tgt",
  "origin destination", "sender receiver", "sender recipient", "ego alter", "tail head"
)
treated_words <- c("trt", "treat", "treated", "treatment", "case", "exposed")
control_words <- c("ctl", "ctrl", "control", "untreated", "unexposed")
opposite_words <- c(
  "1 2", "0 1", "a b", "x y", "i j", "u v", "t c", "left right", "first second", "start end",
  "parent child", "query subject", "query target", "query reference", "home away", "home visitor",
  "mentor mentee", "donor recipient", "buyer seller", outer(treated_words, control_words, paste)
)

# For each of `size` pairs of names: "ends" if they name the ends of an edge, as "from" and "to" or
# "id1" and "id2" do; "opposites" if they otherwise differ in one opposed word; or "none".
name_pairing <- function(first, second, size = 1) {
  if (is.null(first) || size == 0) {
    return(rep("none", size))
  }
  names <- unique(c(first, second))
  words <- name_words(names)
  mapply(pair_words, words[match(first, names)], words[match(second, names)])
}

name_words <- function(names) {
  names <- printable(names)
  names[is.na(names) | is_invented(names) & names != "X"] <- ""
  word_start <- "(?<=[a-z])(?=[A-Z])|(?<=[A-Z])(?=[A-Z][a-z])|(?<=[A-Za-z])(?=[0-9])"
  spaced <- gsub(word_start, " ", sub("^X[.]", "", names, perl = TRUE), perl = TRUE)
  lapply(strsplit(tolower(spaced), "[^a-z0-9]+", perl = TRUE), function(words) words[words != ""])
}

has_word <- function(names, words) vapply(name_words(names), function(x) any(x %in% words), TRUE)

# Names that differ only in a number, as exam1 and exam2 do.
is_series <- function(names) {
  all(grepl("[0-9]", names), !is_invented(names)) && length(unique(gsub("[0-9]+", "", names))) == 1
}

pair_words <- function(first, second) {
  at <- if (length(first) == length(second)) first != second
  opposed <- if (sum(at) == 1) c(paste(first[at], second[at]), paste(second[at], first[at]))
  stems <- c("id", "iid", "node", "vertex", "node id", "vertex id")
  if (any(opposed %in% end_words)) stems <- c(stems, "", "name")
  if (!any(opposed %in% c(end_words, opposite_words))) {
    return("none")
  }
  if (paste(first[!at], collapse = " ") %in% stems) "ends" else "opposites"
}

# Names of a column that numbers the rows.
is_id_name <- function(names) {
  counter <- "^(?i)(?=.)(edge|row|pair)?[ ._]?(id|index|no|nr|number|names?)?$"
  names %in% c("X", "...1") | grepl(counter, names, perl = TRUE)
}

item_words <- c("item", "exam", "course", "module", "class", "subject")
group_words <- c("group", "student", "pupil")
person_words <- c(
  "student", "pupil", "user", "customer", "client", "person", "member", "author", "actor", "artist",
  "patient", "doctor", "teacher", "worker", "mentor", "mentee", treated_words, control_words
)
# Kinds of things that are numbered apart.
kind_words <- c(
  item_words, group_words, person_words, "movie", "film", "book", "song", "product", "order",
  "paper", "project", "event", "club", "team", "firm", "school", "room", "site", "tag", "document",
  "term", "word", "task", "job"
)
row_words <- c("pair", "edge", "row", "link", "tie", "game", "match", "lesson", "record")
time_words <- c("time", "t", "hour", "day", "week", "month", "year", "period", "step", "wave")
value_names <- c(
  "weight", "value", "freq", "frequency", "n", "count", "score", "pihat", "kinship", "r", "r2",
  "cor", "correlation", "similarity", "related", "linked", "edge", "adjacent", "present",
  "enrolled", "member", "conflict"
)
