# When two labels are the same. These functions see only the distinct values of each column.

# `values` has a vector for each column. If they are `alike`, no value is stored twice among them.
# Returns the `values` that remain and, unless all do, the `id` of each given one, 0 for a blank.
merge_labels <- function(values, alike, settings) {
  if (!alike) values <- spelled_integers(values, settings)
  if (all(vapply(values, is_number, TRUE))) {
    values <- whole_as_integers(unlist(values))
    return(if (alike) list(values = values) else distinct_values(values, settings))
  }
  text <- unlist(common_text(values))
  merge_text(text, alike && is.character(values[[1]]), settings)
}

merge_text <- function(text, distinct, settings) {
  unusual <- cpp_unusual_strings(text, settings)
  if (distinct && length(unusual) == 0 && !anyNA(text)) {
    return(list(values = text))
  }
  merged <- distinct_values(text, settings)
  unusual <- unique(merged$id[unusual])
  cleaned <- clean_spaces(merged$values[unusual])
  blank <- replace(is.na(merged$values), unusual[cleaned == ""], TRUE)
  if (any(cleaned != "")) {
    warn_if_padded(merged$values, unusual[cleaned != ""], cleaned[cleaned != ""], settings)
  }
  list(values = merged$values[!blank], id = replace(cumsum(!blank), blank, 0L)[merged$id])
}

distinct_values <- function(x, settings) {
  id <- cpp_group_id(key_columns(x, "x"), length(x), group_options(), settings)
  list(id = id, values = x[cpp_first_rows(id, settings)])
}

whole_as_integers <- function(x) {
  fits <- is.double(x) && all(abs(x) <= .Machine$integer.max & x == trunc(x), na.rm = TRUE)
  if (fits) as.integer(x) else x
}

# Beside numbers, text that only spells integers is matched as numbers, which is faster.
spelled_integers <- function(values, settings) {
  text <- vapply(values, is.character, TRUE)
  if (all(text) || !all(text | vapply(values, is_number, TRUE))) {
    return(values)
  }
  integers <- lapply(values[text], cpp_plain_integers, settings)
  if (anyNA(integers, recursive = TRUE)) values else replace(values, text, integers)
}

common_text <- function(values) {
  times <- vapply(values, inherits, TRUE, "POSIXct")
  text <- values
  text[!times] <- lapply(values[!times], function(x) {
    with_whp_error(label_text(x), "Labels of class <%s> have no text.", class(x)[1])
  })
  if (any(times)) text[times] <- time_text(values[times])
  numeric <- vapply(values, is.numeric, TRUE)
  if (any(numeric) && !all(numeric)) text <- match_spellings(text, numeric)
  check_not_logical(values, text)
  text
}

# A file reader takes a column of "T" and "F" for logical, and leaves them text in the other.
check_not_logical <- function(vectors, text) {
  logical <- vapply(vectors, is.logical, TRUE)
  if (!all(is.na(unlist(text[logical]))) && any(c("T", "F") %in% unlist(text[!logical]))) {
    abort_whp("Some labels are logical, and others are \"T\" or \"F\". Read all labels as text.")
  }
}

# A file reader that takes a column for numbers turns its "007" into 7, and leaves "007" in another.
# So a number that no text spells plainly matches the text that reads as that number. It takes on
# that spelling, unless the spelling has an exponent.
match_spellings <- function(text, numeric) {
  words <- unique(unlist(text[!numeric]))
  unmatched <- setdiff(unlist(text[numeric]), c(words, NA))
  if (length(unmatched) == 0) {
    return(text)
  }
  words <- words[grepl("^ *[-+]?[0-9]+[.]?[0-9]*([eE][-+]?[0-9]+)? *$", words, useBytes = TRUE)]
  value <- as.numeric(words)
  plain <- label_text(value)
  hit <- plain %in% unmatched & abs(value) < 2^53
  words <- words[hit]
  plain <- plain[hit]
  if (anyDuplicated(plain)) {
    number <- plain[anyDuplicated(plain)]
    abort_whp(
      "The number %s could be any of the labels %s. Read all labels as text.",
      number, first_few(quoted(words[plain == number]))
    )
  }
  common <- ifelse(grepl("[eE]", words), plain, words)
  Map(function(labels, is_numeric) {
    at <- match(labels, if (is_numeric) plain else words)
    replace(labels, !is.na(at), common[at[!is.na(at)]])
  }, text, numeric)
}

