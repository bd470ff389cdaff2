# Every statement that runs in a database. They keep to the standard but for LIMIT and `%`, and
# change no row: a table is made by a query, or appended to. `{name}` is filled by render_sql().

standard_dialect <- list(
  temporary = FALSE, index = FALSE, analyze = FALSE, append = FALSE, tune = FALSE, untyped = FALSE,
  text = "VARCHAR(255)", double = "DOUBLE PRECISION"
)

# By the class of the connection. With `append`, the driver has a fast way to upload rows.
dialect_of <- function(con) {
  embedded <- list(temporary = TRUE, append = TRUE, text = "TEXT")
  changes <- if (inherits(con, "SQLiteConnection")) {
    c(embedded, index = TRUE, untyped = TRUE)
  } else if (inherits(con, "PqConnection") && !inherits(con, "RedshiftConnection")) {
    c(embedded, index = TRUE, analyze = TRUE, tune = TRUE)
  } else if (inherits(con, "duckdb_connection")) {
    embedded
  } else if (inherits(con, c("Spark SQL", "spark_connection"))) {
    list(text = "STRING", double = "DOUBLE")
  }
  utils::modifyList(standard_dialect, as.list(the$dialect %||% changes))
}

# Values go in at once, so that none is searched for braces. Numbers must be whole.
render_sql <- function(name, values) {
  template <- gsub("\n {4}", "\n", sub("^\n {4}", "", statements[[name]]))
  holes <- gregexpr("[{][a-z_]+[}]", template)
  fills <- values[gsub("[{}]", "", regmatches(template, holes)[[1]])]
  text <- function(value) if (is.character(value)) value else sprintf("%.0f", as.double(value))
  regmatches(template, holes) <- list(vapply(fills, text, ""))
  template
}

