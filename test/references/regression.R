# Rscript test/references/regression.R > test/references/regression.json
x <- c(1.2, 2.1, 2.9, 4.3, 5.0, 6.4, 7.1, 8.8, 9.5, 11.0)
z <- c(3, 1, 4, 1, 5, 9, 2, 6, 5, 3)
y <- c(2.3, 3.1, 7.9, 9.2, 17.5, 27.0, 23.8, 44.1, 43.0, 61.7)
array <- function(values) paste0("[", paste(sprintf("%.15g", values), collapse = ", "), "]")
object <- function(...) {
  parts <- c(...)
  paste0("{", paste0('"', names(parts), '": ', parts, collapse = ",\n"), "}")
}
describe <- function(model) {
  table <- coef(summary(model))
  limits <- confint(model, level = 0.9)
  object(estimates = array(table[, 1]), errors = array(table[, 2]), lower = array(limits[, 1]),
    upper = array(limits[, 2]), sigma = sigma(model), rSquared = summary(model)$r.squared)
}
control <- nls.control(tol = 1e-8, maxiter = 500, nDcentral = TRUE)
growth <- function(u) {
  search <- function(formula) {
    environment(formula) <- environment()
    start <- coef(lm(log(y) ~ u))
    array(coef(nls(formula, start = list(a = exp(start[[1]]), b = start[[2]]), control = control)))
  }
  object(absolute = search(~ y - a * exp(b * u)), `relative-to-fitted` = search(~ y / (a * exp(b * u)) - 1),
    `relative-to-observed` = search(~ 1 - a * exp(b * u) / y))
}
power <- coef(summary(nls(y ~ a * x^b, start = list(a = 1, b = 2), control = control)))
cat(object(x = array(x), z = array(z), y = array(y),
  line = describe(lm(y ~ x)), origin = describe(lm(y ~ 0 + x)), multiple = describe(lm(y ~ x + z)),
  noIntercept = describe(lm(y ~ 0 + x + z)), cubic = describe(lm(y ~ x + I(x^2) + I(x^3))),
  families = object(power = describe(lm(log(y) ~ log(x))), exponential = describe(lm(log(y) ~ x)),
    linear = describe(lm(y ~ x)), logarithmic = describe(lm(y ~ log(x))), quadratic = describe(lm(y ~ x + I(x^2)))),
  nonlinear = object(estimates = array(power[, 1]), errors = array(power[, 2])),
  growth = object(power = growth(log(x)), exponential = growth(x))), "\n")
