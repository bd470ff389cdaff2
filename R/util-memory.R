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

# In bytes, as far as Linux tells, and otherwise Inf. `root` is where its files are.
free_memory <- function(root = "") {
  fields <- system_lines(root, "/proc/meminfo", "^(MemAvailable|SwapFree):")
  available <- if (length(fields) == 2) 1024 * sum(as.double(gsub("[^0-9]", "", fields)))
  min(Inf, available, room_in_cgroups(root))
}

system_lines <- function(root, file, pattern) {
  file <- paste0(root, file)
  if (file.access(file, 4) == 0) grep(pattern, readLines(file, warn = FALSE), value = TRUE)
}

# A container or a scheduler such as Slurm sets its limit on the process's own cgroup, or on one
# above it. Cached files can be dropped, so only the memory of processes counts as used.
room_in_cgroups <- function(root) {
  own <- system_lines(root, "/proc/self/cgroup", "^[0-9]+:([^:]*memory[^:]*)?:/")
  unlist(lapply(own, function(line) {
    is_unified <- grepl("^[0-9]+::", line)
    steps <- strsplit(sub("^[^:]*:[^:]*:", "", line), "/", fixed = TRUE)[[1]]
    base <- if (is_unified) "/sys/fs/cgroup" else "/sys/fs/cgroup/memory"
    limit <- if (is_unified) "memory.max" else "memory.limit_in_bytes"
    lapply(Reduce(file.path, steps[steps != ""], base, accumulate = TRUE), function(folder) {
      used <- system_lines(root, file.path(folder, "memory.stat"), "^(anon|total_rss) ")
      most <- system_lines(root, file.path(folder, limit), "^[0-9]+$")
      as.double(most) - sum(as.double(sub(".* ", "", used)))
    })
  }))
}