statements <- list(
  # Tables ----
  create = "CREATE {kind} {table} AS\n{query}",
  create_empty = "CREATE {kind} {table} ({columns})",
  insert = "INSERT INTO {table} VALUES {rows}",
  index = "CREATE INDEX {name} ON {table} ({columns})",
  unique_index = "CREATE UNIQUE INDEX {name} ON {table} ({columns})",
  analyze = "ANALYZE {table}",
  drop = "DROP TABLE IF EXISTS {table}",
  # PostgreSQL's hashed grouping can take quadratic time once it spills, where a sort cannot. Its
  # compiler would start anew for each piece.
  tunable = "SELECT name, setting FROM pg_settings WHERE name IN ('enable_hashagg', 'jit')",
  tune = "SET {name} = {setting}",
  all = "SELECT * FROM {table}",
  first_row = "SELECT * FROM ({query}) q WHERE {column} IS NOT NULL LIMIT 1",
  # SQLite uses an index in a join only if both columns have a declared type, or neither has.
  untyped = "COALESCE({column}, NULL)",
  unblanked = "CASE WHEN TRIM(CAST({column} AS {text})) = '' THEN NULL ELSE {column} END",

  # The graph ----
  # SQLite sorts for GROUP BY, but for DISTINCT inserts at random into a tree on disk.
  edges = "
    SELECT lo AS a, hi AS b
    FROM (
      SELECT CASE WHEN a < b THEN a ELSE b END AS lo, CASE WHEN a < b THEN b ELSE a END AS hi
      FROM (SELECT {a} AS a, {b} AS b FROM ({query}) q) e
      WHERE a IS NOT NULL OR b IS NOT NULL
    ) p
    GROUP BY lo, hi",
  half_edge = "SELECT a, b FROM {edges} WHERE a IS NULL OR b IS NULL LIMIT 1",
  degrees = "
    SELECT vertex, CAST(SUM(arc) AS INTEGER) AS arcs
    FROM (
      SELECT a AS vertex, CASE WHEN a = b THEN 0 ELSE 1 END AS arc FROM {edges}
      UNION ALL
      SELECT b, 1 FROM {edges} WHERE a <> b
    ) e
    GROUP BY vertex",
  labels = "SELECT {vertex} AS vertex FROM ({query}) q",
  valued_labels = "SELECT {vertex} AS vertex, {amount} AS amount FROM ({query}) q",
  as_double = "CAST({column} AS {double})",
  as_flag = "CASE WHEN CAST({column} AS INTEGER) = 0 THEN 0 WHEN {column} IS NOT NULL THEN 1 END",
  extremes = "SELECT MIN(vertex) AS lo, MAX(vertex) AS hi FROM {table}",
  bad_label = "
    SELECT vertex FROM {table} GROUP BY vertex HAVING COUNT(*) > 1 OR vertex IS NULL LIMIT 1",
  bad_weight = "
    SELECT vertex, amount FROM {weights}
    WHERE amount IS NULL OR NOT (amount >= 0 AND amount <= 1.7976931348623157e308) LIMIT 1",
  stranger = "
    SELECT t.vertex FROM {table} t
    WHERE NOT EXISTS (SELECT 1 FROM {known} k WHERE k.vertex = t.vertex) LIMIT 1",
  listed_degrees = "
    SELECT v.vertex, COALESCE(d.arcs, 0) AS arcs
    FROM {listed} v LEFT JOIN {degrees} d ON d.vertex = v.vertex",
  totals = "
    SELECT CAST(COUNT(*) AS {double}) AS n, CAST(COALESCE(SUM(arcs), 0) AS {double}) AS arcs
    FROM {vertices}",

  # The order and the pieces. Ties are broken by a random cubic of the label's rank. ----
  scores = "SELECT vertex, arcs, {sign} * arcs AS score FROM {vertices}",
  weighted_scores = "
    SELECT v.vertex, v.arcs, w.amount / (v.arcs + 1) AS score
    FROM {vertices} v JOIN {weights} w ON w.vertex = v.vertex",
  ordered = "
    SELECT CAST(ROW_NUMBER() OVER (ORDER BY score DESC, luck, r) AS INTEGER) AS id, vertex, arcs,
      SUM(arcs + 1) OVER (ORDER BY score DESC, luck, r ROWS UNBOUNDED PRECEDING) AS reach
    FROM (
      SELECT vertex, arcs, score, r,
        ((({c_three} * r + {c_two}) % {prime} * r + {c_one}) % {prime} * r) % {prime} AS luck
      FROM (
        SELECT vertex, arcs, score, CAST(ROW_NUMBER() OVER (ORDER BY vertex) AS BIGINT) AS r
        FROM ({query}) q
      ) ranked
    ) hashed",
  arcs = "
    SELECT CASE WHEN x.id > y.id THEN x.id ELSE y.id END AS later,
      CASE WHEN x.id > y.id THEN y.id ELSE x.id END AS earlier
    FROM {edges} e JOIN {ordered} x ON x.vertex = e.a JOIN {ordered} y ON y.vertex = e.b
    WHERE x.id <> y.id
    ORDER BY later",
  pieces = "
    SELECT MIN(id) AS lo, MAX(id) AS hi, MAX(arcs) AS most, CAST(SUM(arcs) AS {double}) AS volume
    FROM {ordered}
    GROUP BY reach - reach % {step}
    ORDER BY lo",
  inner_count = "
    SELECT CAST(COUNT(*) AS {double}) AS edges FROM {arcs}
    WHERE later BETWEEN {lo} AND {hi} AND earlier >= {lo}",
  inner_edges = "
    SELECT later - {lo} + 1 AS a, earlier - {lo} + 1 AS b FROM {arcs}
    WHERE later BETWEEN {lo} AND {hi} AND earlier >= {lo}",

  # The extenders and the results ----
  taken_colors = "
    SELECT later - {lo} + 1 AS v, {masks}
    FROM (
      SELECT a.later, s.slot, SUM(DISTINCT s.flag) AS flags
      FROM {arcs} a JOIN {solved} s ON s.id = a.earlier
      WHERE a.later BETWEEN {lo} AND {hi} AND s.slot BETWEEN {first} AND {last}
      GROUP BY a.later, s.slot
    ) t
    GROUP BY later",
  mask = "CAST(MAX(CASE WHEN slot = {slot} THEN flags ELSE 0 END) AS INTEGER) AS mask_{slot}",
  covered = "
    SELECT DISTINCT a.later - {lo} + 1 AS v
    FROM {arcs} a JOIN {solved} s ON s.id = a.earlier
    WHERE a.later BETWEEN {lo} AND {hi}",
  coloring = "SELECT o.vertex, s.color FROM {ordered} o JOIN {solved} s ON s.id = o.id",
  set = "
    SELECT o.vertex, (s.id IS NOT NULL) AS member
    FROM {ordered} o LEFT JOIN {solved} s ON s.id = o.id",

  # Checks ----
  classes = "
    SELECT amount, CAST(COUNT(*) AS {double}) AS members FROM {given}
    WHERE amount IS NOT NULL GROUP BY amount ORDER BY amount",
  first_rows = "
    SELECT q.*, CAST(COUNT(*) OVER () AS {double}) AS total FROM ({query}) q
    ORDER BY {columns} LIMIT {rows}",
  clashes = "
    SELECT e.a, e.b
    FROM {edges} e JOIN {given} x ON x.vertex = e.a JOIN {given} y ON y.vertex = e.b
    WHERE e.a <> e.b AND x.amount = y.amount AND x.amount > 0",
  valueless = "
    SELECT vertex FROM {given} WHERE amount IS NULL
    UNION ALL
    SELECT v.vertex FROM {vertices} v
    WHERE NOT EXISTS (SELECT 1 FROM {given} g WHERE g.vertex = v.vertex)",
  any_row = "SELECT 1 AS found FROM ({query}) q LIMIT 1",
  miscounted = "
    SELECT g.n FROM (SELECT COUNT(*) AS n FROM {given}) g
    WHERE g.n <> (SELECT COUNT(*) FROM {vertices})",
  beyond_degrees = "
    SELECT vertex FROM {given}
    WHERE amount < 1 OR amount > 1 + (SELECT MAX(arcs) FROM {vertices})",
  too_high = "SELECT vertex FROM {given} WHERE amount > {most}",
  addable = "
    SELECT vertex FROM (
      SELECT vertex, 0 AS covered FROM {given} WHERE amount = 0
      UNION ALL
      SELECT e.a, 1 FROM {edges} e JOIN {given} g ON g.vertex = e.b WHERE g.amount = 1
      UNION ALL
      SELECT e.b, 1 FROM {edges} e JOIN {given} g ON g.vertex = e.a WHERE g.amount = 1
    ) t
    GROUP BY vertex HAVING MAX(covered) = 0",
  set_weight = "
    SELECT COALESCE(SUM(w.amount), 0) AS weight
    FROM {given} g JOIN {weights} w ON w.vertex = g.vertex WHERE g.amount = 1"
)
