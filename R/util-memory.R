# Results that may not fit in memory.

# Returns `code`, which makes an integer or logical matrix of this shape. A system may grant more
# memory than it has, and then kill R once that is used, so a large matrix is first compared with
# what is free.
with_room_for <- function(rows, columns, code) {
  bytes <- 4 * as.double(rows) * columns
  refuse <- function(reason) {
    abort_whp(
      "A result of %s rows and %s takes %s, %s. Lower `times`, and call again with other seeds.",
      big(rows), counted(columns, "column"), in_gigabytes(bytes), reason,
      class = "memory"
    )
  }
  if (bytes > least_checked_bytes && bytes > free_memory()) {
    gc(verbose = FALSE)
    free <- free_memory()
    if (bytes > free) refuse(paste("but the free memory is", in_gigabytes(free)))
  }
  withCallingHandlers(code, whp_error_memory = function(error) refuse("and memory ran out"))
}

in_gigabytes <- function(bytes) paste(big(signif(bytes / 1e9, 2)), "GB")

# In bytes, as far as Linux tells, and otherwise Inf. A container's limit counts too.
free_memory <- function() {
  lines <- function(file) if (file.access(file, 4) == 0) readLines(file, warn = FALSE)
  bytes_in <- function(file, fields) {
    found <- grep(sprintf("^(%s):", fields), lines(file), value = TRUE)
    1024 * as.double(gsub("[^0-9]", "", found))
  }
  available <- bytes_in("/proc/meminfo", "MemAvailable|SwapFree")
  files <- file.path("/sys/fs/cgroup", c("memory.max", "memory/memory.limit_in_bytes"))
  limits <- as.double(grep("^[0-9]+$", unlist(lapply(files, lines)), value = TRUE))
  used <- sum(bytes_in("/proc/self/status", "RssAnon"))
  min(Inf, if (length(available) == 2) sum(available), limits - used)
}
