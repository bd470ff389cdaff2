test_that("free memory heeds the process's own cgroup, and those above it", {
  root <- withr::local_tempdir()
  put <- function(file, ...) {
    dir.create(dirname(file.path(root, file)), FALSE, TRUE)
    writeLines(c(...), file.path(root, file))
  }
  expect_identical(whp:::free_memory(root), Inf)
  put("proc/meminfo", "MemAvailable: 900 kB", "SwapFree: 100 kB")
  put("proc/self/cgroup", "4:cpu:/other", "0::/slurm/job/step")
  put("sys/fs/cgroup/slurm/job/step/memory.max", "max")
  expect_identical(whp:::free_memory(root), 1024000)
  put("sys/fs/cgroup/slurm/job/memory.max", "50000")
  put("sys/fs/cgroup/slurm/job/memory.stat", "anon 8000", "file 30000")
  expect_identical(whp:::free_memory(root), 42000)
  put("proc/self/cgroup", "7:cpu,memory:/job")
  put("sys/fs/cgroup/memory/job/memory.limit_in_bytes", "7000")
  put("sys/fs/cgroup/memory/job/memory.stat", "rss 1", "total_rss 500")
  expect_identical(whp:::free_memory(root), 6500)
})
