# What a call needs of the user's session in a database, and leaves as it was.

# Some engines commit whatever is open when they make a table or an index, so this comes first.
guard_transaction <- function(link) {
  if (!link$engine$commits || isTRUE(link$is_guarded)) {
    return(invisible())
  }
  is_open <- tryCatch(has_transaction(link), error = function(error) NA)
  if (isTRUE(is_open)) {
    abort_whp(
      "%s would commit your open transaction. End it first.", link$engine$name,
      class = "database"
    )
  }
  if (is.na(is_open)) {
    warn_whp(
      "%s commits any open transaction when whp makes its working tables. %s", link$engine$name,
      "whp cannot tell whether you have one."
    )
  }
  link$is_guarded <- TRUE
}

# NA if the engine has no way to tell.
has_transaction <- function(link) {
  run <- function(statement) from_driver(DBI::dbExecute(link$con, render_sql(statement, list())))
  switch(link$engine$name,
    MariaDB = ,
    MySQL = {
      # Outside a transaction, a savepoint is gone as soon as it is set.
      run("set_savepoint")
      failure <- rlang::catch_cnd(run("release_savepoint"), "error")
      is_gone <- !is.null(failure) && grepl("does not exist|1305", conditionMessage(failure))
      if (is.null(failure) || is_gone) !is_gone else NA
    },
    Snowflake = fetch_rows(link$con, render_sql("snowflake_transaction", list()))$is_open > 0,
    NA
  )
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
