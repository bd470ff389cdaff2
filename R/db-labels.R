# Labels as the database has them. Two things can set R and a database at odds: a number may have
# more digits than the driver hands over, and text may be equal there although R sees a difference.

# Numbers ----

# Counts the `rows` of a source of numbered_columns(), and finds its columns of `text`. Returns too
# a `source` in which the `wide` columns, whose numbers the driver would round, are cast to text.
survey_columns <- function(source, arg) {
  link <- source$link
  columns <- tolower(source$names)
  firsts <- suppressWarnings(lapply(columns, first_value, source = source))
  numeric <- columns[vapply(firsts, is.numeric, TRUE)]
  ends <- c(sprintf("MIN(%s)", numeric), sprintf("MAX(%s)", numeric))
  parts <- c(
    sprintf("CAST(COUNT(*) AS %s) AS n", link$engine$double),
    sprintf("%s AS value_%d", ends, seq_along(ends)),
    sprintf("CAST(%s AS %s) AS text_%d", ends, link$engine$text, seq_along(ends))
  )
  query <- sprintf("SELECT %s FROM (%s) t", toString(parts), source$query)
  found <- suppressWarnings(ask_database(link, query))
  if (found$n == 0 && any(lengths(firsts) > 0)) abort_read_once(arg)
  is_lost <- vapply(seq_along(ends), FUN.VALUE = TRUE, function(i) {
    loses_digits(found[[paste0("value_", i)]], found[[paste0("text_", i)]])
  })
  wide <- columns %in% rep(numeric, 2)[is_lost]
  cast <- ifelse(wide, sprintf("CAST(%1$s AS %2$s) AS %1$s", columns, link$engine$text), columns)
  plain <- source
  if (any(wide)) source$query <- sprintf("SELECT %s FROM (%s) w", toString(cast), source$query)
  list(
    rows = as.double(found$n), plain = plain, source = source, cast = cast, wide = wide,
    text = vapply(firsts, function(x) is.character(x) || is.factor(x), TRUE)
  )
}

# Whether numbers as large as this one, which the database writes as `text`, do not fit the type of
# its `value`. Only floating-point numbers are written with an exponent, and a double holds those.
loses_digits <- function(value, text) {
  most <- if (inherits(value, "integer64")) 2^63 else if (is.double(value)) 2^53 else 2^31 - 1
  grepl("^-?[0-9]+([.][0-9]*)?$", text) && !is.character(value) && abs(as.numeric(text)) >= most
}

without_decimals <- function(rows, survey) {
  rows[survey$wide] <- lapply(rows[survey$wide], plain_numbers)
  rows
}

# A database may write the number 5 as "5.00".
plain_numbers <- function(text) sub("^(-?[0-9]+)[.]0*$", "\\1", text)

# Text ----

# How a source's `column` of text compares: whether it is `loose`, and so takes some different texts
# for equal; the `collation` that SQLite must be told; a `template` that gives other text its
# type; and the name of that type if it is `special`, as an enum or a uuid is.
text_type <- function(source, column) {
  link <- source$link
  describe <- function(statement) {
    query <- render_sql(statement, list(query = source$query, column = column))
    as.list(head_of(new_source(link, query, c("type", "collation", "loose")), 1))
  }
  switch(link$engine$name,
    PostgreSQL = {
      found <- describe("postgresql_type")
      collation <- if (!anyNA(found$collation)) paste(" COLLATE", found$collation)
      template <- paste0("CAST({column} AS ", c(found$type, "TEXT")[1], ")", collation)
      special <- setdiff(found$type, c("text", "character varying", "bpchar", "name", "citext"))
      list(template = template, loose = identical(as.integer(found$loose), 1L), special = special)
    },
    MariaDB = {
      found <- describe("mariadb_type")
      template <- sprintf("CONVERT({column} USING %s) COLLATE %s", found$type, found$collation)
      list(template = c(template, "{column}")[1], loose = TRUE)
    },
    SQLite = ,
    DuckDB = embedded_text_type(source, column),
    list(template = "{column}", loose = FALSE)
  )
}

# A source of the columns a and b of text. Special types that differ, such as the enums that two
# factors become, cannot hold each other's labels, so they give way to plain text.
comparable_ends <- function(ends) {
  engine <- ends$link$engine
  if (!engine$name %in% c("PostgreSQL", "DuckDB")) {
    return(ends)
  }
  special <- lapply(ends$names, function(column) as.character(text_type(ends, column)$special))
  if (identical(special[[1]], special[[2]])) {
    return(ends)
  }
  cast <- sprintf("CAST(%1$s AS %2$s) AS %1$s", ends$names, engine$text)
  columns <- toString(ifelse(lengths(special) > 0, cast, ends$names))
  query <- render_sql("as_text", list(columns = columns, query = ends$query))
  new_source(ends$link, query, ends$names)
}

# These engines do not name a column's collation. But a union with the column takes it on.
embedded_text_type <- function(source, column) {
  link <- source$link
  type <- if (link$engine$name == "DuckDB") {
    query <- sprintf("SELECT typeof(%s) AS type FROM (%s) t", column, source$query)
    head_of(new_source(link, query, "type"), 1)$type
  }
  if (length(type) > 0 && type != "VARCHAR") {
    # An enum has no room for a label that is only in `vertices`, and compares with any text.
    template <- if (startsWith(type, "ENUM")) "{column}" else sprintf("CAST({column} AS %s)", type)
    return(list(template = template, loose = FALSE, special = type))
  }
  variants <- c(NOCASE = "'A'", RTRIM = "'a '", NOACCENT = "'\u00e4'")
  equates <- vapply(variants, FUN.VALUE = TRUE, function(variant) {
    values <- list(query = source$query, column = column, variant = variant)
    nrow(ask_database(link, render_sql("variants", values))) == 1
  })
  collation <- if (any(equates)) paste("COLLATE", paste(names(which(equates)), collapse = "."))
  template <- paste(c("{column}", collation), collapse = " ")
  list(template = template, loose = any(equates), collation = collation)
}

# A source of the columns c1 and c2 in which labels that the database takes for equal have one
# spelling: that of the `listed` vertices, if there are any. NULL if the labels that R has `found`
# are like that anyway.
respelled_source <- function(source, found, listed) {
  link <- source$link
  type <- if (!is.null(link$engine$exact)) text_type(source, "c1")
  values <- list(query = source$query, double = link$engine$double, text = link$engine$text)
  exact <- function(column) fill_template(link$engine$exact, list(column = column))
  if (is.null(type) || type$template == "{column}") {
    return(NULL)
  }
  if (!is.null(listed)) {
    names <- label_text(labels_at(listed, seq_len(listed$size)))
    if (length(names) == 0 || all(found %in% names)) return(NULL)
    values$labels <- render_sql("listed_spellings", list(
      rows = toString(sprintf("(%s)", literals(link, names))),
      label = fill_template(type$template, list(column = "spelling")), spelling = exact("spelling")
    ))
  } else {
    values$labels <- render_sql("spellings", c(values, spelling = exact("label")))
    count <- function() ask_database(link, render_sql("spelled_labels", values))$n
    if (!type$loose || count() >= length(found)) return(NULL)
  }
  query <- render_sql("respelled", c(values, a = exact("e.c1"), b = exact("e.c2")))
  new_source(link, query, source$names)
}
