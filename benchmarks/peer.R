# The peer: TFR with jackknife errors by haven and survey, for the warehouse's six breakdowns.
# Usage: Rscript peer.R FILE.dta...    Prints CSV.
suppressPackageStartupMessages({
  library(haven)
  library(survey)
})

breakdowns <- c(
  total = "total", residence = "v025", region = "v024",
  education = "v106", wealth = "v190", religion = "v130"
)
bands <- 0:6
totals <- reformulate(c(paste0("births", bands), paste0("years", bands)))
tfr <- str2lang(sprintf("5 * (%s)", paste0("births", bands, " / years", bands, collapse = " + ")))

read_women <- function(path) {
  needed <- c("v005", "v008", "v011", "v021", unname(breakdowns[-1]))
  women <- as.data.frame(zap_labels(
    read_dta(path, col_select = c(tidyselect::all_of(needed), tidyselect::matches("^b3_")))
  ))
  women$total <- 1
  women$v106 <- pmin(women$v106, 2)
  dates <- as.matrix(women[grep("^b3_", names(women))])
  for (band in bands) {
    first <- pmax(women$v011 + 180 + 60 * band, women$v008 - 36)
    last <- pmin(women$v011 + 239 + 60 * band, women$v008 - 1)
    women[[paste0("births", band)]] <- rowSums(dates >= first & dates <= last, na.rm = TRUE)
    women[[paste0("years", band)]] <- pmax(last - first + 1, 0) / 12
  }
  women
}

estimate <- function(women) {
  if (length(unique(women$v021)) < 2 || any(colSums(women[paste0("years", bands)]) == 0)) {
    return(c(NA, NA))
  }
  design <- svydesign(ids = ~v021, weights = ~v005, data = women)
  design <- as.svrepdesign(design, type = "JK1", mse = TRUE)
  # A replicate with an empty age band has no TFR, and survey warns of it.
  result <- suppressWarnings(svycontrast(svytotal(totals, design, return.replicates = TRUE), tfr))
  c(coef(result), SE(result))
}

cat("dimension,code,tfr,tfr_se\n")
for (path in commandArgs(trailingOnly = TRUE)) {
  women <- read_women(path)
  for (dimension in names(breakdowns)) {
    categories <- split(women, women[[breakdowns[[dimension]]]])
    for (code in names(categories)) {
      cat(paste(c(dimension, code, estimate(categories[[code]])), collapse = ","), "\n", sep = "")
    }
  }
}
