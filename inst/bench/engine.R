# Does whp work on your database? Source this file, which the package installs as bench/engine.R,
# and give check_engine() any DBI connection, pool or sparklyr connection.
#
# It writes some small tables whose names start with "whp_", and drops them. It prints what held,
# and returns that as a frame. Results are judged in plain R, from the rows that were sent.
check_engine <- function(con, edges = 2000) {
  site <- new_site(con)
  on.exit(for (name in site$tables) try(site$run(paste("DROP TABLE IF EXISTS", name)), TRUE))
  outcome <- vapply(engine_contract, FUN.VALUE = "", function(clause) {
    tryCatch(
      if (isTRUE(clause(site, edges))) "held" else "FAILED: a wrong result",
      condition = function(sign) paste("FAILED:", gsub("\\s+", " ", conditionMessage(sign)))
    )
  })
  writeLines(paste(format(names(outcome)), outcome))
  invisible(data.frame(clause = names(outcome), held = outcome == "held", outcome))
}

# Writes and reads tables, and notes those that must be dropped.
new_site <- function(con) {
  site <- new.env()
  site$run <- function(sql) DBI::dbExecute(con, sql)
  site$write <- function(frame) {
    name <- basename(tempfile("whp_contract_"))
    site$tables <- c(site$tables, name)
    if (inherits(con, "spark_connection")) {
      DBI::dbWriteTable(con, name, frame, temporary = TRUE)
    } else {
      DBI::dbWriteTable(con, name, frame, row.names = FALSE)
    }
    dplyr::tbl(con, name)
  }
  site$keep <- function(result) {
    query <- as.character(dbplyr::remote_query(result))
    site$tables <- c(site$tables, regmatches(query, regexpr("whp_[0-9a-f]+_result", query, TRUE)))
    result
  }
  # A result in the order of `labels`. They are read as text, which loses no digit.
  site$read <- function(result, labels) {
    rows <- dplyr::collect(dplyr::mutate(site$keep(result), vertex = as.character(vertex)))
    stopifnot(nrow(rows) == length(labels), setequal(rows$vertex, labels))
    rows[[2]][match(labels, rows$vertex)]
  }
  site
}

# Pairs with loops and repeats, in which each of the vertices 1..n occurs. R's generator is left
# alone.
contract_pairs <- function(m, n = max(5, m %/% 4)) {
  i <- seq_len(m)
  scattered <- (sqrt(2) * i^1.5) %% 1
  data.frame(a = as.integer((i - 1) %% n + 1), b = as.integer(n * scattered^2) + 1L)
}

is_coloring <- function(pairs, color) {
  all(color >= 1) && all(color[pairs$a] != color[pairs$b] | pairs$a == pairs$b)
}

is_maximal_set <- function(pairs, member) {
  stopifnot(is.logical(member) || is.numeric(member))
  member <- member != 0
  pairs <- pairs[pairs$a != pairs$b, ]
  covered <- replace(member, c(pairs$b[member[pairs$a]], pairs$a[member[pairs$b]]), TRUE)
  all(covered) && !any(member[pairs$a] & member[pairs$b])
}

has_pairs <- function(graph, pairs, labels) {
  key <- function(a, b) unique(paste(pmin(a, b), pmax(a, b))[a != b])
  found <- lapply(as.data.frame(graph), match, labels)
  setequal(graph$names, labels) && setequal(key(found$from, found$to), key(pairs$a, pairs$b))
}

# Streaming, coloring and choosing, for a table whose vertex i has the label labels[i].
solves_all <- function(site, edges, pairs, labels) {
  weights <- stats::setNames(seq_along(labels), labels)
  set <- whp::whp_mis_db(edges, from = 1, weights = weights, seed = 1)
  has_pairs(whp::whp_graph(edges, from = 1), pairs, labels) &&
    is_coloring(pairs, site$read(whp::whp_color_db(edges, from = 1, seed = 1), labels)) &&
    is_maximal_set(pairs, site$read(set, labels))
}

engine_contract <- list(
  "A streamed table has all its rows" = function(site, m) {
    pairs <- contract_pairs(140000) # More than one batch.
    has_pairs(whp::whp_graph(site$write(pairs)), pairs, as.character(seq_len(max(pairs$a))))
  },
  "Integer labels, with `vertices` from R" = function(site, m) {
    pairs <- contract_pairs(m)
    edges <- site$write(pairs)
    all <- seq_len(max(pairs$a) + 3)
    color <- site$read(whp::whp_color_db(edges, vertices = all, seed = 1), as.character(all))
    member <- site$read(whp::whp_mis_db(edges, vertices = all, seed = 1), as.character(all))
    is_coloring(pairs, color) && is_maximal_set(pairs, member)
  },
  "Text labels" = function(site, m) {
    labels <- c("it's", "x; --", "{a}", "why?", "\u00e9t\u00e9", "a\\b", "007", "7")
    pairs <- contract_pairs(20, 8)
    edges <- site$write(data.frame(a = labels[pairs$a], b = labels[pairs$b]))
    # The last two are meant to differ, which whp cannot know.
    suppressWarnings(solves_all(site, edges, pairs, labels), classes = "whp_warning_labels")
  },
  "Labels of 19 digits" = function(site, m) {
    pairs <- contract_pairs(20, 8)
    wide <- lapply(paste(c("a", "b"), "+ 4000000000000000000"), dbplyr::sql)
    edges <- dplyr::select(dplyr::mutate(site$write(pairs), p = !!wide[[1]], q = !!wide[[2]]), p, q)
    solves_all(site, edges, pairs, paste0("400000000000000000", 1:8))
  },
  "A sorted query, and an empty one" = function(site, m) {
    pairs <- contract_pairs(20, 8)
    edges <- site$write(pairs)
    none <- dplyr::filter(edges, a < 0)
    solves_all(site, dplyr::arrange(edges, b), pairs, as.character(1:8)) &&
      length(whp::whp_color(none)) == 0 &&
      length(site$read(whp::whp_color_db(none, seed = 1), character())) == 0
  },
  "The check in the database" = function(site, m) {
    edges <- site$write(data.frame(a = 1:3, b = 2:4))
    wrong <- whp::whp_check(edges, site$write(data.frame(vertex = 1:4, color = c(1L, 2L, 2L, 1L))))
    identical(c(wrong$edges), c("2", "3")) &&
      whp::whp_check(edges, site$keep(whp::whp_mis_db(edges, seed = 1)))$valid
  },
  "A failed query is an error" = function(site, m) {
    gone <- site$write(data.frame(a = 1L, b = 2L))
    site$run(paste("DROP TABLE", site$tables[length(site$tables)]))
    site$tables <- utils::head(site$tables, -1)
    refuses <- function(code) tryCatch(is.null(code), whp_error_database = function(error) TRUE)
    refuses(whp::whp_graph(gone)) && refuses(whp::whp_color_db(gone))
  }
)
