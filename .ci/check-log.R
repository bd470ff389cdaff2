# Fails on any error, warning or note of R CMD check, but the note that a new submission causes.
found <- tools::check_packages_in_dir_details(logs = commandArgs(trailingOnly = TRUE))
is_new <- found$Check == "CRAN incoming feasibility" & !found$Status %in% c("WARNING", "ERROR")
found <- found[!found$Status %in% c("OK", "INFO") & !is_new, ]
print(found)
quit(status = nrow(found) > 0)
