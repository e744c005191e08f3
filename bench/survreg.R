# Fits the sweep's problems with survreg, and fails if it finds a higher likelihood than Perdure did.
# Needs the package survival.
library(survival)
rows <- read.csv(commandArgs(TRUE)[1])
families <- c(weibull = "weibull", exponential = "exponential", lognormal = "lognormal", loglogistic = "loglogistic",
              normal = "gaussian", logistic = "logistic", sev = "extreme")

# The log-likelihood at survreg's estimates. The figure that survreg itself reports is floored where a density
# underflows, and can then be higher than its estimates deserve.
at_estimates <- function(fit, d) {
  on_logs <- !d$model[1] %in% c("normal", "logistic", "sev")
  z <- function(time) ((if (on_logs) log(time) else time) - fit$linear.predictors) / fit$scale
  law <- switch(d$model[1], lognormal = , normal = list(p = pnorm, d = dnorm), loglogistic = , logistic = list(p = plogis, d = dlogis),
                list(p = function(z, lower.tail, log.p) pexp(exp(z), lower.tail = lower.tail, log.p = log.p), d = function(z, log) z - exp(z)))
  above <- function(time) ifelse(is.na(time), 0, law$p(z(time), lower.tail = FALSE, log.p = TRUE))
  each <- ifelse(is.na(d$to), above(d$from), above(d$from) + log(-expm1(above(d$to) - above(d$from))))
  exact <- which(d$from == d$to)
  each[exact] <- (law$d(z(d$to), log = TRUE) - log(fit$scale) - (if (on_logs) log(d$to) else 0))[exact]
  sum(d$count * each)
}

# Each fit runs in a process of its own, because survreg crashes on some degenerate data.
gaps <- suppressWarnings(parallel::mclapply(split(rows, rows$problem), mc.cores = 2, mc.preschedule = FALSE, function(d) {
  formula <- if (is.na(d$y[1])) Surv(from, to, type = "interval2") ~ x else Surv(from, to, type = "interval2") ~ x + y
  fit <- tryCatch(survreg(formula, d, weights = count, dist = families[[d$model[1]]], maxiter = 200), error = function(e) NULL)
  if (is.null(fit)) NA else d$logLikelihood[1] - at_estimates(fit, d)
}))
gaps <- sapply(gaps, function(gap) if (is.numeric(gap)) gap else NA)
cat(sprintf("survreg on %d problems: the same maximum %d, a lower one %d, no usable answer %d, a higher one %d\n", length(gaps),
            sum(abs(gaps) <= 1e-6, na.rm = TRUE), sum(gaps > 1e-6, na.rm = TRUE), sum(is.na(gaps)), sum(gaps < -1e-6, na.rm = TRUE)))
if (any(gaps < -1e-6, na.rm = TRUE)) {
  print(gaps[which(gaps < -1e-6)])
  quit(status = 1)
}
