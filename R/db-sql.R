# The statements that run in a database. They keep to the standard, and leave what engines do in
# their own ways to db-engines.R. They change no row: a table is made by a query, or appended to.
# `{name}` is filled by render_sql().

render_sql <- function(name, values) {
  fill_template(gsub("\n {4}", "\n", sub("^\n {4}", "", statements[[name]])), values)
}

statements <- list(
  # Tables ----
  insert = "INSERT INTO {table} {query}",
  analyze = "ANALYZE {table}",
  all = "SELECT * FROM {table}",
  count = "SELECT CAST(COUNT(*) AS {double}) AS n FROM ({query}) q",

  # Sessions ----
  settings = "SELECT name, setting FROM pg_settings WHERE name IN ({names})",
  tune = "SELECT set_config('{name}', '{setting}', {is_local})",
  set_savepoint = "SAVEPOINT whp_probe",
  release_savepoint = "RELEASE SAVEPOINT whp_probe",
  snowflake_transaction = "
    SELECT CASE WHEN CURRENT_TRANSACTION() IS NULL THEN 0 ELSE 1 END AS is_open",

  # Labels ----
  postgresql_type = "
    SELECT CAST(format_type(t.oid, -1) AS TEXT) AS type,
      CASE WHEN t.typcollation <> 0 THEN pg_collation_for(CAST({column} AS TEXT)) END AS collation,
      CASE WHEN t.typname = 'citext' OR EXISTS (
        SELECT 1 FROM pg_collation c WHERE NOT c.collisdeterministic
        AND c.oid = to_regcollation(pg_collation_for(CAST({column} AS TEXT)))
      ) THEN 1 ELSE 0 END AS loose
    FROM (SELECT {column} FROM ({query}) q LIMIT 1) f
    JOIN pg_type t ON t.oid = pg_typeof({column})",
  mariadb_type = "
    SELECT CHARSET({column}) AS type, COLLATION({column}) AS `collation`, 1 AS loose
    FROM ({query}) q
    WHERE CHARSET({column}) <> 'binary'",
  variants = "SELECT {column} FROM ({query}) q WHERE 1 = 0 UNION SELECT 'a' UNION SELECT {variant}",
  spellings = "
    SELECT label, MIN({spelling}) AS spelling
    FROM (SELECT c1 AS label FROM ({query}) x UNION ALL SELECT c2 FROM ({query}) y) e
    GROUP BY label",
  listed_spellings = "
    WITH listed (spelling) AS (VALUES {rows})
    SELECT {label} AS label, {spelling} AS spelling FROM listed",
  spelled_labels = "
    SELECT CAST(COUNT(*) AS {double}) AS n FROM ({labels}) l
    WHERE TRIM(CAST(label AS {text})) <> ''",
  respelled = "
    SELECT COALESCE(x.spelling, {a}) AS c1, COALESCE(y.spelling, {b}) AS c2
    FROM ({query}) e LEFT JOIN ({labels}) x ON x.label = e.c1
    LEFT JOIN ({labels}) y ON y.label = e.c2",
  repeated_ids = "
    SELECT id FROM (SELECT family, id FROM ({first} UNION ALL {second}) b GROUP BY family, id) p
    WHERE id IS NOT NULL GROUP BY id HAVING COUNT(*) > 1",
  equal_spellings = "SELECT c1 FROM ({query}) q WHERE c1 = {first} AND c1 = {second}",
  # SQLite uses an index in a join only if both columns have a declared type, or neither has.
  untyped = "COALESCE({column}, NULL)",
  unblanked = "CASE WHEN TRIM(CAST({column} AS {text})) = '' THEN NULL ELSE {column} END",

  # The graph ----
  # SQLite sorts for GROUP BY, but for DISTINCT inserts at random into a tree on disk.
  edges = "
    SELECT lo AS a, hi AS b
    FROM (
      SELECT CASE WHEN a < b THEN a ELSE b END {collation} AS lo,
        CASE WHEN a < b THEN b ELSE a END {collation} AS hi
      FROM (SELECT {a} AS a, {b} AS b FROM ({query}) q) e
      WHERE a IS NOT NULL OR b IS NOT NULL
    ) p
    GROUP BY lo, hi",
  half_edge = "SELECT a, b FROM {edges} WHERE a IS NULL OR b IS NULL",
  # Each end is counted by itself first, as two short sorts are faster than one of all ends.
  degrees = "
    SELECT vertex, CAST(SUM(arc) AS INTEGER) AS arcs
    FROM (
      SELECT a AS vertex, SUM(CASE WHEN a = b THEN 0 ELSE 1 END) AS arc FROM {edges} GROUP BY a
      UNION ALL
      SELECT b, COUNT(*) FROM {edges} WHERE a <> b GROUP BY b
    ) e
    GROUP BY vertex",
  labels = "SELECT {vertex} AS vertex FROM ({query}) q",
  valued_labels = "SELECT {vertex} AS vertex, {amount} AS amount FROM ({query}) q",
  as_double = "CAST({column} AS {double})",
  as_flag = "CASE WHEN CAST({column} AS INTEGER) = 0 THEN 0 WHEN {column} IS NOT NULL THEN 1 END",
  extremes = "SELECT MIN(vertex) AS lo, MAX(vertex) AS hi FROM {table}",
  bad_label = "
    SELECT vertex FROM {table} GROUP BY vertex HAVING COUNT(*) > 1 OR vertex IS NULL",
  bad_weight = "
    SELECT vertex, amount FROM {weights}
    WHERE amount IS NULL OR NOT (amount >= 0 AND amount <= 1.7976931348623157e308)",
  stranger = "
    SELECT t.vertex FROM {table} t
    WHERE NOT EXISTS (SELECT 1 FROM {known} k WHERE k.vertex = t.vertex)",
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
      SELECT vertex, arcs, score, r, {luck} AS luck
      FROM (
        SELECT vertex, arcs, score, CAST(ROW_NUMBER() OVER (ORDER BY vertex) AS {big}) AS r
        FROM ({query}) q
      ) ranked
    ) hashed",
  # On a cluster those windows would run on one worker. There the vertices fall into small *cells*,
  # by a rounded score and a hash. R numbers the cells, and each is then ordered by itself.
  hashed = "
    SELECT vertex, arcs, luck, CAST(luck % {ranges} AS INTEGER) AS part,
      CAST(CASE WHEN score = 0 THEN 0
        ELSE SIGN(score) * FLOOR({classes} * (LN(ABS(score)) + 1000)) END AS INTEGER) AS grade
    FROM (
      SELECT vertex, arcs, score, PMOD(XXHASH64(vertex, {seed}), {prime}) AS luck FROM ({query}) q
    ) h",
  cells = "
    SELECT grade, part, CAST(COUNT(*) AS {double}) AS members,
      CAST(SUM(arcs + 1) AS {double}) AS volume
    FROM {hashed} GROUP BY grade, part",
  ordered_by_cell = "
    SELECT CAST(c.members + ROW_NUMBER() OVER w AS INTEGER) AS id, h.vertex, h.arcs,
      CAST(c.volume AS {big}) + SUM(h.arcs + 1) OVER w AS reach
    FROM {hashed} h JOIN {cells} c ON c.grade = h.grade AND c.part = h.part
    WINDOW w AS (PARTITION BY h.grade, h.part ORDER BY h.luck, h.vertex)",
  arcs = "
    SELECT CASE WHEN x.id > y.id THEN x.id ELSE y.id END AS later,
      CASE WHEN x.id > y.id THEN y.id ELSE x.id END AS earlier
    FROM {edges} e JOIN {ordered} x ON x.vertex = e.a JOIN {ordered} y ON y.vertex = e.b
    WHERE x.id <> y.id
    ORDER BY later",
  pieces = "
    SELECT MIN(id) AS lo, MAX(id) AS hi, MAX(arcs) AS most, CAST(SUM(arcs) AS {double}) AS volume
    FROM (SELECT id, arcs, reach - {offset} AS piece FROM {ordered}) o
    GROUP BY piece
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
      SELECT later, slot, {all_bits} AS flags FROM ({colors}) c
      WHERE slot BETWEEN {first} AND {last}
      GROUP BY later, slot
    ) t
    GROUP BY later",
  joined_colors = "
    SELECT a.later, s.slot, s.flag FROM {arcs} a JOIN {solved} s ON s.id = a.earlier
    WHERE a.later BETWEEN {lo} AND {hi}",
  # OFFSET keeps PostgreSQL from making the array once for each use of `c`.
  array_colors = "
    SELECT later, c / {bits} AS slot, 1 << (c % {bits}) AS flag
    FROM (
      SELECT later, (ARRAY(SELECT color - 1 FROM {solved} ORDER BY id))[earlier] AS c FROM {arcs}
      WHERE later BETWEEN {lo} AND {hi} AND earlier < {lo} OFFSET 0
    ) b",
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
  as_text = "SELECT {columns} FROM ({query}) t",
  clashes = "
    SELECT e.a, e.b
    FROM {edges} e JOIN {given} x ON x.vertex = e.a JOIN {given} y ON y.vertex = e.b
    WHERE e.a <> e.b AND x.amount = y.amount AND x.amount > 0",
  valueless = "
    SELECT vertex FROM {given} WHERE amount IS NULL
    UNION ALL
    SELECT v.vertex FROM {vertices} v
    WHERE NOT EXISTS (SELECT 1 FROM {given} g WHERE g.vertex = v.vertex)",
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