# Like as.character(), but the same in every version of R.
label_text <- function(x) {
  if (inherits(x, "POSIXt")) {
    time_text(list(as.POSIXct(x)))[[1]]
  } else if (is_plain_date(x)) {
    date_text(x)
  } else if (isS4(x) && inherits(x, "Period")) {
    format(x)
  } else if (is.complex(x)) {
    complex_text(as.vector(unclass(x)))
  } else if (is_number(x) && !is.integer(x)) {
    number_text(x)
  } else {
    as.character(x)
  }
}

# Before R 4.4, as.character() rounds the smaller part to the digits of the larger.
complex_text <- function(x) {
  sign <- ifelse(Im(x) < 0 & !is.na(Im(x)), "-", "+")
  text <- sprintf("%.15g%s%.15gi", Re(x) + 0, sign, abs(Im(x)))
  replace(text, grepl("NA", text, fixed = TRUE), NA)
}

# Distinct numbers stay distinct, and whole ones have no exponent.
number_text <- function(x) {
  x <- whole_as_integers(as.vector(x))
  if (is.integer(x)) {
    return(as.character(x))
  }
  whole <- x == trunc(x)
  if (isTRUE(all(whole & abs(x) < 2^63))) {
    return(cpp_whole_text(x))
  }
  text <- sprintf(ifelse(whole & !is.na(x), "%.0f", "%.15g"), x + 0)
  text[is.na(x)] <- NA
  inexact <- which(as.numeric(text) != x)
  replace(text, inexact, sprintf("%.17g", x[inexact]))
}

# Bytes that are not UTF-8 are most likely from a code page with the no-break space of Latin-1.
as_utf8 <- function(text) {
  latin <- !validUTF8(text) | Encoding(text) == "latin1"
  text[latin] <- iconv(text[latin], "latin1", "UTF-8")
  Encoding(text) <- "UTF-8"
  text
}

# Text as it looks: trimmed, without invisible characters, and with any run of spaces as one. With
# the package utf8, also with one form for an accent or a wide letter.
clean_spaces <- function(text) {
  text <- gsub("[\u200b\u200e\u200f\u2060\ufeff\u00ad]", "", as_utf8(text), perl = TRUE)
  if (requireNamespace("utf8", quietly = TRUE)) {
    text <- utf8::utf8_normalize(text, map_compat = TRUE)
  }
  spaces <- "[ \t\r\n\f\v\u00a0\u2000-\u200a\u202f\u205f\u3000]+"
  gsub("^ | $", "", gsub(spaces, " ", text, perl = TRUE), perl = TRUE)
}

warn_if_padded <- function(names, unusual, cleaned, settings) {
  looks <- distinct_values(replace(names, unusual, cleaned), settings)$id
  # Only labels that the cleaning changed count: invalid strings can look alike for other reasons.
  padded <- unusual[cleaned != as_utf8(names[unusual])]
  variant <- padded[tabulate(looks)[looks[padded]] > 1]
  if (length(variant) > 0) {
    doubt(
      "labels",
      paste(
        "The label %s differs from another only by spaces, invisible characters or Unicode form.",
        "They count as two: if they are one, use `trimws()` and",
        "`utf8::utf8_normalize(map_compat = TRUE, remove_ignorable = TRUE)`."
      ),
      iconv(quoted(as_utf8(names[variant[1]])), "UTF-8", "ASCII", sub = "Unicode")
    )
  }
}
