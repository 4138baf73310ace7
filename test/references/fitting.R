# Reference values from fitdistrplus and base R, for the samples that fitting.py drew.
#
#   Rscript test/references/fitting.R > test/references/fitting-r.json

suppressMessages(library(fitdistrplus))

text <- readLines("test/references/fitting.json")
numbers <- function(name) {
  found <- regmatches(text, regexec(sprintf('"%s": \\[([^]]*)\\]', name), text))[[1]][2]
  as.numeric(strsplit(found, ",")[[1]])
}
json <- function(x) {
  if (!is.list(x)) return(if (length(x) == 1) sprintf("%.15g", x) else sprintf("[%s]", toString(sprintf("%.15g", x))))
  sprintf("{%s}", toString(sprintf('"%s": %s', names(x), sapply(x, json))))
}

# The default tolerance stops near 1e-4.
tight <- list(reltol = 1e-16, ndeps = c(1e-5, 1e-5), maxit = 1000)
laws <- c(Weibull = "weibull", gamma = "gamma", "log-normal" = "lnorm", normal = "norm")

of_values <- function(x) {
  lapply(laws, function(law) {
    fit <- suppressWarnings(fitdist(x, law, optim.method = "BFGS", control = tight))
    fit_quality <- gofstat(fit)
    list(estimate = fit$estimate, aic = fit$aic, bic = fit$bic, ks = fit_quality$ks, ad = fit_quality$ad)
  })
}
of_classes <- function(edges, counts) {
  intervals <- data.frame(left = rep(edges, counts), right = rep(c(edges[-1], NA), counts))
  lapply(laws, function(law) {
    fit <- suppressWarnings(fitdistcens(intervals, law, optim.method = "BFGS", control = tight))
    list(estimate = fit$estimate, aic = fit$aic, bic = fit$bic)
  })
}

# With an odd count, the hinges of boxplot.stats are the quartiles of quantile().
box <- boxplot.stats(numbers("rounded")[-1])
cat(json(list(
  fits = list(
    speeds = of_values(numbers("speeds")),
    rounded = of_values(numbers("rounded")),
    classes = of_classes(numbers("edges"), numbers("counts"))
  ),
  quantiles = quantile(numbers("speeds"), c(0, 0.013, 0.5, 0.9, 1)),
  box = list(statistics = box$stats, outliers = length(box$out))
)), "\n", sep = "")
