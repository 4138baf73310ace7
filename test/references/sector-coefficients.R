# Writes sector-coefficients.json: Rscript test/references/sector-coefficients.R
# A made-up record, fitted with lm() and jackknifed by refitting without each day.
set.seed(2017)
n <- 96
hour <- sort(sample(0:(24 * 8 - 1), n))
upper <- round(rweibull(n, 2, 8) + 0.1, 1)
direction <- sample(0:360, n, replace = TRUE)
lower <- round(upper * (0.8 + 0.1 * sin(direction * pi / 180)) * exp(rnorm(n, 0, 0.1)), 1)
data <- data.frame(upper, lower, day = hour %/% 24)
sector <- cut((direction + 45) %% 360, seq(0, 360, 90), c("N", "E", "S", "W"), right = FALSE)

margin <- function(part, estimate) {
  days <- unique(part$day)
  without <- sapply(days, function(day) estimate(part[part$day != day, ]))
  g <- length(days)
  qt(0.975, g - 1) * sqrt((g - 1) / g * sum((without - estimate(part))^2))
}
slope <- function(part) unname(coef(lm(lower ~ 0 + upper, part)))
ratio <- function(part) mean(part$lower) / mean(part$upper)

rows <- sapply(split(data, sector), function(part) {
  fit <- lm(lower ~ 0 + upper, part)
  values <- c(
    pairs = nrow(part), coefficient = slope(part), slopeMargin = margin(part, slope),
    rSquaredUncentred = summary(fit)$r.squared,
    rSquaredCentred = 1 - deviance(fit) / deviance(lm(lower ~ 1, part)),
    ratio = ratio(part), ratioMargin = margin(part, ratio)
  )
  paste0("{", paste0('"', names(values), '": ', sprintf("%.15g", values), collapse = ", "), "}")
})
columns <- list(hour = hour, upper = upper, lower = lower, direction = direction, rows = rows)
fields <- paste0('"', names(columns), '": [', sapply(columns, paste, collapse = ", "), "]", collapse = ",\n")
writeLines(paste0("{", fields, "}"), "test/references/sector-coefficients.json")
