# What every call of the compiled core needs: its settings, and the hooks by which it reaches R.

# The record that run_call() in C++ reads. A progress bar lasts as long as the caller's frame.
native_settings <- function(threads, doing = "Searching") {
  c(thread_settings(threads), list(
    progress = progress_hook(parent.frame(), doing),
    on_phase = if (!is.null(the$profiles)) profile_hook(exported_frame(sys.parent())$name),
    on_poll = the$on_poll
  ))
}

# run_call() hands whatever the core threw to this function, which it finds by name.
native_failure <- function(failure) {
  switch(failure$kind,
    memory = abort_whp("Ran out of memory.", class = "memory"),
    damaged = abort_damaged(failure$message),
    internal = abort_internal(failure$message),
    abort_whp("%s", failure$message)
  )
}

abort_internal <- function(fault) {
  abort_whp(
    paste(
      "whp failed its own check, and so returns nothing. %s This is a bug in whp, not in your",
      "data. Please report it, with the call and the data, to `maintainer(\"whp\")`."
    ),
    fault,
    class = "internal"
  )
}

# The bar is made when the core first reports, and ends with `frame`.
progress_hook <- function(frame, doing) {
  force(frame)
  bar <- NULL
  function(share) {
    bar <<- bar %||% cli::cli_progress_bar(doing, total = 1000, .envir = frame)
    cli::cli_progress_update(set = min(999, floor(1000 * share)), id = bar, .envir = frame)
  }
}
