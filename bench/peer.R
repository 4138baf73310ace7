# The same work with fitdistrplus and data.table:  Rscript bench/peer.R weibull|gamma|read FILE
suppressMessages({
  library(fitdistrplus)
  library(data.table)
})

arguments <- commandArgs(trailingOnly = TRUE)
task <- arguments[1]

if (task == "read") {
  seconds <- system.time({
    table <- fread(arguments[2], select = c(1, 3, 4), col.names = c("time", "x", "y"), nThread = 2)
    table[, `:=`(speed = sqrt(x^2 + y^2), direction = (atan2(x, y) * 180 / pi) %% 360)]
  })[["elapsed"]]
  task <- "record"
  answers <- c(nrow(table), 1000 * as.numeric(table$time[nrow(table)]), mean(table$speed), mean(table$direction))
} else {
  speeds <- readBin(arguments[2], "double", n = file.size(arguments[2]) / 8)
  seconds <- system.time(fit <- fitdist(speeds, task))[["elapsed"]]
  answers <- c(fit$estimate[["shape"]], if (task == "gamma") 1 / fit$estimate[["rate"]] else fit$estimate[["scale"]])
}

cat(sprintf('{"seconds": %g, "answers": {"%s": [%s]}}\n', seconds, task, paste(sprintf("%.15g", answers), collapse = ", ")))
