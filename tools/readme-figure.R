# Draws the README's map by running its first block of code: Rscript tools/readme-figure.R
lines <- readLines("README.md")
fences <- grep("^```", lines)
grDevices::png("man/figures/counties.png", width = 800, height = 280)
graphics::par(mar = c(0, 0, 0, 0))
eval(parse(text = lines[seq(fences[1] + 1, fences[2] - 1)]))
invisible(grDevices::dev.off())
