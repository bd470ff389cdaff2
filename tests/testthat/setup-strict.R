# What a later R or a later dependency will refuse is an error here already.
withr::local_envvar(
  "_R_CHECK_LENGTH_1_CONDITION_" = "true", "_R_CHECK_LENGTH_1_LOGIC2_" = "true",
  .local_envir = teardown_env()
)

# Loading lubridate asks the system for its time zone, which warns where systemd does not run.
withr::local_envvar(TZ = suppressWarnings(Sys.timezone()), .local_envir = teardown_env())

# Some builds of PROJ fetch the grids of datums from the internet, and convert nothing without it.
withr::local_envvar(PROJ_NETWORK = "OFF", .local_envir = teardown_env())

withr::local_options(cli.progress_show_after = Inf, .local_envir = teardown_env())

# lifecycle's option would not do: each test resets it, and it ignores superseded functions. So its
# signals are traced. What dependencies call among themselves is their own affair.
local({
  refuse <- function(signal, stage) {
    at <- Position(function(frame) identical(frame, signal), sys.frames())
    retired <- sys.parents()[at]
    caller <- if (retired > 0) topenv(sys.frame(sys.parents()[retired]))
    if (stage != "experimental" && identical(caller$.packageName, "whp")) {
      stop(signal$what, " is ", stage, ".", call. = FALSE)
    }
  }
  lifecycle <- asNamespace("lifecycle")
  stages <- list(
    signal_stage = quote(stage), deprecate_soft = "deprecated", deprecate_warn = "deprecated"
  )
  for (name in names(stages)) {
    tracer <- bquote(.(refuse)(environment(), .(stages[[name]])))
    suppressMessages(trace(name, tracer, print = FALSE, where = lifecycle))
  }
  withr::defer(suppressMessages(untrace(names(stages), where = lifecycle)), teardown_env())
})
