# The same fits with fitdistrplus:  Rscript bench/peer.R weibull|gamma FILE
suppressMessages(library(fitdistrplus))

arguments <- commandArgs(trailingOnly = TRUE)
law <- arguments[1]
speeds <- readBin(arguments[2], "double", n = file.size(arguments[2]) / 8)

seconds <- system.time(fit <- fitdist(speeds, law))[["elapsed"]]

scale <- if (law == "gamma") 1 / fit$estimate[["rate"]] else fit$estimate[["scale"]]
cat(sprintf('{"seconds": %g, "answers": {"%s": [%.15g, %.15g]}}\n', seconds, law, fit$estimate[["shape"]], scale))
