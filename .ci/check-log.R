# Fails on any error, warning or note of R CMD check, but for two notes that say nothing is wrong:
# that of a new submission, and the one that repeats DESCRIPTION's need for GNU make.
found <- tools::check_packages_in_dir_details(logs = commandArgs(trailingOnly = TRUE))
is_new <- found$Check == "CRAN incoming feasibility" & !found$Status %in% c("WARNING", "ERROR")
is_declared <- found$Status == "NOTE" & found$Output == "GNU make is a SystemRequirements."
found <- found[!found$Status %in% c("OK", "INFO") & !is_new & !is_declared, ]
print(found)
quit(status = nrow(found) > 0)
