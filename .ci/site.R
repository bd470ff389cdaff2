# Builds the pkgdown site of the package in the folder that is given, and fails on any warning.
options(warn = 2, pkgdown.internet = FALSE)
folder <- commandArgs(trailingOnly = TRUE)
pkgdown::check_pkgdown(folder)
pkgdown::build_site(folder, preview = FALSE, install = FALSE, new_process = FALSE)
