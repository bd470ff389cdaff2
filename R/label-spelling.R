# Labels that count as two, yet may be one that was written in two ways: *variants*.

# A label without its case, its markup or a full stop, and a number in its plainest form. Labels of
# one or two letters keep their case, as genotypes must.
bare_spelling <- function(labels) {
  markup <- "</?[a-z]>|</?(em|strong|span|br)[^>]*>|&nbsp;|\\*\\*|\033\\[[0-9;]*m|[.]$"
  labels <- trimws(as_utf8(labels))
  bare <- gsub(markup, "", tolower(labels))
  is_short <- grepl("^[0-9][.0-9]*e[+][0-9]+$", bare)
  bare[is_short] <- label_text(suppressWarnings(as.numeric(bare[is_short])))
  bare <- sub("^0*([0-9]+)([.]0+)?$", "\\1", bare)
  ifelse(nchar(bare) < 3 & !grepl("[0-9]", bare), labels, bare)
}

# The `labels` that have a variant, named by their bare spelling. The core's hash, which is the same
# for variants, spares R's regular expressions all but a few.
variant_labels <- function(labels, settings) {
  hashes <- cpp_spelling_hashes(labels, settings)
  id <- cpp_group_id(list(hashes), length(labels), group_options(), settings)
  if (length(id) == 0 || id[length(id)] == length(id)) {
    return(character())
  }
  labels <- labels[tabulate(id)[id] > 1 & !is.na(labels)]
  bare <- bare_spelling(labels)
  rlang::set_names(labels, bare)[bare %in% bare[duplicated(bare)]]
}

# `texts` is a list of sets of distinct labels. Where many have variants, and each of the `sides`
# keeps to one spelling, the difference is meant, as between the genes of two species.
check_spellings <- function(texts, arg, given, settings, sides = NULL) {
  for (labels in if (!is_settled("labels", given)) texts) {
    variants <- variant_labels(labels, settings)
    is_mixed <- function(side) anyDuplicated(names(variants)[printable(variants) %in% side]) > 0
    is_meant <- length(variants) > max(6, length(labels) / 10) && length(sides) > 0 &&
      !any(vapply(sides, is_mixed, TRUE))
    if (length(variants) > 0 && !is_meant) {
      pair <- variants[names(variants) == names(variants)[1]]
      doubt(
        "labels", "In `%s`, %s and %s count as two labels. %s if they are one.", arg,
        quoted(pair[1]), quoted(pair[2]), respelling_cure(pair)
      )
    }
  }
}

respelling_cure <- function(pair) {
  has_exponent <- any(grepl("^[0-9][.0-9]*[eE][+][0-9]+$", pair, useBytes = TRUE))
  how <- if (has_exponent) ", as `format(x, scientific = FALSE, trim = TRUE)` does,"
  paste0("Spell them alike", how)
}

# For a `label` that is not among `names`: the cure, if one of those is its variant, or else NULL.
variant_cure <- function(label, names, settings) {
  if (is.na(label) || label %in% names) {
    return(NULL)
  }
  variants <- variant_labels(c(label, as.character(names)), settings)
  pair <- variants[names(variants) == bare_spelling(label)]
  if (length(pair) > 1) {
    sprintf("There is %s. %s if they are one.", quoted(pair[2]), respelling_cure(pair))
  }
}
