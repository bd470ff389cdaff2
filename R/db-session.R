# What a call needs of the user's session in a database, and leaves as it was.

# MariaDB commits whatever is open when it builds an index. It knows of a transaction only once that
# has touched a table.
refuse_transaction <- function(space) {
  if (space$engine$name != "MariaDB") {
    return(invisible())
  }
  append_rows(space, "trial", vctrs::data_frame(id = 1L))
  if (fetch_sql(space, "in_transaction")$is_open > 0) {
    abort_whp("MariaDB would commit your open transaction. End it first.", class = "database")
  }
}

# PostgreSQL's hashed grouping can take quadratic time once it spills, where a sort cannot. Its
# merge joins sort the edges once more, and its compiler would start anew for each piece.
tune_session <- function(space) {
  if (space$engine$name != "PostgreSQL") {
    return(invisible())
  }
  memory <- postgresql_work_kilobytes
  wanted <- c(enable_hashagg = "off", enable_mergejoin = "off", jit = "off", work_mem = memory)
  now <- function() {
    found <- fetch_sql(space, "settings", names = toString(sprintf("'%s'", names(wanted))))
    rlang::set_names(found$setting, found$name)[names(wanted)]
  }
  before <- now()
  is_ample <- suppressWarnings(as.numeric(before)) >= memory
  wanted <- wanted[before != wanted & !is_ample %in% TRUE]
  if (length(wanted) == 0) {
    return(invisible())
  }
  # A local change ends with the transaction, and so is seen by the next statement only inside one.
  # There it is the right kind: any other would make the user's own SET LOCAL last.
  space$before <- before[names(wanted)]
  space$is_local <- TRUE
  set_all(space, wanted)
  space$is_local <- identical(now(), wanted)
  if (!space$is_local) set_all(space, wanted)
}

set_all <- function(space, settings) {
  for (name in names(settings)) {
    is_local <- format(space$is_local)
    fetch_sql(space, "tune", name = name, setting = settings[[name]], is_local = is_local)
  }
}

# The groups of one piece are too few to spill, and hashing them is the faster way.
local_hashing <- function(space, frame = parent.frame()) {
  before <- space$before[names(space$before) == "enable_hashagg"]
  set_all(space, before)
  off <- rlang::rep_named(as.character(names(before)), "off")
  at_exit(frame, function(off) try(set_all(space, off), silent = TRUE), off)
}

restore_session <- function(space) try(set_all(space, space$before), silent = TRUE)
