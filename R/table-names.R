# What the names of columns say about them.

# The names that readers and data.frame() give to columns that have none.
is_invented <- function(names) {
  grepl("^([VX]?[.]?[0-9]*|[.]{3}[0-9]+|Unnamed.*|Col(umn)?[ ._]?[0-9]+)$", names, useBytes = TRUE)
}

end_words <- c(
  "from to", "source target", "source destination", "source dest", "src dst", "src dest", "src tgt",
  "origin destination", "sender receiver", "sender recipient", "ego alter", "tail head"
)
twin_words <- c(
  "1 2", "0 1", "a b", "x y", "i j", "u v", "left right", "first second", "start end",
  "parent child", "query subject", "query target", "query reference"
)

# For each of `size` pairs of names: "ends" if they name the ends of an edge, as "from" and "to" or
# "id1" and "id2" do; "twins" if they otherwise differ in one opposed word; or "none".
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
  word_start <- "(?<=[a-z])(?=[A-Z])|(?<=[A-Za-z])(?=[0-9])"
  spaced <- tolower(gsub(word_start, " ", sub("^X[.]", "", names), perl = TRUE))
  regmatches(spaced, gregexpr("[a-z0-9]+", spaced))
}

pair_words <- function(first, second) {
  if (length(first) != length(second) || sum(first != second) != 1) {
    return("none")
  }
  at <- first != second
  opposed <- c(paste(first[at], second[at]), paste(second[at], first[at]))
  stem <- paste(first[!at], collapse = " ")
  vertex_stems <- c("id", "iid", "node", "vertex", "node id", "vertex id")
  if (any(opposed %in% end_words)) {
    if (stem %in% c("", "name", vertex_stems)) "ends" else "twins"
  } else if (any(opposed %in% twin_words)) {
    if (stem %in% vertex_stems) "ends" else "twins"
  } else {
    "none"
  }
}
