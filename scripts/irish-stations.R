# Writes examples/ireland-*.csv from R's package gstat (Debian: r-cran-gstat):  Rscript scripts/irish-stations.R
data(wind, package = "gstat")

# The package spells Rosslare with one s.
names <- sub("^Roslare$", "Rosslare", as.character(wind.loc$Station))
credit <- c(
  "# Irish Meteorological Service (Met Eireann), in Haslett and Raftery (1989), Applied Statistics 38, 1-50.",
  "# From the R package gstat, under the GNU GPL, version 2 or later. See README.md in this folder."
)

write_table <- function(path, preamble, table) {
  writeLines(c(preamble, paste(names(table), collapse = ","), do.call(paste, c(table, sep = ","))), path)
}

# The knots stay as they are. The package's help gives a knot as 0.5418 m/s, a misprint for 0.5144.
speeds <- setNames(wind[as.character(wind.loc$Code)], names)
dates <- sprintf("%d-%02d-%02d", 1900 + wind$year, wind$month, wind$day)
write_table(
  "examples/ireland-daily.csv",
  c("# Daily mean wind speed in knots at twelve Irish stations.", credit),
  cbind(date = dates, speeds)
)

# Positions are written like 51d56'N or 6d21'25.056"W.
degrees <- function(text) {
  parts <- as.numeric(regmatches(text, gregexpr("[0-9.]+", text))[[1]])
  round(sum(parts / 60^(seq_along(parts) - 1)) * if (grepl("[SW]$", text)) -1 else 1, 4)
}
write_table(
  "examples/ireland-places.csv",
  credit,
  data.frame(
    station = names,
    code = wind.loc$Code,
    latitude = sapply(as.character(wind.loc$Latitude), degrees),
    longitude = sapply(as.character(wind.loc$Longitude), degrees)
  )
)
