# Principal components and correspondence analysis of Aunin's figure 18, by R's prcomp and the package ca.
# From the project root: Rscript test/references/components.R > test/references/components.json
library(ca)
months <- t(read.csv("datasets/aunin-2020/figure-18.csv", row.names = 1)[, -1])

vector <- function(x) paste0("[", paste(sprintf("%.13g", x), collapse = ", "), "]")
# The first three axes, one array each.
axes <- function(x) paste0("[", paste(apply(x[, 1:3], 2, vector), collapse = ", "), "]")
pca <- function(x, scale) {
  fit <- prcomp(x, scale. = scale)
  sprintf('{ "variances": %s, "columns": %s, "rows": %s }', vector(fit$sdev^2), axes(fit$rotation), axes(fit$x))
}
map <- ca(months)
principal <- function(x) axes(x %*% diag(map$sv))

cat(sprintf(
  '{ "made": "%s, ca %s",\n"covariance": %s,\n"correlation": %s,\n"transposed": %s,\n"correspondence": { "variances": %s, "columns": %s, "rows": %s } }\n',
  R.version.string, packageVersion("ca"), pca(months, FALSE), pca(months, TRUE), pca(t(months), FALSE),
  vector(map$sv^2), principal(map$colcoord), principal(map$rowcoord)
))
